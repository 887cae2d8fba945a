/** Tries, on a scratch sheet, a real conversion and the things about Sheets that its documentation leaves open. */

import { sheetLanguage } from "../../engine/language.ts";
import type { Sheet } from "../../sheet/list.ts";
import { apply, attempt, refresh } from "../../sheet/queue.ts";
import type { Run } from "../../sheet/run.ts";
import { messageOf } from "../../sheet/wording.ts";
import { convertColumn } from "../convert.ts";
import { insertSheet, removeSheet } from "../new-sheet.ts";
import type { Finding, Trial } from "./trial.ts";

/** Rows 1 to 4 are a list whose second book a filter hides. The other trials work below it, where no filter reaches. */
const LIST = [["ISBN"], ["0-306-40615-2"], ["0-8044-2957-X"], [61120081]];
const AS_ISBN10 = ["0306406152", "080442957X", "0061120081"];
const FREE_ROW = 7;

export const TRIALS: Trial[] = [
  { question: "trial.conversion", run: conversion },
  {
    question: "trial.inside-filter",
    run: (_, scratch) => ({ found: (scratch.getFilter()?.getRange().getLastColumn() ?? 0) > 1 }),
  },
  { question: "trial.hidden-rows", run: (_, scratch) => hiddenRows(scratch) },
  { question: "trial.inherited", run: (_, scratch) => inherited(scratch) },
  { question: "trial.queue", run: (_, scratch) => writeBehindFailure(scratch) },
  { question: "trial.apostrophe", run: (_, scratch) => apostrophes(scratch) },
  { question: "trial.follow", run: (_, scratch) => followInsertion(scratch) },
  { question: "trial.trip", run: (_, scratch) => tripTime(scratch) },
  { question: "trial.synchronous", run: (run) => ({ found: run.wasm.isSynchronous }) },
  { question: "trial.user-locale", run: () => timed(() => Session.getActiveUserLocale()) },
  { question: "trial.sheet-locale", run: (run) => timed(() => run.spreadsheet.getSpreadsheetLocale()) },
];

/**
 * A trial that throws has found that error, and fails.
 * @returns `leftover` says so if the scratch sheet had to stay.
 */
export function runTrials(run: Run, trials: Trial[]): { outcomes: Finding[]; leftover: string } {
  const scratch = insertSheet(run, sheetLanguage.say("trial.sheet"));
  const outcomes = trials.map((trial) => {
    try {
      const outcome = trial.run(run, scratch.sheet);
      SpreadsheetApp.flush();
      return outcome;
    } catch (error) {
      return { found: messageOf(error), passes: false };
    }
  });
  return { outcomes, leftover: removeSheet(run, scratch) };
}

/** It passes if every row is right, or else if the hidden ones were left empty and the run said so. */
function conversion(run: Run, sheet: Sheet) {
  const list = sheet.getRange(1, 1, LIST.length, 1);
  apply(() => list.setValues(LIST));
  const hiding = SpreadsheetApp.newFilterCriteria().setHiddenValues([String(LIST[2][0])]);
  apply(() => list.createFilter().setColumnFilterCriteria(1, hiding.build()));
  const { isDone, message } = convertColumn(run, { sheet, column: 1, top: 1, bottom: LIST.length }, "ISBN10");
  const answers = sheet.getRange(2, 2, AS_ISBN10.length, 1).getValues().flat();
  const passes = answers.every((answer, i) => answer === AS_ISBN10[i] || (i > 0 && answer === "" && !isDone));
  return { found: `${JSON.stringify(answers)} ${message.replace(/\n+/g, " / ")}`, passes };
}

function hiddenRows(sheet: Sheet) {
  const range = sheet.getRange(2, 4, 3, 1);
  return {
    found: JSON.stringify(
      range
        .setValues([["a"], ["b"], ["c"]])
        .getValues()
        .flat(),
    ),
  };
}

function inherited(sheet: Sheet) {
  apply(() =>
    sheet.getRange(FREE_ROW, 6).setNumberFormat("0.000").setBackground("#ffff00").setDataValidation(onlyOne()),
  );
  apply(() => sheet.insertColumnAfter(6));
  const cell = sheet.getRange(FREE_ROW, 7);
  const has = [
    cell.getNumberFormat() === "0.000",
    cell.getBackground() === "#ffff00",
    cell.getDataValidation() !== null,
  ];
  return { found: has.map(yesOrNo).join(", ") };
}

function writeBehindFailure(sheet: Sheet) {
  const [strict, free] = [1, 2].map((down) => sheet.getRange(FREE_ROW + down, 1));
  apply(() => strict.setDataValidation(onlyOne()));
  let hasQueued = false;
  const failure = attempt(() => {
    strict.setValue(2);
    free.setValue(3);
    hasQueued = true;
  });
  return { found: [failure !== null && hasQueued, free.getValue() === 3].map(yesOrNo).join(", ") };
}

function apostrophes(sheet: Sheet) {
  const range = sheet.getRange(FREE_ROW + 3, 1, 1, 4).setNumberFormats([["@", "@", "@", "0"]]);
  return { found: JSON.stringify(range.setValues([["012", "'012", "'=1", "'012"]]).getValues()[0]) };
}

function followInsertion(sheet: Sheet) {
  const [row, key] = [FREE_ROW + 5, "isbnTrial"];
  apply(() => sheet.getRange(row, 10).setNote(key));
  const refusal = attempt(() => sheet.getRange("J:J").addDeveloperMetadata(key));
  apply(() => sheet.insertColumnAfter(8));
  const note = yesOrNo(sheet.getRange(row, 11).getNotes()[0][0] === key);
  return {
    found: `${note}, ${refusal ? messageOf(refusal) : yesOrNo(sheet.getRange("K:K").getDeveloperMetadata().length > 0)}`,
  };
}

/** A flush before each read keeps it from being answered out of the cache. */
function tripTime(sheet: Sheet) {
  const [start, reads] = [Date.now(), 5];
  for (let i = 1; i <= reads; i++) {
    refresh();
    sheet.getRange(i, 1).getValue();
  }
  return { found: `${Math.round((Date.now() - start) / (2 * reads))} ms` };
}

function timed(ask: () => string) {
  const start = Date.now();
  return { found: `${ask()}, ${Date.now() - start} ms` };
}

function onlyOne() {
  return SpreadsheetApp.newDataValidation().requireNumberEqualTo(1).setAllowInvalid(false).build();
}

export function yesOrNo(value: boolean) {
  return sheetLanguage.say(value ? "trial.yes" : "trial.no");
}
