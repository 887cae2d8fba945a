/** Says how an update ended, and what the user should know about its columns. */

import type { Key } from "../engine/language.ts";
import { letterOf, lettersOf } from "./addresses.ts";
import type { Column } from "./columns.ts";
import { Changed, Overwritten, Refusal } from "./errors.ts";
import type { List } from "./list.ts";
import { retryOnce } from "./queue.ts";
import type { Step, Unwritten } from "./step.ts";
import type { Update } from "./update.ts";
import { lines, listed, paragraphs, reported, say } from "./wording.ts";

/** A formula that may fill the columns to its right too: an import, or one with a range of several columns. */
const MAY_SPILL =
  /^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i;
/** How exports keep a zero. It follows nothing. */
const CONSTANT = /^="[^"]*"$/;

/** The numbers of the rows that ended with one of these outcomes. */
export function rowsWith<Outcome>({ steps }: Update<Outcome>, ...outcomes: Step<Outcome | Unwritten>["outcome"][]) {
  return steps.filter(({ outcome }) => outcomes.includes(outcome)).map(({ row }) => row.number);
}

/** Gives a sentence about the rows that ended with some outcomes, or "" if there are none. */
export function counter<Outcome>(update: Update<Outcome>) {
  return (key: Key, ...outcomes: Step<Outcome | Unwritten>["outcome"][]) =>
    aboutRows(key, rowsWith(update, ...outcomes));
}

export const aboutRows = (key: Key, rows: number[]) =>
  rows.length > 0 ? say(key, { count: rows.length, rows: listed(rows) }) : "";

type Wording = { done: Key; needsAttention: boolean; totals: string; fromFormula: string };

export function describe<Outcome>(update: Update<Outcome>, { done, totals, fromFormula, needsAttention }: Wording) {
  const { columns, hasBegun: isNew, failure } = update;
  if (failure instanceof Overwritten) return failure.message;
  const last = Math.max(...columns.map(({ at }) => at));
  const pushesOthers = update.list.upper.values.some((row) => filledAfter(update, row, last));
  const { isOutsideFilter, followsFormula, shiftsVlookup } = lookAround(update, isNew && pushesOthers);
  const red = columns.find(({ name }) => name === update.job.kind.tinted);
  return paragraphs(
    isOutsideFilter && say("write.outside-filter"),
    update.isDone ? say(done, { columns: lettersInSight(columns) }) : whyUnfinished(update),
    totals,
    needsAttention && say("write.red", { red: letterOf(red?.at ?? 0), column: letterOf(update.list.column) }),
    followsFormula && fromFormula,
    shiftsVlookup && say("write.vlookup"),
    isNew && !pushesOthers && !isOutsideFilter && say("write.last-column"),
  );
}

export const lettersInSight = (columns: Column[]) =>
  lettersOf(columns.flatMap(({ at, field }) => (field.isHidden ? [] : [at])));

function whyUnfinished<Outcome>(update: Update<Outcome>) {
  const { list, columns, steps, failure, isThrough } = update;
  if (failure instanceof Changed) return `${say("write.unfinished")} ${say("write.moved")}`;
  const row = steps[steps.length - 1]?.row.number;
  const where = row
    ? say("write.stopped", { row, lastRow: Math.max(row, list.lastRow) })
    : say("write.stopped-at-start");
  const why = failure instanceof Refusal ? failure.message : failure ? reported(failure) : say("write.six-minutes");
  const count = counter(update);
  const troubles = [count("write.absent", "absent"), count("write.changed", "changed"), count("write.stray", "stray")];
  const mayGoOn = !isThrough || troubles.some(Boolean) || steps.some(({ outcome }) => outcome === "unasked");
  return lines(
    isThrough ? say("write.unfinished") : `${where} ${why}`,
    count("write.other-book", "unmatched"),
    ...troubles,
    mayGoOn && say("write.choose-again", { count: columns.length, columns: lettersInSight(columns) }),
  );
}

/** Whether anything stands to the right of our last column, in a row that was read before any was inserted. */
function filledAfter<Outcome>({ list }: Update<Outcome>, row: unknown[], last: number) {
  return row.slice(last - (list.width - row.length)).some((cell) => cell !== "");
}

export const filterWarning = <Outcome>(update: Update<Outcome>) =>
  lookAround(update, false).isOutsideFilter && say("write.outside-filter");

/** What only a warning depends on, so that a failure to read it must not hide how the run went. */
function lookAround<Outcome>(update: Update<Outcome>, hasMovedColumns: boolean) {
  try {
    return retryOnce(() => ({
      isOutsideFilter: outsideFilter(update),
      followsFormula: comesFromFormula(update.list),
      shiftsVlookup: hasMovedColumns && hasVlookup(update.run.spreadsheet),
    }));
  } catch {
    return { isOutsideFilter: false, followsFormula: false, shiftsVlookup: false };
  }
}

/** On any sheet, since a VLOOKUP usually stands on another. */
function hasVlookup(spreadsheet: GoogleAppsScript.Spreadsheet.Spreadsheet) {
  return spreadsheet.createTextFinder("VLOOKUP").matchFormulaText(true).findNext() !== null;
}

/**
 * Sheets has no call that widens a filter. Removing it and making it again would lose it if the run were killed
 * in between, so the user is asked to.
 */
function outsideFilter<Outcome>({ list, columns }: Update<Outcome>) {
  const range = list.sheet.getFilter()?.getRange();
  const [left, right] = range ? [range.getColumn(), range.getLastColumn()] : [0, 0];
  const isInside = (at: number) => at >= left && at <= right;
  return isInside(list.column) && !columns.every(({ at }) => isInside(at));
}

function comesFromFormula({ sheet, column, headerRow, upper }: List) {
  const rows = sheet.getRange(upper.start, 1, upper.values.length, column).getFormulas();
  const topRows = (headerRow ?? upper.start) - upper.start + 2;
  return rows.some((row, i) => {
    const [own, nearest = ""] = [row[column - 1], row.filter(Boolean).pop()];
    const isUnbroken = () => upper.values[i].slice(row.lastIndexOf(nearest), column).every((cell) => cell !== "");
    return own ? !CONSTANT.test(own) : i < topRows && MAY_SPILL.test(nearest) && isUnbroken();
  });
}
