/** Finds or installs what compiles Rust to wasm: the target, wasm-pack and wasm-bindgen. */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { CACHE, outputOf, run, UserError } from "../../standalone/cli/lib/project.js";
import { lockedVersion } from "./stamp.js";

export const TARGET = "wasm32-unknown-unknown";
const WASM_PACK_VERSION = "0.15.1";
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];

/** @typedef {NodeJS.ProcessEnv} Env */

/**
 * Returns an environment in which `wasm-pack build --mode no-install` works.
 * @param {boolean} debian Take Debian's Rust, installing it if need be.
 * @returns {Env}
 */
export function setUpToolchain(debian) {
  const env = withTools(debian ? debianRust() : anyRust());
  installTool(env, "wasm-pack", "wasm-pack", WASM_PACK_VERSION, ["--locked"]);
  // The command must match the crate exactly, and does not build from its own lock file.
  installTool(env, "wasm-bindgen", "wasm-bindgen-cli", lockedVersion("wasm-bindgen"), []);
  return env;
}

/**
 * Puts what `installTool` installs on the path.
 * @param {Env} env
 * @returns {Env}
 */
export function withTools(env) {
  return { ...env, PATH: join(CACHE, "bin") + delimiter + env.PATH };
}

/**
 * These flags for `CARGO_ENCODED_RUSTFLAGS`, and more that keep this machine's folders out of panic messages.
 * @param {Env} env
 * @param {string[]} flags
 */
export function rustFlags(env, ...flags) {
  // The folders exist only once cargo has unpacked something into them.
  outputOf("cargo", ["metadata", "--format-version=1", "--locked"], env);
  const sources = join(env.CARGO_HOME || join(homedir(), ".cargo"), "registry", "src");
  const folders = existsSync(sources) ? readdirSync(sources) : [];
  return [...flags, ...folders.map((name) => `--remap-path-prefix=${join(sources, name)}=crates`)].join("\x1f");
}

/** A Rust that already has the target, else rustup's. Nothing here needs root. */
function anyRust() {
  const ready = [process.env, debianEnv()].find(hasTarget);
  if (ready) return ready;
  if (!outputOf("rustc", ["--version"])) throw missing("Rust is not installed.");
  console.log(`Adding the ${TARGET} target with rustup.`);
  outputOf("rustup", ["target", "add", TARGET]);
  if (hasTarget(process.env)) return process.env;
  throw missing(`Rust's ${TARGET} target is missing, and rustup could not add it.`);
}

/** @param {string} what */
function missing(what) {
  return new UserError(
    `${what} Install rustup and run "rustup target add ${TARGET}". Or, on Debian, run "npm run build -- --debian", which installs ${DEBIAN_PACKAGES.join(", ")} with apt-get, as root or through sudo.`,
  );
}

/** @returns {Env} */
function debianEnv() {
  return {
    ...process.env,
    PATH: `/usr/bin${delimiter}${process.env.PATH}`,
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
  };
}

function debianRust() {
  if (!outputOf("apt-get", ["--version"])) {
    throw new UserError(
      `This is not a Debian system. Install rustup, run "rustup target add ${TARGET}", and build again.`,
    );
  }
  const states = outputOf("dpkg-query", ["--status", ...DEBIAN_PACKAGES]);
  if (states?.match(/^Status: .* installed$/gm)?.length !== DEBIAN_PACKAGES.length) {
    runAsRoot("apt-get", ["update"]);
    runAsRoot("apt-get", ["install", "-y", "--no-install-recommends", ...DEBIAN_PACKAGES]);
  }
  const env = debianEnv();
  if (!hasTarget(env)) buildStandardLibrary(env);
  return env;
}

/**
 * Debian ships no wasm standard library for this Rust, so it is compiled from source, once.
 * @param {Env} env
 */
function buildStandardLibrary(env) {
  const crate = mkdtempSync(join(tmpdir(), "isbn-sheets-std-"));
  try {
    mkdirSync(join(crate, "src"));
    writeFileSync(join(crate, "src", "lib.rs"), "");
    writeFileSync(join(crate, "Cargo.toml"), '[package]\nname = "empty"\nedition = "2021"\n');
    run("cargo", ["build", "--release", "-Zbuild-std=std,panic_abort", "--target", TARGET], {
      cwd: crate,
      env: {
        ...env,
        CARGO_TARGET_DIR: join(crate, "target"),
        RUSTC_BOOTSTRAP: "1",
        CARGO_ENCODED_RUSTFLAGS: rustFlags(env, "-Cembed-bitcode=yes", "-Zforce-unstable-if-unmarked"),
      },
    });
    const built = join(crate, "target", TARGET, "release", "deps");
    const files = readdirSync(built).filter((name) => /^lib(?!empty-).*\.(rlib|rmeta)$/.test(name));
    const destination = targetFolder(env);
    runAsRoot("rm", ["-rf", destination]);
    runAsRoot("install", ["-D", "-m644", "-t", destination, ...files.map((name) => join(built, name))]);
  } finally {
    rmSync(crate, { recursive: true });
  }
}

/** @param {Env} env */
function targetFolder(env) {
  const sysroot = outputOf("rustc", ["--print", "sysroot"], env);
  if (!sysroot) throw new UserError("Rust is not installed. Install it with rustup, then build again.");
  return join(sysroot, "lib", "rustlib", TARGET, "lib");
}

/**
 * Compiles an empty crate, since a library left by an older compiler is there but unusable.
 * @param {Env} env
 */
function hasTarget(env) {
  mkdirSync(CACHE, { recursive: true });
  const args = ["-", "--crate-type=lib", "--emit=metadata", "--target", TARGET, "--out-dir", CACHE];
  return outputOf("rustc", args, env) !== null;
}

/**
 * @param {Env} env
 * @param {string} program
 * @param {string} crate
 * @param {string} version
 * @param {string[]} flags
 */
export function installTool(env, program, crate, version, flags) {
  if (outputOf(program, ["--version"], env)?.split(" ")[1] === version) return;
  console.log(`Installing ${crate} ${version} in ${CACHE}. This takes a few minutes, once.`);
  run("cargo", ["install", crate, "--version", version, "--root", CACHE, "--force", ...flags], { env });
}

/**
 * @param {string} program
 * @param {string[]} args
 */
function runAsRoot(program, args) {
  if (process.getuid?.() === 0) run(program, args);
  else run("sudo", [program, ...args]);
}
