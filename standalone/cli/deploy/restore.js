/** `deploy --restore`: puts a saved project back whole, and says what that undid. */
import { typedPath } from "../lib/arguments.js";
import { say, UserError } from "../lib/project.js";
import { scriptLink } from "./advice.js";
import { readBackup } from "./backups.js";
import { idIn } from "./choice.js";
import { retrying } from "./failures.js";
import { Google, labelOf } from "./google.js";
import { areSame, replace } from "./replace.js";

/**
 * @param {string} path
 * @param {string[]} [scripts] Where to put it, if not where it came from.
 */
export async function restore(path, scripts = []) {
  if (scripts.length > 1) throw new UserError("--restore takes one --script. Nothing was changed.");
  const backup = readBackup(typedPath(path));
  const scriptId = scripts.length > 0 ? idIn(scripts[0], "script") : backup.scriptId;
  const google = new Google();
  const remote = await retrying(() => google.files(scriptId));
  // An add-on is known by its versions, since it may have been deployed from another folder.
  const mayBeAddon = (await retrying(() => google.latestVersion(scriptId))) > 0;
  const hasChanged = await replace(google, scriptId, remote, backup.files, true);

  const saved = backup.files.map(labelOf);
  const undone = remote.filter((file) => !backup.files.some((other) => areSame([file], [other]))).map(labelOf);
  const removed = undone.filter((label) => !saved.includes(label));
  const changed = undone.filter((label) => saved.includes(label));
  say(hasChanged ? "The project is restored." : "The project was already as it is in that file.");
  if (changed.length > 0) say(`Changed back: ${changed.join(", ")}`);
  if (removed.length > 0) say(`Removed, and kept in the copy just saved: ${removed.join(", ")}`);
  say(`Script: ${scriptLink(scriptId)}`);
  if (mayBeAddon) {
    say(
      "No version was cut, so the add-on's users keep what they have. To take them back too, enter an earlier version in the Marketplace SDK's App Configuration.",
    );
  }
}
