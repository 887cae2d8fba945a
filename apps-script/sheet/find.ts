/** Finds our columns by their notes. */

import { findHeader } from "../engine/column.ts";
import type { List, Top } from "./list.ts";
import { type Label, readNote } from "./note.ts";

/** `at` is its column. */
export type Noted = Label & { at: number; row: number; note: string };

/** The notes where ours may stand, by their row less `upper.start`. With no header, a sort may move one to any row. */
export function readNotes(list: Pick<List, "sheet" | "headerRow" | "sheetEnd" | "width" | "upper">): string[][] {
  const { sheet, headerRow, sheetEnd, width, upper } = list;
  return sheet.getRange(upper.start, 1, headerRow === null ? sheetEnd : upper.values.length, width).getNotes();
}

/** @returns One at most for a column, from left to right. */
export function notedColumns({ headerRow, column, upper, opened }: Omit<Top, "sheet">, notes: string[][]): Noted[] {
  /** The header of another table, further down. */
  const headsAnother = (i: number) =>
    headerRow !== null &&
    upper.start + i > headerRow &&
    findHeader(opened.wasm, [upper.values[i][column - 1]])?.namesIsbn;
  const noted: Noted[] = [];
  notes.forEach((row, i) => {
    row.forEach((note, j) => {
      const label = note && !noted[j] ? readNote(note) : null;
      if (label && !headsAnother(i)) noted[j] = { ...label, at: j + 1, row: upper.start + i, note };
    });
  });
  return noted.filter(Boolean);
}

/** The columns with this header in the row of one of our notes. */
export const columnsHeaded = ({ upper }: Pick<Top, "upper">, { row }: Noted, header: string) =>
  (upper.values[row - upper.start] ?? []).flatMap((cell, j) => (header !== "" && String(cell) === header ? j + 1 : []));
