/** ISBNMATCH and ISBNCOUNT: hands the list to the engine, and turns what it finds into results. */

import { List as BookList } from "build:formulas";
import { inBatches } from "./batch.ts";
import { answer, failing, singleValue } from "./formula.ts";
import { type Wasm, withWasm } from "./formula-wasm.ts";
import { type Key, sheetLanguage } from "./language.ts";

const { isArray } = Array;

export function match(value: unknown, list: unknown, results: unknown, ifMissing: unknown) {
  const rows = rowsOf(list ?? [], "formula.list-shape");
  // Along one row, the places are its cells.
  const places = rows.length === 1 ? rowsOf(rows[0], "formula.list-shape") : rows;
  const wanted = lineBeside(places, results, "formula.results-shape");
  let missing = singleValue(ifMissing, "formula.if-missing-is-range");

  /** The engine gives a place, FALSE for a book that is not there, or text. */
  const toResult = (found: unknown): unknown => {
    if (typeof found === "number") return wanted ? cellOf(wanted[found]) : found + 1;
    if (isArray(found)) return found.map(toResult);
    if (found !== false) return found;
    missing ??= failing(value)("formula.missing");
    return missing;
  };
  return withWasm((wasm) => {
    wasm.bridge.search(bookList(wasm, places));
    return toResult(answer(wasm, value, failing(value)));
  });
}

export function count(value: unknown, list: unknown, quantities: unknown) {
  const rows = rowsOf(list ?? [], "formula.list-shape");
  const copies = lineBeside(rows, quantities, "formula.quantities-shape");
  const width =
    isArray(value) && value.some((row) => widthOf(row) > 1) ? widthOf(rowsOf(value, "formula.list-shape")[0]) : 1;
  return withWasm((wasm) => {
    const books = bookList(wasm, rows);
    inBatches(wasm, copies ?? [], (units) => books.add_quantities(wasm.bridge, units));
    wasm.bridge.count(books, width);
    const answers = answer(wasm, value, failing(value));
    return width > 1 ? (answers as unknown[][]).map((row) => row.slice(-1)) : answers;
  });
}

function bookList(wasm: Wasm, rows: unknown[]) {
  const books = new BookList(rows.length, widthOf(rows[0]));
  inBatches(wasm, rows, (units) => books.add(wasm.bridge, units));
  if (books.is_wrong_column()) throw new Error(sheetLanguage.say("formula.wrong-column"));
  return books;
}

/** Each is a cell, or a row of cells as long as the others. */
function rowsOf(range: unknown, complaint: Key): unknown[] {
  if (!isArray(range)) return [range];
  const width = widthOf(range[0]);
  if (range.length * width === 0 || range.some((row) => widthOf(row) !== width))
    throw new Error(sheetLanguage.say(complaint));
  return range;
}

/** An optional column or row with an entry for each of `places`. Each is a cell, or a row of one cell. */
function lineBeside(places: unknown[], range: unknown, complaint: Key) {
  if ((range ?? "") === "") return null;
  const rows = rowsOf(range, complaint);
  const line = rows.length === 1 ? rowsOf(rows[0], complaint) : rows;
  if (line.length !== places.length || widthOf(line[0]) !== 1) throw new Error(sheetLanguage.say(complaint));
  return line;
}

function widthOf(row: unknown) {
  return isArray(row) ? row.length : 1;
}

function cellOf(entry: unknown) {
  return isArray(entry) ? entry[0] : entry;
}
