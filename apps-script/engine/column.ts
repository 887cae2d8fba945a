/** Asks the engine about one column's cells, or a table's, for the menu and the command line. */
import { Audit, Survey, Table } from "build:wasm";
import { inBatches, lastAnswers } from "./batch.js";
import { ERROR_MARK } from "./language.js";

/** Cut to this length, the top cells of a column fit in one batch. */
const LONGEST_HEADER = 1000;

/**
 * @typedef {import("./start.js").Wasm} Wasm
 * @typedef {"ISBN13" | "ISBN10" | "ISBNHYPHENATE" | "ISBNEXTRACT"} Conversion
 * @typedef {object} Reading A blank cell's is all empty.
 * @property {string} answer
 * @property {string} status
 * @property {string[]} books As ISBN-13s: more than one only if its status is `several`. A placeholder is no book.
 * @property {boolean} needsAttention
 * @property {boolean} isKorean
 */

/** @param {unknown} cell */
const shortened = (cell) => (typeof cell === "string" ? cell.slice(0, LONGEST_HEADER) : cell);

/**
 * @template T
 * @param {Wasm} wasm
 * @param {unknown[]} top At least one cell.
 * @param {(units: number) => T} ask
 */
function inOneBatch(wasm, top, ask) {
  /** @type {T[]} */
  const answers = [];
  inBatches(wasm, top.map(shortened), (units) => answers.push(ask(units)));
  return answers[0];
}

/**
 * @param {Wasm} wasm
 * @param {unknown[]} cells A column, from where its header may start.
 */
export function findHeader(wasm, cells) {
  return inOneBatch(wasm, cells.slice(0, wasm.bridge.header_rows()), (units) => wasm.bridge.header(units));
}

/**
 * A table's header row, and which of its columns hold ISBNs.
 * @param {Wasm} wasm
 * @param {unknown[][]} columns The top of each.
 */
export function layOut(wasm, columns) {
  const table = new Table(columns.length);
  columns.forEach((cells, i) => {
    inBatches(wasm, cells.map(shortened), (units) => table.add(i, wasm.bridge, units));
  });
  return table.lay_out();
}

export class ColumnReader {
  /**
   * @param {Wasm} wasm
   * @param {unknown} [header]
   * @param {(english: string) => string} [onFailure]
   */
  constructor(wasm, header = "", onFailure = (english) => ERROR_MARK + english) {
    this.wasm = wasm;
    this.onFailure = onFailure;
    this.evidence = inOneBatch(wasm, [header], (units) => new Survey(wasm.bridge, units));
  }

  /**
   * Looks over the column's next cells. Later readings refuse the cells that this shows to be doubtful.
   * @param {unknown[]} cells
   */
  survey(cells) {
    inBatches(this.wasm, cells, (units) => this.evidence.add(this.wasm.bridge, units));
    return this.evidence.summary();
  }

  /**
   * @param {unknown[]} cells
   * @param {Conversion} [conversion]
   */
  read(cells, conversion = "ISBN13") {
    /** @type {Reading[]} */
    const readings = [];
    inBatches(this.wasm, cells, (units, from, to) => {
      this.wasm.bridge.read(units, this.evidence, conversion);
      const answers = lastAnswers(this.wasm, this.onFailure);
      for (let i = from.row; i < to.row; i++) {
        const answer = /** @type {string} */ (answers.next(cells, i));
        const status = /** @type {string} */ (answers.next(cells, i));
        const books = /** @type {string} */ (answers.next(cells, i));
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

  /** @param {unknown[]} cells */
  audit(cells) {
    const audit = new Audit(this.evidence);
    inBatches(this.wasm, cells, (units) => audit.add(this.wasm.bridge, units));
    return audit.finish();
  }
}
