/** Which column of ISBNs a look-up belongs to. Its notes have that column's header. */

import { ColumnReader } from "../engine/column.ts";
import type { Column } from "../sheet/columns.ts";
import { columnsHeaded, type Noted } from "../sheet/find.ts";
import { type Top, topCells } from "../sheet/list.ts";
import { RECORD } from "./fields.ts";
import { recordIn } from "./old-formats.ts";
import { parseRecord } from "./record.ts";

/**
 * Where no single column has the header, only one thing is plain enough: that just one has every recorded book in its row.
 * @param header "" if the list has none, or an older release made the look-up.
 * @returns The columns that it may belong to, and whether it plainly belongs to the one.
 */
export function isbnColumnOf(top: Top, noted: Noted[], ours: Column[], header: string) {
  const all = top.upper.values[0].map((_, j) => j + 1);
  const named = columnsHeaded(top, ours[0], header);
  if (named.length === 1) return { candidates: named, isPlain: true };
  // A record that has lost its note holds ISBNs too.
  const holdsIsbns = (at: number) =>
    top.layout.books[at - 1] > 0 && !noted.some((column) => column.at === at) && !topCells(top, at).some(parseRecord);
  const possible = named.length > 0 ? named : all.filter((at) => at === top.column || holdsIsbns(at));
  const record = ours.find(({ name }) => name === RECORD);
  const recorded = record ? topCells(top, record.at).map((cell) => recordIn(cell)?.isbn) : [];
  const agreements = possible.map((at) => {
    const readings = new ColumnReader(top.reader.wasm).read(topCells(top, at));
    return recorded.flatMap((isbn, i) => (isbn ? readings[i].books.includes(isbn) : []));
  });
  const [whole, partial] = [
    possible.filter((_, i) => agreements[i].every(Boolean)),
    possible.filter((_, i) => agreements[i].some(Boolean)),
  ];
  const candidates = [whole, partial].find((some) => some.length > 0) ?? possible;
  return { candidates, isPlain: candidates.length === 1 && (whole.length === 1 || header === "") };
}
