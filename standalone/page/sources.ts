/** Where a list comes from: the box, a file or the example. */
import { mayDrop, moved, unsavedIn } from "./corrections.ts";
import { byId, on } from "./dom.ts";
import { Edit } from "./edits.ts";
import { say } from "./language.ts";
import { watchPasting } from "./paste.ts";
import { fileInput, type ListInput, textInput } from "./request.ts";
import { ask, session, settled, tell } from "./session.ts";

const box = byId<HTMLTextAreaElement>("list");

/** The list in the box, with its corrections, while a file or the example is shown instead. */
let setAside: ListInput | undefined;

const isInBox = (list?: ListInput) => list !== undefined && list.content.name === undefined;
const listInBox = () => (isInBox(session.request.list) ? session.request.list : setAside);
const mayLeaveFile = () => isInBox(session.request.list) || mayDrop(session.request.list);

/** Choices and corrections hold while a list is edited, but not for another list. */
function readBox() {
  const earlier = listInBox();
  const edit = new Edit(earlier?.content.text ?? "", box.value);
  const kept = edit.keepsList() ? earlier : undefined;
  if (!mayLeaveFile() || (!kept && !mayDrop(earlier))) {
    box.value = earlier?.content.text ?? "";
    return;
  }
  setAside = undefined;
  const corrections = moved(kept?.corrections ?? [], (line) => edit.follow(line));
  ask({ list: box.value.trim() ? { ...textInput(box.value), choices: kept?.choices ?? {}, corrections } : undefined });
  const count = (kept?.corrections.length ?? 0) - corrections.length;
  if (count > 0) tell(() => say("page.dropped", { count }));
}

async function open(list: ListInput) {
  if (!mayLeaveFile()) return;
  setAside = listInBox();
  ask({ list });
  await settled();
  if (session.request.list === list) byId("results-title").focus();
}

/** What is in the box is the user's, so the example is then shown beside it. */
function showExample() {
  if (box.value.trim()) return open(textInput(say("page.example"), say("page.example-name")));
  box.value = say("page.example");
  readBox();
}

function watchFiles() {
  const input = byId<HTMLInputElement>("file");
  on("file", "change", () => {
    if (input.files?.[0]) open(fileInput(input.files[0]));
    // Otherwise the same file could not be chosen again once it has been corrected.
    input.value = "";
  });
  on("close", "click", () => {
    if (mayLeaveFile()) ask({ list: setAside });
    input.focus();
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", type === "dragover");
      if (type === "drop" && event.dataTransfer.files[0]) open(fileInput(event.dataTransfer.files[0]));
    });
  }
}

export function watchSources() {
  watchPasting(box);
  on("list", "input", readBox);
  on("example", "click", showExample);
  watchFiles();
  // A browser may put the text back after a reload.
  addEventListener("pageshow", ({ persisted }) => persisted || session.request.list || readBox());
  addEventListener("beforeunload", (event) => {
    if (unsavedIn(session.request.list) + unsavedIn(listInBox()) > 0) event.preventDefault();
  });
}
