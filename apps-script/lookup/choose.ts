/** Works out which columns a list's look-up fills, which of the user's to offer, and which to add. */

import { letterOf } from "../sheet/addresses.ts";
import { type Column, type ColumnKind, type Field, refuseOwnColumn, withFields } from "../sheet/columns.ts";
import { bestOf, type Noted, nearestTo, oneOfEach } from "../sheet/find.ts";
import { headerOf, type List, type Top, topCells, topRows } from "../sheet/list.ts";
import { Owners } from "../sheet/owners.ts";
import type { Run } from "../sheet/run.ts";
import { paragraphs, say } from "../sheet/wording.ts";
import { BASIC, type Detail, FIELDS, isDetail, MORE, NEEDED, RECORD } from "./fields.ts";
import { inAnyLanguage, migrateNotes, recordIn } from "./old-formats.ts";
import { fingerprint, isPrintOfAny, parseRecord, type RowRecord } from "./record.ts";
import {
  agreedColumns,
  columnsToOffer,
  type Decision,
  decisionsText,
  headedColumns,
  parseDecisions,
} from "./users-columns.ts";

export interface Wishes {
  /** Whether to add the cover and the rest. */
  wantsMore: boolean;
  /** Throws for a list that should not be given its first columns. */
  mayStart: (list: List) => void;
}

/** It remembers this run's answers until they are in a note. */
export function columnChooser(run: Run, { wantsMore, mayStart }: Wishes): ColumnKind["choose"] {
  let answers: Decision[] | undefined;
  return (list, seen) => {
    const noted = migrateNotes(list, seen);
    const all = withFields(noted, FIELDS);
    refuseOwnColumn(list, all);
    const set = setOf(list, noted, all);
    if (!set) mayStart(list);
    const { found, decisions } = columnsOfSet(list, noted, set, answers);
    const round = set ? nextRound(list, found) : 0;
    const offers = answers ? [] : columnsToOffer(list, noted, decisions, found);
    if (offers.length > 0) {
      const isYes = run.ask(question(offers, found));
      answers = offers.map(({ name, header }) => (isYes ? { name, header, round } : { header, round: 0 }));
      return "asked";
    }
    const settings = decisionsText(decisions);
    const newSet = set ?? 1 + Math.max(0, ...noted.map((column) => column.set));
    const isNeeded = (column: { name: string }) => !isDetail(column);
    return {
      found: found.map((column) =>
        isNeeded(column) ? { ...column, settings, isStale: column.settings !== settings } : column,
      ),
      missing: missingFrom(found, wantsMore).map((field) => ({
        ...{ field, name: field.name, set: newSet, round: field.name === RECORD ? 0 : round },
        settings: isNeeded(field) ? settings : undefined,
      })),
    };
  };
}

/** One look-up's columns from left to right, and the decisions about those of the user's that are still there. */
export function columnsOfSet(top: Top, noted: Noted[], set: number | undefined, answers: Decision[] = []) {
  const ours = withFields(noted, FIELDS).filter((column) => column.set === set);
  const record = recordColumn(top, ours);
  const stored = parseDecisions(record?.settings ?? ours.find(({ settings }) => settings)?.settings);
  const headers = headedColumns(top, noted).map(({ header }) => header);
  const known = [...answers, ...stored];
  const decisions = known.filter(
    ({ header }, i) => headers.includes(header) && known.findIndex((each) => each.header === header) === i,
  );
  const records = recordsIn(top, record);
  const columns = [
    ...ours.filter((column) => column.name !== RECORD || column === record),
    ...agreedColumns(top, noted, decisions),
  ];
  const found = oneOfEach(columns, top.column, (column) => likenessToOurs(top, column, records));
  return {
    found: found.sort((a, b) => a.at - b.at),
    decisions: decisions.sort((a, b) => headers.indexOf(a.header) - headers.indexOf(b.header)),
  };
}

function recordColumn(top: Top, ours: Column[]): Column | undefined {
  const records = ours.filter(({ name }) => name === RECORD);
  return bestOf(records, top.column, (column) => likenessToRecord(top, column));
}

/** Row by row, or none if there is no such column. */
const recordsIn = (top: Top, record?: Column) => (record ? topCells(top, record.at).map(recordIn) : []);

/** Counts the cells that it knows, of which an outdated copy knows fewer. Having more records only settles a tie. */
function likenessToRecord(top: Top, column: Column) {
  const records = recordsIn(top, column);
  const known = topRows(top).flatMap(
    (cells, i) => records[i]?.prints.filter((print) => isPrintOfAny(print, cells)) ?? [],
  );
  const count = records.filter(Boolean).length + hasOurHeader(top, column);
  return known.length + count / (count + 1);
}

/** Counts the cells that hold what we wrote. Where no fingerprint was kept, a filled cell counts for less than our header. */
function likenessToOurs(top: Top, column: Column, records: (RowRecord | undefined)[]) {
  const filled = topCells(top, column.at)
    .map((cell, i) => ({ cell, record: records[i] }))
    .filter(({ cell }) => cell !== "");
  const ours = filled.filter(({ cell, record }) => record?.prints.includes(fingerprint(column.name, cell)));
  return ours.length + hasOurHeader(top, column) + filled.length / (4 * (filled.length + 1));
}

const hasOurHeader = (top: Top, { at, field }: Column) =>
  inAnyLanguage(field.header).includes(headerOf(top, at)) ? 0.5 : 0;

/** The list's look-up is one whose record holds its books, whatever has been inserted between them. */
function setOf(list: List, noted: Noted[], all: Column[]) {
  if (all.length === 0) return undefined;
  const owners = new Owners(list, noted);
  const sets = [...new Set(all.map(({ set }) => set))].map((set) => {
    const ours = all.filter((column) => column.set === set);
    const agreement = owners.agreement(recordedBooks(list, recordColumn(list, ours)), list.column);
    return { set, agreement, at: nearestTo(list.column, ours)?.at ?? 0, owner: isbnColumnOf(list, owners, ours) };
  });
  const own = sets.filter(({ owner }) => owner === list.column);
  const fitting = own.length > 0 ? own : sets.filter(({ owner }) => owner && owners.holdSameBooks(owner, list.column));
  return bestOf(fitting, list.column, ({ agreement }) => agreement)?.set;
}

/** @param ours The noted columns of one look-up. */
export function isbnColumnOf(
  top: Top,
  owners: Owners,
  ours: Column[],
  candidates = [top.column, ...owners.isbnColumns],
) {
  // A record that has lost its note holds ISBNs too.
  const lists = candidates.filter((at) => !topCells(top, at).some(parseRecord));
  const record = recordColumn(top, ours);
  return owners.ownerOf((record ?? ours[0]).at, recordedBooks(top, record), lists);
}

const recordedBooks = (top: Top, record?: Column) =>
  recordsIn(top, record).map((each) => (each?.isbn ? [each.isbn] : []));

/** Later than any that a row has been asked for, even if those columns have since been deleted. */
function nextRound(list: List, found: Column[]) {
  const record = found.find(({ name }) => name === RECORD);
  const recorded = recordsIn(list, record).map((each) => each?.round ?? 0);
  return 1 + Math.max(0, ...recorded, ...found.map(({ round }) => round));
}

/** A column that was deleted stays deleted, unless it is needed or was the last of its kind. */
function missingFrom(found: Column[], wantsMore: boolean) {
  const isMissing = ({ name }: Field) => !found.some((column) => column.name === name);
  const hasMore = found.some(({ field, usersHeader }) => !usersHeader && MORE.includes(field as Detail));
  return [...(found.some(isDetail) ? [] : BASIC), ...NEEDED, ...(wantsMore && !hasMore ? MORE : [])].filter(isMissing);
}

function question(offers: { at: number; header: string }[], found: Column[]) {
  const columns = offers.map(({ at, header }) => `${header} (${letterOf(at)})`).join(", ");
  const otherwise = say(found.some(isDetail) ? "lookup.offer-or-leave" : "lookup.offer-or-add", {
    count: offers.length,
  });
  return paragraphs(say("lookup.offer", { columns, count: offers.length }), otherwise);
}
