/** Undoes what our columns took from their neighbour: its merges, its validation and its number format. */

import { addressOf, sideBySide } from "./addresses.ts";
import { type Column, isWhollyOurs } from "./columns.ts";
import { Overwritten } from "./errors.ts";
import { rowsOf } from "./insert.ts";
import type { List } from "./list.ts";
import type { Step } from "./step.ts";
import type { Writer } from "./writer.ts";

/**
 * It ends by checking that the columns are still in place.
 * @param steps Those that are about to be written.
 * @param empty The columns with nothing in them yet.
 */
export function prepare(list: List, writer: Writer, steps: Step[], empty: Column[], hasMerges = true) {
  if (hasMerges) unmerge(list, writer, empty);
  try {
    writer.columns.forEach((column, i) => {
      const rows = steps.filter(({ ask, want }) => ask || want?.[i] !== undefined).map(({ row }) => row.number);
      if (isWhollyOurs(column)) reset(list, column, rows, empty.includes(column));
    });
    writer.requireInPlace();
    writer.hasTextFormat = true;
  } catch (error) {
    // A Table's typed column refuses a format, and has validation that cannot be cleared.
    if (error instanceof Overwritten) throw error;
    writer.requireInPlace();
  }
}

function unmerge(list: List, writer: Writer, columns: Column[]) {
  for (const group of sideBySide(columns.map(({ at }) => at))) {
    const merges = rowsOf(list, group[0], group.length).getMergedRanges();
    if (merges.length === 0) continue;
    // A range must hold the whole of each merge to break it apart.
    const top = Math.min(...merges.map((merge) => merge.getRow()));
    const bottom = Math.max(...merges.map((merge) => merge.getLastRow()));
    list.sheet.getRange(top, group[0], bottom - top + 1, group.length).breakApart();
    writer.requireInPlace();
  }
}

/** In a column that has been started, only the cells in these rows are touched. */
function reset({ sheet, headerRow }: List, { at, field }: Column, rows: number[], isEmpty: boolean) {
  if (rows[0] === headerRow) sheet.getRange(rows[0], at).clearDataValidations();
  const body = rows.filter((row) => row !== headerRow);
  if (body.length === 0) return;
  const { format = "@" } = field;
  const spans = isEmpty ? [body] : sideBySide(body);
  const cells = sheet.getRangeList(spans.map((span) => addressOf(at, span))).clearDataValidations();
  if (isEmpty || format !== "0") cells.setNumberFormat(format);
}
