/** The lookup edition's own commands. */

import { causeOf } from "../sheet/errors.ts";
import { requireBooks, selectedPlace } from "../sheet/list.ts";
import { afterEveryCommand, perform, tell } from "../sheet/run.ts";
import { paragraphs, say } from "../sheet/wording.ts";
import { lookUpList } from "./fill.ts";
import { askForKey } from "./key.ts";
import { describeLookUp } from "./report.ts";
import { askForPermission } from "./request.ts";
import { catchUp } from "./scanning/edit.ts";
import { isRunByOthers, start, stop } from "./scanning/switch.ts";

export { onEdit } from "./scanning/edit.ts";
export { TRIALS } from "./trials.ts";

/** @param wantsMore Whether to add the cover and the rest. */
export function lookUp(wantsMore: boolean) {
  askForPermission("external_request");
  return perform((run) => describeLookUp(lookUpList(run, selectedPlace(), { wantsMore, mayStart: requireBooks })));
}

/** @param isToggle Whether to stop it instead if it is on. */
export function autoLookUp(isToggle: boolean) {
  askForPermission("external_request", "scriptapp");
  return perform((run) => start(run, isToggle));
}

export function stopAutoLookUp() {
  let message: string;
  try {
    message = stop();
  } catch (error) {
    message = causeOf(error);
  }
  tell(message);
}

export function setLibraryKey() {
  const outcome = askForKey();
  if (outcome)
    tell(
      paragraphs(say(outcome), outcome === "lookup.key-saved" && isRunByOthers() && say("lookup.key-not-for-scans")),
    );
}

export const catchUpAfterCommands = () => afterEveryCommand(catchUp);
