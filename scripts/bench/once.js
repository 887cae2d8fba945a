/** One measurement, in a process of its own: loads a script in a bare context and calls it on a column. */
import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";

/**
 * @typedef {object} Job
 * @property {string} script The script's path.
 * @property {string} column The path of the rows, as JSON. Their answers are in the same path plus `.answers`.
 * @property {string} name The function to call.
 * @property {string[]} [options]
 * @property {string} [list] The path of the rows that ISBNMATCH looks in.
 * @property {boolean} [watchWasm]
 * @typedef {{ ms: number, peakMb: number, wasmMb: number, right: number }} Result
 */

/** @type {Job} */
const job = JSON.parse(process.argv[2]);
const source = readFileSync(job.script, "utf8");
const context = createContext({});
/** @type {(path: string) => unknown[][]} */
const rowsIn = (path) => runInContext("JSON.parse", context)(readFileSync(path, "utf8"));
const rows = rowsIn(job.column);
const options = job.list ? [rowsIn(job.list)] : (job.options ?? []);
if (job.name === "isbnMenuCheck") context.SpreadsheetApp = context.LockService = sheetOf(rows);
if (job.watchWasm) {
  runInContext(
    "WebAssembly.Instance = class extends WebAssembly.Instance { constructor(...args) { globalThis.wasm = super(...args); } }",
    context,
  );
}
globalThis.gc?.();

const start = performance.now();
runInContext(source, context);
const answers = context[job.name](rows, ...options);
const ms = performance.now() - start;

/** @type {Result} */
const result = {
  ms,
  peakMb: process.resourceUsage().maxRSS / 1024,
  wasmMb: (context.wasm?.exports.memory.buffer.byteLength ?? 0) / 2 ** 20,
  right: 0,
};
if (job.name === "ISBN13") {
  for (const [i, expected] of JSON.parse(readFileSync(`${job.column}.answers`, "utf8")).entries()) {
    const answer = String(answers[i][0]).replace(/^#.*/, "");
    if (answer === expected) result.right++;
  }
}
console.log(JSON.stringify(result));

/**
 * A SpreadsheetApp whose selection is these rows and whose writes cost nothing, so that only the audit is timed.
 * @param {unknown[][]} rows
 */
function sheetOf(rows) {
  /** @type {(methods: Record<string, unknown>) => any} */
  const obliging = (methods) => new Proxy(methods, { get: (_, name, self) => methods[String(name)] ?? (() => self) });
  const one = () => 1;
  /** @type {(row: number, column: number, height: number) => unknown} */
  const getRange = (row, _column, height) =>
    obliging({ getValues: () => rows.slice(row - 1, row - 1 + height), getA1Notation: () => "A1" });
  const app = obliging({
    getRanges: () => [app],
    getNumColumns: one,
    getNumRows: one,
    getColumn: one,
    getSheetId: one,
    getMaxRows: one,
    getMaxColumns: one,
    getName: () => "Books",
    getLastRow: () => rows.length,
    getSheetByName: () => null,
    getRange,
    /** @type {(title: string, message: string) => void} */
    alert: (_title, message) => {
      if (!message.includes("See the new sheet")) throw new Error(message);
    },
  });
  return app;
}
