/** What a conversion decides for one row, with no sheet and no wasm. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./support/index.js";

const { planConversion } = await importSource("apps-script/menu/convert-plan.ts");

const [A, B] = ["9780306406157", "9783895860928"];
const ERROR = "#ISBN! Why";
const BLANK = { answer: "", status: "", books: [], group: "blank" };
const BAD = { answer: ERROR, status: "length", books: [], group: "attention" };
const good = (isbn) => ({ answer: isbn, status: "ok", books: [isbn], group: "good" });
const rowOf = (reading, cell) => ({
  row: { number: 2, held: [cell] },
  reading,
  held: [A, B].includes(cell) && (cell !== reading.answer || reading.group === "corrected") ? good(cell) : BLANK,
});

for (const [situation, reading, cell, options, expected] of [
  ["an empty cell is filled", good(A), "", {}, ["written", [A], false]],
  ["an error is replaced", good(A), ERROR, {}, ["written", [A], false]],
  ["a bad ISBN is tinted", BAD, "", {}, ["written", [ERROR], true]],
  ["an error beside a blank is cleared", BLANK, ERROR, {}, ["written", [""], false]],
  ["text stays", good(A), "ask Kim", {}, ["kept", undefined, false]],
  ["a formula stays", good(A), { formula: "=A2" }, {}, ["kept", undefined, false]],
  ["another book waits for a Yes", good(A), B, {}, ["unmatched", undefined, true]],
  ["another book is replaced after a Yes", good(A), B, { mayReplace: true }, ["written", [A], false]],
  ["a correction stays", { ...good(B), group: "corrected" }, B, { mayReplace: true }, ["byHand", undefined, false]],
  ["what a sort left is no correction", BAD, B, {}, ["unmatched", undefined, true]],
]) {
  test(situation, () => {
    const step = planConversion(rowOf(reading, cell), options.mayReplace ?? false);
    assert.deepEqual([step.outcome, step.want, step.isRed], expected);
  });
}
