/** Works out which rows of which column the user means, and reads them. It changes nothing. */

import { findHeader } from "../engine/column.ts";
import { type Cells, type Choices, type OpenedList, Sampler } from "../engine/list.ts";
import { Refusal } from "./errors.ts";
import { readNotes } from "./find.ts";
import type { Run } from "./run.ts";
import { say } from "./wording.ts";

/** Rows in one write, and in one read that the clock watches. */
export const BLOCK_ROWS = 25000;
/** Cells in one read or write of whole rows. */
export const BLOCK_CELLS = 200_000;

/** The search for a first book stops while so much time is left. */
const KEPT_FOR_WORK_MS = 3 * 60 * 1000;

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
  /** The ISBN column in the engine's layout, which counts from 0 and does not follow an insertion. */
  index: number;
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
  upper: Upper;
  /** The notes where ours may stand, as `readNotes` gives them. */
  notes: string[][];
  opened: OpenedList;
}

/** As much of a list as it takes to tell its columns apart. */
export type Top = Pick<List, "sheet" | "column" | "headerRow" | "upper" | "opened">;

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

  const table = openTable(
    run,
    { sheet, start: startOfTable(run, place, end), sheetEnd, width },
    { column: column - 1 },
  );
  const list = readBelow(run, place, { ...table, sheetEnd, width });
  return { ...list, notes: readNotes(list) };
}

/**
 * Shows the engine a table's rows in every column, for as long as it asks for more and there is time.
 * @param isTopEnough Whether to stop after the top even if that has no ISBN column.
 */
export function openTable(
  run: Run,
  { sheet, start, sheetEnd, width }: { sheet: Sheet; start: number; sheetEnd: number; width: number },
  choices: Choices,
  isTopEnough = false,
) {
  const read = (first: number, height: number): Upper => ({
    start: first,
    values: sheet.getRange(first, 1, Math.min(height, sheetEnd - first + 1), width).getValues(),
  });
  const topRows = run.wasm.bridge.top_rows();
  const [top, sampler] = [read(start, topRows), new Sampler(run.wasm)];
  sampler.add(start - 1, top.values);
  const height = Math.ceil(BLOCK_CELLS / width);
  for (let row = start + topRows; row <= sheetEnd && !isTopEnough && !sampler.isComplete; row += height) {
    if (!run.hasTimeFor(KEPT_FOR_WORK_MS)) break;
    sampler.add(row - 1, read(row, height).values);
  }
  const opened = sampler.open(choices);
  const headerRow = opened.layout.headerRow === undefined ? null : opened.layout.headerRow + 1;
  const isHeaderFurtherDown = headerRow !== null && headerRow >= start + topRows;
  return { opened, headerRow, upper: isHeaderFurtherDown ? read(headerRow, topRows) : top };
}

/** Reads the rest of a list whose top is known. */
export function readBelow(
  run: Run,
  place: Place,
  known: Pick<List, "headerRow" | "upper" | "opened" | "sheetEnd" | "width">,
): Omit<List, "notes"> {
  const [{ sheet, column, top, bottom }, { headerRow, upper, sheetEnd }] = [place, known];
  const [start, end] = [upper.start, Math.min(bottom, sheetEnd)];
  const tops = upper.values.map((row) => row[column - 1]);
  const header = headerRow === null ? -1 : headerRow - start;
  const firstRow = Math.max(top, (headerRow ?? 0) + 1);
  const cells = readRest(run, place, tops.slice(firstRow - start, end - start + 1), firstRow, end);
  const isCut = firstRow + cells.length <= end;

  const title = tops[header] ?? "";
  const firstFilled = cells.findIndex((cell) => cell !== "");
  return {
    ...known,
    index: column - 1,
    ...{ sheet, column, top, bottom, title, firstRow, cells, isCut },
    lastRow: isCut ? end : firstRow + filledLength(cells) - 1,
    topRow: headerRow ?? firstRow + Math.max(0, firstFilled),
  };
}

/** Whether every row of the list is selected. */
export const isWholeList = ({ top, bottom, headerRow, sheetEnd }: List) =>
  top <= (headerRow ?? 0) + 1 && bottom >= sheetEnd;

/**
 * A column from the top of the table down. The rows around a selection are evidence too, as far as they have been read.
 * @param index From 0.
 * @param selected Its cells from the list's first row on.
 */
export function withTop({ upper, firstRow }: List, index: number, selected: unknown[]) {
  const [tops, skipped] = [upper.values.map((row) => row[index]), firstRow - upper.start];
  const above = Array.from({ length: skipped }, (_, i) => tops[i] ?? "");
  return above.concat(selected, tops.slice(skipped + selected.length));
}

/** The list's ISBN column, for the engine. */
export function isbnCells(list: List): Cells {
  const { upper, index, cells } = list;
  return { firstRow: upper.start - 1, columns: new Map([[index, withTop(list, index, cells)]]) };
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
  const { books, several, doubtful, damaged, rounded } = list.opened.summary(isbnCells(list));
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
