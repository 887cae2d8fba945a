/** `npm run build [-- --debian | --check]`: writes `dist/`, or only checks that it is up to date. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { installPackages } from "../standalone/cli/lib/packages.js";
import { command, ROOT, UserError } from "../standalone/cli/lib/project.js";
import { EDITIONS } from "./build/editions.js";
import { notices } from "./build/notices.js";
import { isFresh, sourceHash } from "./build/stamp.js";
import { setUpToolchain } from "./build/toolchain.js";
import { compileFileEngine, compileWasm } from "./build/wasm.js";

/** Every formula pays for reading the whole file. */
const MOST_BYTES = 650_000;

await command(async () => {
  const { values } = parseArgs({ options: { debian: { type: "boolean" }, check: { type: "boolean" } } });
  if (values.check) {
    if (!isFresh()) throw new UserError('dist/ is older than its sources. Run "npm run build" and commit it.');
    console.log("dist/ is up to date.");
    return;
  }
  installPackages("all");
  const env = setUpToolchain(values.debian ?? false);
  write(await addOn(env));
  write(fileEngine(env));
  const { page } = await import("./build/page.js");
  write({ "dist/index.html": await page((path) => readFileSync(join(ROOT, "dist", path))) });
});

/** @typedef {Record<string, string | Buffer>} Outputs Each file's content, by its path. */

/** @param {Outputs} outputs */
function write(outputs) {
  for (const [path, content] of Object.entries(outputs)) {
    mkdirSync(dirname(join(ROOT, path)), { recursive: true });
    writeFileSync(join(ROOT, path), content);
    console.log(`Wrote ${path}: ${Buffer.byteLength(content)} bytes.`);
  }
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<Outputs>}
 */
async function addOn(env) {
  const { bundle } = await import("./build/bundle.js");
  const compiled = { formulas: compileWasm(env, "formulas"), menu: compileWasm(env, "menu") };
  const licences = notices(env, "isbn-sheets", ["fflate"]);
  /** @type {Outputs} */
  const outputs = { "dist/types/formulas.d.ts": compiled.formulas.types, "dist/types/menu.d.ts": compiled.menu.types };
  for (const edition of EDITIONS) {
    const script = await bundle(edition, compiled, licences);
    if (script.length > MOST_BYTES)
      throw new UserError(`ISBN.gs would be ${script.length} bytes, over its limit of ${MOST_BYTES}.`);
    outputs[`${edition.folder}/ISBN.gs`] = script;
    outputs[`${edition.folder}/appsscript.json`] = edition.manifest;
  }
  return outputs;
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {Outputs}
 */
function fileEngine(env) {
  const licences = `Sources: sha256 ${sourceHash()}\n\n${notices(env, "isbn-sheets-files")}\n`;
  const files = Object.entries({ ...compileFileEngine(env), "NOTICES.txt": licences });
  return Object.fromEntries(files.map(([name, content]) => [`dist/files/${name}`, content]));
}
