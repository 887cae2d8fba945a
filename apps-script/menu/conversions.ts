/** Which of the menu's columns belong to a list. The engine must have been shown their notes. */

import type { Conversion } from "../engine/column.ts";
import { type Column, type Field, oneOfEach, withFields } from "../sheet/columns.ts";
import { type Noted, notedColumns } from "../sheet/find.ts";
import type { List } from "../sheet/list.ts";
import { CONVERSIONS, noteOf } from "../sheet/ours.ts";

export function fieldOf(conversion: Conversion): Field {
  const { name, header } = CONVERSIONS[conversion];
  return { name, header, advice: "write.note" };
}

/** The list's column for a conversion. If its ISBNs are themselves a conversion of ours, that of their original counts too. */
export function columnOf(list: List, noted: Noted[], conversion: Conversion): Column | undefined {
  const originOf = (at: number) => list.opened.originOf(at - 1);
  const belongs = ({ at }: Column) => at !== list.column && originOf(at) === originOf(list.column);
  return oneOfEach(list, withFields(noted, [fieldOf(conversion)]).filter(belongs))[0];
}

/**
 * The ISBN column that the note on the selected column names, if that is one of the menu's. A conversion is made from that,
 * since our own columns may be out of date, or have no result for a good book.
 */
export function namedOriginOf(list: List, conversion: Conversion): number | undefined {
  const noted = notedColumns(list, list.notes);
  const selected = noted.find(({ at }) => at === list.column);
  if (!selected || selected.name === CONVERSIONS[conversion].name) return undefined;
  const { isCopy, named = [] } = noteOf(list, noted, selected);
  return !isCopy && named.length === 1 && named[0] !== list.index ? named[0] + 1 : undefined;
}

/** The first of the conversions that the list has, unless it has one in a preferred column. */
export function conversionOf(list: List, noted: Noted[], isPreferred = (_at: number) => false): Conversion {
  const all = (Object.keys(CONVERSIONS) as Conversion[]).flatMap((name) => {
    const column = columnOf(list, noted, name);
    return column ? [{ name, at: column.at }] : [];
  });
  return (all.find(({ at }) => isPreferred(at)) ?? all[0])?.name ?? "ISBN13";
}
