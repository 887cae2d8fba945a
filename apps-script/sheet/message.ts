/** Says how an update ended, and what the user should know about its columns. */
import { letterOf, lettersOf } from "../list.js";
import { lines, listed, paragraphs, Refusal, reported, say } from "../run.js";
import { Changed, Overwritten } from "./interruptions.js";
import { insist } from "./queue.js";

/** A formula that may fill the columns to its right too: an import, or one with a range of several columns. */
const MAY_SPILL =
  /^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i;
/** How exports keep a zero. It follows nothing. */
const CONSTANT = /^="[^"]*"$/;

/**
 * @typedef {import("./update.js").Update} Update
 * @typedef {import("../../engine/language.js").Key} Key
 * @typedef {(key: Key, ...outcomes: string[]) => string} Count A sentence with that many rows, or "" for none.
 */

/**
 * @param {Update} update
 * @returns {Count}
 */
export function counter({ steps }) {
  return (key, ...outcomes) => {
    const count = steps.filter(({ outcome }) => outcomes.includes(outcome)).length;
    return count > 0 ? say(key, { count }) : "";
  };
}

/**
 * @param {Update} update
 * @param {{ done: Key, totals: string, fromFormula: string }} words
 */
export function describe(update, { done, totals, fromFormula }) {
  const { columns, steps, hasBegun: isNew, failure } = update;
  if (failure instanceof Overwritten) return whyUnfinished(update);
  const last = Math.max(...columns.map(({ at }) => at));
  const pushesOthers = update.list.upper.values.some((row) => filledAfter(update, row, last));
  const { isOutsideFilter, followsFormula, shiftsVlookup } = lookAround(update, isNew && pushesOthers);
  const red = columns.find(({ name }) => name === update.job.layout.tinted);
  return paragraphs(
    isOutsideFilter && say("write.outside-filter"),
    update.isDone ? say(done, { columns: lettersOf(columns.map(({ at }) => at)) }) : whyUnfinished(update),
    totals,
    steps.some(({ isRed, outcome }) => isRed && outcome !== "other") &&
      say("write.red", { red: letterOf(red?.at ?? 0), column: letterOf(update.list.column) }),
    followsFormula && fromFormula,
    shiftsVlookup && say("write.vlookup"),
    isNew && !pushesOthers && !isOutsideFilter && say("write.last-column"),
  );
}

/** @param {Update} update */
export function whyUnfinished(update) {
  const { list, columns, steps, failure, isThrough } = update;
  if (failure instanceof Overwritten) {
    return say("write.overwritten", {
      count: failure.columns.length,
      columns: lettersOf(failure.columns),
    });
  }
  if (failure instanceof Changed) return `${say("write.unfinished")} ${say("write.moved")}`;
  const row = steps[steps.length - 1]?.row.number;
  const where = row
    ? say("write.stopped", { row, lastRow: Math.max(row, list.lastRow) })
    : say("write.stopped-at-start");
  const why = failure instanceof Refusal ? failure.message : failure ? reported(failure) : say("write.six-minutes");
  const count = counter(update);
  const others = steps.filter(({ outcome }) => outcome === "other").map((step) => String(step.row.number));
  const troubles = [count("write.absent", "absent"), count("write.changed", "changed"), count("write.stray", "stray")];
  const mayGoOn = !isThrough || troubles.some(Boolean) || steps.some(({ outcome }) => outcome === "unasked");
  return lines(
    isThrough ? say("write.unfinished") : `${where} ${why}`,
    others.length > 0 && say("write.other-book", { count: others.length, rows: listed(others) }),
    ...troubles,
    mayGoOn && say("write.choose-again", { count: columns.length, columns: lettersOf(columns.map(({ at }) => at)) }),
  );
}

/**
 * Whether anything stands to the right of our last column, in a row that was read before any was inserted.
 * @param {Update} update
 * @param {unknown[]} row
 * @param {number} last
 */
function filledAfter({ list }, row, last) {
  return row.slice(last - (list.width - row.length)).some((cell) => cell !== "");
}

/**
 * What only a warning depends on, so that a failure to read it must not hide how the run went.
 * @param {Update} update
 * @param {boolean} hasMovedColumns
 */
function lookAround(update, hasMovedColumns) {
  try {
    return insist(() => ({
      isOutsideFilter: outsideFilter(update),
      followsFormula: comesFromFormula(update.list),
      shiftsVlookup: hasMovedColumns && hasVlookup(update.run.spreadsheet),
    }));
  } catch {
    return { isOutsideFilter: false, followsFormula: false, shiftsVlookup: false };
  }
}

/** On any sheet, since a VLOOKUP usually stands on another. @param {GoogleAppsScript.Spreadsheet.Spreadsheet} spreadsheet */
function hasVlookup(spreadsheet) {
  return spreadsheet.createTextFinder("VLOOKUP").matchFormulaText(true).findNext() !== null;
}

/**
 * Sheets has no call that widens a filter. Removing it and making it again would lose it if the run were killed
 * in between, so the user is asked to.
 * @param {Update} update
 */
function outsideFilter({ list, columns }) {
  const range = list.sheet.getFilter()?.getRange();
  const [left, right] = range ? [range.getColumn(), range.getLastColumn()] : [0, 0];
  /** @param {number} at */
  const isInside = (at) => at >= left && at <= right;
  return isInside(list.column) && !columns.every(({ at }) => isInside(at));
}

/** @param {import("../list.js").List} list */
function comesFromFormula({ sheet, column, headerRow, upper }) {
  const rows = sheet.getRange(upper.start, 1, upper.values.length, column).getFormulas();
  const topRows = (headerRow ?? upper.start) - upper.start + 2;
  return rows.some((row, i) => {
    const [own, nearest = ""] = [row[column - 1], row.filter(Boolean).pop()];
    const isUnbroken = () => upper.values[i].slice(row.lastIndexOf(nearest), column).every((cell) => cell !== "");
    return own ? !CONSTANT.test(own) : i < topRows && MAY_SPILL.test(nearest) && isUnbroken();
  });
}
