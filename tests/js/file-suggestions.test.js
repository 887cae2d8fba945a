/** Suggestions that use the whole list as evidence. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { manyBooks } from "./support/catalogues.js";
import { runOn } from "./support/command.js";
import { dataRows, loadScript, NEEDS_DATA, testFile } from "./support/index.js";

const { ISBNSUGGEST } = loadScript();

function checked(content, ...args) {
  const { stdout } = runOn(content, "-o", "-", "--suggest", ...args);
  return stdout
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","));
}

test("where a column lacks its check digits, every row is offered its own book and none is given another", () => {
  const rows = checked(testFile("no-check-digit.csv"));
  for (const [, cell, isbn, , suggestion] of rows)
    assert.deepEqual([isbn, suggestion.slice(0, 12)], ["", `978${cell}`]);
  const explained = checked(testFile("no-check-digit.csv"), "--explain").at(-1).join();
  assert.match(explained, /doubtful.*lost their last digit.*if the check digit at the end was lost/);
});

for (const [written, header, cut] of [
  ["as nine digits", ["ISBN"], (isbn) => isbn.slice(3, 12)],
  ["as nine digits, with no header", [], (isbn) => isbn.slice(3, 12)],
  ["as twelve digits", ["ISBN"], (isbn) => isbn.slice(0, 12)],
  ["before a note", ["ISBN"], (isbn) => `${isbn.slice(0, 12)} (pbk.)`],
  ["with hyphens", ["Barcode"], (isbn) => `${isbn[3]}-${isbn.slice(4, 8)}-${isbn.slice(8, 12)}`],
]) {
  test(`the check digit is suggested for every row that lacks it ${written}, whatever its publisher`, () => {
    const lacking = ["97839", "97881", "97871"].flatMap((start) => manyBooks(40, start));
    const suggested = checked([...header, ...manyBooks(300), ...lacking.map(cut)].join("\n")).map((row) => row.at(-1));
    assert.deepEqual(suggested.slice(-lacking.length), lacking);
  });
}

test("a repair that contradicts the row's rounded ISBN is not offered", () => {
  const suggested = (rounded) =>
    checked(`ISBN,ISBN13\n0306406152,\n978080442957X,${rounded}\n`, "--column", "A")[1].at(-1);
  assert.deepEqual(["9.78080E+12", "9.78389E+12"].map(suggested), ["9780804429573", ""]);
});

test("inside a real catalogue, 75% of first suggestions are right, and 90% of right ones are kept", NEEDS_DATA, (t) => {
  const typos = dataRows("bdrc_typos.tsv");
  const cells = [...typos, ...dataRows("bdrc_valid.tsv")].map(([cell]) => `"${cell.replaceAll('"', '""')}"`);
  const offered = checked(["ISBN", ...cells].join("\n"))
    .map((row) => row.at(-1))
    .slice(0, typos.length);
  const right = typos.filter(([, scanned], i) => offered[i] === scanned).length;
  const rightAlone = typos.filter(([typed, scanned]) => ISBNSUGGEST(typed).startsWith(scanned)).length;
  t.diagnostic(`${right} of ${offered.filter(Boolean).length}, and ${rightAlone} alone`);
  assert.ok(right / offered.filter(Boolean).length >= 0.75 && right >= 0.9 * rightAlone);
});
