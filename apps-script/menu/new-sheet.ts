/** Adds a sheet and fills it, keeping text as text and writing formulas in the spreadsheet's own dialect. */
import { Leftover, reported, say } from "../run.js";
import { apply, attempt, insist } from "./queue.js";
import { guarded } from "./text.js";

/**
 * @typedef {string | number | boolean | { formula: string }} Cell
 * @typedef {{ sheet: GoogleAppsScript.Spreadsheet.Sheet, name: string }} Added
 * @typedef {{ cells: Cell[], isHeading?: boolean }} Row
 * @typedef {(formula: string) => string} Localise Rewrites a formula that has commas between its arguments.
 */

/**
 * @param {Cell[]} cells
 * @returns {Row}
 */
export const row = (...cells) => ({ cells });

/**
 * @param {Cell[]} cells
 * @returns {Row}
 */
export const heading = (...cells) => ({ cells, isHeading: true });

/**
 * Adds a sheet and fills it. If it cannot be filled, it is removed again.
 * @param {import("../run.js").Run} run
 * @param {{ title: string, widths: number[], rows: (localise: Localise) => Row[] }} layout
 * @returns {string} What to tell the user.
 */
export function addSheet(run, layout) {
  const added = insertSheet(run, layout.title);
  try {
    const localise = findDialect(added.sheet);
    fill(added.sheet, layout.rows(localise), layout.widths, localise);
    return say("sheet.see", { name: added.name });
  } catch (error) {
    throw removeSheet(run, added) ? leftover(added.name, error) : error;
  }
}

/**
 * Inserts a sheet under a name not yet taken. It is ours only if Sheets both handed it over and now lists it.
 * @param {import("../run.js").Run} run
 * @param {string} title
 * @returns {Added}
 */
export function insertSheet({ spreadsheet }, title) {
  let name = title;
  for (let n = 2; spreadsheet.getSheetByName(name); n++) name = `${title} ${n}`;
  /** @type {GoogleAppsScript.Spreadsheet.Sheet | undefined} */
  let sheet;
  const failure = attempt(() => {
    sheet = spreadsheet.insertSheet(name);
  });
  if (sheet && !failure) return { sheet, name };
  try {
    const listed = insist(() => spreadsheet.getSheetByName(name));
    if (listed && sheet && listed.getSheetId() === sheet.getSheetId()) return { sheet, name };
    if (listed) throw failure;
  } catch {
    throw leftover(name, failure);
  }
  throw failure;
}

/**
 * @param {import("../run.js").Run} run
 * @param {Added} added
 * @returns {string} What to tell the user if it may still be there, or "".
 */
export function removeSheet({ spreadsheet }, { sheet, name }) {
  const remove = () => spreadsheet.getSheetByName(name) && spreadsheet.deleteSheet(sheet);
  return attempt(remove) && attempt(remove) ? say("sheet.leftover", { name }) : "";
}

/**
 * @param {string} name
 * @param {unknown} error
 */
function leftover(name, error) {
  return new Leftover(`${say("sheet.leftover", { name })} ${reported(error)}`);
}

/**
 * Where the decimal mark is a comma, arguments are parted by semicolons. Asking Sheets beats listing locales.
 * The probe is written as the formulas will be, since `setFormula` takes commas everywhere.
 * @param {GoogleAppsScript.Spreadsheet.Sheet} sheet
 * @returns {Localise}
 */
function findDialect(sheet) {
  const separator =
    sheet
      .getRange(1, 1)
      .setValues([["=SUM(1,2)"]])
      .getValue() === 3
      ? ","
      : ";";
  return (formula) => formula.replace(/"[^"]*"|,/g, (match) => (match === "," ? separator : match));
}

/**
 * @param {GoogleAppsScript.Spreadsheet.Sheet} sheet
 * @param {Row[]} rows
 * @param {number[]} widths
 * @param {Localise} localise
 */
function fill(sheet, rows, widths, localise) {
  // Empty cells count towards the spreadsheet's limit, so the sheet is cut to size.
  const [spareRows, spareColumns] = [sheet.getMaxRows() - rows.length, sheet.getMaxColumns() - widths.length];
  if (spareColumns > 0) apply(() => sheet.deleteColumns(widths.length + 1, spareColumns));
  if (spareRows > 0) apply(() => sheet.deleteRows(rows.length + 1, spareRows));
  if (spareRows < 0) apply(() => sheet.insertRowsAfter(rows.length + spareRows, -spareRows));
  /** @type {<T>(each: (cell: Cell | undefined, row: Row) => T) => T[][]} */
  const grid = (each) => rows.map((row) => widths.map((_, column) => each(row.cells[column], row)));
  sheet
    .getRange(1, 1, rows.length, widths.length)
    .setNumberFormats(grid((cell) => (typeof cell === "string" ? "@" : typeof cell === "number" ? "0" : "General")))
    .setValues(grid((cell = "") => (typeof cell === "object" ? localise(cell.formula) : guarded(cell))))
    .setFontWeights(grid((_, row) => (row.isHeading ? "bold" : "normal")))
    .setHorizontalAlignment("left");
  for (const [column, width] of widths.entries()) sheet.setColumnWidth(column + 1, width);
  SpreadsheetApp.flush();
}
