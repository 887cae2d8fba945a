/** Shows the sheet, the column and the encoding that were used, and lets the user choose others. */
import type { Job, Report } from "../shared/engine.js";
import { byId } from "./dom.ts";
import { say } from "./language.ts";

/** What the user has overruled. */
export type Choices = Pick<Job, "sheet" | "columns" | "encoding">;

const LONGEST_HEADER = 60;
const ENCODINGS = ["utf-8", "utf-16", "cp949", "shift_jis", "euc-jp", "gbk", "big5", "windows-874", "macintosh"].concat(
  [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257].map((page) => `windows-${page}`),
);

export function drawSettings(report: Report | undefined, choices: Choices, isFile: boolean) {
  const { sheets = [], columns = [], chosen = [], encoding } = report ?? {};
  const sheetOptions = sheets.map(({ name, isHidden }) => new Option(isHidden ? say("hidden", { name }) : name, name));
  fill("sheet", sheetOptions, choices.sheet ?? sheets.find(({ isChosen }) => isChosen)?.name);

  const columnOptions = columns.map(
    ({ letter, header }) => new Option(header ? `${letter}: ${header.slice(0, LONGEST_HEADER)}` : letter, letter),
  );
  fill("column", isFile || columns.length > 1 ? columnOptions : [], columns[chosen[0]]?.letter);

  const automatic = choices.encoding ? say("page.automatic") : `${say("page.automatic")} (${encoding})`;
  const named = ENCODINGS.map((name) => new Option(`${say(`page.encoding.${name}`)} (${name})`, name));
  fill("encoding", isFile && encoding ? [new Option(automatic, ""), ...named] : [], choices.encoding ?? "");
}

function fill(id: string, options: HTMLOptionElement[], value = "") {
  const select = byId<HTMLSelectElement>(id);
  select.replaceChildren(...options);
  select.value = value;
  (select.parentElement as HTMLElement).hidden = options.length === 0;
}

/** @param choose Is given what has changed. */
export function watchSettings(choose: (change: Choices) => void) {
  const changes: Record<string, (value: string) => Choices> = {
    sheet: (sheet) => ({ sheet, columns: [] }),
    column: (letter) => ({ columns: [letter], sheet: byId<HTMLSelectElement>("sheet").value || undefined }),
    encoding: (name) => ({ encoding: name || undefined }),
  };
  for (const [id, change] of Object.entries(changes)) {
    byId(id).addEventListener("change", () => choose(change(byId<HTMLSelectElement>(id).value)));
  }
}
