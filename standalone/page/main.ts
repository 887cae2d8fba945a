/** Connects the page's controls to what they do. */
import { notices, rangeDate, version } from "build:assets";
import { checkAgain, checkFile, checkPasted, copyResults, download, draw, stop, turn } from "./checker.ts";
import { byId, chosenIn, copy } from "./dom.ts";
import { say, startLanguages } from "./language.ts";
import { watchPasting } from "./paste.ts";
import { watchSettings } from "./settings.ts";
import { unpack } from "./unpack.ts";

const on = (id: string, event: string, act: () => void) => byId(id).addEventListener(event, () => act());

function watchBox() {
  const box = byId<HTMLTextAreaElement>("list");
  watchPasting(box);
  on("list", "input", checkPasted);
  on("example", "click", () => {
    // It goes below whatever is there, which is the user's.
    const example = say("page.example");
    if (!box.value.includes(example))
      box.value = box.value.trim() ? `${box.value.replace(/\n$/, "")}\n${example}` : example;
    checkPasted();
  });
  // A browser may put the text back after a reload.
  addEventListener("pageshow", ({ persisted }) => persisted || checkPasted());
}

function watchFiles() {
  const input = byId<HTMLInputElement>("file");
  on("file", "change", () => {
    if (input.files?.[0]) checkFile(input.files[0]);
    // Otherwise the same file could not be chosen again once it has been corrected.
    input.value = "";
  });
  on("close", "click", () => {
    checkPasted();
    input.focus();
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", type === "dragover");
      if (type === "drop" && event.dataTransfer.files[0]) checkFile(event.dataTransfer.files[0]);
    });
  }
}

function watchResults() {
  watchSettings(checkAgain);
  on("filter", "change", () => turn(0));
  on("previous", "click", () => turn(-1));
  on("next", "click", () => turn(1));
  on("cancel", "click", stop);
  on("copy", "click", copyResults);
  on("download", "click", download);
}

function watchInstalling() {
  // Unpacked now, since a browser allows copying only straight after a click.
  const scripts = { plain: unpack("plain").text(), lookup: unpack("lookup").text() };
  const status = byId("script-done");
  on("copy-script", "click", async () => {
    const isCopied = await copy(await scripts[chosenIn<keyof typeof scripts>("edition")]);
    status.textContent = say(isCopied ? "page.sheets.copied" : "page.not-copied");
  });
  on("edition", "change", () => status.replaceChildren());
}

startLanguages(() => {
  byId("version").textContent = say("page.version", { version, date: rangeDate });
  byId("script-done").replaceChildren();
  draw();
});
byId("notices").textContent = notices;
watchBox();
watchFiles();
watchResults();
watchInstalling();
