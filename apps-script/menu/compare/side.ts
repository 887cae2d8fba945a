/** One of the two sheets of a comparison: finds its list, and hands its rows to the engine. */

import { Side as EngineSide, type Layout } from "build:menu";
import { ColumnReader, tableOf, topTable } from "../../engine/column.ts";
import { sideBySide } from "../../sheet/addresses.ts";
import { Refusal } from "../../sheet/errors.ts";
import { type Noted, notedColumns } from "../../sheet/find.ts";
import { readList, type Sheet, TOP_ROWS } from "../../sheet/list.ts";
import { refresh } from "../../sheet/queue.ts";
import type { Run } from "../../sheet/run.ts";
import { areAlike } from "../../sheet/step.ts";
import { say } from "../../sheet/wording.ts";
import { readAllBeside } from "../beside.ts";
import { CONVERSIONS } from "../conversions.ts";

/** In one read or write. */
export const BLOCK_CELLS = 200_000;
/** The only columns of ours that say something of their own about a row's book. */
const USED_DETAILS = ["Title", "Authors"];
/** A list that changes during each of so many readings is given up. */
const MOST_READINGS = 3;

/** Columns count from 0 here. */
export interface Side {
  sheet: Sheet;
  name: string;
  top: unknown[][];
  lastRow: number;
  layout: Layout;
  engine: EngineSide;
  /** The columns that the menu has converted ISBNs into. */
  conversions: Noted[];
}

/** @returns Null if the sheet has no ISBN column. */
export function sideOn(run: Run, sheet: Sheet, cursor?: number): Side | null {
  // A sheet that holds only a chart, or shows a database, throws when it is asked for its rows.
  if (sheet.getType() !== SpreadsheetApp.SheetType.GRID) return null;
  const lastRow = sheet.getLastRow();
  if (lastRow === 0) return null;
  const range = sheet.getRange(1, 1, Math.min(TOP_ROWS, lastRow), sheet.getLastColumn());
  const top = range.getValues();
  const anywhere = { headerRow: null, column: 1, upper: { start: 1, values: top }, reader: new ColumnReader(run.wasm) };
  const ours = notedColumns(anywhere, range.getNotes()).filter(({ name }) => !USED_DETAILS.includes(name));
  const conversions = ours.filter((column) => Object.values(CONVERSIONS).some(({ name }) => column.name === name));
  // Our results may be stale, so they are the list's ISBNs only if it has no others.
  const withoutOurs = top.map((row) => row.map((cell, j) => (ours.some(({ at }) => at === j + 1) ? "" : cell)));
  for (const { row, at } of ours) withoutOurs[row - 1][at - 1] = "…";
  for (const cells of ours.length > 0 ? [withoutOurs, top] : [top]) {
    const engine = new EngineSide(topTable(run.wasm, cells), cursor);
    const layout = engine.layout();
    if (layout.roles.isbns.length > 0)
      return { sheet, name: sheet.getName(), top, lastRow, layout, engine, conversions };
  }
  return null;
}

/** A side whose rows the engine has been given. `rows` has what was kept of each that has anything in it, by its number. */
export type ReadSide<T> = Side & { rows: Map<number, T> };

/**
 * Reads a sheet's list as it is now. A long one takes several reads, and a sort between two of them would show some
 * books twice and others not at all. So the columns that the answers rest on are read again, and must be the same.
 * @param keep What is wanted of each row afterwards.
 */
export function readSide<T>(
  run: Run,
  { sheet, cursor }: { sheet: Sheet; cursor?: number },
  keep: (row: unknown[], side: Side) => T,
): ReadSide<T> {
  for (let reading = 1; reading <= MOST_READINGS; reading++) {
    const side = requireSide(run, sheet, cursor);
    const { columns, rows } = readRows(run, side, keep);
    const numbers = [...rows.keys()];
    const entered = side.layout.roles.isbns.map((at) =>
      side.conversions.length > 0 ? enteredFor(run, side, at, numbers) : [],
    );
    if (isUnchanged(run, side, columns)) {
      const filled = columns.map((cells) => (cells.length > 0 ? numbers.map((number) => cells[number - 1]) : []));
      side.engine.fill(tableOf(run.wasm, [...filled, ...entered, numbers]));
      return { ...side, rows };
    }
  }
  throw new Refusal(say("compare.changing", { name: sheet.getName() }));
}

export function requireSide(run: Run, sheet: Sheet, cursor?: number) {
  const side = sideOn(run, sheet, cursor);
  if (!side) throw new Refusal(say("compare.no-isbn-column", { name: sheet.getName() }));
  return side;
}

/** The columns that the engine reads, from left to right. */
function usedColumns({ top, layout: { roles, results, compared } }: Side) {
  const checked = results.flatMap(({ result, status }) => [result, status]);
  const used = [...roles.isbns, roles.title, roles.author, roles.volume, roles.copies, ...checked, ...compared];
  return [...top[0].keys()].filter((column) => used.includes(column));
}

/** @returns `columns` has every cell of the used columns from row 1 on, and none of the others. */
function readRows<T>(run: Run, side: Side, keep: (row: unknown[], side: Side) => T) {
  const { top, layout } = side;
  const [used, firstRow] = [usedColumns(side), (layout.headerRow ?? -1) + 2];
  // What an earlier comparison left in a row is not something that it has.
  const isOwnValue = (cell: unknown, column: number) => String(cell).trim() !== "" && !layout.compared.includes(column);
  const columns = top[0].map((): unknown[] => []);
  const rows = new Map<number, T>();
  let number = 0;
  const add = (row: unknown[]) => {
    number++;
    for (const column of used) columns[column].push(row[column]);
    if (number >= firstRow && row.some(isOwnValue)) rows.set(number, keep(row, side));
  };
  top.forEach(add);
  for (const { values } of blocks(run, side, { row: top.length + 1, column: 1, width: top[0].length }))
    values.forEach(add);
  return { columns, rows };
}

function isUnchanged(run: Run, side: Side, columns: unknown[][]) {
  refresh();
  if (side.sheet.getLastRow() !== side.lastRow) return false;
  for (const span of sideBySide(usedColumns(side))) {
    for (const { row, values } of blocks(run, side, { row: 1, column: span[0] + 1, width: span.length })) {
      const isAsRead = (cells: unknown[], i: number) =>
        cells.every((cell, j) => areAlike(cell, columns[span[j]][row - 1 + i]));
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

/** The ISBNs that people have entered in the conversion of one column. */
function enteredFor(run: Run, { sheet }: Side, column: number, numbers: number[]) {
  const list = readList(run, { sheet, column: column + 1, top: 1, bottom: Infinity });
  const { results, statuses } = readAllBeside(list).beside;
  return numbers.map((number) => (statuses[number - list.firstRow] === "" ? results[number - list.firstRow] : ""));
}
