/** Replaces a project's files: saves what was there, writes, and checks that it arrived. */
import { isDeepStrictEqual } from "node:util";
import { say } from "../lib/project.js";
import { Setback } from "./advice.js";
import { saveBackup } from "./backups.js";
import { retrying } from "./failures.js";
import { isManifest } from "./google.js";

/**
 * @typedef {import("./google.js").Google} Google
 * @typedef {import("./google.js").File} File
 */

/**
 * The API cannot write "only if unchanged", so the project is read again just before every try.
 * @param {Google} google
 * @param {string} scriptId
 * @param {File[]} remote What the project was found to hold.
 * @param {File[]} files
 * @param {boolean} isWorthSaving
 * @returns {Promise<boolean>} Whether anything had to change.
 */
export async function replace(google, scriptId, remote, files, isWorthSaving) {
  if (areSame(files, remote)) return false;
  if (isWorthSaving) say(`Saved the project as it was, for --restore: ${saveBackup({ scriptId, files: remote })}`);
  await retrying(async (isRepeat) => {
    const now = await google.files(scriptId);
    if (isRepeat && areSame(now, files)) return;
    if (!isDeepStrictEqual(now, remote)) {
      throw new Setback(
        "Someone changed the project just now, so it was left as they saved it. Wait until they have finished.",
      );
    }
    await google.setFiles(scriptId, files);
  });
  if (!areSame(files, await retrying(() => google.files(scriptId)))) {
    throw new Setback("The files did not arrive, or were changed straight after. Close the project's script editor.");
  }
  return true;
}

/**
 * Google may lay the manifest out afresh, and editors change line ends.
 * @param {File[]} a
 * @param {File[]} b
 */
export function areSame(a, b) {
  /** @param {File} file */
  const meaning = (file) => {
    try {
      if (isManifest(file)) return JSON.parse(file.source);
    } catch {
      // Then it is compared as text.
    }
    return file.source.replaceAll("\r\n", "\n").trim();
  };
  const [left, right] = [a, b].map(
    (files) => new Map(files.map((file) => [`${file.type} ${file.name}`, meaning(file)])),
  );
  return isDeepStrictEqual(left, right);
}
