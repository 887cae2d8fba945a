/** What the edit trigger does. Events may be dropped or overlap, so each fills every open row of its list. */

import { CellReader } from "../../engine/column.ts";
import { withWasm } from "../../engine/menu-wasm.ts";
import { causeOf, Refusal } from "../../sheet/errors.ts";
import { refresh } from "../../sheet/queue.ts";
import { Run } from "../../sheet/run.ts";
import { readTints } from "../../sheet/tints.ts";
import { lines, say } from "../../sheet/wording.ts";
import { Finder } from "../finder.ts";
import { noteLeftBehind, readScanning, type Scanned, storeScanning, takeLeftBehind, updateList } from "./lists.ts";
import { type Found, inRows, type Location, listAt, locate, watchedColumns } from "./locate.ts";
import { problemsOf, repeatsOf, toast } from "./news.ts";
import { type Edit, Scan } from "./scan.ts";
import { removeTriggers } from "./trigger.ts";

type Range = GoogleAppsScript.Spreadsheet.Range;

/** Whoever holds the lock looks for new rows once more after releasing it, so there is no need to wait long. */
const LOCK_WAIT_MS = 1000;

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
      .filter((location) => !location?.column || covers(range, location.column) || maySettle(range, location));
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
    const list = sheet && listAt(run.wasm, locate(sheet, scanned));
    return !list || keepUp(run, list);
  };
  orToast(() => {
    let isOursToDo = true;
    while (isOursToDo && run.hasTimeForMore() && takeLeftBehind()) isOursToDo = readScanning().lists.every(fill);
  });
}

const covers = (range: Range, column: number) => column >= range.getColumn() && column <= range.getLastColumn();

/** Whether the edit was in one of our columns that can settle a row, or gave a title to a row that is red. */
function maySettle(range: Range, location: Location) {
  const { source, conversions, titles } = watchedColumns(location);
  const isCovered = (column: number) => covers(range, column);
  if ([...source, ...conversions].some(isCovered)) return true;
  if (!titles.some(isCovered) || source.length === 0) return false;
  return readTints(location.sheet.getRange(range.getRow(), source[0], range.getNumRows(), 1)).includes("red");
}

function handle(run: Run, range: Range, location?: Location) {
  const list = listAt(run.wasm, location);
  if (!list || !location) {
    const [{ book }] = new CellReader(run.wasm).read([range.getValue()]);
    return toast(book ? say("lookup.scan-stopped") : "", true);
  }
  const isOfIsbns = covers(range, list.top.column);
  if (!isOfIsbns && !maySettle(range, location)) return updateList(list.scanned);
  if (keepUp(run, list, { first: range.getRow(), last: range.getLastRow(), isOfIsbns })) catchUp(run);
}

/**
 * Fills a list's rows and says how that went, until a look at its end after the lock is released shows nothing new.
 * @returns False if it left the work to whoever holds the lock.
 */
function keepUp(run: Run, list: Found, edit?: Edit, finder = new Finder(run)): boolean {
  if (!lockOrLeave(run)) return false;
  let scan: Scan;
  try {
    refresh();
    scan = new Scan(run, finder, list, edit).perform();
    updateList(scan.found.scanned);
  } finally {
    run.releaseLock();
  }
  if (!scan.isThrough) throw scan.failure ?? new Refusal(say("write.six-minutes"));
  const problems = [...problemsOf(scan), ...finder.troubles()].filter(Boolean);
  toast(lines(...problems, ...repeatsOf(scan)), problems.length > 0);
  return !scan.hasNewRows() || !run.hasTimeForMore() || keepUp(run, scan.found, undefined, finder);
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
    const column = list.row < range.getRow() && inRows(sheet, list, list.row, list.row)?.column;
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
  toast(say("lookup.scan-failed", { cause: causeOf(error) }), true);
}
