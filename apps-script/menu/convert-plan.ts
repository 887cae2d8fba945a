/** Decides what to do with each cell of a conversion's column, given what its row comes to. It touches no sheet. */

import type { Reading } from "../engine/column.ts";
import { isErrorText } from "../engine/language.ts";
import { isFormula, loosely, type Row, type Step } from "../sheet/step.ts";

export type Converted = "written" | "byHand" | "kept";

export interface RowToConvert {
  row: Row;
  reading: Reading;
  /** Of the cell in our column, unless that holds the answer. */
  held: Reading;
}

/** @param mayReplace Whether the user lets another book in this row go. */
export function planConversion(each: RowToConvert, mayReplace: boolean): Step<Converted> {
  const { row, reading, held } = each;
  const others = held.books.filter((book) => !reading.books.includes(book));
  if (others.length > 0 && !mayReplace) return { row, outcome: "unmatched", isRed: true };
  if (reading.group === "corrected" && held.books.length > 0 && others.length === 0) {
    return { row, outcome: "byHand", isRed: false };
  }
  if (isFormula(row.held[0]) || (others.length === 0 && !isOurs(each))) {
    return { row, outcome: reading.answer ? "kept" : "blank", isRed: false };
  }
  return { row, outcome: "written", want: [reading.answer], isRed: reading.group === "attention" };
}

function isOurs({ row, reading: { answer, books }, held }: RowToConvert) {
  const [cell] = row.held;
  const isAnswer = answer !== "" && loosely(cell) === loosely(answer);
  const isPartOfList = held.books.length > 0 && books.length > 1 && /^[\d, ]+$/.test(String(cell));
  return cell === "" || isErrorText(loosely(cell)) || held.status === "placeholder" || isAnswer || isPartOfList;
}
