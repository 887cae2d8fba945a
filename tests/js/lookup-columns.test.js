/** A look-up knows its columns, or else asks or refuses. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Book } from "./support/book.js";
import { manyBooks, openRow, rowsOf, services, shelf, titleOf } from "./support/catalogues.js";

const BOOKS = manyBooks(5);
const [ONE, TWO, , , FIVE] = BOOKS;
const listOf = (rows, options) => new Book(rows, { edition: "lookup", serve: services(), ...options });
const at = ({ grid }, header) => grid.columns.findIndex((cells) => cells?.[1]?.value === header);
const under = (book, header) => book.grid.columnValues(at(book, header)).slice(1);

function copyColumn({ grid }, from, rows) {
  const to = grid.maxColumns;
  for (let row = 1; row <= rows; row++) Object.assign(grid.cell(row, to), grid.cell(row, from));
  return to;
}

for (const edition of ["0.2.0", "0.3.0", "0.4.0", "lookup"]) {
  test(`a list of ${edition} carries on in its columns, and a second ISBN column gets its own`, async () => {
    const book = listOf([["Ordered ISBN"], ...BOOKS.slice(0, 4)], { edition });
    await book.run("LookUp");
    book.grid.cell(2, 1).value = TWO;
    await Object.assign(book, { edition: "lookup" }).run("LookUp");
    const ordered = [TWO, ...BOOKS.slice(1, 4)];
    if (edition !== "0.2.0") assert.deepEqual(under(book, "Title"), ordered.map(titleOf));
    const before = rowsOf(book);
    book.grid.fill(20, ["Received ISBN", ...ordered.slice(0, 3), FIVE]);
    await book.select("T1").run("LookUp");
    assert.deepEqual([rowsOf(book), book.grid.value(5, 21), book.questions], [before, titleOf(FIVE), []]);
  });
}

test("the columns that one look-up fills are not offered to another", async () => {
  const book = listOf([
    ["Ordered ISBN", "Received ISBN", "Title"],
    [ONE, TWO],
    ["", FIVE],
  ]);
  await book.run("LookUp");
  await book.select("B1").run("LookUp");
  assert.deepEqual([book.grid.value(2, 3), book.questions.length], [titleOf(TWO), 1]);
  assert.deepEqual(
    [2, 3].map((row) => book.grid.value(row, 10)),
    [titleOf(ONE), ""],
  );
});

test("where its ISBN column cannot be told, it asks, and No leaves the details alone", async () => {
  for (const [answer, title] of [
    ["YES", titleOf(FIVE)],
    ["NO", titleOf(TWO)],
  ]) {
    const book = Object.assign(shelf([ONE, TWO]), { answer });
    await book.run("LookUp");
    book.grid.fill(1, ["Received ISBN", ONE, FIVE]);
    for (const _ of [1, 2]) await book.run("LookUp");
    assert.match(book.questions.join("|"), /^Were the details in B–F, H looked up for the ISBNs in column A\?[^|]*$/);
    assert.equal(book.grid.value(3, answer === "YES" ? 2 : 9), title);
  }
});

test("of a column and its copy, only a header tells which is ours, in a look-up, a scan and a conversion", async () => {
  for (const [command, header] of [
    ["StartAutoLookUp", "Title"],
    ["Convert13", "ISBN-13"],
  ]) {
    const book = shelf([ONE]);
    await book.run(command);
    const copy = copyColumn(book, at(book, header), 2);
    await book.edit("A2", TWO);
    const before = book.snapshot();
    const said = [await book.run(command), ...book.lastingToasts];
    assert.equal(said.length, command === "Convert13" ? 1 : 2);
    for (const message of said)
      assert.match(message, /Columns B and A[A-Z] have the same note.*Delete the note on the copy/);
    assert.deepEqual(book.snapshot(), before);
    book.grid.cell(1, copy).value = "Mine";
    await book.run(command);
    assert.deepEqual(
      [2, copy].map((column) => book.grid.value(2, column)),
      command === "Convert13" ? [TWO, ONE] : [titleOf(TWO), titleOf(ONE)],
    );
  }
});

test("only clearing its own red cell accepts another book's title", async () => {
  for (const [deed, isAccepted] of [
    [(book, source) => Object.assign(book.grid.cell(2, source), { value: "" }), true],
    [(book, source) => book.grid.fill(source, ["Source", "", ""]), false],
    [(book, source) => copyColumn(book, source, 1) && book.grid.deleteColumns(source, 1), false],
  ]) {
    const book = listOf([["ISBN", "Title", "Author"], [ONE, "Emma"], [TWO]]);
    await book.run("LookUp");
    deed(book, at(book, "Source"));
    assert.equal(/another title/.test(await book.run("LookUp")), !isAccepted);
    assert.equal(book.grid.value(2, 3), isAccepted ? "Ann; Bo" : "");
  }
});

test("the record stands before Source, and a list whose record a sort left behind recovers", async () => {
  for (const edition of ["0.4.0", "lookup"]) {
    const book = listOf([["ISBN", "Title"], [ONE], [TWO]], { edition });
    const said = await book.run("LookUp");
    if (edition === "lookup")
      assert.match(said, /in columns B, D\..*no column for these details: Authors, Publisher, Year, Pages/s);
    book.grid.reverse(edition === "lookup" ? "A2:D3" : "A2:C3");
    await Object.assign(book, { edition: "lookup" }).run("LookUp");
    book.grid.cell(2, 1).value = FIVE;
    await book.run("LookUp");
    assert.deepEqual(under(book, "Title"), [titleOf(FIVE), titleOf(ONE)]);
    book.grid.deleteColumns(at(book, "Looked up for"), 1);
    await book.run("LookUp");
    assert.deepEqual([at(book, "Looked up for"), under(book, "Source")], [3, ["Open Library", "Open Library"]]);
  }
});

test("a book that was not found is red, named and counted until, and after, its title is typed", async () => {
  const book = Object.assign(shelf([ONE]), {
    serve: services({ open: (isbn) => (isbn === ONE ? undefined : { title: "T" }) }),
  });
  for (const red of [[2], [2], []]) {
    if (red.length === 0) book.grid.cell(2, 2).value = "Emma";
    assert.match(await book.run("LookUp"), /^1 not found: row 2$/m);
    assert.deepEqual(book.grid.redRows(at(book, "Source")), red);
  }
});

test("a value that validation refused is tried again, but one that was cleared is not", async () => {
  const book = listOf([["ISBN", "Title", "Publisher"], [ONE]]);
  book.grid.cell(2, 3).rejects = true;
  assert.match(await book.run("LookUp"), /a detail was left out/);
  delete book.grid.cell(2, 3).rejects;
  book.grid.cell(2, 2).value = "mine";
  await book.run("LookUp");
  assert.deepEqual(rowsOf(book, 2, 2), [["mine", "Press"]]);
  book.grid.cell(2, 3).value = "";
  assert.match(await book.run("LookUp"), /1 already filled/);
});

test("the menu's item only turns filling on, and a lock that throws does not lose a scan", async () => {
  const book = shelf([ONE]);
  for (const _ of [1, 2]) assert.match(await book.run("StartAutoLookUp"), /^Filling is on/);
  book.faultAt = (name) => name === "tryLock" && book.calls.filter((call) => call === name).length === 1 && "early";
  await book.edit("A3", TWO);
  assert.deepEqual([rowsOf(book), book.lastingToasts], [[openRow(ONE), openRow(TWO)], []]);
});

test("a scan gives the advice for its own kind of doubt", async () => {
  const book = shelf(manyBooks(3, "97889"));
  await book.run("StartAutoLookUp");
  await book.edit("A5", 1169605885);
  assert.match(book.lastingToasts.join(), /^Row 5: .*979/);
});
