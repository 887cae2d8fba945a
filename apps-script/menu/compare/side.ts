/** One of the two sheets of a comparison: finds its list, and hands its rows to the engine. */

import { Side as EngineSide, type Layout } from "build:menu";
import { ColumnReader, tableOf, topTable } from "../../engine/column.ts";
import { Refusal } from "../../sheet/errors.ts";
import { notedColumns } from "../../sheet/find.ts";
import { readList, type Sheet, TOP_ROWS } from "../../sheet/list.ts";
import type { Run } from "../../sheet/run.ts";
import { say } from "../../sheet/wording.ts";
import { readAllBeside } from "../beside.ts";
import { CONVERSIONS } from "../conversions.ts";

/** In one read or write. */
export const BLOCK_CELLS = 200_000;
/** The only columns of ours that say something of their own about a row's book. */
const USED_DETAILS = ["Title", "Authors"];

/** Columns count from 0 here. */
export interface Side {
  sheet: Sheet;
  name: string;
  top: unknown[][];
  lastRow: number;
  layout: Layout;
  engine: EngineSide;
  hasConversion: boolean;
}

/** @returns Null if the sheet has no ISBN column. */
export function sideOn(run: Run, sheet: Sheet, cursor?: number): Side | null {
  const lastRow = sheet.getLastRow();
  if (lastRow === 0) return null;
  const range = sheet.getRange(1, 1, Math.min(TOP_ROWS, lastRow), sheet.getLastColumn());
  const top = range.getValues();
  const anywhere = { headerRow: null, column: 1, upper: { start: 1, values: top }, reader: new ColumnReader(run.wasm) };
  const ours = notedColumns(anywhere, range.getNotes()).filter(({ name }) => !USED_DETAILS.includes(name));
  const hasConversion = Object.values(CONVERSIONS).some(({ name }) => ours.some((column) => column.name === name));
  // Our results may be stale, so they are the list's ISBNs only if it has no others.
  const withoutOurs = top.map((row) => row.map((cell, j) => (ours.some(({ at }) => at === j + 1) ? "" : cell)));
  for (const { row, at } of ours) withoutOurs[row - 1][at - 1] = "…";
  for (const cells of ours.length > 0 ? [withoutOurs, top] : [top]) {
    const engine = new EngineSide(topTable(run.wasm, cells), cursor);
    const layout = engine.layout();
    if (layout.roles.isbns.length > 0)
      return { sheet, name: sheet.getName(), top, lastRow, layout, engine, hasConversion };
  }
  return null;
}

/** What an earlier comparison left in a row is not something that it has. */
export const isOwnColumn = ({ layout }: Side, column: number) => !layout.compared.includes(column);

/**
 * Reads the rows that have anything in them, and gives them to the engine.
 * @param keep What is wanted of each row afterwards.
 */
export function readRows<T>(run: Run, side: Side, keep: (row: unknown[]) => T) {
  const { roles, results } = side.layout;
  const used = [...roles.isbns, roles.title, roles.author, roles.volume, roles.copies];
  used.push(...results.flatMap(({ result, status }) => [result, status]));
  const columns = side.top[0].map((): unknown[] => []);
  const kept = new Map<number, T>();
  eachRow(run, side, (row, number) => {
    if (!row.some((cell, column) => String(cell).trim() !== "" && isOwnColumn(side, column))) return;
    for (const column of new Set(used)) if (column !== undefined) columns[column].push(row[column]);
    kept.set(number, keep(row));
  });
  const numbers = [...kept.keys()];
  const entered = roles.isbns.map((column) => (side.hasConversion ? enteredFor(run, side, column, numbers) : []));
  side.engine.fill(tableOf(run.wasm, [...columns, ...entered, numbers]));
  return kept;
}

/** With part of a list, copies would be too few and books would seem to be missing. So time running out is a refusal. */
function eachRow(
  run: Run,
  { sheet, name, top, lastRow, layout }: Side,
  visit: (row: unknown[], number: number) => void,
) {
  const width = top[0].length;
  let number = (layout.headerRow ?? -1) + 2;
  for (const row of top.slice(number - 1)) visit(row, number++);
  while (number <= lastRow) {
    if (!run.hasTimeForMore()) throw new Refusal(say("compare.too-long", { name, row: number - 1, lastRow }));
    const height = Math.min(Math.ceil(BLOCK_CELLS / width), lastRow - number + 1);
    for (const row of sheet.getRange(number, 1, height, width).getValues()) visit(row, number++);
  }
}

/** The ISBNs that people have entered in the conversion of one column. */
function enteredFor(run: Run, { sheet }: Side, column: number, numbers: number[]) {
  const list = readList(run, { sheet, column: column + 1, top: 1, bottom: Infinity });
  const { results, statuses } = readAllBeside(list).beside;
  return numbers.map((number) => (statuses[number - list.firstRow] === "" ? results[number - list.firstRow] : ""));
}
