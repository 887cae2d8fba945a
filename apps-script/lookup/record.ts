/**
 * What a row's hidden cell remembers: the ISBN that the row was looked up for, how that went, and a fingerprint of each
 * cell that was written. A cell is ours while it has that fingerprint. docs/formats.md describes the text.
 */

import { isFormula } from "../sheet/step.ts";
import { FIELDS, SOURCE } from "./fields.ts";

const FORMAT = /^'?(\d{13}|none) (found|missed|missed-no-key|other-title|unreadable|pending) (\d+)((?: [a-z]{7})*)$/;
const LETTERS = new Map(FIELDS.map(({ name, letter }) => [name, letter]));

/** "pending" is a row whose writing may have been cut short. */
export type Status = "found" | "missed" | "missed-no-key" | "other-title" | "unreadable" | "pending";

export interface RowRecord {
  /** "" where no book was looked up. */
  isbn: string;
  status: Status;
  /** The latest round of columns that it was asked for. */
  round: number;
  prints: string[];
}

export function parseRecord(cell: unknown): RowRecord | undefined {
  const [text, isbn, status, round, prints] = String(cell).match(FORMAT) ?? [];
  if (!text) return undefined;
  return {
    isbn: isbn === "none" ? "" : isbn,
    // An apostrophe that Sheets kept was about to be taken out, and may be in other cells too.
    status: text.startsWith("'") ? "pending" : (status as Status),
    round: Number(round),
    prints: prints.split(" ").slice(1),
  };
}

export const recordText = ({ isbn, status, round, prints }: RowRecord) =>
  [isbn || "none", status, round, ...prints].join(" ");

/** A letter for the column, and six for the value. It has no digits, so that nothing in it reads as an ISBN. */
export function fingerprint(name: string, cell: unknown) {
  const hash = hashOf(isFormula(cell) ? cell.formula : String(cell).replace(/^'+/, ""));
  const letters = [0, 1, 2, 3, 4, 5].map((place) => 97 + (Math.floor(hash / 26 ** place) % 26));
  return LETTERS.get(name) + String.fromCharCode(...letters);
}

/** Stands in for the fingerprint of a value that its column did not take. */
export const refusalMark = (name: string) => `${LETTERS.get(name)}refuse`;

/** Whether the row was looked up for this book, and written to its end. */
export const isRecordOf = (record: RowRecord, isbn: string) => record.isbn === isbn && record.status !== "pending";

/** Whether it says that any of a book's details were written. */
export const hasDetails = ({ prints }: RowRecord) => prints.some((print) => print[0] !== LETTERS.get(SOURCE));

/** FNV-1a. */
export function hashOf(text: string) {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193);
  return hash >>> 0;
}
