/** Has the engine pick a table's ISBN column, or finds those that the user named, and picks among sheets. */
import { UserError } from "../lib/project.js";
import { layOut, newReader } from "./engine.js";
import { cellOf, letterOf, textOf, Unreadable } from "./table.js";
import { listed, oneLine } from "./terminal.js";

const SAMPLE_ROWS = 1000;

/**
 * Rows and columns count from 0. With no header, its row is -1.
 * @typedef {{ index: number, header: string, label: string }} Column Its label is such as `B (ISBN)`.
 *
 * @typedef {object} Choice
 * @property {import("./table.js").Table} table
 * @property {Column[]} columns A row takes the first that gives a book.
 * @property {Column[]} others The other columns that hold ISBNs.
 * @property {number} headerRow
 * @property {number} width The most fields in a row.
 * @property {boolean} hasIsbns
 * @property {number} rank How much it looks like the list that a workbook is about.
 */

/**
 * The first sheet that is most like a list, and the others that would do.
 * @param {import("./table.js").Table[]} tables
 * @param {string[]} wanted Each a header, a letter or a number from 1.
 */
export async function pickSheet(tables, wanted) {
  const picks = await Promise.all(tables.map((table) => pickColumns(table, wanted)));
  const choices = picks.flatMap((pick) => (typeof pick === "string" ? [] : [pick])).sort((a, b) => b.rank - a.rank);
  if (choices.length > 0) return choices.filter(({ hasIsbns }, i) => hasIsbns || i === 0);
  if (picks.length === 0) throw new Unreadable("it has no sheets");
  const names = tables.map(({ name }) => `"${name}"`);
  const shown = Math.max(
    0,
    tables.findIndex(({ isHidden }) => !isHidden),
  );
  const sheets = tables.length > 1 ? ` That is on ${names[shown]}, and the sheets are: ${listed(names)}.` : "";
  throw new UserError(picks[shown] + sheets);
}

/**
 * @param {import("./table.js").Table} table
 * @param {string[]} wanted
 * @returns {Promise<Choice | string>} Or why there is none.
 */
async function pickColumns(table, wanted) {
  /** @type {import("./table.js").Field[][]} */
  let sample = [];
  for await (const { rows } of table.batches()) {
    sample = sample.concat(rows.map(({ fields }) => fields)).slice(0, SAMPLE_ROWS);
    if (sample.length === SAMPLE_ROWS) break;
  }
  const width = Math.max(1, ...sample.map((row) => row.length));
  const cells = Array.from({ length: width }, (_, index) => sample.map((row) => cellOf(table, row[index])));
  const layout = layOut(cells);

  const top = Math.max(0, layout.headerRow ?? 0);
  const tops = (sample[top] ?? []).map(textOf);
  const names = wanted.map((name) => name.trim().toLowerCase());
  const named = names.map((name) => tops.findIndex((text) => text.trim().toLowerCase() === name));
  const placed = names.map((name) =>
    cells.findIndex((_, i) => [String(i + 1), letterOf(i).toLowerCase()].includes(name)),
  );
  const indexes = wanted.length > 0 ? named.map((index, i) => (index >= 0 ? index : placed[i])) : [layout.best ?? -1];
  if (indexes.includes(-1)) {
    const known = listed(tops.map((text) => oneLine(text).trim()).filter(Boolean), 30) || `A to ${letterOf(width - 1)}`;
    if (wanted.length === 0) return `No column holds ISBNs. Name one with --column. The columns are: ${known}.`;
    return `There is no column "${wanted[indexes.indexOf(-1)]}". The columns are: ${known}.`;
  }

  const headerRow = named.some((index) => index >= 0) ? top : (layout.headerRow ?? -1);
  const all = cells.map((_, index) => {
    const header = headerRow < 0 ? "" : (tops[index] ?? "");
    return { index, header, label: letterOf(index) + (headerRow < 0 ? "" : ` (${oneLine(header).trim()})`) };
  });
  const columns = [...new Set(indexes)].map((index) => all[index]);
  const others = all.filter((column) => layout.books[column.index] > 0 && !columns.includes(column));

  const filled = cells[indexes[0]].slice(headerRow + 1).filter((cell) => cell !== "");
  const { books, several, damaged } = newReader(columns[0].header).survey(filled);
  const isbns = books + several + damaged;
  // The weightiest first. Instructions may give an example, or several among their sentences.
  const signs = [isbns > 0, !table.isHidden, isbns > 0 && 2 * isbns >= filled.length, isbns > 1];
  return {
    table,
    columns,
    others,
    headerRow,
    width,
    hasIsbns: isbns > 0,
    rank: signs.reduce((sum, sign) => 2 * sum + Number(sign), 0),
  };
}
