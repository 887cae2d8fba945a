/** Works out which rows of which column the user means, and reads them. It changes nothing. */

import type { Layout, Summary } from "build:menu";
import { ColumnReader, findHeader, layOut } from "../engine/column.ts";
import { Refusal } from "./errors.ts";
import type { Run } from "./run.ts";
import { say } from "./wording.ts";

/** Rows in one write, and in one read that the clock watches. */
export const BLOCK_ROWS = 25000;
/** So many rows are read across the whole sheet, to tell its columns apart. */
export const TOP_ROWS = 2000;

export type Sheet = GoogleAppsScript.Spreadsheet.Sheet;

/** Rows and columns count from 1, as in Sheets. */
export interface Place {
  sheet: Sheet;
  column: number;
  top: number;
  /** Infinity for the whole column. */
  bottom: number;
}

/** The top of a table, in every column. */
export interface Upper {
  start: number;
  values: unknown[][];
}

export interface List extends Place {
  /** The sheet's last filled row, and its number of columns. */
  sheetEnd: number;
  width: number;
  headerRow: number | null;
  title: unknown;
  firstRow: number;
  /** The last filled row. */
  lastRow: number;
  /** Where a new column's note goes. */
  topRow: number;
  /** From `firstRow` on, as far as the selection and the sheet's rows go, unless time ran out and `isCut`. */
  cells: unknown[];
  isCut: boolean;
  /** The list's top cells that are not selected. */
  around: unknown[];
  upper: Upper;
  layout: Layout;
  reader: ColumnReader;
  summary: Summary;
}

/** As much of a list as it takes to tell its columns apart. */
export type Top = Pick<List, "sheet" | "column" | "headerRow" | "upper" | "layout" | "reader">;

/** One column's cells at the top of a list, below its header. */
export const topCells = ({ upper, headerRow }: Top, at: number) =>
  upper.values.slice(headerRow === null ? 0 : headerRow - upper.start + 1).map((row) => row[at - 1]);

export const headerOf = ({ upper, headerRow }: Top, at: number) =>
  headerRow === null ? "" : String(upper.values[headerRow - upper.start][at - 1]);

export function selectedPlace(): Place {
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

export function readList(run: Run, place: Place): List {
  const { sheet, column, top, bottom } = place;
  const [sheetEnd, width] = [sheet.getLastRow(), sheet.getMaxColumns()];
  const end = Math.min(bottom, sheetEnd);
  if (end < top || column > width) throw new Refusal(say("selection.empty"));

  const start = startOfTable(run, place, end);
  const values = sheet.getRange(start, 1, Math.min(TOP_ROWS, sheetEnd - start + 1), width).getValues();
  const layout = layOut(run.wasm, values, column - 1);
  const headerRow = layout.headerRow === undefined ? null : start + layout.headerRow;
  return readBelow(run, place, { headerRow, upper: { start, values }, layout, sheetEnd, width });
}

/** Reads the rest of a list whose top is known. */
export function readBelow(
  run: Run,
  place: Place,
  known: Pick<List, "headerRow" | "upper" | "layout" | "sheetEnd" | "width">,
): List {
  const [{ sheet, column, top, bottom }, { headerRow, upper, sheetEnd }] = [place, known];
  const [start, end] = [upper.start, Math.min(bottom, sheetEnd)];
  const tops = upper.values.map((row) => row[column - 1]);
  const header = headerRow === null ? -1 : headerRow - start;
  const firstRow = Math.max(top, (headerRow ?? 0) + 1);
  const cells = readRest(run, place, tops.slice(firstRow - start, end - start + 1), firstRow, end);
  const isCut = firstRow + cells.length <= end;

  const title = tops[header] ?? "";
  const reader = new ColumnReader(run.wasm, title);
  // The rows around a selection are evidence too.
  const around = tops.filter((_, i) => i > header && (start + i < firstRow || start + i > end));
  reader.survey(around);
  const firstFilled = cells.findIndex((cell) => cell !== "");
  return {
    ...known,
    ...{ sheet, column, top, bottom, title, firstRow, cells, isCut, around, reader },
    lastRow: isCut ? end : firstRow + filledLength(cells) - 1,
    topRow: headerRow ?? firstRow + Math.max(0, firstFilled),
    summary: reader.survey(cells),
  };
}

/** A selection further down may be a table of its own, but words at its top are more often just a bad row. */
function startOfTable({ wasm }: Run, place: Place, end: number) {
  if (place.top === 1) return 1;
  const header = findHeader(
    wasm,
    readCells(place, place.top, Math.min(place.top + wasm.bridge.header_rows() - 1, end)),
  );
  return header?.namesIsbn ? place.top + header.index : 1;
}

/** Reads on from the cells already known, while there is time. */
function readRest(run: Run, place: Place, known: unknown[], firstRow: number, end: number) {
  let cells = known;
  while (firstRow + cells.length <= end && (cells.length === 0 || run.hasTimeForMore())) {
    const blockEnd = firstRow + (Math.floor(cells.length / BLOCK_ROWS) + 1) * BLOCK_ROWS - 1;
    cells = cells.concat(readCells(place, firstRow + cells.length, Math.min(blockEnd, end)));
  }
  return cells;
}

function filledLength(cells: unknown[]) {
  let length = cells.length;
  while (length > 0 && cells[length - 1] === "") length--;
  return length;
}

export function requireRows({ firstRow, lastRow, headerRow, title, top }: List) {
  if (lastRow >= firstRow) return;
  throw new Refusal(say(title !== "" && (headerRow ?? 0) >= top ? "selection.only-header" : "selection.empty"));
}

/** Refuses a column with no book: the user has probably clicked the wrong one. */
export function requireBooks(list: List) {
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

export function readCells({ sheet, column }: Pick<Place, "sheet" | "column">, first: number, last: number): unknown[] {
  return sheet
    .getRange(first, column, last - first + 1, 1)
    .getValues()
    .map(([cell]) => cell);
}

/** The first and last row of each read of a list that is only looked over. */
export function* stretches(firstRow: number, lastRow: number) {
  const height = 4 * BLOCK_ROWS;
  for (let first = firstRow; first <= lastRow; first += height) yield [first, Math.min(first + height - 1, lastRow)];
}
