/** Reads the catalogues, and refuses one whose keys or placeholders differ from the English one's. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, readText, UserError } from "../../standalone/cli/lib/project.js";

/** @typedef {Record<string, string>} Catalogue */

/**
 * Every catalogue by its language's code, which is its file's name.
 * @param {string} folder
 * @param {string[]} [omits] Sections to leave out.
 * @returns {Record<string, Catalogue>}
 */
export function readCatalogues(folder, omits = []) {
  const codes = readdirSync(join(ROOT, folder)).flatMap((name) => name.match(/^(\w+)\.json$/)?.[1] ?? []);
  /** @type {(code: string) => Catalogue} */
  const read = (code) => JSON.parse(readText(`${folder}/${code}.json`));
  return Object.fromEntries(
    codes.sort().map((code) => {
      const catalogue = read(code);
      const faults = faultsIn(catalogue, read("en"));
      if (faults.length > 0) throw new UserError(`${folder}/${code}.json:\n${faults.join("\n")}`);
      return [
        code,
        Object.fromEntries(Object.entries(catalogue).filter(([key]) => !omits.includes(key.split(".")[0]))),
      ];
    }),
  );
}

/**
 * @param {Catalogue} catalogue
 * @param {Catalogue} english
 */
export function faultsIn(catalogue, english) {
  /** @param {string} text */
  const placeholders = (text) => [...new Set(text.match(/\{\w*\}/g))].sort().join(" ") || "no placeholder";
  return Object.keys({ ...english, ...catalogue }).flatMap((key) => {
    if (!(key in english)) return `${key} is not in en.json.`;
    if (typeof catalogue[key] !== "string" || catalogue[key].trim() === "") return `${key} is missing.`;
    const wanted = placeholders(english[key]);
    return placeholders(catalogue[key]) === wanted ? [] : `${key} must have ${wanted}.`;
  });
}
