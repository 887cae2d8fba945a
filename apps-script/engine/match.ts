/** ISBNMATCH: hands the list to the engine, and turns the places that it finds into results. */
import { List } from "build:wasm";
import { inBatches } from "./batch.js";
import { answer, fail, failing, singleValue } from "./formula.js";
import { sheetLanguage } from "./language.js";
import { withWasm } from "./start.js";

const { isArray } = Array;

/**
 * @param {unknown} value
 * @param {unknown} list
 * @param {unknown} results
 * @param {unknown} ifMissing
 */
export function match(value, list, results, ifMissing) {
  const books = lineOf(list ?? [], "formula.list-shape");
  const wanted = (results ?? "") === "" ? null : lineOf(results, "formula.results-shape");
  if (wanted && wanted.length !== books.length) throw new Error(sheetLanguage.say("formula.results-shape"));
  let missing = singleValue(ifMissing, "formula.if-missing-is-range");

  /** @type {(found: any) => unknown} `Bridge::search` says what is found. A failure's text is longer than a place. */
  const toResult = (found) => {
    if (found === false) {
      missing ??= fail(value, sheetLanguage.say("formula.missing"));
      return missing;
    }
    if (isArray(found)) {
      for (let i = 0; i < found.length; i++) found[i] = toResult(found[i]);
      return found;
    }
    if (found.length !== 2) return found;
    const place = found.charCodeAt(0) * 0x10000 + found.charCodeAt(1);
    return wanted ? cellOf(wanted[place]) : place + 1;
  };
  return withWasm((wasm) => {
    const index = new List(books.length);
    inBatches(wasm, books, (units) => index.add(wasm.bridge, units));
    wasm.bridge.search(index);
    return toResult(answer(wasm, value, failing(value)));
  });
}

/**
 * The entries of one column or one row. Each is a cell, or a row of one cell.
 * @param {unknown} range
 * @param {import("./language.js").Key} complaint
 * @returns {unknown[]}
 */
function lineOf(range, complaint) {
  if (!isArray(range)) return [range];
  const line = range.length === 1 && isArray(range[0]) ? range[0] : range;
  if (line.length === 0 || line.some((entry) => isArray(entry) && entry.length !== 1)) {
    throw new Error(sheetLanguage.say(complaint));
  }
  return line;
}

/** @param {unknown} entry */
function cellOf(entry) {
  return isArray(entry) ? entry[0] : entry;
}
