/** Gives the worker one job at a time, shows how far it has got, and stops it. */
import { workerSource } from "build:assets";
import type { Job, Progress } from "../shared/engine.js";
import { byId } from "./dom.ts";
import { say } from "./language.ts";
import { unpack } from "./unpack.ts";
import type { Copied, Failed, Listed, Task } from "./worker.ts";

/** A job shorter than this shows no progress, so that the page does not flicker as one types. */
const QUIET_MS = 150;
const NO_WASM: Failed = { failure: { key: "refusal.no-wasm", values: {} }, hasCrashed: true };

const address = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
const wasm = (async () => new Uint8Array(await unpack("wasm").arrayBuffer()))();

let worker: Worker | undefined;
/** Ends the job that is running, if there is one. */
let finish: ((ending: Listed | Copied | Failed | null) => void) | undefined;

export const list = (input: Uint8Array, job: Job) => run<Listed>(input, { ...job, format: "listing" });

export const makeCopy = (input: Uint8Array, job: Job) => run<Copied>(input, job);

export function cancel() {
  finish?.(null);
}

/** Gives null if it is cancelled, or another job takes its place. */
function run<T extends Listed | Copied>(input: Uint8Array, job: Job) {
  cancel();
  worker ??= new Worker(address);
  const own = worker;
  showProgress({ stage: "reading", percent: 0 });
  const timer = setTimeout(() => setWorking(true), QUIET_MS);
  return new Promise<T | Failed | null>((resolve) => {
    finish = (ending) => {
      if (!ending || "hasCrashed" in ending) discardWorker();
      finish = undefined;
      clearTimeout(timer);
      setWorking(false);
      resolve(ending as T | Failed | null);
    };
    own.onmessage = ({ data }) => ("stage" in data ? showProgress(data) : finish?.(data));
    own.onerror = () => finish?.(NO_WASM);
    wasm.then(
      (bytes) => own.postMessage({ wasm: bytes, input, job } satisfies Task),
      () => finish?.(NO_WASM),
    );
  });
}

function discardWorker() {
  if (worker) worker.onmessage = null;
  worker?.terminate();
  worker = undefined;
}

function setWorking(isWorking: boolean) {
  if (!isWorking && document.activeElement === byId("cancel")) byId("results-title").focus();
  byId("working").hidden = !isWorking;
}

function showProgress({ stage, percent }: Progress) {
  byId("stage").textContent = say(`progress.${stage}`, { percent });
  byId<HTMLProgressElement>("progress").value = percent;
}
