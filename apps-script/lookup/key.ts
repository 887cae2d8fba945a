/** The user's own key for the National Library of Korea. It is never shown, and goes only to that library. */
import type { Key } from "../engine/language.ts";
import { promptFor } from "../sheet/run.ts";
import { say } from "../sheet/wording.ts";

const PROPERTY = "isbnLibraryKey";

/** The key, or "". */
export function libraryKey() {
  return PropertiesService.getUserProperties().getProperty(PROPERTY) ?? "";
}

/** @returns What to tell the user, unless they cancelled. */
export function askForKey(): Key | undefined {
  try {
    const typed = promptFor(SpreadsheetApp.getUi(), say("lookup.key-prompt"));
    if (typed === null) return undefined;
    const key = typed.replace(/[\s\u200b-\u200f\ufeff]/g, "");
    if (key === "") {
      PropertiesService.getUserProperties().deleteProperty(PROPERTY);
      return "lookup.key-removed";
    }
    if (!/^[!-~]{1,200}$/.test(key)) return "lookup.key-malformed";
    PropertiesService.getUserProperties().setProperty(PROPERTY, key);
    return "lookup.key-saved";
  } catch {
    // Google's message could quote the key.
    return "lookup.key-failed";
  }
}
