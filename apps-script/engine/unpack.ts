/** Puts the menu's module together from the formulas' one and what `scripts/build/pack.js` has stored. */

import { inflateSync } from "fflate";
import { decode, type Stored } from "./decode.ts";

const BASE = 85;

export interface Packed {
  length: number;
  own: Stored;
  /** Threes: how many of its own bytes come next, how far to move in the other module, and how many to copy from there. */
  steps: Stored;
}

export function unpack(packed: Packed, known: Uint8Array) {
  const [own, steps] = [inflated(packed.own), new Int32Array(inflated(packed.steps).slice().buffer)];
  const bytes = new Uint8Array(packed.length);
  let [at, ownAt, knownAt] = [0, 0, 0];
  for (let step = 0; step < steps.length; step += 3) {
    const [gap, move, length] = steps.subarray(step, step + 3);
    knownAt += gap + move;
    bytes.set(own.subarray(ownAt, ownAt + gap), at);
    bytes.set(known.subarray(knownAt, knownAt + length), at + gap);
    [at, ownAt, knownAt] = [at + gap + length, ownAt + gap, knownAt + length];
  }
  return bytes;
}

function inflated(stored: Stored) {
  const digits = decode(stored);
  const words = new Uint32Array(digits.length / 5);
  for (let at = digits.length - 1; at >= 0; at--) words[(at / 5) | 0] = words[(at / 5) | 0] * BASE + digits[at];
  return inflateSync(new Uint8Array(words.buffer));
}
