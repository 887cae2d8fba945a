/** Runs Apps Script code in a bare V8 context: JavaScript and WebAssembly, and nothing of Node's. */
import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { BUILT_FILE } from "../standalone/cli/lib/project.js";

/**
 * Loads the built file afresh, as Sheets does for each formula, and returns its globals.
 * @param {{ prelude?: string }} [options] Code to run before it.
 * @returns {Record<string, any>}
 */
export function loadScript({ prelude } = {}) {
  const context = createContext({});
  if (prelude) runInContext(prelude, context);
  runInContext(readFileSync(BUILT_FILE, "utf8"), context, { filename: "ISBN.gs" });
  return context;
}
