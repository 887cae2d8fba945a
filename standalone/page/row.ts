/** One row of the results, with the controls by which it is corrected. */
import type { Correction, Line } from "../shared/engine.js";
import { element } from "./dom.ts";
import { numberText, say } from "./language.ts";

const SIGNS: Record<string, string> = {
  good: "✓",
  repaired: "↻",
  corrected: "✎",
  none: "✎",
  attention: "✕",
  repeats: "=",
  found: "✓",
  check: "?",
  "not-found": "−",
  "no-isbn": "✕",
};

/** Each kind has a word and a sign, as well as a colour. */
export function badge(kind: string, text = say(`page.verdict.${kind}`)) {
  const sign = Object.assign(element("span", "", kind in SIGNS ? `${SIGNS[kind]} ` : ""), { ariaHidden: "true" });
  return element("span", `verdict ${kind}`, sign, text);
}

/** The row's number, and its title and author above its cell. */
export function rowElement(
  { row, title, author, cell }: Pick<Line, "row" | "title" | "author" | "cell">,
  result: (Node | string)[],
) {
  const book =
    title || author ? [element("p", "book", element("b", "", title), " ", element("span", "hint", author))] : [];
  const own = element("td", "own", ...book, element("span", "cell", cell));
  return element("tr", "", element("td", "number", numberText(row)), own, element("td", "", ...result));
}

/** @param entered The row's correction, which the line may not show yet. */
export function checkedRow(line: Line, entered?: Correction) {
  const isPending = entered?.isbn && ["failed", "blank"].includes(line.verdict);
  const { verdict, isbn, key, repeats } = isPending ? { ...line, verdict: "corrected", isbn: entered.isbn } : line;
  const result: (Node | string)[] = isbn && verdict !== "header" ? [element("code", "", isbn), " "] : [];
  result.push(badge(verdict === "failed" ? "attention" : verdict));
  if (repeats) result.push(" ", badge("repeats", say("page.repeats", { row: repeats })));
  if (verdict === "corrected") result.push(" ", button("undo", line, "link"));
  else if (key) result.push(element("p", verdict === "failed" ? "" : "hint", say(key)));
  if (verdict === "failed" || (verdict === "blank" && line.title)) result.push(...controls(line));
  return rowElement(line, result);
}

function controls(line: Line) {
  const { row, suggestion, slip } = line;
  const box = Object.assign(element("input", "typed"), {
    placeholder: say("page.type"),
    ariaLabel: say("page.type-for", { row }),
    autocomplete: "off",
    spellcheck: false,
    enterKeyHint: "next",
  });
  const fault = Object.assign(element("p", "fault"), { role: "alert" });
  if (!suggestion || !slip) return [element("div", "row", box), fault];
  const [before, after] = say("row.suggestion", { isbn: "\0", slip: say(slip) }).split("\0");
  const sentence = element("p", "", before, element("code", "", suggestion), after);
  return [sentence, element("div", "row", button("accept", line, ""), box), fault];
}

function button(action: "accept" | "undo", { row }: Line, look: string) {
  const ariaLabel = say(`page.${action}-for`, { row });
  return Object.assign(element("button", `${action} ${look}`, say(`page.${action}`)), { type: "button", ariaLabel });
}
