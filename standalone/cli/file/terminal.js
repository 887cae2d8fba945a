/** Text for a terminal. */
import { words } from "../lib/language.js";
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
  const paragraphs = printable(text).split("\n");
  const lines = paragraphs.flatMap((line) => (line.startsWith(" ") ? line : broken(line, WIDEST_LINE - indent.length)));
  return lines.join(`\n${indent}`);
}

/**
 * @param {string} text
 * @param {number} widest
 */
function broken(text, widest) {
  const [first, ...rest] = text.split(" ");
  const lines = [first];
  for (const word of rest) {
    const longer = `${lines.at(-1)} ${word}`;
    if (widthOf(longer) > widest) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}

/**
 * Shows how far a long job has got, on a terminal only.
 * @param {import("../../shared/engine.js").Progress | null} progress Null clears the line.
 */
export function showProgress(progress) {
  const text = progress ? words.say(`progress.${progress.stage}`, { percent: progress.percent }) : "";
  if (process.stderr.isTTY) process.stderr.write(`\r${text}\x1b[K`);
}
