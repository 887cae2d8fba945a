/** The page's language, and the switch for it. */
import { catalogues } from "build:assets";
import type { Value } from "../../dist/files/bindings.js";
import type { Message } from "../shared/engine.js";
import { languageFor, Wording } from "../shared/wording.js";
import { byId, element } from "./dom.ts";

/** Words that are put into a language only when they are shown, so that they follow the switch. */
export type Phrase = () => string;

const STORED_AS = "isbn-sheets-language";

let words: Wording;

export const say = (key: string, values?: Record<string, Value>) => words.say(key, values);

export const failureText = (why: Message, file: string, isOneOfTwo: boolean) =>
  isOneOfTwo ? words.failureOfOne(why, file) : words.failure(why, file);

export const sentences = () => words.sentences;

/** Without the page's own versions. */
export const sharedSentences = () => catalogues[document.documentElement.lang];

export const numberText = (count: number) => count.toLocaleString(document.documentElement.lang);

/** @param redraw Is called now, and after each switch. */
export function startLanguages(redraw: () => void) {
  const codes = Object.keys(catalogues);
  const inputs = codes.map((value) =>
    Object.assign(document.createElement("input"), { type: "radio", name: "language", value }),
  );
  const use = (code: string) => {
    for (const input of inputs) input.checked = input.value === code;
    speak(code);
    redraw();
  };
  for (const input of inputs) {
    // After Back, a browser would put the switch back by itself, and tell nobody.
    input.autocomplete = "off";
    input.addEventListener("change", () => {
      withStorage((storage) => storage.setItem(STORED_AS, input.value));
      use(input.value);
    });
    const label = element("label", "", input, catalogues[input.value]["page.language-name"]);
    byId("languages").append(Object.assign(label, { lang: input.value }));
  }
  use(languageFor([withStorage((storage) => storage.getItem(STORED_AS)) ?? "", ...navigator.languages], codes));
  addEventListener("pageshow", () => use(document.documentElement.lang));
}

/** A browser may refuse a page on the disk any storage. The language then lasts until a reload. */
function withStorage<T>(task: (storage: Storage) => T) {
  try {
    return task(localStorage);
  } catch {
    return undefined;
  }
}

/** Where a shared sentence names an option or a formula, the page has its own, under `page.instead.` and the same key. */
function speak(code: string) {
  const sentences = Object.entries(catalogues[code]);
  const chosen = sentences.map(([key, sentence]) => [key, catalogues[code][`page.instead.${key}`] ?? sentence]);
  words = new Wording(Object.fromEntries(chosen));
  document.documentElement.lang = code;
  document.title = `${say("page.title")} - ISBN for Sheets`;
  translate(document);
}

export function translate(part: ParentNode) {
  for (const node of part.querySelectorAll<HTMLElement>("[data-say]")) node.textContent = say(node.dataset.say ?? "");
}
