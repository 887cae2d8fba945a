/** What the edit trigger does. Events may be dropped or overlap, so each fills every open row of its list. */

import { ColumnReader } from "../../engine/column.ts";
import { withWasm } from "../../engine/menu-wasm.ts";
import { Changed, causeOf, Overwritten, Refusal } from "../../sheet/errors.ts";
import type { Sheet } from "../../sheet/list.ts";
import { aboutOverwritten } from "../../sheet/message.ts";
import { refresh } from "../../sheet/queue.ts";
import { Run } from "../../sheet/run.ts";
import { areAlike } from "../../sheet/step.ts";
import { lines, say } from "../../sheet/wording.ts";
import { Finder } from "../finder.ts";
import {
  areOneList,
  noteLeftBehind,
  readScanning,
  type Scanned,
  storeList,
  storeScanning,
  takeLeftBehind,
} from "./lists.ts";
import { columnsAt, inRows, type Location, locate, readTopRows } from "./locate.ts";
import { problemsOf, repeatsOf, toast } from "./news.ts";
import { Scan, type ScannedList } from "./scan.ts";
import { removeTriggers } from "./trigger.ts";

type Range = GoogleAppsScript.Spreadsheet.Range;

/** Whoever holds the lock looks for new rows once more after releasing it, so there is no need to wait long. */
const LOCK_WAIT_MS = 1000;
/** How often a list is looked for again because its columns moved. */
const MOST_STARTS = 3;

export function onEdit(event?: GoogleAppsScript.Events.SheetsOnEdit) {
  const started = Date.now();
  const range = event?.range;
  if (!range) return undefined;
  return orToast(() => {
    const { lists, told } = readScanning();
    if (lists.length === 0) return retire();
    const sheet = range.getSheet();
    const own = lists.filter((list) => list.sheet === sheet.getSheetId());
    if (own.length === 0) return told.includes(sheet.getSheetId()) ? undefined : tellIfCopy(range, lists);
    const located = own
      .map((list) => locate(sheet, list))
      .filter((location) => !location?.column || covers(range, location.column));
    if (located.length === 0) return undefined;
    const done = withWasm((wasm) => {
      for (const location of located) orToast(() => handle(new Run(wasm, started), range, location));
    });
    return done?.catch(tellFailure);
  });
}

/** Whoever has held the lock, a menu command too, fills the rows of the events that found it taken. */
export function catchUp(run: Run) {
  const fill = (scanned: Scanned) => {
    const sheet = run.spreadsheet.getSheets().find((each) => each.getSheetId() === scanned.sheet);
    const list = sheet && listAt(run, sheet, locate(sheet, scanned));
    return !list || keepUp(run, list, () => false);
  };
  orToast(() => {
    let isOursToDo = true;
    while (isOursToDo && run.hasTimeForMore() && takeLeftBehind()) isOursToDo = readScanning().lists.every(fill);
  });
}

const covers = (range: Range, column: number) => column >= range.getColumn() && column <= range.getLastColumn();

function listAt({ wasm }: Run, sheet: Sheet, location?: Location): ScannedList | undefined {
  const found = location && columnsAt(sheet, wasm, location);
  return found && { sheet, ...found };
}

function handle(run: Run, range: Range, location?: Location) {
  const list = listAt(run, range.getSheet(), location);
  if (!list) {
    const readings = new ColumnReader(run.wasm).read([range.getValue()]);
    return toast(readings[0].books.length > 0 ? say("lookup.scan-stopped") : "", true);
  }
  if (!covers(range, list.column)) return remember(list);
  const [first, last] = [range.getRow(), range.getLastRow()];
  if (keepUp(run, list, (row) => row >= first && row <= last)) catchUp(run);
}

/** A list that has moved is stored where it is now, so that the next edit finds it at once. */
function remember({ scanned }: ScannedList) {
  const stored = readScanning().lists.find((list) => areOneList(list, scanned));
  if (stored && !areAlike(stored, scanned)) storeList(scanned);
}

/**
 * Fills a list's rows and says how that went, looking for the list again if its columns move.
 * @returns False if it left the work to whoever holds the lock.
 */
function keepUp(
  run: Run,
  list: ScannedList,
  isEdited: (row: number) => boolean,
  finder = new Finder(run),
  starts = 1,
): boolean {
  try {
    return fillUntilQuiet(run, finder, list, isEdited);
  } catch (error) {
    if (!(error instanceof Changed)) throw error;
    const moved = listAt(run, list.sheet, locate(list.sheet, list.scanned));
    if (moved && starts < MOST_STARTS) return keepUp(run, moved, () => false, finder, starts + 1);
    throw new Refusal(say(moved ? "write.moved" : "lookup.scan-stopped"));
  }
}

/** It ends when a look at the end of the list, after the lock is released, shows nothing new. */
function fillUntilQuiet(run: Run, finder: Finder, list: ScannedList, isEdited: (row: number) => boolean) {
  for (let isFirst = true; lockOrLeave(run); isFirst = false) {
    const scan = new Scan(run, finder, list);
    try {
      refresh();
      remember(list);
      scan.fill(isFirst ? isEdited : () => false);
    } finally {
      run.releaseLock();
    }
    const problems = [...problemsOf(scan), ...finder.troubles()].filter(Boolean);
    toast(lines(...problems, ...repeatsOf(scan)), problems.length > 0);
    if (!scan.hasNewRows() || !run.hasTimeForMore()) return true;
  }
  return false;
}

/** The holder may have ended just before the note was left, so the lock is tried once more. */
function lockOrLeave(run: Run) {
  if (run.tryLock(LOCK_WAIT_MS)) return true;
  noteLeftBehind();
  return run.tryLock(0);
}

/** A copy of a sheet has the notes of its original, but is not filled. That is said once. */
function tellIfCopy(range: Range, lists: Scanned[]) {
  const sheet = range.getSheet();
  const isCopy = lists.some((list) => {
    const column = list.row < range.getRow() && inRows(readTopRows(sheet, list.row, list.row), list)?.column;
    return column && covers(range, column);
  });
  if (!isCopy) return;
  const scanning = readScanning();
  storeScanning({ ...scanning, told: [...scanning.told, sheet.getSheetId()] });
  toast(say("lookup.scan-not-here"), true);
}

/** Someone else has turned the last list off, and could not see this trigger. */
function retire() {
  const lock = LockService.getDocumentLock();
  // Under the lock, since turning it on makes the trigger before it stores the list.
  if (!lock.tryLock(0)) return;
  if (readScanning().lists.length === 0) removeTriggers();
  lock.releaseLock();
}

function orToast<T>(task: () => T) {
  try {
    return task();
  } catch (error) {
    return tellFailure(error);
  }
}

function tellFailure(error: unknown) {
  const cause = error instanceof Overwritten ? aboutOverwritten(error) : causeOf(error);
  toast(say("lookup.scan-failed", { cause }), true);
}
