/** Where things are, and how the project's commands run programs and fail. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const BUILT_FILE = join(ROOT, "dist", "ISBN.gs");

/** Tools that take minutes to install are kept here, outside the checkout. */
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "isbn-sheets");

/** A failure the user can act on. It is printed as its message alone. */
export class UserError extends Error {}

/**
 * Reads one of the project's text files, with the same line ends on every system.
 * @param {string} path From the project's root.
 */
export function readText(path) {
  return readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");
}

/**
 * Runs a program, showing what it prints, and throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(program, args, options) {
  const { error, status } = spawnSync(program, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (error) throw new UserError(`Could not start ${program}. Is it installed? (${error.message})`);
  if (status !== 0) throw new UserError(`This step failed: ${program} ${args.join(" ")}`);
}

/**
 * What a program prints, or null if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function outputOf(program, args, env) {
  const result = spawnSync(program, args, { cwd: ROOT, env, encoding: "utf8", maxBuffer: 1 << 26 });
  return result.status === 0 ? result.stdout.trim() : null;
}

/** Text from a file or a server must not be able to drive the terminal. @param {string} text */
export function printable(text) {
  return text.replace(/[^\P{Cc}\n]+/gu, " ").replace(/\p{Cf}/gu, "");
}

/** @param {string[]} lines */
export function say(...lines) {
  console.log(printable(lines.join("\n")));
}

/** Reports a `UserError`, and makes the exit code 1. @param {Error} error */
export function complain({ message }) {
  console.error(printable(message));
  process.exitCode = 1;
}

/**
 * Runs the body of a command. A `UserError` or a mistyped option becomes one message and exit code 1.
 * @param {() => unknown} body
 */
export async function command(body) {
  try {
    await body();
  } catch (error) {
    const failure = /** @type {NodeJS.ErrnoException} */ (error);
    if (!(error instanceof UserError) && !failure.code?.startsWith("ERR_PARSE_ARGS")) throw error;
    complain(failure);
  }
}
