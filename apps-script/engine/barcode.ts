/** ISBNBARCODE: gives a row of widths for each cell, and fills out the rows that have none. */

import { answer, failing } from "./formula.ts";
import { withWasm } from "./formula-wasm.ts";
import { sheetLanguage } from "./language.ts";

const { isArray } = Array;
const BLANK_ROW: unknown[] = Array(61).fill("");

export function barcode(value: unknown) {
  if (isArray(value) && value.some((row) => isArray(row) && row.length > 1)) {
    throw new Error(sheetLanguage.say("formula.barcode-shape"));
  }
  return withWasm((wasm) => {
    wasm.bridge.choose("ISBNBARCODE", "");
    const answers = answer(wasm, isArray(value) ? value.flat() : value, failing(value));
    if (isArray(value)) return (answers as unknown[]).map((row) => (isArray(row) ? row : [row, ...BLANK_ROW.slice(1)]));
    return answers && [answers];
  });
}
