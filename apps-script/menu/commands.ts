/** The menu's commands. Each ends in one message, whatever happens. */

import { rangeDate, version } from "build:facts";
import type { Conversion } from "../engine/column.ts";
import type { Key } from "../engine/language.ts";
import { selectedPlace } from "../sheet/list.ts";
import { perform, tell } from "../sheet/run.ts";
import { paragraphs, say } from "../sheet/wording.ts";
import { acceptRepairs } from "./accept.ts";
import { checkSelection } from "./check.ts";
import { compareSheets } from "./compare/compare.ts";
import { convertColumn } from "./convert.ts";
import { addSelfTest } from "./self-test/sheet.ts";
import type { Trial } from "./self-test/trial.ts";

export interface Edition {
  about: Key;
  /** What its self-test tries besides. */
  trials: Trial[];
}

const PLAIN: Edition = { about: "about.plain", trials: [] };

export function convert(name: Conversion) {
  return perform((run) => convertColumn(run, selectedPlace(), name).message);
}

export function check() {
  return perform(checkSelection);
}

export function accept() {
  return perform(acceptRepairs);
}

export function compare() {
  return perform(compareSheets);
}

export function selfTest(edition = PLAIN) {
  return perform((run) => addSelfTest(run, edition));
}

export function about(edition = PLAIN) {
  tell(paragraphs(say("about.version", { version, rangeDate }), say(edition.about)));
}
