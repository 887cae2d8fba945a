/** A book as it is written to the sheet, made from fields that may be missing, huge or of any type. */
import { shorten } from "../menu/writing/text.js";

const LONGEST_TEXT = 1000;
const MOST_PAGES = 99999;

/** @typedef {Record<string, import("../menu/writing/step.js").Value>} Book By the names of `fields.js`. */

/**
 * One line of text, or "".
 * @param {unknown} value
 */
export function textOf(value) {
  if (typeof value !== "string" && typeof value !== "number") return "";
  const line = shorten(String(value).trim(), LONGEST_TEXT).replace(/[\s\p{Cc}]+/gu, " ");
  return line
    .replace(/\p{Cs}/gu, "")
    .trim()
    .normalize("NFC");
}

/**
 * Joins the parts that are there.
 * @param {unknown[]} parts
 * @param {string} separator
 */
export function joined(parts, separator) {
  return textOf(parts.map(textOf).filter(Boolean).join(separator));
}

/**
 * A title with its subtitle, less the marks that a catalogue leaves where it parted them from what followed.
 * @param {unknown} title
 * @param {unknown} [subtitle]
 */
export function titleOf(title, subtitle) {
  const [main, rest] = [title, subtitle].map((text) => textOf(text).replace(/^:+ |( ?:| [/;=])+$/g, ""));
  // Not `std::vector`.
  return main && joined([main, rest], ": ").replace(/ ?: ?:+ | ::+/g, ": ");
}

/**
 * The year in `March 1991` or `20250227`, unless it is absurd.
 * @param {unknown} date
 * @param {number} earliest
 */
export function yearOf(date, earliest) {
  const year = Number(textOf(date).match(/(?:^|\D)(\d{4})(?:\d{2}|\d{4})?(?!\d)/)?.[1]);
  return year >= earliest && year <= new Date().getFullYear() + 5 ? year : "";
}

/**
 * The count in `643`, `803 p.` or `xii, 320쪽 ; 23 cm`. Text such as `2책` or `23 cm` gives none.
 * @param {unknown} extent
 */
export function pagesOf(extent) {
  const text = textOf(extent).replace(/(\d),(\d{3})(?!\d)/g, "$1$2");
  const counts = text.match(/^\d+$|(?:^|[^\d.-])\d+(?= ?(p|쪽|면|페이지))/gi) ?? [];
  const pages = counts.length === 1 ? Number(counts[0].replace(/\D/, "")) : 0;
  return pages >= 1 && pages <= MOST_PAGES ? pages : "";
}

/**
 * @param {unknown} value
 * @returns {value is Record<string, any>}
 */
export function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
