/** Runs the built file engine in this process, which is much quicker than starting the command. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runEngine } from "../../../standalone/shared/engine.js";
import { ROOT } from "./index.js";

const wasm = readFileSync(join(ROOT, "dist", "files", "files.wasm"));

/** Gives the report or the failure, and the progress that was told. The output is thrown away. */
export function convertBytes(input, job = {}) {
  const progress = [];
  const read = (at, bytes) => bytes.set(input.subarray(at, at + bytes.length));
  const files = { size: input.length, read, write() {}, startOver() {} };
  return { ...runEngine(wasm, files, job, (step) => progress.push(step)), progress };
}
