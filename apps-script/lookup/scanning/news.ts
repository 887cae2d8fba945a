/** What the person at the desk is told. A trigger cannot show an alert, so it is a toast. */

import type { Reading } from "../../engine/column.ts";
import type { Key } from "../../engine/language.ts";
import type { Step, Unwritten } from "../../sheet/step.ts";
import { listed, say, TITLE } from "../../sheet/wording.ts";
import type { LookedUp } from "../plan.ts";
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

/** What went wrong in the rows of a scan, the latest first. */
export function problemsOf({ steps, readings, firstRow, refused }: Scan) {
  const all = [...steps.values()];
  const ofRows = all.flatMap(({ row: { number }, outcome }) => {
    const reason = reasonFor(outcome, readings[number - firstRow]);
    return reason ? [say("lookup.scan-row", { row: number, reason: say(reason) })] : [];
  });
  return [...ofRows.reverse().slice(0, MOST_LINES), ...rowsToCheck(all, refused)].filter(Boolean);
}

function reasonFor(outcome: Step<LookedUp | Unwritten>["outcome"], reading?: Reading): Key | undefined {
  switch (outcome) {
    case "unreadable":
      return `status.${reading?.status || "not-isbn"}` as Key;
    case "missed":
      return "lookup.scan-missed";
    case "missed-no-key":
      return "lookup.scan-missed-no-key";
    case "absent":
    case "changed":
    case "stray":
      return "lookup.scan-unwritten";
    default:
      return undefined;
  }
}

/** The books of a scan that were already in the list. */
export function repeatsOf({ steps, readings, firstRow }: Scan) {
  const scanned = new Set([...steps.keys()].flatMap((row) => readings[row - firstRow]?.books ?? []));
  return [...scanned].slice(-MOST_LINES).flatMap((isbn) => {
    const rows = readings.flatMap(({ books }, i) => (books.includes(isbn) ? [firstRow + i] : []));
    return rows.length > 1 ? [say("lookup.scan-repeat", { isbn, rows: listed(rows) })] : [];
  });
}
