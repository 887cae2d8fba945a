/** The rows as a workbook of one sheet. It is written here, a batch at a time, since SheetJS would hold every cell. */
import { Zip, ZipDeflate } from "fflate";
import { UserError } from "../../lib/project.js";
import { newReader } from "../engine.js";
import { letterOf, textOf, unwrapped } from "../table.js";
import { addedTo } from "./added.js";

/** Excel's limits. */
const MOST = { rows: 2 ** 20, columns: 2 ** 14, characters: 32_767 };
/** A spreadsheet shows more digits than these in scientific notation. */
const NUMBER = /^-?(0|[1-9]\d{0,10})(\.\d+)?$/;

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const OFFICE = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** @param {string[][]} links Each a type and a target. */
const relationships = (...links) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.map(([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${OFFICE}/${type}" Target="${target}"/>`).join("")}</Relationships>`;
/** @type {(part: string, type: string) => string} */
const override = (part, type) =>
  `<Override PartName="/xl/${part}.xml" ContentType="${TYPE}officedocument.spreadsheetml.${type}+xml"/>`;

/** All but the sheet. Style 1 is the text format. */
const PARTS = {
  "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${TYPE}package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${override("workbook", "sheet.main")}${override("worksheets/sheet1", "worksheet")}${override("styles", "styles")}</Types>`,
  "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
  "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${OFFICE}"><sheets><sheet name="Books" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  "xl/_rels/workbook.xml.rels": relationships(["worksheet", "worksheets/sheet1.xml"], ["styles", "styles.xml"]),
  "xl/styles.xml": `<styleSheet ${MAIN}><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf numFmtId="0"/></cellStyleXfs><cellXfs count="2"><xf numFmtId="0" xfId="0"/><xf numFmtId="49" xfId="0" applyNumberFormat="1"/></cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

/**
 * @param {import("../column.js").Choice} choice
 * @param {import("../convert.js").Sink} write
 * @returns {import("../convert.js").Layout}
 */
export function xlsxLayout({ table, columns, others, headerRow, width }, write) {
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    write(bytes);
  });
  /** @type {(name: string, xml: string, isWhole: boolean) => ZipDeflate} */
  const begin = (name, xml, isWhole) => {
    const part = new ZipDeflate(name, { level: 1 });
    zip.add(part);
    part.push(Buffer.from(DECLARATION + xml), isWhole);
    return part;
  };
  for (const [name, xml] of Object.entries(PARTS)) begin(name, xml, true);
  const start = `<worksheet ${MAIN}><sheetFormatPr defaultColWidth="16" defaultRowHeight="15"/><sheetData>`;
  const sheet = begin("xl/worksheets/sheet1.xml", start, false);

  const letters = Array.from({ length: width + 2 }, (_, i) => letterOf(i));
  const isbnColumns = new Set([...columns, ...others].map(({ index }) => index));
  const reader = newReader();
  /** @type {(field: import("../table.js").Field, column: number) => boolean} */
  const isNumber = (field, column) => {
    const text = textOf(field);
    const mayBe = typeof field === "string" ? !table.isTyped && text.length <= 16 : typeof field.cell === "number";
    if (!mayBe || column >= width || isbnColumns.has(column) || !NUMBER.test(text)) return false;
    return String(Number(text)) === text && (text.length !== 10 || reader.read([text])[0].books.length === 0);
  };

  let row = 0;
  /** @type {(field: import("../table.js").Field, column: number) => string} */
  const cellXml = (field, column) => {
    const [text, address] = [table.isTyped ? textOf(field) : unwrapped(textOf(field)), letters[column] + row];
    if (text === "") return "";
    if (row > MOST.rows || column >= MOST.columns || text.length > MOST.characters) {
      const limits = "1,048,576 rows, 16,384 columns and 32,767 characters in a cell";
      throw new UserError(`Cell ${address} would not fit in a workbook, which has ${limits}. Write a .csv instead.`);
    }
    if (typeof field !== "string" && typeof field.cell === "boolean")
      return `<c r="${address}" t="b"><v>${Number(field.cell)}</v></c>`;
    if (isNumber(field, column)) return `<c r="${address}"><v>${text}</v></c>`;
    return `<c r="${address}" s="1" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
  };
  return {
    add(results) {
      const rows = results.flatMap((result) =>
        addedTo(result, headerRow).map((added) => {
          row++;
          const cells =
            result.row.fields.slice(0, width).map(cellXml).join("") +
            added.map((text, i) => cellXml(text, width + i)).join("");
          return cells && `<row r="${row}">${cells}</row>`;
        }),
      );
      sheet.push(Buffer.from(rows.join("")));
    },
    end() {
      sheet.push(Buffer.from("</sheetData></worksheet>"), true);
      zip.end();
    },
  };
}

/** What XML cannot hold is written `_xHHHH_`, and so is the start of text that looks like that. @param {string} text */
function escaped(text) {
  return text.replace(/[&<>\ufffe\uffff]|[^\t\n -\uffff]|_(?=x[\da-f]{4}_)/gi, (character) => {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    return { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;" }[character] ?? `_x${code}_`;
  });
}
