/** Unpacks the menu's module, which `scripts/build/pack.js` has stored. */

import { inflateSync } from "fflate";
import { decode, type Stored } from "./decode.ts";

const BASE = 85;

export function unpack(stored: Stored) {
  const digits = decode(stored);
  const words = new Uint32Array(digits.length / 5);
  for (let at = digits.length - 1; at >= 0; at--) words[(at / 5) | 0] = words[(at / 5) | 0] * BASE + digits[at];
  return inflateSync(new Uint8Array(words.buffer));
}
