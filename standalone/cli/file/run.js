/**
 * Has another thread convert a file, and puts the output in place. This one stays free, so that Ctrl-C ends even the
 * reading of a workbook at once, and running out of memory gets a message.
 */
import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { Worker } from "node:worker_threads";
import { printable, UserError } from "../lib/project.js";
import { Unreadable } from "./table.js";
import { showProgress, wrapped } from "./terminal.js";
import { isWorkbook, Output } from "./write/output.js";

/** @type {Record<string, string>} */
const CAUSES = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you may not read it",
  ERR_WORKER_OUT_OF_MEMORY: "it does not fit in memory. Save the sheet as CSV, which may be of any size",
};
const HOW_TO_IMPORT =
  'To keep every digit, do not open it in Excel first. In Sheets choose File > Import, and untick "Convert text to numbers, dates, and formulas". A copy named .xlsx needs no such care.';

/**
 * @typedef {object} Options
 * @property {string} [out] Without it, the rows are only shown.
 * @property {string[]} [column]
 * @property {string} [sheet]
 * @property {string} [encoding]
 * @property {import("./results.js").Several} [several]
 * @property {boolean} [problems]
 *
 * @typedef {Options & { input: string, draft: import("./write/output.js").Draft, isTerminal: boolean }} Job
 * @typedef {{ introduction: string, report: string }} Done
 * @typedef {Done | { share: number } | { unreadable: string } | { refusal: string }} News
 */

/**
 * @param {string} path Or "-".
 * @param {Options} options
 */
export async function convertFile(path, options) {
  const { out } = options;
  const scratch = mkdtempSync(join(tmpdir(), "isbn-sheets-"));
  /** @type {Output | undefined} */
  let output;
  process.on("exit", () => {
    output?.discard();
    rmSync(scratch, { recursive: true, force: true });
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(130));
  try {
    const input = await readable(path, scratch);
    output = new Output(out ?? "-", path, scratch);
    const isTerminal = Boolean(process.stdout.isTTY);
    const { introduction, report } = await inThread({ ...options, input, draft: output.open(), isTerminal });
    if (!out) process.stdout.on("error", () => {}).write(`${introduction}\n\n`);
    await output.commit();
    if (!out)
      return console.log(
        isTerminal ? `${report}\n\nNothing was saved. To save a copy, add --out OUT.xlsx or --out OUT.csv.` : report,
      );
    const last = [out !== "-" && printable(`Wrote ${out}`), !isWorkbook(out) && wrapped(HOW_TO_IMPORT)];
    console[out === "-" ? "error" : "log"](`${introduction}\n\n${report}\n\n${last.filter(Boolean).join("\n")}`);
  } catch (error) {
    const { code = "", message } = /** @type {NodeJS.ErrnoException} */ (error);
    if (!(error instanceof Unreadable) && !CAUSES[code] && !/^E[A-Z]+$/.test(code)) throw error;
    throw new UserError(`Cannot read ${path === "-" ? "standard input" : path}: ${CAUSES[code] ?? message}.`);
  }
}

/**
 * The file itself, or a copy of what can be read only once.
 * @param {string} path
 * @param {string} scratch
 */
async function readable(path, scratch) {
  if (path !== "-" && statSync(path).isFile()) return path;
  const copy = join(scratch, `input${extname(path)}`);
  await pipeline(path === "-" ? process.stdin : createReadStream(path), createWriteStream(copy));
  return copy;
}

/**
 * @param {Job} job
 * @returns {Promise<Done>}
 */
function inThread(job) {
  return new Promise((resolve, reject) => {
    // What a library prints for its own developers is dropped.
    const worker = new Worker(new URL("convert.js", import.meta.url), { workerData: job, stdout: true, stderr: true });
    worker.on("error", reject).on("message", (/** @type {News} */ news) => {
      showProgress("share" in news ? news.share : null);
      if ("unreadable" in news) reject(new Unreadable(news.unreadable));
      if ("refusal" in news) reject(new UserError(news.refusal));
      if ("report" in news) resolve(news);
    });
  });
}
