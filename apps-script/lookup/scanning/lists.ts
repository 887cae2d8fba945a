/** Which lists are filled as they are scanned, and where each is now. Every edit asks, so none of this starts wasm. */
import { readNote } from "../../menu/writing/note.js";

const PROPERTY = "isbnScannedLists";
/** How far a header is followed when rows are inserted above it. */
const ROWS_BELOW = 100;

/**
 * @typedef {object} Scanned
 * @property {number} sheet Its id.
 * @property {number} set The number in the notes of its look-up.
 * @property {string} header That of its ISBNs, or "".
 * @property {number} row Where that header stood.
 * @property {number} offset From the ISBNs to the first column of the look-up.
 */

/** @returns {Scanned[]} */
export function scannedLists() {
  return JSON.parse(PropertiesService.getDocumentProperties().getProperty(PROPERTY) ?? "{}").lists ?? [];
}

/** @param {Scanned[]} lists */
export function storeLists(lists) {
  const properties = PropertiesService.getDocumentProperties();
  if (lists.length === 0) properties.deleteProperty(PROPERTY);
  else properties.setProperty(PROPERTY, JSON.stringify({ format: 1, lists }));
}

/**
 * Its ISBNs are under the same header as before, or else as far from the look-up's notes as before.
 * @param {GoogleAppsScript.Spreadsheet.Sheet} sheet
 * @param {Scanned} scanned
 * @returns {import("../../menu/list.js").Place | null} Null if it is on another sheet, or its notes are gone.
 */
export function placeOf(sheet, { sheet: id, set, header, row, offset }) {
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
