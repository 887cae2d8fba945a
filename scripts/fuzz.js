/** `npm run fuzz [-- SECONDS]`: runs `tests/fuzz/cells.rs`, starting from the test cases. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, ROOT, readText, run } from "../standalone/cli/lib/project.js";
import { installTool, withTools } from "./build/toolchain.js";

await command(() => {
  const corpus = join(ROOT, "tests", "fuzz", "corpus", "cells");
  mkdirSync(corpus, { recursive: true });
  const cases = readText("tests/cases.jsonl") + readText("tests/field-cases.jsonl");
  for (const [i, line] of cases.trim().split("\n").entries()) {
    writeFileSync(join(corpus, `case-${i}`), String(JSON.parse(line).cell));
  }
  const env = withTools(process.env);
  installTool(env, "cargo-fuzz", "cargo-fuzz", "0.13.2", []);
  // The crate has no unsafe code, so it needs no sanitizer, and so no nightly Rust.
  const limits = [`-max_total_time=${process.argv[2] ?? 600}`, "-max_len=256", "-timeout=5"];
  run(
    "cargo",
    ["fuzz", "run", "--fuzz-dir=tests/fuzz", "--sanitizer=none", "--debug-assertions", "cells", "--", ...limits],
    {
      env: { ...env, CARGO_PROFILE_RELEASE_LTO: "false", CARGO_PROFILE_RELEASE_STRIP: "false" },
    },
  );
});
