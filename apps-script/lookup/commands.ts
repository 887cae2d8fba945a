/** The lookup edition's commands. */
import * as plain from "../menu/commands.js";
import { selectedPlace } from "../menu/list.js";
import { perform } from "../menu/run.js";
import { lookUpJob, lookUpList } from "./fill.js";
import { askForPermission } from "./request.js";
import { toggle } from "./scanning/switch.js";
import { TRIALS } from "./trials.js";

export { check, convert } from "../menu/commands.js";
export { setLibraryKey } from "./key.js";
export { onEdit } from "./scanning/edit.js";

/** @type {plain.Edition} */
const EDITION = { about: "lookup.about", trials: TRIALS };

/** @param {"never" | "always"} more Whether to add the cover and the rest. */
export function lookUp(more) {
  askForPermission("external_request");
  return perform((run) => lookUpList(run, selectedPlace(), lookUpJob(run, more)));
}

export function autoLookUp() {
  askForPermission("external_request", "scriptapp");
  return perform(toggle);
}

export const selfTest = () => plain.selfTest(EDITION);

export const about = () => plain.about(EDITION);
