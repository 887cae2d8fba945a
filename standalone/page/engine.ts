/** Runs the file engine in a worker, one job at a time. */
import { workerSource } from "build:assets";
import type { CompareJob, Job, Progress } from "../shared/engine.js";
import { type ListInput, sourceOf } from "./request.ts";
import { unpack } from "./unpack.ts";
import type { Copied, Failed, Listed, Task } from "./worker.ts";

const failed = (key: string): Failed => ({ failure: { key, values: {} }, hasCrashed: true });

const address = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
const wasm = (async () => new Uint8Array(await unpack("wasm").arrayBuffer()))();

/** @template T What its jobs give. */
export class Engine<T extends Listed | Copied> {
  private worker?: Worker;
  /** Ends the job that is running, if there is one. */
  private finish?: (ending: T | Failed | null) => void;

  /** Checks one list, or compares two. Gives null if it is cancelled, or another job takes its place. */
  run(lists: ListInput[], options: Job | CompareJob, tell: (progress: Progress) => void = () => {}) {
    this.cancel();
    this.worker ??= new Worker(address);
    const { worker } = this;
    return new Promise<T | Failed | null>((resolve) => {
      const finish = (ending: T | Failed | null) => {
        if (this.finish !== finish) return;
        this.finish = undefined;
        if (!ending || "hasCrashed" in ending) {
          worker.terminate();
          this.worker = undefined;
        }
        resolve(ending);
      };
      this.finish = finish;
      worker.onmessage = ({ data }) => ("stage" in data ? tell(data) : finish(data));
      worker.onerror = () => finish(failed("refusal.no-wasm"));
      taskOf(lists, options).then((task) => ("failure" in task ? finish(task) : worker.postMessage(task)));
    });
  }

  cancel() {
    this.finish?.(null);
  }
}

/** A browser refuses a folder, and a file that has changed since it was chosen. */
async function taskOf(lists: ListInput[], options: Job | CompareJob): Promise<Task | Failed> {
  const module = await wasm.catch(() => undefined);
  if (!module) return failed("refusal.no-wasm");
  const task: Task = { wasm: module, lists: [] };
  for (const list of lists) {
    const input = await list.content.bytes.catch(() => undefined);
    if (!input) return { ...failed("unreadable.changed"), isAboutOther: task.lists.length > 0 };
    task.lists.push({ input, job: { ...sourceOf(list, lists.length === 1), ...options } });
  }
  return task;
}
