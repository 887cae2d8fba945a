/** A write is parsed like typing. An apostrophe in front stops that, and is not kept. */

/**
 * For a cell in the text format, which keeps zeros but does not stop a formula.
 * @template T
 * @param {T} value
 */
export function guarded(value) {
  return typeof value === "string" && /^\s*[=+\-@']/.test(value) ? `'${value}` : value;
}

/**
 * For a cell in any format.
 * @template T
 * @param {T} value
 */
export function quoted(value) {
  return typeof value === "string" && value !== "" ? `'${value}` : value;
}

/**
 * Cuts text that is too long, between characters.
 * @param {string} text
 * @param {number} longest
 */
export function shorten(text, longest) {
  return text.length > longest ? `${text.slice(0, longest).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
