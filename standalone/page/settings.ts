/** Shows how a list was read, and lets the user choose otherwise. */
import { ROLES } from "../../src/languages/comparison.js";
import type { ListReport, Report } from "../shared/engine.js";
import { byId, element, on } from "./dom.ts";
import { say, translate } from "./language.ts";
import { isFile, type ListInput, type Request, SIDES, type SideName } from "./request.ts";
import { ask, changeList, type Shown, session, showsCurrentList } from "./session.ts";

const LONGEST_HEADER = 60;
const ENCODINGS = ["utf-8", "utf-16", "cp949", "shift_jis", "euc-jp", "gbk", "big5", "windows-874", "macintosh"].concat(
  [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257].map((page) => `windows-${page}`),
);

export const columnName = ({ letter, header }: Report["columns"][0]) =>
  header ? `${letter}: ${header.slice(0, LONGEST_HEADER)}` : letter;

export function drawSettings(shown?: Shown) {
  const report = shown && "totals" in shown.report ? shown.report : undefined;
  const { form = report?.form, several } = session.request;
  for (const input of byId("form").querySelectorAll("input")) input.checked = input.value === form;
  const hasSeveral = several || report?.problems.some(({ status }) => status === "several");
  const ways = ["", "first", "all"].map((way) => new Option(say(`page.several.${way || "attention"}`), way));
  fill("several", report && hasSeveral ? ways : [], several);
  drawReading("", report, shown?.request.list, "page.more-columns");

  const compared = shown && "here" in shown.report ? shown.report : undefined;
  if (!compared) return;
  if (!byId("sides").hasChildNodes()) SIDES.forEach(addSideSettings);
  for (const side of SIDES) {
    const own = side === "list" ? compared.here : compared.there;
    drawReading(`${side}-side-`, own, shown?.request[side], "page.also-columns");
    for (const role of ROLES) {
      const options = [new Option(say("page.no-column"), ""), ...own.columns.map(optionFor)];
      fill(`${side}-side-${role}`, options, own.columns[own.roles[role] ?? -1]?.letter);
    }
  }
}

const optionFor = (column: Report["columns"][0]) => new Option(columnName(column), column.letter);

/** The sheet, the ISBN columns and the encoding of one list. */
function drawReading(
  prefix: string,
  report: Report | ListReport | undefined,
  list: ListInput | undefined,
  legend: string,
) {
  const choices = list?.choices ?? {};
  const { sheets = [], columns = [], chosen = [], others = [], encoding } = report ?? {};
  const sheetOptions = sheets.map(({ name, isHidden }) => new Option(isHidden ? say("hidden", { name }) : name, name));
  fill(`${prefix}sheet`, sheetOptions, choices.sheet ?? sheets.find(({ isChosen }) => isChosen)?.name);
  fill(`${prefix}column`, isFile(list) || columns.length > 1 ? columns.map(optionFor) : [], columns[chosen[0]]?.letter);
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
  byId(`${prefix}more-columns`).replaceChildren(element("legend", "", say(legend)), ...ticks);
  byId(`${prefix}more-columns`).hidden = ticks.length === 0;

  const automatic = choices.encoding ? say("page.automatic") : `${say("page.automatic")} (${encoding})`;
  const named = ENCODINGS.map((name) => new Option(`${say(`page.encoding.${name}`)} (${name})`, name));
  fill(
    `${prefix}encoding`,
    isFile(list) && encoding ? [new Option(automatic, ""), ...named] : [],
    choices.encoding ?? "",
  );
}

function fill(id: string, options: HTMLOptionElement[], value = "") {
  const select = byId<HTMLSelectElement>(id);
  select.replaceChildren(...options);
  select.value = value;
  (select.parentElement as HTMLElement).hidden = options.length === 0;
}

const chosen = (id: string) => byId<HTMLSelectElement>(id).value || undefined;
const ticked = (id: string) => [...byId(id).querySelectorAll<HTMLInputElement>(":checked")].map(({ value }) => value);

function watchReading(prefix: string, side: SideName, roles: readonly string[]) {
  const [sheet, column, more, encoding] = ["sheet", "column", "more-columns", "encoding"].map((id) => prefix + id);
  const noRoles = Object.fromEntries(ROLES.map((role) => [role, undefined]));
  const changes: Record<string, () => ListInput["choices"]> = {
    [sheet]: () => ({ sheet: chosen(sheet), columns: [], ...noRoles }),
    [column]: () => ({ sheet: chosen(sheet), columns: ticked(column) }),
    [more]: () => ({ sheet: chosen(sheet), columns: [...ticked(column), ...ticked(more)] }),
    [encoding]: () => ({ encoding: chosen(encoding) }),
  };
  for (const role of roles)
    changes[prefix + role] = () => ({ sheet: chosen(sheet), [role]: chosen(prefix + role) ?? "" });
  for (const [id, change] of Object.entries(changes)) {
    // These are about the list that is shown, and say nothing about one that is still being read.
    on(
      id,
      "change",
      () => showsCurrentList() && changeList(side, { choices: { ...session.request[side]?.choices, ...change() } }),
    );
  }
}

/** Each list of a comparison gets its own copy of the template. */
function addSideSettings(side: SideName) {
  const copy = byId<HTMLTemplateElement>("side").content.cloneNode(true) as DocumentFragment;
  for (const part of copy.querySelectorAll<HTMLElement>("[data-id]")) part.id = `${side}-side-${part.dataset.id}`;
  translate(copy);
  byId("sides").append(copy);
  watchReading(`${side}-side-`, side, ROLES);
}

export function watchSettings() {
  watchReading("", "list", []);
  on("several", "change", () => ask({ several: chosen("several") as Request["several"] }));
  on("form", "change", () => ask({ form: ticked("form")[0] as Request["form"] }));
}
