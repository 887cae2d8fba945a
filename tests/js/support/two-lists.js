/** Gives two lists to the command or to Sheets, to be compared. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { Book } from "./book.js";
import { folder, start } from "./command.js";
import { Grid } from "./grid.js";

export const tsv = (rows) => rows.map((row) => row.join("\t")).join("\n");

export function compared(here, there, ...args) {
  writeFileSync(join(folder, "here.tsv"), Array.isArray(here) ? tsv(here) : here);
  writeFileSync(join(folder, "there.tsv"), Array.isArray(there) ? tsv(there) : there);
  const ending = start(["compare", "here.tsv", "there.tsv", "-o", "-", ...args]);
  return {
    ...ending,
    rows: parse(ending.stdout, { bom: true, delimiter: "\t", relax_quotes: true, relaxColumnCount: true }),
  };
}

export function withSheets(here, others, options) {
  const book = new Book(here, options);
  for (const [name, rows] of Object.entries(others)) {
    const grid = new Grid(book, name, Math.max(40, rows.length));
    for (const [r, row] of rows.entries())
      for (const [c, value] of row.entries()) grid.cell(r + 1, c + 1).value = value;
    book.grids.push(grid);
  }
  return book;
}

export function tableOn(book) {
  const grid = book.grids.at(-1);
  return grid.map(grid.filter.area, (r, c) => String(grid.value(r, c)));
}
