/** `npm run build [-- --debian | --check]`: writes `dist/`, or only checks that it is up to date. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { installPackages } from "../standalone/cli/lib/packages.js";
import { command, ROOT, UserError } from "../standalone/cli/lib/project.js";
import { EDITIONS } from "./build/editions.js";
import { notices } from "./build/notices.js";
import { isFresh } from "./build/stamp.js";
import { setUpToolchain } from "./build/toolchain.js";
import { compileWasm } from "./build/wasm.js";

const MOST_BYTES = 400_000;

await command(async () => {
  const { values } = parseArgs({ options: { debian: { type: "boolean" }, check: { type: "boolean" } } });
  if (values.check) {
    if (!isFresh()) throw new UserError('dist/ is older than its sources. Run "npm run build" and commit it.');
    console.log("dist/ is up to date.");
    return;
  }
  installPackages("all");
  const { bundle, sizeInEnglish } = await import("./build/bundle.js");
  const env = setUpToolchain(values.debian ?? false);
  const compiled = compileWasm(env);
  const licences = notices(env);
  const scripts = await Promise.all(EDITIONS.map((edition) => bundle(edition, compiled, licences)));
  const largest = Math.max(...scripts.map(sizeInEnglish));
  if (largest > MOST_BYTES)
    throw new UserError(`ISBN.gs would be ${largest} bytes in English alone, over its limit of ${MOST_BYTES}.`);
  mkdirSync(join(ROOT, "dist", "types"), { recursive: true });
  writeFileSync(join(ROOT, "dist", "types", "engine.d.ts"), compiled.types);
  for (const [i, { folder, manifest }] of EDITIONS.entries()) {
    mkdirSync(join(ROOT, folder), { recursive: true });
    writeFileSync(join(ROOT, folder, "ISBN.gs"), scripts[i]);
    writeFileSync(join(ROOT, folder, "appsscript.json"), manifest);
    console.log(`Wrote ${folder}/ISBN.gs: ${scripts[i].length} bytes, with ${compiled.wasm.length} of wasm in it.`);
  }
});
