/** Says why the system would not read or write a file. */
import { words } from "../lib/language.js";
import { UserError } from "../lib/project.js";

/** The keys of the causes, by the system's codes. @type {Record<"read" | "write", Record<string, string>>} */
const CAUSES = {
  read: {
    ENOENT: "unreadable.missing",
    EISDIR: "unreadable.folder",
    EACCES: "unreadable.forbidden",
    CHANGED: "unreadable.changed",
  },
  write: {
    ENOENT: "unwritable.missing",
    EISDIR: "unwritable.not-a-file",
    EACCES: "unwritable.forbidden",
    ENOSPC: "unwritable.full",
  },
};

/**
 * @param {"read" | "write"} step
 * @param {string} file
 * @param {{ code?: string, message?: string }} error
 */
export function cannot(step, file, { code = "", message = "" }) {
  const key = CAUSES[step][code];
  return new UserError(words.say(`cannot-${step}`, { file, why: key ? words.say(key) : message }));
}
