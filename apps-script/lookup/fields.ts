/** The columns of a look-up. */
import type { Field } from "../sheet/columns.ts";
import type { Noted } from "../sheet/find.ts";
import type { List } from "../sheet/list.ts";
import type { Label } from "../sheet/note.ts";
import { areAlike, isFormula } from "../sheet/step.ts";

export const SOURCE = "Source";
/** Records which ISBN a row was looked up for. */
export const RECORD = "Looked up for";

/** In the order that releases before 0.3.0 wrote them, with Source after. */
export const DETAILS: Field[] = [
  { name: "Title", header: "lookup.title", advice: "lookup.note" },
  { name: "Authors", header: "lookup.authors", advice: "lookup.note" },
  { name: "Publisher", header: "lookup.publisher", advice: "lookup.note" },
  { name: "Year", header: "lookup.year", advice: "lookup.note", format: "0" },
  { name: "Pages", header: "lookup.pages", advice: "lookup.note", format: "0" },
];

export const NEEDED: Field[] = [
  { name: SOURCE, header: "lookup.source", advice: "lookup.note-needed" },
  { name: RECORD, header: "lookup.record", advice: "lookup.note-needed", mayBeNumber: true },
];

export const MORE: Field[] = [
  { name: "Cover", header: "lookup.cover", advice: "lookup.note", format: "General" },
  { name: "Subjects", header: "lookup.subjects", advice: "lookup.note" },
  { name: "Class", header: "lookup.class", advice: "lookup.note" },
  { name: "Price", header: "lookup.price", advice: "lookup.note", format: "0" },
];

/** @param id Open Library's. */
export const coverOf = (id: number) => ({ formula: `=IMAGE("https://covers.openlibrary.org/b/id/${id}-M.jpg")` });

/** Whether a cell holds a formula that is ours, and not the user's. */
export const isCover = (cell: unknown) => isFormula(cell) && areAlike(cell, coverOf(Number(cell.formula.match(/\d+/))));

/**
 * Columns that a list gains later have a mark, and so has the record of each row that has been asked for them. That
 * tells a book with no cover from one whose turn has not come.
 */
export function readRecord(cell: unknown) {
  const [, recorded = "", mark = ""] = String(cell).match(/^(\d{13})(\+*)$/) ?? [];
  return { recorded, mark };
}

/**
 * The columns to add. One that was deleted stays deleted, unless it is needed.
 * @param found The list's own.
 * @param noted All in the sheet.
 */
export function missingFrom({ upper }: List, found: Noted[], noted: Noted[], wantsMore: boolean): Label[] {
  const set = found[0]?.set ?? 1 + Math.max(0, ...noted.map((column) => column.set));
  const own = ({ name }: { name: string }) => found.find((column) => column.name === name);
  const basic = (found.length === 0 ? [...DETAILS, ...NEEDED] : NEEDED).filter((field) => !own(field));
  const more = wantsMore && !MORE.some(own) ? MORE : [];
  const record = own({ name: RECORD });
  const marks = record ? upper.values.map((row) => readRecord(row[record.at - 1]).mark) : [];
  const mark = found.length === 0 ? "" : `${marks.sort().pop() ?? ""}+`;
  return [...basic.map(({ name }) => ({ name, set, mark: "" })), ...more.map(({ name }) => ({ name, set, mark }))];
}

/** A sentence of ours in every language, since a sheet's locale may have changed. */
export const inAnyLanguage = (key: string) => Object.values(isbnLanguages_()).map((sentences) => sentences[key]);
