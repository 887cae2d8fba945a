/** Measures a zipped workbook before SheetJS unpacks it without limit, and notes what SheetJS would miss in it. */
import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { Parser } from "htmlparser2";
import iconv from "iconv-lite";
import yauzl from "yauzl";
import { Unreadable } from "../table.js";

const MOST_MB = 100;
const MOST_MB_WITH_PICTURES = 1000;
/** A reference to a character above U+FFFF, such as an emoji. */
const HIGH_CHARACTER = /&#(x[\da-f]{5}|6[6-9]\d{3}|[7-9]\d{4}|\d{6});/gi;

/**
 * @param {number} bytes
 * @param {number} [mb]
 */
export function requireSize(bytes, mb = MOST_MB) {
  if (bytes > mb * 1e6)
    throw new Unreadable(`it is over ${mb} MB unpacked. Save the sheet as CSV, which may be of any size`);
}

/** yauzl stops any part that is longer than it claims to be. @param {string} path */
export async function inspect(path) {
  /** @type {yauzl.ZipFile} */
  const zip = await /** @type {any} */ (promisify(yauzl.open))(path, { autoClose: false });
  try {
    /** @type {yauzl.Entry[]} */
    const entries = [];
    await once(
      zip.on("entry", (entry) => entries.push(entry)),
      "end",
    );
    /** @param {yauzl.Entry[]} parts */
    const sizeOf = (parts) => parts.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
    requireSize(sizeOf(entries.filter(({ fileName }) => !/(^|\/)(media|Pictures)\//.test(fileName))));
    requireSize(sizeOf(entries), MOST_MB_WITH_PICTURES);
    const found = {
      isOds: entries.some(({ fileName }) => fileName === "content.xml"),
      hasIsoDates: false,
      /** @type {string[]} */
      hidden: [],
      /** In plain UTF-8, the parts whose text SheetJS would garble. @type {Map<string, Buffer>} */
      recoded: new Map(),
    };
    for (const entry of entries) {
      const bytes = await buffer(await promisify(zip.openReadStream).call(zip, entry));
      if (!entry.fileName.endsWith(".xml")) continue;
      const isUtf16 = bytes.subarray(0, 4).includes(0);
      const xml = iconv.decode(bytes, isUtf16 ? "utf-16" : "utf-8");
      const plain = xml.replace(HIGH_CHARACTER, (_, code) => String.fromCodePoint(Number(`0${code}`)));
      if (isUtf16 || plain !== xml) found.recoded.set(entry.fileName, Buffer.from(plain));
      found.hasIsoDates ||= / t="d"|value-type="date"/.test(xml);
      if (xml.includes('table:display="false"')) found.hidden.push(...hiddenSheets(xml));
    }
    return found;
  } finally {
    zip.close();
  }
}

/** An .ods hides a sheet by its style. @param {string} xml */
function hiddenSheets(xml) {
  const [styles, sheets] = /** @type {string[][]} */ ([[], []]);
  let style = "";
  /** @type {(tag: string, attributes: Record<string, string>) => void} */
  const onopentag = (tag, attributes) => {
    if (tag === "style:style") style = attributes["style:name"];
    if (attributes["table:display"] === "false") styles.push(style);
    if (tag === "table:table" && styles.includes(attributes["table:style-name"])) sheets.push(attributes["table:name"]);
  };
  new Parser({ onopentag }, { xmlMode: true }).end(xml);
  return sheets;
}
