/** Runs the file engine between two open files, in the thread that `run.js` starts. */
import { fstatSync, ftruncateSync, readFileSync, readSync, writeSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { runEngine } from "../../shared/engine.js";

/**
 * @typedef {{ job: import("../../shared/engine.js").Job, input: number, output: number }} Task With files' descriptors.
 * @typedef {{ step: "read" | "write", error: { code?: string, message: string } }} SystemFailure
 * @typedef {import("../../shared/engine.js").Ending | SystemFailure} Ending
 */

/** @param {Ending | import("../../shared/engine.js").Progress} news */
const tell = (news) => parentPort?.postMessage(news);

/** @type {Task} */
const { job, input, output } = workerData;
const wasm = readFileSync(new URL("../../../dist/files/files.wasm", import.meta.url));

/** @type {import("../../shared/engine.js").Files} */
const files = {
  size: fstatSync(input).size,
  read(at, bytes) {
    for (let done = 0; done < bytes.length; ) {
      const count = readSync(input, bytes, done, bytes.length - done, at + done);
      if (count === 0) throw Object.assign(new Error(), { code: "CHANGED", syscall: "read" });
      done += count;
    }
  },
  write(at, bytes) {
    for (let done = 0; done < bytes.length; ) done += writeSync(output, bytes, done, bytes.length - done, at + done);
  },
  startOver: () => ftruncateSync(output),
};

try {
  tell(runEngine(wasm, files, job, tell));
} catch (error) {
  const { code, message, syscall } = /** @type {NodeJS.ErrnoException} */ (error);
  tell({ step: syscall === "read" ? "read" : "write", error: { code, message } });
}
