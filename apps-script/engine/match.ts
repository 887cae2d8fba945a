/** ISBNMATCH: hands the list to the engine, and turns the places that it finds into results. */

import { List as BookList } from "build:wasm";
import { inBatches } from "./batch.ts";
import { answer, failing, singleValue } from "./formula.ts";
import { type Key, sheetLanguage } from "./language.ts";
import { withWasm } from "./start.ts";

const { isArray } = Array;

export function match(value: unknown, list: unknown, results: unknown, ifMissing: unknown) {
  const books = lineOf(list ?? [], "formula.list-shape");
  const wanted = (results ?? "") === "" ? null : lineOf(results, "formula.results-shape");
  if (wanted && wanted.length !== books.length) throw new Error(sheetLanguage.say("formula.results-shape"));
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
    const index = new BookList(books.length);
    inBatches(wasm, books, (units) => index.add(wasm.bridge, units));
    wasm.bridge.search(index);
    return toResult(answer(wasm, value, failing(value)));
  });
}

/** The entries of one column or one row. Each is a cell, or a row of one cell. */
function lineOf(range: unknown, complaint: Key): unknown[] {
  if (!isArray(range)) return [range];
  const line = range.length === 1 && isArray(range[0]) ? range[0] : range;
  if (line.length === 0 || line.some((entry) => isArray(entry) && entry.length !== 1)) {
    throw new Error(sheetLanguage.say(complaint));
  }
  return line;
}

function cellOf(entry: unknown) {
  return isArray(entry) ? entry[0] : entry;
}
