/** `npm run fuzz [-- SECONDS [cells | files]]`: runs the targets in `tests/fuzz`, starting from the test cases. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { command, ROOT, readText, run, UserError } from "../standalone/cli/lib/project.js";
import { installTool, withTools } from "./build/toolchain.js";

/** @type {Record<string, { mostBytes: number, seeds: () => (string | Uint8Array)[] }>} */
const TARGETS = {
  cells: { mostBytes: 256, seeds: cellSeeds },
  files: { mostBytes: 16_000, seeds: fileSeeds },
};

await command(() => {
  const [seconds = "600", ...names] = process.argv.slice(2);
  if (!names.every((name) => name in TARGETS))
    throw new UserError(`The targets are: ${Object.keys(TARGETS).join(", ")}.`);
  const env = { ...withTools(process.env), CARGO_PROFILE_RELEASE_LTO: "false", CARGO_PROFILE_RELEASE_STRIP: "false" };
  installTool(env, "cargo-fuzz", "cargo-fuzz", "0.13.2", []);
  for (const name of names.length > 0 ? names : Object.keys(TARGETS)) {
    const corpus = join(ROOT, "tests", "fuzz", "corpus", name);
    mkdirSync(corpus, { recursive: true });
    for (const [i, seed] of TARGETS[name].seeds().entries()) writeFileSync(join(corpus, `case-${i}`), seed);
    // The crates have no unsafe code, so they need no sanitizer, and so no nightly Rust.
    const options = ["--fuzz-dir=tests/fuzz", "--sanitizer=none", "--debug-assertions"];
    const limits = [`-max_total_time=${seconds}`, `-max_len=${TARGETS[name].mostBytes}`, "-timeout=60"];
    run("cargo", ["fuzz", "run", ...options, name, "--", ...limits], { env });
  }
});

function cellSeeds() {
  const cases = readText("tests/cases.jsonl") + readText("tests/field-cases.jsonl");
  return cases
    .trim()
    .split("\n")
    .map((line) => String(JSON.parse(line).cell));
}

/** A zip is given as its parts, as `files.rs` describes. */
function fileSeeds() {
  const folder = join(ROOT, "tests", "files");
  return readdirSync(folder).map((name) => {
    const bytes = readFileSync(join(folder, name));
    if (bytes.toString("latin1", 0, 2) !== "PK") return bytes;
    const parts = Object.entries(unzipSync(bytes)).filter(
      ([part]) => /\.(xml|rels)$/.test(part) && !/theme|docProps/.test(part),
    );
    return ["PARTS", ...parts.flatMap(([part, xml]) => [part, Buffer.from(xml).toString()])].join("\0");
  });
}
