/** Finds where a scanned list is now. While its header row is as it was, that row is all that is read. */

import { Sampler } from "../../engine/list.ts";
import type { Wasm } from "../../engine/menu-wasm.ts";
import { notedColumns } from "../../sheet/find.ts";
import { headerOf, type Sheet, type Top, type Upper } from "../../sheet/list.ts";
import { readNote } from "../../sheet/note.ts";
import { conversionIn, SOURCE, showNotes } from "../../sheet/ours.ts";
import { columnsOf, isbnColumnsOf, lookUpOf } from "../choose.ts";
import { NEEDED } from "../fields.ts";
import { parseRecord } from "../record.ts";
import { parseDecisions } from "../users-columns.ts";
import type { Scanned } from "./lists.ts";

/** How far a header is followed when rows are inserted above it, and how many rows below it are looked at. */
const ROWS_SEARCHED = 100;

export interface Location {
  sheet: Sheet;
  /** With `row` as it is now. */
  scanned: Scanned;
  upper: Upper;
  notes: string[][];
  /** That of the ISBNs, unless no single column has its header, when it takes wasm to tell. */
  column?: number;
}

/** @returns Undefined if its notes are no longer at the top of the sheet. */
export function locate(sheet: Sheet, scanned: Scanned): Location | undefined {
  const usual = inRows(sheet, scanned, scanned.row, scanned.row);
  if (usual?.column) return usual;
  return inRows(sheet, scanned, 1, Math.max(1, Math.min(sheet.getLastRow(), scanned.row + ROWS_SEARCHED)));
}

export function inRows(sheet: Sheet, scanned: Scanned, start: number, end: number): Location | undefined {
  const range = sheet.getRange(`${start}:${end}`);
  const [notes, values] = [range.getNotes(), range.getValues()];
  const index = notes.findIndex((row) => row.some((note) => note && readNote(note)?.set === scanned.set));
  // Rows inserted above a header are a title. Rows that a sort put there have records.
  if (index < 0 || (scanned.header !== "" && values.slice(0, index).flat().some(parseRecord))) return undefined;
  const named = values[index].flatMap((text, j) => (text !== "" && String(text) === scanned.header ? j + 1 : []));
  const column = named.length === 1 ? named[0] : undefined;
  return { sheet, scanned: { ...scanned, row: start + index }, upper: { start, values }, notes, column };
}

/** The columns besides the ISBNs in which typing can change a row: those that settle it, and the titles. */
export function watchedColumns({ notes, upper, scanned }: Location) {
  const row = scanned.row - upper.start;
  const labels = notes[row].map((note) => readNote(note));
  const settings = labels.find((label) => label?.set === scanned.set && label.settings)?.settings;
  const ownTitle = parseDecisions(settings).find(({ name }) => name === "Title")?.header;
  const nameAt = (index: number) => (labels[index]?.set === scanned.set ? labels[index]?.name : undefined);
  const where = (test: (index: number) => unknown) => [...labels.keys()].filter(test).map((index) => index + 1);
  return {
    source: where((index) => nameAt(index) === SOURCE),
    conversions: where((index) => labels[index] && conversionIn(labels[index])),
    titles: where((index) => nameAt(index) === "Title" || String(upper.values[row][index]) === ownTitle),
  };
}

export type Found = NonNullable<ReturnType<typeof listAt>>;

/** The list's top and the look-up's columns, or undefined if it lacks one that it cannot do without. */
export function listAt(wasm: Wasm, location?: Location) {
  if (!location) return undefined;
  const { sheet, scanned, upper, notes } = location;
  const headerRow = scanned.header === "" ? null : scanned.row;
  const topWith = (column?: number): Top => {
    const sampler = new Sampler(wasm);
    sampler.add(upper.start - 1, upper.values);
    const choices = {
      column: column && column - 1,
      isHeaderKnown: true,
      headerRow: headerRow ? headerRow - 1 : undefined,
    };
    return { sheet, column: column ?? 0, headerRow, upper, opened: sampler.open(choices) };
  };
  const found = topWith(location.column);
  const noted = notedColumns(found, notes);
  const { ours, decisions } = lookUpOf(found, noted, scanned.set);
  if (!NEEDED.every(({ name }) => ours.some((column) => column.name === name))) return undefined;
  const { certain } = isbnColumnsOf(found, noted, ours, scanned.header);
  if (!certain) return undefined;
  const top = certain === found.column ? found : topWith(certain);
  showNotes(top, noted);
  return {
    top,
    noted,
    columns: columnsOf(top, noted, ours, decisions),
    scanned: { ...scanned, header: headerOf(top, top.column) },
  };
}
