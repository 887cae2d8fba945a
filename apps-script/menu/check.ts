/** Audits the selected column, and writes the report on a new sheet. */
import { sheetLanguage } from "../engine/language.js";
import { letterOf, readList, requireRows, selectedPlace } from "./list.js";
import { paragraphs, Refusal, say, sheetText, userLanguage } from "./run.js";
import { addSheet, heading, row } from "./writing/new-sheet.js";
import { shorten } from "./writing/text.js";

/** A longer cell is cut in the report. Its link leads to the whole of it. */
const LONGEST_ORIGINAL = 1000;

/**
 * @typedef {import("build:wasm").Report} Report
 * @typedef {import("../engine/language.js").Key} Key
 * @typedef {(cell: number) => { formula: string }} LinkTo
 */

/** @param {Key[]} keys */
const headings = (...keys) => heading(...keys.map((key) => sheetText(key)));

/** @param {import("./run.js").Run} run */
export function checkSelection(run) {
  const source = readList(run, selectedPlace());
  requireRows(source);
  // A column with no book but with damaged ones is just what a report is for.
  const { books, several, doubtful, damaged } = source.summary;
  if (books + several + doubtful + damaged === 0) throw new Refusal(say("selection.no-book"));
  const { sheet, firstRow, lastRow } = source;
  const { report, originals } = audit(source);
  const reachedRow = Math.min(lastRow, firstRow + source.cells.length - 1);

  const letter = letterOf(source.column);
  const sheetId = sheet.getSheetId();
  // Linking by id keeps the sheet's name, and any quotes in it, out of the formula.
  /** @type {LinkTo} */
  const linkTo = (cell) => {
    const address = letter + (firstRow + cell);
    return { formula: `=HYPERLINK("#gid=${sheetId}&range=${address}","${address}")` };
  };
  /** @param {import("../engine/language.js").Language} language */
  const summary = (language) => [
    [
      language.say(report.problemCount > 0 ? "report.attention" : "report.no-attention", {
        count: report.problemCount,
      }),
      language.say(report.duplicateCount > 0 ? "report.repeated" : "report.no-repeated", {
        count: report.duplicateCount,
      }),
    ].join(" "),
    ...(reachedRow < lastRow ? [language.say("report.out-of-time", { row: reachedRow, lastRow })] : []),
  ];
  const rows = [
    headings("report.title"),
    row(sheetText("report.sheet"), sheet.getName()),
    row(sheetText("report.range"), `${letter}${firstRow}:${letter}${reachedRow}`),
    ...summary(sheetLanguage).map((line) => row(line)),
    ...countRows(report),
    ...problemRows(report, originals, linkTo),
    ...duplicateRows(report, linkTo),
  ];
  const pointer = addSheet(run, {
    title: sheetText("report.title"),
    widths: [120, 220, 110, 680, 320],
    rows: () => rows,
  });
  return paragraphs(...summary(userLanguage), pointer);
}

/** @param {import("./list.js").List} list */
function audit({ sheet, column, firstRow, lastRow, cells, reader }) {
  const report = reader.audit(cells.slice(0, lastRow - firstRow + 1));
  const listed = report.problems.map(({ cell }) => cell);
  // A date is shown as the sheet shows it. A number is not, as the sheet may hide its last digits.
  const others = listed.filter((i) => typeof cells[i] !== "string" && typeof cells[i] !== "number");
  const [first, height] = [others[0], others[others.length - 1] - others[0] + 1];
  const displayed = others.length > 0 ? sheet.getRange(firstRow + first, column, height, 1).getDisplayValues() : [];
  const originals = new Map(listed.map((i) => [i, others.includes(i) ? displayed[i - first][0] : String(cells[i])]));
  return { report, originals };
}

/** @param {Report} report */
function countRows({ counts, blank }) {
  return [
    row(),
    headings("report.status", "report.cells", "report.meaning"),
    ...counts.map(({ status, cells, meaning }) => row(status, cells, sheetLanguage.translate(meaning))),
    ...(blank > 0 ? [row(sheetText("report.blank"), blank)] : []),
  ];
}

/**
 * @param {Report} report
 * @param {Map<number, string>} originals
 * @param {LinkTo} linkTo
 */
function problemRows({ problems, problemCount }, originals, linkTo) {
  const columns = headings("report.cell", "report.original", "report.status", "report.reason", "report.suggestions");
  return [
    ...listHeading("problems", problems.length, problemCount, columns),
    ...problems.map(({ cell, status, reason, suggestions }) => {
      const original = shorten(originals.get(cell) ?? "", LONGEST_ORIGINAL);
      return row(linkTo(cell), original, status, sheetLanguage.translate(reason), suggestions.join(", "));
    }),
  ];
}

/**
 * @param {Report} report
 * @param {LinkTo} linkTo
 */
function duplicateRows({ duplicates, duplicateCount }, linkTo) {
  const columns = headings("report.cell", "header.isbn13", "report.copies");
  return [
    ...listHeading("duplicates", duplicates.length, duplicateCount, columns),
    ...duplicates.flatMap(({ isbn, copies, cells }) => {
      const note = cells.length < copies ? [sheetText("report.copies-cut", { listed: cells.length })] : [];
      return cells.map((cell) => row(linkTo(cell), isbn, copies, ...note));
    }),
  ];
}

/**
 * @param {"problems" | "duplicates"} list
 * @param {number} listed
 * @param {number} count
 * @param {import("./writing/new-sheet.js").Row} columns
 */
function listHeading(list, listed, count, columns) {
  if (count === 0) return [row(), headings(`report.${list}-none`)];
  return [
    row(),
    heading(sheetText(listed < count ? `report.${list}-cut` : `report.${list}`, { count, listed })),
    columns,
  ];
}
