/** The page's language, and the switch for it. */
import { catalogues } from "build:assets";
import type { Value } from "../../dist/files/bindings.js";
import type { Message } from "../shared/engine.js";
import { languageFor, Wording } from "../shared/wording.js";
import { byId, element } from "./dom.ts";

/** Words that are put into a language only when they are shown, so that they follow the switch. */
export type Phrase = () => string;

let words: Wording;

export const say = (key: string, values?: Record<string, Value>) => words.say(key, values);

export const failureText = (why: Message, file: string) => words.failure(why, file);

export const numberText = (count: number) => count.toLocaleString(document.documentElement.lang);

/** @param redraw Is called now, and after each switch. */
export function startLanguages(redraw: () => void) {
  const codes = Object.keys(catalogues);
  const first = languageFor(navigator.languages, codes);
  const use = (code: string) => {
    speak(code);
    redraw();
  };
  for (const code of codes) {
    const input = Object.assign(document.createElement("input"), {
      type: "radio",
      name: "language",
      checked: code === first,
    });
    input.addEventListener("change", () => use(code));
    byId("languages").append(
      Object.assign(element("label", "", input, catalogues[code]["page.language-name"]), { lang: code }),
    );
  }
  use(first);
}

/** Where a shared sentence names an option or a formula, the page has its own, under `page.instead.` and the same key. */
function speak(code: string) {
  const sentences = Object.entries(catalogues[code]);
  const chosen = sentences.map(([key, sentence]) => [key, catalogues[code][`page.instead.${key}`] ?? sentence]);
  words = new Wording(Object.fromEntries(chosen));
  document.documentElement.lang = code;
  document.title = `${say("page.title")} - ISBN for Sheets`;
  for (const node of document.querySelectorAll<HTMLElement>("[data-say]"))
    node.textContent = say(node.dataset.say ?? "");
}
