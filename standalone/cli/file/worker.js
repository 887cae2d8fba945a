/** Runs the file engine between open files, in the thread that `run.js` starts. */
import { fstatSync, ftruncateSync, readFileSync, readSync, writeSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { runEngine } from "../../shared/engine.js";

/**
 * @typedef {import("../../shared/engine.js").Job | import("../../shared/engine.js").CompareJob} AnyJob
 * @typedef {{ lists: { job: AnyJob, input: number }[], output: number }} Task With files' descriptors.
 * @typedef {{ step: "read" | "write", isAboutOther: boolean, error: { code?: string, message: string } }} SystemFailure
 * @typedef {import("../../shared/engine.js").Ending | SystemFailure} Ending
 */

/** @param {Ending | import("../../shared/engine.js").Progress} news */
const tell = (news) => parentPort?.postMessage(news);

/** @type {Task} */
const { lists, output } = workerData;
const [list, other] = lists;
const wasm = readFileSync(new URL("../../../dist/files/files.wasm", import.meta.url));
let lastRead = list.input;

/**
 * @param {number} input
 * @returns {import("../../shared/engine.js").Files}
 */
const filesOf = (input) => ({
  size: fstatSync(input).size,
  read(at, bytes) {
    lastRead = input;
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
});

try {
  tell(
    runEngine(wasm, filesOf(list.input), list.job, tell, other && { files: filesOf(other.input), source: other.job }),
  );
} catch (error) {
  const { code, message, syscall } = /** @type {NodeJS.ErrnoException} */ (error);
  tell({
    step: syscall === "read" ? "read" : "write",
    isAboutOther: lastRead !== list.input,
    error: { code, message },
  });
}
