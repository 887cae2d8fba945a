/** Which targets the options mean. */
import { deployLine } from "../lib/arguments.js";
import { UserError } from "../lib/project.js";
import { linkTo, naming } from "./advice.js";
import { recall } from "./targets.js";

/**
 * @typedef {import("./targets.js").Target} Target
 * @typedef {import("./command.js").Options} Options
 */

/**
 * Remembered targets, and new ones that lack an id.
 * @param {Options} options
 * @returns {Target[]}
 */
export function chooseTargets(options) {
  const { targets: known, refused } = recall();
  const named = namedTargets(known, options);
  if (named.length > 0) return named;
  const { addon, all, status, force } = options;
  if (options.new) return [{ addon }];

  const candidates = addon ? known.filter((target) => target.addon) : known;
  const mayMeanAnother = refused !== undefined && candidates.some(({ scriptId }) => scriptId !== refused);
  if (force && (candidates.length > 1 || mayMeanAnother)) {
    const refusedOne = refused && !candidates.some(({ scriptId }) => scriptId === refused);
    throw unnamedForce([...candidates, ...(refusedOne ? [{ scriptId: refused, addon }] : [])], options);
  }
  if (all && known.length === 0) throw new UserError(nothingRemembered());
  if (all || status) return known;
  return [candidates.findLast((target) => !target.addon) ?? candidates.at(-1) ?? { addon }];
}

export function nothingRemembered() {
  return `Nothing has been deployed from this folder. Go to the folder that has .deploy.json, or for each project run ${deployLine(["--script", "LINK"])}.`;
}

/**
 * @param {Target[]} known
 * @param {Options} options
 * @returns {Target[]}
 */
function namedTargets(known, { spreadsheet = [], script = [], addon, new: isNew }) {
  const spreadsheets = [...new Set(spreadsheet.map((link) => idIn(link, "spreadsheet")))].map(
    (spreadsheetId) =>
      (!isNew && known.findLast((target) => target.spreadsheetId === spreadsheetId)) || { spreadsheetId },
  );
  const scripts = [...new Set(script.map((link) => idIn(link, "script")))]
    .filter((scriptId) => !spreadsheets.some((target) => target.scriptId === scriptId))
    .map((scriptId) => ({
      ...known.findLast((target) => target.scriptId === scriptId),
      scriptId,
      ...(addon && { addon }),
    }));
  return [...spreadsheets, ...scripts];
}

/**
 * @param {Target[]} targets
 * @param {Options} options
 */
function unnamedForce(targets, options) {
  const lines = targets.map(
    (target) => `For ${linkTo(target)} run ${deployLine([...naming(target), ...editionOf(options), "--force"])}.`,
  );
  return new UserError(
    ["--force erases edits, so name its target with --script or --spreadsheet. Nothing was changed.", ...lines].join(
      "\n",
    ),
  );
}

/** The option that chose an edition, if one did. @param {Options} options */
export function editionOf({ lookup }) {
  return lookup === undefined ? [] : [lookup ? "--lookup" : "--no-lookup"];
}

/**
 * @param {string} text A link or an id.
 * @param {"spreadsheet" | "script"} kind
 */
export function idIn(text, kind) {
  const id = text.trim().match(/(?:^|\/d\/|\/projects\/|[?&]id=)([\w-]{2,})(?:$|[/?#&])/)?.[1];
  const isOtherKind = text.includes(kind === "script" ? "/spreadsheets/" : "script.google.");
  if (!id || isOtherKind)
    throw new UserError(`"${text}" is not a ${kind}'s link or ID. Open the ${kind} and copy the browser's address.`);
  return id;
}
