/** Draws what is peculiar to a comparison: the two lists, the counts that are its filters, and its rows. */
import { ASIDES, CODES, columnsUsed } from "../../src/languages/comparison.js";
import type { Compared, MatchLine } from "../shared/engine.js";
import { byId, element } from "./dom.ts";
import { numberText, say } from "./language.ts";
import { SIDES } from "./request.ts";
import { badge, rowElement } from "./row.ts";
import { nameOf, type Shown } from "./session.ts";
import { columnName } from "./settings.ts";
import { view } from "./view.ts";

/** @returns What else the user should know. */
export function drawComparison({ here, there, tally }: Compared, request: Shown["request"]) {
  for (const input of byId("matches").querySelectorAll("input")) {
    const code = CODES.find((each) => each === input.value);
    const other = say(`page.filter.${input.value === "copies-differ" ? input.value : "all"}`, {
      count: tally["copies-differ"],
    });
    input.checked = input.value === view.filter;
    input.nextElementSibling?.replaceChildren(code ? badge(code, say(`tally.${code}`, { count: tally[code] })) : other);
  }
  const warnings = SIDES.flatMap((side) => {
    const [report, name] = [side === "list" ? here : there, nameOf(request[side] ?? request.list, side)];
    const columns = columnsUsed(
      { ...report.roles, chosen: report.chosen },
      (at) => columnName(report.columns[at]),
      say,
    );
    byId(`${side}-side-about`).textContent = say(side === "list" ? "compare.here" : "compare.there", { name, columns });
    return report.warnings.map(({ key, values }) => `${name}: ${say(key, values)}`);
  });
  const asides = ASIDES.filter((name) => name !== "copies-differ" && tally[name] > 0);
  return [...warnings, ...asides.map((name) => say(`tally.${name}`, { count: tally[name] }))];
}

export function comparedRow(line: MatchLine) {
  const [code, rowThere, , , note] = line.fields;
  if (line.verdict === "header") return rowElement(line, [badge("header")]);
  const result: (Node | string)[] = [badge(code)];
  if (rowThere) result.push(" ", element("span", "hint", say("page.row-there", { row: numberText(Number(rowThere)) })));
  const [before, ...after] = line.titleThere ? note.split(`"${line.titleThere}"`) : [note];
  const title = after.length > 0 ? ['"', element("b", "", line.titleThere), '"', after.join("")] : [];
  if (note) result.push(element("p", "", before, ...title));
  return rowElement(line, result);
}
