/** What the edit trigger does. Events may be dropped or overlap, so each fills every open row of its list. */
import { withWasm } from "../../engine/start.js";
import { causeOf, lines, listed, Refusal, Run, say, TITLE } from "../../menu/run.js";
import { whyUnfinished } from "../../menu/writing/message.js";
import { refresh } from "../../menu/writing/queue.js";
import { Update } from "../../menu/writing/update.js";
import { UNWRITTEN } from "../../menu/writing/writer.js";
import { lookUpJob } from "../fill.js";
import { placeOf, scannedLists } from "./lists.js";
import { removeTriggers } from "./trigger.js";

/** Whoever holds the lock that long is most likely another scan, which fills this row too. */
const LOCK_WAIT_MS = 30_000;

/** @param {GoogleAppsScript.Events.SheetsOnEdit} [event] */
export function onEdit(event) {
  const started = Date.now();
  const range = event?.range;
  if (!range) return;
  const places = orToast(() => {
    const lists = scannedLists();
    if (lists.length === 0) retire();
    const all = lists.flatMap((list) => placeOf(range.getSheet(), list) ?? []);
    return all.filter(({ column }) => column >= range.getColumn() && column <= range.getLastColumn());
  });
  if (!places?.length) return;
  return withWasm((wasm) => {
    const run = new Run(wasm, started);
    for (const place of places) orToast(() => run.alone(LOCK_WAIT_MS, () => fill(run, place, range)));
  });
}

/** Someone else has turned the last list off, and could not see this trigger. */
function retire() {
  const lock = LockService.getDocumentLock();
  // Under the lock, since turning it on makes the trigger before it stores the list.
  if (!lock.tryLock(0)) return;
  if (scannedLists().length === 0) removeTriggers();
  lock.releaseLock();
}

/**
 * @param {Run} run
 * @param {import("../../menu/list.js").Place} place
 * @param {GoogleAppsScript.Spreadsheet.Range} edited
 */
function fill(run, place, edited) {
  refresh();
  const job = lookUpJob(run, "never", () => {
    throw new Refusal(say("write.moved"));
  });
  const update = new Update(run, place, { ...job, isUnattended: true }).perform();
  const { list, steps, failure, isThrough } = update;
  const [first, last] = [edited.getRow(), edited.getLastRow()];
  const news = steps.filter(({ row, want }) => want || (row.number >= first && row.number <= last));

  /** @type {Map<string, number[]>} */
  const copies = new Map();
  const books = list.reader.read(list.cells).map(({ books }) => (books.length === 1 ? books[0] : ""));
  for (const [i, isbn] of books.entries()) {
    if (!copies.has(isbn)) copies.set(isbn, []);
    copies.get(isbn)?.push(list.firstRow + i);
  }
  const scanned = [...new Set(news.map(({ row }) => books[row.number - list.firstRow]))];
  const repeats = scanned.filter((isbn) => isbn && Number(copies.get(isbn)?.length) > 1).slice(-3);
  const changed = news.filter(({ outcome }) => outcome === "other").map(({ row }) => String(row.number));
  const isUnwritten = steps.some(({ outcome }) => UNWRITTEN.includes(outcome));

  const message = lines(
    ...repeats.map((isbn) => say("lookup.scan-repeat", { isbn, rows: listed((copies.get(isbn) ?? []).map(String)) })),
    changed.length > 0 && say("lookup.scan-changed", { count: changed.length, rows: listed(changed) }),
    ...job.finder.troubles(),
    (Boolean(failure) || !isThrough || isUnwritten) && whyUnfinished(update),
  );
  if (message) run.toast(message);
}

/**
 * A trigger cannot show an alert, and Google would mail an error to whoever made it.
 * @template T
 * @param {() => T} task
 */
function orToast(task) {
  try {
    return task();
  } catch (error) {
    SpreadsheetApp.getActiveSpreadsheet().toast(say("lookup.scan-failed", { cause: causeOf(error) }), TITLE);
    return undefined;
  }
}
