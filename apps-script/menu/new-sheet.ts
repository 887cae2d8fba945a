/** Adds a sheet and fills it, keeping text as text and writing formulas in the spreadsheet's own dialect. */

import { Leftover } from "../sheet/errors.ts";
import { apply, attempt, retryOnce } from "../sheet/queue.ts";
import type { Run } from "../sheet/run.ts";
import { guarded } from "../sheet/text.ts";
import { reported, say } from "../sheet/wording.ts";

export type Cell = string | number | boolean | { formula: string };

export type Added = { sheet: GoogleAppsScript.Spreadsheet.Sheet; name: string };

export type NewRow = { cells: Cell[]; isHeading?: boolean };

/** Rewrites a formula that has commas between its arguments. */
export type Localise = (formula: string) => string;

export const row = (...cells: Cell[]): NewRow => ({ cells });

export const heading = (...cells: Cell[]): NewRow => ({ cells, isHeading: true });

/** @returns What to tell the user. */
export function addSheet(
  run: Run,
  content: { title: string; widths: number[]; rows: (localise: Localise) => NewRow[] },
) {
  return withNewSheet(run, content.title, (sheet) => {
    const localise = findDialect(sheet);
    fill(sheet, content.rows(localise), content.widths, localise);
  });
}

/**
 * Adds a sheet and has it filled. If that fails, it is removed again.
 * @returns What to tell the user.
 */
export function withNewSheet(run: Run, title: string, fillIt: (sheet: Added["sheet"]) => void): string {
  const added = insertSheet(run, title);
  try {
    fillIt(added.sheet);
    return say("sheet.see", { name: added.name });
  } catch (error) {
    throw removeSheet(run, added) ? leftover(added.name, error) : error;
  }
}

/** Inserts a sheet under a name not yet taken. It is ours only if Sheets both handed it over and now lists it. */
export function insertSheet({ spreadsheet }: Run, title: string): Added {
  let name = title;
  for (let n = 2; spreadsheet.getSheetByName(name); n++) name = `${title} ${n}`;
  let sheet: GoogleAppsScript.Spreadsheet.Sheet | undefined;
  const failure = attempt(() => {
    sheet = spreadsheet.insertSheet(name);
  });
  if (sheet && !failure) return { sheet, name };
  try {
    const listed = retryOnce(() => spreadsheet.getSheetByName(name));
    if (listed && sheet && listed.getSheetId() === sheet.getSheetId()) return { sheet, name };
    if (listed) throw failure;
  } catch {
    throw leftover(name, failure);
  }
  throw failure;
}

/** @returns What to tell the user if it may still be there, or "". */
export function removeSheet({ spreadsheet }: Run, { sheet, name }: Added): string {
  const remove = () => spreadsheet.getSheetByName(name) && spreadsheet.deleteSheet(sheet);
  return attempt(remove) && attempt(remove) ? say("sheet.leftover", { name }) : "";
}

function leftover(name: string, error: unknown) {
  return new Leftover(`${say("sheet.leftover", { name })} ${reported(error)}`);
}

/**
 * Where the decimal mark is a comma, arguments are parted by semicolons. Asking Sheets beats listing locales.
 * The probe is written as the formulas will be, since `setFormula` takes commas everywhere.
 */
function findDialect(sheet: GoogleAppsScript.Spreadsheet.Sheet): Localise {
  const separator =
    sheet
      .getRange(1, 1)
      .setValues([["=SUM(1,2)"]])
      .getValue() === 3
      ? ","
      : ";";
  return (formula) => formula.replace(/"[^"]*"|,/g, (match) => (match === "," ? separator : match));
}

/** Empty cells count towards the spreadsheet's limit, so a new sheet is cut to size. */
export function resize(sheet: Added["sheet"], height: number, width: number) {
  const [spareRows, spareColumns] = [sheet.getMaxRows() - height, sheet.getMaxColumns() - width];
  if (spareColumns > 0) apply(() => sheet.deleteColumns(width + 1, spareColumns));
  if (spareRows > 0) apply(() => sheet.deleteRows(height + 1, spareRows));
  if (spareColumns < 0) apply(() => sheet.insertColumnsAfter(width + spareColumns, -spareColumns));
  if (spareRows < 0) apply(() => sheet.insertRowsAfter(height + spareRows, -spareRows));
}

function fill(sheet: GoogleAppsScript.Spreadsheet.Sheet, rows: NewRow[], widths: number[], localise: Localise) {
  resize(sheet, rows.length, widths.length);
  const grid = <T>(each: (cell: Cell | undefined, row: NewRow) => T): T[][] =>
    rows.map((row) => widths.map((_, column) => each(row.cells[column], row)));
  sheet
    .getRange(1, 1, rows.length, widths.length)
    .setNumberFormats(grid((cell) => (typeof cell === "string" ? "@" : typeof cell === "number" ? "0" : "General")))
    .setValues(grid((cell = "") => (typeof cell === "object" ? localise(cell.formula) : guarded(cell))))
    .setFontWeights(grid((_, row) => (row.isHeading ? "bold" : "normal")))
    .setHorizontalAlignment("left");
  for (const [column, width] of widths.entries()) sheet.setColumnWidth(column + 1, width);
  SpreadsheetApp.flush();
}
