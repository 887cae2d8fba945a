/** Finds our columns by their notes. */

import { findHeader } from "../engine/column.ts";
import type { List, Top } from "./list.ts";
import { type Label, readNote } from "./note.ts";

/** `at` is its column. */
export type Noted = Label & { at: number; row: number; note: string };

/** The notes where ours may stand, by their row less `upper.start`. With no header, a sort may move one to any row. */
export function readNotes({ sheet, headerRow, sheetEnd, width, upper }: List): string[][] {
  return sheet.getRange(upper.start, 1, headerRow === null ? sheetEnd : upper.values.length, width).getNotes();
}

/** @returns One at most for a column, from left to right. */
export function notedColumns({ headerRow, column, upper, reader }: Top, notes: string[][]): Noted[] {
  /** The header of another table, further down. */
  const headsAnother = (i: number) =>
    headerRow !== null &&
    upper.start + i > headerRow &&
    findHeader(reader.wasm, [upper.values[i][column - 1]])?.namesIsbn;
  const noted: Noted[] = [];
  notes.forEach((row, i) => {
    row.forEach((note, j) => {
      const label = note && !noted[j] ? readNote(note) : null;
      if (label && !headsAnother(i)) noted[j] = { ...label, at: j + 1, row: upper.start + i, note };
    });
  });
  return noted.filter(Boolean);
}

/**
 * A copied header has the same note as its original. Of each name this keeps the best, or else the nearest.
 * @returns From left to right.
 */
export function oneOfEach<T extends Noted>(columns: T[], near: number, scoreOf: (column: T) => number) {
  return columns.filter((column) => {
    const rivals = columns.filter(({ name }) => name === column.name);
    if (rivals.length === 1) return true;
    const best = Math.max(...rivals.map(scoreOf));
    return (
      column ===
      nearestTo(
        near,
        rivals.filter((rival) => scoreOf(rival) === best),
      )
    );
  });
}

/** Of two that are as near, the one to the right. */
export function nearestTo<T extends { at: number }>(place: number, columns: T[]): T | undefined {
  return columns.slice().sort((a, b) => Math.abs(a.at - place) - Math.abs(b.at - place) || b.at - a.at)[0];
}
