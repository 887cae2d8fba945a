/** Reads the tables of a web page, which library systems export under the name `.xls`. */
import { readFileSync } from "node:fs";
import { Parser } from "htmlparser2";
import iconv from "iconv-lite";
import { tableOf } from "../table.js";

/** A browser lets a cell span no more. */
const LONGEST_SPAN = 1000;
const UNSEEN = ["script", "style"];

/**
 * SheetJS reads these too, but loses spaces and most entities.
 * @param {string} path
 * @param {import("./decoding.js").Decoding} decoding
 */
export function openHtml(path, { encoding, check, warnings }) {
  /** @typedef {{ rows: string[][], row: number, column: number, isInCell: boolean }} Grid */
  /** @type {Grid[]} */
  const grids = [];
  /** The tables that are open, the innermost first. @type {Grid[]} */
  const open = [];
  let isUnseen = false;
  /** A cell holds the text of a table inside it too. @param {string} text */
  const add = (text) => {
    for (const { rows, row, column, isInCell } of isUnseen ? [] : open) if (isInCell) rows[row][column] += text;
  };
  /** @param {string} count */
  const span = (count) => Math.min(Math.max(1, Number(count) || 1), LONGEST_SPAN);

  new Parser({
    onopentag(tag, { colspan, rowspan }) {
      const [grid] = open;
      isUnseen = UNSEEN.includes(tag);
      if (/^(br|p|div|li|tr|td)$/.test(tag)) add("\n");
      if (tag === "table") open.unshift(grids[grids.push({ rows: [], row: -1, column: 0, isInCell: false }) - 1]);
      if (grid && tag === "tr") Object.assign(grid, { row: grid.row + 1, column: 0, isInCell: false });
      if (!grid || !/^t[dh]$/.test(tag)) return;
      Object.assign(grid, { row: Math.max(0, grid.row), isInCell: true });
      while (grid.rows[grid.row]?.[grid.column] !== undefined) grid.column++;
      for (let row = grid.row; row < grid.row + span(rowspan); row++) {
        grid.rows[row] ??= [];
        for (let i = 0; i < span(colspan); i++) grid.rows[row][grid.column + i] ??= "";
      }
    },
    ontext: (text) => add(text.replace(/[\t\r\n]/g, " ")),
    onclosetag(tag) {
      isUnseen = false;
      if (/^t[dh]$/.test(tag) && open[0]) open[0].isInCell = false;
      if (tag === "table") open.shift();
    },
  }).end(iconv.decode(readFileSync(path), encoding));

  return grids.map(({ rows }, i) => {
    const fields = rows.map((row) =>
      row.map((text) =>
        text
          .replace(/ +/g, " ")
          .replace(/ ?\n ?/g, "\n")
          .trim(),
      ),
    );
    const about = `in table ${i + 1} of a web page, read as ${encoding}`;
    const ownWarnings = () => {
      for (const [r, row] of fields.entries()) check(String(row), r + 1);
      return warnings();
    };
    return tableOf(fields, { about, name: `Table ${i + 1}`, isTyped: false, warnings: ownWarnings });
  });
}
