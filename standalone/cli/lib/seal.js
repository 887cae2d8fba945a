/** The hash by which a copy of the built file shows that nobody has edited it. It stands in the file's first comment. */
import { createHash } from "node:crypto";

const SEAL = /^( \* Content: sha256) ?(\w*)$/m;

/** Releases that carry no seal, by the hash of their content. */
const UNSEALED = [
  // 0.1.0
  "f381a3063cb2423b28bac69cbf559d57e1ad04015709ecb2200ee04f03242930",
];

/**
 * Line ends, outer space and the `@OnlyCurrentDoc` line do not count: editors change the first two, and the manual
 * tells some users to delete the third.
 * @param {string} source
 */
export function contentHash(source) {
  const content = source
    .replace(/\r\n?/g, "\n")
    .replace(/^[ *]*@OnlyCurrentDoc *\n/m, "")
    .replace(SEAL, "$1")
    .trim();
  return createHash("sha256").update(content).digest("hex");
}

/** @param {string} source With an empty seal. */
export function seal(source) {
  return source.replace(SEAL, `$1 ${contentHash(source)}`);
}

/** @param {string} source */
export function isUntouched(source) {
  const hash = contentHash(source);
  return UNSEALED.includes(hash) || source.match(SEAL)?.[2] === hash;
}
