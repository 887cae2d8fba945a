/** Shows the engine's listing as a table to look at. */
import { createReadStream } from "node:fs";
import { words } from "../lib/language.js";
import { oneLine, widthOf } from "./terminal.js";

/** @typedef {import("../../shared/engine.js").Line} Line */

const ROWS_ON_TERMINAL = 20;

/**
 * @param {string} listing Its path.
 * @param {import("../../shared/engine.js").Report} report
 * @param {import("../../shared/engine.js").Job} job
 */
export async function showChecked(listing, { counts, form, lastRow }, { problems, suggest }) {
  const headers = ["row", "cell", "status", form, ...(suggest ? ["suggestion", "slip"] : [])];
  /** @param {Line} line */
  const cellsOf = ({ row, verdict, cell, status, isbn, suggestion = "", slip }) => {
    const repair = slip && verdict === "failed" ? [suggestion, words.say(slip)] : [];
    return row <= lastRow ? [String(row), oneLine(cell), status, isbn, ...repair].slice(0, headers.length) : undefined;
  };
  const total = problems ? counts.unreadable : counts.filled + counts.blank;
  await showRows(
    listing,
    headers.map((header) => words.say(`command.heading.${header}`)),
    cellsOf,
    total,
  );
}

/**
 * @template {{ row: number }} T
 * @param {string} listing Its path.
 * @param {string[]} headers
 * @param {(line: T) => string[] | undefined} cellsOf Gives nothing for a line that is not to be shown.
 * @param {number} total How many rows there are to show.
 */
export async function showRows(listing, headers, cellsOf, total) {
  if (total === 0) return;
  const most = process.stdout.isTTY ? ROWS_ON_TERMINAL : Infinity;
  const widths = headers.map(() => 0);
  let table = [headers];
  // With --several rows, a row may have more than one line.
  let [shown, lastRow] = [0, 0];
  for await (const lines of linesIn(listing)) {
    for (const line of /** @type {T[]} */ (lines)) {
      const cells = cellsOf(line);
      if (!cells) continue;
      if (line.row !== lastRow) shown++;
      if (shown <= most) table.push(cells);
      lastRow = line.row;
    }
    await new Promise((resolve) => process.stdout.write(aligned(table, widths), resolve));
    table = [];
    if (shown > most || !process.stdout.writable) break;
  }
  console.log(shown > most ? `${words.say("command.more-rows", { count: total - most })}\n` : "");
}

/**
 * The lines below the header, some at a time.
 * @param {string} listing
 * @returns {AsyncIterable<unknown[]>}
 */
async function* linesIn(listing) {
  let unfinished = "";
  for await (const text of createReadStream(listing, { encoding: "utf8", highWaterMark: 1 << 18 })) {
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop() ?? "";
    yield lines.map((line) => JSON.parse(line)).filter(({ verdict }) => verdict !== "header" && verdict !== "skipped");
  }
}

/**
 * @param {string[][]} table
 * @param {number[]} widths They grow as wider cells come, since the rows are not all held at once.
 */
function aligned(table, widths) {
  for (const row of table) for (const [i, text] of row.entries()) widths[i] = Math.max(widths[i], widthOf(text));
  /** @type {(text: string, i: number) => string} */
  const padded = (text, i) => text + " ".repeat(widths[i] - widthOf(text));
  return table.map((row) => `${row.map(padded).join("  ").trimEnd()}\n`).join("");
}
