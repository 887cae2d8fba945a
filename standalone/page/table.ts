/** Draws the counts, and one page of the rows. */
import { type Counts, shownCounts } from "../../src/languages/counts.js";
import type { Line } from "../shared/engine.js";
import { byId, chosenIn, element } from "./dom.ts";
import { numberText, say } from "./language.ts";
import { type Filter, type Listing, lineAt } from "./listing.ts";

export const PAGE_ROWS = 100;

const SIGNS: Record<string, string> = {
  good: "✓",
  repaired: "↻",
  failed: "✕",
  attention: "✕",
  repeated: "=",
  repeats: "=",
};

export const shownStarts = (listing: Listing) => listing.starts[chosenIn<Filter>("filter")];

export function drawSummary(counts?: Counts) {
  const tiles = counts
    ? shownCounts(counts).map((name) => element("li", "", badge(name, say(`count.${name}`, { count: counts[name] }))))
    : [];
  // A screen reader would announce it again, though nothing had changed.
  if (tiles.map((tile) => tile.textContent).join("") !== byId("summary").textContent)
    byId("summary").replaceChildren(...tiles);
}

/** @param first Among the rows that the filter shows. */
export function drawRows(listing: Listing, first: number) {
  const starts = shownStarts(listing);
  const [count, last] = [starts.length, Math.min(starts.length, first + PAGE_ROWS)];
  const lines = [...starts.subarray(first, last)].map((start) => lineAt(listing.bytes, start));
  byId("rows").replaceChildren(...lines.map(rowOf));
  byId("shown").textContent = count === 0 ? say("page.no-rows") : say("page.shown", { first: first + 1, last, count });
  byId("shown").hidden = count > 0 && count <= PAGE_ROWS;
  byId("turning").hidden = count <= PAGE_ROWS;
  // A button that was really disabled would lose the keyboard's place.
  byId("previous").ariaDisabled = String(first === 0);
  byId("next").ariaDisabled = String(last === count);
}

function rowOf({ row, verdict, cell, isbn, key, suggestion, repeats }: Line) {
  const result = element("td", "");
  if (isbn && verdict !== "header") result.append(element("code", "", isbn), " ");
  result.append(badge(verdict));
  if (repeats) result.append(" ", badge("repeated", say("page.repeats", { row: repeats })));
  if (key && verdict !== "repaired") result.append(element("p", "", say(key)));
  if (suggestion) result.append(element("p", "", `${say("page.suggestion")} `, element("code", "", suggestion)));
  return element("tr", "", element("td", "number", numberText(row)), element("td", "cell", cell), result);
}

function badge(verdict: string, text = say(`page.verdict.${verdict}`)) {
  const sign = Object.assign(element("span", "", verdict in SIGNS ? `${SIGNS[verdict]} ` : ""), { ariaHidden: "true" });
  return element("span", `verdict ${verdict}`, sign, text);
}
