/** Works out a text file's encoding. What is not Unicode is left to chardetng, Firefox's detector. */
import { isAscii, isUtf8 } from "node:buffer";
import { createReadStream, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import iconv from "iconv-lite";

const SAMPLE_BYTES = 64 * 1024;
/** The detector rules one of these out at its first bad byte. */
const MULTI_BYTE = ["cp949", "shift_jis", "gbk", "big5", "euc-jp"];
/** Too short for the detector, as a lone header is, but made only of the Korean syllables in everyday use. */
const ONLY_HANGUL = /^(?:[\0-\x7f]|(?<![a-z\x80-\xff])(?:[\xb0-\xc8][\xa1-\xfe]){2,3}(?![a-z\x80-\xff]))*$/;

/**
 * @typedef {object} Detected
 * @property {string} encoding
 * @property {boolean} isCertain Whether every byte is known to decode.
 * @property {Buffer[]} lines Some that are not ASCII, unless it is certain.
 */

/**
 * @param {string} path
 * @param {Buffer} head The file's first bytes.
 * @returns {Promise<Detected>}
 */
export async function detectEncoding(path, head) {
  const mark = head.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff)/.test(mark)) return { encoding: "utf-32", isCertain: true, lines: [] };
  const start = head.subarray(0, 4096);
  if (/^(fffe|feff)/.test(mark) || start.filter((byte) => byte === 0).length > start.length / 8) {
    return { encoding: "utf-16", isCertain: true, lines: [] };
  }
  const lines = await linesUnlessUtf8(path);
  const isUnicode = mark.startsWith("efbbbf") || isNearlyUtf8(Buffer.concat(lines).toString());
  return { encoding: isUnicode ? "utf-8" : guess(lines), isCertain: lines.length === 0, lines };
}

/** In another encoding a letter may be valid UTF-8 by chance, but a whole word seldom is. @param {string} text */
function isNearlyUtf8(text) {
  /** @param {string} part */
  const good = (part) => part.match(/[^\0-\x7f\ufffd]/gu)?.length ?? 0;
  const bad = text.split("\ufffd").length - 1;
  const whole = text.split(/[\0-@]+/).filter((word) => !word.includes("\ufffd"));
  return good(whole.join("")) >= bad || good(text) >= 3 * bad;
}

/** @param {Buffer[]} lines */
function guess(lines) {
  const name = detect(lines);
  if (MULTI_BYTE.includes(name)) return name;
  if (ONLY_HANGUL.test(Buffer.concat(lines).toString("latin1"))) return "cp949";
  const butForSome = MULTI_BYTE.find((each) => {
    const valid = lines.filter((line) => !iconv.decode(line, each).includes("\ufffd"));
    return valid.length >= Math.max(3, 0.75 * lines.length) && detect(valid) === each;
  });
  return butForSome ?? name;
}

/** The package's own loader needs a bundler, so its one function is called directly. @param {Buffer[]} lines */
function detect(lines) {
  const { Instance, Module } = /** @type {any} */ (globalThis).WebAssembly;
  const code = readFileSync(createRequire(import.meta.url).resolve("chardetng-wasm/dist/chardetng_wasm_bg.wasm"));
  const wasm = new Instance(new Module(code), { "./chardetng_wasm_bg.js": { __wbindgen_throw() {} } }).exports;
  const bytes = Buffer.concat(lines);
  const [result, input] = [wasm.__wbindgen_add_to_stack_pointer(-16), wasm.__wbindgen_malloc(bytes.length)];
  bytes.copy(Buffer.from(wasm.memory.buffer), input);
  wasm.detect(result, input, bytes.length);
  const name = Buffer.from(wasm.memory.buffer, ...new Int32Array(wasm.memory.buffer, result, 2)).toString();
  return name === "EUC-KR" ? "cp949" : name.toLowerCase();
}

/**
 * The first lines that are not ASCII, unless the whole file is UTF-8. The first accent may be a million rows down.
 * @param {string} path
 */
async function linesUnlessUtf8(path) {
  /** @type {Buffer[]} */
  const lines = [];
  let [size, isValid, rest] = [0, true, Buffer.alloc(0)];
  /** @param {Buffer} whole */
  const take = (whole) => {
    isValid &&= isUtf8(whole);
    if (size > SAMPLE_BYTES || isAscii(whole)) return;
    for (const line of whole.toString("latin1").split(/[\r\n]/)) {
      if (/[^\0-\x7f]/.test(line)) size += lines[lines.push(Buffer.from(`${line}\n`, "latin1")) - 1].length;
    }
  };
  for await (const chunk of createReadStream(path)) {
    const bytes = Buffer.concat([rest, chunk]);
    // A line too long to wait for is cut where that splits no character of UTF-8.
    const lineEnd = Math.max(bytes.lastIndexOf("\n"), bytes.lastIndexOf("\r"));
    const end = lineEnd >= 0 ? lineEnd + 1 : bytes.findLastIndex((byte) => byte >> 6 !== 2) || bytes.length;
    take(bytes.subarray(0, end));
    rest = bytes.subarray(end);
    if (!isValid && size > SAMPLE_BYTES) return lines;
  }
  take(rest);
  return isValid ? [] : lines;
}
