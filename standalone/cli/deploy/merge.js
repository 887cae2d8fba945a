/** A write replaces the whole project, so this works out the whole: their files as they are, and ours. */
import { isDeepStrictEqual } from "node:util";
import { deployLine, version } from "../lib/arguments.js";
import { Setback } from "./advice.js";
import { confinesProject, globalsOf, holdsCode } from "./code.js";
import { isManifest, labelOf } from "./google.js";
import { installedIn, shipped } from "./installed.js";
import { mergeManifest, ourManifest } from "./manifest.js";

/** @typedef {import("./google.js").File} File */

const OUR_NAME = "ISBN";

/**
 * @param {File[]} remote
 * @param {{ isOurs?: boolean, lookup?: boolean, force?: boolean, addedForLookup?: string[] }} options
 *   `isOurs`: this command made the project, now or in a run that did not finish.
 */
export function merge(remote, { isOurs, lookup, force, addedForLookup }) {
  const installed = installedIn(remote);
  const earlier = installed?.file;
  const discarded = installed ? erasedBy(installed, force) : [];
  const wasLookup = installed?.isLookup ?? false;
  const isLookup = lookup ?? installed?.isLookup ?? Boolean(addedForLookup);
  const script = shipped("ISBN.gs", isLookup);
  const theirs = remote.filter((file) => file !== earlier && !isManifest(file));
  refuseClashes(script, theirs, !earlier);

  const theirCode = theirs.filter(holdsCode).map(({ source }) => source);
  const manifestFile = remote.find(isManifest);
  const found = parseManifest(manifestFile?.source || "{}");
  if (theirCode.length > 0 && found.runtimeVersion !== "V8") {
    refuse(
      "This project's code is set to the old runtime, and ISBN for Sheets needs V8, which may change how that code works",
      "Switch V8 on in its Project Settings, and try that code",
    );
  }
  const isBlank = isOurs && !earlier && theirCode.length === 0 && !found.dependencies?.libraries?.length;
  const start = isBlank && !found.oauthScopes ? { ...found, ...ourManifest(false) } : found;
  const merged = mergeManifest(start, { isLookup, wasLookup, theirCode, addedForLookup });
  const manifestSource = isDeepStrictEqual(merged.manifest, found) && manifestFile?.source;

  // The line confines the whole project to one spreadsheet, so it must not arrive where other code may need more.
  const isConfined = earlier
    ? confinesProject(earlier.source)
    : theirCode.length === 0 || Boolean(found.oauthScopes) || theirs.some(({ source }) => confinesProject(source));
  const ours = {
    name: earlier?.name ?? OUR_NAME,
    type: "SERVER_JS",
    source: isConfined ? script : script.replace(" * @OnlyCurrentDoc\n", ""),
  };
  const settings = {
    name: "appsscript",
    type: "JSON",
    source: manifestSource || `${JSON.stringify(merged.manifest, null, 2)}\n`,
  };
  const files = remote.map((file) => (file === earlier ? ours : file === manifestFile ? settings : file));
  return {
    files: [...new Set([...files, settings, ours])],
    isLookup,
    addedForLookup: merged.addedForLookup,
    notes: [...discarded, ...merged.notes],
  };
}

/**
 * Says what an update discards, or without `force` refuses to.
 * @param {NonNullable<ReturnType<typeof installedIn>>} installed
 * @param {boolean} [force]
 */
function erasedBy({ file, release, isNewer, isEdited }, force) {
  const edits = `Someone has edited ${labelOf(file)}`;
  const newer = `The project has ISBN for Sheets ${release}, which is newer than this ${version()}`;
  if (!force && isEdited) {
    refuse(
      `${edits}, and an update would erase their changes${isNewer ? `. ${newer}` : ""}`,
      "Move those changes to a file of their own",
      true,
    );
  }
  if (!force && isNewer) refuse(newer, "Install the newer command instead, unless you mean to go back", true);
  const lost = [...(isEdited ? ["the edits"] : []), ...(isNewer ? [`the newer release ${release}`] : [])];
  return lost.length > 0 ? [`Discarded ${lost.join(" and ")} in ${labelOf(file)}, as --force allows.`] : [];
}

/**
 * @param {string} script
 * @param {File[]} theirs
 * @param {boolean} needsName
 */
function refuseClashes(script, theirs, needsName) {
  const namesake = needsName && theirs.find(({ name }) => name.toLowerCase() === OUR_NAME.toLowerCase());
  if (namesake) refuse(`The project already has a file of its own called ${labelOf(namesake)}`, "Rename it");
  const scripts = theirs.filter(({ type }) => type === "SERVER_JS");
  const ourGlobals = scripts.length > 0 ? globalsOf(script) : [];
  for (const file of scripts) {
    const clash = globalsOf(file.source).find((name) => ourGlobals.includes(name));
    if (clash) {
      refuse(
        `${labelOf(file)} defines ${clash}, as ISBN for Sheets does, and only one of the two would run`,
        `${deployLine(["--spreadsheet", "LINK"])} makes a separate project instead. To use this one, rename ${clash}`,
      );
    }
  }
}

/**
 * @param {string} source
 * @returns {import("./manifest.js").Manifest}
 */
function parseManifest(source) {
  try {
    return { ...JSON.parse(source) };
  } catch {
    return refuse("The project's appsscript.json is not valid JSON", "Mend it in the script editor");
  }
}

/**
 * @param {string} reason
 * @param {string} remedy
 * @returns {never}
 */
function refuse(reason, remedy, needsForce = false) {
  throw new Setback(`${reason}. Nothing was changed. ${remedy}.`, needsForce);
}
