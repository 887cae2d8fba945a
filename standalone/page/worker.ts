/** Runs the file engine on a file or a pasted list, away from the page's own thread. */
import {
  type Compared,
  type CompareJob,
  type Failure,
  type Files,
  type Job,
  type Progress,
  type Report,
  runEngine,
} from "../shared/engine.js";
import { indexed, type Listing } from "./listing.ts";

export interface Task {
  wasm: Uint8Array<ArrayBuffer>;
  /** One to check, or two to compare. */
  lists: { input: Uint8Array; job: Job | CompareJob }[];
}

export type Listed = { report: Report | Compared; listing: Listing };
export type Copied = { report: Report | Compared; copy: Uint8Array<ArrayBuffer> };
export type Failed = Failure;

class InMemory implements Files {
  private room = new Uint8Array(1 << 16);
  private written = 0;

  constructor(private input: Uint8Array) {}

  get size() {
    return this.input.length;
  }

  get output() {
    return this.room.subarray(0, this.written);
  }

  read(at: number, bytes: Uint8Array) {
    bytes.set(this.input.subarray(at, at + bytes.length));
  }

  write(at: number, bytes: Uint8Array) {
    const end = at + bytes.length;
    if (end > this.room.length) {
      const larger = new Uint8Array(2 * end);
      larger.set(this.output);
      this.room = larger;
    }
    this.room.set(bytes, at);
    this.written = Math.max(this.written, end);
  }

  startOver() {
    this.written = 0;
  }
}

function run({ wasm, lists: [{ input, job }, second] }: Task): Listed | Copied | Failed {
  const [files, other] = [new InMemory(input), second && { files: new InMemory(second.input), source: second.job }];
  const ending = runEngine(wasm, files, job, (progress: Progress) => postMessage(progress), other);
  if ("failure" in ending) return ending;
  if (job.format !== "listing") return { ...ending, copy: files.output };
  return { ...ending, listing: indexed(files.output, "lastRow" in ending.report ? ending.report.lastRow : 0) };
}

function runOrCrash(task: Task): Listed | Copied | Failed {
  try {
    return run(task);
  } catch {
    return { failure: { key: "unreadable.crashed", values: {} }, hasCrashed: true };
  }
}

addEventListener("message", ({ data }: MessageEvent<Task>) => {
  const ending = runOrCrash(data);
  const bytes = "listing" in ending ? ending.listing.bytes : "copy" in ending ? ending.copy : undefined;
  postMessage(ending, { transfer: bytes ? [bytes.buffer] : [] });
});
