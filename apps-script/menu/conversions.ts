/** The kinds of column that the menu keeps beside a column of ISBNs, and which of them belong to a list. */

import type { Conversion } from "../engine/column.ts";
import { type Column, type Field, oneOfEach, withFields } from "../sheet/columns.ts";
import type { Noted } from "../sheet/find.ts";
import type { List } from "../sheet/list.ts";
import { Owners } from "./owners.ts";

/** By the sheet function that gives the like. */
export const CONVERSIONS = {
  ISBN13: { name: "ISBN-13", header: "header.isbn13", command: "menu.convert13" },
  ISBN10: { name: "ISBN-10", header: "header.isbn10", command: "menu.convert10" },
  ISBNHYPHENATE: { name: "ISBN with hyphens", header: "header.hyphenated", command: "menu.hyphenate" },
  ISBNEXTRACT: { name: "Every ISBN", header: "header.every", command: "menu.extract" },
} as const;

export function fieldOf(conversion: Conversion): Field {
  const { name, header } = CONVERSIONS[conversion];
  return { name, header, advice: "write.note" };
}

/** The list's column for a conversion. If its ISBNs are themselves a conversion of ours, that of their original counts too. */
export function columnOf(list: List, noted: Noted[], conversion: Conversion): Column | undefined {
  const columns = withFields(noted, [fieldOf(conversion)]).filter(({ at }) => at !== list.column);
  if (columns.length === 0) return undefined;
  const owners = new Owners(list, noted);
  const own = noted.find(({ at }) => at === list.column);
  const lists = [list.column, own && owners.ownerOf(own, owners.isbnColumns)];
  const belonging = columns.filter((column) => lists.includes(owners.ownerOf(column)));
  return oneOfEach(list, belonging)[0];
}

/** The first of the list's conversions that it has. */
export function anyConversionOf(list: List, noted: Noted[]) {
  const all = (Object.keys(CONVERSIONS) as Conversion[]).map((name) => ({
    name,
    at: columnOf(list, noted, name)?.at ?? 0,
  }));
  return all.find(({ at }) => at > 0);
}
