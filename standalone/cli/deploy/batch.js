/** Takes the chosen targets in turn. One failure does not stop the rest. */
import { deployLine } from "../lib/arguments.js";
import { complain, say, UserError } from "../lib/project.js";
import { advised, linkTo, naming, option, Setback, table } from "./advice.js";
import { chooseTargets, editionOf } from "./choice.js";
import { deploy } from "./deploy.js";
import { Google } from "./google.js";
import { forget, recall, rememberRefusal } from "./targets.js";

/**
 * @typedef {import("./targets.js").Target} Target
 * @typedef {import("./command.js").Options} Options
 */

/** @param {Options} options */
export async function deployEach(options) {
  const targets = chooseTargets(options);
  const google = new Google();
  const isBatch = options.all || targets.length > 1;
  const rows = [["Link", "Edition", "Result"]];
  for (const [index, target] of targets.entries()) {
    const place = `${index + 1} of ${targets.length}`;
    if (isBatch) say(`${place}: ${linkTo(target)}`);
    try {
      const { outcome, isLookup } = await deploy(google, target, options);
      rows.push([linkTo(target), isLookup ? "lookup" : "plain", outcome]);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const { message } = /** @type {Error} */ (advised(error, repeating(target, options)));
      complain(new UserError(isBatch ? `${linkTo(target)}: ${message}` : message));
      rows.push([linkTo(target), "", `FAILED: ${error.message.split(/\.(?: |$)/)[0]}`]);
      if (error instanceof Setback && error.needsForce) await rememberRefusal(target).catch(complain);
    }
    if (isBatch) say("");
  }
  if (isBatch) say(table(rows));
}

/**
 * The options that try this one target again, without making twice what has been made.
 * @param {Target} target
 * @param {Options} options
 */
function repeating(target, options) {
  const { title, force } = options;
  const creating = [...(options.new && options.spreadsheet ? ["--new"] : []), ...(title ? option("title", title) : [])];
  return [
    ...naming(target),
    ...(target.scriptId ? [] : creating),
    ...editionOf(options),
    ...(force ? ["--force"] : []),
  ];
}

/** @param {Options} options */
export async function forgetEach(options) {
  if (!options.script && !options.spreadsheet) {
    throw new UserError(`Name what to forget, as in ${deployLine(["--forget", "--script", "LINK"])}.`);
  }
  for (const target of chooseTargets(options)) {
    const before = recall().targets.length;
    await forget(target);
    if (recall().targets.length < before) say(`Forgot ${linkTo(target)}, and left it as it is.`);
    else complain(new UserError(`${linkTo(target)} is not on this folder's list. See ${deployLine(["--status"])}.`));
  }
}
