/**
 * Writes the module as ASCII source for `apps-script/engine/decode.ts`, one character for each byte. The commonest bytes
 * get the characters that need no escape. That is shorter than base64, and quicker to decode before V8 has optimised
 * anything, which is when every formula does it.
 */

const LINE_LENGTH = 300;

/** How each character code is written in a string. A space is escaped, since copying may run spaces together. */
const SPELLINGS = Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[!-~]/.test(character) ? character.replace(/["\\]/, "\\$&") : `\\x${code.toString(16).padStart(2, "0")}`;
});

/**
 * @param {Uint8Array} bytes
 * @returns {string} An object literal.
 */
export function encode(bytes) {
  const counts = SPELLINGS.map(() => 0);
  for (const byte of bytes) counts[byte]++;
  const commonestFirst = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const shortestFirst = [...SPELLINGS.keys()].sort((a, b) => SPELLINGS[a].length - SPELLINGS[b].length);
  const table = SPELLINGS.map((_, code) => commonestFirst[shortestFirst.indexOf(code)]);

  const lines = [""];
  for (const byte of bytes) {
    if (lines[lines.length - 1].length >= LINE_LENGTH) lines.push("");
    lines[lines.length - 1] += SPELLINGS[table.indexOf(byte)];
  }
  return `{ table: [\n${table.join().replace(/(\d+,){64}/g, "$&\n")}\n], lines: [\n"${lines.join('",\n"')}"\n] }`;
}
