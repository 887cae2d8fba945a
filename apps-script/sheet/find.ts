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
export function notedColumns(
  { headerRow, column, upper, reader }: Omit<Top, "sheet" | "layout">,
  notes: string[][],
): Noted[] {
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
export function oneOfEach<T extends { name: string; at: number }>(
  columns: T[],
  near: number,
  scoreOf: (column: T) => number = () => 0,
) {
  const names = [...new Set(columns.map(({ name }) => name))];
  const namesakes = names.map((name) => columns.filter((column) => column.name === name));
  const kept = namesakes.map((rivals) => bestOf(rivals, near, scoreOf));
  return columns.filter((column) => kept.includes(column));
}

/** The nearest of those with the highest score. One with no rival is not scored. */
export function bestOf<T extends { at: number }>(
  rivals: T[],
  near: number,
  scoreOf: (rival: T) => number,
): T | undefined {
  if (rivals.length < 2) return rivals[0];
  const scores = rivals.map(scoreOf);
  const best = Math.max(...scores);
  const leaders = rivals.filter((_, i) => scores[i] === best);
  return nearestTo(near, leaders);
}

/** Of two that are as near, the one to the right. */
export function nearestTo<T extends { at: number }>(place: number, columns: T[]): T | undefined {
  return columns.slice().sort((a, b) => Math.abs(a.at - place) - Math.abs(b.at - place) || b.at - a.at)[0];
}
