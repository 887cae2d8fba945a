/** Takes measurements, each in a process of its own, and prints them as Markdown. */
import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../standalone/cli/lib/project.js";
import { makeColumn } from "./columns.js";

/** @typedef {import("./once.js").Result} Result */

/**
 * Runs the jobs in turn, again and again, so that a busy moment falls on all alike.
 * @param {import("./once.js").Job[]} jobs
 * @param {number} runs
 * @returns {Result[]}
 */
export function medians(jobs, runs) {
  const once = join(ROOT, "scripts", "bench", "once.js");
  /** @type {Result[][]} */
  const rounds = Array.from({ length: runs }, () =>
    jobs.map((job) =>
      JSON.parse(execFileSync(process.execPath, ["--expose-gc", once, JSON.stringify(job)], { encoding: "utf8" })),
    ),
  );
  return jobs.map((_, i) => ({
    ...rounds[0][i],
    right: Math.min(...rounds.map((round) => round[i].right)),
    ms: median(rounds.map((round) => round[i].ms)),
    peakMb: median(rounds.map((round) => round[i].peakMb)),
  }));
}

/** @param {number[]} values */
export function median(values) {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

/**
 * @param {string} folder
 * @param {string} mix
 * @param {number} size
 */
export function columnFile(folder, mix, size) {
  const path = join(folder, `${mix}-${size}`);
  if (existsSync(path)) return path;
  const { rows, answers } = makeColumn(mix, size);
  save(`${path}.answers`, JSON.stringify(answers));
  return save(path, JSON.stringify(rows));
}

/**
 * @param {string} path
 * @param {string} content
 */
export function save(path, content) {
  writeFileSync(path, content);
  return path;
}

/** @param {string[]} titles */
export function printHeader(...titles) {
  console.log();
  printRow(...titles);
  console.log(`|${"---|".repeat(titles.length)}`);
}

/** @param {(string | number)[]} cells */
export function printRow(...cells) {
  const texts = cells.map((cell) => (typeof cell === "string" ? cell : cell.toFixed(cell < 1 ? 2 : cell < 20 ? 1 : 0)));
  console.log(`| ${texts.join(" | ")} |`);
}
