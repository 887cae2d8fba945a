/** Compiles the two crates to wasm. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "../../standalone/cli/lib/project.js";
import { rustFlags } from "./toolchain.js";

const WASM_OPT = join(ROOT, "node_modules", "binaryen", "bin", "wasm-opt");

/** Rust's standard library is compiled with newer instructions. These passes rewrite them as older ones. */
const LOWER_TO_MVP = [
  "--enable-bulk-memory",
  "--enable-sign-ext",
  "--enable-nontrapping-float-to-int",
  "--llvm-memory-copy-fill-lowering",
  "--llvm-nontrapping-fptoint-lowering",
  "--signext-lowering",
];

/** V8 optimises a function at a time, so a hot one must not swallow the large, cold ones that it calls. */
const OPTIMISE = ["-O3", "--one-caller-inline-max-function-size=50", "--strip-producers"];

/** @typedef {{ wasm: Buffer, gluePath: string, types: string }} Compiled */

/**
 * One half of the ISBN crate, as plain MVP wasm, which every V8 that Apps Script may run accepts.
 * @param {NodeJS.ProcessEnv} env
 * @param {"formulas" | "menu"} half
 * @returns {Compiled}
 */
export function compileWasm(env, half) {
  const out = join(ROOT, "target", "pkg", half);
  // The menu waits on Google far longer than on its module, whose size every formula pays for.
  const forSize = half === "menu" ? { CARGO_PROFILE_RELEASE_OPT_LEVEL: "s" } : {};
  const flags = { ...env, ...forSize, CARGO_ENCODED_RUSTFLAGS: rustFlags(env, "-Ctarget-cpu=mvp") };
  wasmPack(".", "bundler", out, flags, "--no-default-features", `--features=${half}`);
  const lowered = join(out, "mvp.wasm");
  wasmOpt(join(out, "isbn_sheets_bg.wasm"), ...LOWER_TO_MVP, ...OPTIMISE, "-o", lowered);
  // This fails on any instruction that is not MVP.
  wasmOpt(lowered, "--mvp-features", "--quiet");
  const types = readFileSync(join(out, "isbn_sheets.d.ts"), "utf8");
  return { wasm: readFileSync(lowered), gluePath: join(out, "isbn_sheets_bg.js"), types };
}

/**
 * The file engine, for Node and browsers, by the names that its files have in `dist/files`.
 * @param {NodeJS.ProcessEnv} env
 */
export function compileFileEngine(env) {
  // Its flags differ, so in one folder each build would undo the other's.
  const target = join(ROOT, "target", "files");
  const out = join(target, "pkg");
  wasmPack("standalone/files", "web", out, {
    ...env,
    CARGO_TARGET_DIR: target,
    CARGO_PROFILE_RELEASE_OPT_LEVEL: "3",
    CARGO_ENCODED_RUSTFLAGS: rustFlags(env, "-Ctarget-feature=+simd128"),
  });
  /** @param {string} ending */
  const read = (ending) => readFileSync(join(out, `isbn_sheets_files${ending}`));
  return { "files.wasm": read("_bg.wasm"), "bindings.js": read(".js"), "bindings.d.ts": read(".d.ts") };
}

/**
 * @param {string} crate Its folder.
 * @param {"bundler" | "web"} target
 * @param {string} out
 * @param {NodeJS.ProcessEnv} env
 * @param {string[]} forCargo
 */
function wasmPack(crate, target, out, env, ...forCargo) {
  const options = ["--mode=no-install", `--target=${target}`, "--no-pack", "--out-dir", out];
  run("wasm-pack", ["build", ...options, crate, "--", "--locked", ...forCargo], { env });
}

/** @param {string[]} args */
function wasmOpt(...args) {
  run(process.execPath, [WASM_OPT, ...args]);
}
