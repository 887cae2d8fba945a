/** Works out the manifest: the project's own, with what our edition needs and without what we added for the other. */
import { shipped } from "./installed.js";

/**
 * @typedef {object} Manifest
 * @property {string} [runtimeVersion]
 * @property {string[]} [oauthScopes]
 * @property {string[]} [urlFetchWhitelist]
 * @property {{ libraries?: unknown[] }} [dependencies]
 *
 * @typedef {object} Project
 * @property {boolean} isLookup
 * @property {boolean} wasLookup
 * @property {string[]} theirCode
 * @property {string[]} [addedForLookup] Unknown if it was pasted, or deployed from another folder or before 0.3.0.
 */

/** Both are binding. Without the first, Google infers scopes from the code, also from code added later. */
const LISTS = /** @type {const} */ (["oauthScopes", "urlFetchWhitelist"]);

/** What code that needs a scope must name. @type {Record<string, string>} */
const SERVICES = { "script.external_request": "UrlFetchApp", "script.scriptapp": "ScriptApp" };

/**
 * @param {boolean} isLookup
 * @returns {Manifest}
 */
export function ourManifest(isLookup) {
  return JSON.parse(shipped("appsscript.json", isLookup));
}

/** @param {Manifest} manifest */
const entriesOf = (manifest) => LISTS.flatMap((key) => manifest[key] ?? []);

/**
 * @param {Manifest} found
 * @param {Project} project
 */
export function mergeManifest(found, { isLookup, wasLookup, theirCode, addedForLookup }) {
  const ours = ourManifest(isLookup);
  const forLookup = entriesOf(ourManifest(true)).filter((entry) => !entriesOf(ourManifest(false)).includes(entry));
  const hasLibraries = Boolean(found.dependencies?.libraries?.length);
  /** @param {string} text */
  const theyName = (text) => theirCode.some((source) => source.includes(text));

  // With no record, the entries count as ours only where no other code could be using them.
  const isAlone = theirCode.length === 0 && !hasLibraries;
  const added = wasLookup ? (addedForLookup ?? (isAlone ? forLookup : [])) : [];
  const dropped = isLookup ? [] : added.filter((entry) => !theyName(signOfUse(entry)));
  const startsAddressList = isLookup && !wasLookup && !hasLibraries && !theyName("UrlFetchApp");

  const manifest = { ...found, runtimeVersion: ours.runtimeVersion };
  for (const key of LISTS) {
    if (!found[key] && !(key === "urlFetchWhitelist" && startsAddressList)) continue;
    manifest[key] = [
      ...new Set([...(found[key] ?? []).filter((each) => !dropped.includes(each)), ...(ours[key] ?? [])]),
    ];
    if (manifest[key].length === 0 && found[key]?.length) delete manifest[key];
  }

  const gained = entriesOf(manifest).filter((entry) => !entriesOf(found).includes(entry));
  const left = wasLookup && !isLookup ? entriesOf(manifest).filter((entry) => forLookup.includes(entry)) : [];
  return {
    manifest,
    addedForLookup: isLookup ? forLookup.filter((entry) => [...added, ...gained].includes(entry)) : undefined,
    notes: notesOn(found, manifest, { gained, left }),
  };
}

/** @param {string} entry A scope or an address. */
function signOfUse(entry) {
  return SERVICES[entry.split("/").at(-1) ?? ""] ?? entry.split("/")[2];
}

/**
 * @param {Manifest} found
 * @param {Manifest} manifest
 * @param {{ gained: string[], left: string[] }} entries
 */
function notesOn(found, manifest, { gained, left }) {
  const lost = entriesOf(found).filter((entry) => !entriesOf(manifest).includes(entry));
  return [
    gained.length > 0 && `Added to appsscript.json: ${gained.join(", ")}`,
    !found.urlFetchWhitelist &&
      manifest.urlFetchWhitelist &&
      "The project now has an address list, urlFetchWhitelist. None of its code can fetch an address that is not on it.",
    lost.length > 0 && `Removed from appsscript.json: ${lost.join(", ")}`,
    left.length > 0 && `Left in appsscript.json, since the project may need them for itself: ${left.join(", ")}`,
  ].filter((note) => typeof note === "string");
}
