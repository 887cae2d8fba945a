/** Names the cause of a failed request, and knows which failures pass. */
import { setTimeout as sleep } from "node:timers/promises";
import { deployLine } from "../lib/arguments.js";
import { Setback } from "./advice.js";
import { notLoggedIn } from "./login.js";

const WAITS_MS = [300, 1000, 3000];
const LONGEST_WAIT_MS = 30_000;

/** Causes that waiting does not cure, known by Google's words for them. @type {[RegExp, string][]} */
const LASTING = [
  [
    /syntax ?error/i,
    "Google refused the project because one of its files has a syntax error. Mend that in the script editor",
  ],
  [
    /insufficient.*scopes|scope.?insufficient/i,
    `Your login lacks a permission, which happens when a box on Google's consent page is left unticked. Log in again with ${deployLine(["--login"])}, and tick every box`,
  ],
  [/storage.?quota/i, "Your Google Drive storage is full. Free some space"],
  [
    /200 versions|versions?\b.*(limit|maximum)|(limit|maximum|too many).*\bversions/i,
    "The script has reached its limit of 200 versions. Delete old ones under Project history in the script editor",
  ],
  [
    /\badmin(istrators?)?\b|admin_policy|domain.?policy|policy_enforced/i,
    "Your organisation's administrator does not allow this. Pasting dist/ISBN.gs works without it. Otherwise ask them to allow clasp and the Apps Script API",
  ],
  [
    /not enabled|has not been used|is disabled/i,
    "The Apps Script API is switched off for your account. Switch it on at https://script.google.com/home/usersettings and wait a minute",
  ],
];

export class GoogleError extends Setback {
  /**
   * @param {any} error As the auth library throws it. Only its message is kept, since the rest holds tokens.
   * @param {boolean} [sentFiles]
   */
  constructor(error, sentFiles) {
    const status = error.response?.status ?? 0;
    const body = error.response?.data?.error;
    const said = String(body?.message ?? (typeof body === "string" ? body : error.message))
      .replace(/\s+/g, " ")
      .slice(0, 300);
    const details = `${said} ${body?.errors?.[0]?.reason ?? ""}`;
    const lasting = LASTING.find(([pattern]) => pattern.test(details))?.[1];
    const isRateLimit = !lasting && (status === 429 || /rate.?limit/i.test(details));
    const isLogin = status === 401 || /invalid_(grant|rapt|client|request)|no refresh token/i.test(details);
    const cause = lasting ? `${lasting}.` : isLogin ? notLoggedIn() : causeOf(status, said, { isRateLimit, sentFiles });
    super(status === 0 ? cause : `${cause} (Google said: ${said})`);
    /** The request was turned away before it could do anything. */
    this.isRateLimit = isRateLimit;
    this.mayPass = isRateLimit || (!lasting && !isLogin && (status === 0 || status >= 500));
    this.isNotFound = status === 404;
    this.waitMs = 1000 * Number(error.response?.headers?.get?.("retry-after")) || 0;
  }
}

/**
 * @param {number} status 0 if there was no reply.
 * @param {string} said
 * @param {{ isRateLimit: boolean, sentFiles?: boolean }} request
 */
function causeOf(status, said, { isRateLimit, sentFiles }) {
  if (isRateLimit || status >= 500) return "Google is busy or failing. Wait a few minutes.";
  if (status === 0) return "Google could not be reached. Check your connection.";
  if (status === 400 && sentFiles) {
    return "Google rejected the project's content. Open its script editor, and check that appsscript.json and each other file can be saved there.";
  }
  if (status === 404 || /invalid (argument|script)/i.test(said)) {
    return "Google has no spreadsheet or script with that ID. Check the link you gave.";
  }
  if (status === 403 && /permission|forbidden|denied/i.test(said)) {
    return `Your Google account may not edit that file. Ask its owner for edit access, or change account with ${deployLine(["--login"])}.`;
  }
  return "Google refused the request.";
}

/**
 * Repeats a step while its failure is of the kind that `isWorthRepeating`.
 * @template T
 * @param {(isRepeat: boolean) => Promise<T>} step
 * @param {(error: GoogleError) => boolean} [isWorthRepeating]
 * @returns {Promise<T>}
 */
export async function retrying(step, isWorthRepeating = (error) => error.mayPass) {
  for (let tries = 0; ; tries++) {
    try {
      return await step(tries > 0);
    } catch (error) {
      const mayRepeat = error instanceof GoogleError && isWorthRepeating(error) && error.waitMs <= LONGEST_WAIT_MS;
      if (!mayRepeat || tries === WAITS_MS.length) throw error;
      await sleep(Math.max(WAITS_MS[tries], error.waitMs));
    }
  }
}
