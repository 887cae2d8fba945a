/** Settles how a text file is decoded, and tells the user what was guessed and what did not decode. */
import iconv from "iconv-lite";
import { Unreadable } from "../table.js";
import { listed, oneLine } from "../terminal.js";
import { detectEncoding } from "./encoding.js";

/** @typedef {Awaited<ReturnType<typeof decodingOf>>} Decoding */

/**
 * @param {string} path
 * @param {Buffer} head The file's first bytes.
 * @param {{ encoding?: string, out?: string }} options
 */
export async function decodingOf(path, head, { encoding: given, out }) {
  if (given !== undefined && !iconv.encodingExists(given)) throw new Unreadable(`"${given}" is not a known encoding`);
  const detected = await detectEncoding(path, head);
  /** @param {string} name */
  const decoded = (name) => detected.lines.map((line) => iconv.decode(line, name));
  /** @param {string} name */
  const badLines = (name) => decoded(name).filter((line) => line.includes("\ufffd")).length;
  const [, declared = ""] = head.toString("latin1").match(/^\s*<.*?<meta[^>]+charset=["']?([\w-]+)/is) ?? [];
  const isDeclared = !detected.encoding.startsWith("utf") && iconv.encodingExists(declared) && badLines(declared) === 0;
  const encoding = given ?? (isDeclared ? declared.toLowerCase() : detected.encoding);
  if (out !== undefined && badLines(encoding) > Math.max(1, detected.lines.length / 2, badLines(detected.encoding))) {
    throw new Unreadable(`most of it is not valid ${encoding}. Leave out --encoding, or try ${detected.encoding}`);
  }

  const sample = given === undefined && !encoding.startsWith("utf") ? fullest(decoded(encoding)) : "";
  const mayFail = !detected.isCertain || !/^utf/i.test(encoding);
  /** @type {Set<number>} */
  const badRows = new Set();
  return {
    encoding,
    /** The file's first characters. */
    start: iconv.decode(head, encoding),
    /** @type {(text: string, row: number) => void} */
    check(text, row) {
      if (mayFail && text.includes("\ufffd")) badRows.add(row);
    },
    warnings: () => [
      sample &&
        `The encoding, ${encoding}, is a guess. If this line is garbled, name another with --encoding:\n  ${sample}`,
      badRows.size > 0
        ? `Bytes that are not valid ${encoding} became "\ufffd" in ${badRows.size > 1 ? "rows" : "row"} ${listed([...badRows])}.`
        : "",
    ],
  };
}

/** The line that shows most of an encoding, from the first field that does. @param {string[]} lines */
function fullest(lines) {
  /** @param {string} line */
  const shown = (line) => line.replace(/[\0-\x7f]/g, "").length;
  const [line = ""] = lines.slice(0, 50).sort((a, b) => shown(b) - shown(a));
  const from = line.length > 70 ? line.slice(0, line.search(/[^\0-\x7f]/)).search(/[^,;\t>]{0,30}$/) : 0;
  return oneLine(line.slice(from).trim(), 76);
}
