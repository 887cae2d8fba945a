/** Copy results, and Download. */
import type { Format } from "../../dist/files/bindings.js";
import type { Job } from "../shared/engine.js";
import { markSaved } from "./corrections.ts";
import { byId, copy, on, save } from "./dom.ts";
import { Engine } from "./engine.ts";
import { say, sentences } from "./language.ts";
import { isFile } from "./request.ts";
import { fail, nameOf, perform, reportOn, type Shown, session, settled, tell } from "./session.ts";
import { rowsInView } from "./view.ts";
import type { Copied } from "./worker.ts";

/** A download has a worker of its own, so that it goes on whatever is asked for meanwhile. */
const engine = new Engine<Copied>();
let isDownloading = false;

const isTicked = (id: string) => byId<HTMLInputElement>(id).checked;
const format = () => byId<HTMLSelectElement>("format").value as Format;

/** Each cell is marked as text, in the ways that Sheets and Excel are said to know. */
function asTable(lines: string) {
  const escaped = (text: string) => text.replace(/[&<>']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const cell = (text: string) =>
    text
      ? `<td x:str data-sheets-value='${escaped(JSON.stringify({ 1: 2, 2: text }))}'>${escaped(text)}</td>`
      : "<td></td>";
  const rows = lines.split("\n").map((line) => `<tr>${line.split("\t").map(cell).join("")}</tr>`);
  return `<meta charset="utf-8"><google-sheets-html-origin><table xmlns:x="urn:schemas-microsoft-com:office:excel">${rows.join("")}</table></google-sheets-html-origin>`;
}

async function copyResults() {
  const shown = await settled();
  if (!shown) return;
  const { request, listing } = shown;
  const lastBreak = request.list.content.text?.endsWith("\n") ? "\n" : "";
  const isCopied = await copy(listing.copied + lastBreak, asTable(listing.copied));
  if (isCopied && !request.other) markSaved(request.list.corrections);
  tell(() => say(isCopied ? "page.copied" : "page.not-copied"));
}

async function download(shown: Shown) {
  const { request, listing } = shown;
  const { list, other } = request;
  const rows = isTicked("only-shown") ? Array.from(rowsInView(listing), (row) => row + 1) : undefined;
  const job: Job = {
    rows,
    format: format(),
    suggest: isTicked("suggest"),
    explain: isTicked("explain"),
    sentences: sentences(),
  };
  const ending = await perform(engine, request, job);
  if (!ending) return;
  if ("failure" in ending) return fail(ending, request);
  const stem = isFile(list) ? nameOf(list).replace(/\.[^.]*$/, "") : "ISBN";
  const name = `${stem}-${say(other ? "page.compared" : "page.checked")}.${job.format}`;
  save(new Blob([ending.copy]), name);
  const lines = rows && new Set(rows.map((row) => listing.lines[row - 1]));
  markSaved(list.corrections.filter(({ line }) => lines?.has(line) ?? true));
  const notes = reportOn(ending).warnings.filter(
    ({ key }) => !reportOn(shown).warnings.some((known) => known.key === key),
  );
  if (job.format !== "xlsx") notes.push({ key: "how-to-import", values: {} });
  tell(() => [say("page.downloaded", { name }), ...notes.map(({ key, values }) => say(key, values))].join("\n"));
}

async function downloadOnce({ detail }: MouseEvent) {
  if (isDownloading || detail > 1) return;
  isDownloading = true;
  try {
    const shown = await settled();
    if (shown) await download(shown);
  } finally {
    isDownloading = false;
  }
}

export const cancelDownload = () => engine.cancel();

/** A copy is of the file's own kind unless the user chooses another. */
export function resetFormat(shown: Shown) {
  const { separator } = reportOn(shown);
  byId<HTMLSelectElement>("format").value = separator ? (separator === "\t" ? "tsv" : "csv") : "xlsx";
}

export function drawSaving(shown: Shown) {
  const [{ request }, report] = [shown, reportOn(shown)];
  byId("copy").classList.toggle("primary", !isFile(request.list));
  byId("download").classList.toggle("primary", isFile(request.list));
  const isWhole = report.canComeBackWhole && format() === "xlsx" && !isTicked("only-shown");
  const name = report.sheets.find(({ isChosen }) => isChosen)?.name;
  byId("lacks").textContent = name && report.sheets.length > 1 && !isWhole ? say("page.one-sheet", { name }) : "";
}

export function watchSaving() {
  on("copy", "click", copyResults);
  byId("download").addEventListener("click", downloadOnce);
  for (const id of ["format", "only-shown"]) on(id, "change", () => session.draw());
}
