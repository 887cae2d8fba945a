/** Starts the page. */
import { notices, rangeDate, version } from "build:assets";
import { watchCorrecting } from "./correcting.ts";
import { byId, chosenIn, copy, on } from "./dom.ts";
import { watchFilters } from "./filters.ts";
import { say, startLanguages } from "./language.ts";
import { draw } from "./results.ts";
import { cancelDownload, watchSaving } from "./saving.ts";
import { ask, cancel, session } from "./session.ts";
import { watchSettings } from "./settings.ts";
import { watchSources } from "./sources.ts";
import { watchPages } from "./table.ts";
import { unpack } from "./unpack.ts";

function watchInstalling() {
  // Unpacked now, since a browser allows copying only straight after a click.
  const ending = unpack("ending").text();
  const script = async (edition: "plain" | "lookup") => (await unpack(edition).text()) + (await ending);
  const scripts = { plain: script("plain"), lookup: script("lookup") };
  const status = byId("script-done");
  on("copy-script", "click", async () => {
    const isCopied = await copy(await scripts[chosenIn<keyof typeof scripts>("edition")]);
    status.textContent = say(isCopied ? "page.sheets.copied" : "page.not-copied");
  });
  on("edition", "change", () => status.replaceChildren());
}

session.draw = draw;
startLanguages(() => {
  byId("version").textContent = say("page.version", { version, date: rangeDate });
  byId("script-done").replaceChildren();
  draw();
  // A comparison's notes are written by the engine.
  if (session.request.other) ask({});
});
byId("notices").textContent = notices;
on("cancel", "click", () => {
  cancelDownload();
  cancel();
});
for (const watch of [
  watchSources,
  watchSettings,
  watchFilters,
  watchPages,
  watchCorrecting,
  watchSaving,
  watchInstalling,
])
  watch();
