/** `deploy --status`: how each remembered target stands. It only reads. */
import { deployLine } from "../lib/arguments.js";
import { complain, say, UserError } from "../lib/project.js";
import { linkTo, naming, table } from "./advice.js";
import { chooseTargets, nothingRemembered } from "./choice.js";
import { currentVersion } from "./deploy.js";
import { GoogleError, retrying } from "./failures.js";
import { Google } from "./google.js";
import { installedIn } from "./installed.js";

/** @param {import("./command.js").Options} options */
export async function showStatus(options) {
  const targets = chooseTargets(options);
  if (targets.length === 0) return say(nothingRemembered());
  const google = new Google();
  const rows = [["Link", "Version", "Edition", "State"]];
  for (const target of targets) {
    try {
      rows.push([linkTo(target), ...(await retrying(() => statusOf(google, target)))]);
    } catch (error) {
      if (!(error instanceof GoogleError)) throw error;
      rows.push([linkTo(target), "", "", error.isNotFound ? "not found" : "could not be read"]);
      const forget = deployLine(["--forget", ...naming(target)]);
      const gone = `It has been deleted, or belongs to another account. To take it off the list, run ${forget}.`;
      complain(new UserError(`${linkTo(target)}: ${error.isNotFound ? gone : error.message}`));
    }
  }
  say(table(rows));
}

/**
 * @param {Google} google
 * @param {import("./targets.js").Target} target
 */
async function statusOf(google, { scriptId, addon }) {
  if (!scriptId) return ["", "", "not deployed to from this folder"];
  const files = await google.files(scriptId);
  const installed = installedIn(files);
  if (!installed) return ["", "", "not installed"];
  const { release, isLookup, isEdited, isOld, isNewer } = installed;
  const faults = [isEdited && "edited", isOld && "out of date", isNewer && "newer than this command"];
  const number = addon && (await currentVersion(google, scriptId, files));
  const published = addon ? (number ? `; add-on version ${number}` : "; no add-on version cut of it") : "";
  return [release, isLookup ? "lookup" : "plain", `${faults.filter(Boolean).join(", ") || "up to date"}${published}`];
}
