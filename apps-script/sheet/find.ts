/** Finds our columns by their notes, and tells from their content and place which ISBN column they belong to. */

import { ColumnReader, findHeader, layOut } from "../engine/column.ts";
import type { List } from "./list.ts";
import { type Label, readNote } from "./note.ts";

/** `at` is its column. */
export type Noted = Label & { at: number; row: number; note: string };

/** The notes where ours may stand, by their row less `upper.start`. With no header, a sort may move one to any row. */
export function readNotes({ sheet, headerRow, sheetEnd, width, upper }: List): string[][] {
  return sheet.getRange(upper.start, 1, headerRow === null ? sheetEnd : upper.values.length, width).getNotes();
}

/** @returns One at most for a column, from left to right. */
export function notedColumns({ headerRow, column, upper, reader }: List, notes: string[][]): Noted[] {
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
 * Those of `wanted` that belong to the list. If its ISBNs are a conversion of ours, those of their original do too.
 * @param noted All of ours.
 * @param record The name of the column that shows which books a set is for.
 */
export function belongingTo(list: List, noted: Noted[], wanted: Noted[], record: string) {
  if (wanted.length === 0) return [];
  const { wasm } = list.reader;
  const { values, start } = list.upper;
  const headerIndex = (list.headerRow ?? 0) - start;
  const columns = values[0].map((_, j) => values.slice(Math.max(0, headerIndex)).map((row) => row[j]));
  const { books } = layOut(wasm, columns);
  const theirs = columns.flatMap(([top], j) => {
    const holdsIsbns = books[j] > 0 || findHeader(wasm, [top])?.namesIsbn;
    return holdsIsbns && !noted.some(({ at }) => at === j + 1) ? [j + 1] : [];
  });
  const reader = new ColumnReader(wasm);
  const read: string[][][] = [];
  const booksIn = (at: number) => {
    read[at] ??= reader.read(columns[at - 1]).map((reading) => reading.books);
    return read[at];
  };

  const isOurs = noted.some(({ at }) => at === list.column);
  const lists = [list.column, isOurs && ownerOf(list.column, booksIn(list.column), theirs, booksIn)];
  const candidates = [...new Set([list.column, ...theirs])];
  const belonging = wanted.filter((column) => {
    const [sample] = nearest(
      wanted.filter(({ name, set }) => name === record && set === column.set),
      column.at,
    );
    return lists.includes(ownerOf((sample ?? column).at, sample ? booksIn(sample.at) : [], candidates, booksIn));
  });
  // A column that was copied has the same note as its original.
  const sorted = nearest(belonging, list.column);
  const ofNearestSet = sorted.filter(({ set }) => set === sorted[0].set);
  return belonging.filter((column) => column === ofNearestSet.find(({ name }) => name === column.name));
}

/**
 * Of the columns whose books agree with it about as well as any, the nearest to its left, or else to its right.
 * @param own Its books, row by row.
 */
function ownerOf(at: number, own: string[][], candidates: number[], booksIn: (at: number) => string[][]) {
  // A book counts once if the other column has it, since a sort may have parted them, and twice in the same row.
  const scores = candidates.map((candidate) => {
    const other = booksIn(candidate);
    const all = new Set(other.flat());
    return own.reduce((sum, [book], i) => sum + Number(all.has(book)) + Number(other[i].includes(book)), 0);
  });
  const best = Math.max(0, ...scores);
  const enough = best && Math.max(1, Math.min(0.75 * best, best - 2));
  const likely = candidates.filter((_, i) => scores[i] >= enough).sort((a, b) => a - b);
  return likely.filter((candidate) => candidate < at).pop() ?? likely[0];
}

function nearest(columns: Noted[], to: number) {
  return columns.slice().sort((a, b) => Math.abs(a.at - to) - Math.abs(b.at - to) || b.at - a.at);
}
