/** Whole projects, saved in the current folder before they are replaced. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { UserError } from "../lib/project.js";

const FOLDER = ".deploy-backups";
const FORMAT = 1;

/** @typedef {{ scriptId: string, files: import("./google.js").File[] }} Backup */

/** Returns its path. Only the user may read it, since people keep keys in their scripts. @param {Backup} backup */
export function saveBackup({ scriptId, files }) {
  const path = resolve(FOLDER, `${new Date().toISOString().replaceAll(":", "")}-${scriptId}.json`);
  try {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(path, `${JSON.stringify({ format: FORMAT, scriptId, files }, null, 2)}\n`, {
      flag: "wx",
      mode: 0o600,
    });
  } catch (error) {
    throw new UserError(
      `A copy of the project could not be saved (${/** @type {Error} */ (error).message}), so it was not replaced.`,
    );
  }
  return path;
}

/**
 * @param {string} path
 * @returns {Backup}
 */
export function readBackup(path) {
  try {
    const { format, scriptId, files } = JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, ""));
    /** @param {any} file */
    const isFile = ({ name, type, source }) => [name, type, source].every((value) => typeof value === "string");
    if (format === FORMAT && /^[\w-]+$/.test(scriptId ?? "") && files.length > 0 && files.every(isFile))
      return { scriptId, files };
  } catch {
    // Reported below, as a file of an unknown format is.
  }
  throw new UserError(`${path} is missing, or is not a project that this command saved. Nothing was changed.`);
}
