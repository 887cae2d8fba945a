/**
 * The note by which a column is known to be ours. Unlike a stored position, it follows a column that is moved, and
 * tells whoever sees it what the column is. docs/architecture.md has its formats, which every later release must read.
 */

const PREFIX = "ISBN for Sheets: ";
const FIRST_LINE = /^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m;

/**
 * What a note's first line says. It is the same in every language.
 * @typedef {object} Label
 * @property {string} name What the column holds.
 * @property {number} set The columns of one look-up share a number. A conversion's is 0.
 * @property {string} mark What the look-up records in a row once it has asked for this column's field.
 * @property {boolean} [isOld] Whether the note is of a release before 0.3.0.
 */

/**
 * @param {string} note
 * @returns {Label | null}
 */
export function readNote(note) {
  const [line, unfinished, name = unfinished, set = "0", mark = ""] = note.match(FIRST_LINE) ?? [];
  return line ? { name, set: Number(set), mark, isOld: Boolean(unfinished) || name === "looked up" } : null;
}

/**
 * @param {Label} label
 * @param {string} advice
 * @param {string} earlier What the cell's note holds now. Other people's lines stay, as do an old look-up's hashes.
 */
export function writeNote({ name, set, mark }, advice, earlier) {
  const lines = earlier ? earlier.split("\n") : [];
  const ours = lines.findIndex((line) => FIRST_LINE.test(line));
  if (ours >= 0) lines.splice(ours, /^rows \d+-\d+$/.test(lines[ours + 2]) ? 3 : 2);
  return [PREFIX + name + (set ? `, look-up ${set}${mark}` : ""), advice, ...lines].join("\n");
}
