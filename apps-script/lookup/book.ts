/** A book as it is written to the sheet, made from fields that may be missing, huge or of any type. */
import type { Value } from "../sheet/step.ts";
import { shorten } from "../sheet/text.ts";

const LONGEST_TEXT = 1000;
const MOST_PAGES = 99999;

/** By the names of `fields.ts`. */
export type Book = Record<string, Value>;

/** A part of a reply. */
export type Fields = Record<string, unknown>;

/** One line of text, or "". */
export function textOf(value: unknown) {
  if (typeof value !== "string" && typeof value !== "number") return "";
  const line = shorten(String(value).trim(), LONGEST_TEXT).replace(/[\s\p{Cc}]+/gu, " ");
  return line
    .replace(/\p{Cs}/gu, "")
    .trim()
    .normalize("NFC");
}

/** Joins the parts that are there. */
export function joined(parts: unknown[], separator: string) {
  return textOf(parts.map(textOf).filter(Boolean).join(separator));
}

/** A title with its subtitle, less the marks that a catalogue leaves where it parted them from what followed. */
export function titleOf(title: unknown, subtitle?: unknown) {
  const [main, rest] = [title, subtitle].map((text) => textOf(text).replace(/^:+ |( ?:| [/;=])+$/g, ""));
  // Not `std::vector`.
  return main && joined([main, rest], ": ").replace(/ ?: ?:+ | ::+/g, ": ");
}

/** The year in `March 1991` or `20250227`, unless it is absurd. */
export function yearOf(date: unknown, earliest: number) {
  const year = Number(textOf(date).match(/(?:^|\D)(\d{4})(?:\d{2}|\d{4})?(?!\d)/)?.[1]);
  return year >= earliest && year <= new Date().getFullYear() + 5 ? year : "";
}

/** The count in `643`, `803 p.` or `xii, 320쪽 ; 23 cm`. Text such as `2책` or `23 cm` gives none. */
export function pagesOf(extent: unknown) {
  const text = textOf(extent).replace(/(\d),(\d{3})(?!\d)/g, "$1$2");
  const counts = text.match(/^\d+$|(?:^|[^\d.-])\d+(?= ?(p|쪽|면|페이지))/gi) ?? [];
  const pages = counts.length === 1 ? Number(counts[0].replace(/\D/, "")) : 0;
  return pages >= 1 && pages <= MOST_PAGES ? pages : "";
}

/** A field of something that may not be an object. */
export const fieldOf = (value: unknown, name: string) => (isObject(value) ? value[name] : undefined);

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
