/** Remembers what has been deployed to, in the current folder. For an npm script that is the checkout. */
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { lock } from "proper-lockfile";
import { deployLine } from "../lib/arguments.js";
import { UserError } from "../lib/project.js";

const FILE = ".deploy.json";
const FORMAT = 1;

/** It outwaits the ten seconds after which a killed run's lock is taken over. */
const PATIENCE = { retries: 150, minTimeout: 20, maxTimeout: 200, randomize: true };

/**
 * @typedef {object} Target
 * @property {string} [scriptId]
 * @property {string} [spreadsheetId] It may be known before its script is, if creating the script failed.
 * @property {boolean} [addon]
 * @property {string[]} [addedForLookup] In the lookup edition, the scopes and addresses that were added for it.
 *
 * @typedef {object} Memory
 * @property {Target[]} targets The latest last.
 * @property {string} [refused] The script that last needed --force.
 */

/** @returns {Memory} */
export function recall() {
  if (!existsSync(FILE)) return { targets: [] };
  try {
    const { format, targets, refused } = JSON.parse(readFileSync(FILE, "utf8").replace(/^\ufeff/, ""));
    if (format === FORMAT && targets.every(isTarget)) return { targets, refused };
  } catch {
    // Reported below, as a file of an unknown format is.
  }
  throw new UserError(
    `${FILE} is damaged, or from a newer release. Move it away, then for each project run ${deployLine(["--script", "LINK"])}.`,
  );
}

/** @param {Target} target */
function isTarget({ scriptId, spreadsheetId, addedForLookup = [] }) {
  return typeof (scriptId ?? spreadsheetId) === "string" && Array.isArray(addedForLookup);
}

/**
 * @param {Target} target
 * @param {{ all?: boolean }} options Updating them all does not change which is the latest.
 */
export function remember(target, { all }) {
  return change(({ targets }) => {
    const others = targets.filter((other) => !isSame(other, target));
    const place = all ? targets.findIndex((other) => isSame(other, target)) : -1;
    others.splice(place < 0 ? others.length : place, 0, target);
    return { targets: others };
  });
}

/** @param {Target} target */
export function forget(target) {
  return change(({ targets }) => ({ targets: targets.filter((other) => !isSame(other, target)) }));
}

/** @param {Target} target */
export async function rememberRefusal({ scriptId }) {
  if (existsSync(FILE)) await change(() => ({ refused: scriptId }));
}

/**
 * @param {Target} known
 * @param {Target} target
 */
function isSame(known, target) {
  return known.scriptId ? known.scriptId === target.scriptId : known.spreadsheetId === target.spreadsheetId;
}

/**
 * Deployments may run at once. Writers take turns, and the file is replaced whole, so a reader needs no lock.
 * @param {(memory: Memory) => Partial<Memory>} update
 */
async function change(update) {
  let release;
  try {
    release = await lock(FILE, { realpath: false, retries: PATIENCE });
    const memory = recall();
    writeFileSync(`${FILE}.new`, `${JSON.stringify({ format: FORMAT, ...memory, ...update(memory) }, null, 2)}\n`);
    renameSync(`${FILE}.new`, FILE);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`${FILE} could not be saved in this folder (${/** @type {Error} */ (error).message}).`);
  } finally {
    await release?.();
  }
}
