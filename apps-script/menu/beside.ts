/** Gathers what stands beside a list's ISBNs and bears on them: ISBNs that people have entered, and its other ISBN columns. */

import { type Beside, ColumnReader, type Conversion, type Reading } from "../engine/column.ts";
import { type Noted, notedColumns, readNotes } from "../sheet/find.ts";
import { type List, readCells, stretches } from "../sheet/list.ts";
import { anyConversionOf } from "./conversions.ts";

/**
 * @param ours The cells of our column, if the list has one.
 * @returns `held` is what those hold, where that is not just the answer.
 */
export function readBeside(list: List, noted: Noted[], conversion: Conversion, ours: unknown[]) {
  const own = list.reader.read(list.cells, conversion);
  const unexpected = ours.map((cell, i) => (cell === own[i].answer ? "" : cell));
  const held = new ColumnReader(list.reader.wasm).read(unexpected, "ISBNEXTRACT");
  const isEntered = enteredTest(list, own, ours, held);
  const copy = copyOf(list);
  const beside: Required<Beside> = {
    results: own.map((_, i) => (isEntered(i) ? ours[i] : (copy.results[i] ?? ""))),
    statuses: own.map((_, i) => (isEntered(i) ? "" : (copy.statuses[i] ?? ""))),
    others: own.some(({ group }) => group === "attention") ? otherIsbns(list, noted) : [],
  };
  return { held, beside };
}

/** The same for a command that does not itself know which conversion the list has. */
export function readAllBeside(list: List) {
  const noted = notedColumns(list, readNotes(list));
  const converted = anyConversionOf(list, noted);
  const conversion = converted?.name ?? "ISBN13";
  return { conversion, ...readBeside(list, noted, conversion, converted ? cellsBeside(list, converted.at - 1) : []) };
}

/** A sort that leaves a result behind also leaves its book's row without it. Such a result was not entered by anyone. */
function enteredTest({ reader, around }: List, own: Reading[], ours: unknown[], held: Reading[]) {
  const lacking = own.filter(({ answer, books }, i) => ours[i] !== answer && held[i]?.books[0] !== books[0]);
  const elsewhere = new Set([...lacking, ...reader.read(around)].flatMap(({ books }) => books));
  const isLeftBehind = (i: number) => held[i].books.some((book) => elsewhere.has(book) && !own[i].books.includes(book));
  return (i: number) => held[i]?.books.length > 0 && !isLeftBehind(i);
}

/** The columns that the command or the page added to this list, before it was imported. */
function copyOf(list: List) {
  const copy = list.layout.results.filter(({ source }) => source === list.column - 1).pop();
  const [results = [], statuses = []] = copy ? [copy.result, copy.status].map((index) => cellsBeside(list, index)) : [];
  return { results, statuses };
}

function otherIsbns(list: List, noted: Noted[]) {
  const isOther = (index: number) => index !== list.column - 1 && !noted.some(({ at }) => at === index + 1);
  return list.layout.isbnColumns.filter(isOther).map((index) => cellsBeside(list, index));
}

/**
 * Another column's cells, in the rows of the list that have been read.
 * @param index As in its layout: from 0, and before any column was inserted after its ISBNs.
 */
export function cellsBeside(list: List, index: number) {
  const { sheet, firstRow, cells, upper } = list;
  const column = index + 1 + (index < list.column ? 0 : list.width - upper.values[0].length);
  const known = upper.values
    .slice(firstRow - upper.start)
    .slice(0, cells.length)
    .map((row) => row[index]);
  const rest = [...stretches(firstRow + known.length, firstRow + cells.length - 1)];
  return known.concat(...rest.map(([first, last]) => readCells({ sheet, column }, first, last)));
}

/** Row by row, or none if the list has no such column. */
export const titlesOf = (list: List) => (list.layout.title === undefined ? [] : cellsBeside(list, list.layout.title));
