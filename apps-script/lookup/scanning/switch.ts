/** Turns filling on for the selected column, and off again. */

import { letterOf } from "../../sheet/addresses.ts";
import { isWhollyOurs } from "../../sheet/columns.ts";
import { Refusal } from "../../sheet/errors.ts";
import { type List, type Place, requireBooks, selectedPlace } from "../../sheet/list.ts";
import { filterWarning } from "../../sheet/message.ts";
import type { Run } from "../../sheet/run.ts";
import { messageOf, paragraphs, say } from "../../sheet/wording.ts";
import { lookUpList } from "../fill.ts";
import { describeLookUp } from "../report.ts";
import { changeLists, readScanning, type Scanned } from "./lists.ts";
import { listAt, locate } from "./locate.ts";
import { addTrigger, hasTrigger, removeTriggers } from "./trigger.ts";

/**
 * @param isToggle Whether to stop it instead if it is on. Someone who has no trigger turns it on all the same, since
 * whoever did so before may have left.
 */
export function start(run: Run, isToggle: boolean) {
  const place = { ...selectedPlace(), bottom: Infinity };
  const own = readScanning().lists.filter((list) => list.sheet === place.sheet.getSheetId());
  const columns = own.map((list) => listAt(run.wasm, locate(place.sheet, list))?.top.column);
  const [here, lost] = [place.column, undefined].map((column) => own.filter((_, i) => columns[i] === column));
  const hadTrigger = withTriggers(hasTrigger);
  if (isToggle && hadTrigger && here.length > 0) return forget(here);

  if (place.sheet.getLastRow() === 0) throw new Refusal(say("lookup.auto-needs-header"));
  if (!hadTrigger) withTriggers(addTrigger);
  try {
    return turnOn(run, place, lost);
  } finally {
    if (!hadTrigger) tidyUp();
  }
}

/** Stops the lists of the sheet that is open. If it has none, it stops all. It needs no lock, and no trigger of one's own. */
export function stop() {
  const { lists } = readScanning();
  if (lists.length === 0) {
    tidyUp();
    return say("lookup.auto-not-on");
  }
  const id = SpreadsheetApp.getActiveSheet().getSheetId();
  const own = lists.filter(({ sheet }) => sheet === id);
  return forget(own.length > 0 ? own : lists);
}

/** @param lost The lists of this sheet whose columns are gone. */
function turnOn(run: Run, place: Place, lost: Scanned[]) {
  let column = "";
  const result = lookUpList(run, place, { wantsMore: false, mayStart: requireHeaderOrBooks }, (list, columns) => {
    const [{ set, row }] = columns.filter(isWhollyOurs);
    changeLists(lost, [{ sheet: list.sheet.getSheetId(), set, header: String(list.title), row }]);
    column = letterOf(list.column);
  });
  const { update } = result;
  const isPlain =
    update.isDone &&
    update.steps.every(({ outcome, isNamed }) => !isNamed && ["found", "kept", "blank", "none"].includes(outcome));
  const more = isPlain && update.refused.length === 0 ? filterWarning(update) : describeLookUp(result);
  return paragraphs(column && say("lookup.auto-on", { column }), more);
}

function forget(lists: Scanned[]) {
  const rest = changeLists(lists, []);
  tidyUp();
  return say(rest.length > 0 ? "lookup.auto-off-here" : "lookup.auto-off");
}

function requireHeaderOrBooks(list: List) {
  if (list.lastRow >= list.firstRow) requireBooks(list);
  else if (list.headerRow === null) throw new Refusal(say("lookup.auto-needs-header"));
}

function withTriggers<T>(task: () => T) {
  try {
    return task();
  } catch (error) {
    throw new Refusal(say("lookup.auto-refused", { error: messageOf(error) }));
  }
}

/** Removes the user's trigger if no list needs it. */
function tidyUp() {
  try {
    if (readScanning().lists.length === 0) removeTriggers();
  } catch {
    // A trigger with no list removes itself at the next edit.
  }
}

/** Whether rows are being filled, but only by other people's triggers, and so with their keys. */
export function isRunByOthers() {
  try {
    return readScanning().lists.length > 0 && !hasTrigger();
  } catch {
    // Without permission to see triggers, the user has none.
    return true;
  }
}
