/** What a conversion decides for one row, with no sheet and no wasm. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./support/index.js";

const { planConversion } = await importSource("apps-script/menu/convert-plan.ts");

const [A, B] = ["9780306406157", "9783895860928"];
const ERROR = "#ISBN! Why";
const GREEN = 0;
const BLANK = { answer: "", group: "blank" };
const BAD = { answer: ERROR, group: "attention" };
const GOOD = { answer: A, group: "good" };
const CORRECTED = { answer: B, group: "corrected", shade: GREEN };
const YES = { mayReplace: true };

for (const [situation, reading, [cell, held = "no-book"], options, expected] of [
  ["an empty cell is filled", GOOD, [""], {}, ["written", [A], "none"]],
  ["an error is replaced", GOOD, [ERROR], {}, ["written", [A], "none"]],
  ["a bad ISBN is tinted", BAD, [""], {}, ["written", [ERROR], "red"]],
  ["an error beside a blank is cleared", BLANK, [ERROR], {}, ["written", [""], "none"]],
  ["text stays", GOOD, ["ask Kim"], {}, ["kept", undefined, "none"]],
  ["text that settles nothing stays red", BAD, ["ask Kim"], {}, ["kept", undefined, "red"]],
  ["a formula stays", GOOD, [{ formula: "=A2" }], {}, ["kept", undefined, "none"]],
  ["a formula for another book stays", GOOD, [{ formula: "=A3" }, "outdated"], YES, ["kept", undefined, "dark-red"]],
  ["another book waits for a Yes", GOOD, [B, "outdated"], {}, ["unmatched", undefined, "dark-red"]],
  ["another book is replaced after a Yes", GOOD, [B, "outdated"], YES, ["written", [A], "none"]],
  ["a correction stays", CORRECTED, [B, "decision"], YES, ["settled", undefined, GREEN]],
  ["another column's correction is a plain result", CORRECTED, [ERROR], {}, ["written", [B], "none"]],
  ["an old result is no correction", BAD, [B, "unproven"], {}, ["unmatched", undefined, "dark-red"]],
  ["an old result turns red only once it is gone", BAD, [B, "unproven"], YES, ["written", [ERROR], "dark-red", "red"]],
  [
    "a repair turns green once it is there",
    CORRECTED,
    [ERROR],
    { isEntered: true },
    ["written", [B], "dark-red", GREEN],
  ],
]) {
  test(situation, () => {
    const step = planConversion({ row: { number: 2, held: [cell] }, reading: { ...reading, held }, ...options });
    const [outcome, want, tint, tintOnceWritten] = expected;
    assert.deepEqual(
      [step.outcome, step.want, step.tint, step.tintOnceWritten],
      [outcome, want, tint, tintOnceWritten],
    );
  });
}
