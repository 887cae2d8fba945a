/** Asks the engine about a few cells. `list.ts` asks about a whole list. */

import type { Conversion, Reading as EngineReading } from "build:menu";
import { inBatches } from "./batch.ts";
import type { Key } from "./language.ts";
import type { Wasm } from "./menu-wasm.ts";
import { readRecords } from "./records.ts";

/** Cut to this length, the top cells of a column fit in one batch. */
const LONGEST_HEADER = 1000;

export type { Conversion };
export type Reading = EngineReading<Key>;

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

/** The name of the book's detail that a column is for, if its header names one. Its first batch of cells is weighed. */
export function detailUnder(wasm: Wasm, header: unknown, cells: unknown[]) {
  return inOneBatch(wasm, [header, ...cells], (units) => wasm.bridge.detail(units));
}

export function mayBeSameTitle(wasm: Wasm, one: string, other: string) {
  return inOneBatch(wasm, [one, other], (units) => wasm.bridge.may_be_same_title(units));
}

/** Reads each cell by itself, as a formula would. */
export class CellReader {
  constructor(private wasm: Wasm) {}

  read(cells: unknown[], conversion: Conversion = "ISBN13") {
    const { wasm } = this;
    const readings: Reading[] = [];
    inBatches(wasm, cells, (units) => {
      readings.push(...readRecords<Reading>(wasm, wasm.bridge.read_cells(units, conversion)));
    });
    return readings;
  }
}
