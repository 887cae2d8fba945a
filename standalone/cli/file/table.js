/** What all the readers give, and all the writers take. */

/**
 * @typedef {object} Value A workbook's cell that is not text.
 * @property {string} text The whole of it, as a person would write it.
 * @property {unknown} cell As the engine should see it.
 *
 * @typedef {string | Value} Field
 * @typedef {{ fields: Field[], text: string }} Row `text` is the row as it goes into a CSV.
 *
 * @typedef {object} Table
 * @property {string} about How it was read, for the user.
 * @property {() => string[]} warnings What else the user should know, once every row has been read.
 * @property {string} [name] A sheet's name.
 * @property {boolean} [isHidden]
 * @property {boolean} isTyped Whether text is known to be text. Otherwise it may stand for a number.
 * @property {string} separator
 * @property {string} lineEnd
 * @property {string} preamble What stands above the rows, such as `sep=;`.
 * @property {() => AsyncIterable<{ rows: Row[], share: number }>} batches From the top, each with the share read so far.
 */

const BATCH_ROWS = 5000;
const MOST_CELLS = 20_000_000;

/** Why a file cannot be read, in words that follow "Cannot read FILE: ". */
export class Unreadable extends Error {}

/** Something was learnt part-way that changes the rows already passed. */
export class ReadAgain extends Error {}

/**
 * A table whose rows are all in memory.
 * @param {(Field[] | undefined)[]} rows With gaps for what is empty.
 * @param {Pick<Table, "about" | "warnings" | "name" | "isHidden" | "isTyped">} facts
 * @returns {Table}
 */
export function tableOf(rows, facts) {
  const width = rows.reduce((most, row) => Math.max(most, row?.length ?? 0), 0);
  if (rows.length * width > MOST_CELLS) throw new Unreadable("a sheet spans over 20 million cells. Save it as CSV");
  /** Text that a spreadsheet would take for a formula gets an apostrophe in front. @param {Field} field */
  const guarded = (field) => {
    const isText = typeof field === "string" && (facts.isTyped || !/^-[\d.,]+$/.test(field));
    return quoted(isText && /^(\s*[=+\-@]|[\t\r])/.test(field) ? `'${field}` : textOf(field), ",");
  };
  return {
    ...{ ...facts, separator: ",", lineEnd: "\r\n", preamble: "" },
    async *batches() {
      for (let start = 0; start < rows.length; start += BATCH_ROWS) {
        const batch = Array.from(rows.slice(start, start + BATCH_ROWS), (row) => {
          const fields = Array.from({ length: width }, (_, i) => row?.[i] ?? "");
          return { fields, text: fields.map(guarded).join(",") };
        });
        yield { rows: batch, share: start / rows.length };
      }
    },
  };
}

/**
 * @param {string} text
 * @param {string} separator
 */
export function quoted(text, separator) {
  return text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {Field} [field] */
export const textOf = (field = "") => (typeof field === "string" ? field : field.text);

/** Exports write `="0306406152"` to keep a zero. @param {string} text */
export const unwrapped = (text) => text.match(/^\s*="([^"]*)"\s*$/)?.[1] ?? text;

/**
 * A field as the engine should see it. Digits in a text file become a number, as they do in a spreadsheet, so that
 * rounding shows. Text that would lose something that way stays text: leading zeros, and scientific notation.
 * @param {Table} table
 * @param {Field} [field]
 */
export function cellOf({ isTyped }, field = "") {
  if (typeof field !== "string") return field.cell;
  if (isTyped) return field;
  const isNumber = /^\s*(-?[1-9]\d{0,14}|[1-9]\d{0,2}(,\d{3}){1,4})(\.0+)?\s*$/.test(field);
  return isNumber ? Number(field.replaceAll(",", "")) : unwrapped(field);
}

/**
 * @param {number} index From 0.
 * @returns {string}
 */
export function letterOf(index) {
  return (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}
