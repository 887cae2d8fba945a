import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { HOSTILE, makeColumn } from "../../scripts/bench/columns.js";
import { BOOK, CASES, FUNCTIONS, loadScript, overColumn, own, SEED } from "./support/index.js";

const script = loadScript();
const { ISBN13, ISBN10, ISBNEXTRACT, ISBNSTATUS } = script;
const calls = Object.entries(FUNCTIONS)
  .filter(([name]) => name !== "ISBNBARCODE")
  .map(
    ([name, options]) =>
      (value) =>
        own(script[name](value, ...options)),
  );

test("no cell can move an answer to another row", () => {
  const awkward = fc.oneof(
    fc.string({ unit: fc.constantFrom("\0", "\uffff", "\ufffe", "\ud800", "\udc00", "\n", "\t", "\x1f", ",", "7") }),
    fc.string({ unit: "binary" }),
    fc.double(),
    fc.constantFrom(true, null, undefined, new Date(0), {}, [], 1n),
  );
  const property = fc.property(awkward, fc.constantFrom(...calls), (cell, call) => {
    const [[before], [middle], [after]] = call([[BOOK], [cell], [306406152]]);
    assert.deepEqual(
      [before, middle, after],
      [[[BOOK]], [[cell]], [[306406152]]].map((alone) => call(alone)[0][0]),
    );
  });
  fc.assert(property, SEED);
});

test("batch boundaries fall anywhere without harm: mid-row, and at cells of any length", () => {
  const { rows, answers } = makeColumn("dirty", 21_000);
  const cells = rows.flat();
  for (const [i, length] of [49_999, 50_000, 50_001, 65_534, 65_535, 65_536, 200_000].entries()) {
    cells.fill(BOOK.padStart(length), i * 2047, i * 2047 + 3);
    answers.fill(length <= 50_000 ? BOOK : "", i * 2047, i * 2047 + 3);
  }
  for (const width of [1, 3, 7000]) {
    const inRows = (list) =>
      Array.from({ length: list.length / width }, (_, r) => list.slice(r * width, (r + 1) * width));
    assert.deepEqual(own(ISBN13(inRows(cells), "")), inRows(answers));
  }
});

test("ragged and empty arrays keep their shape", () => {
  assert.deepEqual(own(ISBN13([[], [BOOK, ""], [], BOOK, [null], []])), [[], [BOOK, ""], [], BOOK, [""], []]);
  for (const call of calls) {
    for (const empty of [[], [[]], [[], []]]) assert.deepEqual(call(empty), empty);
  }
});

test("a thrown error leaves the engine fit for the next formula", () => {
  for (let i = 0; i < 3000; i++) assert.throws(() => (i % 2 ? ISBN10("123") : ISBNSTATUS(BOOK, "what")));
  assert.deepEqual([ISBN10(BOOK), ISBNSTATUS(BOOK)], ["0306406152", "ok"]);
});

test("a cell reads the same alone, in a range and in another function", () => {
  const cells = [
    ...CASES.map(({ cell }) => cell),
    ...makeColumn("clean", 500).rows.flat(),
    "-9780306406157",
    "978-0-473-238",
  ];
  const inRange = overColumn(ISBN13, cells, "");
  assert.deepEqual(
    cells.map((cell) => ISBN13(cell, "")),
    inRange,
  );
  assert.deepEqual(
    overColumn(script.ISBNINFO, cells, "gtin14", "").map((gtin) => gtin.slice(1)),
    inRange,
  );
});

test("the longest cells of awkward shapes get answers that fit in a cell", () => {
  const rows = HOSTILE.map((shape) => ["".padEnd(50_000, shape)]);
  for (const call of calls) {
    assert.deepEqual(
      call(rows).map(([answer]) => String(answer).length <= 50_000),
      rows.map(() => true),
    );
  }
});

test("a list too long for a cell says how many are left out", () => {
  const books = [...new Set(makeColumn("clean", 4500).answers)];
  const extract = (count) => ISBNEXTRACT(overColumn(ISBN10, books.slice(0, count)).join(" "));
  assert.equal(extract(3333), books.slice(0, 3333).join(", "));
  assert.equal(extract(4400), `${books.slice(0, 3332).join(", ")}, and 1068 more`);
});

test("wasm memory stays under 16 MB however many rows there are", () => {
  const prelude = `var memories = [];
    WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(...args) { memories.push(super(...args).exports.memory); }
    };`;
  const fresh = loadScript({ prelude });
  const rows = [...Array(300_000).fill([`ISBN ${BOOK}`]), ...HOSTILE.map((shape) => ["".padEnd(50_000, shape)])];
  for (const name of ["ISBN13", "ISBNEXTRACT"]) fresh[name](rows);
  assert.deepEqual(
    [...fresh.memories].map(({ buffer }) => buffer.byteLength < 16e6),
    [true],
  );
});
