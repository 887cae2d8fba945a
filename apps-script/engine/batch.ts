/** Moves cells into wasm and answers out, a batch at a time. `src/batch.rs` describes the format. */

/** @typedef {import("./start.js").Wasm} Wasm */
/** @typedef {{ row: number, column: number }} Position */

const BATCH_CELLS = 2048;
const NUMBER = 0xffff;
const OTHER = 0xfffe;
const [TEXT, FAILURE, SHARED] = [0, 2, 3];
const THE_CELL_ITSELF = 2;

// Globals can be slow to look up in a sandbox, so the loops use their own copies.
const { isArray } = Array;
const { min } = Math;
const { fromCharCode } = String;

const numberSlot = new Float64Array(1);
const numberUnits = new Uint16Array(numberSlot.buffer);

/**
 * Packs cells into the inbox, calling `consume` for each batch. A batch may end in the middle of a row.
 * @param {Wasm} wasm
 * @param {unknown[]} rows Each is a row of any length, or one cell.
 * @param {(units: number, from: Position, to: Position) => void} consume
 */
export function inBatches({ memory, bridge }, rows, consume) {
  const longest = bridge.longest_text();
  for (let from = { row: 0, column: 0 }; from.row < rows.length; ) {
    // A view dies when the memory grows, so each batch takes a new one.
    const inbox = new Uint16Array(memory.buffer, bridge.inbox(), bridge.inbox_units());
    const { units, ...to } = packBatch(rows, from, inbox, longest);
    consume(units, from, to);
    from = to;
  }
}

/**
 * The answers of the bridge's task, in the shape of `rows`.
 * @param {Wasm} wasm
 * @param {unknown[]} rows Each is a row of any length, or one cell.
 * @param {(sentence: string) => unknown} onFailure Gives what stands in for a missing answer.
 * @param {(phrase: string) => unknown} [onPhrase] The same for text that many cells share.
 */
export function answerRows(wasm, rows, onFailure, onPhrase) {
  /** @type {unknown[]} */
  const result = new Array(rows.length);
  inBatches(wasm, rows, (units, from, to) => {
    wasm.bridge.answer(units);
    unpackBatch(rows, from, to, lastAnswers(wasm, onFailure, onPhrase), result);
  });
  return result;
}

/**
 * The answers that the bridge holds for its last batch.
 * @param {Wasm} wasm
 * @param {(sentence: string) => unknown} onFailure
 * @param {(phrase: string) => unknown} [onPhrase]
 */
export function lastAnswers({ memory, bridge }, onFailure, onPhrase = (phrase) => phrase) {
  const heads = new Uint32Array(memory.buffer, bridge.heads());
  return new Answers(heads, new Uint16Array(memory.buffer, bridge.text()), onFailure, onPhrase);
}

/**
 * @param {unknown[]} rows
 * @param {Position} from
 * @param {Uint16Array} inbox
 * @param {number} longest
 */
function packBatch(rows, { row, column }, inbox, longest) {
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

/**
 * @param {unknown[]} rows
 * @param {Position} from
 * @param {Position} to
 * @param {Answers} answers
 * @param {any[]} result
 */
function unpackBatch(rows, from, to, answers, result) {
  const end = to.column > 0 ? to.row + 1 : to.row;
  for (let row = from.row; row < end; row++) {
    const cells = rows[row];
    if (!isArray(cells)) {
      result[row] = answers.next(rows, row);
    } else if (cells.length === 1) {
      result[row] = [answers.next(cells, 0)];
    } else {
      result[row] ??= [];
      const width = row === to.row ? to.column : cells.length;
      for (let column = result[row].length; column < width; column++) result[row].push(answers.next(cells, column));
    }
  }
}

/**
 * @param {unknown} cell
 * @param {Uint16Array} inbox
 * @param {number} at
 * @param {number} longest
 * @returns {number} Where the next cell goes.
 */
function pack(cell, inbox, at, longest) {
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

/** Reads one batch's answers in order. */
class Answers {
  /**
   * @param {Uint32Array} heads
   * @param {Uint16Array} text
   * @param {(sentence: string) => unknown} onFailure
   * @param {(phrase: string) => unknown} onPhrase
   */
  constructor(heads, text, onFailure, onPhrase) {
    this.heads = heads;
    this.text = text;
    this.onFailure = onFailure;
    this.onPhrase = onPhrase;
    this.index = 0;
    this.at = 0;
    /** @type {unknown[]} */
    this.shared = [false, true, null];
  }

  /**
   * The answer for `cells[index]`. That cell is seldom read, since reading a number can allocate.
   * @param {unknown[]} cells
   * @param {number} index
   */
  next(cells, index) {
    const head = this.heads[this.index++];
    const tag = head & 3;
    const number = head >>> 2;
    if (tag === SHARED) return number === THE_CELL_ITSELF ? cells[index] : this.shared[number];
    const own = decode(this.text, this.at, number);
    this.at += number;
    if (tag === TEXT) return own;
    const answer = tag === FAILURE ? this.onFailure(own) : this.onPhrase(own);
    this.shared.push(answer);
    return answer;
  }
}

/**
 * Thirteen characters a call, as that is an ISBN, and a call with plain arguments is the cheapest way to a string.
 * @param {Uint16Array} t
 * @param {number} start
 * @param {number} length
 */
function decode(t, start, length) {
  const end = start + length;
  let text = "";
  let i = start;
  for (; i + 13 <= end; i += 13) {
    // biome-ignore format: one argument a line would hide the pattern
    text += fromCharCode(t[i], t[i + 1], t[i + 2], t[i + 3], t[i + 4], t[i + 5], t[i + 6], t[i + 7], t[i + 8],
      t[i + 9], t[i + 10], t[i + 11], t[i + 12]);
  }
  for (; i + 4 <= end; i += 4) text += fromCharCode(t[i], t[i + 1], t[i + 2], t[i + 3]);
  for (; i < end; i++) text += fromCharCode(t[i]);
  return text;
}
