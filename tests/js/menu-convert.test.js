import assert from "node:assert/strict";
import { test } from "node:test";
import { Book } from "./support/book.js";
import { parseA1 } from "./support/grid.js";
import { ASYNC_ONLY, BOOK, dataRows, loadScript, NEEDS_DATA } from "./support/index.js";

const TO_13 = "Convert13";
const TEN = "0306406152";
const OTHER = "9783895860928";
const { ISBNSTATUS } = loadScript();
const errorFor = (cell) => `#ISBN! ${ISBNSTATUS(cell, true)}`;

/** A header over rows that cycle through three books, and what the new column should hold. */
function longColumn(length) {
  const cycle = (items) => Array.from({ length }, (_, i) => items[i % 3]);
  return [new Book(["ISBN", ...cycle([TEN, 61120081, OTHER])]), ["ISBN-13", ...cycle([BOOK, "9780061120084", OTHER])]];
}

test("it fills a new column row for row, and touches nothing else", async () => {
  const book = new Book([
    ["Title", "ISBN", "Price"],
    ["a", 306406152, 1],
    ["b", "", 2],
    ["c", "=1+1", 3],
    ["d", OTHER, 4],
    ["Total", "", 10],
  ]).select("B3");
  book.grid.cell(5, 2).formula = `="${OTHER}"`;
  const before = structuredClone(book.grid.columns);
  assert.match(
    await book.run(TO_13),
    /^Done\. The answers are in column C\.\n\n2 converted\n1 with zeros restored\n\n1 good, 1 repaired, 1 needs attention, 2 blank\.\n\n.*red.*Check selection/,
  );
  assert.deepEqual(book.grid.columnValues(3), ["ISBN-13", BOOK, "", errorFor("=1+1"), OTHER, ""]);
  assert.deepEqual(book.grid.redRows(3), [4]);
  assert.deepEqual(book.grid.columns.toSpliced(3, 1).slice(1), before.slice(1));
  assert.match(book.grid.cell(1, 3).note, /^ISBN for Sheets: ISBN-13\n/);
});

test("zeros and hyphens survive, and a 979 has no ISBN-10", async () => {
  const book = new Book([BOOK, "9791169605885"]);
  assert.match(await book.run("Convert10"), /1 converted\n\n1 good, 1 valid but with no ISBN-10/);
  assert.equal(book.grid.cell(2, 2).background, undefined);
  await book.run("Hyphenate");
  assert.deepEqual(book.grid.columnValues(2), ["978-0-306-40615-7", "979-11-6960-588-5"]);
  assert.equal(book.grid.value(1, 3), TEN);
});

test("it finds the header", async () => {
  const H = "ISBN-13";
  for (const [cells, expected] of [
    [
      ["Stock list", "", "ISBN", TEN],
      ["", "", H, BOOK],
    ],
    [
      ["ISBN list", "", "Code", TEN],
      ["", "", H, BOOK],
    ],
    [
      [2026, "ISBN13", "ask Kim", TEN],
      ["", H, errorFor("ask Kim"), BOOK],
    ],
    [
      ["도서 목록", "국제표준도서번호", "없음", TEN],
      ["", H, errorFor("없음"), BOOK],
    ],
    [
      ["No.", "n/a", TEN],
      [H, errorFor("n/a"), BOOK],
    ],
    [
      ["n/a", TEN],
      [errorFor("n/a"), BOOK],
    ],
    [
      ["0306406155", "oops", TEN],
      [
        `${errorFor("0306406155")} It may be 9780036406151, if two digits side by side were swapped.`,
        errorFor("oops"),
        BOOK,
      ],
    ],
    [
      [`ISBN ${TEN}`, TEN],
      [BOOK, BOOK],
    ],
  ]) {
    const book = new Book(cells);
    await book.run(TO_13);
    assert.deepEqual(book.grid.columnValues(2), expected);
  }
});

test("it keeps to the selected rows, and stops at the last filled one", async () => {
  const part = new Book(["ISBN", TEN, "oops", TEN, TEN]).select("A3:A4");
  await part.run(TO_13);
  assert.deepEqual(part.grid.columnValues(2), ["ISBN-13", "", errorFor("oops"), BOOK, ""]);
  const whole = new Book([TEN, TEN]).select("A1:A1000");
  whole.grid.maxRows = 1000;
  whole.grid.cell(900, 2).value = "far down";
  await whole.run(TO_13);
  assert.equal(whole.grid.columns[2].length, 3);
});

test("it works in the sheet's last column, and with asynchronous wasm", async () => {
  const book = new Book([TEN], { prelude: ASYNC_ONLY });
  book.grid.maxColumns = 1;
  await book.run(TO_13);
  assert.equal(book.grid.value(1, 2), BOOK);
});

for (const hiddenRows of ["skipped", "shifted"]) {
  test(`rows that a write ${hiddenRows} are not counted, and are filled once they show`, async () => {
    const book = new Book(["ISBN", TEN, OTHER, "080442957X", 61120081], { hiddenRows });
    book.grid.viewHides = [3];
    const isShifted = hiddenRows === "shifted";
    const said = await book.run("Convert10");
    assert.match(
      said,
      RegExp(`^Not finished.*did not fill: ${isShifted ? 3 : 1}\\..*turn off.*\n${isShifted ? 1 : 3} converted`, "s"),
    );
    assert.deepEqual(book.grid.columnValues(2), [
      "ISBN-10",
      TEN,
      "",
      ...(isShifted ? ["", ""] : ["080442957X", "0061120081"]),
    ]);
    book.grid.viewHides = [];
    assert.match(await book.run("Convert10"), /^Done.*4 converted/s);
    assert.deepEqual(book.grid.columnValues(2), ["ISBN-10", TEN, "3895860921", "080442957X", "0061120081"]);
  });
}

test("a new column outside the filter is the first thing said", async () => {
  for (const [a1, filterTakesNewLastColumn, start] of [
    ["A1:A2", false, /^Set the filter again before sorting.*Done/s],
    ["A1:A2", true, /^Done/],
    ["A1:B2", false, /^Done/],
  ]) {
    const book = new Book(["ISBN", TEN], { filterTakesNewLastColumn });
    book.grid.filterBy(a1);
    assert.match(await book.run(TO_13), start);
  }
});

test("a Table keeps leading zeros, or else the rows are cleared and the user is told", async () => {
  const book = new Book(["ISBN", TEN, "080442957X"], { typedColumnKeepsText: false });
  book.grid.table = parseA1("A1:A3");
  assert.match(await book.run("Convert10"), /^Not finished.*cleared again: 1\..*type to text.*\n1 converted/s);
  assert.deepEqual(book.grid.columnValues(2), ["ISBN-10", "", "080442957X"]);
  book.typedColumnKeepsText = true;
  assert.match(await book.run("Convert10"), /^Done/);
  assert.deepEqual(book.grid.columnValues(2), ["ISBN-10", TEN, "080442957X"]);
});

test("rows keep their own colours, and only unreadable cells are tinted", async () => {
  const book = new Book([TEN, "oops", "9786610326266", TEN]);
  book.grid.assign(parseA1("A1:A3"), () => ({ background: "yellow" }));
  assert.match(await book.run("Hyphenate"), /1 valid but with no known hyphens, 1 needs attention/);
  assert.deepEqual(
    book.grid.columns[2].slice(1).map((cell) => cell.background),
    ["yellow", "#fce8e6", "yellow", undefined],
  );
});

test("cells that pass by chance get no ISBN, and a column of nothing else is refused", async () => {
  const numbers = Array.from({ length: 22 }, (_, i) => 306406152 + i);
  const mixed = new Book([...numbers, BOOK]);
  assert.match(await mixed.run(TO_13), /^Done.*\n1 converted\n2 doubtful.*22 need attention/s);
  assert.match(mixed.grid.value(1, 2), /^#ISBN! .*by chance/);
  const only = new Book(numbers);
  const before = only.snapshot();
  assert.match(await only.run(TO_13), /^No ISBN could be read.*by chance.*Nothing was changed/s);
  assert.deepEqual(only.snapshot(), before);
});

test("ISSNs are refused, with a header or without", async () => {
  for (const cells of [["ISSN", 10353046], Array(10).fill(10353046)]) {
    assert.match(await new Book(cells).run(TO_13), /^No ISBN could be read.*Nothing was changed/s);
  }
});

test("a book far down is enough", async () => {
  assert.match(await new Book(["ISBN", ...Array(30_000).fill("n/a"), TEN]).run(TO_13), /^Done.*\n1 converted/s);
});

test("goodbooks10k as number cells: isbn is converted, and the rounded isbn13 gives no book", NEEDS_DATA, async () => {
  const column = (index) => new Book(dataRows("goodbooks10k.tsv").map((row) => Number(row[index]) || row[index]));
  assert.match(await column(0).run(TO_13), /\n9,277 converted/);
  const rounded = column(1);
  await rounded.run(TO_13);
  const cells = rounded.grid.columnValues(1);
  assert.deepEqual(
    rounded.grid.columnValues(2).filter((answer, i) => /^\d/.test(answer) && cells[i] > 1e12),
    [],
  );
});

test("inherited validation and merges do not stop it, nor does a merged title", async () => {
  const book = new Book(["Stock", "ISBN", TEN, "", OTHER]).select("A5");
  for (let row = 2; row <= 5; row++) book.grid.cell(row, 1).rejects = true;
  book.grid.merges = ["A1:C1", "A3:A4", "A5:A7"].map(parseA1);
  await book.run(TO_13);
  assert.deepEqual(book.grid.columnValues(2), ["", "ISBN-13", BOOK, "", OTHER]);
  assert.deepEqual(book.grid.merges, ["A1:D1", "A3:A4", "A5:A7"].map(parseA1));
  assert.ok(book.grid.cell(3, 1).rejects);
});

const REFUSALS = {
  "no selection": [(book) => book.select(), /Click a cell/],
  "an empty column": [(book) => book.select("D1"), /selection is empty/],
  "empty rows": [(book) => book.select("A10:A20"), /selection is empty/],
  "a header alone": [(book) => book.select("B1"), /nothing under the header/],
  "several columns": [(book) => book.select("A1:B3"), /Several columns/],
  "several ranges": [(book) => book.select("A2", "A3"), /Several ranges/],
  "cells merged across": [({ grid }) => grid.merges.push(...["A2:C2", "A3:B3"].map(parseA1)), /: A2:C2, A3:B3\./],
  "a column of titles": [
    ({ grid }) => grid.assign(parseA1("A2:A3"), () => ({ value: "Emma" })),
    /^No ISBN could be read/,
  ],
  "a hidden top row": [({ grid }) => grid.viewHides.push(1), /Turn off any filter/],
  "a formula that spills across the header": [
    ({ grid }) => Object.assign(grid, { afterInsert: () => Object.assign(grid.cell(1, 2), { value: "Notes" }) }),
    /One formula fills/,
  ],
  protection: [({ grid }) => grid.locked.push(parseA1("A1:Z1")), /protected/],
  "a full spreadsheet": [({ grid }) => Object.assign(grid, { maxRows: 769_230 }), /limit of 20000000 cells/],
  "a formula that spills across": [
    ({ grid }) => Object.assign(grid, { afterInsert: () => Object.assign(grid.cell(2, 2), { value: "spilt" }) }),
    /One formula fills/,
  ],
};
for (const [situation, [arrange, message]] of Object.entries(REFUSALS)) {
  test(`it changes nothing and says why: ${situation}`, async () => {
    const book = new Book([["ISBN", "Notes"], TEN, OTHER]);
    arrange(book);
    const before = book.snapshot();
    const said = await book.run(TO_13);
    assert.match(said, message);
    assert.match(said, /Nothing was changed\.$/);
    assert.deepEqual(book.snapshot(), before);
  });
}

test("100,000 rows under a filter take at most 100 calls, with progress", async (t) => {
  const [book, expected] = longColumn(100_000);
  book.hiddenRows = "reached";
  book.grid.filterBy("A1:T100001", [[1, [OTHER]]]);
  assert.match(await book.run(TO_13), /100,000 converted\n33,333 with zeros restored/);
  t.diagnostic(`${book.calls.length} calls`);
  assert.ok(book.calls.length <= 100);
  assert.ok(book.toasts.at(-1).startsWith("Working on row 75,002 of 100,001…"));
  assert.deepEqual(book.grid.columnValues(2), expected);
});

test("near the time limit it stops, and later runs finish the same column", async () => {
  const [book, expected] = longColumn(110_000);
  book.msFor = (method) => (method === "setValues" ? 110_000 : 500);
  assert.match(await book.run(TO_13), /^Stopped after row 50,001 of 110,001\. Google allows a command six minutes\./);
  assert.match(await book.select("B1").run(TO_13), /This is a column that this command fills/);
  assert.match(await book.select("A1").run(TO_13), /^Stopped after row 100,001/);
  assert.match(await book.run(TO_13), /^Done.*110,000 converted/s);
  assert.deepEqual([book.grid.maxColumns, book.grid.columnValues(2)], [27, expected]);
});

test("a new column that cannot be removed again is reported", async () => {
  const book = new Book([TEN]);
  book.faultAt = (method) => ["setNotes", "deleteColumn"].includes(method) && "late";
  assert.match(await book.run(TO_13), /^A new, empty column may have been left.*timed out\./);
});

test("a colleague's column is not taken for ours when our insert fails", async () => {
  const book = new Book([
    ["ISBN", "Price"],
    [TEN, 5],
  ]);
  book.faultAt = (method) => {
    if (method !== "insertColumnAfter") return false;
    book.grid.insertColumnsAfter(9, 1);
    return "late";
  };
  assert.match(await book.run(TO_13), /may have been left/);
  assert.deepEqual(book.grid.contents()[1], [
    { row: 1, value: "Price" },
    { row: 2, value: 5 },
  ]);
});
