/** The columns of a look-up. A service gives a book's details under these names. */

import type { Key } from "../engine/language.ts";
import type { Field } from "../sheet/columns.ts";
import { RECORD, SOURCE } from "../sheet/ours.ts";

export { RECORD, SOURCE };

export interface Detail extends Field {
  /** Opens its fingerprint in a record. That is stored, so it never changes. */
  letter: string;
}

const detail = (name: string, letter: string, header: Key, format?: string): Detail => ({
  name,
  letter,
  header,
  format,
  advice: "lookup.note",
});

export const BASIC = [
  detail("Title", "t", "lookup.title"),
  detail("Authors", "a", "lookup.authors"),
  detail("Publisher", "p", "lookup.publisher"),
  detail("Year", "y", "lookup.year", "0"),
  detail("Pages", "n", "lookup.pages", "0"),
];

/** The record comes first, so that sorting the columns in sight takes it along. */
export const NEEDED: Detail[] = [
  { name: RECORD, letter: "", header: "lookup.record", advice: "lookup.note-needed", isHidden: true },
  { name: SOURCE, letter: "s", header: "lookup.source", advice: "lookup.note-needed" },
];

export const MORE = [
  detail("Cover", "c", "lookup.cover", "General"),
  detail("Subjects", "j", "lookup.subjects"),
  detail("Class", "k", "lookup.class"),
  detail("Price", "w", "lookup.price", "0"),
];

/** Our Class column takes either. A column of the user's takes only the one that it names. */
const CLASS_SCHEMES = [detail("Dewey", "d", "lookup.class"), detail("KDC", "q", "lookup.class")];

export const FIELDS = [...BASIC, ...NEEDED, ...MORE, ...CLASS_SCHEMES];

export const isDetail = ({ name }: { name: string }) => name !== SOURCE && name !== RECORD;
