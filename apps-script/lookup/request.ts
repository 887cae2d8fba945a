/** Sends requests through Google, and names what went wrong without passing on any text, which could hold a key. */

export const TIMEOUT_SECONDS = 20;

export type Reason =
  "busy" | "refused" | "broken" | "timeout" | "unreachable" | "bad-key" | "too-fast" | "quota" | "permission" | "admin";

/** Google's errors, in English and Korean. */
const THROWN: [RegExp, Reason][] = [
  [/by your admin|관리자/i, "admin"],
  [/bandwidth|대역폭|short time|per second|rate ?(limit|max)|짧은 시간|단시간|단기간/i, "too-fast"],
  [/too many times|quota|너무 많|할당량/i, "quota"],
  [/permission|authoriz|external_request|권한|승인/i, "permission"],
  [/time-?out|timed out|시간 초과|제한 시간/i, "timeout"],
];

/** The service gave no answer, which is not to say that it lacks the book. */
export class CouldNotAsk extends Error {
  constructor(readonly reason: Reason) {
    super(reason);
  }
}

/**
 * Has Google ask again for permissions that the user unticked. It does that by ending the execution, so this must stay
 * outside every `try`.
 */
export function askForPermission(...names: ("external_request" | "scriptapp")[]) {
  ScriptApp.requireScopes(
    ScriptApp.AuthMode.FULL,
    names.map((name) => `https://www.googleapis.com/auth/script.${name}`),
  );
}

/** Sends them side by side. If one cannot be sent, Google gives none of the replies. */
export function send(urls: string[]) {
  const options = { muteHttpExceptions: true, timeoutSeconds: TIMEOUT_SECONDS };
  try {
    if (urls.length === 1) return [UrlFetchApp.fetch(urls[0], options)];
    return UrlFetchApp.fetchAll(urls.map((url) => ({ url, ...options })));
  } catch (error) {
    const message = String(error).replace(/https?:\/\/(?!www\.googleapis\.com)\S+/g, "");
    throw new CouldNotAsk(THROWN.find(([pattern]) => pattern.test(message))?.[1] ?? "unreachable");
  }
}

export function jsonOf(response: GoogleAppsScript.URL_Fetch.HTTPResponse) {
  const status = response.getResponseCode();
  if (status === 429) throw new CouldNotAsk("busy");
  if (status === 401 || status === 403) throw new CouldNotAsk("refused");
  if (status !== 200) throw new CouldNotAsk("broken");
  return JSON.parse(response.getContentText("UTF-8").replace(/^\ufeff/, ""));
}
