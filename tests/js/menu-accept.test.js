/** Accept suggested repairs. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Book, SWITCHES } from "./support/book.js";
import { manyBooks } from "./support/catalogues.js";
import { BOOK } from "./support/index.js";

const [POEMS, MATHS] = ["9780804429573", "9783895860928"];
const ROWS = [
  ["ISBN", "Title"],
  [BOOK, "Signals"],
  ["978080442957X", "Poems"],
  ["lost", "Birds"],
  ["9783895860921", "Maths"],
];
const books = (book) => book.grid.columnValues(2).map((cell) => (cell.startsWith("#ISBN!") ? "#" : cell));

async function converted(rows = ROWS, options = {}) {
  const book = new Book(rows, options);
  await book.run("Convert13");
  return book;
}

test("it shows the selected rows with their titles, and Yes enters them for good, under every switch", async () => {
  for (const [name, [, value]] of Object.entries(SWITCHES).filter(([name]) => name !== "toastThrows")) {
    const book = await converted(ROWS, { [name]: value });
    assert.match(book.grid.cell(3, 2).value, RegExp(`^#ISBN! The check digit.*It may be ${POEMS}, if 978 was typed`));
    assert.match(await book.select("B2:B4").run("AcceptRepairs"), /1 corrected, and marked green\./);
    assert.match(book.questions[0], RegExp(`^Row 3: Poems, 978080442957X → ${POEMS}, if 978.*Accept 1 suggested`, "s"));
    assert.match(await book.select("A1").run("Convert13"), /1 good, 1 corrected, 2 need attention/);
    assert.deepEqual(
      [books(book), book.grid.redRows(2)],
      [
        ["ISBN-13", BOOK, POEMS, "#", "#"],
        [4, 5],
      ],
    );
    assert.deepEqual(
      book.grid.columnValues(1),
      ROWS.map(([isbn]) => isbn),
    );
  }
});

test("it shows ten different books and counts each kind, and No changes nothing", async () => {
  const several = manyBooks(12).map((isbn) => [`${isbn}; ${MATHS}`, "Set"]);
  const book = await converted([...ROWS.slice(0, 2), ...Array(3).fill(several[0]), ...several, ROWS[2]]);
  const before = book.snapshot();
  book.answer = "NO";
  await book.run("AcceptRepairs");
  assert.deepEqual(book.questions[0].match(/(?<=→ )\d+/g), [...manyBooks(9), POEMS]);
  assert.match(
    book.questions[0],
    /and 6 more\n\n15 repairs suppose that the first ISBN in the cell is the right one\.\n1 repair supposes that 978 was typed.*Accept 16 suggested repairs/s,
  );
  assert.deepEqual(book.snapshot(), before);
});

test("it adds the column if the list was never converted, and says when there is nothing to accept", async () => {
  const book = new Book(ROWS);
  await book.select("A5").run("AcceptRepairs");
  assert.deepEqual(books(book), ["ISBN-13", BOOK, "#", "#", MATHS]);
  assert.match(await book.select("A4:C5").run("AcceptRepairs"), /^None of these rows has a suggested repair/);
});

test("it writes in the column's own form, and leaves what a person typed there", async () => {
  const book = new Book(ROWS);
  await book.run("Hyphenate");
  book.grid.cell(5, 2).value = "ask Kim";
  await book.run("AcceptRepairs");
  assert.deepEqual(books(book).slice(2), ["978-0-8044-2957-3", "#", "ask Kim"]);
});

test("it leaves out the rows that a filter hides, and says so", async () => {
  for (const selectsHiddenRows of [true, false]) {
    for (const selection of ["A1", "A2:A5"]) {
      const book = await converted(ROWS, { selectsHiddenRows, hiddenRows: "reached" });
      book.grid.filterBy("A1:C5", [[3, ["Poems"]]]);
      assert.match(await book.select(selection).run("AcceptRepairs"), /1 corrected, and marked green\./);
      assert.deepEqual(books(book), ["ISBN-13", BOOK, "#", "#", MATHS]);
      const isSelected = selectsHiddenRows || selection === "A1";
      assert.equal(book.questions[0].includes("1 row that the filter hides is left out."), isSelected);
    }
  }
});

test("it warns of filter views, which it cannot see", async () => {
  const book = await converted();
  await book.run("AcceptRepairs");
  assert.match(book.questions[0], /If you are using a filter view or a slicer, the rows that it hides are included/);
});

test("in a long filtered list it takes the rows that it had time to ask about", async () => {
  const book = await converted([...ROWS.slice(0, 2), ...Array(3000).fill(ROWS[2])], { tripMs: 100 });
  book.grid.filterBy("A1:C3002");
  await book.run("AcceptRepairs");
  const next = Number(book.questions[0].match(/hides from row ([\d,]+) on/)[1].replace(",", ""));
  assert.deepEqual(books(book).slice(2), [...Array(next - 3).fill(POEMS), ...Array(3003 - next).fill("#")]);
});

test("of several ranges, the one with the cursor says which list is meant", async () => {
  const book = new Book([
    ["ISBN", "eISBN"],
    [BOOK, BOOK],
    ["978080442957X", "9783895860921"],
  ]);
  await book.select("A3", "B3").run("AcceptRepairs");
  assert.equal(book.grid.value(3, 3), MATHS);
});

test("a repair whose cell was changed while the question waited is not written, and the run is not called done", async () => {
  const book = new Book(ROWS);
  await book.run("Convert13");
  book.before = (call) => {
    if (call === "alert") book.grid.cell(3, 1).value = "lost";
  };
  assert.match(await book.select("A3").run("AcceptRepairs"), /^Not finished\..*Someone changed the list/s);
  assert.deepEqual(books(book), ["ISBN-13", BOOK, "#", "#", "#"]);
});
