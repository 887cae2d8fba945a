/** Reads what release 0.2.0 left: six columns, of which only the first and the last have a note. */

import type { Noted } from "../sheet/find.ts";
import type { List } from "../sheet/list.ts";
import { loosely, type Row } from "../sheet/step.ts";
import { DETAILS, inAnyLanguage, NEEDED } from "./fields.ts";

const SIX = [...DETAILS, NEEDED[0]];
const UNCHECKED = /^rows (\d+)-\d+((?: \w+)+)$/m;

/** Each column from one such note to the next is known by its header, or else by its place. */
export function migrateNotes({ upper }: List, noted: Noted[]): Noted[] {
  const ends = noted.filter(({ name, isOld }) => isOld && (name === "Title" || name === "looked up"));
  const all = noted.filter((column) => !ends.includes(column));
  let set = Math.max(0, ...noted.map((column) => column.set));
  while (ends.length >= 2) {
    const [first, last] = ends;
    const tops = (upper.values[first.row - upper.start] ?? upper.values[0]).slice(first.at - 1, last.at);
    const named = tops.map((top) => SIX.find(({ header }) => inAnyLanguage(header).includes(String(top))));
    const isAsWritten = named.length === SIX.length && named.every((field, i) => !field || field === SIX[i]);
    const fields = isAsWritten ? SIX : named;
    // An end that has lost its fellow.
    const isPair = first.row === last.row && (isAsWritten || (named[0] && named[0] !== named[named.length - 1]));
    ends.splice(0, isPair ? 2 : 1);
    if (!isPair) continue;
    set++;
    fields.forEach((field, i) => {
      const at = first.at + i;
      if (field && !all.some((column) => column.at === at)) all.push({ ...first, name: field.name, set, at });
    });
  }
  return all.sort((a, b) => a.at - b.at);
}

/**
 * That release's note lists a hash of each row that it had written but not yet read back when it was killed.
 * @returns Whether a row holds what was meant for another.
 */
export function strayTest(columns: Noted[]): (row: Row) => boolean {
  const [, first, text = ""] = columns.map(({ note }) => note.match(UNCHECKED)).find(Boolean) ?? [];
  const hashes = text.split(" ").slice(1);
  const places = SIX.map(({ name }) => columns.findIndex((column) => column.name === name));
  return ({ number, held }) => {
    const own = hashes[number - Number(first)];
    if (!own) return false;
    const cells = places.map((i) => held[i] ?? "");
    const hash = hashOf(cells.map(loosely).join("\t"));
    return hashes.includes(hash) && (hash !== own || cells.some((cell) => String(cell).startsWith("'")));
  };
}

/** FNV-1a. */
function hashOf(text: string) {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193);
  return (hash >>> 0).toString(36);
}
