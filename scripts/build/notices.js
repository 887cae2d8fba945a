/** The libraries inside the built file, and the notices their licences ask for. */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { outputOf, readText, UserError } from "../../standalone/cli/lib/project.js";
import { lockedVersion } from "./stamp.js";
import { TARGET } from "./toolchain.js";

/** @typedef {{ name: string, version: string, license: string, authors: string[], folder: string }} Library */

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {Library[]}
 */
function linkedCrates(env) {
  /** @param {string[]} args */
  const cargo = (...args) => {
    const output = outputOf("cargo", [...args, "--locked"], env);
    if (!output) throw new UserError(`This step failed: cargo ${args.join(" ")} --locked`);
    return output;
  };
  const linked = cargo("tree", "--edges=normal,no-proc-macro", "--prefix=none", "--target", TARGET).split("\n");
  // Its code runs only in the build, but its range data is in the file.
  linked.push(`isbn v${lockedVersion("isbn")}`);
  /** @type {(Library & { source: string | null, manifest_path: string })[]} */
  const packages = JSON.parse(cargo("metadata", "--format-version=1", "--filter-platform", TARGET)).packages;
  return packages
    .filter(({ name, version, source }) => source && linked.some((line) => line.startsWith(`${name} v${version}`)))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/**
 * Every library is used under the MIT licence, whose text is therefore given once, below each one's copyright.
 * A further licence that a crate demands is given in full.
 * @param {NodeJS.ProcessEnv} env
 */
export function notices(env) {
  const crates = linkedCrates(env);
  const [, ownCopyright, ...terms] = readText("LICENSE").trim().split("\n\n");
  const holders = crates.flatMap((library) => [
    `${library.name} ${library.version}`,
    ...copyrights(library).map((line) => `  ${line}`),
  ]);
  return [
    "ISBN for Sheets and the libraries compiled into it are under the MIT licence.",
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
function copyrights({ name, license, authors, folder }) {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e(-mit)?(\.\w+)?$/i.test(entry));
  if (!/\bMIT\b/.test(license)) throw new UserError(`${name} is under ${license}. See what its licence asks for.`);
  const lines = file ? readFileSync(join(folder, file), "utf8").match(/^Copyright .*/gm) : null;
  return (
    lines ?? [
      `Copyright (c) ${authors.map((author) => author.replace(/ <.*/, "")).join(", ") || `the ${name} authors`}`,
    ]
  );
}

/** @param {Library} crate */
function furtherLicences({ name, license, folder }) {
  if (!license.includes(" AND ")) return [];
  const files = readdirSync(folder).filter((entry) => /^licen[cs]e-(?!mit|apache)/i.test(entry));
  if (files.length === 0) throw new UserError(`${name} (${license}) lacks the text of its further licence.`);
  return files.map(
    (file) => `${name} is also under this licence:\n\n${readFileSync(join(folder, file), "utf8").trim()}`,
  );
}
