/** Calls the file engine, for the command and the page alike. */
import { check, compare, initSync } from "../../dist/files/bindings.js";

/**
 * @typedef {import("../../dist/files/bindings.js").Source} Source
 * @typedef {Source & import("../../dist/files/bindings.js").Check} Job
 * @typedef {import("../../dist/files/bindings.js").Report} Report
 * @typedef {Source & import("../../dist/files/bindings.js").Compare} CompareJob
 * @typedef {import("../../dist/files/bindings.js").Compared} Compared
 * @typedef {import("../../dist/files/bindings.js").ListReport} ListReport
 * @typedef {import("../../dist/files/bindings.js").MatchLine} MatchLine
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
 * @typedef {{ stage: Stage | "reading-other" | "comparing", percent: number }} Progress
 * @typedef {{ failure: Message, isAboutOther?: boolean, hasCrashed?: boolean }} Failure After a crash, start a new thread.
 * @typedef {{ report: Report | Compared } | Failure} Ending
 */

/**
 * Checks a list, or compares it with another if one is given. What either's `files` throws is thrown again from here.
 * @param {Uint8Array<ArrayBuffer>} wasm
 * @param {Files} files
 * @param {Job | CompareJob} job
 * @param {(progress: Progress) => void} tell Is called whenever that changes.
 * @param {{ files: Files, source: Source }} [other]
 * @returns {Ending}
 */
export function runEngine(wasm, files, job, tell, other) {
  try {
    initSync({ module: wasm });
  } catch (error) {
    return crash(error instanceof RangeError ? "refusal.no-memory" : "refusal.no-wasm");
  }
  /** @type {unknown[]} */
  const errors = [];
  let isAtOther = false;
  const told = whenChanged(tell);
  const host = hostOf(files, errors, (stage, share) => {
    isAtOther = false;
    told(other && stage === "converting" ? "comparing" : stage, share);
  });
  /** @type {Ending} */
  let ending;
  try {
    const otherHost =
      other &&
      hostOf(other.files, errors, (_, share) => {
        isAtOther = true;
        told("reading-other", share);
      });
    const own = otherHost ? compare(host, job, otherHost, other.source) : check(host, job);
    ending = "otherFailure" in own ? { failure: own.otherFailure, isAboutOther: true } : own;
  } catch {
    // A library may panic at a malformed file, or run out of memory or stack.
    ending = { ...crash("unreadable.crashed"), isAboutOther: isAtOther };
  }
  if (errors.length > 0) throw errors[0];
  return ending;
}

/**
 * @param {Files} files
 * @param {unknown[]} errors An exception must not pass through wasm, so it is put here.
 * @param {(stage: Stage, share: number) => void} progress
 * @returns {import("../../dist/files/bindings.js").Host}
 */
function hostOf(files, errors, progress) {
  /** @param {() => void} step */
  const succeeds = (step) => {
    try {
      step();
    } catch (error) {
      errors.push(error);
    }
    return errors.length === 0;
  };
  return {
    size: files.size,
    read: (at, bytes) => succeeds(() => files.read(at, bytes)),
    write: (at, bytes) => succeeds(() => files.write(at, bytes)),
    startOver: () => succeeds(() => files.startOver()),
    progress,
  };
}

/**
 * @param {string} key
 * @returns {Failure}
 */
const crash = (key) => ({ failure: { key, values: {} }, hasCrashed: true });

/**
 * @param {(progress: Progress) => void} tell
 * @returns {(stage: Progress["stage"], share: number) => void}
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
