/** What the edit trigger does. Events may be dropped or overlap, so each fills every open row of its list. */

import { withWasm } from "../../engine/start.ts";
import { causeOf, Refusal } from "../../sheet/errors.ts";
import type { Place } from "../../sheet/list.ts";
import { rowsWith, whyUnfinished } from "../../sheet/message.ts";
import { refresh } from "../../sheet/queue.ts";
import { Run } from "../../sheet/run.ts";
import { Update } from "../../sheet/update.ts";
import { lines, listed, say, TITLE } from "../../sheet/wording.ts";
import { lookUpJob } from "../fill.ts";
import { placeOf, scannedLists } from "./lists.ts";
import { removeTriggers } from "./trigger.ts";

/** Whoever holds the lock that long is most likely another scan, which fills this row too. */
const LOCK_WAIT_MS = 30_000;

export function onEdit(event?: GoogleAppsScript.Events.SheetsOnEdit) {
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

function fill(run: Run, place: Place, edited: GoogleAppsScript.Spreadsheet.Range) {
  refresh();
  const job = lookUpJob(run, "never", () => {
    throw new Refusal(say("write.moved"));
  });
  const update = new Update(run, place, { ...job, confirm: undefined, isUnattended: true }).perform();
  const { list, steps, failure, isThrough } = update;
  const [first, last] = [edited.getRow(), edited.getLastRow()];
  const news = steps.filter(({ row, want }) => want || (row.number >= first && row.number <= last));

  const copies: Map<string, number[]> = new Map();
  const books = list.reader.read(list.cells).map(({ books }) => (books.length === 1 ? books[0] : ""));
  for (const [i, isbn] of books.entries()) {
    if (!copies.has(isbn)) copies.set(isbn, []);
    copies.get(isbn)?.push(list.firstRow + i);
  }
  const scanned = [...new Set(news.map(({ row }) => books[row.number - list.firstRow]))];
  const repeats = scanned.filter((isbn) => isbn && Number(copies.get(isbn)?.length) > 1).slice(-3);
  const changed = news.filter(({ outcome }) => outcome === "unmatched").map(({ row }) => String(row.number));
  const isUnwritten = rowsWith(update, "absent", "changed", "stray").length > 0;

  const message = lines(
    ...repeats.map((isbn) => say("lookup.scan-repeat", { isbn, rows: listed((copies.get(isbn) ?? []).map(String)) })),
    changed.length > 0 && say("lookup.scan-changed", { count: changed.length, rows: listed(changed) }),
    ...job.finder.troubles(),
    (Boolean(failure) || !isThrough || isUnwritten) && whyUnfinished(update),
  );
  if (message) run.toast(message);
}

/** A trigger cannot show an alert, and Google would mail an error to whoever made it. */
function orToast<T>(task: () => T) {
  try {
    return task();
  } catch (error) {
    SpreadsheetApp.getActiveSpreadsheet().toast(say("lookup.scan-failed", { cause: causeOf(error) }), TITLE);
    return undefined;
  }
}
