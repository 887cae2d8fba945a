/** ISBNBARCODE: lays the engine's widths out as a row for each cell. */
import { answer, failing } from "./formula.js";
import { isErrorText, sheetLanguage } from "./language.js";
import { withWasm } from "./start.js";

const { isArray } = Array;
const ROW_LENGTH = 61;
/** @type {(string | number)[]} */
const BLANK_ROW = Array(ROW_LENGTH).fill("");

/** @param {unknown} value */
export function barcode(value) {
  if (isArray(value) && value.some((row) => isArray(row) && row.length > 1)) {
    throw new Error(sheetLanguage.say("formula.barcode-shape"));
  }
  return withWasm((wasm) => {
    wasm.bridge.choose("ISBNBARCODE", "");
    const answers = /** @type {string | string[][]} */ (answer(wasm, value, failing(value)));
    if (isArray(answers)) return answers.flat().map(toRow);
    return answers && [toRow(answers)];
  });
}

/** @param {string} text A character for each width, or a blank or a failure. */
function toRow(text) {
  const row = BLANK_ROW.slice();
  if (isErrorText(text)) row[0] = text;
  else for (let i = 0; i < text.length; i++) row[i] = text.charCodeAt(i);
  return row;
}
