/** Reads what releases before 0.4.0 left into today's columns and records, so that nothing else need know of them. */

import { inAnyLanguage, isErrorText, type Key } from "../engine/language.ts";
import { type Column, isWhollyOurs } from "../sheet/columns.ts";
import type { Noted } from "../sheet/find.ts";
import type { Top } from "../sheet/list.ts";
import { loosely, type Row, type Step } from "../sheet/step.ts";
import { FIELDS, RECORD, SOURCE } from "./fields.ts";
import type { Knowledge, LookedUp } from "./plan.ts";
import { fingerprint, hashOf, parseRecord, type RowRecord, type Status } from "./record.ts";
import { queryFor } from "./service.ts";

const SIX = ["Title", "Authors", "Publisher", "Year", "Pages", SOURCE].flatMap((name) =>
  FIELDS.filter((field) => field.name === name),
);
const UNCHECKED = /^rows (\d+)-\d+((?: \w+)+)$/m;

/** The ISBN, and a plus for each later round of columns. */
const RECORD_OF_0_3 = /^'?(\d{13})(\+*)$/;
/** That release's record of a row that was being written. */
const PENDING_IN_0_3 = /^'?\.\.\.$/;

/**
 * 0.2.0 wrote six columns, and a note only on the first and the last. Each column from one such note to the next is known
 * by its header, or else by its place.
 */
export function migrateNotes({ upper }: Top, noted: Noted[]): Noted[] {
  const ends = noted.filter(({ name, isStale }) => (isStale && name === "Title") || name === "looked up");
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
      if (field && !all.some((column) => column.at === at))
        all.push({ ...first, name: field.name, set, at, isStale: true });
    });
  }
  return all.sort((a, b) => a.at - b.at);
}

/** The record in a cell, as far as that cell alone tells. */
export function recordIn(cell: unknown): RowRecord | undefined {
  const [, isbn, pluses] = String(cell).match(RECORD_OF_0_3) ?? [];
  if (!isbn) return parseRecord(cell);
  return { isbn, status: String(cell).startsWith("'") ? "pending" : "found", round: pluses.length, prints: [] };
}

type PlanWith = (record: RowRecord) => Step<LookedUp>;

/** Has a row planned with its record, whichever release wrote that, or with a pending one if it has none. */
export function recordReader(columns: Column[], knowledge: Knowledge) {
  const [sourceAt, recordAt] = [SOURCE, RECORD].map((name) => columns.findIndex((column) => column.name === name));
  const [isStray, sources] = [strayTest(columns), oldSources()];
  return (row: Row, isbn: string, plan: PlanWith): Step<LookedUp> => {
    const [cell, source] = [row.held[recordAt], row.held[sourceAt]];
    const current = parseRecord(cell);
    if (current) return plan(current);
    const old = recordIn(cell);
    if (!old && cell !== "" && !PENDING_IN_0_3.test(String(cell))) return { row, outcome: "typed-over" };
    const bare = old ?? { isbn, status: "pending", round: 0, prints: [] };
    if (!old && isStray(row))
      return plan({ ...bare, prints: columns.map(({ name }, i) => fingerprint(name, row.held[i])) });
    return planBySource(bare, Boolean(old), source, plan);
  };

  /** Such a record has no fingerprints, but Source says how the row went, and its service what was written. */
  function planBySource(bare: RowRecord, wasRecorded: boolean, source: unknown, plan: PlanWith) {
    const meaning = sources.get(String(source).replace(/^'/, ""));
    const prints = meaning || isErrorText(loosely(source)) ? [fingerprint(SOURCE, source)] : [];
    const record = {
      ...bare,
      prints,
      status: bare.status === "pending" ? bare.status : (meaning?.status ?? bare.status),
    };
    if (!record.isbn || !(meaning ? meaning.status === "found" : wasRecorded)) return plan(record);
    return planWithAnswer(queryFor(record.isbn, meaning?.service), record, plan);
  }

  /** The service is asked only if the row must change. */
  function planWithAnswer(query: string, record: RowRecord, plan: PlanWith): Step<LookedUp> {
    const earlier = knowledge.resultOf(query);
    const written = columns.filter(isWhollyOurs).map(({ name }) => fingerprint(name, earlier?.book?.[name] || "\0"));
    const step = plan({ ...record, prints: [...record.prints, ...written] });
    if (earlier || !(step.want || step.ask)) return step;
    return { row: step.row, outcome: "unasked", ask: earlier === null ? undefined : [...(step.ask ?? []), query] };
  }
}

type OldSource = { status: Status; service?: string };

/** What Source could say before 0.4.0, and what that meant. */
function oldSources() {
  const meanings: [Key, OldSource][] = [
    ["lookup.open-library", { status: "found", service: "open-library" }],
    ["lookup.korean-library", { status: "found", service: "korean-library" }],
    ["lookup.not-found", { status: "missed" }],
    ["lookup.not-found-no-key", { status: "missed-no-key" }],
  ];
  return new Map(meanings.flatMap(([key, meaning]) => inAnyLanguage(key).map((text) => [text, meaning] as const)));
}

/**
 * 0.2.0's note lists a hash of each row that it had written but not yet read back when it was killed.
 * @returns Whether a row holds what was meant for another.
 */
function strayTest(columns: Noted[]): (row: Row) => boolean {
  const [, first, text = ""] = columns.map(({ note }) => note.match(UNCHECKED)).find(Boolean) ?? [];
  const hashes = text.split(" ").slice(1);
  const places = SIX.map(({ name }) => columns.findIndex((column) => column.name === name));
  return ({ number, held }) => {
    const own = hashes[number - Number(first)];
    if (!own) return false;
    const cells = places.map((i) => held[i] ?? "");
    const hash = hashOf(cells.map(loosely).join("\t")).toString(36);
    return hashes.includes(hash) && (hash !== own || cells.some((cell) => String(cell).startsWith("'")));
  };
}
