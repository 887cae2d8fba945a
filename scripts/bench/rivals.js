/** The scripts that ours is compared with. Each declares `ISBN13(rows)`. */
import { buildSync } from "esbuild";
import { ROOT } from "../../standalone/cli/lib/project.js";

const isbn3 = buildSync({
  stdin: { contents: 'export { asIsbn13 } from "isbn3";', resolveDir: ROOT },
  bundle: true,
  minify: true,
  write: false,
  format: "iife",
  globalName: "isbn3_",
  target: "es2019",
}).outputFiles[0].text;

/**
 * Globals are slow to look up in a bare context, so each script takes its own copies, as ours does.
 * @param {string} setUp Declares `convert`.
 */
const overRows = (setUp) => `function ISBN13(rows) { ${setUp}; return rows.map((row) => row.map(convert)); }`;

export const RIVALS = {
  isbn3: `${isbn3}${overRows(`
    const { asIsbn13 } = isbn3_;
    const pattern = /(?:97[89][- ]?)?(?:\\d[- ]?){9}[\\dX]/i;
    const convert = (cell) => {
      const found = pattern.exec("" + cell);
      return (found && asIsbn13(found[0].toUpperCase())) || "";
    }`)}`,
  plain: overRows(`
    const check13 = (digits) => {
      let sum = 0;
      for (let i = 0; i < 12; i++) sum += (digits.charCodeAt(i) - 48) * (i % 2 ? 3 : 1);
      return (10 - (sum % 10)) % 10;
    };
    const convert = (cell) => {
      const text = ("" + cell).replace(/[- ]/g, "").toUpperCase();
      if (/^97[89]\\d{10}$/.test(text)) return check13(text) === +text[12] ? text : "";
      if (!/^\\d{9}[\\dX]$/.test(text)) return "";
      let sum = 0;
      for (let i = 0; i < 9; i++) sum += (text.charCodeAt(i) - 48) * (i + 1);
      if ("0123456789X"[sum % 11] !== text[9]) return "";
      const stem = "978" + text.slice(0, 9);
      return stem + check13(stem);
    }`),
  floor: overRows("const convert = (cell) => cell"),
};
