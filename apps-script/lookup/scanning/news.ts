/** What the person at the desk is told. A trigger cannot show an alert, so it is a toast. */

import type { Key } from "../../engine/language.ts";
import { listed, say, TITLE } from "../../sheet/wording.ts";
import { rowsToCheck } from "../report.ts";
import type { Scan } from "./scan.ts";

/** A toast is small. */
const MOST_LINES = 4;
const UNTIL_DISMISSED = -1;

/** It never throws: Google would mail the error to whoever made the trigger. */
export function toast(message: string, staysUp: boolean) {
  try {
    if (message) SpreadsheetApp.getActiveSpreadsheet().toast(message, TITLE, staysUp ? UNTIL_DISMISSED : 5);
  } catch {
    // The row's tint still shows it.
  }
}

/** For the outcomes that are told row by row. An unreadable row has its own sentence. */
const REASONS: Partial<Record<string, Key>> = {
  missed: "lookup.scan-missed",
  "missed-no-key": "lookup.scan-missed-no-key",
  absent: "lookup.scan-unwritten",
  changed: "lookup.scan-unwritten",
  stray: "lookup.scan-unwritten",
};

/** What went wrong in the rows of a scan, the latest first. */
export function problemsOf(scan: Scan) {
  const ofRows = scan.steps.flatMap(({ row: { number }, outcome }) => {
    if (scan.editedBeside.has(number)) return [];
    const reason = outcome === "unreadable" ? scan.job.readings[number - scan.list.firstRow].key : REASONS[outcome];
    return reason ? [say("lookup.scan-row", { row: number, reason: say(reason) })] : [];
  });
  return [...ofRows.reverse().slice(0, MOST_LINES), ...rowsToCheck(scan)];
}

/** The books of a scan that were already in the list. */
export function repeatsOf({ steps, job: { readings }, editedBeside, list: { firstRow } }: Scan) {
  const rows = steps.map(({ row }) => row.number).filter((row) => !editedBeside.has(row));
  const scanned = new Set(rows.flatMap((row) => readings[row - firstRow].book || []));
  return [...scanned].slice(-MOST_LINES).flatMap((isbn) => {
    const copies = readings.flatMap(({ book }, i) => (book === isbn ? [firstRow + i] : []));
    return copies.length > 1 ? [say("lookup.scan-repeat", { isbn, rows: listed(copies) })] : [];
  });
}
