import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { buildSync } from "esbuild";
import { ROOT, readText } from "../../../standalone/cli/lib/project.js";

export { loadScript } from "../../../scripts/bare.js";
export { ROOT, readText };

export const COMMAND = join(ROOT, "standalone", "cli", "main.js");
export const BOOK = "9780306406157";
export const SEED = { seed: 978, numRuns: 2000 };

export const CASES = (readText("tests/cases.jsonl") + readText("tests/field-cases.jsonl"))
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter(({ status }) => status !== null)
  // A blank gives a blank, whether its case says "" or null.
  .map((each) => (each.status ? each : { ...each, isbn13: "" }));

const NEEDED_ARGUMENTS = {
  ISBNINFO: ["agency"],
  ISBNMATCH: [[["3895860921"], [BOOK]]],
  ISBNCOUNT: [[["3895860921"], [BOOK]]],
};

/** Each sheet function, with the arguments it cannot do without. */
export const FUNCTIONS = Object.fromEntries(
  readText("apps-script/public/functions.js")
    .match(/(?<=^function )\w+/gm)
    .map((name) => [name, NEEDED_ARGUMENTS[name] ?? []]),
);

/** Loads one module of the TypeScript source. It may use nothing of Google's, and no wasm. */
export function importSource(path) {
  const { outputFiles } = buildSync({ entryPoints: [join(ROOT, path)], bundle: true, write: false, format: "esm" });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** Makes a runtime refuse to compile wasm synchronously. */
export const ASYNC_ONLY = 'WebAssembly.Module = function () { throw new RangeError("disallowed"); };';

/** Arrays from another context never equal ours, so results are copied before they are compared. */
export const own = structuredClone;

/** Applies a sheet function to a list of cells, as one column. */
export function overColumn(fn, cells, ...options) {
  return own(
    fn(
      cells.map((cell) => [cell]),
      ...options,
    ),
  ).map(([answer]) => answer);
}

/** The message of the error that `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
  throw new Error("Nothing was thrown.");
}

/** Options for a test that needs another program. `.ci/run` installs them all, and there nothing is skipped. */
export const needs = (isThere, why) => ({ skip: !isThere && !process.env.ISBN_TEST_ALL && why });

export const testFile = (name) => readFileSync(join(ROOT, "tests", "files", name));

export const DATA = process.env.ISBN_TEST_DATA || join(ROOT, "..", "shared", "data");
export const NEEDS_DATA = { skip: !existsSync(DATA) && "ISBN_TEST_DATA names no folder of data" };

/** The rows of a file of real data, without its header. */
export function dataRows(name) {
  return readFileSync(join(DATA, name), "utf8")
    .split("\n")
    .slice(1, -1)
    .map((line) => line.split("\t"));
}

/** A folder that is removed when the test that asked for it ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "isbn-sheets-test-"));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
