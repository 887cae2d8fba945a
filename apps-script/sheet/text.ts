/** A write is parsed like typing. An apostrophe in front stops that, and is not kept. */

/** For a cell in the text format, which keeps zeros but does not stop a formula. */
export function guarded<T>(value: T) {
  return typeof value === "string" && /^\s*[=+\-@']/.test(value) ? `'${value}` : value;
}

/** For a cell in any format. */
export function quoted<T>(value: T) {
  return typeof value === "string" && value !== "" ? `'${value}` : value;
}

/** Cuts text that is too long, between characters. */
export function shorten(text: string, longest: number) {
  return text.length > longest ? `${text.slice(0, longest).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
