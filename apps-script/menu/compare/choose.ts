/** Finds the sheet to compare with, and asks only if there are several. */

import { inAnyLanguage, type Key } from "../../engine/language.ts";
import { Refusal } from "../../sheet/errors.ts";
import { promptFor, type Run } from "../../sheet/run.ts";
import { lines, paragraphs, say } from "../../sheet/wording.ts";
import { type Side, sideOn } from "./side.ts";

/** The sheets that we add have ISBNs too, but are nobody's list. */
const OUR_TITLES: Key[] = ["compare.title", "report.title", "test.sheet"];

/** @returns Nothing if the user cancels. */
export function otherSheet(run: Run, here: Side) {
  const titles = OUR_TITLES.flatMap(inAnyLanguage);
  const sheets = run.spreadsheet
    .getSheets()
    .filter((sheet) => sheet.getSheetId() !== here.sheet.getSheetId())
    .filter((sheet) => !titles.includes(sheet.getName().replace(/ \d+$/, "")));
  const sidesOn = (isTopEnough: boolean) => sheets.flatMap((sheet) => sideOn(run, sheet, { isTopEnough }) ?? []);
  const atTop = sidesOn(true);
  const sides = atTop.length > 0 ? atTop : sidesOn(false);
  const filled = sides.filter(({ opened: { layout } }) =>
    layout.roles.isbns.some((column) => layout.books[column] > 0),
  );
  const choices = filled.length > 0 ? filled : sides;
  if (choices.length === 0) throw new Refusal(say("compare.no-other", { name: here.name }));
  return (choices.length === 1 ? choices[0] : ask(run, here, choices))?.sheet;
}

function ask(run: Run, { name }: Side, choices: Side[]) {
  const numbered = choices.map((side, i) => `${i + 1}. ${side.name}`);
  const typed = run.waitFor((ui) => prompted(ui, paragraphs(say("compare.which", { name }), lines(...numbered))));
  if (typed === undefined) return choices.find((side) => run.ask(say("compare.this-one", { name, other: side.name })));
  if (typed === null || typed === "") return undefined;
  const named = choices.find((side) => side.name.trim().toLowerCase() === typed.toLowerCase());
  const chosen = named ?? choices[Number(typed) - 1];
  if (!chosen) throw new Refusal(say("compare.no-such-sheet", { typed }));
  return chosen;
}

/** Null is Cancel. Undefined is a prompt that Google did not allow, since it is not known to need no permission. */
function prompted(ui: GoogleAppsScript.Base.Ui, question: string) {
  try {
    return promptFor(ui, question)?.trim() ?? null;
  } catch {
    return undefined;
  }
}
