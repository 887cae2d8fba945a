/** Speaks one language, from the catalogues in `src/languages`. */

/** @typedef {keyof typeof import("../../src/languages/en.json")} Key */
/** @typedef {Record<string, string | number>} Values */

export const ERROR_MARK = "#ISBN! ";

export class Language {
  /** @param {() => string} getLocale Asked when the first sentence is needed, and only once. */
  constructor(getLocale) {
    this.getLocale = getLocale;
    /** @type {Record<string, string> | undefined} */
    this.loaded = undefined;
  }

  get sentences() {
    this.loaded ??= isbnSentences_(this.getLocale);
    return this.loaded;
  }

  /**
   * @param {Key} key
   * @param {Values} [values] For its placeholders.
   */
  say(key, values) {
    return fill(this.sentences[key], values);
  }

  /**
   * The engine gives its sentences in English, from the same catalogue.
   * @param {string} english
   * @param {Values} [values]
   */
  translate(english, values) {
    const { en } = isbnLanguages_();
    const key = Object.keys(en).find((each) => en[each] === english);
    return fill(key ? this.sentences[key] : english, values);
  }

  /** What stands in a range, or in a new column, where there is no answer. @param {string} english */
  errorText(english) {
    return ERROR_MARK + this.translate(english);
  }
}

/** For whatever goes into a cell. */
export const sheetLanguage = new Language(() => SpreadsheetApp.getActiveSpreadsheet().getSpreadsheetLocale());

/** @param {unknown} value */
export function isErrorText(value) {
  return typeof value === "string" && value.startsWith(ERROR_MARK);
}

/**
 * `{needs|need}` is its first word where `count` is 1.
 * @param {string} sentence
 * @param {Values} [values]
 */
function fill(sentence, values = {}) {
  return sentence.replace(/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g, (_, name, one, many) => {
    if (!name) return values.count === 1 ? one : many;
    const value = values[name];
    return typeof value === "number" ? String(value).replace(/\B(?=(\d{3})+$)/g, ",") : value;
  });
}
