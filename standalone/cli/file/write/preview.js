/** The rows as a table to look at. */
import { textOf } from "../table.js";
import { counted, oneLine, widthOf } from "../terminal.js";

const ROWS_ON_TERMINAL = 20;

/**
 * The columns widen as wider cells come, since the rows are not all held at once.
 * @param {import("../column.js").Choice} choice
 * @param {import("../convert.js").Sink} write
 * @param {{ isTerminal: boolean }} job
 * @returns {import("../convert.js").Layout}
 */
export function previewLayout({ headerRow }, write, { isTerminal }) {
  const most = isTerminal ? ROWS_ON_TERMINAL : Infinity;
  const widths = [0, 0, 0];
  let count = 0;
  return {
    add(results) {
      const rows = results.filter(({ row, number }) => number > headerRow && row.text !== "");
      const lines = rows
        .slice(0, Math.max(0, most - count))
        .flatMap(({ row, number, index, isbns, status }) =>
          isbns.map((isbn) => [String(number + 1), oneLine(textOf(row.fields[index])), status, isbn]),
        );
      if (count === 0 && rows.length > 0) lines.unshift(["Row", "Cell", "Status", "ISBN13"]);
      count += rows.length;
      for (const line of lines)
        for (let i = 0; i < widths.length; i++) widths[i] = Math.max(widths[i], widthOf(line[i]));
      /** @type {(text: string, i: number) => string} */
      const padded = (text, i) => (i < widths.length ? text + " ".repeat(widths[i] - widthOf(text)) : text);
      write(lines.map((line) => `${line.map(padded).join("  ").trimEnd()}\n`).join(""));
    },
    end() {
      if (count > most) write(`… and ${counted(count - most, "more row")}\n`);
      if (count > 0) write("\n");
    },
  };
}
