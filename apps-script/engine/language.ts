/** Speaks one language, from the catalogues in `src/languages`. */
import { fill } from "../../src/languages/fill.js";

export type Key = keyof typeof import("../../src/languages/en.json");
export type Values = Record<string, string | number>;

export const ERROR_MARK = "#ISBN! ";

export class Language {
  private sentences?: Record<string, string>;

  /** @param getLocale Asked when the first sentence is needed, and only once. */
  constructor(private getLocale: () => string) {}

  say(key: Key, values?: Values) {
    this.sentences ??= isbnSentences_(this.getLocale);
    return fill(this.sentences[key], values);
  }
}

/** For whatever goes into a cell. */
export const sheetLanguage = new Language(() => SpreadsheetApp.getActiveSpreadsheet().getSpreadsheetLocale());

/** What stands in a range, or in a new column, where there is no answer. */
export const errorText = (key: Key) => ERROR_MARK + sheetLanguage.say(key);

export const isErrorText = (value: unknown) => typeof value === "string" && value.startsWith(ERROR_MARK);

/** A sentence of ours in every language, since a sheet's locale may have changed. */
export const inAnyLanguage = (key: Key) => Object.values(isbnLanguages_()).map((sentences) => sentences[key]);
