/**
 * Has another thread check or compare files, and puts the output in place. This one stays free, so that Ctrl-C ends even the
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
import { basename, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { Worker } from "node:worker_threads";
import { words } from "../lib/language.js";
import { printable, UserError } from "../lib/project.js";
import { cannot } from "./failures.js";
import { Output } from "./output.js";
import { showProgress, wrapped } from "./terminal.js";

/** wasm reserves more addresses than this, though it uses few of them. */
const LEAST_ADDRESS_SPACE = 4e9;

/** @param {string} path Or "-". */
export const nameOf = (path) => (path === "-" ? words.say("command.standard-input") : path);

/**
 * Checks one list, or compares two.
 * @param {{ path: string, job: import("./worker.js").AnyJob }[]} lists A path may be "-".
 * @param {string | undefined} out Without it, the rows are only listed, in the file whose path is given back.
 * @param {(failure: import("../../shared/engine.js").Failure, name: string) => string} explain
 */
export async function runOnFiles(lists, out, explain) {
  if (out === "") throw new UserError(words.say("command.no-out"));
  if (addressSpace() < LEAST_ADDRESS_SPACE) throw new UserError(words.say("refusal.no-memory"));
  const scratch = mkdtempSync(join(tmpdir(), "isbn-sheets-"));
  /** @type {Output | undefined} */
  let output;
  process.on("exit", () => {
    output?.discard();
    rmSync(scratch, { recursive: true, force: true });
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(130));

  const opened = [];
  for (const [number, { path, job }] of lists.entries()) {
    const copy = join(scratch, `input-${number}`);
    const input = await open(path, copy).catch((error) => Promise.reject(cannot("read", nameOf(path), error)));
    opened.push({ input, job: { ...job, name: basename(path), format: formatOf(out), sentences: words.sentences } });
  }
  output = new Output(
    out ?? "-",
    lists.map(({ path }) => path),
    scratch,
  );
  const ending = await inThread({ lists: opened, output: output.open() }).finally(() => showProgress(null));
  if (!("report" in ending)) {
    const name = nameOf(lists[ending.isAboutOther ? 1 : 0].path);
    if ("failure" in ending) throw new UserError(explain(ending, name));
    throw cannot(ending.step, ending.step === "read" ? name : output.path, ending.error);
  }
  if (out) await output.commit();
  return { report: ending.report, listing: output.draft };
}

/** What `ulimit -v` allows on Linux. Under a low limit, Node would crash in starting the thread. */
function addressSpace() {
  const limits = existsSync("/proc/self/limits") ? readFileSync("/proc/self/limits", "utf8") : "";
  return Number(limits.match(/^Max address space +(\d+)/m)?.[1] ?? Infinity);
}

/**
 * @param {string | undefined} out
 * @returns {import("../../shared/engine.js").Job["format"]}
 */
function formatOf(out) {
  if (!out) return "listing";
  if (/\.xlsx$/i.test(out)) return "xlsx";
  return /\.(tsv|tab)$/i.test(out) ? "tsv" : "csv";
}

/**
 * Opens the file itself, or a copy of what can be read only once.
 * @param {string} path
 * @param {string} copy Where that would go.
 */
async function open(path, copy) {
  if (path !== "-" && statSync(path).isFile()) return openSync(path, "r");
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
 * Says how it went, around the rows themselves or before the name of the copy.
 * @param {{ introduction: string, summary: string, showRows: () => Promise<void> }} result
 * @param {string | undefined} out
 */
export async function tell({ introduction, summary, showRows }, out) {
  if (!out) {
    process.stdout.write(`${introduction}\n\n`);
    await showRows();
    console.log(summary);
    if (process.stdout.isTTY) console.log(`\n${wrapped(words.say("command.nothing-saved"))}`);
    return;
  }
  const last = [
    out !== "-" && printable(words.say("command.wrote", { file: out })),
    formatOf(out) !== "xlsx" && wrapped(words.say("how-to-import")),
  ];
  console[out === "-" ? "error" : "log"]([introduction, summary, last.filter(Boolean).join("\n")].join("\n\n"));
}
