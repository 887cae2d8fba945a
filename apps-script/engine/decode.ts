/** Turns the text in which the module is stored into bytes. `scripts/build/encode.js` writes it. */

export interface Stored {
  /** The byte that each character code stands for. */
  table: number[];
  lines: string[];
}

export function decode({ table, lines }: Stored) {
  const bytes = new Uint8Array(lines.reduce((sum, line) => sum + line.length, 0));
  lines.reduce((at, line) => decodeLine(line, table, bytes, at), 0);
  return bytes;
}

function decodeLine(line: string, table: number[], bytes: Uint8Array, start: number) {
  let at = start;
  for (let i = 0, length = line.length; i < length; i++) bytes[at++] = table[line.charCodeAt(i)];
  return at;
}
