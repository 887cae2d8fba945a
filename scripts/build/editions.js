/** The two files that the build writes, and what goes into each. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, readText } from "../../standalone/cli/lib/project.js";

/**
 * @typedef {object} Edition
 * @property {string} folder
 * @property {string} title What follows the version in its first line. The deploy command knows an edition by it.
 * @property {string} entry
 * @property {string[]} unbundled
 * @property {string} manifest Its text.
 * @property {string[]} omits The sections of the catalogues that it does without.
 */

const PUBLIC = ["apps-script/public/functions.js", "apps-script/public/menu.js"];

/** @type {Edition[]} */
export const EDITIONS = [
  {
    folder: "dist",
    title: "",
    entry: "apps-script/editions/plain.ts",
    unbundled: PUBLIC,
    manifest: readText("apps-script/appsscript.json"),
    omits: ["lookup"],
  },
  {
    folder: "dist/lookup",
    title: ", lookup edition",
    entry: "apps-script/editions/lookup.ts",
    unbundled: [...PUBLIC, "apps-script/lookup/public.js"],
    manifest: withAddresses(readText("apps-script/lookup/appsscript.json")),
    omits: [],
  },
];

/** Lets the script reach the book services, and nothing else. @param {string} manifest */
function withAddresses(manifest) {
  const folder = "apps-script/lookup/services";
  const sources = readdirSync(join(ROOT, folder)).map((name) => readText(`${folder}/${name}`));
  const urlFetchWhitelist = sources.flatMap((source) => source.match(/^const ADDRESS = "(.+)";$/m)?.[1] ?? []).sort();
  return `${JSON.stringify({ ...JSON.parse(manifest), urlFetchWhitelist }, null, 2)}\n`;
}
