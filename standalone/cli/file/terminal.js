/** Text for a terminal. */
import { printable } from "../lib/project.js";

const WIDEST_CELL = 40;
const WIDEST_LINE = 80;

/**
 * A file's text, made safe and short enough for a table.
 * @param {string} text
 * @param {number} [widest]
 */
export function oneLine(text, widest = WIDEST_CELL) {
  if (text.length <= widest && /^[ -~]*$/.test(text)) return text;
  const characters = [...printable(text.slice(0, 1000).replaceAll("\n", " "))];
  if (widthOf(characters.join("")) <= widest) return characters.join("");
  characters.length = Math.min(characters.length, widest);
  while (widthOf(characters.join("")) >= widest) characters.pop();
  return `${characters.join("")}…`;
}

/** East Asian characters fill two columns. @param {string} text */
export function widthOf(text) {
  return text.replace(/[\u2e80-\ud7a3\uff01-\uff60]/g, "..").length;
}

/**
 * @param {string} text A line that starts with a space is left as it is.
 * @param {string} [indent] For the lines after the first.
 */
export function wrapped(text, indent = "") {
  const line = new RegExp(`^ .*|\\S.{0,${WIDEST_LINE - indent.length - 1}}(?= |$)|\\S+`, "gm");
  return (printable(text).match(line) ?? []).join(`\n${indent}`);
}

/**
 * @param {number} count
 * @param {string} [noun]
 */
export function counted(count, noun) {
  return count.toLocaleString("en") + (noun ? ` ${noun}${count === 1 ? "" : "s"}` : "");
}

/**
 * @param {(string | number)[]} items
 * @param {number} [most] The rest are only counted.
 */
export function listed(items, most = 20) {
  return items.slice(0, most).join(", ") + (items.length > most ? ` and ${counted(items.length - most)} more` : "");
}

/** Shows how far a long job has got, on a terminal only. @param {number | null} share Null clears the line. */
export function showProgress(share) {
  if (process.stderr.isTTY)
    process.stderr.write(share === null ? "\r\x1b[K" : `\rConverting: ${Math.floor(share * 100)}%`);
}
