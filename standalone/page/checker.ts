/** What is being checked, what came of it, and what the user can do with that. */
import type { Format } from "../../dist/files/bindings.js";
import type { Job, Message } from "../shared/engine.js";
import { byId, copy, element, save } from "./dom.ts";
import { cancel, list, makeCopy } from "./engine.ts";
import { failureText, type Phrase, say } from "./language.ts";
import { type Choices, columnName, drawSettings } from "./settings.ts";
import { drawRows, drawSummary, PAGE_ROWS, shownStarts } from "./table.ts";
import type { Listed } from "./worker.ts";

/** Its bytes are read once. Safari's worker could not read the file, and Firefox would read it afresh each time. */
interface ReadFile {
  name: string;
  bytes: Uint8Array;
}

interface Question {
  /** A file, or a pasted list. */
  source: ReadFile | string;
  choices: Choices;
}

const box = byId<HTMLTextAreaElement>("list");

/** A question is replaced together with its results, so that what is copied or downloaded is what is shown. */
let shown: (Question & Listed) | undefined;
let latestCheck: Promise<unknown> | undefined;
let firstRow = 0;
let failure: Phrase | undefined;
let done: Phrase | undefined;

const fileOf = (question?: Question) => (typeof question?.source === "object" ? question.source : undefined);

function jobFor(question: Question): Job {
  const [file, { choices }] = [fileOf(question), question];
  return { ...choices, name: file?.name ?? "", isPasted: !file, areLetters: true, takesAnyColumn: true };
}

function fail(why: Message, question: Question) {
  [failure, done] = [() => failureText(why, fileOf(question)?.name ?? say("page.pasted")), undefined];
  settle();
}

/** What was shown stays, unless it is the results of a list that has since been changed. */
function settle() {
  if (!fileOf(shown) && shown?.source !== box.value) shown = undefined;
  draw();
}

async function check(source: ReadFile | string, choices: Choices): Promise<"shown" | "failed" | "cancelled"> {
  const question = { source, choices };
  const listing = list(fileOf(question)?.bytes ?? new TextEncoder().encode(String(source)), {
    ...jobFor(question),
    suggest: true,
  });
  latestCheck = listing;
  const ending = await listing;
  if (!ending) return "cancelled";
  if ("failure" in ending) {
    fail(ending.failure, question);
    return "failed";
  }
  [shown, firstRow, failure, done] = [{ ...question, ...ending }, 0, undefined, undefined];
  draw();
  return "shown";
}

export function checkPasted() {
  if (box.value.trim() === "") {
    [shown, failure, done] = [undefined, undefined, undefined];
    return stop();
  }
  // The chosen column holds while the list is edited, but not for a list of another width.
  const width = box.value.split("\n", 1)[0].split("\t").length;
  check(
    box.value,
    !fileOf(shown) && width === shown?.report.columns.length ? shown.choices : { form: shown?.choices.form },
  );
}

export async function checkFile(file: File) {
  const bytes = await file.arrayBuffer().catch(() => undefined);
  const source = { name: file.name, bytes: new Uint8Array(bytes ?? new ArrayBuffer(0)) };
  if (!bytes) return fail({ key: "unreadable.changed", values: {} }, { source, choices: {} });
  const outcome = await check(source, { form: shown?.choices.form });
  if (outcome === "shown") byId<HTMLSelectElement>("format").value = formatFor(shown?.report.separator);
  if (outcome !== "cancelled") byId("results-title").focus();
}

/** A copy is of the file's own kind unless the user chooses another. */
function formatFor(separator: string | undefined): Format {
  if (!separator) return "xlsx";
  return separator === "\t" ? "tsv" : "csv";
}

export function checkAgain(change: Choices = {}) {
  if (shown) check(fileOf(shown) ?? box.value, { ...shown.choices, ...change });
}

export function stop() {
  cancel();
  settle();
}

/** @param pages Zero goes back to the first. */
export function turn(pages: -1 | 0 | 1) {
  if (!shown) return;
  const first = pages === 0 ? 0 : firstRow + pages * PAGE_ROWS;
  if (first === 0 || (first > 0 && first < shownStarts(shown.listing).length)) firstRow = first;
  drawRows(shown.listing, firstRow);
}

export async function copyResults() {
  await latestCheck;
  if (!shown) return;
  const lastBreak = typeof shown.source === "string" && shown.source.endsWith("\n") ? "\n" : "";
  const isCopied = await copy(shown.listing.column + lastBreak);
  done = () => say(isCopied ? "page.copied" : "page.not-copied");
  draw();
}

export async function download() {
  await latestCheck;
  const [asked, file] = [shown, fileOf(shown)];
  if (!asked || !file) return;
  const format = byId<HTMLSelectElement>("format").value as Format;
  const ending = await makeCopy(file.bytes, {
    ...jobFor(asked),
    format,
    suggest: byId<HTMLInputElement>("suggest").checked,
  });
  if (!ending) return;
  if ("failure" in ending) return fail(ending.failure, asked);
  const name = `${file.name.replace(/\.[^.]*$/, "")}-${say("page.checked")}.${format}`;
  save(new Blob([ending.copy]), name);
  const notes = ending.report.warnings.filter(({ key }) => !asked.report.warnings.some((known) => known.key === key));
  if (format !== "xlsx") notes.push({ key: "how-to-import", values: {} });
  failure = undefined;
  done = () => [say("page.downloaded", { name }), ...notes.map(({ key, values }) => say(key, values))].join("\n");
  draw();
}

export function draw() {
  const file = fileOf(shown);
  byId("results-title").textContent = file ? say("page.results-for", { name: file.name }) : say("page.results");
  byId("failure").textContent = failure?.() ?? "";
  byId("done").textContent = done?.() ?? "";
  byId("empty").hidden = Boolean(shown);
  byId("found").hidden = !shown;
  byId("close").hidden = !file;
  byId("saving").hidden = !file;
  byId("copy").classList.toggle("primary", !file);
  drawSettings(shown?.report, shown?.choices ?? {}, Boolean(file));
  drawSummary(shown?.report.totals);
  if (!shown) return;
  for (const input of byId("form").querySelectorAll("input")) input.checked = input.value === shown.report.form;
  byId("notes").replaceChildren(...notesOn(shown).map((note) => element("li", "", note)));
  drawRows(shown.listing, firstRow);
}

function notesOn({ report: { warnings, counts, columns, others, sheets, rescued } }: Listed) {
  const notes = warnings.map(({ key, values }) => say(key, values));
  if (counts.books === 0 && columns.length > 1) notes.push(say("page.no-books"));
  const listOf = (items: string[]) => ({ items, more: 0 });
  if (others.length > 0)
    notes.push(say("page.other-columns", { columns: listOf(others.map((place) => columnName(columns[place]))) }));
  const otherSheets = sheets.filter(({ wouldDo }) => wouldDo).map(({ name }) => `"${name}"`);
  if (otherSheets.length > 0) notes.push(say("page.other-sheets", { sheets: listOf(otherSheets) }));
  return notes.concat(rescued.map(([place, count]) => say("page.rescue", { column: columns[place].letter, count })));
}
