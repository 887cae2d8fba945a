/**
 * The note by which a column is known to be ours. Unlike a stored position, it follows a column that is moved, and
 * tells whoever sees it what the column is. docs/architecture.md has its formats, which every later release must read.
 */

const PREFIX = "ISBN for Sheets: ";
const FIRST_LINE = /^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m;

/** What a note's first line says. It is the same in every language. */
export interface Label {
  /** What the column holds. */
  name: string;
  /** The columns of one look-up share a number. A conversion's is 0. */
  set: number;
  /** What the look-up records in a row once it has asked for this column's field. */
  mark: string;
  /** Whether the note is of a release before 0.3.0. */
  isOld?: boolean;
}

export function readNote(note: string): Label | null {
  const [line, unfinished, name = unfinished, set = "0", mark = ""] = note.match(FIRST_LINE) ?? [];
  return line ? { name, set: Number(set), mark, isOld: Boolean(unfinished) || name === "looked up" } : null;
}

/** @param earlier What the cell's note holds now. Other people's lines stay, as do an old look-up's hashes. */
export function writeNote({ name, set, mark }: Label, advice: string, earlier: string) {
  const lines = earlier ? earlier.split("\n") : [];
  const ours = lines.findIndex((line) => FIRST_LINE.test(line));
  if (ours >= 0) lines.splice(ours, /^rows \d+-\d+$/.test(lines[ours + 2]) ? 3 : 2);
  return [PREFIX + name + (set ? `, look-up ${set}${mark}` : ""), advice, ...lines].join("\n");
}
