/** Asks the engine about one column's cells, or a table's. */

import { Audit, Survey, Table } from "build:wasm";
import { Answers } from "./answers.ts";
import { inBatches } from "./batch.ts";
import { errorText } from "./language.ts";
import type { Wasm } from "./start.ts";

/** Cut to this length, the top cells of a column fit in one batch. */
const LONGEST_HEADER = 1000;

export type Conversion = "ISBN13" | "ISBN10" | "ISBNHYPHENATE" | "ISBNEXTRACT";

/** A blank cell's is all empty. */
export interface Reading {
  answer: string;
  status: string;
  /** As ISBN-13s: more than one only if its status is `several`. A placeholder is no book. */
  books: string[];
  needsAttention: boolean;
  isKorean: boolean;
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

/**
 * A table's header row, and which of its columns hold ISBNs.
 * @param columns The top of each.
 */
export function layOut(wasm: Wasm, columns: unknown[][]) {
  const table = new Table(columns.length);
  columns.forEach((cells, i) => {
    inBatches(wasm, cells.map(shortened), (units) => table.add(i, wasm.bridge, units));
  });
  return table.lay_out();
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

  read(cells: unknown[], conversion: Conversion = "ISBN13") {
    const readings: Reading[] = [];
    inBatches(this.wasm, cells, (units, from, to) => {
      this.wasm.bridge.read(units, this.evidence, conversion);
      const answers = new Answers(this.wasm, errorText);
      for (let i = from.row; i < to.row; i++) {
        const answer = answers.next(cells, i) as string;
        const status = answers.next(cells, i) as string;
        const books = answers.next(cells, i) as string;
        readings.push({
          answer,
          status,
          books: books.length === 13 ? [books] : (books.match(/.{13}/g) ?? []),
          needsAttention: Boolean(answers.next(cells, i)),
          isKorean: Boolean(answers.next(cells, i)),
        });
      }
    });
    return readings;
  }

  audit(cells: unknown[]) {
    const audit = new Audit(this.evidence);
    inBatches(this.wasm, cells, (units) => audit.add(this.wasm.bridge, units));
    return audit.finish();
  }
}
