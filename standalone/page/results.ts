/** Draws the results from the session. */
import { shownCounts } from "../../src/languages/counts.js";
import type { Report } from "../shared/engine.js";
import { drawComparison } from "./comparison.ts";
import { drawAcceptAll } from "./correcting.ts";
import { byId, element } from "./dom.ts";
import { drawFilters } from "./filters.ts";
import { say } from "./language.ts";
import type { ListInput } from "./request.ts";
import { badge } from "./row.ts";
import { drawSaving, resetFormat } from "./saving.ts";
import { nameOf, type Shown, session } from "./session.ts";
import { columnName, drawSettings } from "./settings.ts";
import { drawRows } from "./table.ts";
import { view } from "./view.ts";

let lastDrawn: Shown["request"] | undefined;

export function draw() {
  const { request, shown, failure, done } = session;
  const report = shown?.report;
  byId("results-title").textContent = titleOf(shown);
  byId("failure").textContent = failure?.() ?? "";
  byId("done").textContent = done?.() ?? "";
  byId("empty").hidden = Boolean(shown);
  byId("found").hidden = !shown;
  document.body.classList.toggle("comparing", Boolean(shown?.request.other));
  drawClose("close", (shown?.request ?? request).list);
  drawClose("other-close", (shown?.request ?? request).other);
  if (shown) startAfreshIfNew(shown);
  drawSettings(shown);
  drawSummary(report && "totals" in report ? report : undefined);
  if (shown && report) {
    const notes = "here" in report ? drawComparison(report, shown.request) : notesOn(report);
    byId("notes").replaceChildren(...notes.map((note) => element("li", "", note)));
    drawFilters(shown);
    drawSaving(shown);
  }
  drawAcceptAll();
  drawRows();
}

function titleOf(shown?: Shown) {
  const { list, other } = shown?.request ?? {};
  if (list && other) return say("page.compared-with", { name: nameOf(list), other: nameOf(other, "other") });
  return list?.content.name ? say("page.results-for", { name: list.content.name }) : say("page.results");
}

function drawClose(id: string, list?: ListInput) {
  const name = list?.content.name;
  Object.assign(byId(id), { hidden: !name, textContent: name ? say("page.close", { name }) : "" });
}

/** An edit keeps the page and the search. Another file starts with all its rows, and so does another job. */
function startAfreshIfNew(shown: Shown) {
  const { list, other } = shown.request;
  const isNewFile = list.content !== lastDrawn?.list.content && (list.content.name || lastDrawn?.list.content.name);
  if (isNewFile || Boolean(other) !== Boolean(lastDrawn?.other)) {
    Object.assign(view, { filter: "all", first: 0 });
    byId<HTMLInputElement>("search").value = "";
  }
  if (isNewFile) resetFormat(shown);
  lastDrawn = shown.request;
}

function drawSummary(report?: Report) {
  const tile = (name: keyof Report["totals"], count: number) =>
    element("li", "", badge(name, say(`count.${name}`, { count })));
  const tiles = report ? shownCounts(report.totals).map((name) => tile(name, report.totals[name])) : [];
  // A screen reader would announce it again, though nothing had changed.
  if (tiles.map((each) => each.textContent).join("") !== byId("summary").textContent)
    byId("summary").replaceChildren(...tiles);
}

function notesOn({ warnings, counts, columns, others, sheets, rescued }: Report) {
  const listOf = (items: string[]) => ({ items, more: 0 });
  const otherSheets = sheets.filter(({ wouldDo }) => wouldDo).map(({ name }) => `"${name}"`);
  const notes = [
    ...warnings.map(({ key, values }) => say(key, values)),
    counts.books + counts.suggested === 0 && columns.length > 1 && say("page.no-books"),
    others.length > 0 &&
      say("page.other-columns", { columns: listOf(others.map((place) => columnName(columns[place]))) }),
    otherSheets.length > 0 && say("page.other-sheets", { sheets: listOf(otherSheets) }),
    ...rescued.map(([place, count]) => say("page.rescue", { column: columns[place].letter, count })),
  ];
  return notes.filter((note) => note !== false);
}
