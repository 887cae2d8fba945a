/** Decides what each row of a conversion should hold. It touches no sheet. */

import type { Reading } from "../engine/column.ts";
import { isErrorText } from "../engine/language.ts";
import { isFormula, loosely, type Row, type Step } from "../sheet/step.ts";

export type Converted = "converted" | "restored" | "noForm" | "unreadable" | "doubtful" | "several" | "byHand" | "kept";

export interface RowToConvert {
  row: Row;
  /** Of its ISBN. */
  reading: Reading;
  /** Of the cell in our column, unless that holds the answer. */
  held: Reading;
}

/** A sort that leaves a result behind also leaves its book's row without it. These are the books of such rows. */
export function booksLackingResult(rows: RowToConvert[]) {
  const lacking = rows.filter(
    ({ row, reading, held }) => row.held[0] !== reading.answer && held.books[0] !== reading.books[0],
  );
  return lacking.flatMap(({ reading }) => reading.books);
}

/**
 * @param elsewhere The books whose results a sort may have left in other rows.
 * @param mayReplace Whether the user lets another book in this row go.
 */
export function planConversion(each: RowToConvert, elsewhere: Set<string>, mayReplace: boolean): Step<Converted> {
  const { row, reading, held } = each;
  const others = held.books.filter((book) => !reading.books.includes(book));
  const givesNoBook = reading.needsAttention || reading.books.length === 0;
  if (givesNoBook && held.books.length > 0 && !others.some((book) => elsewhere.has(book))) {
    return { row, outcome: "byHand", isRed: false };
  }
  if (others.length > 0 && !mayReplace) return { row, outcome: "unmatched", isRed: true };
  if (isFormula(row.held[0]) || (others.length === 0 && !isOurs(each))) {
    return { row, outcome: reading.answer ? "kept" : "blank", isRed: false };
  }
  return { row, outcome: outcomeOf(reading), want: [reading.answer], isRed: reading.needsAttention };
}

function isOurs({ row, reading: { answer, books }, held }: RowToConvert) {
  const [cell] = row.held;
  const isAnswer = answer !== "" && loosely(cell) === loosely(answer);
  const isPartOfList = held.books.length > 0 && books.length > 1 && /^[\d, ]+$/.test(String(cell));
  return cell === "" || isErrorText(loosely(cell)) || held.status === "placeholder" || isAnswer || isPartOfList;
}

function outcomeOf({ answer, status, books, needsAttention }: Reading): Converted | "blank" {
  if (status === "" || status === "doubtful") return status || "blank";
  if (needsAttention) return books.length > 0 ? "several" : "unreadable";
  if (isErrorText(answer)) return "noForm";
  return status === "zeros-restored" ? "restored" : "converted";
}
