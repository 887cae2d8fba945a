/** Puts the file engine's messages into words, for the command and the page alike. */
import { countsText } from "../../src/languages/counts.js";
import { fill } from "../../src/languages/fill.js";

/**
 * @typedef {import("../../dist/files/bindings.js").Value} Value
 * @typedef {import("./engine.js").Message} Message
 */

export class Wording {
  /** @param {Record<string, string>} sentences One language's, from `src/languages` and `standalone/languages`. */
  constructor(sentences) {
    this.sentences = sentences;
  }

  /**
   * @param {string} key
   * @param {Record<string, Value>} [values]
   * @returns {string}
   */
  say(key, values = {}) {
    const entries = Object.entries(values).map(([name, value]) => [name, this.#plain(value)]);
    return fill(this.sentences[key], Object.fromEntries(entries));
  }

  /** @param {Value} value */
  #plain(value) {
    if (typeof value !== "object") return value;
    if ("key" in value) return this.say(value.key, value.values);
    const items = value.items.join(", ");
    return value.more > 0 ? this.say("run.and-more", { items, count: value.more }) : items;
  }

  /** @param {import("../../src/languages/counts.js").Counts} counts */
  counts(counts) {
    return countsText(counts, (key, values) => this.say(key, values));
  }

  /**
   * Why nothing could be made of a file.
   * @param {Message} why
   * @param {string} file
   */
  failure(why, file) {
    return why.key.startsWith("unreadable.") ? this.say("cannot-read", { file, why }) : this.say(why.key, why.values);
  }

  /**
   * The same where there are two lists, so that it always says which.
   * @param {Message} why
   * @param {string} file
   */
  failureOfOne(why, file) {
    return why.key.startsWith("unreadable.") ? this.failure(why, file) : this.say("cannot-compare", { file, why });
  }
}

/**
 * The catalogue for the first of these locales that has one, or else English.
 * @param {readonly string[]} locales Such as `ko-KR` or `ko_KR.UTF-8`.
 * @param {string[]} codes Those that there are.
 */
export function languageFor(locales, codes) {
  const languages = locales.map((locale) => locale.toLowerCase().split(/[^a-z]/)[0]);
  return languages.find((language) => codes.includes(language)) ?? "en";
}
