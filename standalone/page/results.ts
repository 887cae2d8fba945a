/** Draws the results from the session. */
import { shownCounts } from "../../src/languages/counts.js";
import type { Report } from "../shared/engine.js";
import { drawAcceptAll } from "./correcting.ts";
import { byId, element } from "./dom.ts";
import { drawFilters } from "./filters.ts";
import { say } from "./language.ts";
import type { Content } from "./request.ts";
import { badge } from "./row.ts";
import { drawSaving, resetFormat } from "./saving.ts";
import { type Shown, session } from "./session.ts";
import { columnName, drawSettings } from "./settings.ts";
import { drawRows } from "./table.ts";
import { view } from "./view.ts";

let lastDrawn: Content | undefined;

export function draw() {
  const { request, shown, failure, done } = session;
  const name = (shown?.request ?? request).list?.content.name;
  byId("results-title").textContent = shown && name ? say("page.results-for", { name }) : say("page.results");
  byId("failure").textContent = failure?.() ?? "";
  byId("done").textContent = done?.() ?? "";
  byId("empty").hidden = Boolean(shown);
  byId("found").hidden = !shown;
  byId("close").hidden = !name;
  byId("close").textContent = name ? say("page.close", { name }) : "";
  if (shown) startAfreshIfNew(shown);
  drawSettings(shown);
  drawSummary(shown?.report);
  if (shown) {
    byId("notes").replaceChildren(...notesOn(shown.report).map((note) => element("li", "", note)));
    drawFilters(shown);
    drawSaving(shown);
  }
  drawAcceptAll();
  drawRows();
}

/** An edit keeps the page and the search. Another file starts with all its rows. */
function startAfreshIfNew(shown: Shown) {
  const { content } = shown.request.list;
  if (content !== lastDrawn && (content.name || lastDrawn?.name)) {
    Object.assign(view, { filter: "all", first: 0 });
    byId<HTMLInputElement>("search").value = "";
    resetFormat(shown);
  }
  lastDrawn = content;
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
