/** Finds our file in a project, under whatever name it was pasted, and tells how it stands to this release. */
import { version } from "../lib/arguments.js";
import { readText } from "../lib/project.js";
import { contentHash, isUntouched } from "../lib/seal.js";

const HEADER = /^ \* ISBN for Sheets (\d+\.\d+\.\d+)(.*)\r?\n \* ISBN ranges of /m;

/**
 * @param {string} name
 * @param {boolean} isLookup
 */
export function shipped(name, isLookup) {
  return readText(`${isLookup ? "dist/lookup" : "dist"}/${name}`);
}

/** @param {import("./google.js").File[]} files */
export function installedIn(files) {
  const file = files.find(({ type, source }) => type === "SERVER_JS" && HEADER.test(source));
  if (!file) return undefined;
  const [, release, rest] = file.source.match(HEADER) ?? [];
  const isLookup = rest.includes("lookup");
  const order = release.localeCompare(version(), "en", { numeric: true });
  const isEdited = !isUntouched(file.source);
  // New ISBN ranges make another build of the same release.
  const isOtherBuild = !isEdited && contentHash(file.source) !== contentHash(shipped("ISBN.gs", isLookup));
  return { file, release, isLookup, isEdited, isNewer: order > 0, isOld: order < 0 || (order === 0 && isOtherBuild) };
}
