/** Compresses the menu's module for `apps-script/engine/unpack.ts`. */
import { deflateRawSync } from "node:zlib";
import { encode } from "./encode.js";

const BASE = 85;

/**
 * Each four compressed bytes become five digits, none of which needs an escape.
 * @param {Uint8Array} bytes
 * @returns {string} An object literal.
 */
export function pack(bytes) {
  const packed = deflateRawSync(bytes, { level: 9, memLevel: 9 });
  const padded = Buffer.concat([packed], 4 * Math.ceil(packed.length / 4));
  const digitAt = (/** @type {number} */ at) =>
    Math.floor(padded.readUInt32LE(4 * Math.floor(at / 5)) / BASE ** (at % 5)) % BASE;
  return encode(Uint8Array.from({ length: (5 * padded.length) / 4 }, (_, at) => digitAt(at)));
}
