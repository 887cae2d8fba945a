/** Finds where a scanned list is now. While its header row is as it was, that row is all that is read. */

import { ColumnReader, layOut } from "../../engine/column.ts";
import type { Wasm } from "../../engine/menu-wasm.ts";
import { notedColumns } from "../../sheet/find.ts";
import { headerOf, type Sheet, type Top, type Upper } from "../../sheet/list.ts";
import { readNote } from "../../sheet/note.ts";
import { columnsOf, lookUpOf } from "../choose.ts";
import { NEEDED } from "../fields.ts";
import { isbnColumnOf } from "../isbn-column.ts";
import { parseRecord } from "../record.ts";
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

export type Found = NonNullable<ReturnType<typeof listAt>>;

/** The list's top and the look-up's columns, or undefined if it lacks one that it cannot do without. */
export function listAt(wasm: Wasm, location?: Location) {
  if (!location) return undefined;
  const { sheet, scanned, upper, notes } = location;
  const headerRow = scanned.header === "" ? null : scanned.row;
  const top: Top = {
    sheet,
    column: location.column ?? 0,
    headerRow,
    upper,
    layout: layOut(wasm, upper.values),
    reader: new ColumnReader(wasm),
  };
  const noted = notedColumns(top, notes);
  const { ours, decisions } = lookUpOf(top, noted, scanned.set);
  if (!NEEDED.every(({ name }) => ours.some((column) => column.name === name))) return undefined;
  const { candidates, isPlain } = isbnColumnOf(top, noted, ours, scanned.header);
  if (!isPlain) return undefined;
  top.column = candidates[0];
  return {
    top,
    columns: columnsOf(top, noted, ours, decisions),
    scanned: { ...scanned, header: headerOf(top, top.column) },
  };
}
