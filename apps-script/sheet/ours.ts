/** Tells the engine what the notes on our columns say. The names in those notes are stored, so they never change. */

import { inAnyLanguage } from "../engine/language.ts";
import type { NoteFields } from "../engine/list.ts";
import { columnsHeaded, type Noted, notedColumns } from "./find.ts";
import type { List, Top } from "./list.ts";
import { isbnHeaderIn, tintsCorrections } from "./note.ts";

/** By the sheet function that gives the like. */
export const CONVERSIONS = {
  ISBN13: { name: "ISBN-13", header: "header.isbn13", command: "menu.convert13" },
  ISBN10: { name: "ISBN-10", header: "header.isbn10", command: "menu.convert10" },
  ISBNHYPHENATE: { name: "ISBN with hyphens", header: "header.hyphenated", command: "menu.hyphenate" },
  ISBNEXTRACT: { name: "Every ISBN", header: "header.every", command: "menu.extract" },
} as const;

/** A look-up's column that says how each row went. */
export const SOURCE = "Source";
/** A look-up's column that holds what `lookup/record.ts` describes. */
export const RECORD = "Looked up for";
/** A look-up's titles and authors say something of their own about a row's book, so they count as the list's. */
const USED_DETAILS = ["Title", "Authors"];

type Table = Pick<Top, "upper" | "opened">;

export const conversionIn = ({ name }: { name: string }) =>
  Object.values(CONVERSIONS).find((conversion) => conversion.name === name);

/** Shows the notes of a list to the engine, and gives the columns that have one. */
export function findOurs(list: Omit<Top, "sheet"> & Pick<List, "notes">) {
  const noted = notedColumns(list, list.notes);
  showNotes(list, noted);
  return noted;
}

export function showNotes(table: Table, noted: Noted[]) {
  const described = noted.filter(({ name }) => !USED_DETAILS.includes(name));
  table.opened.setNotes(described.map((column) => noteOf(table, noted, column)));
}

/** @param noted All of our columns, or at least those of this one's look-up. */
export function noteOf(
  table: Table,
  noted: Noted[],
  column: Noted,
  header = isbnHeaderIn(column.settings),
): NoteFields {
  const record = noted.find(({ name, set }) => name === RECORD && set === column.set);
  return {
    column: column.at - 1,
    kind: kindOf(column),
    isCopy: isRenamedCopy(table, noted, column),
    record: record && record.at - 1,
    named: header ? Uint32Array.from(columnsHeaded(table, column, header), (at) => at - 1) : undefined,
    tintsCorrections: tintsCorrections(column.settings),
  };
}

function kindOf(column: Noted): NoteFields["kind"] {
  if (column.name === SOURCE) return "source";
  if (column.name === CONVERSIONS.ISBNEXTRACT.name) return "every-isbn";
  return conversionIn(column) && "conversion";
}

/** A copied column carries our note. It is the user's own if it has another header, while its original has ours. */
function isRenamedCopy({ upper }: Table, noted: Noted[], column: Noted) {
  const conversion = conversionIn(column);
  if (!conversion) return false;
  const headers: unknown[] = inAnyLanguage(conversion.header);
  const hasOurHeader = ({ row, at }: Noted) => headers.includes(upper.values[row - upper.start]?.[at - 1]);
  const header = isbnHeaderIn(column.settings);
  const isTwin = ({ name, settings }: Noted) => name === column.name && isbnHeaderIn(settings) === header;
  return header !== "" && !hasOurHeader(column) && noted.some((other) => isTwin(other) && hasOurHeader(other));
}
