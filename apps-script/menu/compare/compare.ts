/** Compares the list that the cursor is in with another sheet's, and writes the answer on a new sheet. */

import type { Compared, ComparedSide } from "build:menu";
import { columnsUsed, tallyLines } from "../../../src/languages/comparison.js";
import { type Key, type Language, sheetLanguage } from "../../engine/language.ts";
import type { Match } from "../../engine/list.ts";
import { letterOf } from "../../sheet/addresses.ts";
import { Refusal } from "../../sheet/errors.ts";
import type { Run } from "../../sheet/run.ts";
import { shorten } from "../../sheet/text.ts";
import { lines, listed, paragraphs, say, sheetText, userLanguage } from "../../sheet/wording.ts";
import { withNewSheet } from "../new-sheet.ts";
import { otherSheet } from "./choose.ts";
import { type Content, writeTable } from "./sheet.ts";
import { cellsToCompare, noIsbnColumn, type ReadSide, readSide, requireSide, type Side } from "./side.ts";

type InWords = Parameters<typeof columnsUsed>[2];

export function compareSheets(run: Run) {
  const cell = SpreadsheetApp.getCurrentCell();
  if (!cell) throw new Refusal(say("selection.none"));
  const place = { sheet: cell.getSheet(), cursor: cell.getColumn() - 1 };
  const other = otherSheet(run, requireSide(run, place.sheet, place.cursor));
  if (!other) return say("run.nothing-changed");

  // Either list may have changed while the question waited, so nothing that was read before it is used.
  const [here, there] = [readSide(run, place.sheet, place.cursor), readSide(run, other)];
  const compared = here.opened.compare(cellsToCompare(here), there.opened, cellsToCompare(there));
  if (typeof compared === "string") throw noIsbnColumn(compared === "here-has-no-isbns" ? here.sheet : there.sheet);
  const { matches } = compared;

  const summary = (language: Language) => {
    const inWords: InWords = (key, values) => language.say(key as Key, values);
    return [
      describe(here, compared.here, "compare.here", inWords),
      describe(there, compared.there, "compare.there", inWords),
      ...tallyLines(compared.tally, inWords),
      ...aboutUnsettled(here, compared.here, inWords),
      ...aboutUnsettled(there, compared.there, inWords),
      ...aboutStaleColumns(here, inWords),
    ];
  };
  const stopped = (language: Language, written: number) =>
    written < matches.length && language.say("compare.out-of-time", { row: matches[written].row, name: here.name });
  const content = {
    above: [sheetText("compare.title"), ...summary(sheetLanguage)],
    ...tableOf(here, compared, matches),
  };
  let written = 0;
  const pointer = withNewSheet(run, sheetText("compare.title"), (sheet) => {
    written = writeTable(run, sheet, content, (count) => stopped(sheetLanguage, count));
  });
  const [first, second, ...counts] = summary(userLanguage);
  return paragraphs(lines(first, second), lines(...counts), stopped(userLanguage, written), pointer);
}

/** The answers, and then the list's columns. Those of an earlier comparison are left out, unless a person has typed in them. */
function tableOf(here: ReadSide, { headers, annotated }: Compared, matches: Match[]): Omit<Content, "above"> {
  const { opened, cells, upper } = here;
  const isShown = (column: number) => !opened.layout.compared.includes(column) || annotated.includes(column);
  const shown = [...cells.columns].filter(([column]) => isShown(column));
  const tints = shown.flatMap(([column], place) => {
    const all = here.tints.get(column);
    return all ? [[headers.length + place, matches.map(({ row }) => all[row - upper.start])] as const] : [];
  });
  return {
    header: [...headers, ...shown.map(([column]) => headerShown(here, column))],
    notes: [...headers.map(() => ""), ...shown.map(([column]) => noteShown(here, column))],
    table: matches.map((match) => [...resultCells(match), ...shown.map(([, all]) => all[match.row - upper.start])]),
    tints: new Map(tints),
  };
}

const headerOf = ({ upper, headerRow }: Side, column: number) =>
  headerRow === null ? undefined : upper.values[headerRow - upper.start][column];

/**
 * The new sheet may be compared in its turn, so our columns must still be known there by their headers, notes and tints.
 * Otherwise their old results and guesses would pass for the list's own ISBNs.
 */
function headerShown(side: Side, column: number) {
  const header = headerOf(side, column) ?? side.opened.checkHeader(column) ?? letterOf(column + 1);
  return side.opened.layout.compared.includes(column)
    ? sheetText("compare.earlier", { header: String(header) })
    : header;
}

const noteShown = ({ noted }: Side, column: number) => noted.find(({ at }) => at === column + 1)?.note ?? "";

function describe(side: Side, { roles }: ComparedSide, key: Key, inWords: InWords) {
  const label = (column: number) => {
    const header = shorten(String(headerOf(side, column) ?? ""), 40);
    return letterOf(column + 1) + (header && ` (${header})`);
  };
  return inWords(key, { name: side.name, columns: columnsUsed({ ...roles, chosen: roles.isbns }, label, inWords) });
}

function aboutUnsettled({ name }: Side, { unsettledRows }: ComparedSide, inWords: InWords) {
  const [count, rows] = [unsettledRows.length, listed(unsettledRows.map((row) => row + 1))];
  return count > 0 ? [inWords("compare.unsettled", { name, count, rows })] : [];
}

function aboutStaleColumns(side: Side, inWords: InWords) {
  const { brought, loneMatches } = side.opened.layout;
  const stale = [...brought, ...loneMatches].map((column) => shorten(String(headerShown(side, column)), 40));
  return stale.length > 0 ? [inWords("compare.not-updated", { count: stale.length, columns: stale.join(", ") })] : [];
}

function resultCells(match: Match) {
  const { code, rowThere, copiesHere, copiesThere, titleThere, aboutOutcome, aboutTitle, aboutCopies } = match;
  const values = { title: titleThere, here: String(copiesHere), there: String(copiesThere) };
  const note = [aboutOutcome, aboutTitle, aboutCopies].flatMap((key) => (key ? sheetText(key, values) : []));
  return [code, rowThere, copiesHere, copiesThere, note.join(" ")];
}
