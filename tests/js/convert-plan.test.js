/** What a conversion decides for one row, with no sheet and no wasm. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./support/index.js";

const { planConversion, booksLackingResult } = await importSource("apps-script/menu/convert-plan.ts");

const [A, B] = ["9780306406157", "9783895860928"];
const ERROR = "#ISBN! Why";
const BLANK = { answer: "", status: "", books: [], needsAttention: false };
const BAD = { answer: ERROR, status: "length", books: [], needsAttention: true };
const good = (isbn) => ({ answer: isbn, status: "ok", books: [isbn], needsAttention: false });
const rowOf = (reading, cell) => ({
  row: { number: 2, held: [cell] },
  reading,
  held: [A, B].includes(cell) && cell !== reading.answer ? good(cell) : BLANK,
});

for (const [situation, reading, cell, options, expected] of [
  ["an empty cell is filled", good(A), "", {}, ["converted", [A], false]],
  ["an error is replaced", good(A), ERROR, {}, ["converted", [A], false]],
  ["a bad ISBN is tinted", BAD, "", {}, ["unreadable", [ERROR], true]],
  ["an error beside a blank is cleared", BLANK, ERROR, {}, ["blank", [""], false]],
  ["text stays", good(A), "ask Kim", {}, ["kept", undefined, false]],
  ["a formula stays", good(A), { formula: "=A2" }, {}, ["kept", undefined, false]],
  ["another book waits for a Yes", good(A), B, {}, ["unmatched", undefined, true]],
  ["another book is replaced after a Yes", good(A), B, { mayReplace: true }, ["converted", [A], false]],
  ["a correction stays", BAD, B, { mayReplace: true }, ["byHand", undefined, false]],
  ["what a sort left is no correction", BAD, B, { elsewhere: [B] }, ["unmatched", undefined, true]],
]) {
  test(situation, () => {
    const step = planConversion(rowOf(reading, cell), new Set(options.elsewhere), options.mayReplace ?? false);
    assert.deepEqual([step.outcome, step.want, step.isRed], expected);
  });
}

test("only a row without its own result can have lost it to a sort", () => {
  assert.deepEqual(booksLackingResult([rowOf(good(A), A), rowOf(good(B), ERROR), rowOf(BAD, B)]), [B]);
});
