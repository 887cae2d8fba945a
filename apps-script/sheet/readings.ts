/** Has the engine check a list, and reads the other columns that the engine asks for. */

import type { Conversion, Reading } from "../engine/column.ts";
import type { Cells, CheckOptions } from "../engine/list.ts";
import type { Column } from "./columns.ts";
import { isbnCells, type List, readCells, stretches, withTop } from "./list.ts";
import { aboutRows } from "./message.ts";
import { isFormula, type Row } from "./step.ts";
import { readTints, showTints } from "./tints.ts";
import { lines } from "./wording.ts";

export interface Wishes {
  conversion?: Conversion;
  suggests?: boolean;
  /** The conversion's column, with its cells as they have just been read. */
  filling?: { column: Column; rows: Row[] };
  /** A look-up's Source, of which each reading says what it holds. */
  source?: Column;
  /** The columns that have been inserted since the list was read. */
  inserted?: Column[];
}

/** What each row comes to by its own cell, whatever a person has decided. */
export function ownReadings(list: List) {
  return list.opened.check(isbnCells(list), optionsFor(list, {})).readings;
}

/** @returns What checks the list. It can be called again once the engine has been given more corrections. */
export function prepareCheck(list: List, wishes: Wishes = {}) {
  const [cells, options] = [cellsToCheck(list, wishes), optionsFor(list, wishes)];
  return () => list.opened.check(cells, options);
}

export function audit(list: List, conversion: Conversion) {
  const wishes = { conversion, suggests: true };
  return list.opened.audit(cellsToCheck(list, wishes), optionsFor(list, wishes));
}

function optionsFor({ firstRow, cells }: List, wishes: Wishes) {
  const { conversion = "ISBN13", suggests = false, filling, source, inserted = [] } = wishes;
  const column = filling?.column ?? source;
  const pushedBy = inserted.filter(({ at }) => column && at < column.at).length;
  const target = column && !column.isNew ? column.at - 1 - pushedBy : undefined;
  return { firstRow: firstRow - 1, rows: cells.length, conversion, suggests, target } satisfies CheckOptions;
}

function cellsToCheck(list: List, wishes: Wishes): Cells {
  const { opened, firstRow } = list;
  const { filling, suggests, inserted = [] } = wishes;
  const cells = isbnCells(list);
  if (filling && !filling.column.isNew) {
    const { column, rows } = filling;
    const values = rows.map(({ held: [cell] }) => (isFormula(cell) ? cell.shown : cell));
    cells.columns.set(column.at - 1, withTop(list, column.at - 1, values));
    const tints = rows.map(({ tint }) => tint);
    showTints(opened, column.at, firstRow, tints);
  }
  const isUnread = (index: number) => !cells.columns.has(index);
  const needs = opened.needs();
  const hasRowToRepair = () => opened.count(isbnCells(list), optionsFor(list, {})).attention > 0;
  const witnesses = suggests && needs.witnesses.length > 0 && hasRowToRepair() ? needs.witnesses : [];
  for (const index of new Set([...needs.decisions, ...witnesses].filter(isUnread))) {
    const at = placeNow(index, inserted);
    cells.columns.set(index, withTop(list, index, cellsBeside(list, index, at)));
    if (needs.tinted.includes(index)) showTints(opened, index + 1, firstRow, tintsBeside(list, at));
  }
  return cells;
}

/** Where a column of the list's layout stands now, counted from 1. Columns are inserted side by side. */
const placeNow = (index: number, inserted: Column[]) =>
  index + 1 + (inserted.length > 0 && index + 1 >= inserted[0].at ? inserted.length : 0);

/**
 * Another column's cells, in the rows of the list that have been read.
 * @param index From 0, as in the list's layout.
 * @param column Where it stands now, counted from 1.
 */
function cellsBeside({ sheet, firstRow, cells, upper }: List, index: number, column = index + 1) {
  const known = upper.values
    .slice(firstRow - upper.start)
    .slice(0, cells.length)
    .map((row) => row[index]);
  const rest = [...stretches(firstRow + known.length, firstRow + cells.length - 1)];
  return known.concat(...rest.map(([first, last]) => readCells({ sheet, column }, first, last)));
}

export function tintsBeside({ sheet, firstRow, cells }: List, column: number) {
  const all = [...stretches(firstRow, firstRow + cells.length - 1)];
  return all.flatMap(([first, last]) => readTints(sheet.getRange(first, column, last - first + 1, 1)));
}

/** Row by row, or none if the list has no such column. */
export function titlesOf(list: List) {
  const { title } = list.opened.layout;
  return title === undefined ? [] : cellsBeside(list, title);
}

type UnsettledRow = { row: number; why: Reading["unsettled"] };

/** The rows in which something that one of our columns holds was not used. */
export const unsettledIn = (readings: Reading[], firstRow: number): UnsettledRow[] =>
  readings.flatMap(({ unsettled }, i) => (unsettled ? { row: firstRow + i, why: unsettled } : []));

/** Names those rows, and says why. */
export function aboutUnsettled(all: UnsettledRow[]) {
  const rowsThatAre = (wanted: UnsettledRow["why"]) => all.flatMap(({ row, why }) => (why === wanted ? row : []));
  return lines(
    aboutRows("unsettled.disputed", rowsThatAre("disputed")),
    aboutRows("unsettled.unproven", rowsThatAre("unproven")),
    aboutRows("unsettled.overruled", rowsThatAre("overruled")),
  );
}
