/** The user's own key for the National Library of Korea. It is never shown, and goes only to that library. */
import type { Key } from "../engine/language.ts";
import { say, TITLE } from "../sheet/wording.ts";

const PROPERTY = "isbnLibraryKey";

/** The key, or "". */
export function libraryKey() {
  return PropertiesService.getUserProperties().getProperty(PROPERTY) ?? "";
}

/** @returns What to tell the user, unless they cancelled. */
export function askForKey(): Key | undefined {
  try {
    const ui = SpreadsheetApp.getUi();
    const answer = ui.prompt(TITLE, say("lookup.key-prompt"), ui.ButtonSet.OK_CANCEL);
    if (answer.getSelectedButton() !== ui.Button.OK) return undefined;
    const key = answer.getResponseText().replace(/[\s\u200b-\u200f\ufeff]/g, "");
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
