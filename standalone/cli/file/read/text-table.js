/** Streams a CSV or TSV as people save them, keeping each row's own text so that it can be written out unchanged. */
import { createReadStream, statSync } from "node:fs";
import { parse } from "csv-parse";
import iconv from "iconv-lite";
import { newReader } from "../engine.js";
import { quoted, ReadAgain, Unreadable } from "../table.js";
import { CSV_OPTIONS, guessSeparator } from "./separator.js";

/** A row longer than this is an unclosed quote that is swallowing the file. */
const LONGEST_ROW = 16 * 2 ** 20;

const READER = newReader();

/** @typedef {import("../table.js").Row} Row */

/**
 * @param {string} path
 * @param {import("./decoding.js").Decoding} decoding
 * @param {boolean} isNamedTsv
 * @returns {import("../table.js").Table}
 */
export function openText(path, { encoding, start: decoded, check, warnings }, isNamedTsv) {
  if (decoded.includes("\0") && /[\cA-\cH]/.test(decoded))
    throw new Unreadable("it is not text. Save the sheet as CSV");
  const start = withoutPadding(decoded);
  if (!start.trim()) throw new Unreadable("it is empty");

  const [preamble = "", declared] = start.match(/^sep=(.)\r?\n/i) ?? [];
  const delimiter = declared ?? guessSeparator(start, isNamedTsv);
  const separator = delimiter ?? (isNamedTsv ? "\t" : ",");
  const size = statSync(path).size;
  let usesQuotes = true;
  /** The most fields in a row so far. */
  let width = 0;

  /** Quotes are seldom needed beside tabs, so a stray one there is just a character. @param {number} row */
  const strayQuote = (row) => {
    if (separator !== "\t") return new Unreadable(`the quotation mark that opens in row ${row} is never closed`);
    usesQuotes = false;
    return new ReadAgain();
  };

  /** @type {(record: { record: string[], raw: string }, number: number) => Row} */
  const toRow = ({ record: fields, raw }, number) => {
    let end = raw.length;
    while (raw[end - 1] === "\n" || raw[end - 1] === "\r") end--;
    const text = raw.slice(raw[0] === "\n" ? 1 : 0, end);
    if (/[\r\n]/.test(text) && swallowsRows(text, delimiter, width)) throw strayQuote(number);
    width = Math.max(width, fields.length);
    check(text, number);
    const isKept = delimiter !== null && (usesQuotes || !text.includes('"'));
    return { fields, text: isKept ? text : fields.map((field) => quoted(field, separator)).join(separator) };
  };

  async function* batches() {
    const quote = usesQuotes && '"';
    const parser = parse({
      ...CSV_OPTIONS,
      delimiter: delimiter ?? "\0",
      quote,
      raw: true,
      max_record_size: LONGEST_ROW,
    });
    /** @type {{ record: string[], raw: string }[]} */
    const records = [];
    parser.on("data", (record) => records.push(record)).on("error", () => {});
    let count = 0;
    /** @param {string | null} text Null ends the file. */
    const rowsIn = async (text) => {
      const failure = await new Promise((done) => (text === null ? parser.end(done) : parser.write(text, done)));
      await new Promise(setImmediate);
      const rows = records.splice(0).map((record) => toRow(record, ++count));
      if (failure) throw strayQuote(count + 1);
      return rows;
    };
    const [input, decoder] = [createReadStream(path), iconv.getDecoder(encoding)];
    let [skip, unbroken] = [preamble.length, 0];
    for await (const bytes of input) {
      unbroken = bytes.includes("\n") || bytes.includes("\r") ? 0 : unbroken + bytes.length;
      if (unbroken > LONGEST_ROW / 2) throw new Unreadable(`row ${count + 1} is too long, at over 8 MB`);
      yield { rows: await rowsIn(withoutPadding(decoder.write(bytes)).slice(skip)), share: input.bytesRead / size };
      skip = 0;
    }
    yield { rows: [...(await rowsIn(decoder.end() ?? "")), ...(await rowsIn(null))], share: 1 };
  }

  const lineEnd = start.match(/\r\n|\n|\r/)?.[0] ?? "\n";
  return { about: `read as ${encoding}`, warnings, isTyped: false, separator, lineEnd, preamble, batches };
}

/** Old exports pad with NUL and end with Ctrl-Z. @param {string} text */
function withoutPadding(text) {
  return text.replace(/[\0\cZ]/g, " ");
}

/**
 * A row may span lines inside quotes. It has swallowed other rows if its quotes do not pair up as CSV's do, or if
 * they do by luck while its lines, taken alone, are rows with an ISBN in the same column.
 * @param {string} text
 * @param {string | null} delimiter
 * @param {number} tableWidth Of the rows above, if any.
 */
function swallowsRows(text, delimiter, tableWidth) {
  const mark = `\\u{${(delimiter ?? "\0").codePointAt(0)?.toString(16)}}`;
  const quotedFields = new RegExp(`(?<=^|${mark})"[^"]*(?:""[^"]*)*"(?=$|${mark})`, "gu");
  if (/[\r\n]/.test(text.replace(quotedFields, ""))) return true;
  if (delimiter === null) return false;
  // A whole row with no ISBN in its other cells has them in this one.
  const others = text
    .replace(quotedFields, (field) => (/[\r\n]/.test(field) ? "" : field.replaceAll(delimiter, " ")))
    .split(delimiter);
  if (others.length >= tableWidth && READER.read(others).every(({ books }) => books.length === 0)) return false;
  const lines = text.split(/[\r\n]+/).map((line) => line.split(delimiter));
  const width = lines[0].length;
  const alike = lines.filter((fields) => fields.length >= width);
  if (width < 2 || alike.length < Math.max(2, lines.length / 2)) return false;
  const hasBook = READER.read(alike.flatMap((fields) => fields.slice(0, width))).map(({ books }) => books.length > 0);
  return lines[0].some((_, column) => alike.filter((_, line) => hasBook[line * width + column]).length >= 2);
}
