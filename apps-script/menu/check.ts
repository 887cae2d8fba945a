/** Audits the selected column, and writes the report on a new sheet. */

import type { Report } from "build:menu";
import { countsText } from "../../src/languages/counts.js";
import { type Key, type Language, sheetLanguage } from "../engine/language.ts";
import { letterOf } from "../sheet/addresses.ts";
import { Refusal } from "../sheet/errors.ts";
import { isbnCells, type List, readList, requireRows, selectedPlace } from "../sheet/list.ts";
import { findOurs } from "../sheet/ours.ts";
import { aboutUnsettled, audit, titlesOf } from "../sheet/readings.ts";
import type { Run } from "../sheet/run.ts";
import { shorten } from "../sheet/text.ts";
import { paragraphs, say, sheetText, userLanguage } from "../sheet/wording.ts";
import { conversionOf } from "./conversions.ts";
import { suggestionText } from "./convert.ts";
import { addSheet, heading, type NewRow, row } from "./new-sheet.ts";

/** A longer cell is cut in the report. Its link leads to the whole of it. */
const LONGEST_ORIGINAL = 1000;

const WIDTHS = [120, 220, 110, 680, 320, 480];
const TITLE_WIDTH = 260;

export type LinkTo = (cell: number) => { formula: string };

const headings = (...keys: Key[]) => heading(...keys.map((key) => sheetText(key)));

export function checkSelection(run: Run) {
  const source = readList(run, selectedPlace());
  requireRows(source);
  // A column with no book but with damaged ones is just what a report is for.
  const { books, several, doubtful, damaged } = source.opened.summary(isbnCells(source));
  if (books + several + doubtful + damaged === 0) throw new Refusal(say("selection.no-book"));
  const { sheet, firstRow, lastRow } = source;
  const { report, originals } = reportOn(source);
  const reachedRow = firstRow + source.cells.length - 1;

  const letter = letterOf(source.column);
  const sheetId = sheet.getSheetId();
  // Linking by id keeps the sheet's name, and any quotes in it, out of the formula.
  const linkTo: LinkTo = (cell) => {
    const address = letter + (firstRow + cell);
    return { formula: `=HYPERLINK("#gid=${sheetId}&range=${address}","${address}")` };
  };
  const summary = (language: Language) => [
    countsText(report.totals, (key, values) => language.say(key, values)),
    ...(reachedRow < lastRow ? [language.say("report.out-of-time", { row: reachedRow, lastRow })] : []),
  ];
  const rows = [
    headings("report.title"),
    row(sheetText("report.sheet"), sheet.getName()),
    row(sheetText("report.range"), `${letter}${firstRow}:${letter}${reachedRow}`),
    ...summary(sheetLanguage).map((line) => row(line)),
    ...countRows(report),
    ...problemRows(report, originals, report.problemCount > 0 ? titlesOf(source) : [], linkTo),
    ...duplicateRows(report, linkTo),
  ];
  const pointer = addSheet(run, {
    title: sheetText("report.title"),
    widths: source.opened.layout.title === undefined ? WIDTHS : [WIDTHS[0], TITLE_WIDTH, ...WIDTHS.slice(1)],
    rows: () => rows,
  });
  const unsettled = report.unsettled.map(([cell, why]) => ({ row: firstRow + cell, why }));
  return paragraphs(...summary(userLanguage), aboutUnsettled(unsettled), pointer);
}

function reportOn(list: List) {
  const { sheet, column, firstRow, cells } = list;
  const report = audit(list, conversionOf(list, findOurs(list)));
  const listed = report.problems.map(({ cell }) => cell);
  // A date is shown as the sheet shows it. A number is not, as the sheet may hide its last digits.
  const others = listed.filter((i) => typeof cells[i] !== "string" && typeof cells[i] !== "number");
  const [first, height] = [others[0], others[others.length - 1] - others[0] + 1];
  const displayed = others.length > 0 ? sheet.getRange(firstRow + first, column, height, 1).getDisplayValues() : [];
  const originals = new Map(listed.map((i) => [i, others.includes(i) ? displayed[i - first][0] : String(cells[i])]));
  return { report, originals };
}

function countRows({ counts, blank }: Report) {
  return [
    row(),
    headings("report.status", "report.cells", "report.meaning"),
    ...counts.map(({ status, cells, key }) => row(status, cells, sheetText(key as Key))),
    ...(blank > 0 ? [row(sheetText("report.blank"), blank)] : []),
  ];
}

/** @param titles None if the list has no such column. */
function problemRows(
  { problems, problemCount }: Report,
  originals: Map<number, string>,
  titles: unknown[],
  linkTo: LinkTo,
) {
  const ifTitled = <T>(cell: T) => (titles.length > 0 ? [cell] : []);
  const names: Key[] = ["report.original", "report.status", "report.reason", "report.suggestions", "report.slip"];
  return [
    ...listHeading(
      "problems",
      problems.length,
      problemCount,
      headings("report.cell", ...ifTitled<Key>("report.book-title"), ...names),
    ),
    ...problems.map(({ cell, status, key, suggestions, slips }) => {
      const [title, original] = [titles[cell], originals.get(cell)].map((text) =>
        shorten(String(text), LONGEST_ORIGINAL),
      );
      const why = suggestions.length > 0 ? suggestionText(suggestions[0], slips[0] as Key) : "";
      return row(
        linkTo(cell),
        ...ifTitled(title),
        original,
        status,
        sheetText(key as Key),
        suggestions.join(", "),
        why,
      );
    }),
  ];
}

function duplicateRows({ duplicates, duplicateCount }: Report, linkTo: LinkTo) {
  const columns = headings("report.cell", "header.isbn13", "report.copies");
  return [
    ...listHeading("duplicates", duplicates.length, duplicateCount, columns),
    ...duplicates.flatMap(({ isbn, copies, cells }) => {
      const note = cells.length < copies ? [sheetText("report.copies-cut", { listed: cells.length })] : [];
      return cells.map((cell) => row(linkTo(cell), isbn, copies, ...note));
    }),
  ];
}

function listHeading(list: "problems" | "duplicates", listed: number, count: number, columns: NewRow) {
  if (count === 0) return [row(), headings(`report.${list}-none`)];
  return [
    row(),
    heading(sheetText(listed < count ? `report.${list}-cut` : `report.${list}`, { count, listed })),
    columns,
  ];
}
