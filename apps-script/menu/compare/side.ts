/** One of the two sheets of a comparison: has the engine open its list, and reads its rows. */

import type { Cells, OpenedList } from "../../engine/list.ts";
import { sideBySide } from "../../sheet/addresses.ts";
import { Refusal } from "../../sheet/errors.ts";
import { type Noted, notedColumns, readNotes } from "../../sheet/find.ts";
import { BLOCK_CELLS, openTable, type Sheet, stretches, type Upper } from "../../sheet/list.ts";
import { showNotes } from "../../sheet/ours.ts";
import { refresh } from "../../sheet/queue.ts";
import type { Run } from "../../sheet/run.ts";
import { areAlike } from "../../sheet/step.ts";
import { readTints, showTints, type Tint } from "../../sheet/tints.ts";
import { say } from "../../sheet/wording.ts";

/** A list that changes during each of so many readings is given up. */
const MOST_READINGS = 3;

/** Columns count from 0 here, and rows from 1. */
export interface Side {
  sheet: Sheet;
  name: string;
  headerRow: number | null;
  upper: Upper;
  lastRow: number;
  opened: OpenedList;
  /** The columns that the menu has added. */
  noted: Noted[];
}

export interface ReadSide extends Side {
  /** Every cell from `upper.start` down. */
  cells: Cells;
  /** The tints of each column that can settle a row, in the same rows as `cells`. */
  tints: Map<number, Tint[]>;
}

type Wishes = { cursor?: number; isTopEnough?: boolean };

/** @returns Null if the sheet has no ISBN column. */
export function sideOn(run: Run, sheet: Sheet, { cursor, isTopEnough }: Wishes = {}): Side | null {
  // A sheet that holds only a chart, or shows a database, throws when it is asked for its rows.
  if (sheet.getType() !== SpreadsheetApp.SheetType.GRID) return null;
  const lastRow = sheet.getLastRow();
  if (lastRow === 0) return null;
  const area = { sheet, start: 1, sheetEnd: lastRow, width: sheet.getLastColumn() };
  const table = openTable(run, area, { cursor }, isTopEnough);
  const notesEnd = isTopEnough ? table.upper.values.length : lastRow;
  const notes = readNotes({ ...area, ...table, sheetEnd: notesEnd });
  const noted = notedColumns({ ...table, headerRow: null, column: 1 }, notes);
  showNotes(table, noted);
  if (table.opened.layout.roles.isbns.length === 0) return null;
  return { ...table, sheet, name: sheet.getName(), lastRow, noted };
}

export const noIsbnColumn = (sheet: Sheet) => new Refusal(say("compare.no-isbn-column", { name: sheet.getName() }));

export function requireSide(run: Run, sheet: Sheet, cursor?: number) {
  const side = sideOn(run, sheet, { cursor });
  if (!side) throw noIsbnColumn(sheet);
  return side;
}

/**
 * Reads a sheet's list as it is now. A long one takes several reads, and a sort between two of them would show some
 * books twice and others not at all. So the columns that the answers rest on are read again, and must be the same.
 */
export function readSide(run: Run, sheet: Sheet, cursor?: number): ReadSide {
  for (let reading = 1; reading <= MOST_READINGS; reading++) {
    const side = requireSide(run, sheet, cursor);
    const read = { ...side, cells: readColumns(run, side), tints: readAllTints(side) };
    if (isUnchanged(run, read)) return read;
  }
  throw new Refusal(say("compare.changing", { name: sheet.getName() }));
}

/** The cells for the engine. Of a column that the answers do not rest on, it needs only enough to see what is filled. */
export function cellsToCompare({ opened, cells }: ReadSide): Cells {
  const { compared } = opened.needs();
  const firstCharacter = (cell: unknown) => (typeof cell === "string" ? cell.trim().slice(0, 1) : cell);
  const columns = [...cells.columns].map(
    ([at, all]) => [at, compared.includes(at) ? all : all.map(firstCharacter)] as const,
  );
  return { ...cells, columns: new Map(columns) };
}

function readColumns(run: Run, side: Side): Cells {
  const { start, values } = side.upper;
  const columns = values[0].map((): unknown[] => []);
  const add = (row: unknown[]) => {
    for (const [column, cells] of columns.entries()) cells.push(row[column]);
  };
  values.forEach(add);
  for (const block of blocks(run, side, { row: start + values.length, column: 1, width: columns.length }))
    block.values.forEach(add);
  return { firstRow: start - 1, columns: new Map(columns.entries()) };
}

function readAllTints({ sheet, opened, upper, lastRow }: Side) {
  const all = new Map<number, Tint[]>();
  for (const column of opened.needs().tinted) {
    const read = ([first, last]: number[]) => readTints(sheet.getRange(first, column + 1, last - first + 1, 1));
    const tints = [...stretches(upper.start, lastRow)].flatMap(read);
    showTints(opened, column + 1, upper.start, tints);
    all.set(column, tints);
  }
  return all;
}

function isUnchanged(run: Run, side: ReadSide) {
  const { sheet, lastRow, opened, upper, cells } = side;
  refresh();
  if (sheet.getLastRow() !== lastRow) return false;
  const { compared } = opened.needs();
  const isUsed = ([column, all]: [number, unknown[]]) => compared.includes(column) && all.some((cell) => cell !== "");
  for (const span of sideBySide([...cells.columns].filter(isUsed).map(([column]) => column))) {
    const asRead = span.map((column) => cells.columns.get(column) ?? []);
    for (const { row, values } of blocks(run, side, { row: upper.start, column: span[0] + 1, width: span.length })) {
      const isAsRead = (now: unknown[], i: number) =>
        now.every((cell, j) => areAlike(cell, asRead[j][row - upper.start + i]));
      if (!values.every(isAsRead)) return false;
    }
  }
  return true;
}

/**
 * Reads some columns from a row to the end of the list. With part of a list, copies would be too few and books would
 * seem to be missing, so time running out is a refusal.
 */
function* blocks(run: Run, { sheet, name, lastRow }: Side, from: { row: number; column: number; width: number }) {
  const height = Math.ceil(BLOCK_CELLS / from.width);
  for (let row = from.row; row <= lastRow; row += height) {
    if (!run.hasTimeForMore()) throw new Refusal(say("compare.too-long", { name, row, lastRow }));
    const range = sheet.getRange(row, from.column, Math.min(height, lastRow - row + 1), from.width);
    yield { row, values: range.getValues() as unknown[][] };
  }
}
