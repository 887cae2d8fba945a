/** Which lists are filled as they are scanned, and where each is now. Every edit asks, so none of this starts wasm. */
import type { Place } from "../../sheet/list.ts";
import { readNote } from "../../sheet/note.ts";

const PROPERTY = "isbnScannedLists";
/** How far a header is followed when rows are inserted above it. */
const ROWS_BELOW = 100;

export interface Scanned {
  /** Its id. */
  sheet: number;
  /** The number in the notes of its look-up. */
  set: number;
  /** That of its ISBNs, or "". */
  header: string;
  /** Where that header stood. */
  row: number;
  /** From the ISBNs to the first column of the look-up. */
  offset: number;
}

export function scannedLists(): Scanned[] {
  return JSON.parse(PropertiesService.getDocumentProperties().getProperty(PROPERTY) ?? "{}").lists ?? [];
}

export function storeLists(lists: Scanned[]) {
  const properties = PropertiesService.getDocumentProperties();
  if (lists.length === 0) properties.deleteProperty(PROPERTY);
  else properties.setProperty(PROPERTY, JSON.stringify({ format: 1, lists }));
}

/**
 * Its ISBNs are under the same header as before, or else as far from the look-up's notes as before.
 * @returns Null if it is on another sheet, or its notes are gone.
 */
export function placeOf(
  sheet: GoogleAppsScript.Spreadsheet.Sheet,
  { sheet: id, set, header, row, offset }: Scanned,
): Place | null {
  if (sheet.getSheetId() !== id) return null;
  const height = Math.min(sheet.getLastRow(), header ? row + ROWS_BELOW : Infinity);
  const range = sheet.getRange(1, 1, Math.max(1, height), sheet.getMaxColumns());
  const firsts = range.getNotes().map((notes) => notes.findIndex((note) => readNote(note)?.set === set) + 1);
  const top = firsts.findIndex(Boolean);
  if (top < 0) return null;
  const expected = firsts[top] - offset;
  const tops = header ? range.getValues()[top] : [];
  const named = tops.flatMap((text, j) => (String(text) === header ? [j + 1] : []));
  const [column = expected] = named.sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected));
  return column < 1 ? null : { sheet, column, top: header ? top + 1 : 1, bottom: Infinity };
}
