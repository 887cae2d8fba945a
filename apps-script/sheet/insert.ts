/** Inserts columns, and proves that they are there and empty before anything is written to them. */
import { Leftover, listed, Refusal, reported, say } from "../run.js";
import { Changed, Overwritten } from "./interruptions.js";
import { attempt, insist, refresh } from "./queue.js";

/** @typedef {import("../list.js").List} List */

/** What a Table heads a new column with, in the languages where that is known. */
const TABLE_HEADER = /^(Column|열|列|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|Столбец) ?\d+$/;

/** @param {unknown} value */
export function isTableHeader(value) {
  return TABLE_HEADER.test(String(value));
}

/**
 * Inserts the columns and has `claim` make them known as ours. If that fails they are taken out again.
 * @param {List} list
 * @param {number} after
 * @param {number} width
 * @param {(tops: unknown[]) => void} claim Is given what their top cells hold. It may be called twice.
 * @returns {boolean} Whether they are wholly blank, as they are outside a Table.
 */
export function insertColumns(list, after, width, claim) {
  const { sheet, width: before } = list;
  refresh();
  if (sheet.getMaxColumns() !== before) throw new Changed();
  const added = () => orLeftover(() => sheet.getMaxColumns()) - before;
  let failure;
  let count;
  try {
    if (width === 1) sheet.insertColumnAfter(after);
    else sheet.insertColumnsAfter(after, width);
    count = sheet.getMaxColumns() - before;
  } catch (error) {
    [failure, count] = [error, added()];
    if (count === 0) throw error;
  }
  if (count !== width) throw leftover(failure);
  const rows = orLeftover(() => contentOf(list, after, width));
  const isEmpty = !rows || holdsOnlyTableHeaders(list, after, rows);
  // Someone else may have added a column at the same moment, so after a failure the count alone proves nothing.
  if (failure && !isEmpty) throw leftover(failure);

  try {
    if (!isEmpty) throw new Refusal(say("insert.spill"));
    list.width += width;
    insist(() => claim(rows?.[0] ?? Array(width).fill("")));
    return !rows;
  } catch (error) {
    if (error instanceof Changed || error instanceof Overwritten) throw error;
    if (added() !== width) throw leftover(null);
    attempt(() => (width === 1 ? sheet.deleteColumn(after + 1) : sheet.deleteColumns(after + 1, width)));
    throw added() === 0 ? error : leftover(error);
  }
}

/**
 * A merge that reaches further right would stretch over a new column. Counting finds one without a call for each.
 * @param {List} list
 * @param {number} column The one that new columns will follow.
 * @returns {boolean} Whether it has any merges, which they may take on.
 */
export function refuseMergesAcross(list, column) {
  /** @type {(left: number, width: number) => GoogleAppsScript.Spreadsheet.Range[]} */
  const mergesIn = (left, width) => rowsOf(list, left, width).getMergedRanges();
  const merges = mergesIn(column, 1);
  if (merges.length === 0) return false;
  const sharesOne = column < list.width && mergesIn(column, 2).length < merges.length + mergesIn(column + 1, 1).length;
  if (!sharesOne) return true;
  const across = merges.filter((merge) => merge.getLastColumn() > column).map((merge) => merge.getA1Notation());
  throw new Refusal(say("write.merged", { cells: listed(across, 100) }));
}

/** The list's rows, header included, in other columns. @type {(list: List, left: number, width: number) => GoogleAppsScript.Spreadsheet.Range} */
export const rowsOf = ({ sheet, topRow, lastRow }, left, width) =>
  sheet.getRange(topRow, left, Math.max(1, lastRow - topRow + 1), width);

/** @type {(list: List, after: number, width: number) => unknown[][] | null} */
function contentOf(list, after, width) {
  const range = rowsOf(list, after + 1, width);
  return range.isBlank() ? null : range.getValues();
}

/**
 * Anything else has flowed in from a formula further left.
 * @param {List} list
 * @param {number} after
 * @param {unknown[][]} rows
 */
function holdsOnlyTableHeaders({ headerRow, topRow, upper }, after, rows) {
  const [[top]] = rows;
  // A formula would put what stood there before into the new column again.
  if (top !== "" && !isTableHeader(top) && String(top) === String(upper.values[topRow - upper.start]?.[after]))
    return false;
  return rows.slice(headerRow === null ? 0 : 1).every((row) => row.every((cell) => cell === "" || isTableHeader(cell)));
}

/**
 * @template T
 * @param {() => T} read
 */
function orLeftover(read) {
  try {
    return insist(read);
  } catch (error) {
    throw leftover(error);
  }
}

/** @param {unknown} error None, if someone else's edit is the cause. */
function leftover(error) {
  const cause = error instanceof Refusal ? error.message : error ? reported(error) : say("write.moved");
  return new Leftover(`${say("insert.leftover")} ${cause}`);
}
