/** The command line on files of five columns, from start to exit, beside a Python script. */
import { execFileSync } from "node:child_process";
import { mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { outputOf, ROOT, UserError } from "../../standalone/cli/lib/project.js";
import { makeColumn } from "./columns.js";
import { median, printHeader, printRow, save } from "./measure.js";

const PEAK_MEMORY = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

/** @param {import("./suites.js").Setting} setting */
export function file({ folder, runs }) {
  if (outputOf("python3", ["-c", "import openpyxl, stdnum"]) === null)
    throw new UserError('This part needs Python. Run "pip install openpyxl python-stdnum".');
  const [clean, dirty] = ["clean", "dirty"].map((mix) => csvFile(folder, mix, 1_000_000));
  const [shorter, workbook] = [csvFile(folder, "dirty", 100_000), join(folder, "in.xlsx")];
  python(shorter, workbook, "--as-is");

  printHeader("From", "File, MB", "To", "Ours, seconds", "Peak MB", "Python, seconds", "Python ÷ ours");
  for (const [from, input, to] of [
    ["CSV, 1,000,000 clean rows", clean, ".csv"],
    ["CSV, 1,000,000 dirty rows", dirty, ".csv"],
    [".xlsx, 100,000 dirty rows", workbook, ".xlsx"],
    ["CSV, 100,000 dirty rows", shorter, ".xlsx"],
  ]) {
    const output = join(folder, `out${to}`);
    const rounds = Array.from({ length: runs }, () => ({
      ...ours(input, "--out", output),
      rival: python(input, output),
    }));
    const [seconds, mb, rival] = /** @type {const} */ (["seconds", "mb", "rival"]).map((figure) =>
      median(rounds.map((round) => round[figure])),
    );
    printRow(from, statSync(input).size / 1e6, to, seconds.toFixed(2), mb, rival, rival / seconds);
  }
}

/**
 * Checking a million clean rows, beside the command of another commit and beside xsv, which only copies the file.
 * @param {import("./suites.js").Setting} setting
 */
export function check({ folder, runs, against }) {
  if (outputOf("xsv", ["--version"]) === null) throw new UserError('This part needs xsv. Run "cargo install xsv".');
  const [earlier, archive] = [join(folder, "commit"), join(folder, "commit.tar")];
  if (outputOf("git", ["archive", "--output", archive, against]) === null)
    throw new UserError(`git has no commit ${against}.`);
  mkdirSync(earlier);
  execFileSync("tar", ["-xf", archive, "-C", earlier]);
  const [input, output] = [csvFile(folder, "clean", 1_000_000), join(folder, "out.csv")];
  const rounds = Array.from({ length: 3 * runs }, () => ({
    now: ours(input, "--out", output),
    before: commandIn(earlier, [input, "--out", output]),
    xsv: timed("xsv", ["select", "1-", input, "--output", output]).seconds,
  }));
  const xsv = median(rounds.map((round) => round.xsv));
  const [now, before] = /** @type {const} */ (["now", "before"]).map((which) => ({
    seconds: median(rounds.map((round) => round[which].seconds)),
    mb: median(rounds.map((round) => round[which].mb)),
  }));
  printHeader("Command", "Seconds", "Peak MB", `÷ ${against}`, "÷ xsv select");
  for (const [name, { seconds, mb }] of Object.entries({ Now: now, [against]: before }))
    printRow(name, seconds.toFixed(2), mb, (seconds / before.seconds).toFixed(2), seconds / xsv);
}

/**
 * @param {string} folder
 * @param {string} mix
 * @param {number} size
 */
function csvFile(folder, mix, size) {
  const rows = makeColumn(mix, size).rows.map(([cell], i) => {
    const quoted = `"${String(cell).replaceAll('"', '""')}"`;
    return `"A title, number ${i}",Some Author ${i % 977},${quoted},12.95,shelf ${i % 40}\r\n`;
  });
  return save(join(folder, `${mix}-${size}.csv`), `Title,Author,ISBN,Price,Note\r\n${rows.join("")}`);
}

/** @param {string[]} args */
export const ours = (...args) => commandIn(ROOT, args);

/**
 * @param {string} project The folder of a copy of the project.
 * @param {string[]} args
 */
function commandIn(project, args) {
  const main = join(project, "standalone", "cli", "main.js");
  const { seconds, printed } = timed(process.execPath, ["--import", PEAK_MEMORY, main, ...args]);
  return { seconds, mb: Number(printed.trim().split("\n").at(-1)) / 1024 };
}

/** @param {string[]} args */
const python = (...args) => timed("python3", [join(ROOT, "scripts", "bench", "rival.py"), ...args]).seconds;

/**
 * @param {string} program
 * @param {string[]} args
 */
export function timed(program, args) {
  const start = performance.now();
  const printed = execFileSync(program, args, { encoding: "utf8" });
  return { seconds: (performance.now() - start) / 1000, printed };
}
