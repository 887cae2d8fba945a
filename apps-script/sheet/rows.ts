/** Reads a list's rows together with our columns, and checks later that the list is still the same. */

import { type Column, isWhollyOurs, type Opened } from "./columns.ts";
import { Changed } from "./errors.ts";
import { isTableHeader } from "./insert.ts";
import { isWholeList, type List, readCells, stretches } from "./list.ts";
import { tintsBeside } from "./readings.ts";
import { areAlike, type Row, type Step } from "./step.ts";
import { sheetText } from "./wording.ts";
import type { Writer } from "./writer.ts";

export interface Rows {
  header?: Row;
  body: Row[];
}

export function readRows(list: List, writer: Writer): Rows {
  const { headerRow, firstRow, cells } = list;
  const read = ([first, last]: number[]) => writer.read(first, last, { formulas: true, colours: true });
  const isHeaderNext = headerRow === firstRow - 1;
  const body = [...stretches(isHeaderNext ? firstRow - 1 : firstRow, firstRow + cells.length - 1)].flatMap(read);
  const [header] = isHeaderNext ? body.splice(0, 1) : headerRow ? read([headerRow, headerRow]) : [];
  if (body.some(({ cell }, i) => !areAlike(cell, cells[i])) || !writer.areInPlace()) throw new Changed();
  return { header, body };
}

/**
 * The rows of columns that have just been inserted, whose cells need no reading.
 * @param tinted The name of the column that has tints.
 */
export function blankRows(list: List, { columns, mayHaveTints }: Opened, tinted: string): Rows {
  const { headerRow, title, firstRow, cells } = list;
  const tints = columns.flatMap(({ name, at }) => (mayHaveTints && name === tinted ? tintsBeside(list, at) : []));
  const held = columns.map(() => "");
  const rowOf = (cell: unknown, i: number): Row => ({ number: firstRow + i, cell, held, tint: tints[i] ?? "none" });
  return { header: headerRow ? rowOf(title, headerRow - firstRow) : undefined, body: cells.map(rowOf) };
}

/** A header that someone has changed stays. */
export function planHeader(row: Row, columns: Column[]): Step<never> {
  const isOpen = (column: Column, i: number) =>
    isWhollyOurs(column) && (column.isNew || row.held[i] === "" || isTableHeader(row.held[i]));
  const want = columns.map((column, i) => (isOpen(column, i) ? sheetText(column.field.header) : undefined));
  return { row, outcome: "blank", want };
}

/** A sort between two writes may have moved rows that were not yet filled among those that were. */
export function requireSameCells(list: List) {
  const { firstRow, cells } = list;
  for (const [first, last] of stretches(firstRow, firstRow + cells.length - 1)) {
    if (!areAlike(readCells(list, first, last), cells.slice(first - firstRow, last - firstRow + 1)))
      throw new Changed();
  }
}

/** Whether the same list is still in the same place. Rows that were selected may now be other books. */
export function isSameList(before: List, now: List) {
  const { cells, title } = before;
  if (now.title !== title) return false;
  if (!isWholeList(before) || before.bottom < now.sheetEnd) return areAlike(now.cells, cells);
  const present = new Set(now.cells.map(String));
  const filled = cells.filter((cell) => cell !== "");
  const isMostlyThere = 2 * filled.filter((cell) => present.has(String(cell))).length >= filled.length;
  return isMostlyThere || (title !== "" && filled.length < 3);
}
