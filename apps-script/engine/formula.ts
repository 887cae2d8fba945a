/** What the sheet functions share: single cells and ranges, options, and the two ways of failing. */

import type { OnMessage } from "./answers.ts";
import { answerRows } from "./batch.ts";
import { type Wasm, withWasm } from "./formula-wasm.ts";
import { errorText, type Key, Language, sheetLanguage } from "./language.ts";

const { isArray } = Array;

/**
 * @param name The function, as `src/function.rs` knows it.
 * @param value A cell, or rows of cells.
 */
export function formula(name: string, value: unknown, option: unknown, ifInvalid?: unknown) {
  const fallback = singleValue(ifInvalid) ?? null;
  const word = optionWord(option);
  return withWasm((wasm) => {
    choose(wasm, name, word);
    return answer(wasm, value, fallback === null ? failing(value) : () => fallback);
  });
}

/** ISBNSTATUS, whose option may also be a language. Its sentences are English unless it names another. */
export function status(value: unknown, explain: unknown) {
  const word = optionWord(explain);
  const codes = word === "" ? [] : Object.keys(isbnLanguages_());
  const code = codes.find((each) => each.toLowerCase() === word.trim().toLowerCase());
  const language = new Language(() => code ?? "en");
  return withWasm((wasm) => {
    choose(wasm, "ISBNSTATUS", code ? "TRUE" : word, codes);
    return answer(wasm, value, (key) => language.say(key));
  });
}

/** The answers to the bridge's task, in the shape of `value`. */
export function answer(wasm: Wasm, value: unknown, onMessage: OnMessage) {
  const answers = answerRows(wasm, isArray(value) ? value : [value], onMessage);
  return isArray(value) ? answers : answers[0];
}

/** One cell throws. In a range one bad cell must not fail the rest, so its failure becomes text. */
export function failing(value: unknown): OnMessage {
  return (key) => {
    if (isArray(value)) return errorText(key);
    throw new Error(sheetLanguage.say(key));
  };
}

export function singleValue(option: unknown, complaint: Key = "formula.option-is-range"): unknown {
  if (!isArray(option)) return option;
  if (option.length > 1) throw new Error(sheetLanguage.say(complaint));
  return singleValue(option[0], complaint);
}

function optionWord(option: unknown) {
  return String(singleValue(option) ?? "");
}

/** @param otherWords Options that are dealt with before the engine is asked. */
function choose({ bridge }: Wasm, name: string, word: string, otherWords: string[] = []) {
  const misuse = bridge.choose(name, word);
  if (!misuse) return;
  throw new Error(sheetLanguage.say(misuse.key as Key, { words: [misuse.words, ...otherWords].join(", ") }));
}
