/** One deployment: create what is missing, merge, replace, and say what happened. */
import { deployLine, version } from "../lib/arguments.js";
import { say, UserError } from "../lib/project.js";
import { naming, scriptLink, spreadsheetLink } from "./advice.js";
import { editionOf } from "./choice.js";
import { GoogleError, retrying } from "./failures.js";
import { merge } from "./merge.js";
import { areSame, replace } from "./replace.js";
import { recall, remember } from "./targets.js";

/**
 * @typedef {import("./google.js").Google} Google
 * @typedef {import("./google.js").File} File
 * @typedef {import("./targets.js").Target} Target
 * @typedef {import("./command.js").Options} Options
 */

/**
 * @param {Google} google
 * @param {Target} target It gains the ids of what is created.
 * @param {Options} options
 * @returns {Promise<{ outcome: string, isLookup: boolean }>}
 */
export async function deploy(google, target, options) {
  const isNew = !target.scriptId;
  const known = recall().targets.find(
    (other) => other.scriptId === target.scriptId && other.spreadsheetId === target.spreadsheetId,
  );
  const { scriptId, remote } = await openProject(google, target, options).catch((error) => {
    throw known && error instanceof GoogleError && error.isNotFound ? gone(known, options) : error;
  });
  const isOurs = isNew || Boolean(known?.spreadsheetId || known?.addon);
  const { files, isLookup, addedForLookup, notes } = merge(remote, { ...options, ...target, isOurs });
  const hasChanged = await replace(google, scriptId, remote, files, !isNew);

  const release = `ISBN for Sheets ${version()}${isLookup ? " (lookup edition)" : ""}`;
  say(
    `${release} ${hasChanged ? "is" : "was already"} in place.`,
    ...notes,
    ...(target.spreadsheetId ? [`Spreadsheet: ${spreadsheetLink(target.spreadsheetId)}`] : []),
    `Script: ${scriptLink(scriptId)}`,
  );
  await remember({ ...target, addedForLookup }, options);
  const outcome = isNew ? "created" : hasChanged ? "updated" : "already up to date";
  if (!target.addon) {
    say("Open or reload the spreadsheet, then choose ISBN > Examples and self-test.");
    return { outcome, isLookup };
  }
  const number = await retrying(async (isRepeat) => {
    const current = hasChanged && !isRepeat ? 0 : await currentVersion(google, scriptId, files);
    return current || google.createVersion(scriptId, release);
  });
  say(
    `Script ID: ${scriptId}`,
    `Version: ${number}`,
    "Enter these two in the Marketplace SDK's App Configuration. If the scopes changed, so must those there and on the consent screen. See docs/sharing.md.",
  );
  return { outcome: `${outcome}; enter add-on version ${number}`, isLookup };
}

/**
 * Creates what the target lacks. Each id is remembered at once, so that trying again makes no second copy.
 * @param {Google} google
 * @param {Target} target
 * @param {Options} options
 */
async function openProject(google, target, options) {
  const { title = "ISBN for Sheets" } = options;
  const mayHaveOne = Boolean(options.spreadsheet || target.addon);
  if (!target.scriptId && options.lookup) target.addedForLookup = [];
  if (!target.scriptId && !target.spreadsheetId && !target.addon) {
    target.spreadsheetId = await create(() => google.createSpreadsheet(title));
    say("Created a new spreadsheet.");
    await remember(target, options);
  }
  if (!target.scriptId) {
    target.scriptId = await create(() => google.createScript(title, target.spreadsheetId));
    if (mayHaveOne) say(newProject(target, options));
    await remember(target, options);
  }
  const { scriptId } = target;
  return { scriptId, remote: await retrying(() => google.files(scriptId)) };
}

/**
 * Google cannot be asked which scripts a spreadsheet has, so only the user knows whether this is a second.
 * @param {Target} target
 * @param {Options} options
 */
function newProject(target, options) {
  const update = deployLine([...naming({ ...target, scriptId: "LINK" }), ...editionOf(options)]);
  const earlier = target.addon ? "you have published the add-on before" : "the spreadsheet already had ISBN for Sheets";
  return (
    `Created a new script project. If ${earlier}, that copy is not updated and this is a second one. ` +
    `In that case delete this one, run ${deployLine(["--forget", ...naming(target)])}, and with the first one's link run ${update}.`
  );
}

/**
 * @param {Target} target
 * @param {Options} options
 */
function gone(target, options) {
  const { addon, spreadsheetId, scriptId } = target;
  const edition = editionOf({ lookup: options.lookup ?? (target.addedForLookup && true) });
  const anew = deployLine([...naming({ addon }), ...edition]);
  const inPlace = deployLine([...naming({ spreadsheetId }), "--new", ...edition]);
  return new UserError(
    "The project that was deployed to before has been deleted, or belongs to another account. " +
      `To take it off the list, run ${deployLine(["--forget", ...naming(target)])}. ` +
      (spreadsheetId && scriptId ? `If the spreadsheet is still there, run ${inPlace}. ` : "") +
      `For a new ${addon ? "add-on" : "spreadsheet"}, run ${anew}.`,
  );
}

/**
 * After any failure but a rate limit the thing may exist, and a repeat would make a second.
 * @param {() => Promise<string>} step
 */
async function create(step) {
  return retrying(step, (error) => error.isRateLimit);
}

/**
 * The latest version's number if it holds these files, or 0. A script may have only 200, so that one is used again.
 * @param {Google} google
 * @param {string} scriptId
 * @param {File[]} files
 */
export async function currentVersion(google, scriptId, files) {
  const latest = await google.latestVersion(scriptId);
  return latest > 0 && areSame(files, await google.files(scriptId, latest)) ? latest : 0;
}
