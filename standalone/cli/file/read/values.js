/** What a workbook's cell means. Its format may add zeros or make it a date, but never takes a digit away. */
import { SSF } from "@e965/xlsx";

const DAY_MS = 86_400_000;
const DIGITS = new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: 21 });

/**
 * @param {import("@e965/xlsx").CellObject} cell
 * @param {boolean} is1904 Whether the workbook counts days from that year.
 * @returns {import("../table.js").Field}
 */
export function fieldOf({ t: type, v: value, z, w: shown = "" }, is1904) {
  if (type === "z") return "";
  if (type === "e") return shown || "#N/A";
  if (typeof value === "boolean") return { text: String(value).toUpperCase(), cell: value };
  if (typeof value !== "number") return String(value ?? "");
  if (Number.isNaN(value)) return shown;
  // SheetJS applies the built-in East Asian formats, but does not name them.
  const format = String(z ?? `${shown.includes("/") ? "d" : ""}${shown.includes(":") ? "h" : ""}`);
  const date = format !== "General" && SSF.is_date(format) && dateOf(value, format, is1904);
  if (date) return { text: date, cell: {} };
  const plain = String(value).includes("e") ? DIGITS.format(value) : String(value);
  const text = padded(plain, format, shown);
  // Zeros in front of ten digits are a barcode's, and would hide an ISBN-10.
  return { text, cell: text !== plain && text.replace(/\D/g, "").length <= 10 ? text : value };
}

/**
 * @param {string} plain
 * @param {string} format
 * @param {string} shown
 */
function padded(plain, format, shown) {
  const [, whole, fraction = ""] = format.replace(/\[.*?\]|_.|;.*/g, "").match(/^(00+)(?:\.(0+))?$/) ?? [];
  if (whole) {
    const [, sign, left, right = ""] = plain.match(/^(-?)(\d+)(?:\.(\d+))?$/) ?? [];
    return `${sign}${left.padStart(whole.length, "0")}.${right.padEnd(fraction.length, "0")}`.replace(/\.$/, "");
  }
  // Such as 0-000-00000-0.
  const [, zeros, rest] = shown.replace(/\D/g, "").match(/^(0*)(\d*)$/) ?? [];
  return zeros && rest === plain && !/[.%/]|E\+/.test(format.replace(/".*?"|\\./g, "")) ? shown.trim() : plain;
}

/**
 * @param {number} days
 * @param {string} format
 * @param {boolean} is1904
 * @returns {string} In ISO form, or "" if no calendar reaches that far.
 */
function dateOf(days, format, is1904) {
  const ms = Math.round(days * DAY_MS);
  /** @param {number} time */
  const iso = (time) => (new Date(time).toJSON() ?? "").replace(/(\.000)?Z/, "");
  if (/\[(h+|m+|s+)\]/i.test(format)) {
    const hours = String(Math.floor(Math.abs(ms) / 3_600_000)).padStart(2, "0");
    return `${ms < 0 ? "-" : ""}${hours}${iso(Math.abs(ms) % DAY_MS).slice(13)}`;
  }
  const codes = format.replace(/".*?"|\\.|\[.*?\]|AM\/PM/gi, "");
  const isTime = days >= 0 && days < 1 && (!/[dye]/i.test(codes) || (!is1904 && days > 0));
  if (isTime) return iso(ms).slice(11);
  // Excel counts a 29 February 1900, which never was.
  const start = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days >= 1 && days < 60 ? 31 : 30);
  const text = iso(start + ms);
  return /^\d{4}-/.test(text)
    ? text.replace("T00:00:00", (all) => (text.endsWith(all) ? "" : all)).replace("T", " ")
    : "";
}
