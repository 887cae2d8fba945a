/** The parts of the benchmark. Each prints a Markdown table. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { BUILT_FILE, outputOf, ROOT, UserError } from "../../standalone/cli/lib/project.js";
import { loadScript } from "../bare.js";
import { HOSTILE, makeColumn } from "./columns.js";
import { columnFile, median, medians, printHeader, printRow, save } from "./measure.js";
import { RIVALS } from "./rivals.js";

export { desk } from "./desk.js";
export { check, file } from "./files.js";
export { lists } from "./lists.js";

/** @typedef {{ folder: string, runs: number, against: string }} Setting */

const CALLS = [
  "ISBN13",
  "ISBNVALID",
  "ISBN10",
  "ISBNHYPHENATE",
  "ISBNSTATUS",
  "ISBNINFO agency",
  "ISBNEXTRACT",
  "ISBNSUGGEST",
  "ISBNCHECKDIGIT",
  "ISBNBARCODE",
].map((call) => call.split(" "));

/** ISBN13 beside its rivals, load included. @param {Setting} setting */
export function compare({ folder, runs }) {
  const scripts = [BUILT_FILE, ...Object.entries(RIVALS).map(([name, source]) => save(join(folder, name), source))];
  printHeader(
    "Rows",
    "Mix",
    "Ours, ms",
    "isbn3",
    "Plain",
    "Floor",
    "isbn3 ÷ ours",
    "Plain ÷ ours",
    "Peak MB, same order",
    "Right: isbn3, plain",
  );
  for (const size of [1, 1000, 100_000, 1_000_000]) {
    for (const mix of ["clean", "dirty"]) {
      const column = columnFile(folder, mix, size);
      const results = medians(
        scripts.map((script) => ({ script, column, name: "ISBN13" })),
        size < 1_000_000 ? runs * 5 : runs,
      );
      const [ours, isbn3, plain] = results;
      const checked = mix === "clean" ? [ours, isbn3, plain] : [ours];
      if (checked.some(({ right }) => right !== size)) throw new UserError(`Wrong answers for ${size} ${mix} rows.`);
      printRow(
        size.toLocaleString("en"),
        mix,
        ...results.map(({ ms }) => ms),
        isbn3.ms / ours.ms,
        plain.ms / ours.ms,
        results.map(({ peakMb }) => Math.round(peakMb)).join(", "),
        [isbn3, plain].map(({ right }) => `${Math.round((100 * right) / size)}%`).join(", "),
      );
    }
  }
}

/** ISBN13 beside the file of another commit, load included. @param {Setting} setting */
export function versus({ folder, runs, against }) {
  const source = outputOf("git", ["show", `${against}:dist/ISBN.gs`]);
  if (source === null) throw new UserError(`git has no dist/ISBN.gs at ${against}.`);
  const scripts = [BUILT_FILE, save(join(folder, "earlier"), source)];
  printHeader("Rows", "Mix", "Now, ms", against, "Ratio");
  for (const size of [1, 100_000]) {
    for (const mix of ["clean", "dirty"]) {
      const column = columnFile(folder, mix, size);
      const [now, then] = medians(
        scripts.map((script) => ({ script, column, name: "ISBN13" })),
        runs * 9,
      );
      printRow(size.toLocaleString("en"), mix, now.ms, then.ms, (now.ms / then.ms).toFixed(2));
    }
  }
}

/** Every function on one cell, load included, as a ratio to ISBN13. @param {Setting} setting */
export function cold({ folder, runs }) {
  const calls = [...CALLS, ["ISBNMATCH"]];
  const jobs = calls.flatMap((call) => ["clean", "dirty"].map((mix) => jobFor(call, columnFile(folder, mix, 1))));
  const results = medians(jobs, runs * 5);
  printHeader("Function", "Clean cell ÷ ISBN13", "Dirty cell ÷ ISBN13");
  for (const [i, [name]] of [...calls.entries()].slice(1)) {
    printRow(name, results[2 * i].ms / results[0].ms, results[2 * i + 1].ms / results[1].ms);
  }
}

/** Every function and the audit, on dirty rows, as a ratio to ISBN13. @param {Setting} setting */
export function scale({ folder, runs }) {
  const calls = [...CALLS.filter(([name]) => name !== "ISBNBARCODE"), ["ISBNMATCH"], ["isbnMenuCheck"]];
  const columns = [100_000, 1_000_000].map((size) => columnFile(folder, "dirty", size));
  const results = medians(
    calls.flatMap((call) => columns.map((column) => ({ ...jobFor(call, column), watchWasm: true }))),
    runs,
  );
  printHeader("Function", "100,000 rows ÷ ISBN13", "1,000,000 rows ÷ ISBN13", "wasm MB");
  for (const [i, [name]] of calls.entries()) {
    const [small, large] = results.slice(2 * i);
    printRow(
      name === "isbnMenuCheck" ? "Check selection" : name,
      small.ms / results[0].ms,
      large.ms / results[1].ms,
      large.wasmMb,
    );
  }
}

/**
 * ISBNMATCH looks each cell up in a list of as many rows.
 * @param {string[]} call
 * @param {string} column
 */
function jobFor([name, ...options], column) {
  return { script: BUILT_FILE, column, name, options, list: name === "ISBNMATCH" ? column : undefined };
}

/** Long cells of awkward shapes, with the script already loaded. @param {Setting} setting */
export function hostile({ runs }) {
  const script = loadScript();
  printHeader("Function", "Slowest shape", "50,000 characters, ms", "Worst ratio to 5,000");
  for (const [name, ...options] of CALLS) {
    const shapes = HOSTILE.map((shape) => {
      const [short, long] = [5000, 50_000].map((length) =>
        Array(10).fill([Buffer.from("".padEnd(length, shape)).toString()]),
      );
      const times = Array.from({ length: runs * 2 }, () =>
        [short, long].map((rows) => {
          const start = performance.now();
          script[name](rows, ...options);
          return (performance.now() - start) / rows.length;
        }),
      );
      return { shape, ms: median(times.map(([, ms]) => ms)), ratio: median(times.map(([a, b]) => b / a)) };
    });
    const slowest = shapes.reduce((a, b) => (b.ms > a.ms ? b : a));
    printRow(name, `\`${slowest.shape}\``, slowest.ms, Math.max(...shapes.map(({ ratio }) => ratio)));
  }
}

/** Reads and flushes, each of which is a trip to Sheets, on the tests' stand-in for it. */
export async function trips() {
  const { Book } = await import(pathToFileURL(join(ROOT, "tests", "js", "support", "book.js")).href);
  printHeader("Rows", "First conversion, trips", "Again, with one row corrected", "Again, with nothing to do");
  for (const size of [1000, 26_000, 51_000, 101_000]) {
    const book = new Book(["ISBN", "oops", ...makeColumn("dirty", size - 1).rows]);
    const counts = [];
    for (const second of ["oops", "0306406152", "0306406152"]) {
      book.grid.cell(2, 1).value = second;
      if (!(await book.run("Convert13")).startsWith("Done")) throw new UserError("The conversion did not finish.");
      counts.push(String(book.trips));
    }
    printRow(size.toLocaleString("en"), ...counts);
  }
}
