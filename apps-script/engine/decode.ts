/** Turns the text in which the module is stored into bytes. `scripts/build/encode.js` writes it. */

/**
 * @typedef {object} Stored
 * @property {number[]} table The byte that each character code stands for.
 * @property {string[]} lines
 */

/** @param {Stored} stored */
export function decode({ table, lines }) {
  const bytes = new Uint8Array(lines.reduce((sum, line) => sum + line.length, 0));
  lines.reduce((at, line) => decodeLine(line, table, bytes, at), 0);
  return bytes;
}

/**
 * @param {string} line
 * @param {number[]} table
 * @param {Uint8Array} bytes
 * @param {number} start
 */
function decodeLine(line, table, bytes, start) {
  let at = start;
  for (let i = 0, length = line.length; i < length; i++) bytes[at++] = table[line.charCodeAt(i)];
  return at;
}
