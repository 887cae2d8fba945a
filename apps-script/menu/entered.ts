/** Gathers the ISBNs that people have entered beside a list: in our own column, or in that of an imported copy. */

import { ColumnReader, type Conversion, type Earlier, type Reading } from "../engine/column.ts";
import { cellsBeside, type List } from "../sheet/list.ts";

/** The columns that the command or the page added to this list, before it was imported. */
function copyOf(list: List): Earlier | undefined {
  const copy = list.layout.results.filter(({ source }) => source === list.column - 1).pop();
  return copy && { results: cellsBeside(list, copy.result + 1), statuses: cellsBeside(list, copy.status + 1) };
}

/**
 * @param ours The cells of our column, if the list has one.
 * @returns `own` is what the ISBN cells give by themselves, and `held` what our cells hold besides that.
 */
export function weighEntered(list: List, conversion: Conversion, ours: unknown[]) {
  const own = list.reader.check(list.cells, conversion);
  const unexpected = ours.map((cell, i) => (cell === own.readings[i].answer ? "" : cell));
  const held = new ColumnReader(list.reader.wasm).read(unexpected, "ISBNEXTRACT");
  const isEntered = enteredTest(list, own.readings, ours, held);
  const copy = copyOf(list);
  if (!copy && !held.some((_, i) => isEntered(i))) return { own, held };
  const earlier: Earlier = {
    results: list.cells.map((_, i) => (isEntered(i) ? ours[i] : (copy?.results[i] ?? ""))),
    statuses: list.cells.map((_, i) => (isEntered(i) ? "" : (copy?.statuses[i] ?? ""))),
  };
  return { own, held, earlier };
}

/** A sort that leaves a result behind also leaves its book's row without it. Such a result was not entered by anyone. */
function enteredTest({ reader, around }: List, own: Reading[], ours: unknown[], held: Reading[]) {
  const lacking = own.filter(({ answer, books }, i) => ours[i] !== answer && held[i]?.books[0] !== books[0]);
  const elsewhere = new Set([...lacking, ...reader.read(around)].flatMap(({ books }) => books));
  const isLeftBehind = (i: number) => held[i].books.some((book) => elsewhere.has(book) && !own[i].books.includes(book));
  return (i: number) => held[i]?.books.length > 0 && !isLeftBehind(i);
}
