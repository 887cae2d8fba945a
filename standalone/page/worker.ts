/** Runs the file engine on a file or a pasted list, away from the page's own thread. */
import { type Files, type Job, type Message, type Progress, type Report, runEngine } from "../shared/engine.js";
import { indexed, type Listing } from "./listing.ts";

export interface Task {
  wasm: Uint8Array<ArrayBuffer>;
  input: Blob;
  job: Job;
}

export type Listed = { report: Report; listing: Listing };
export type Copied = { report: Report; copy: Blob };
export type Failed = { failure: Message; hasCrashed?: boolean };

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

async function run({ wasm, input, job }: Task): Promise<Listed | Copied | Failed> {
  const files = new InMemory(new Uint8Array(await input.arrayBuffer()));
  const ending = runEngine(wasm, files, job, (progress: Progress) => postMessage(progress));
  if ("failure" in ending) return ending;
  if (job.format === "listing") return { ...ending, listing: indexed(files.output) };
  return { ...ending, copy: new Blob([files.output]) };
}

/** A browser refuses a file that has changed since it was chosen, and a folder. */
function failed(error: unknown): Failed {
  return { failure: { key: error instanceof DOMException ? "unreadable.changed" : "unreadable.crashed", values: {} } };
}

addEventListener("message", async ({ data }: MessageEvent<Task>) => {
  const ending = await run(data).catch(failed);
  postMessage(ending, { transfer: "listing" in ending ? [ending.listing.bytes.buffer] : [] });
});
