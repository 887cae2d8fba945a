/** Compares the list that the cursor is in with another sheet's, and writes the answer on a new sheet. */

import { columnsUsed, tallyLines } from "../../../src/languages/comparison.js";
import { Answers } from "../../engine/answers.ts";
import { errorText, type Key, type Language, sheetLanguage } from "../../engine/language.ts";
import { letterOf } from "../../sheet/addresses.ts";
import { Refusal } from "../../sheet/errors.ts";
import type { Run } from "../../sheet/run.ts";
import { shorten } from "../../sheet/text.ts";
import { lines, paragraphs, say, sheetText, userLanguage } from "../../sheet/wording.ts";
import { withNewSheet } from "../new-sheet.ts";
import { otherSheet } from "./choose.ts";
import { writeTable } from "./sheet.ts";
import { readSide, requireSide, type Side } from "./side.ts";

const RESULT_COLUMNS = 5;
const LONGEST_TITLE = 500;

export function compareSheets(run: Run) {
  const cell = SpreadsheetApp.getCurrentCell();
  if (!cell) throw new Refusal(say("selection.none"));
  const place = { sheet: cell.getSheet(), cursor: cell.getColumn() - 1 };
  const other = otherSheet(run, requireSide(run, place.sheet, place.cursor));
  if (!other) return say("run.nothing-changed");

  // Either list may have changed while the question waited, so nothing that was read before it is used.
  const here = readSide(run, place, (row) => row);
  const there = readSide(run, { sheet: other }, (row, { layout }) => row[layout.roles.title ?? -1] ?? "");
  const [rows, titles] = [here.rows, there.rows];
  const shown = columnsShown(here);
  const ownCells = (row: unknown[]) => shown.map((column) => row[column]);
  const headers = here.top[0].map((_, column) => headerShown(here, column));
  const tally = here.engine.compare(there.engine, run.wasm.bridge);
  const answers = new Answers(run.wasm, errorText);
  const next = (count: number) => Array.from({ length: count }, () => answers.next([], 0));
  const header = [...next(RESULT_COLUMNS), ...ownCells(headers)];
  const notes = [...Array<string>(RESULT_COLUMNS).fill(""), ...shown.map((column) => noteShown(here, column))];
  const table = [...rows.values()].map((cells) => [...resultCells(next(7), titles), ...ownCells(cells)]);

  const { brought, loneMatches } = here.layout;
  const stale = [...brought, ...loneMatches].map((column) => shorten(String(headers[column]), 40));
  const summary = (language: Language) => {
    const inWords = (key: string, values?: Record<string, string | number>) => language.say(key as Key, values);
    return [
      describe(here, "compare.here", inWords),
      describe(there, "compare.there", inWords),
      ...tallyLines(tally, inWords),
      ...(stale.length > 0 ? [inWords("compare.not-updated", { count: stale.length, columns: stale.join(", ") })] : []),
    ];
  };
  const stopped = (language: Language, written: number) =>
    written < table.length && language.say("compare.out-of-time", { row: [...rows.keys()][written], name: here.name });
  let written = 0;
  const pointer = withNewSheet(run, sheetText("compare.title"), (sheet) => {
    const above = [sheetText("compare.title"), ...summary(sheetLanguage)];
    written = writeTable(run, sheet, { above, header, notes, table }, (count) => stopped(sheetLanguage, count));
  });
  const [first, second, ...counts] = summary(userLanguage);
  return paragraphs(lines(first, second), lines(...counts), stopped(userLanguage, written), pointer);
}

/** All of a list's columns but those of an earlier comparison, unless a person has typed in them. */
function columnsShown({ top, layout, engine }: Side) {
  const annotated = engine.annotated_columns();
  return [...top[0].keys()].filter((column) => !layout.compared.includes(column) || annotated.includes(column));
}

const headerOf = ({ top, layout: { headerRow } }: Side, column: number) =>
  headerRow === undefined ? undefined : top[headerRow][column];

/**
 * The new sheet may be compared in its turn, so our columns must still be known there by their headers and notes.
 * Otherwise their old results and guesses would pass for the list's own ISBNs.
 */
function headerShown(side: Side, column: number) {
  const header = headerOf(side, column) ?? side.engine.check_header(column) ?? letterOf(column + 1);
  return side.layout.compared.includes(column) ? sheetText("compare.earlier", { header: String(header) }) : header;
}

const noteShown = ({ conversions }: Side, column: number) =>
  conversions.find(({ at }) => at === column + 1)?.note ?? "";

function describe(side: Side, key: Key, inWords: Parameters<typeof columnsUsed>[2]) {
  const label = (column: number) => {
    const header = shorten(String(headerOf(side, column) ?? ""), 40);
    return letterOf(column + 1) + (header && ` (${header})`);
  };
  const { roles } = side.layout;
  return inWords(key, { name: side.name, columns: columnsUsed({ ...roles, chosen: roles.isbns }, label, inWords) });
}

/** @param answer As `Answers::push_match` in `src/batch.rs` gives it. */
function resultCells([code, rowThere, here, there, ...keys]: unknown[], titles: Map<number, unknown>) {
  const title = shorten(String(titles.get(rowThere as number) ?? ""), LONGEST_TITLE).trim();
  const values = { title: title.replace(/[\t\r\n]/g, " "), here: String(here), there: String(there) };
  const note = keys.filter(Boolean).map((key) => sheetText(key as Key, values));
  return [code, rowThere, here, there, note.join(" ")];
}
