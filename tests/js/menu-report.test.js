import assert from "node:assert/strict";
import { test } from "node:test";
import { Book } from "./support/book.js";
import { BOOK, loadScript } from "./support/index.js";

const CHECK = "Check";
const SELF_TEST = "SelfTest";
const TEN = "0306406152";
const { ISBNCHECKDIGIT, ISBNSTATUS } = loadScript();

/** The newest sheet's rows, each without its trailing blanks. */
function newSheet(book, width = 5) {
  const grid = book.grids.at(-1);
  const rows = grid.map({ row: 1, column: 1, height: grid.lastRow, width }, (r, c) => grid.value(r, c));
  return rows.map((cells) => cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1));
}

test("the report has counts, then problems, then duplicates", async () => {
  const book = new Book(["ISBN", TEN, "O3O6406152", "", 9780306406157, new Date(0), "3895860921"]);
  const [before] = book.snapshot();
  assert.match(await book.run(CHECK), /See the new sheet "ISBN report"/);
  const [words, letter] = [ISBNSTATUS("?", true), ISBNSTATUS("O3O6406152", true)];
  assert.deepEqual(newSheet(book), [
    ["ISBN report"],
    ["Sheet", "Books"],
    ["Cells", "A2:A7"],
    ["3 good, 2 need attention, 1 blank. 1 repeats an earlier book."],
    [],
    ["Status", "Cells", "Meaning"],
    ["ok", 3, "This is a valid ISBN."],
    ["not-isbn", 1, words],
    ["character", 1, letter],
    ["blank", 1],
    [],
    ["Problems: 2"],
    ["Cell", "Original", "Status", "Reason", "Suggestions"],
    ["A3", "O3O6406152", "character", letter, BOOK],
    ["A6", "1970-01-01", "not-isbn", words],
    [],
    ["Duplicates: 1"],
    ["Cell", "ISBN-13", "Copies"],
    ["A2", BOOK, 2],
    ["A5", BOOK, 2],
  ]);
  assert.deepEqual(book.snapshot()[0], before);
});

for (const separator of [",", ";"]) {
  test(`users' text stays text in the report, and links work with "${separator}"`, async () => {
    const originals = ['=IMPORTDATA("x")', "+1", "-1 or 2", "@me", "'quoted", "0123", "0306406155"];
    const name = `=Kim's "A", list`;
    const book = new Book(["ISBN", TEN, ...originals, "=".repeat(50_000)], { name, separator });
    await book.run(CHECK);
    const rows = newSheet(book);
    assert.equal(rows[1][1], name);
    assert.deepEqual(
      rows.filter(([link]) => /^A\d/.test(link)).map((cells) => cells[1]),
      [...originals, `${"=".repeat(1000)}…`],
    );
    const formulas = book.grids[1].columns.flat().flatMap((cell) => cell.formula ?? []);
    assert.deepEqual([formulas.length, formulas[0]], [8, `=HYPERLINK("#gid=700&range=A3"${separator}"A3")`]);
  });
}

test("the report lists doubtful cells with their reading, and refuses a column with no numbers", async () => {
  const book = new Book(Array.from({ length: 22 }, (_, i) => 306406152 + i));
  await book.run(CHECK);
  const listed = newSheet(book).find(([link]) => link === "A1");
  assert.deepEqual([listed[2], listed[4]], ["doubtful", BOOK]);
  assert.match(await new Book(["Title", "Emma", 1984]).run(CHECK), /^No ISBN could be read.*Nothing was changed/s);
});

test("a huge report is cut, with true counts, in at most 100 calls", async () => {
  const valid = (n) => `${978030000000 + n}${ISBNCHECKDIGIT(978030000000 + n)}`;
  const book = new Book(Array.from({ length: 100_000 }, (_, i) => (i % 2 ? 123 : valid((i / 2) % 2000))));
  await book.run(CHECK);
  assert.ok(book.calls.length <= 100);
  const rows = newSheet(book);
  assert.deepEqual(
    rows.flat().filter((cell) => /^(Problems|Duplicates):/.test(cell)),
    ["Problems: 50,000, of which the first 1,000 are listed", "Duplicates: 2,000, of which the first 1,000 are listed"],
  );
  assert.deepEqual(rows.at(-1), ["A37999", valid(999), 25, "Only the first 10 copies are listed."]);
});

test("out of time, the report says how far it got", async () => {
  const book = new Book(Array(80_000).fill(TEN));
  book.msFor = (method) => (method === "getValues" ? 80_000 : 0);
  assert.match(await book.run(CHECK), /Time ran out after row 50,000 of 80,000/);
  assert.deepEqual(newSheet(book)[2], ["Cells", "A1:A50000"]);
});

for (const command of [CHECK, SELF_TEST]) {
  test(`${command} never replaces a sheet`, async () => {
    const book = new Book([TEN]);
    await book.run(command);
    const before = book.snapshot();
    await book.run(command);
    assert.deepEqual(book.snapshot().slice(0, 2), before);
    assert.equal(book.grids[2].name, `${book.grids[1].name} 2`);
  });

  test(`${command} leaves nothing behind when it cannot finish`, async () => {
    const [full, failing] = [new Book([TEN]), new Book([TEN])];
    full.grid.maxRows = 769_000;
    failing.faultAt = (method) => method === "setValues" && "late";
    assert.match(await full.run(command), /limit of 20000000 cells.*Nothing was changed/s);
    assert.match(await failing.run(command), /timed out.*Nothing was changed/s);
    assert.deepEqual([full.grids.length, failing.grids.length], [1, 1]);
  });
}
