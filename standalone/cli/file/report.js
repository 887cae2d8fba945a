/** Says what was read, and how that went. */
import { words } from "../lib/language.js";
import { oneLine, wrapped } from "./terminal.js";

/** @typedef {import("../../shared/engine.js").Report} Report */

/**
 * Such as `B (ISBN), D (EAN)`.
 * @param {Pick<Report, "columns">} report
 * @param {number[]} places
 */
export function labels({ columns }, places) {
  return places
    .map((place) => columns[place])
    .map(({ letter, header }) => (header === undefined ? letter : `${letter} (${oneLine(header).trim()})`))
    .join(", ");
}

/** @param {Report} report */
export function introduction(report) {
  const { chosen, others, about } = report;
  const lines = [words.say("command.columns", { count: chosen.length, columns: labels(report, chosen), about })];
  if (others.length > 0) lines.push(words.say("command.other-columns", { columns: labels(report, others) }));
  return lines.map((line) => wrapped(line)).join("\n");
}

/** @param {Report} report */
export function summary(report) {
  const { books, filled, suggested } = report.counts;
  const notes = [
    ...report.warnings.map(({ key, values }) => words.say(key, values)),
    otherSheets(report),
    rescue(report),
  ];
  const reasons = report.problems.map(({ status, key, count }) => {
    const reason = words.say(status === "several" ? "command.several" : key);
    return wrapped(`${status} (${count.toLocaleString("en")}): ${reason}`, "  ");
  });
  const repairs = suggested > 0 && words.say("command.suggested", { count: suggested });
  const totals = words.say("command.totals", {
    books: words.say("command.books", { count: books }),
    count: filled,
    counts: words.counts(report.totals),
  });
  const paragraphs = [...notes.map((note) => wrapped(note)), reasons.join("\n"), repairs && wrapped(repairs), totals];
  return paragraphs.filter(Boolean).join("\n\n");
}

/** @param {Pick<Report, "sheets">} report */
export function otherSheets({ sheets }) {
  const names = sheets
    .filter(({ wouldDo }) => wouldDo)
    .map(({ name, isHidden }) => (isHidden ? words.say("hidden", { name: `"${name}"` }) : `"${name}"`));
  const list = { items: names.slice(0, 20), more: names.slice(20).length };
  return names.length > 0 ? words.say("command.other-sheets", { sheets: list }) : "";
}

/** The options that would get books from other columns. @param {Report} report */
function rescue(report) {
  const { columns, chosen, others, rescued } = report;
  if (rescued.length === 0) return "";
  const helpful = rescued.map(([place]) => place);
  const options = [...chosen, ...helpful].map((place) => {
    const { header = "", letter } = columns[place];
    const isUnique = [...chosen, ...others].filter((other) => columns[other].header === header).length === 1;
    return `--column ${isUnique && /^[\p{L}\d_-]{4,}$/u.test(header) ? header : letter}`;
  });
  const count = rescued.reduce((sum, [, rows]) => sum + rows, 0);
  return words.say("command.rescue", { columns: labels(report, helpful), count, options: options.join(" ") });
}
