/** The libraries inside a wasm module, and the notices their licences ask for. */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { outputOf, ROOT, readText, UserError } from "../../standalone/cli/lib/project.js";
import { lockedVersion } from "./stamp.js";
import { TARGET } from "./toolchain.js";

/** @typedef {{ name: string, version: string, license: string, authors: string[], folder: string }} Library */

/**
 * @param {NodeJS.ProcessEnv} env
 * @param {string} crate
 * @returns {Library[]}
 */
function linkedCrates(env, crate) {
  /** @param {string[]} args */
  const cargo = (...args) => {
    const output = outputOf("cargo", [...args, "--locked"], env);
    if (!output) throw new UserError(`This step failed: cargo ${args.join(" ")} --locked`);
    return output;
  };
  const tree = cargo("tree", "--package", crate, "--edges=normal,no-proc-macro", "--prefix=none", "--target", TARGET);
  const linked = tree.split("\n");
  // Its code runs only in the build, but its range data is in the file.
  linked.push(`isbn v${lockedVersion("isbn")}`);
  /** @type {(Library & { source: string | null, manifest_path: string })[]} */
  const packages = JSON.parse(cargo("metadata", "--format-version=1", "--filter-platform", TARGET)).packages;
  return packages
    .filter(({ name, version, source }) => source && linked.some((line) => line.startsWith(`${name} v${version}`)))
    .map((library) => ({ ...library, folder: dirname(library.manifest_path) }));
}

/**
 * @param {string} name
 * @returns {Library}
 */
function npmPackage(name) {
  const { version, license } = JSON.parse(readText(`node_modules/${name}/package.json`));
  return { name, version, license, authors: [], folder: join(ROOT, "node_modules", name) };
}

/** Those that ask for no more than a notice. */
const KNOWN_LICENCES = /\b(MIT|Zlib|0BSD|Apache-2\.0|BSD-[23]-Clause)\b/;

/**
 * The MIT licence is given once, below the copyright of each library that offers it. Any other is given in full.
 * @param {NodeJS.ProcessEnv} env
 * @param {string} crate
 * @param {string[]} [packages] Those from npm that are bundled with it.
 */
export function notices(env, crate, packages = []) {
  const crates = [...linkedCrates(env, crate), ...packages.map(npmPackage)];
  const [, ownCopyright, ...terms] = readText("LICENSE").trim().split("\n\n");
  const holders = crates
    .filter(offersMit)
    .flatMap((library) => [`${library.name} ${library.version}`, ...copyrights(library).map((line) => `  ${line}`)]);
  return [
    "ISBN for Sheets and these libraries, which are compiled into it, are under the MIT licence.",
    [
      "ISBN for Sheets",
      `  ${ownCopyright}`,
      "Rust standard library",
      "  Copyright (c) The Rust Project Contributors",
      ...holders,
    ].join("\n"),
    ...terms,
    ...crates.flatMap(furtherLicences),
  ].join("\n\n");
}

/** @param {Library} crate */
const offersMit = ({ license }) => /\bMIT\b/.test(license);

/** @param {Library} crate */
function copyrights({ name, authors, folder }) {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e(-mit)?(\.\w+)?$/i.test(entry));
  const lines = file ? readFileSync(join(folder, file), "utf8").match(/^Copyright .*/gm) : null;
  return (
    lines ?? [
      `Copyright (c) ${authors.map((author) => author.replace(/ <.*/, "")).join(", ") || `the ${name} authors`}`,
    ]
  );
}

/** @param {Library} crate */
function furtherLicences(crate) {
  const { name, license, folder } = crate;
  if (!KNOWN_LICENCES.test(license)) throw new UserError(`${name} is under ${license}. See what its licence asks for.`);
  if (offersMit(crate) && !license.includes(" AND ")) return [];
  const wanted = offersMit(crate) ? /^licen[cs]e-(?!mit|apache)/i : /^(licen[cs]e|copying)/i;
  const files = readdirSync(folder).filter((entry) => wanted.test(entry));
  if (files.length === 0) throw new UserError(`${name} (${license}) lacks the text of its licence.`);
  return files.map((file) => `This licence applies to ${name}:\n\n${readFileSync(join(folder, file), "utf8").trim()}`);
}
