/** Inserts columns, and proves that they are there and empty before anything is written to them. */

import { Changed, causeOf, Leftover, Overwritten, Refusal } from "./errors.ts";
import type { List } from "./list.ts";
import { attempt, refresh, retryOnce } from "./queue.ts";
import { listed, say } from "./wording.ts";

/** What a Table heads a new column with, in the languages where that is known. */
const TABLE_HEADER = /^(Column|열|列|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|Столбец) ?\d+$/;

export function isTableHeader(value: unknown) {
  return TABLE_HEADER.test(String(value));
}

/**
 * Inserts the columns and has `claim` make them known as ours. If that fails they are taken out again.
 * @param claim Is given what their top cells hold. It may be called twice.
 * @returns Whether they are wholly blank, as they are outside a Table.
 */
export function insertColumns(list: List, after: number, width: number, claim: (tops: unknown[]) => void): boolean {
  const { sheet, width: before } = list;
  refresh();
  if (sheet.getMaxColumns() !== before) throw new Changed();
  const added = () => orLeftover(() => sheet.getMaxColumns()) - before;
  const failure = insertCounted(list, after, width, added);
  const rows = orLeftover(() => contentOf(list, after, width));
  const isEmpty = !rows || holdsOnlyTableHeaders(list, after, rows);
  // Someone else may have added a column at the same moment, so after a failure the count alone proves nothing.
  if (failure && !isEmpty) throw leftover(failure);

  try {
    if (!isEmpty) throw new Refusal(say("insert.spill"));
    list.width += width;
    retryOnce(() => claim(rows?.[0] ?? Array(width).fill("")));
    return !rows;
  } catch (error) {
    if (error instanceof Changed || error instanceof Overwritten) throw error;
    if (added() !== width) throw leftover(null);
    attempt(() => (width === 1 ? sheet.deleteColumn(after + 1) : sheet.deleteColumns(after + 1, width)));
    throw added() === 0 ? error : leftover(error);
  }
}

/** @returns The error of an insertion that failed, though the sheet has as many more columns as it should. */
function insertCounted({ sheet, width: before }: List, after: number, width: number, added: () => number) {
  let failure: unknown;
  let count: number;
  try {
    if (width === 1) sheet.insertColumnAfter(after);
    else sheet.insertColumnsAfter(after, width);
    count = sheet.getMaxColumns() - before;
  } catch (error) {
    [failure, count] = [error, added()];
    if (count === 0) throw error;
  }
  if (count !== width) throw leftover(failure);
  return failure;
}

/**
 * A merge that reaches further right would stretch over a new column. Counting finds one without a call for each.
 * @param column The one that new columns will follow.
 * @returns Whether it has any merges, which they may take on.
 */
export function refuseMergesAcross(list: List, column: number): boolean {
  const mergesIn = (left: number, width: number): GoogleAppsScript.Spreadsheet.Range[] =>
    rowsOf(list, left, width).getMergedRanges();
  const merges = mergesIn(column, 1);
  if (merges.length === 0) return false;
  const sharesOne = column < list.width && mergesIn(column, 2).length < merges.length + mergesIn(column + 1, 1).length;
  if (!sharesOne) return true;
  const across = merges.filter((merge) => merge.getLastColumn() > column).map((merge) => merge.getA1Notation());
  throw new Refusal(say("write.merged", { cells: listed(across, 100) }));
}

/** The list's rows, header included, in other columns. */
export const rowsOf = (
  { sheet, topRow, lastRow }: List,
  left: number,
  width: number,
): GoogleAppsScript.Spreadsheet.Range => sheet.getRange(topRow, left, Math.max(1, lastRow - topRow + 1), width);

function contentOf(list: List, after: number, width: number): unknown[][] | null {
  const range = rowsOf(list, after + 1, width);
  return range.isBlank() ? null : range.getValues();
}

/** Anything else has flowed in from a formula further left. */
function holdsOnlyTableHeaders({ headerRow, topRow, upper }: List, after: number, rows: unknown[][]) {
  const [[top]] = rows;
  // A formula would put what stood there before into the new column again.
  if (top !== "" && !isTableHeader(top) && String(top) === String(upper.values[topRow - upper.start]?.[after]))
    return false;
  return rows.slice(headerRow === null ? 0 : 1).every((row) => row.every((cell) => cell === "" || isTableHeader(cell)));
}

function orLeftover<T>(read: () => T) {
  try {
    return retryOnce(read);
  } catch (error) {
    throw leftover(error);
  }
}

/** @param error None, if someone else's edit is the cause. */
const leftover = (error: unknown) => new Leftover(`${say("insert.leftover")} ${causeOf(error ?? new Changed())}`);
