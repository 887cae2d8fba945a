/** Shows how a list was read, and lets the user choose otherwise. */
import type { Report } from "../shared/engine.js";
import { byId, element, on } from "./dom.ts";
import { say } from "./language.ts";
import { isFile, type ListInput, type Request } from "./request.ts";
import { ask, changeList, type Shown, session, showsCurrentList } from "./session.ts";

const LONGEST_HEADER = 60;
const ENCODINGS = ["utf-8", "utf-16", "cp949", "shift_jis", "euc-jp", "gbk", "big5", "windows-874", "macintosh"].concat(
  [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257].map((page) => `windows-${page}`),
);

export const columnName = ({ letter, header }: Report["columns"][0]) =>
  header ? `${letter}: ${header.slice(0, LONGEST_HEADER)}` : letter;

export function drawSettings(shown?: Shown) {
  const [report, list] = [shown?.report, shown?.request.list];
  const { form = report?.form, several } = session.request;
  const choices = list?.choices ?? {};
  for (const input of byId("form").querySelectorAll("input")) input.checked = input.value === form;
  const { sheets = [], columns = [], chosen = [], others = [], problems = [], encoding } = report ?? {};
  const sheetOptions = sheets.map(({ name, isHidden }) => new Option(isHidden ? say("hidden", { name }) : name, name));
  fill("sheet", sheetOptions, choices.sheet ?? sheets.find(({ isChosen }) => isChosen)?.name);

  const columnOptions = columns.map((column) => new Option(columnName(column), column.letter));
  fill("column", isFile(list) || columns.length > 1 ? columnOptions : [], columns[chosen[0]]?.letter);
  const ticks = [...chosen.slice(1), ...others]
    .sort((a, b) => a - b)
    .map((place) => {
      const box = Object.assign(document.createElement("input"), {
        type: "checkbox",
        value: columns[place].letter,
        checked: chosen.includes(place),
      });
      return element("label", "tick", box, columnName(columns[place]));
    });
  byId("more-columns").replaceChildren(element("legend", "", say("page.more-columns")), ...ticks);
  byId("more-columns").hidden = ticks.length === 0;

  const hasSeveral = several || problems.some(({ status }) => status === "several");
  const ways = ["", "first", "all"].map((way) => new Option(say(`page.several.${way || "attention"}`), way));
  fill("several", report && hasSeveral ? ways : [], several);

  const automatic = choices.encoding ? say("page.automatic") : `${say("page.automatic")} (${encoding})`;
  const named = ENCODINGS.map((name) => new Option(`${say(`page.encoding.${name}`)} (${name})`, name));
  fill("encoding", isFile(list) && encoding ? [new Option(automatic, ""), ...named] : [], choices.encoding ?? "");
}

function fill(id: string, options: HTMLOptionElement[], value = "") {
  const select = byId<HTMLSelectElement>(id);
  select.replaceChildren(...options);
  select.value = value;
  (select.parentElement as HTMLElement).hidden = options.length === 0;
}

export function watchSettings() {
  const chosen = (id: string) => byId<HTMLSelectElement>(id).value || undefined;
  const ticked = (id: string) => [...byId(id).querySelectorAll<HTMLInputElement>(":checked")].map(({ value }) => value);
  const changes: Record<string, () => ListInput["choices"]> = {
    sheet: () => ({ sheet: chosen("sheet"), columns: [] }),
    column: () => ({ sheet: chosen("sheet"), columns: ticked("column") }),
    "more-columns": () => ({ sheet: chosen("sheet"), columns: [...ticked("column"), ...ticked("more-columns")] }),
    encoding: () => ({ encoding: chosen("encoding") }),
  };
  for (const [id, change] of Object.entries(changes)) {
    // These are about the list that is shown, and say nothing about one that is still being read.
    on(
      id,
      "change",
      () => showsCurrentList() && changeList({ choices: { ...session.request.list?.choices, ...change() } }),
    );
  }
  on("several", "change", () => ask({ several: chosen("several") as Request["several"] }));
  on("form", "change", () => ask({ form: ticked("form")[0] as Request["form"] }));
}
