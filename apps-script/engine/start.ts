/** Starts a wasm module on first use, once an execution. The formulas have one, and the menu another. */

import type { Bridge } from "build:formulas";

export type Started<B> = { memory: WebAssembly.Memory; bridge: B; isSynchronous: boolean };

/** What it takes to move cells into either module, and answers out. */
export type Link = Started<Pick<Bridge, "inbox" | "inbox_units" | "longest_text" | "heads" | "text">>;

type Glue<B> = { Bridge: new () => B };

/**
 * @returns What runs a task with the module. Where the runtime only compiles wasm asynchronously, the task's result comes
 * as a promise.
 */
export function starter<B>(glue: Glue<B>, getBytes: () => Uint8Array) {
  let started: Started<B> | Promise<Started<B>> | undefined;
  return <T>(task: (wasm: Started<B>) => T): T | Promise<T> => {
    started ??= start(glue, getBytes());
    return "then" in started ? started.then(task) : task(started);
  };
}

function start<B>(glue: Glue<B>, bytes: Uint8Array) {
  const imports = { "./isbn_sheets_bg.js": glue };
  try {
    return connect(glue, new WebAssembly.Instance(new WebAssembly.Module(bytes), imports), true);
  } catch {
    return WebAssembly.instantiate(bytes, imports).then(({ instance }) => connect(glue, instance, false));
  }
}

function connect<B>(glue: Glue<B>, { exports }: WebAssembly.Instance, isSynchronous: boolean): Started<B> {
  // The generated types leave out this one function, since only a loader calls it.
  (glue as unknown as { __wbg_set_wasm(exports: object): void }).__wbg_set_wasm(exports);
  return { memory: exports.memory as WebAssembly.Memory, bridge: new glue.Bridge(), isSynchronous };
}
