/** Works out which rows of which column the user means, and reads them. It changes nothing. */
import { ColumnReader, findHeader } from "../engine/column.js";
import { sheetLanguage } from "../engine/language.js";
import { Refusal, say } from "./run.js";

/** Rows in one write, and in one read that the clock watches. */
export const BLOCK_ROWS = 25000;
/** So many rows are read across the whole sheet, to tell its columns apart. */
const TOP_ROWS = 2000;

/**
 * Rows and columns count from 1, as in Sheets.
 * @typedef {object} Place
 * @property {GoogleAppsScript.Spreadsheet.Sheet} sheet
 * @property {number} column
 * @property {number} top
 * @property {number} bottom Infinity for the whole column.
 *
 * @typedef {ReturnType<typeof readList>} List
 */

/** @returns {Place} */
export function selectedPlace() {
  const ranges = SpreadsheetApp.getActiveRangeList()?.getRanges() ?? [];
  if (ranges.length === 0) throw new Refusal(say("selection.none"));
  const [range] = ranges;
  if (ranges.length > 1) throw new Refusal(say("selection.several-ranges"));
  if (range.getNumColumns() > 1) throw new Refusal(say("selection.several-columns"));
  const height = range.getNumRows();
  const top = height === 1 ? 1 : range.getRow();
  return {
    sheet: range.getSheet(),
    column: range.getColumn(),
    top,
    bottom: height === 1 ? Infinity : top + height - 1,
  };
}

/**
 * @param {import("./run.js").Run} run
 * @param {Place} place
 */
export function readList(run, { sheet, column, top, bottom }) {
  const sheetEnd = sheet.getLastRow();
  const width = sheet.getMaxColumns();
  const end = Math.min(bottom, sheetEnd);
  if (end < top || column > width) throw new Refusal(say("selection.empty"));

  // A selection further down may be a table of its own, but words at its top are more often just a bad row.
  const ownTop = top > 1 && readCells({ sheet, column }, top, Math.min(top + run.wasm.bridge.header_rows() - 1, end));
  const own = ownTop ? findHeader(run.wasm, ownTop) : null;
  const start = own?.namesIsbn ? top + own.index : 1;
  const range = sheet.getRange(start, 1, Math.min(TOP_ROWS, sheetEnd - start + 1), width);
  const values = /** @type {unknown[][]} */ (range.getValues());
  const upper = values.map((row) => row[column - 1]);
  const header = findHeader(run.wasm, upper);
  const headerRow = header ? start + header.index : null;
  const firstRow = Math.max(top, (headerRow ?? 0) + 1);

  let cells = upper.slice(firstRow - start, end - start + 1);
  for (let next = firstRow + cells.length; next <= end && (next === firstRow || run.hasTimeForMore()); ) {
    const last = Math.min(firstRow + (Math.floor(cells.length / BLOCK_ROWS) + 1) * BLOCK_ROWS - 1, end);
    cells = cells.concat(readCells({ sheet, column }, next, last));
    next = last + 1;
  }
  const isCut = firstRow + cells.length <= end;
  let filled = cells.length;
  while (filled > 0 && cells[filled - 1] === "") filled--;

  const title = header ? upper[header.index] : "";
  const reader = new ColumnReader(run.wasm, title, (english) => sheetLanguage.errorText(english));
  // The rows around a selection are evidence too.
  const around = upper.filter((_, i) => i > (header?.index ?? -1) && (start + i < firstRow || start + i > end));
  reader.survey(around);
  return {
    ...{ sheet, column, top, bottom, sheetEnd, width, headerRow, title, firstRow, reader, isCut },
    /** From `firstRow` on, as far as the selection and the sheet's rows go, unless time ran out and `isCut`. */
    cells,
    /** The last filled row. */
    lastRow: isCut ? end : firstRow + filled - 1,
    /** Where a new column's note goes. */
    topRow:
      headerRow ??
      firstRow +
        Math.max(
          0,
          cells.findIndex((cell) => cell !== ""),
        ),
    /** The list's top cells that are not selected. */
    around,
    /** The top of the table, in every column. */
    upper: { range, start, values },
    /** Its counts are complete only if it shows no book. */
    summary: survey(reader, cells),
  };
}

/**
 * Reads until the doubts are settled and a book is seen.
 * @param {ColumnReader} reader
 * @param {unknown[]} cells
 */
function survey(reader, cells) {
  for (let to = BLOCK_ROWS; ; to += BLOCK_ROWS) {
    const summary = reader.survey(cells.slice(to - BLOCK_ROWS, to));
    if (to >= cells.length || (summary.isSettled && summary.books > 0)) return summary;
  }
}

/** @param {List} list */
export function requireRows({ firstRow, lastRow, headerRow, top }) {
  if (lastRow >= firstRow) return;
  throw new Refusal(say(headerRow !== null && headerRow >= top ? "selection.only-header" : "selection.empty"));
}

/**
 * Refuses a column with no book: the user has probably clicked the wrong one.
 * @param {List} list
 */
export function requireBooks(list) {
  requireRows(list);
  const { books, several, doubtful, damaged, rounded } = list.summary;
  if (books + several > 0) return;
  const reasons = [
    say("selection.no-book"),
    doubtful > 0 && say("selection.only-doubtful", { count: doubtful }),
    rounded > 0 && say("status.rounded"),
    doubtful + damaged > 0 && say("selection.see-report"),
  ];
  throw new Refusal(reasons.filter(Boolean).join(" "));
}

/**
 * @param {number} column
 * @returns {string}
 */
export function letterOf(column) {
  return column < 1 ? "" : letterOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}

/**
 * Such as "B–L" or "B, C, F".
 * @param {number[]} columns From left to right.
 */
export function lettersOf(columns) {
  const groups = sideBySide(columns).map((group) => group.map(letterOf));
  return groups.map((group) => (group.length > 2 ? `${group[0]}–${group.pop()}` : group.join(", "))).join(", ");
}

/** Such as "B2:B9". @type {(column: number, rows: number[]) => string} */
export const addressOf = (column, rows) => `${letterOf(column)}${rows[0]}:${letterOf(column)}${rows[rows.length - 1]}`;

/**
 * Parts rising numbers into those that follow each other.
 * @param {number[]} numbers
 */
export function sideBySide(numbers) {
  /** @type {number[][]} */
  const groups = [];
  numbers.forEach((number, i) => {
    if (number === numbers[i - 1] + 1) groups[groups.length - 1].push(number);
    else groups.push([number]);
  });
  return groups;
}

/**
 * @param {Pick<Place, "sheet" | "column">} place
 * @param {number} first
 * @param {number} last
 * @returns {unknown[]}
 */
export function readCells({ sheet, column }, first, last) {
  return sheet
    .getRange(first, column, last - first + 1, 1)
    .getValues()
    .map(([cell]) => cell);
}

/**
 * The first and last row of each read of a list that is only looked over.
 * @param {number} firstRow
 * @param {number} lastRow
 */
export function* stretches(firstRow, lastRow) {
  const height = 4 * BLOCK_ROWS;
  for (let first = firstRow; first <= lastRow; first += height) yield [first, Math.min(first + height - 1, lastRow)];
}

/** Dates and lists are compared by what they hold. @type {(a: unknown, b: unknown) => boolean} */
export const areAlike = (a, b) => a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
