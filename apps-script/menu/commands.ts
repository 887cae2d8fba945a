/** The menu's commands. Each ends in one message, whatever happens. */
import { rangeDate, version } from "build:facts";
import { checkSelection } from "./check.js";
import { convertColumn } from "./convert.js";
import { selectedPlace } from "./list.js";
import { paragraphs, perform, say, tell } from "./run.js";
import { addSelfTest } from "./self-test/sheet.js";

/**
 * @typedef {object} Edition
 * @property {import("../engine/language.js").Key} about
 * @property {import("./self-test/trials.js").Trial[]} trials What its self-test tries besides.
 */

/** @type {Edition} */
const PLAIN = { about: "about.plain", trials: [] };

/** @param {import("../engine/column.js").Conversion} name */
export function convert(name) {
  return perform((run) => convertColumn(run, selectedPlace(), name).message);
}

export function check() {
  return perform(checkSelection);
}

export function selfTest(edition = PLAIN) {
  return perform((run) => addSelfTest(run, edition));
}

export function about(edition = PLAIN) {
  tell(paragraphs(say("about.version", { version, rangeDate }), say(edition.about)));
}
