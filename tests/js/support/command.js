/** Runs `isbn-sheets` in a scratch folder. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, scratchFolder } from "./index.js";

export const folder = scratchFolder();

export function start(args, input, env = { LANG: "C" }) {
  return spawnSync(process.execPath, [COMMAND, ...args], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1 << 26,
    env,
    input,
  });
}

/** Runs it on a file, called books.csv, with this content. */
export function runOn(content, ...args) {
  writeFileSync(join(folder, "books.csv"), content);
  return start(["books.csv", ...args]);
}
