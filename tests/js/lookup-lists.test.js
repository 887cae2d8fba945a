/** Looking books up into a list that people already have, and go on typing in. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Book, SWITCHES } from "./support/book.js";
import {
  KEY,
  koreanRecord,
  openRecord,
  openRow,
  rowsOf,
  sent,
  services,
  shelf,
  titleOf,
} from "./support/catalogues.js";
import { BOOK } from "./support/index.js";

const [OTHER, THIRD, KOREAN] = ["9783895860928", "9780804429573", "9788966261260"];
const SOURCE = "Open Library";
const listOf = (rows, options) => new Book(rows, { edition: "lookup", serve: services(), ...options });
const headers = ({ grid }, width) => grid.map({ row: 1, column: 1, height: 1, width }, (r, c) => grid.value(r, c))[0];

async function lookedUp(cells) {
  const book = shelf(cells);
  await book.run("LookUp");
  return book;
}

test("Yes fills the blanks of the user's columns, adds only Source and a hidden record, and is remembered", async () => {
  const book = listOf([
    ["제목", "ISBN", "Author(s)", "Price", "Year"],
    ["", BOOK, "Me", 5, 2001],
    [titleOf(OTHER), OTHER],
  ]).select("B1");
  Object.assign(book.grid.cell(1, 1), { note: "mine" });
  Object.assign(book.grid.cell(2, 1), { format: "0.00" });
  assert.match(await book.run("LookUp"), /^Done.*2 found/s);
  assert.match(book.questions[0], /제목 \(A\), Author\(s\) \(C\), Year \(E\)/);
  assert.deepEqual(rowsOf(book, 1, 6), [
    [titleOf(BOOK), BOOK, "Me", 5, 2001, SOURCE],
    [titleOf(OTHER), OTHER, "Ann; Bo", "", 1991, SOURCE],
  ]);
  assert.deepEqual([book.grid.cell(1, 1).note, book.grid.cell(2, 1).format], ["mine", "0.00"]);
  assert.deepEqual(
    [6, 7].map((column) => book.grid.cell(1, column).isHidden),
    [true, undefined],
  );
  await book.run("LookUp");
  assert.deepEqual([book.questions.length, book.grid.maxColumns], [1, 28]);
});

test("No adds our own columns, and is remembered", async () => {
  const book = listOf([["ISBN", "Title"], BOOK], { answer: "NO" });
  await book.run("LookUp");
  book.grid.deleteColumns(2, 1);
  await book.run("LookUp");
  assert.deepEqual([book.questions.length, book.grid.columnValues(8)], [1, ["Title", ""]]);
});

test("a header typed later is offered, and fills the rows already looked up", async () => {
  const book = listOf([["ISBN", "Title"], BOOK]);
  await book.run("LookUp");
  book.grid.cell(2, 2).value = "Mine";
  book.grid.cell(1, 8).value = "Pages";
  await book.run("LookUp");
  assert.deepEqual([book.questions.length, book.grid.value(2, 2), book.grid.value(2, 8)], [2, "Mine", 643]);
});

test("columns that mean something else, or that one formula fills, are not offered", async () => {
  const book = listOf([
    ["ISBN", "Price", "Class", "Subject", "Name", "Year", "Title"],
    [BOOK, "", "", "", "", 7],
  ]);
  book.grid.cell(2, 7).formula = '={"";""}';
  await book.run("LookUp");
  assert.deepEqual(book.questions, []);
});

test("a Dewey column gets no KDC number, nor the reverse", async () => {
  const open = (isbn) => ({ ...openRecord(isbn), classifications: { dewey_decimal_class: ["005.13"] } });
  const korean = (isbn) => [{ ...koreanRecord(isbn), KDC: "813.7" }];
  const book = listOf([["ISBN", "Dewey", "KDC"], BOOK, KOREAN], { serve: services({ open, korean }) });
  book.properties.set("isbnLibraryKey", KEY);
  await book.run("LookUp");
  assert.deepEqual(rowsOf(book, 2, 2), [
    ["005.13", ""],
    ["", "813.7"],
  ]);
});

test("in the user's columns text stays text, and what validation refuses is left out, under every switch", async () => {
  const names = [
    "queuesWrites",
    "appliesBehindFailure",
    "cachesReads",
    "textFormatKeepsApostrophe",
    "textFormatStopsFormula",
  ];
  for (const switches of [{}, ...names.map((name) => ({ [name]: SWITCHES[name][1] }))]) {
    const records = { [BOOK]: { title: "=1+1", publishers: [{ name: "Known" }] }, [OTHER]: { title: "007" } };
    const serve = services({ open: (isbn) => ({ ...openRecord(isbn), ...records[isbn] }) });
    const book = listOf([["ISBN", "Title", "Publisher", "Author"], BOOK, OTHER], { serve, ...switches });
    for (const row of [2, 3]) Object.assign(book.grid.cell(row, 3), { rejects: true, allows: ["Known"] });
    book.grid.cell(3, 2).format = "@";
    assert.match(await book.run("LookUp"), /^Done.*In row 3, a detail was left out/s);
    assert.deepEqual(rowsOf(book, 2, 4), [
      ["=1+1", "Known", "Ann; Bo", SOURCE],
      ["007", "", "Ann; Bo", SOURCE],
    ]);
    assert.ok(book.grid.cell(3, 3).rejects);
  }
});

test("a second copy gets the service's details, not the first copy's edits", async () => {
  const book = await lookedUp([BOOK]);
  book.grid.cell(2, 2).value += " (signed, torn)";
  book.grid.cell(3, 1).value = BOOK;
  await book.run("LookUp");
  assert.deepEqual(rowsOf(book)[1], openRow(BOOK));
});

test("what we wrote follows the ISBN without a question, and what was typed stays and is named", async () => {
  const book = await lookedUp([BOOK, OTHER, THIRD]);
  for (const row of [2, 3, 4]) book.grid.cell(row, 4).value = "Mine";
  book.grid.fill(1, ["ISBN", THIRD, "", "oops"]);
  assert.match(await book.run("LookUp"), /^Done.*The ISBN has changed in row 2\./s);
  const cleared = ["", "", "Mine", "", ""];
  assert.deepEqual(
    [rowsOf(book, 2, 5), book.questions],
    [[openRow(THIRD).slice(0, 5).with(2, "Mine"), cleared, cleared], []],
  );
});

test("one cleared detail stays blank, but a row cleared of all is asked for again", async () => {
  const book = await lookedUp([BOOK, OTHER]);
  book.grid.cell(2, 3).value = "";
  for (const column of [2, 3, 4, 5, 6]) book.grid.cell(3, column).value = "";
  await book.run("LookUp");
  assert.deepEqual(rowsOf(book), [openRow(BOOK).with(1, ""), openRow(OTHER)]);
});

test("with Source and the record deleted, they come back, and a corrected ISBN is noticed by its title", async () => {
  const book = await lookedUp([BOOK, OTHER]);
  book.grid.deleteColumns(7, 2);
  book.grid.cell(2, 1).value = THIRD;
  assert.match(await book.run("LookUp"), /another title.*row 2\./s);
  assert.deepEqual([book.grid.redRows(8), book.grid.value(3, 8), book.grid.maxColumns], [[2], SOURCE, 33]);
});

test("another column of the same ISBNs does not take the look-up over", async () => {
  const book = await lookedUp([BOOK]);
  book.grid.insertColumnsAfter(1, 1);
  book.grid.fill(1, ["ISBN", BOOK, OTHER]);
  book.grid.fill(2, ["Clean ISBN", BOOK, OTHER]);
  await book.run("LookUp");
  assert.deepEqual([rowsOf(book, 3)[1], book.grid.maxColumns], [openRow(OTHER), 34]);
});

for (const [deed, mend, title] of [
  ["correcting the ISBN", (grid) => grid.fill(1, ["ISBN", OTHER]), titleOf(OTHER)],
  ["correcting the title", (grid) => grid.fill(2, ["Title", titleOf(BOOK).toUpperCase()]), titleOf(BOOK).toUpperCase()],
  ["clearing Source", (grid) => grid.fill(5, ["Source", ""]), titleOf(OTHER)],
]) {
  test(`a title of another book fills nothing, until ${deed}`, async () => {
    const book = listOf([
      ["ISBN", "Title", "Author"],
      [BOOK, titleOf(OTHER)],
    ]);
    for (const _ of [1, 2])
      assert.match(await book.run("LookUp"), /In 1 row, the ISBN belongs to a book with another title/);
    assert.deepEqual(
      [rowsOf(book, 3, 2), book.grid.redRows(5)],
      [[["", `This ISBN belongs to "${titleOf(BOOK)}"`]], [2]],
    );
    mend(book.grid);
    for (const _ of [1, 2]) assert.doesNotMatch(await book.run("LookUp"), /another title/);
    assert.deepEqual([rowsOf(book, 2, 3), book.grid.redRows(5)], [[[title, "Ann; Bo", SOURCE]], []]);
  });
}

test("a run that is killed at any call is finished by the next, and its cells still follow the ISBN", async () => {
  const start = () =>
    listOf(
      [
        ["Title", "ISBN", "Shelf", "Author"],
        ["", BOOK, "a"],
        ["", OTHER, "b", "Me"],
      ],
      { isWarm: true, queuesWrites: false },
    ).select("B1");
  const sample = start();
  await sample.run("LookUp");
  for (let at = sample.calls.lastIndexOf("setNotes") + 2; at <= sample.calls.length; at++) {
    const book = start();
    book.faultAt = () => book.calls.length === at && "kill";
    await book.run("LookUp");
    book.grid.fill(2, ["ISBN", THIRD, BOOK]);
    await Object.assign(book, { faultAt: () => false }).run("LookUp");
    assert.deepEqual(
      rowsOf(book, 1, 4),
      [
        [titleOf(THIRD), THIRD, "a", "Ann; Bo"],
        [titleOf(BOOK), BOOK, "b", "Me"],
      ],
      `call ${at}`,
    );
  }
});

for (const edition of ["0.2.0", "0.3.0"]) {
  for (const sheetLocale of ["en_US", "ko_KR"]) {
    test(`a list that ${edition} made in ${sheetLocale} carries on in the same columns`, async () => {
      const book = listOf(
        [
          ["ISBN", "Shelf"],
          [BOOK, "a"],
          [OTHER, "b"],
          ["oops", "c"],
        ],
        { edition, sheetLocale },
      );
      await book.run("LookUp");
      const before = headers(book, 7);
      book.grid.cell(3, 3).value = "Mine";
      Object.assign(book, { edition: "lookup", sheetLocale: "en_US", requests: [] });
      assert.match(await book.run("LookUp"), /^Done/);
      assert.deepEqual(sent(book), edition === "0.3.0" ? [] : [BOOK, OTHER]);
      book.grid.fill(1, ["ISBN", OTHER, THIRD, BOOK]);
      assert.match(await book.run("LookUp"), /^Done.*has changed in row 3\./s);
      assert.deepEqual(rowsOf(book), [openRow(OTHER), openRow(THIRD).with(1, "Mine"), openRow(BOOK)]);
      assert.deepEqual(
        [headers(book, 7), book.grid.columnValues(9), book.questions],
        [before, ["Shelf", "a", "b", "c"], []],
      );
    });
  }
}

test("a row that 0.2.0 was killed before it could check is mended", async () => {
  const old = { title: `Book ${BOOK}` };
  const header = ["ISBN", "Title", "Authors", "Publisher", "Year", "Pages", "Source"];
  const book = listOf([header, [BOOK], [OTHER, ...openRow(BOOK).with(0, old.title)]]);
  book.grid.cell(1, 2).note = "ISBN for Sheets: unfinished (Title)\nAdvice\nrows 2-3 1vgdhpd 1ewuv2p";
  book.grid.cell(1, 7).note = "ISBN for Sheets: unfinished (Title)\nAdvice";
  await book.run("LookUp");
  assert.deepEqual(rowsOf(book), [openRow(BOOK), openRow(OTHER)]);
});
