/** The two files that the build writes, and what goes into each. */

/**
 * @typedef {object} Edition
 * @property {string} folder
 * @property {string} title What follows the version in its first line. The deploy command knows an edition by it.
 * @property {string} entry
 * @property {string[]} unbundled
 * @property {string} manifest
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
    manifest: "apps-script/appsscript.json",
    omits: ["lookup"],
  },
  {
    folder: "dist/lookup",
    title: ", lookup edition",
    entry: "apps-script/editions/lookup.ts",
    unbundled: [...PUBLIC, "apps-script/lookup/public.js"],
    manifest: "apps-script/lookup/appsscript.json",
    omits: [],
  },
];
