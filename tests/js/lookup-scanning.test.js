/** "Fill rows as they are scanned". */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Book } from "./support/book.js";
import { KEY, manyBooks, openRow, rowsOf, sent, services, shelf, titleOf } from "./support/catalogues.js";
import { Grid } from "./support/grid.js";
import { BOOK } from "./support/index.js";

const OTHER = "9783895860928";
const SOURCE = 8;

async function scanning(cells = [], options = {}) {
  const book = Object.assign(shelf(cells), options);
  assert.match(await book.run("AutoLookUp"), /^Filling is on for column A/);
  book.toasts = [];
  return book;
}

test("it starts on a header alone, fills each scan, and is turned off again", async () => {
  const book = await scanning();
  await book.edit("A2", Number(BOOK));
  await book.edit("A3", "oops");
  assert.deepEqual([rowsOf(book)[0], book.toasts.length, book.grid.redRows(SOURCE)], [openRow(BOOK), 1, [3]]);
  assert.match(await book.run("AutoLookUp"), /^Filling is off/);
  assert.deepEqual([book.triggers, [...book.documentProperties]], [[], []]);
});

test("any header will do, but a column needs a header or books", async () => {
  for (const [rows, said] of [
    [["Barcode"], /^Filling is on/],
    [[BOOK], /^Filling is on/],
    [[], /^Type the header/],
    [[["", "Notes"]], /^Type the header/],
    [["Title", "Emma", "Ulysses"], /^No ISBN could be read/],
  ]) {
    const book = new Book(rows, { edition: "lookup", serve: services() });
    assert.match(await book.run("AutoLookUp"), said);
    assert.equal(book.triggers.length, Number(/on/.test(said.source)));
    if (book.triggers.length === 0) continue;
    await book.edit("A2", OTHER);
    assert.deepEqual(rowsOf(book), [openRow(OTHER)]);
  }
});

test("twenty quick scans are all filled by one event, whichever call they fall before", async () => {
  const books = manyBooks(20);
  for (const gap of [1, 2, 3, 5, 7, 11]) {
    const book = await scanning();
    let next = 1;
    book.before = () => {
      if (book.lockHolder && book.calls.length % gap === 0 && next < 20)
        book.grid.cell(next + 2, 1).value = books[next++];
    };
    await book.edit("A2", books[0]);
    assert.deepEqual([rowsOf(book), sent(book), book.toasts], [books.map(openRow), books, []]);
  }
});

test("an edit elsewhere starts no wasm and takes no lock", async () => {
  const book = await scanning();
  book.prelude = "WebAssembly = undefined;";
  await book.edit("A2", BOOK, { isDropped: true });
  await book.edit("T2", OTHER);
  assert.deepEqual([book.requests, book.toasts, book.calls.includes("tryLock")], [[], [], false]);
});

test("it follows columns and a header that move", async () => {
  const book = await scanning([BOOK]);
  book.grid.insertColumnsAfter(0, 2);
  book.grid.insertColumnsAfter(3, 1);
  book.grid.insertRowBefore(1);
  await book.edit("C4", OTHER);
  assert.equal(book.grid.value(4, 5), titleOf(OTHER));
});

test("a corrected or deleted scan takes its details with it, and a repeat is announced", async () => {
  const book = await scanning([BOOK]);
  await book.edit("A3", "0-306-40615-2");
  assert.deepEqual(book.toasts, ["9780306406157 is already in the list: rows 2, 3."]);
  await book.edit("A2", "");
  assert.deepEqual(rowsOf(book, 2, 7)[0], Array(7).fill(""));
  await book.edit("A2", OTHER);
  assert.deepEqual(
    [rowsOf(book), book.grid.redRows(SOURCE), book.lastingToasts],
    [[openRow(OTHER), openRow(BOOK)], [], []],
  );
});

test("it fills the user's own columns once they have agreed, and takes no new one", async () => {
  const book = new Book([["Title", "ISBN", "Author", "List price"]], { edition: "lookup", serve: services() }).select(
    "B1",
  );
  assert.equal((await book.run("AutoLookUp")).split("\n").length, 1);
  book.grid.cell(1, 9).value = "Publisher";
  book.grid.cell(2, 4).value = 9.99;
  await book.edit("B2", BOOK);
  assert.deepEqual(
    [rowsOf(book, 1, 5), book.grid.value(2, 9)],
    [[[titleOf(BOOK), BOOK, "Ann; Bo", 9.99, "Open Library"]], ""],
  );
  assert.ok(book.trips <= 16, `${book.trips} trips`);
});

test("each kind of bad scan gets a toast that stays, and a tint that a good scan clears", async () => {
  for (const [cell, said, title] of [
    ["070993007997", /^Row 2: This is a product barcode/],
    [51995, /^Row 2: There are too few/],
    ["9780306406158", /^Row 2: The check digit/],
    [OTHER, /^Row 2: This book was not found/],
    [BOOK, /another title/, "Emma"],
  ]) {
    const open = (isbn) => (isbn === OTHER ? undefined : { title: titleOf(isbn) });
    const book = await scanning([], { serve: services({ open }) });
    book.grid.cell(2, 2).value = title ?? "";
    await book.edit("A2", cell);
    await book.edit("A3", "080442957X");
    assert.deepEqual([book.lastingToasts.length, book.grid.redRows(SOURCE)], [1, [2]]);
    assert.match(book.lastingToasts[0], said);
    book.grid.cell(2, 2).value = "";
    await book.edit("A2", "0061120081");
    assert.deepEqual(book.grid.redRows(SOURCE), []);
  }
});

test("a scan takes 16 trips at most and three cells a row, and an edit elsewhere reads one row", async () => {
  const books = manyBooks(2001);
  const book = await scanning(books.slice(0, -1));
  book.grid.maxRows += 10;
  await book.edit("A2002", books.at(-1));
  assert.equal(book.grid.value(2002, 2), titleOf(books.at(-1)));
  assert.ok(book.trips <= 16 && book.cellsRead <= 3 * 2001, `${book.trips} trips, ${book.cellsRead} cells`);
  await book.edit("T500", "note");
  assert.deepEqual([book.trips, book.cellsRead], [2, 2 * book.grid.maxColumns]);
});

test("an event that finds the lock taken leaves in silence, and a menu command that held it fills the row", async () => {
  const book = await scanning([BOOK]);
  await Object.assign(book, { lockHolder: {} }).edit("A3", OTHER);
  assert.deepEqual([book.toasts, book.now, book.grid.value(3, 2)], [[], 1000, ""]);
  await Object.assign(book, { lockHolder: null }).run("Check");
  assert.deepEqual(rowsOf(book), [openRow(BOOK), openRow(OTHER)]);
});

test("it keeps working when the ISBN header is renamed and a column inserted", async () => {
  for (const cells of [[], [BOOK]]) {
    const book = await scanning(cells);
    book.grid.cell(1, 1).value = "Code";
    book.grid.insertColumnsAfter(1, 1);
    await book.edit("A3", OTHER);
    assert.deepEqual([book.grid.value(3, 3), book.toasts], [titleOf(OTHER), []]);
    await book.edit("A4", "080442957X");
    assert.ok(book.trips <= 16);
  }
});

for (const [deed, edit] of Object.entries({
  "the notes are cleared": (grid) => grid.assign({ row: 1, column: 1, height: 1, width: 9 }, () => ({ note: "" })),
  "the header is sorted to the bottom": (grid) => grid.reverse("A1:H3"),
  "the record is deleted": (grid) => grid.deleteColumns(7, 1),
})) {
  test(`it says that it has stopped when ${deed}`, async () => {
    const book = await scanning([BOOK, OTHER]);
    edit(book.grid);
    await book.edit("A4", "080442957X");
    assert.match(book.lastingToasts.join(), /^Filling has stopped.*Fill rows as they are scanned/);
  });
}

test("on a copy of the sheet it says once how to start", async () => {
  const book = await scanning([BOOK]);
  const grid = Object.assign(new Grid(book, "Copy"), { columns: book.grid.copy().columns, maxColumns: 33 });
  book.grids.push(grid);
  for (const address of ["A3", "A4"]) await book.edit(address, OTHER, { grid });
  assert.match(book.lastingToasts.join("|"), /^Rows are not filled on this sheet[^|]*$/);
});

test("nothing escapes the trigger, whichever call fails, even if a toast throws", async () => {
  const sample = await scanning();
  await sample.edit("A2", BOOK);
  for (const at of sample.calls.keys()) {
    const book = await scanning([], { isWarm: true });
    Object.assign(book, { toastThrows: true, faultAt: () => book.calls.length === at + 1 && "late" });
    await book.edit("A2", BOOK);
    await Object.assign(book, { faultAt: () => false }).edit("A3", OTHER);
    assert.deepEqual(rowsOf(book), [openRow(BOOK), openRow(OTHER)], `call ${at + 1}`);
  }
});

test("any editor stops it at the first try, and is told whose key scans use", async () => {
  const book = await scanning();
  book.typed = KEY;
  assert.doesNotMatch(await book.run("SetLibraryKey"), /Scans will not/);
  book.user = "bo";
  assert.match(await book.run("SetLibraryKey"), /Scans will not use it/);
  assert.match(await book.run("StopAutoLookUp"), /^Filling is off\./);
  await book.edit("A2", BOOK);
  assert.deepEqual([sent(book), book.triggers], [[], []]);
  assert.match(await book.run("StopAutoLookUp"), /off already/);
});

test("Google's request for a permission is let through", async () => {
  const book = Object.assign(shelf([BOOK]), { withheld: ["external_request"], asksForScopes: true });
  for (const command of ["LookUp", "AutoLookUp"]) await assert.rejects(book.run(command), /Authorization is required/);
});

test("a list and a trigger of 0.3.0 carry on", async () => {
  const book = Object.assign(shelf([BOOK]), { edition: "0.3.0" });
  await book.run("AutoLookUp");
  book.edition = "lookup";
  await book.edit("A3", BOOK);
  await book.edit("A2", OTHER);
  assert.deepEqual([rowsOf(book), book.grid.maxColumns], [[openRow(OTHER), openRow(BOOK)], 37]);
});

test("a failure is a toast, and the next scan tries again", async () => {
  for (const [trouble, said] of [
    [{ serve: () => ({ status: 503, body: "" }) }, /may be down/],
    [{ faultAt: (name) => name === "setValues" && "early" }, /timed out/],
  ]) {
    const book = await scanning();
    await Object.assign(book, trouble).edit("A2", BOOK);
    assert.match(book.toasts.join("|"), said);
    await Object.assign(book, { serve: services(), lockHolder: null, faultAt: () => false }).edit("A3", OTHER);
    assert.deepEqual(rowsOf(book), [openRow(BOOK), openRow(OTHER)]);
  }
});

test("two people do no double work, and either can turn it off for both", async () => {
  const book = await scanning();
  book.user = "bo";
  assert.match(await book.run("AutoLookUp"), /^Filling is on/);
  await book.edit("A2", BOOK);
  assert.deepEqual([sent(book), book.grid.maxColumns], [[BOOK], 33]);
  assert.match(await book.run("AutoLookUp"), /^Filling is off/);
  await book.edit("A3", OTHER);
  assert.deepEqual([sent(book), book.triggers], [[BOOK], []]);
});

test("if Google refuses the trigger it says why, changes nothing, and books can still be looked up", async () => {
  for (const [options, words] of [
    [{ withheld: ["scriptapp"] }, /script\.scriptapp/],
    [{ currentOnlyMakesTriggers: false }, /not sufficient/],
  ]) {
    const book = Object.assign(shelf([BOOK]), options);
    const before = book.snapshot();
    assert.match(await book.run("AutoLookUp"), words);
    assert.deepEqual(book.snapshot(), before);
    book.required = [];
    assert.match(await book.run("LookUp"), /^Done/);
    assert.deepEqual(book.required, ["https://www.googleapis.com/auth/script.external_request"]);
    await book.run("SelfTest");
    assert.match(book.grids[1].columnValues(2).at(-4), words);
  }
});

test("the self-test leaves no trigger of its own, and keeps the user's", async () => {
  for (const [book, count] of [
    [shelf([BOOK]), 0],
    [await scanning(), 1],
  ]) {
    await book.run("SelfTest");
    assert.deepEqual([book.grids[1].columnValues(7).at(-4), book.triggers.length], ["PASS", count]);
  }
});
