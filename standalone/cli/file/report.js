/** Counts the results, and says what was read and how that went. */
import { counted, listed, wrapped } from "./terminal.js";

/**
 * @typedef {import("./column.js").Choice} Choice
 * @typedef {import("./column.js").Column} Column
 */

/** @param {Column[]} columns */
const labels = (columns) => columns.map(({ label }) => label).join(", ");

/** @param {Choice} choice */
export function introduction({ table, columns, others }) {
  const lines = [`${columns.length > 1 ? "Columns" : "Column"} ${labels(columns)}, ${table.about}`];
  if (others.length > 0) lines.push(`Other columns with ISBNs: ${labels(others)}. To use one, name it with --column.`);
  return lines.map((line) => wrapped(line)).join("\n");
}

export class Tally {
  /** By status. @type {Map<string, { count: number, reason: string }>} */
  problems = new Map();
  /** How many more books each of the other columns would give. @type {Map<Column, number>} */
  rescued = new Map();
  counts = { books: 0, filled: 0, restored: 0, unreadable: 0, blank: 0 };

  /** @param {import("./results.js").Result} result Of a row below the header. */
  add({ status, problem, isbns, rescuer }) {
    const { counts, problems, rescued } = this;
    counts[status ? "filled" : "blank"]++;
    if (isbns[0] && !problem) counts.books += isbns.length;
    if (status === "zeros-restored") counts.restored++;
    if (rescuer) rescued.set(rescuer, (rescued.get(rescuer) ?? 0) + 1);
    if (!problem) return;
    counts.unreadable++;
    const entry = problems.get(status) ?? { count: 0, reason: problem.replace(/^\S+ /, "") };
    problems.set(status, entry);
    entry.count++;
  }

  /** @param {Choice[]} choices The one that was used, and the other sheets that would do. */
  report([{ table, columns, others }, ...sheets]) {
    const { books, filled, restored, unreadable, blank } = this.counts;
    const names = sheets.map(({ table }) => `"${table.name}"${table.isHidden ? " (hidden)" : ""}`);
    const helpful = others.filter((column) => this.rescued.has(column));
    const more = [...this.rescued.values()].reduce((sum, count) => sum + count, 0);
    const options = [...columns, ...helpful].map(({ header, label }) => {
      const isPlain =
        /^[\p{L}\d_-]{4,}$/u.test(header) &&
        [...columns, ...others].filter((each) => each.header === header).length === 1;
      return `--column ${isPlain ? header : label.split(" ")[0]}`;
    });
    const notes = [
      ...table.warnings(),
      names.length > 0 && `Other sheets with such a column: ${listed(names)}. To use one, name it with --sheet.`,
      more > 0 &&
        `${labels(helpful)} would give a book in ${counted(more, "more row")}. To take the first that does:\n  ${options.join(" ")}`,
    ];
    const reasons = [...this.problems].map(([status, { count, reason }]) => {
      const advice = "This cell holds more than one ISBN. To get the valid ones, add --several first, all or rows.";
      return wrapped(`${status} (${counted(count)}): ${status === "several" ? advice : reason}`, "  ");
    });
    const summary = `${counted(books, "book")} from ${counted(filled, "filled cell")}: ${counted(restored)} with zeros restored, ${counted(unreadable)} unreadable, ${counted(blank)} blank.`;
    return [...notes.map((note) => note && wrapped(note)), reasons.join("\n"), summary].filter(Boolean).join("\n\n");
  }
}
