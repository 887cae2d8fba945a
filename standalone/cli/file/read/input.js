/** Opens what the user named, by what it holds and not by its name. */
import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { Unreadable } from "../table.js";
import { decodingOf } from "./decoding.js";
import { openText } from "./text-table.js";

const HEAD_BYTES = 256 * 1024;
const ZIP = /^504b0(304|506)/;
/** Excel 97 to 2003, and the versions before. */
const XLS = /^(d0cf11e0|090[0248]0[468]00)/;
const XML_WORKBOOK = /^\s*<\?xml.*<(\w+:)?(Workbook|document)\s/s;
const WEB_PAGE = /^\s*<[!?a-z].*<t(able|r)\b/is;
/** @type {[RegExp, string][]} */
const OTHER_FORMATS = [
  [/^25504446/, "a PDF"],
  [/^1f8b/, "a compressed file"],
];

/**
 * @param {string} path
 * @param {import("../run.js").Job} job
 * @returns {Promise<import("../table.js").Table[]>} A text file's one table, or the sheets to choose from.
 */
export async function openTables(path, job) {
  const head = await buffer(createReadStream(path, { end: HEAD_BYTES - 1 }));
  const magic = head.toString("hex", 0, 4);
  const format = OTHER_FORMATS.find(([pattern]) => pattern.test(magic));
  if (format) throw new Unreadable(`it is ${format[1]}. Save the sheet as CSV or .xlsx`);
  const decoding = ZIP.test(magic) || XLS.test(magic) ? null : await decodingOf(path, head, job);
  // These readers take a moment to load, so a CSV does without them.
  if (!decoding || XML_WORKBOOK.test(decoding.start)) {
    return named(await (await import("./workbook.js")).openWorkbook(path, ZIP.test(magic)), job.sheet);
  }
  if (WEB_PAGE.test(decoding.start))
    return named((await import("./html-table.js")).openHtml(path, decoding), job.sheet);
  if (job.sheet !== undefined) throw new Unreadable("it is not a workbook, so leave out --sheet");
  return [openText(path, decoding, /\.(tsv|tab)$/i.test(path))];
}

/**
 * @param {import("../table.js").Table[]} sheets
 * @param {string | undefined} sheet A name, or a number from 1.
 */
function named(sheets, sheet) {
  if (sheet === undefined) return sheets;
  const chosen = sheets.find(({ name }) => name?.toLowerCase() === sheet.toLowerCase()) ?? sheets[Number(sheet) - 1];
  if (chosen) return [chosen];
  throw new Unreadable(`there is no sheet "${sheet}". The sheets are: ${sheets.map(({ name }) => name).join(", ")}`);
}
