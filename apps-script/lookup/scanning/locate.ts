/** Finds where a scanned list is now. While its header row is as it was, that row is all that is read. */

import { ColumnReader, layOut } from "../../engine/column.ts";
import type { Wasm } from "../../engine/menu-wasm.ts";
import { type Column, withFields } from "../../sheet/columns.ts";
import { type Noted, nearestTo, notedColumns } from "../../sheet/find.ts";
import { headerOf, type Sheet, type Top, type Upper } from "../../sheet/list.ts";
import { readNote } from "../../sheet/note.ts";
import { Owners } from "../../sheet/owners.ts";
import { columnsOfSet, isbnColumnOf } from "../choose.ts";
import { FIELDS, RECORD, SOURCE } from "../fields.ts";
import { parseRecord } from "../record.ts";
import type { Scanned } from "./lists.ts";

/** How far a header is followed when rows are inserted above it, and how many rows below it tell columns apart. */
const ROWS_SEARCHED = 100;

/** Some whole rows at the top of a sheet. */
export interface TopRows extends Upper {
  notes: string[][];
}

export interface Location {
  /** With `row` and `offset` as they are now. */
  scanned: Scanned;
  rows: TopRows;
  /** That of the ISBNs, unless its header has changed, when it takes wasm to tell. */
  column?: number;
}

export function readTopRows(sheet: Sheet, first: number, last: number): TopRows {
  const range = sheet.getRange(`${first}:${last}`);
  return { start: first, notes: range.getNotes(), values: range.getValues() };
}

/** The row among these with the look-up's notes, and their names from left to right. */
function notesOf({ start, notes }: TopRows, set: number) {
  const labels = notes.map((row) => row.map((note) => (note ? readNote(note) : null)));
  const index = labels.findIndex((row) => row.some((label) => label?.set === set));
  if (index < 0) return undefined;
  const names = labels[index].flatMap((label) => (label?.set === set ? [label.name] : []));
  return { row: start + index, first: labels[index].findIndex((label) => label?.set === set) + 1, names };
}

/** @returns Undefined if its notes are no longer at the top of the sheet. */
export function locate(sheet: Sheet, scanned: Scanned): Location | undefined {
  const usual = inRows(readTopRows(sheet, scanned.row, scanned.row), scanned);
  if (usual?.column && !hasCopies(usual)) return usual;
  const end = Math.max(1, Math.min(sheet.getLastRow(), scanned.row + ROWS_SEARCHED));
  return inRows(readTopRows(sheet, 1, end), scanned);
}

/** Its ISBNs are under the same header as before. Of two such columns, it is the nearer to where they were. */
export function inRows(rows: TopRows, scanned: Scanned): Location | undefined {
  const found = notesOf(rows, scanned.set);
  if (!found || isSortedAway(rows, found.row, scanned)) return undefined;
  const headers = rows.values[found.row - rows.start].map((text, j) => ({ at: j + 1, text: String(text) }));
  const named = headers.filter(({ text }) => scanned.header !== "" && text === scanned.header);
  const column = nearestTo(found.first - scanned.offset, named)?.at;
  return {
    rows,
    column,
    scanned: { ...scanned, row: found.row, offset: column ? found.first - column : scanned.offset },
  };
}

/** Rows inserted above a header are a title. Rows that a sort put there have records. */
function isSortedAway({ start, values }: TopRows, row: number, { header }: Scanned) {
  return header !== "" && values.slice(0, row - start).some((cells) => cells.some((cell) => parseRecord(cell)));
}

/** Whether a header of ours, or of the user's, is there twice. It takes the rows below to tell which is which. */
function hasCopies({ rows, scanned }: Location) {
  const headers = rows.values[0].filter((text) => text !== "");
  return [notesOf(rows, scanned.set)?.names ?? [], headers].some((names) => new Set(names).size < names.length);
}

/** The list's ISBN column and the look-up's columns, or undefined if it lacks one that it cannot do without. */
export function columnsAt(sheet: Sheet, wasm: Wasm, { rows, scanned, column: known }: Location) {
  const headerRow = scanned.header === "" ? null : scanned.row;
  const top: Top = {
    sheet,
    column: known ?? 1,
    headerRow,
    upper: rows,
    layout: layOut(wasm, rows.values),
    reader: new ColumnReader(wasm),
  };
  const noted = notedColumns(top, rows.notes);
  const ours = withFields(noted, FIELDS).filter(({ set }) => set === scanned.set);
  if (![SOURCE, RECORD].every((name) => ours.some((column) => column.name === name))) return undefined;
  const column = known ?? isbnColumnAmong(top, noted, ours, ours[0].at - scanned.offset);
  if (!column) return undefined;
  const columns = columnsOfSet({ ...top, column }, noted, scanned.set).found;
  return { column, columns, scanned: { ...scanned, header: headerOf(top, column), offset: ours[0].at - column } };
}

/** The column whose books the record holds. In a list that has none yet, it is where it was. */
function isbnColumnAmong(top: Top, noted: Noted[], ours: Column[], expected: number) {
  const owners = new Owners(top, noted);
  const isFree = expected >= 1 && !noted.some(({ at }) => at === expected);
  const candidates = owners.isbnColumns.length > 0 || !isFree ? owners.isbnColumns : [expected];
  return isbnColumnOf(top, owners, ours, candidates);
}
