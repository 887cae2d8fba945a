/**
 * The note by which a column is known to be ours. Unlike a stored position, it follows a column that is moved, and
 * tells whoever sees it what the column is. docs/formats.md has its formats, which every later release must read.
 */

const PREFIX = "ISBN for Sheets: ";
const FIRST_LINE = /^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m;
const ISBN_SETTING = /^ISBN column: ("(?:[^"\\]|\\["\\nrt])*")/m;
const SETTING = /^((Your columns|ISBN column): |Corrections: green$)/;

/** What a note says. That is the same in every language. */
export interface Label {
  /** What the column holds. */
  name: string;
  /** The columns of one look-up share a number. A conversion's is 0. */
  set: number;
  /** A list's first columns are of round 0. Each time that it gains more is a further round. */
  round: number;
  /** The lines in which a command remembers something about the list. */
  settings?: string;
  /** Whether the note must be written again, as one in an older format must. */
  isStale?: boolean;
}

export function readNote(note: string): Label | null {
  const [line, unfinished, name = unfinished, set = "0", pluses = ""] = note.match(FIRST_LINE) ?? [];
  if (!line) return null;
  const settings = note.split("\n").filter((each) => SETTING.test(each));
  return { name, set: Number(set), round: pluses.length, settings: settings.join("\n"), isStale: Boolean(unfinished) };
}

/** @param earlier What the cell's note holds now. Other people's lines stay, as do an old look-up's hashes. */
export function writeNote({ name, set, round, settings }: Label, advice: string, earlier: string) {
  const others = earlier ? earlier.split("\n").filter((line) => !SETTING.test(line)) : [];
  const ours = others.findIndex((line) => FIRST_LINE.test(line));
  if (ours >= 0) others.splice(ours, /^rows \d+-\d+$/.test(others[ours + 2]) ? 3 : 2);
  const first = PREFIX + name + (set ? `, look-up ${set}${"+".repeat(round)}` : "");
  return [first, advice, ...(settings ? [settings] : []), ...others].join("\n");
}

/** The setting by which a column knows its ISBNs, if those have a header. */
export const isbnSetting = (header: string) => header && `ISBN column: ${JSON.stringify(header)}`;

export const isbnHeaderIn = (settings = ""): string => JSON.parse(settings.match(ISBN_SETTING)?.[1] ?? '""');

/** The setting of a conversion whose corrections are tinted. Older releases left them looking like our results. */
export const TINT_SETTING = "Corrections: green";

export const tintsCorrections = (settings = "") => settings.split("\n").includes(TINT_SETTING);
