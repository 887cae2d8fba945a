/** The controls that choose which rows are shown. */
import { byId, chosenIn, on } from "./dom.ts";
import { numberText, say } from "./language.ts";
import { type Shown, session } from "./session.ts";
import { view } from "./view.ts";

const isKind = (filter: string) => /^(slip|status)\./.test(filter);

export function drawFilters({ listing: { filters } }: Shown) {
  if (isKind(view.filter) && !filters[view.filter]) view.filter = "failed";
  for (const input of byId("filter").querySelectorAll("input")) {
    input.checked = input.value === (isKind(view.filter) ? "failed" : view.filter);
  }
  byId("only-restored").hidden = !filters.restored && view.filter !== "restored";

  const kinds = Object.keys(filters)
    .filter(isKind)
    .sort((a, b) => filters[b].length - filters[a].length);
  const group = (prefix: "status" | "slip") => {
    const own = kinds.filter((kind) => kind.startsWith(prefix));
    const made = Object.assign(document.createElement("optgroup"), { label: say(`page.kinds.${prefix}`) });
    made.append(
      ...own.map(
        (kind) =>
          new Option(
            `${say(prefix === "slip" ? kind : `page.kind.${kind.slice(7)}`)} (${numberText(filters[kind].length)})`,
            kind,
          ),
      ),
    );
    return own.length > 0 ? [made] : [];
  };
  const select = byId<HTMLSelectElement>("kind");
  select.replaceChildren(new Option(say("page.kinds.any"), "failed"), ...group("slip"), ...group("status"));
  select.value = isKind(view.filter) ? view.filter : "failed";
  (select.parentElement as HTMLElement).hidden = kinds.length === 0;
}

export function showOnly(filter: string) {
  Object.assign(view, { filter, first: 0 });
  session.draw();
}

export function watchFilters() {
  on("filter", "change", () => showOnly(chosenIn("filter")));
  on("matches", "change", () => showOnly(chosenIn("matches")));
  on("kind", "change", () => showOnly(byId<HTMLSelectElement>("kind").value));
  on("search", "input", () => showOnly(view.filter));
}
