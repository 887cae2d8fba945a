/** Works out what parts a text file's fields. */
import { parse } from "csv-parse/sync";
import { newReader } from "../engine.js";

const SEPARATORS = ["\t", ";", ",", "|"];
const SAMPLE_ROWS = 200;

/** Lenient, since catalogues export quotes inside fields and rows of any length. */
export const CSV_OPTIONS = { record_delimiter: ["\r\n", "\n", "\r"], relax_column_count: true, relax_quotes: true };

/**
 * The separator that gives the most rows the same number of columns. Null is a file of one column.
 * @param {string} text The file's start.
 * @param {boolean} isNamedTsv
 */
export function guessSeparator(text, isNamedTsv) {
  const shares = SEPARATORS.map((delimiter) => {
    const quote = delimiter === "\t" ? false : '"';
    const options = {
      ...CSV_OPTIONS,
      delimiter,
      quote,
      to: SAMPLE_ROWS,
      skip_empty_lines: true,
      skip_records_with_error: true,
    };
    /** @type {string[][]} */
    const rows = parse(text, options);
    if (delimiter !== "\t" && ((isNamedTsv && rows[0]?.length === 1) || partsListsOfIsbns(rows))) return 0;
    // Lines of a title, above the header, count for nothing.
    const start = rows.findIndex((row) => row.length > 1);
    const table =
      start >= 0 && rows[start].some((field) => /isbn/i.test(field) && !/\d{3}/.test(field)) ? rows.slice(start) : rows;
    const widths = table.map((row) => row.length).filter((width) => width > 1);
    const commonest = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    const isCommon = widths.length > table.length / 2 || (delimiter === "\t" && start === 0);
    return isCommon ? commonest / rows.length + (delimiter === "\t" && start === 0 ? 1 : 0) : 0;
  });
  return Math.max(...shares) > 0 ? SEPARATORS[shares.indexOf(Math.max(...shares))] : null;
}

/**
 * Whether the mark only parts the ISBNs within one column's cells, as in `0306406152; 080442957X`.
 * @param {string[][]} rows
 */
function partsListsOfIsbns(rows) {
  const parted = rows.filter((row) => row.length > 1);
  /** @param {string[]} fields */
  const areIsbns = (fields) => {
    const filled = fields.filter((field) => field.trim());
    const { books, several, doubtful, damaged } = newReader().survey(filled);
    return books > 0 && books + several + doubtful + damaged >= 0.9 * filled.length;
  };
  const isEven = rows.every((row) => row.length === rows[0].length && !row[1]?.startsWith(" "));
  // A header that the mark parts would be the first such row.
  return !isEven && areIsbns(parted[0] ?? []) && areIsbns(parted.flat());
}
