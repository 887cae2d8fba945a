/** Lays out live examples and the trials' findings, with one verdict on top. A copy of it is a whole bug report. */

import { rangeDate, version } from "build:facts";
import type { Key } from "../../engine/language.ts";
import { causeOf, Leftover } from "../../sheet/errors.ts";
import type { Run } from "../../sheet/run.ts";
import { paragraphs, say, sheetText } from "../../sheet/wording.ts";
import type { Edition } from "../commands.ts";
import { addSheet, heading, type Localise, type NewRow, row } from "../new-sheet.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import type { Finding } from "./trial.ts";
import { runTrials, TRIALS, yesOrNo } from "./trials.ts";

const FIRST_ROW = 6;
/** What ERROR.TYPE gives for an unknown function. Any other error may be a cell that is still loading. */
const UNKNOWN_NAME = 5;

/** As a formula's text. */
const literal = (key: Key) => `"${sheetText(key).replace(/"/g, '""')}"`;

export function addSelfTest(run: Run, edition: Edition) {
  const trials = [...TRIALS, ...edition.trials];
  const { outcomes, leftover } = runTrials(run, trials);
  const findings = outcomes.map((outcome, i) =>
    trialRow(sheetText(trials[i].question, { about: trials[i].about?.(run) ?? "" }), outcome),
  );
  try {
    const pointer = addSheet(run, {
      title: sheetText("test.sheet"),
      widths: [340, 220, 340, 220, 220, 80, 100],
      rows: (localise) => rows(edition, findings, localise),
    });
    return paragraphs(`${pointer} ${say("test.done")}`, leftover);
  } catch (error) {
    if (!leftover) throw error;
    throw new Leftover(paragraphs(causeOf(error), leftover));
  }
}

function rows(edition: Edition, findings: NewRow[], localise: Localise) {
  const columns: Key[] = [
    "test.about",
    "test.input",
    "test.formula",
    "test.result",
    "test.expected",
    "test.or",
    "test.check",
  ];
  const body = [
    ...EXAMPLES.map((example, i) => exampleRow(example, FIRST_ROW + i, localise)),
    row(),
    heading(sheetText("trial.heading"), sheetText("trial.found")),
    ...findings,
    row(sheetText("trial.untried")),
  ];
  const marked = (key: Key) => `COUNTIF(G${FIRST_ROW}:G${FIRST_ROW + body.length - 1},${literal(key)})`;
  const checks = body.filter(({ cells }) => cells[6]).length;
  const unlessPassed = `IF(${marked("test.fail")}=0,${literal("test.verdict-wait")},${literal("test.verdict-fail")})`;
  return [
    heading({ formula: `=IF(${marked("test.pass")}=${checks},${literal("test.verdict-pass")},${unlessPassed})` }),
    row(sheetText("test.advice")),
    row(`${sheetText("about.version", { version, rangeDate }).replace("\n", ". ")}. ${sheetText(edition.about)}`),
    row(),
    heading(...columns.map((key) => sheetText(key))),
    ...body,
  ];
}

/** @param at The row's number. */
function exampleRow({ about, input, formula: template, expected }: Example, at: number, localise: Localise) {
  const formula = template.replace(/@/g, `B${at}`).replace(/\^/g, `B${at - 1}`);
  const matches = expected.map((_, i) => `EXACT(D${at},${"EF"[i]}${at})`).join(",");
  const [pass, fail, wait] = [literal("test.pass"), literal("test.fail"), literal("test.wait")];
  const check = `=IFERROR(IF(OR(${matches}),${pass},${fail}),IF(ERROR.TYPE(D${at})=${UNKNOWN_NAME},${fail},${wait}))`;
  return row(
    about ? sheetText(about) : template.replace(/^=|\(.*/g, ""),
    input,
    localise(formula),
    { formula },
    expected[0],
    expected[1] ?? "",
    {
      formula: check,
    },
  );
}

function trialRow(question: string, { found, passes }: Finding) {
  const check = passes === undefined ? "" : sheetText(passes ? "test.pass" : "test.fail");
  return row(question, typeof found === "boolean" ? yesOrNo(found) : found, "", "", "", "", check);
}
