/**
 * Has another thread convert a file, and puts the output in place. This one stays free, so that Ctrl-C ends even the
 * reading of a workbook at once, and leaves nothing behind.
 */
import {
  createReadStream,
  createWriteStream,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, extname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { Worker } from "node:worker_threads";
import { words } from "../lib/language.js";
import { printable, UserError } from "../lib/project.js";
import { cannot } from "./failures.js";
import { Output } from "./output.js";
import { showRows } from "./preview.js";
import { introduction, summary } from "./report.js";
import { showProgress, wrapped } from "./terminal.js";

/** wasm reserves more addresses than this, though it uses few of them. */
const LEAST_ADDRESS_SPACE = 4e9;

/**
 * @typedef {import("../../shared/engine.js").Job} Job
 * @typedef {import("../../shared/engine.js").Report} Report
 *
 * @typedef {object} Options
 * @property {string} [out] Without it, the rows are only shown.
 * @property {string[]} [column]
 * @property {string} [sheet]
 * @property {string} [encoding]
 * @property {Job["form"]} [form]
 * @property {Job["several"]} [several]
 * @property {boolean} [problems]
 * @property {boolean} [suggest]
 * @property {boolean} [explain]
 */

/**
 * @param {string} path Or "-".
 * @param {Options} options
 */
export async function convertFile(path, { out, column, ...options }) {
  if (addressSpace() < LEAST_ADDRESS_SPACE) throw new UserError(words.say("refusal.no-memory"));
  const scratch = mkdtempSync(join(tmpdir(), "isbn-sheets-"));
  /** @type {Output | undefined} */
  let output;
  process.on("exit", () => {
    output?.discard();
    rmSync(scratch, { recursive: true, force: true });
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(130));

  const name = path === "-" ? words.say("command.standard-input") : path;
  const input = await opened(path, scratch).catch((error) => Promise.reject(cannot("read", name, error)));
  output = new Output(out ?? "-", path, scratch);
  /** @type {Job} */
  const job = {
    ...options,
    name: basename(path),
    columns: column ?? [],
    format: formatOf(out),
    sentences: words.sentences,
  };
  const ending = await inThread({ job, input, output: output.open() }).finally(() => showProgress(null));
  if ("failure" in ending) throw new UserError(words.failure(ending.failure, name));
  if ("error" in ending) throw cannot(ending.step, ending.step === "read" ? name : output.path, ending.error);
  if (!out) return show(ending.report, job, output.draft);
  await output.commit();
  tellOfCopy(ending.report, job, out);
}

/** What `ulimit -v` allows on Linux. Under a low limit, Node would crash in starting the thread. */
function addressSpace() {
  const limits = existsSync("/proc/self/limits") ? readFileSync("/proc/self/limits", "utf8") : "";
  return Number(limits.match(/^Max address space +(\d+)/m)?.[1] ?? Infinity);
}

/**
 * @param {string | undefined} out
 * @returns {Job["format"]}
 */
function formatOf(out) {
  if (!out) return "listing";
  if (/\.xlsx$/i.test(out)) return "xlsx";
  return /\.(tsv|tab)$/i.test(out) ? "tsv" : "csv";
}

/**
 * Opens the file itself, or a copy of what can be read only once.
 * @param {string} path
 * @param {string} scratch
 */
async function opened(path, scratch) {
  if (path !== "-" && statSync(path).isFile()) return openSync(path, "r");
  const copy = join(scratch, `input${extname(path)}`);
  await pipeline(path === "-" ? process.stdin : createReadStream(path), createWriteStream(copy));
  return openSync(copy, "r");
}

/**
 * @param {import("./worker.js").Task} task
 * @returns {Promise<import("./worker.js").Ending>}
 */
function inThread(task) {
  return new Promise((resolve, reject) => {
    new Worker(new URL("worker.js", import.meta.url), { workerData: task })
      .on("error", reject)
      .on("message", (news) => ("stage" in news ? showProgress(news) : resolve(news)));
  });
}

/**
 * @param {Report} report
 * @param {Job} job
 * @param {string} listing Its path.
 */
async function show(report, job, listing) {
  process.stdout.write(`${introduction(report)}\n\n`);
  await showRows(listing, report, job);
  console.log(summary(report));
  if (process.stdout.isTTY) console.log(`\n${wrapped(words.say("command.nothing-saved"))}`);
}

/**
 * @param {Report} report
 * @param {Job} job
 * @param {string} out
 */
function tellOfCopy(report, job, out) {
  const last = [
    out !== "-" && printable(words.say("command.wrote", { file: out })),
    job.format !== "xlsx" && wrapped(words.say("how-to-import")),
  ];
  const paragraphs = [introduction(report), summary(report), last.filter(Boolean).join("\n")];
  console[out === "-" ? "error" : "log"](paragraphs.join("\n\n"));
}
