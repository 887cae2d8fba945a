/** Puts messages together, in the user's language. */
import { type Key, Language, sheetLanguage, type Values } from "../engine/language.ts";

export const TITLE = "ISBN for Sheets";

/** For menus and messages. */
export const userLanguage = new Language(() => Session.getActiveUserLocale());

export const say = (key: Key, values?: Values) => userLanguage.say(key, values);

/** The same for what goes into a cell. */
export const sheetText = (key: Key, values?: Values) => sheetLanguage.say(key, values);

/** @param texts Empty ones are left out. */
export function paragraphs(...texts: (string | false)[]) {
  return texts.filter(Boolean).join("\n\n");
}

/** @param texts Empty ones are left out. */
export function lines(...texts: (string | false | null)[]) {
  return texts.filter(Boolean).join("\n");
}

/** @param most The rest are only counted. */
export function listed(items: (string | number)[], most: number = 20) {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? say("run.and-more", { items: shown, count: items.length - most }) : shown;
}

/** Passes on Google's own words. */
export function reported(error: unknown) {
  return say("run.reported", { error: messageOf(error) });
}

/** An error's message, as a sentence. */
export function messageOf(error: unknown) {
  return String((error as Error)?.message ?? error).replace(/\.?\s*$/, ".");
}
