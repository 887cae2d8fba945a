/** Starts the wasm module on first use, once an execution. */

import * as glue from "build:wasm";
import { decode } from "./decode.ts";

export type Wasm = { memory: WebAssembly.Memory; bridge: glue.Bridge; isSynchronous: boolean };

let started: Wasm | Promise<Wasm> | undefined;

/** Runs a task with the module. Where the runtime only compiles wasm asynchronously, its result comes as a promise. */
export function withWasm<T>(task: (wasm: Wasm) => T): T | Promise<T> {
  started ??= start();
  return "then" in started ? started.then(task) : task(started);
}

function start() {
  const bytes = decode(isbnWasm_);
  const imports = { "./isbn_sheets_bg.js": glue };
  try {
    return connect(new WebAssembly.Instance(new WebAssembly.Module(bytes), imports), true);
  } catch {
    return WebAssembly.instantiate(bytes, imports).then(({ instance }) => connect(instance, false));
  }
}

function connect({ exports }: WebAssembly.Instance, isSynchronous: boolean): Wasm {
  // The generated types leave out this one function, since only a loader calls it.
  (glue as unknown as { __wbg_set_wasm(exports: object): void }).__wbg_set_wasm(exports);
  return { memory: exports.memory as WebAssembly.Memory, bridge: new glue.Bridge(), isSynchronous };
}
