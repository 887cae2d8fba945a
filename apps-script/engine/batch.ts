/** Moves cells into wasm and answers out, a batch at a time. `src/batch.rs` describes the format. */

import { Answers, type OnMessage } from "./answers.ts";
import type { Wasm } from "./formula-wasm.ts";
import type { Link } from "./start.ts";

export type Position = { row: number; column: number };

const BATCH_CELLS = 2048;
const NUMBER = 0xffff;
const OTHER = 0xfffe;

// Globals can be slow to look up in a sandbox, so the loops use their own copies.
const { isArray } = Array;
const { min } = Math;

const numberSlot = new Float64Array(1);
const numberUnits = new Uint16Array(numberSlot.buffer);

/**
 * Packs cells into the inbox, calling `consume` for each batch. A batch may end in the middle of a row.
 * @param rows Each is a row of any length, or one cell.
 */
export function inBatches(
  { memory, bridge }: Link,
  rows: unknown[],
  consume: (units: number, from: Position, to: Position) => void,
) {
  const longest = bridge.longest_text();
  for (let from = { row: 0, column: 0 }; from.row < rows.length; ) {
    // A view dies when the memory grows, so each batch takes a new one.
    const inbox = new Uint16Array(memory.buffer, bridge.inbox(), bridge.inbox_units());
    const { units, ...to } = packBatch(rows, from, inbox, longest);
    consume(units, from, to);
    from = to;
  }
}

/** The answers of the bridge's task, in the shape of `rows`. Each is a row of any length, or one cell. */
export function answerRows(wasm: Wasm, rows: unknown[], onMessage: OnMessage) {
  const result: unknown[] = new Array(rows.length);
  inBatches(wasm, rows, (units, from, to) => {
    wasm.bridge.answer(units);
    unpackBatch(rows, from, to, new Answers(wasm, onMessage), result);
  });
  return result;
}

function packBatch(rows: unknown[], { row, column }: Position, inbox: Uint16Array, longest: number) {
  // Any one cell fits in the room that is kept free.
  const room = inbox.length - longest;
  let units = 0;
  for (let count = 0; count < BATCH_CELLS && units < room && row < rows.length; count++) {
    const cells = rows[row];
    const width = isArray(cells) ? cells.length : 1;
    if (column < width) units = pack(isArray(cells) ? cells[column] : cells, inbox, units, longest);
    if (++column >= width) {
      row++;
      column = 0;
    }
  }
  return { units, row, column };
}

function unpackBatch(rows: unknown[], from: Position, to: Position, answers: Answers, result: unknown[]) {
  const end = to.column > 0 ? to.row + 1 : to.row;
  for (let row = from.row; row < end; row++) {
    const cells = rows[row];
    if (!isArray(cells)) result[row] = answers.next(rows, row);
    else if (cells.length === 1) result[row] = [answers.next(cells, 0)];
    else result[row] = unpackRow(cells, row === to.row ? to.column : cells.length, answers, result[row] as unknown[]);
  }
}

/** @param begun The answers that earlier batches gave for this row. */
function unpackRow(cells: unknown[], width: number, answers: Answers, begun: unknown[] = []) {
  while (begun.length < width) begun.push(answers.next(cells, begun.length));
  return begun;
}

/** @returns Where the next cell goes. */
function pack(cell: unknown, inbox: Uint16Array, at: number, longest: number): number {
  if (typeof cell === "string") {
    const length = min(cell.length, longest);
    inbox[at] = length;
    for (let i = 0; i < length; i++) inbox[at + 1 + i] = cell.charCodeAt(i);
    return at + 1 + length;
  }
  if (typeof cell === "number") {
    numberSlot[0] = cell;
    inbox[at] = NUMBER;
    for (let i = 0; i < 4; i++) inbox[at + 1 + i] = numberUnits[i];
    return at + 5;
  }
  inbox[at] = cell === null || cell === undefined ? 0 : OTHER;
  return at + 1;
}
