/** The list's own columns whose headers name a detail, and what the user has said about filling them. */

import { detailUnder } from "../engine/column.ts";
import { type Column, withFields } from "../sheet/columns.ts";
import type { Noted } from "../sheet/find.ts";
import { headerOf, type List, type Top, topCells } from "../sheet/list.ts";
import { isbnSetting } from "../sheet/note.ts";
import { lines } from "../sheet/wording.ts";
import { FIELDS } from "./fields.ts";

/** In a note: a detail's name, a plus for each later round, and the header. Or `not` and the header. */
const ENTRY = /(\w+)(\+*) ("(?:[^"\\]|\\.)*")/g;
const DECLINED = "not";
/** A formula that fills the cells below it, which a value among them would break. */
const SPILLS = /^=\s*\{|\b(ARRAYFORMULA|MAP|BYROW|FILTER|QUERY|SORTN?|UNIQUE|IMPORTRANGE)\(/i;

export interface Decision {
  header: string;
  /** The detail to fill it with, if the answer was Yes. */
  name?: string;
  round: number;
}

export function parseDecisions(settings = "") {
  const decisions: Decision[] = [];
  settings.match(/^Your columns: .*/m)?.[0].replace(ENTRY, (entry, name, pluses, header) => {
    decisions.push({ header: JSON.parse(header), name: name === DECLINED ? undefined : name, round: pluses.length });
    return entry;
  });
  return decisions;
}

/** A decision is forgotten once no column has its header. */
export function settingsText(top: Top, decisions: Decision[]) {
  const headers = new Set(top.upper.values[0].map((_, j) => headerOf(top, j + 1)));
  const entries = [...headers]
    .flatMap((header) => decisions.find((decision) => decision.header === header) ?? [])
    .map(({ name = DECLINED, round, header }) => `${name}${"+".repeat(round)} ${JSON.stringify(header)}`);
  return lines(entries.length > 0 && `Your columns: ${entries.join(", ")}`, isbnSetting(headerOf(top, top.column)));
}

/** The columns that are neither ours nor the ISBNs, and have a header. */
function headedColumns(top: Top, noted: Noted[]) {
  const all = top.upper.values[0].map((_, j) => ({ at: j + 1, header: headerOf(top, j + 1) }));
  return all.filter(
    ({ at, header }) => header !== "" && at !== top.column && !noted.some((column) => column.at === at),
  );
}

/** Those that the user has agreed to. A header that was copied gives several for one detail. */
export function agreedColumns(top: Top, noted: Noted[], decisions: Decision[]): Column[] {
  return headedColumns(top, noted).flatMap(({ at, header }) => {
    const { name = "", round = 0 } = decisions.find((decision) => decision.header === header) ?? {};
    const columns = withFields([{ name, round, set: 0, at, row: top.headerRow ?? 0, note: "", header }], FIELDS);
    return columns.map((column) => ({ ...column, writes: "values" as const }));
  });
}

/** For each detail that has no column yet, the nearest that names it and has not been asked about. */
export function columnsToOffer(list: List, noted: Noted[], decisions: Decision[], found: Column[]) {
  const all = headedColumns(list, noted).sort((a, b) => Math.abs(a.at - list.column) - Math.abs(b.at - list.column));
  const undecided = all.filter(({ header }) => !decisions.some((decision) => decision.header === header));
  const named = undecided.flatMap((column) => {
    const name = detailUnder(list.opened.wasm, column.header, topCells(list, column.at));
    return name && !found.some((each) => each.name === name) ? [{ ...column, name }] : [];
  });
  if (named.length === 0) return [];
  const formulas = list.sheet.getRange(list.topRow, 1, 2, list.width).getFormulas();
  const open = named.filter(({ at }) => !formulas.some((row) => SPILLS.test(row[at - 1])));
  return open.filter((column) => column === open.find(({ name }) => name === column.name)).sort((a, b) => a.at - b.at);
}
