/** `npm run bench [-- check cold compare desk file hostile lists scale trips versus] [--runs N] [--against REV]`: measures the built file. See docs/performance.md. */
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { installPackages } from "../standalone/cli/lib/packages.js";
import { command, UserError } from "../standalone/cli/lib/project.js";

await command(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { runs: { type: "string", default: "5" }, against: { type: "string", default: "HEAD" } },
  });
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new UserError("--runs takes a whole number from 1 up.");
  installPackages("all");
  /** @type {Record<string, (setting: import("./bench/suites.js").Setting) => unknown>} */
  const suites = await import("./bench/suites.js");
  const names = positionals.length ? positionals : Object.keys(suites);
  if (!names.every((name) => name in suites)) throw new UserError(`The parts are: ${Object.keys(suites).join(", ")}.`);

  console.log(`Node ${process.versions.node}, V8 ${process.versions.v8}, ${cpus().length} × ${cpus()[0].model}`);
  const folder = mkdtempSync(join(tmpdir(), "isbn-sheets-bench-"));
  try {
    for (const name of names) await suites[name]({ folder, runs, against: values.against });
  } finally {
    rmSync(folder, { recursive: true });
  }
});
