/** Draws one page of the rows. A row that has not changed is left as it is, so that typing in it is not disturbed. */
import type { Line, MatchLine } from "../shared/engine.js";
import { comparedRow } from "./comparison.ts";
import { correctionsByLine } from "./corrections.ts";
import { byId, on } from "./dom.ts";
import { say } from "./language.ts";
import { lineAt } from "./listing.ts";
import { checkedRow } from "./row.ts";
import { session } from "./session.ts";
import { PAGE_ROWS, rowsInView, searched, turnTo, view } from "./view.ts";

/** What each row's element was made from. */
const madeFrom = new WeakMap<Element, string>();

export function drawRows() {
  if (!session.shown) return byId("rows").replaceChildren();
  const { listing } = session.shown;
  const [rows, corrections, body] = [rowsInView(listing), correctionsByLine(), byId("rows")];
  turnTo(view.first, rows.length);
  const onPage = rows.subarray(view.first, view.first + PAGE_ROWS);
  onPage.forEach((row, place) => {
    const line = lineAt<Line | MatchLine>(listing, row);
    const facts = JSON.stringify([line, corrections.get(line.line), document.documentElement.lang]);
    const old = body.children[place];
    if (old && madeFrom.get(old) === facts) return;
    const made = "fields" in line ? comparedRow(line) : checkedRow(line, corrections.get(line.line));
    made.dataset.row = String(row);
    madeFrom.set(made, facts);
    if (old) replace(old as HTMLElement, made);
    else body.append(made);
  });
  while (body.children.length > onPage.length) body.lastElementChild?.remove();
  drawPages(rows.length);
}

/** The keyboard keeps its place. */
function replace(old: HTMLElement, made: HTMLElement) {
  const focused =
    old.contains(document.activeElement) && old.dataset.row === made.dataset.row && document.activeElement;
  old.replaceWith(made);
  if (!focused) return;
  const box = made.querySelector("input");
  if (box && focused instanceof HTMLInputElement) Object.assign(box, { value: focused.value }).focus();
  else made.querySelector<HTMLElement>("button, input")?.focus();
}

function drawPages(count: number) {
  const [first, last] = [view.first + 1, Math.min(count, view.first + PAGE_ROWS)];
  const none = view.filter === "failed" && !searched() ? "page.no-problems" : "page.no-rows";
  byId("shown").textContent = count === 0 ? say(none) : say("page.shown", { first, last, count });
  byId("shown").hidden = count > 0 && count <= PAGE_ROWS;
  byId("turning").hidden = count <= PAGE_ROWS;
  // A button that was really disabled would lose the keyboard's place.
  byId("previous").ariaDisabled = String(first === 1);
  byId("next").ariaDisabled = String(last === count);
}

export function watchPages() {
  for (const [id, rows] of [
    ["previous", -PAGE_ROWS],
    ["next", PAGE_ROWS],
  ] as const) {
    on(id, "click", () => {
      if (byId(id).ariaDisabled === "true") return;
      view.first += rows;
      drawRows();
      byId("table").focus({ preventScroll: true });
      byId("table").scrollIntoView();
    });
  }
}
