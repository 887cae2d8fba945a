/** Calls the file engine, for the command and the page alike. */
import { check, initSync } from "../../dist/files/bindings.js";

/**
 * @typedef {import("../../dist/files/bindings.js").Source} Source
 * @typedef {Source & import("../../dist/files/bindings.js").Check} Job
 * @typedef {import("../../dist/files/bindings.js").Report} Report
 * @typedef {import("../../dist/files/bindings.js").Message} Message
 * @typedef {import("../../dist/files/bindings.js").Line} Line
 * @typedef {import("../../dist/files/bindings.js").Correction} Correction
 * @typedef {import("../../dist/files/bindings.js").Stage} Stage
 *
 * @typedef {object} Files Where the input is, and where the output goes. The bytes are lent only for the call.
 * @property {number} size Of the input.
 * @property {(at: number, bytes: Uint8Array) => void} read
 * @property {(at: number, bytes: Uint8Array) => void} write
 * @property {() => void} startOver Empties the output.
 *
 * @typedef {{ stage: Stage, percent: number }} Progress
 * @typedef {{ report: Report } | { failure: Message, hasCrashed?: boolean }} Ending After a crash, start a new thread.
 */

/**
 * What `files` throws is thrown again from here.
 * @param {Uint8Array<ArrayBuffer>} wasm
 * @param {Files} files
 * @param {Job} job
 * @param {(progress: Progress) => void} tell Is called whenever that changes.
 * @returns {Ending}
 */
export function runEngine(wasm, files, job, tell) {
  try {
    initSync({ module: wasm });
  } catch (error) {
    return crash(error instanceof RangeError ? "refusal.no-memory" : "refusal.no-wasm");
  }
  /** @type {unknown[]} */
  const errors = [];
  /** An exception must not pass through wasm. @param {() => void} step */
  const succeeds = (step) => {
    try {
      step();
    } catch (error) {
      errors.push(error);
    }
    return errors.length === 0;
  };
  /** @type {import("../../dist/files/bindings.js").Host} */
  const host = {
    size: files.size,
    read: (at, bytes) => succeeds(() => files.read(at, bytes)),
    write: (at, bytes) => succeeds(() => files.write(at, bytes)),
    startOver: () => succeeds(() => files.startOver()),
    progress: whenChanged(tell),
  };
  const ending = withoutTrap(() => check(host, job));
  if (errors.length > 0) throw errors[0];
  return ending;
}

/**
 * @param {string} key
 * @returns {Ending}
 */
const crash = (key) => ({ failure: { key, values: {} }, hasCrashed: true });

/** A library may panic at a malformed file, or run out of memory or stack. @param {() => Ending} step */
function withoutTrap(step) {
  try {
    return step();
  } catch {
    return crash("unreadable.crashed");
  }
}

/**
 * @param {(progress: Progress) => void} tell
 * @returns {(stage: Stage, share: number) => void}
 */
function whenChanged(tell) {
  /** @type {Progress | undefined} */
  let last;
  return (stage, share) => {
    const percent = Math.floor(100 * share);
    if (last?.stage === stage && last.percent === percent) return;
    last = { stage, percent };
    tell(last);
  };
}
