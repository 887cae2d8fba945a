/**
 * Stores the menu's module for `apps-script/engine/unpack.ts`. Half of it is the same code as the formulas' module, so it
 * is stored as stretches to copy from that one, and the bytes between them. Both are compressed.
 */
import { deflateRawSync } from "node:zlib";
import { encode } from "./encode.js";

/** A shorter stretch costs more to describe than to store. One that carries on from the last may be shorter. */
const SHORTEST = 16;
const SHORTEST_NEXT = 6;
const LONGEST_GAP = 12;
const BASE = 85;

/**
 * @param {Buffer} wanted
 * @param {Buffer} known
 * @returns {string} An object literal.
 */
export function pack(wanted, known) {
  /** @type {Map<string, number>} */
  const places = new Map();
  for (let at = known.length - SHORTEST; at >= 0; at--) places.set(known.toString("latin1", at, at + SHORTEST), at);
  /** @type {(from: number, at: number) => number} */
  const sameLength = (from, at) => {
    let length = 0;
    while (from + length < known.length && known[from + length] === wanted[at + length]) length++;
    return length;
  };
  /** @type {number[][]} */
  const [own, steps] = [[], []];
  let [at, gap, next] = [0, 0, 0];
  while (at < wanted.length) {
    const carriesOn = gap <= LONGEST_GAP && sameLength(next, at) >= SHORTEST_NEXT;
    const from = carriesOn ? next : places.get(wanted.toString("latin1", at, at + SHORTEST));
    if (from === undefined) {
      own.push(wanted[at++]);
      [gap, next] = [gap + 1, next + 1];
      continue;
    }
    const length = sameLength(from, at);
    steps.push(gap, from - next, length);
    [at, gap, next] = [at + length, 0, from + length];
  }
  steps.push(gap, 0, 0);
  const [ownText, stepsText] = [Uint8Array.from(own), new Uint8Array(Int32Array.from(steps).buffer)].map(compressed);
  return `{ length: ${wanted.length}, own: ${ownText}, steps: ${stepsText} }`;
}

/** Each four bytes become five digits, none of which needs an escape. @param {Uint8Array} bytes */
function compressed(bytes) {
  const packed = deflateRawSync(bytes, { level: 9, memLevel: 9 });
  const padded = Buffer.concat([packed], 4 * Math.ceil(packed.length / 4));
  const digitAt = (/** @type {number} */ at) =>
    Math.floor(padded.readUInt32LE(4 * Math.floor(at / 5)) / BASE ** (at % 5)) % BASE;
  return encode(Uint8Array.from({ length: (5 * padded.length) / 4 }, (_, at) => digitAt(at)));
}
