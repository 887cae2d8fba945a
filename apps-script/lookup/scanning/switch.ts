/** Turns filling on for the selected column, and off again. */

import { letterOf } from "../../sheet/addresses.ts";
import { Refusal } from "../../sheet/errors.ts";
import { type List, requireBooks, selectedPlace } from "../../sheet/list.ts";
import type { Run } from "../../sheet/run.ts";
import { messageOf, paragraphs, say } from "../../sheet/wording.ts";
import { lookUpJob, lookUpList } from "../fill.ts";
import { placeOf, scannedLists, storeLists } from "./lists.ts";
import { addTrigger, hasTrigger, removeTriggers } from "./trigger.ts";

/** Someone who has no trigger turns it on, even if it seems to be: whoever did so before may have left. */
export function toggle(run: Run) {
  const place = { ...selectedPlace(), bottom: Infinity };
  const { sheet } = place;
  const lists = scannedLists();
  const columns = lists.map((list) => placeOf(sheet, list)?.column);
  const isOn = columns.includes(place.column);
  // A list of this sheet whose columns are gone is forgotten.
  const others = lists.filter(
    (list, i) => list.sheet !== sheet.getSheetId() || (columns[i] && columns[i] !== place.column),
  );
  const hadTrigger = withTriggers(hasTrigger);
  if (isOn && hadTrigger) {
    storeLists(others);
    if (others.length === 0) tidyUp();
    return say("lookup.auto-off", { column: letterOf(place.column) });
  }

  if (sheet.getLastRow() === 0) throw new Refusal(say("lookup.auto-needs-header"));
  if (!hadTrigger) withTriggers(addTrigger);
  let column = "";
  try {
    const message = lookUpList(run, place, {
      ...lookUpJob(run, "if-new", requireHeaderOrBooks),
      onOpen(list, [{ set, at, row }]) {
        storeLists([
          ...others,
          { sheet: sheet.getSheetId(), set, header: String(list.title), row, offset: at - list.column },
        ]);
        column = letterOf(list.column);
      },
    });
    return paragraphs(column && say("lookup.auto-on", { column }), message);
  } finally {
    if (!column && !hadTrigger) tidyUp();
  }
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

function tidyUp() {
  try {
    removeTriggers();
  } catch {
    // A trigger with no list removes itself at the next edit.
  }
}
