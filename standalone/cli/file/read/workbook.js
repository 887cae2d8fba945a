/** Reads a workbook's sheets with SheetJS. */
import { readFileSync, statSync } from "node:fs";
import * as sheetJs from "@e965/xlsx";
import * as codePages from "@e965/xlsx/dist/cpexcel.full.mjs";
import { letterOf, tableOf, Unreadable } from "../table.js";
import { listed } from "../terminal.js";
import { fieldOf } from "./values.js";
import { inspect, requireSize } from "./zip.js";

const DAMAGED = "it is a damaged Excel workbook, or some other kind of file. Save the sheet as CSV or .xlsx";

/** @typedef {import("@e965/xlsx").CellObject} Cell */

const { CFB, read, set_cptable } = sheetJs;
/** What `read` does with a zip's parts. Its types leave it out. @type {(parts: unknown, options: object) => sheetJs.WorkBook} */
const readParts = /** @type {any} */ (sheetJs).parse_zip;

set_cptable(codePages);

/**
 * @param {string} path
 * @param {boolean} isZip
 * @returns {Promise<import("../table.js").Table[]>}
 */
export async function openWorkbook(path, isZip) {
  try {
    if (!isZip) requireSize(statSync(path).size);
    const zip = isZip ? await inspect(path) : null;
    /** @param {boolean} cellDates */
    const load = (cellDates) => {
      // An .ods may repeat an empty cell a billion times, and each would be a stub.
      const options = { dense: true, cellNF: true, cellHTML: false, sheetStubs: isZip && !zip?.isOds, cellDates };
      if (!zip) return read(readFileSync(path), options);
      const parts = CFB.read(readFileSync(path), { type: "buffer" });
      for (const [name, content] of zip.recoded) CFB.find(parts, `/${name}`).content = content;
      return readParts(parts, options);
    };
    const { SheetNames, Sheets, Workbook } = load(false);
    const is1904 = Boolean(Workbook?.WBProps?.date1904);
    /** @type {typeof Sheets | undefined} */
    let dated;
    return SheetNames.map((name, i) => {
      /** Only a second reading shows which numbers were stored as ISO dates. @type {(r: number, c: number) => boolean} */
      const isIsoDate = (r, c) => {
        dated ??= zip?.hasIsoDates ? load(true).Sheets : {};
        return dated[name]?.["!data"]?.[r][c].t === "d";
      };
      const isHidden = Boolean(Workbook?.Sheets?.[i]?.Hidden || zip?.hidden.includes(name));
      return sheetOf(Sheets[name]["!data"] ?? [], { name, isHidden }, (cell, r, c) => {
        if (cell.t === "n" && (cell.z === "General" || cell.z === "@") && isIsoDate(r, c)) cell.z = "d";
        // SheetJS counts one day too many back from 1900.
        if (zip?.isOds && !is1904 && Number(cell.v) < 0 && isIsoDate(r, c)) cell.v = Number(cell.v) + 1;
        return fieldOf(cell, is1904);
      });
    });
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    const isLocked = /password|encrypt/i.test(String(error));
    throw new Unreadable(isLocked ? "it has a password. Save a copy without one" : DAMAGED);
  }
}

/**
 * @param {Cell[][]} grid With gaps.
 * @param {{ name: string, isHidden: boolean }} sheet
 * @param {(cell: Cell, row: number, column: number) => import("../table.js").Field} toField
 */
function sheetOf(grid, sheet, toField) {
  /** @type {string[]} */
  const blanks = [];
  /** @type {import("../table.js").Field[][]} */
  const rows = [];
  grid.forEach((cells, r) => {
    cells?.forEach((cell, c) => {
      if (cell?.f && (cell.t === "z" || cell.v === undefined)) blanks.push(letterOf(c) + (r + 1));
      const field = cell ? toField(cell, r, c) : "";
      if (field === "") return;
      rows[r] ??= [];
      rows[r][c] = field;
    });
  });
  const warning = `Formulas that were never calculated are blank: ${listed(blanks)}. Open the workbook in a spreadsheet and save it to give them values.`;
  const about = `on the ${sheet.isHidden ? "hidden " : ""}sheet "${sheet.name}"`;
  return tableOf(rows, { ...sheet, about, isTyped: true, warnings: () => (blanks.length > 0 ? [warning] : []) });
}
