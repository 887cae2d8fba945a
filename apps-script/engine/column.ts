/** Asks the engine about one column's cells, or a table's. */

import { type Counts, Survey, Table } from "build:menu";
import { Answers } from "./answers.ts";
import { inBatches } from "./batch.ts";
import { errorText, type Key } from "./language.ts";
import type { Wasm } from "./menu-wasm.ts";

/** Cut to this length, the top cells of a column fit in one batch. */
const LONGEST_HEADER = 1000;

export type Conversion = "ISBN13" | "ISBN10" | "ISBNHYPHENATE" | "ISBNEXTRACT";

/** What a row comes to, as `src/column/row.rs` decides. */
export interface Reading {
  answer: string;
  /** Both are empty for a blank cell. */
  status: string;
  key: Key;
  group: Exclude<keyof Counts, "repeats">;
  /** As ISBN-13s: more than one only if its status is `several`. A placeholder is no book. */
  books: string[];
  isKorean: boolean;
  /** The likeliest repair and the slip that it supposes, if they were asked for and there is one. */
  suggestion: string;
  slip: Key;
}

/** The columns beside the ISBNs that bear on them. */
export interface Beside {
  /** What an earlier conversion or check left, where a person may have entered an ISBN. */
  results?: unknown[];
  statuses?: unknown[];
  /** The list's other ISBN columns. Without this, no repairs are suggested. */
  others?: unknown[][];
}

const shortened = (cell: unknown) => (typeof cell === "string" ? cell.slice(0, LONGEST_HEADER) : cell);

/** @param top At least one cell. */
function inOneBatch<T>(wasm: Wasm, top: unknown[], ask: (units: number) => T) {
  const answers: T[] = [];
  inBatches(wasm, top.map(shortened), (units) => answers.push(ask(units)));
  return answers[0];
}

/** @param cells A column, from where its header may start. */
export function findHeader(wasm: Wasm, cells: unknown[]) {
  return inOneBatch(wasm, cells.slice(0, wasm.bridge.header_rows()), (units) => wasm.bridge.header(units));
}

export function tableOf(wasm: Wasm, columns: unknown[][]) {
  const table = new Table(columns.length);
  columns.forEach((cells, i) => {
    inBatches(wasm, cells, (units) => table.add(i, wasm.bridge, units));
  });
  return table;
}

/**
 * A table's header row, and what its columns are for. They count from 0.
 * @param rows Its top.
 * @param chosen The ISBN column, if the user has chosen one.
 */
export function layOut(wasm: Wasm, rows: unknown[][], chosen?: number) {
  return topTable(wasm, rows, chosen).lay_out(chosen);
}

export function topTable(wasm: Wasm, rows: unknown[][], chosen = 0) {
  const columns = rows[0].map((_, j) => rows.map((row) => shortened(row[j])));
  while (columns.length > chosen + 1 && columns[columns.length - 1].every((cell) => cell === "")) columns.pop();
  return tableOf(wasm, columns);
}

/** The name of the book's detail that a column is for, if its header names one. Its first batch of cells is weighed. */
export function detailUnder(wasm: Wasm, header: unknown, cells: unknown[]) {
  return inOneBatch(wasm, [header, ...cells], (units) => wasm.bridge.detail(units));
}

export function mayBeSameTitle(wasm: Wasm, one: string, other: string) {
  return inOneBatch(wasm, [one, other], (units) => wasm.bridge.may_be_same_title(units));
}

export class ColumnReader {
  private evidence: Survey;

  constructor(
    readonly wasm: Wasm,
    header: unknown = "",
  ) {
    this.evidence = inOneBatch(wasm, [header], (units) => new Survey(wasm.bridge, units));
  }

  /** Looks over the column's next cells. Later readings refuse the cells that this shows to be doubtful. */
  survey(cells: unknown[]) {
    inBatches(this.wasm, cells, (units) => this.evidence.add(this.wasm.bridge, units));
    return this.evidence.summary();
  }

  read(cells: unknown[], conversion?: Conversion) {
    return this.check(cells, conversion).readings;
  }

  check(cells: unknown[], conversion: Conversion = "ISBN13", beside: Beside = {}) {
    const counts = this.tableWith(cells, beside).check(
      this.wasm.bridge,
      this.evidence,
      conversion,
      Boolean(beside.others),
    );
    const answers = new Answers(this.wasm, errorText);
    const next = <T = string>() => answers.next(cells, 0) as T;
    const readings = cells.map(
      (): Reading => ({
        answer: next(),
        status: next(),
        key: next(),
        group: next(),
        books: isbnsIn(next()),
        isKorean: next(),
        suggestion: next(),
        slip: next(),
      }),
    );
    return { readings, counts };
  }

  audit(cells: unknown[], beside: Beside = {}) {
    return this.tableWith(cells, beside).audit(this.evidence);
  }

  private tableWith(cells: unknown[], { results = [], statuses = [], others = [] }: Beside) {
    return tableOf(this.wasm, [cells, results, statuses, ...others]);
  }
}

const isbnsIn = (joined: string): string[] => (joined.length === 13 ? [joined] : (joined.match(/.{13}/g) ?? []));
