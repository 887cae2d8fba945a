/** The ISBNs that the user has accepted or typed, and whether they have been saved. */
import type { Correction, Line } from "../shared/engine.js";
import { Engine } from "./engine.ts";
import { say } from "./language.ts";
import { lineAt } from "./listing.ts";
import { type ListInput, textInput } from "./request.ts";
import { changeList, session, showsCurrentList } from "./session.ts";
import type { Listed } from "./worker.ts";

const saved = new WeakSet<Correction>();
/** It has a worker of its own, so that a typed ISBN is judged at once while a long list is checked again. */
const judge = new Engine<Listed>();

const checked = () => (session.shown && "totals" in session.shown.report ? session.shown.report : undefined);
const sheetShown = () => checked()?.sheets.find(({ isChosen }) => isChosen)?.name;

/** Those of the current request for the rows that are shown, which the results may not have caught up with. */
export function correctionsByLine() {
  const all = (showsCurrentList() && session.request.list?.corrections) || [];
  const [sheet, chosen = []] = [sheetShown(), checked()?.chosen];
  const own = all.filter((each) => each.sheet === sheet && chosen.includes(each.column));
  return new Map(own.map((correction) => [correction.line, correction]));
}

/** @param isbnOf Gives nothing to take a row's correction back. */
export function correct(lines: Line[], isbnOf: (line: Line) => string | undefined) {
  const { list } = session.request;
  if (!list || !showsCurrentList()) return;
  const [earlier, sheet] = [correctionsByLine(), sheetShown()];
  const replaced = new Set(lines.map(({ line }) => earlier.get(line)));
  const added = lines.flatMap((each) => {
    // A correction that came with the file is taken back by an empty one.
    const isbn = isbnOf(each) ?? (earlier.has(each.line) ? undefined : "");
    return isbn === undefined ? [] : [{ sheet, column: each.column, line: each.line, isbn }];
  });
  changeList("list", { corrections: [...list.corrections.filter((each) => !replaced.has(each)), ...added] });
  session.draw();
}

/** What a typed value comes to as a cell by itself. */
export async function judged(typed: string) {
  const ending = await judge.run([textInput(typed.replace(/\s/g, " "))], { format: "listing" });
  return ending && "listing" in ending ? lineAt(ending.listing, 0) : undefined;
}

export function markSaved(corrections: Correction[]) {
  for (const correction of corrections) saved.add(correction);
}

export const unsavedIn = (list?: ListInput) =>
  list?.corrections.filter((each) => each.isbn && !saved.has(each)).length ?? 0;

/** Asks first, if the list has corrections that would be lost. */
export function mayDrop(list?: ListInput) {
  const count = unsavedIn(list);
  return count === 0 || confirm(say("page.unsaved", { count }));
}

/** The same corrections on other lines. One whose line is gone is left out. */
export function moved(corrections: Correction[], follow: (line: number) => number | undefined) {
  return corrections.flatMap((correction) => {
    const line = follow(correction.line);
    if (line === undefined) return [];
    const next = { ...correction, line };
    if (saved.has(correction)) saved.add(next);
    return [next];
  });
}
