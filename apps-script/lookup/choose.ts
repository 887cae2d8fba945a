/** Works out which columns a list's look-up fills, which of the user's to offer, and which to add. */

import { letterOf } from "../sheet/addresses.ts";
import {
  type Column,
  type ColumnKind,
  isWhollyOurs,
  oneOfEach,
  refuseOwnColumn,
  withFields,
} from "../sheet/columns.ts";
import type { Noted } from "../sheet/find.ts";
import { type List, type Top, topCells } from "../sheet/list.ts";
import { lettersInSight } from "../sheet/message.ts";
import { isbnHeaderIn } from "../sheet/note.ts";
import { noteOf } from "../sheet/ours.ts";
import type { Run } from "../sheet/run.ts";
import { paragraphs, say } from "../sheet/wording.ts";
import { BASIC, type Detail, FIELDS, isDetail, MORE, NEEDED, RECORD, SOURCE } from "./fields.ts";
import { migrateNotes, recordIn } from "./old-formats.ts";
import { parseRecord } from "./record.ts";
import { agreedColumns, columnsToOffer, type Decision, parseDecisions, settingsText } from "./users-columns.ts";

export interface Wishes {
  /** Whether to add the cover and the rest. */
  wantsMore: boolean;
  /** Throws for a list that should not be given its first columns. */
  mayStart: (list: List) => void;
}

/** The columns with the notes of one look-up, and what those remember. */
export function lookUpOf(top: Top, noted: Noted[], set: number) {
  const ours = oneOfEach(
    top,
    withFields(noted, FIELDS).filter((column) => column.set === set),
  );
  const settings = ours.find((column) => column.settings)?.settings;
  return { set, ours, header: isbnHeaderIn(settings), decisions: parseDecisions(settings) };
}

/**
 * The ISBN columns that a look-up may belong to, and the one that it certainly does.
 * @param header "" if the list has none, or an older release made the look-up.
 */
export function isbnColumnsOf(top: Top, noted: Noted[], ours: Column[], header: string) {
  // A record that has lost its note holds ISBNs too.
  const records = top.opened.layout.isbnColumns.filter((index) => topCells(top, index + 1).some(parseRecord));
  const excluded = [...records, ...noted.map(({ at }) => at - 1)];
  const { possible, certain } = top.opened.sourcesOf(noteOf(top, ours, ours[0], header), excluded);
  return { possible: possible.map((index) => index + 1), certain: certain === undefined ? undefined : certain + 1 };
}

/** All the columns that a look-up fills, from left to right. */
export const columnsOf = (top: Top, noted: Noted[], ours: Column[], decisions: Decision[]) =>
  oneOfEach(top, [...ours, ...agreedColumns(top, noted, decisions)]).sort((a, b) => a.at - b.at);

/** It remembers this run's answers until they are in a note. */
export function columnChooser(run: Run, { wantsMore, mayStart }: Wishes): ColumnKind["choose"] {
  const belongsHere = new Map<number, boolean>();
  let answers: Decision[] | undefined;
  return (list, seen) => {
    const noted = migrateNotes(list, seen);
    refuseOwnColumn(list, withFields(noted, FIELDS));
    const all = [...new Set(withFields(noted, FIELDS).map(({ set }) => set))].map((set) => {
      const lookUp = lookUpOf(list, noted, set);
      return { ...lookUp, ...isbnColumnsOf(list, noted, lookUp.ours, lookUp.header) };
    });
    const possible = all.filter(
      (lookUp) => lookUp.possible.includes(list.column) && belongsHere.get(lookUp.set) !== false,
    );
    const own = possible.find(({ set, certain }) => certain !== undefined || belongsHere.has(set));
    if (!own && possible.length > 0) {
      const columns = lettersInSight(possible[0].ours);
      belongsHere.set(possible[0].set, run.ask(say("lookup.which-isbns", { columns, column: letterOf(list.column) })));
      return "asked";
    }
    if (!own) mayStart(list);
    const decisions = [...(answers ?? []), ...(own?.decisions ?? [])];
    const found = columnsOf(list, noted, own?.ours ?? [], decisions);
    const round = own ? nextRound(list, found) : 0;
    const taken = all.flatMap((other) => (other === own ? [] : other.decisions.filter(({ name }) => name)));
    const offers = answers ? [] : columnsToOffer(list, noted, [...decisions, ...taken], found);
    if (offers.length > 0) {
      const isYes = run.ask(question(offers, found));
      answers = offers.map(({ name, header }) => (isYes ? { name, header, round } : { header, round: 0 }));
      return "asked";
    }
    const set = own?.set ?? 1 + Math.max(0, ...noted.map((column) => column.set));
    return choice(found, wantsMore, {
      set,
      round,
      settings: settingsText(list, decisions),
    });
  };
}

/** Source and the record keep the settings. A record that comes back goes in front of Source, but an old list keeps its places. */
function choice(
  found: Column[],
  wantsMore: boolean,
  { set, round, settings }: { set: number; round: number; settings: string },
) {
  const missing = missingFrom(found, wantsMore).map((field) => ({
    ...{ field, name: field.name, set, round: field.name === RECORD ? 0 : round },
    settings: isDetail(field) ? "" : settings,
  }));
  const source = missing.some(({ name }) => name === RECORD) ? found.find(({ name }) => name === SOURCE) : undefined;
  const renewed = (column: Column) =>
    isDetail(column) || column.settings === settings ? column : { ...column, settings, isStale: true };
  return { found: found.map(renewed), missing, after: source?.isStale ? undefined : source && source.at - 1 };
}

/** Later than any that a row has been asked for, even if those columns have since been deleted. */
function nextRound(list: List, found: Column[]) {
  const cells = found.flatMap(({ name, at }) => (name === RECORD ? topCells(list, at) : []));
  return 1 + Math.max(0, ...cells.map((cell) => recordIn(cell)?.round ?? 0), ...found.map(({ round }) => round));
}

/** A column that was deleted stays deleted, unless it is needed or was the last of its kind. */
function missingFrom(found: Column[], wantsMore: boolean) {
  const isMissing = ({ name }: Detail) => !found.some((column) => column.name === name);
  const hasMore = found.some((column) => isWhollyOurs(column) && MORE.includes(column.field as Detail));
  return [...(found.some(isDetail) ? [] : BASIC), ...NEEDED, ...(wantsMore && !hasMore ? MORE : [])].filter(isMissing);
}

function question(offers: { at: number; header: string }[], found: Column[]) {
  const [columns, count] = [offers.map(({ at, header }) => `${header} (${letterOf(at)})`).join(", "), offers.length];
  const otherwise = say(found.some(isDetail) ? "lookup.offer-or-leave" : "lookup.offer-or-add", { count });
  return paragraphs(say("lookup.offer", { columns, count }), otherwise);
}
