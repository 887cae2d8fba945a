/** Starts the wasm module on first use, once an execution. */
import * as glue from "build:wasm";
import { decode } from "./decode.js";

/** @typedef {{ memory: WebAssembly.Memory, bridge: glue.Bridge, isSynchronous: boolean }} Wasm */

/** @type {Wasm | Promise<Wasm> | undefined} */
let started;

/**
 * Runs a task with the module. Where the runtime only compiles wasm asynchronously, its result comes as a promise.
 * @template T
 * @param {(wasm: Wasm) => T} task
 * @returns {T | Promise<T>}
 */
export function withWasm(task) {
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

/**
 * @param {WebAssembly.Instance} instance
 * @param {boolean} isSynchronous
 * @returns {Wasm}
 */
function connect({ exports }, isSynchronous) {
  glue.__wbg_set_wasm(exports);
  return { memory: /** @type {WebAssembly.Memory} */ (exports.memory), bridge: new glue.Bridge(), isSynchronous };
}
