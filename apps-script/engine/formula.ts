/** What the sheet functions share: single cells and ranges, options, and the two ways of failing. */
import { answerRows } from "./batch.js";
import { ERROR_MARK, Language, sheetLanguage } from "./language.js";
import { withWasm } from "./start.js";

const { isArray } = Array;

/**
 * @param {string} name The function, as `src/function.rs` knows it.
 * @param {unknown} value A cell, or rows of cells.
 * @param {unknown} option
 * @param {unknown} [ifInvalid]
 */
export function formula(name, value, option, ifInvalid) {
  const fallback = singleValue(ifInvalid) ?? null;
  const word = optionWord(option);
  return withWasm((wasm) => {
    choose(wasm, name, word);
    return answer(wasm, value, fallback === null ? failing(value) : () => fallback);
  });
}

/**
 * ISBNSTATUS, whose option may also be a language.
 * @param {unknown} value
 * @param {unknown} explain
 */
export function status(value, explain) {
  const word = optionWord(explain);
  const codes = word === "" ? [] : Object.keys(isbnLanguages_());
  const code = codes.find((each) => each.toLowerCase() === word.trim().toLowerCase());
  const language = code && new Language(() => code);
  return withWasm((wasm) => {
    choose(wasm, "ISBNSTATUS", language ? "TRUE" : word, codes);
    return answer(wasm, value, failing(value), language ? (sentence) => language.translate(sentence) : undefined);
  });
}

/**
 * The answers to the bridge's task, in the shape of `value`.
 * @param {import("./start.js").Wasm} wasm
 * @param {unknown} value
 * @param {(english: string) => unknown} onFailure
 * @param {(phrase: string) => unknown} [onPhrase]
 */
export function answer(wasm, value, onFailure, onPhrase) {
  const answers = answerRows(wasm, isArray(value) ? value : [value], onFailure, onPhrase);
  return isArray(value) ? answers : answers[0];
}

/**
 * How the engine's failures show for this argument.
 * @param {unknown} value
 * @returns {(english: string) => string}
 */
export function failing(value) {
  return (english) => fail(value, sheetLanguage.translate(english));
}

/**
 * One cell throws. In a range one bad cell must not fail the rest, so it becomes text.
 * @param {unknown} value
 * @param {string} sentence
 */
export function fail(value, sentence) {
  if (isArray(value)) return ERROR_MARK + sentence;
  throw new Error(sentence);
}

/**
 * @param {unknown} option
 * @param {import("./language.js").Key} [complaint]
 * @returns {unknown}
 */
export function singleValue(option, complaint = "formula.option-is-range") {
  if (!isArray(option)) return option;
  if (option.length > 1) throw new Error(sheetLanguage.say(complaint));
  return singleValue(option[0], complaint);
}

/** @param {unknown} option */
function optionWord(option) {
  return String(singleValue(option) ?? "");
}

/**
 * @param {import("./start.js").Wasm} wasm
 * @param {string} name
 * @param {string} word
 * @param {string[]} [otherWords] Options that are dealt with before the engine is asked.
 */
function choose({ bridge }, name, word, otherWords = []) {
  const misuse = bridge.choose(name, word);
  if (!misuse) return;
  throw new Error(sheetLanguage.translate(misuse.sentence, { words: [misuse.words, ...otherWords].join(", ") }));
}
