/** The lookup edition's own commands. */

import { selectedPlace } from "../sheet/list.ts";
import { perform } from "../sheet/run.ts";
import { lookUpJob, lookUpList } from "./fill.ts";
import { askForPermission } from "./request.ts";
import { toggle } from "./scanning/switch.ts";

export { setLibraryKey } from "./key.ts";
export { onEdit } from "./scanning/edit.ts";
export { TRIALS } from "./trials.ts";

/** @param more Whether to add the cover and the rest. */
export function lookUp(more: "never" | "always") {
  askForPermission("external_request");
  return perform((run) => lookUpList(run, selectedPlace(), lookUpJob(run, more)));
}

export function autoLookUp() {
  askForPermission("external_request", "scriptapp");
  return perform(toggle);
}
