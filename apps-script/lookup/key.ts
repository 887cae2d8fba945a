/** The user's own key for the National Library of Korea. It is never shown, and goes only to that library. */
import type { Key } from "../engine/language.ts";
import { tell } from "../sheet/run.ts";
import { say, TITLE } from "../sheet/wording.ts";

const PROPERTY = "isbnLibraryKey";

/** The key, or "". */
export function libraryKey() {
  return PropertiesService.getUserProperties().getProperty(PROPERTY) ?? "";
}

export function setLibraryKey() {
  let outcome: Key;
  try {
    const ui = SpreadsheetApp.getUi();
    const answer = ui.prompt(TITLE, say("lookup.key-prompt"), ui.ButtonSet.OK_CANCEL);
    if (answer.getSelectedButton() !== ui.Button.OK) return;
    const key = answer.getResponseText().replace(/[\s\u200b-\u200f\ufeff]/g, "");
    if (key === "") {
      PropertiesService.getUserProperties().deleteProperty(PROPERTY);
      outcome = "lookup.key-removed";
    } else if (/^[!-~]{1,200}$/.test(key)) {
      PropertiesService.getUserProperties().setProperty(PROPERTY, key);
      outcome = "lookup.key-saved";
    } else {
      outcome = "lookup.key-malformed";
    }
  } catch {
    // Google's message could quote the key.
    outcome = "lookup.key-failed";
  }
  tell(say(outcome));
}
