/** Reads one batch's answers out of wasm, in order. `src/batch.rs` describes the format. */
import { type Key, sheetLanguage } from "./language.ts";
import type { Link } from "./start.ts";

const [TEXT, MESSAGE, SHARED] = [0, 2, 3];
const THE_CELL_ITSELF = 2;
const [A_NUMBER, A_ROW, AN_AMOUNT] = [0x3fffffff, 0x3ffffffe, 0x3ffffffc];

const amount = new Float64Array(1);
const amountHalves = new Uint32Array(amount.buffer);

// Globals can be slow to look up in a sandbox, so the loops use their own copies.
const { fromCharCode } = String;
const { from: arrayFrom } = Array;

/** Gives what stands for a message, such as the reason that there is no answer. */
export type OnMessage = (key: Key) => unknown;

export class Answers {
  private heads: Uint32Array;
  private text: Uint16Array;
  private index = 0;
  private at = 0;
  private shared: unknown[] = [false, true, null];

  constructor(
    { memory, bridge }: Link,
    private onMessage: OnMessage,
  ) {
    this.heads = new Uint32Array(memory.buffer, bridge.heads());
    this.text = new Uint16Array(memory.buffer, bridge.text());
  }

  /** The answer for `cells[index]`. That cell is seldom read, since reading a number can allocate. */
  next(cells: unknown[], index: number): unknown {
    const head = this.heads[this.index++];
    const tag = head & 3;
    const number = head >>> 2;
    if (tag === SHARED) {
      if (number === THE_CELL_ITSELF) return cells[index];
      return number < AN_AMOUNT ? this.shared[number] : this.withNumbers(number, cells, index);
    }
    const own = stringOf(this.text, this.at, number);
    this.at += number;
    if (tag === TEXT) return own;
    const answer = tag === MESSAGE ? this.onMessage(own as Key) : own;
    this.shared.push(answer);
    return answer;
  }

  private withNumbers(kind: number, cells: unknown[], index: number) {
    const number = this.heads[this.index++];
    if (kind === A_NUMBER) return number;
    if (kind === AN_AMOUNT) {
      [amountHalves[0], amountHalves[1]] = [number, this.heads[this.index++]];
      return amount[0];
    }
    if (kind !== A_ROW)
      return sheetLanguage.say("formula.and-more", { items: String(this.next(cells, index)), count: String(number) });
    this.index += number;
    return arrayFrom(this.heads.subarray(this.index - number, this.index));
  }
}

/** Thirteen characters a call, as that is an ISBN, and a call with plain arguments is the cheapest way to a string. */
function stringOf(t: Uint16Array, start: number, length: number) {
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
