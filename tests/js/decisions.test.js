/** What a person has decided about a row counts in every command of the menu, and an old result never does. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { manyBooks, openRecord, services, titleOf } from "./support/catalogues.js";
import { BOOK, loadScript } from "./support/index.js";
import { tableOn, withSheets } from "./support/two-lists.js";

const { ISBN10, ISBNHYPHENATE } = loadScript();
const [POEMS, MATHS, BIRDS] = ["9780804429573", "9783895860928", "9780061120084"];
const [MISTYPED_POEMS, MISTYPED_BIRDS] = ["978080442957X", "9780061120085"];
const HELD = [["ISBN"], [POEMS], [MATHS]];

async function converted(cells, commands = ["Convert13"], options = {}) {
  const book = withSheets(["ISBN", ...cells], { Held: HELD }, { edition: "lookup", serve: services(), ...options });
  for (const command of commands) await book.run(command);
  return book;
}

const columnOf = ({ grid }, header) => grid.columns.findIndex((cells) => cells?.[1]?.value === header);
const under = (book, header) => book.grid.columnValues(columnOf(book, header)).slice(1);
const tinted = (book, header, tint) => book.grid.tintedRows(columnOf(book, header), tint);
const type = (book, header, row, value) => Object.assign(book.grid.cell(row, columnOf(book, header)), { value });

async function matches(book) {
  await book.run("Compare");
  return tableOn(book)
    .slice(1)
    .map(([code]) => code);
}

/** Runs every command, and gives what each makes of the last row. */
async function everyAnswer(book) {
  const answers = { match: (await matches(book)).at(-1), counts: (await book.run("Check")).match(/^\d+ good[^.]*/)[0] };
  for (const [command, header] of [
    ["LookUp", "Title"],
    ["Hyphenate", "ISBN with hyphens"],
    ["Extract", "Every ISBN"],
    ["Convert10", "ISBN-10"],
    ["Convert13", "ISBN-13"],
  ]) {
    assert.match(await book.run(command), /^Done/);
    answers[header] = under(book, header).at(-1);
    assert.deepEqual(tinted(book, command === "LookUp" ? "Source" : header, "red"), []);
  }
  return answers;
}

const AS_POEMS = {
  match: "found",
  counts: "1 good, 1 corrected, 0 need attention",
  Title: titleOf(POEMS),
  "ISBN with hyphens": ISBNHYPHENATE(POEMS),
  "Every ISBN": POEMS,
  "ISBN-10": ISBN10(POEMS),
  "ISBN-13": POEMS,
};

for (const [decision, cell, commands, decide] of [
  ["an accepted repair", MISTYPED_POEMS, ["Convert13", "Convert10"], (book) => book.run("AcceptRepairs")],
  ["the accepted first of several", `${POEMS}; ${BIRDS}`, [], (book) => book.run("AcceptRepairs")],
  ["a chosen one of several", `${BIRDS}; ${POEMS}`, ["Convert13"], (book) => type(book, "ISBN-13", 3, POEMS)],
  ["an ISBN-10 that was typed", "lost", ["Convert13", "Convert10"], (book) => type(book, "ISBN-10", 3, ISBN10(POEMS))],
  ["an ISBN typed over a look-up's red cell", "lost", ["LookUp"], (book) => type(book, "Source", 3, POEMS)],
]) {
  test(`${decision} counts in every command, with no question`, async () => {
    const book = await converted([BOOK, cell], commands);
    await decide(book);
    book.questions = [];
    assert.deepEqual(await everyAnswer(book), AS_POEMS);
    assert.deepEqual([await everyAnswer(book), book.questions], [AS_POEMS, []]);
  });
}

for (const word of ["none", "No ISBN", "없음"]) {
  test(`"${word}" says that a book has no ISBN, for every command`, async () => {
    const book = await converted([BOOK, "pamphlet"], ["Convert13", "Convert10", "LookUp"]);
    type(book, "ISBN-13", 3, word);
    const blanks = { Title: "", "ISBN with hyphens": "", "Every ISBN": "", "ISBN-10": "" };
    const counts = "1 good, 1 with no ISBN, 0 need attention";
    assert.deepEqual(await everyAnswer(book), { match: "no-isbn", counts, ...blanks, "ISBN-13": word });
    assert.deepEqual([tinted(book, "ISBN-13", "green"), book.questions], [[3], []]);
  });
}

for (const [command, header] of [
  ["Convert13", "ISBN-13"],
  ["LookUp", "Source"],
]) {
  test(`a correction in ${header} may be a book that other rows have too`, async () => {
    const book = await converted([POEMS, `${POEMS}; ${MATHS}`, "lost"], [command]);
    type(book, header, 4, POEMS);
    await book.run(command);
    assert.deepEqual([(await matches(book))[2], tinted(book, header, "green"), book.questions], ["found", [4], []]);
  });
}

test("clearing a correction undoes it, although other columns were filled from it", async () => {
  const book = await converted([BOOK, MISTYPED_POEMS], ["AcceptRepairs", "Convert10", "LookUp"]);
  type(book, "ISBN-13", 3, "");
  assert.deepEqual(await matches(book), ["not-found", "no-isbn"]);
  for (const command of ["Convert10", "LookUp"]) await book.run(command);
  assert.deepEqual([tinted(book, "ISBN-10", "red"), under(book, "Title")[1]], [[3], ""]);
});

for (const retyped of [MISTYPED_BIRDS, "", `${BIRDS}; ${POEMS}`]) {
  test(`an old result is no correction once the user's cell holds "${retyped}", whatever is declined`, async () => {
    const book = await converted([BOOK, MATHS], ["Convert13", "Convert10", "LookUp"]);
    type(book, "ISBN", 3, retyped);
    const expected = ["not-found", retyped.includes(";") ? "found" : "no-isbn"];
    book.answer = "NO";
    for (const command of ["Hyphenate", "Convert13", "Convert13", "LookUp"]) {
      assert.deepEqual(await matches(book), expected);
      assert.notEqual(tableOn(book)[2][1], "3");
      assert.match(
        await book.run("Check"),
        /^1 good, (?!.*corrected).*row 3, an added column holds something that may/s,
      );
      await book.run(command);
    }
    assert.deepEqual([under(book, "Title")[1], under(book, "ISBN-13")[1]], ["", MATHS]);
    book.answer = "YES";
    await book.run("Convert13");
    assert.match(under(book, "ISBN-13")[1], retyped ? /^#ISBN!/ : /^$/);
  });
}

for (const [command, header] of [
  ["Convert13", "ISBN-13"],
  ["LookUp", "Source"],
]) {
  for (const decision of [POEMS, "none"]) {
    test(`"${decision}" in ${header} counts only for the cell that it was entered for`, async () => {
      const book = await converted([BOOK, "0306406153"], [command], { answer: "NO" });
      type(book, header, 3, decision);
      await book.run(command);
      assert.deepEqual(tinted(book, header, "green"), [3]);
      for (const cell of [MISTYPED_BIRDS, ""]) {
        type(book, "ISBN", 3, cell);
        await book.run(command);
        assert.match(
          await book.run("Check"),
          /^1 good, (?!.*(corrected|with no ISBN)).*In row 3, an added column holds/s,
        );
        assert.deepEqual([(await matches(book))[1], under(book, header)[1]], ["no-isbn", decision]);
      }
      type(book, "ISBN", 3, 306406153);
      assert.match(
        await book.run("Check"),
        decision === "none" ? /^1 good, 1 with no ISBN, 0/ : /^1 good, 1 corrected, 0/,
      );
    });
  }
}

for (const decision of [POEMS, "none"]) {
  test(`"${decision}" in Source does not come back after a good scan and a bad one`, async () => {
    const book = await converted([BOOK, "lost"], ["AutoLookUp"]);
    await book.edit("H3", decision);
    assert.deepEqual(tinted(book, "Source", "green"), [3]);
    await book.edit("A3", MATHS);
    await book.edit("A3", MISTYPED_BIRDS);
    assert.match(book.toasts.at(-1), /^Row 3: The check digit/);
    await book.edit("A4", BIRDS);
    assert.deepEqual([under(book, "Title")[1], (await matches(book))[1]], ["", "no-isbn"]);
  });
}

test("an ISBN that was mistyped over the red is named, and stays red", async () => {
  const book = await converted([BOOK, "lost"]);
  type(book, "ISBN-13", 3, MISTYPED_BIRDS);
  assert.match(await book.run("Convert13"), /In row 3, what is typed in the red cell is not one valid ISBN/);
  assert.deepEqual([under(book, "ISBN-13")[1], tinted(book, "ISBN-13", "red")], [MISTYPED_BIRDS, [3]]);
});

test("a result that was kept beside another book is still no correction when that cell is spoilt", async () => {
  const book = await converted([BOOK, MATHS], ["Convert13"], { answer: "NO" });
  type(book, "ISBN", 3, BIRDS);
  await book.run("Convert13");
  type(book, "ISBN", 3, MISTYPED_BIRDS);
  assert.deepEqual(await matches(book), ["not-found", "no-isbn"]);
});

test("a correction that was pasted over the red counts once the user has said that it is one", async () => {
  const book = await converted([BOOK, "lost"]);
  type(book, "ISBN-13", 3, POEMS).background = undefined;
  book.answers = ["NO", "YES"];
  assert.match(await book.run("Convert13"), /^Done/);
  assert.match(book.questions[0], /If you typed or pasted something there as a correction, answer No/);
  assert.deepEqual(await everyAnswer(book), AS_POEMS);
});

test("two different corrections of one row are both kept, and neither is used", async () => {
  const book = await converted([BOOK, "lost"], ["Convert13", "Convert10"]);
  type(book, "ISBN-13", 3, POEMS);
  type(book, "ISBN-10", 3, ISBN10(MATHS));
  for (const command of ["Convert13", "Convert10", "Check", "LookUp"]) {
    assert.match(await book.run(command), /1 needs attention.*In row 3, two of the added columns hold different/s);
  }
  assert.deepEqual([await matches(book), under(book, "ISBN-13")[1]], [["not-found", "no-isbn"], POEMS]);
  type(book, "ISBN-10", 3, "");
  assert.deepEqual(await everyAnswer(book), AS_POEMS);
});

test("a correction that a sort left beside another bad cell is not used, and the question warns of losing it", async () => {
  const [first, last] = manyBooks(2);
  const book = await converted([first, MISTYPED_POEMS, "lost", last], ["AcceptRepairs"]);
  book.grid.reverse("A2:A5");
  assert.deepEqual(await matches(book), ["not-found", "no-isbn", "no-isbn", "not-found"]);
  book.answer = "NO";
  await book.run("Convert13");
  assert.match(book.questions[1], /What someone entered in row 3 would be replaced too/);
  book.grid.reverse("A2:A5");
  assert.deepEqual(await matches(book), ["not-found", "found", "no-isbn", "not-found"]);
});

test("a failed write leaves no old result looking like a correction", async () => {
  const book = await converted([BOOK, MATHS]);
  type(book, "ISBN", 3, MISTYPED_BIRDS);
  book.faultAt = (call) => call === "setValues" && "late";
  assert.doesNotMatch(await book.run("Convert13"), /^Done/);
  book.faultAt = () => false;
  assert.deepEqual(await matches(book), ["not-found", "no-isbn"]);
});

test("a new column does not take its neighbour's tints", async () => {
  const book = await converted([BOOK, MISTYPED_POEMS], ["AcceptRepairs"]);
  await book.select("B1").run("Convert10");
  assert.deepEqual([under(book, "ISBN-10")[1], tinted(book, "ISBN-10", "green")], [ISBN10(POEMS), []]);
});

test("a comparison's sheet keeps the corrections, and can be compared in its turn", async () => {
  const book = await converted([MATHS, MISTYPED_POEMS], ["AcceptRepairs"]);
  type(book, "ISBN", 2, MISTYPED_BIRDS);
  assert.deepEqual(await matches(book), ["no-isbn", "found"]);
  book.grid = book.grids.pop();
  book.grids[0] = book.grid;
  assert.deepEqual(await matches(book), ["no-isbn", "found"]);
});

for (const edition of ["0.3.0", "0.4.0", "0.5.0"]) {
  test(`corrections in a list of ${edition} are kept, and its old results are told from them once it is converted`, async () => {
    const book = await converted([MATHS, "lost"], ["Convert13"], { edition });
    // That release would have kept the ISBN, and taken its red off.
    type(book, "ISBN-13", 3, POEMS).background = undefined;
    book.edition = "lookup";
    assert.deepEqual(await matches(book), ["found", "found"]);
    assert.match(await book.run("Check"), /^1 good, 1 corrected, 0 need/);
    assert.match(await book.select("A1").run("Convert13"), /1 correction from an earlier version is now green/);
    assert.deepEqual([await everyAnswer(book), book.questions], [AS_POEMS, []]);
    type(book, "ISBN", 2, MISTYPED_BIRDS);
    assert.deepEqual(await matches(book), ["no-isbn", "found"]);
  });
}

test("an older list stays as it was read until all of its corrections have their tint", async () => {
  const book = await converted([MATHS, BOOK, "lost"], ["Convert13"], { edition: "0.5.0" });
  type(book, "ISBN-13", 4, POEMS).background = undefined;
  book.edition = "lookup";
  await book.select("A2:A3").run("Convert13");
  book.grid.viewHides = [4];
  await book.select("A1").run("Convert13");
  assert.deepEqual([await matches(book), book.questions], [["found", "not-found", "found"], []]);
});

for (const [deed, header, value] of [
  ["said to have no ISBN", "Source", "none"],
  ["given a title", "Title", "Parish notes"],
]) {
  test(`a scanned row that is ${deed} loses its red at once, and for good`, async () => {
    const book = await converted([BOOK], ["AutoLookUp"]);
    await book.edit("A3", "4006381333931");
    assert.deepEqual(tinted(book, "Source", "red"), [3]);
    book.toasts = [];
    await book.edit(`${String.fromCharCode(64 + columnOf(book, header))}3`, value);
    assert.deepEqual([tinted(book, "Source", "red"), book.toasts], [[], []]);
    await book.edit("A4", MATHS);
    await book.run("LookUp");
    assert.deepEqual([tinted(book, "Source", "red"), under(book, header)[1]], [[], value]);
  });
}

test("a later scan leaves a corrected row's details alone", async () => {
  const book = await converted([BOOK, MISTYPED_POEMS], ["AcceptRepairs", "AutoLookUp"]);
  await book.edit("A4", MATHS);
  assert.deepEqual(under(book, "Title"), [BOOK, POEMS, MATHS].map(titleOf));
});

test("a correction in an imported copy of a file counts in a look-up, and in later scans", async () => {
  const copy = [
    ["ISBN", "ISBN-13", "ISBN status"],
    [BOOK, BOOK, "ok"],
    ["lost", POEMS, "not-isbn"],
  ];
  const book = withSheets(copy, {}, { edition: "lookup", serve: services() });
  await book.run("AutoLookUp");
  await book.edit("A4", MATHS);
  assert.deepEqual(under(book, "Title"), [BOOK, POEMS, MATHS].map(titleOf));
});

test("every command names a row whose own book overrules a correction", async () => {
  const book = await converted([BOOK, MISTYPED_POEMS], ["AcceptRepairs"]);
  type(book, "ISBN", 3, BIRDS);
  for (const command of ["Check", "LookUp", "Convert10"])
    assert.match(await book.run(command), /In row 3, an added column no longer matches your own cell/);
  assert.match(await book.run("Compare"), /In row 3 of "Books", what an added column holds is not used/);
  assert.deepEqual([tableOn(book)[2][0], under(book, "Title")[1]], ["not-found", titleOf(BIRDS)]);
});

test("a correction in Source does not come back after a scan that is not found", async () => {
  const serve = services({ open: (isbn) => (isbn === BIRDS ? undefined : openRecord(isbn)) });
  for (const next of ["", MISTYPED_BIRDS]) {
    const book = await converted([BOOK, "lost"], ["AutoLookUp"], { serve });
    await book.edit("H3", POEMS);
    await book.edit("A3", BIRDS);
    assert.match(await book.run("LookUp"), /In row 3, an added column no longer matches your own cell/);
    await book.edit("A3", next);
    assert.deepEqual([under(book, "Title")[1], (await matches(book))[1]], ["", "no-isbn"]);
  }
});

test("a correction may be the book of another row that has just been mended", async () => {
  const book = await converted([BOOK, "lost", MISTYPED_POEMS]);
  type(book, "ISBN-13", 3, POEMS);
  type(book, "ISBN", 4, POEMS);
  await book.run("Convert13");
  assert.deepEqual([under(book, "ISBN-13"), book.questions], [[BOOK, POEMS, POEMS], []]);
});

test("a new column's results are not red, although a red cell was pasted into the user's column", async () => {
  const book = await converted([BOOK, MISTYPED_POEMS]);
  Object.assign(book.grid.cell(3, 1), book.grid.cell(3, 2), { value: POEMS });
  await book.run("Convert10");
  assert.deepEqual([under(book, "ISBN-10")[1], tinted(book, "ISBN-10", "red")], [ISBN10(POEMS), []]);
});

test("with the cursor in one of our columns, a conversion is made from the user's ISBNs", async () => {
  const cells = [BOOK, "9791169605885", "lost"];
  const book = await converted(cells, ["Convert13", "Convert10", "LookUp"]);
  type(book, "Source", 4, POEMS);
  for (const header of ["ISBN-10", "Source"]) {
    book.select(`${String.fromCharCode(64 + columnOf(book, header))}1`);
    assert.match(await book.run("Convert13"), /^Done/);
    assert.deepEqual([under(book, "ISBN-13"), book.questions], [[BOOK, cells[1], POEMS], []]);
  }
  await book.run("Hyphenate");
  assert.equal(columnOf(book, "ISBN with hyphens"), columnOf(book, "Source") + 1);
});

test("a copy of our column that the user has renamed and edited is converted as it stands", async () => {
  const book = await converted([BOOK, MATHS]);
  book.grid.columns[4] = structuredClone(book.grid.columns[2]);
  book.grid.cell(1, 4).value = "Reprint";
  book.grid.cell(3, 4).value = POEMS;
  await book.select("D1").run("Convert10");
  assert.deepEqual(under(book, "ISBN-10"), [ISBN10(BOOK), ISBN10(POEMS)]);
});

test("the question about corrections shows each cell and what stands beside it", async () => {
  const book = await converted([BOOK, "lost", MATHS], ["Convert13"], { answer: "NO" });
  type(book, "ISBN-13", 3, POEMS).background = undefined;
  type(book, "ISBN", 4, MISTYPED_BIRDS);
  await book.run("Convert13");
  assert.ok(book.questions[1].includes(`Row 3: lost → ${POEMS}\nRow 4: ${MISTYPED_BIRDS} → ${MATHS}`));
});

test("a row that is said to have no ISBN hides no book from a comparison", async () => {
  const copy = [
    ["ISBN", "ISBN-13", "ISBN status"],
    [BOOK, BOOK, "ok"],
    ["pamphlet", "none", "not-isbn"],
    ["lost", "", "not-isbn"],
  ];
  assert.match(await withSheets(HELD, { Other: copy }).run("Compare"), /1 row of the other list has no readable ISBN/);
});
