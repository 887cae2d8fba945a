/** Where the two lists come from: their boxes, files or the example. */
import { unsavedIn } from "./corrections.ts";
import { byId, on } from "./dom.ts";
import { say } from "./language.ts";
import { fileInput, type ListInput, textInput } from "./request.ts";
import { ask, session, tell } from "./session.ts";
import { Slot } from "./slot.ts";

const [first, second] = [new Slot("list", ""), new Slot("other", "other-")];

/** The other list, while only the first is looked at. */
let waiting: ListInput | undefined;

/** What is in the box is the user's, so the example is then shown beside it. */
function showExample() {
  if (first.box.value.trim()) return first.open(textInput(say("page.example"), say("page.example-name")));
  first.box.value = say("page.example");
  first.readBox();
}

function showOther(isShown: boolean) {
  [byId("other").hidden, byId("compare").hidden] = [!isShown, isShown];
  if (isShown === Boolean(session.request.other)) return;
  const other = isShown ? waiting : undefined;
  waiting = session.request.other;
  ask({ other });
}

function swap() {
  [first.box.value, second.box.value] = [second.box.value, first.box.value];
  [first.setAside, second.setAside] = [second.setAside, first.setAside];
  ask({ list: session.request.other, other: session.request.list });
}

function drop(files: FileList, target: Element) {
  if (files.length > 2) return tell(() => say("page.two-files"));
  if (files.length === 2) {
    showOther(true);
    second.open(fileInput(files[1]));
  }
  if (files.length > 0) (files.length === 1 && target.closest?.("#other") ? second : first).open(fileInput(files[0]));
}

export function watchSources() {
  first.watch();
  second.watch();
  on("example", "click", showExample);
  on("compare", "click", () => {
    showOther(true);
    second.box.focus();
  });
  on("stop-comparing", "click", () => {
    showOther(false);
    byId("compare").focus();
  });
  on("swap", "click", swap);
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", type === "dragover");
      if (type === "drop") drop(event.dataTransfer.files, event.target as Element);
    });
  }
  // A browser may put the text back after a reload.
  addEventListener("pageshow", ({ persisted }) => persisted || session.request.list || first.readBox());
  addEventListener("beforeunload", (event) => {
    if (first.unsaved() + second.unsaved() + unsavedIn(waiting) > 0) event.preventDefault();
  });
}
