/** Running a command again, after people have corrected, sorted and rearranged the sheet. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Book } from "./support/book.js";
import { rowsOf, sent, services, shelf, titleOf } from "./support/catalogues.js";
import { parseA1 } from "./support/grid.js";
import { BOOK } from "./support/index.js";

const TO_13 = "Convert13";
const TENS = ["0306406152", "3895860921", "080442957X", "0061120081"];
const BOOKS = [BOOK, "9783895860928", "9780804429573", "9780061120084"];
const [, OTHER, THIRD, FOURTH] = BOOKS;
const HEADED = ["ISBN-13", ...BOOKS];

async function converted(cells = ["ISBN", ...TENS]) {
  const book = new Book(cells);
  await book.run(TO_13);
  return book;
}

test("it mends corrected rows, clears their tint and fills new ones, in the same column and with no question", async () => {
  const book = await converted(["ISBN", TENS[0], "oops", TENS[2]]);
  assert.deepEqual(book.grid.redRows(2), [3]);
  book.grid.fill(1, ["ISBN", ...TENS]);
  assert.match(
    await book.run(TO_13),
    /^Done\. The answers are in column B\.\n\n4 converted\n\n4 good, 0 need attention\.$/,
  );
  assert.deepEqual(
    [book.grid.columnValues(2), book.grid.redRows(2), book.grid.maxColumns, book.questions],
    [HEADED, [], 27, []],
  );
});

test("a run with nothing to do writes nothing", async () => {
  const book = await converted();
  await book.run(TO_13);
  assert.deepEqual(
    book.calls.filter((method) => /^(set|insert|clear|delete)/.test(method)),
    [],
  );
});

test("two selections of one list share a column", async () => {
  const book = new Book(["ISBN", ...TENS]);
  await book.select("A4:A5").run(TO_13);
  await book.select("A2:A3").run(TO_13);
  assert.deepEqual([book.grid.columnValues(2), book.grid.maxColumns], [HEADED, 27]);
});

for (const [deed, rows, edit] of [
  ["a corrected ISBN", [2], (grid) => grid.fill(1, ["ISBN", FOURTH])],
  ["a sort that left our columns behind", [2, 3, 4, 5], (grid) => grid.reverse("A2:A5")],
]) {
  test(`a conversion asks about ${deed}: No tints the rows, and Yes mends them`, async () => {
    const book = await converted(["ISBN", ...BOOKS]);
    edit(book.grid);
    const before = book.grid.columnValues(2);
    book.answer = "NO";
    assert.match(await book.run(TO_13), RegExp(`^Not finished.*rows? ${rows.join(", ")}\\.`, "s"));
    assert.match(book.questions[0], RegExp(`rows? ${rows.join(", ")}\\.`));
    assert.deepEqual([book.grid.columnValues(2), book.grid.tintedRows(2, "dark-red")], [before, rows]);
    book.answer = "YES";
    assert.match(await book.run(TO_13), /^Done/);
    assert.deepEqual(
      [book.grid.columnValues(2).slice(1), book.grid.redRows(2)],
      [book.grid.columnValues(1).slice(1), []],
    );
  });
}

test("Yes covers only the rows that were named", async () => {
  const book = await converted();
  book.grid.cell(2, 2).value = OTHER;
  book.before = (method) => method === "alert" && Object.assign(book.grid.cell(4, 2), { value: OTHER });
  assert.match(await book.run(TO_13), /^Not finished.*row 4\./s);
  assert.deepEqual(book.grid.columnValues(2), HEADED.with(3, OTHER));
});

test("the user's text, formulas and header stay", async () => {
  const book = await converted();
  book.grid.fill(2, ["Mine", "ask Kim", "", ""]);
  book.grid.cell(3, 2).formula = '=""';
  assert.match(await book.run(TO_13), /^Done.*2 left as they were/s);
  assert.deepEqual(book.grid.columnValues(2), ["Mine", "ask Kim", "", THIRD, FOURTH]);
  assert.equal(book.grid.cell(3, 2).formula, '=""');
});

test("deleting the note hands the column to the user", async () => {
  const book = await converted();
  book.grid.cell(1, 2).note = "";
  book.grid.cell(2, 2).value = OTHER;
  await book.run(TO_13);
  assert.deepEqual([book.grid.columnValues(2), book.grid.columnValues(3)], [HEADED, HEADED.with(1, OTHER)]);
});

test("a column is found wherever it is moved, and with no header wherever its note is sorted to", async () => {
  const moved = await converted([["ISBN", "Shelf"], ...TENS.slice(0, 3).map((ten) => [ten, "a"])]);
  moved.grid.moveColumn(1, 3);
  moved.grid.cell(5, 3).value = TENS[3];
  await moved.select("C1").run(TO_13);
  assert.deepEqual([moved.grid.columnValues(1), moved.grid.maxColumns], [HEADED, 27]);

  const sorted = await converted(TENS.slice(0, 3));
  sorted.grid.reverse("A1:B3");
  sorted.grid.cell(4, 1).value = TENS[3];
  await sorted.run(TO_13);
  assert.deepEqual([sorted.grid.columnValues(2), sorted.grid.maxColumns], [[THIRD, OTHER, BOOK, FOURTH], 27]);
});

test("each of two lists keeps its own column", async () => {
  const book = await converted([
    ["ISBN", "eISBN"],
    [TENS[0], TENS[2]],
    [TENS[1], TENS[3]],
  ]);
  await book.select("C1").run(TO_13);
  book.grid.moveColumn(2, 4);
  for (const cell of ["A1", "B1"]) assert.match(await book.select(cell).run(TO_13), /^Done/);
  assert.deepEqual(
    [book.grid.columnValues(4), book.grid.columnValues(3), book.grid.maxColumns, book.questions],
    [HEADED.slice(0, 3), ["ISBN-13", THIRD, FOURTH], 28, []],
  );
});

test("a look-up follows its columns when they are dragged, deleted or parted, and asks only for new books", async () => {
  const book = shelf([BOOK]);
  await book.run("LookUp");
  book.grid.moveColumn(5, 3);
  book.grid.deleteColumns(6, 1);
  book.grid.insertColumnsAfter(3, 1);
  book.grid.fill(4, ["Shelf", "a", "b"]);
  await book.run("Hyphenate");
  book.grid.cell(3, 1).value = OTHER;
  assert.match(await book.run("LookUp"), /^Done/);
  assert.deepEqual(
    [rowsOf(book, 3, 6)[1], sent(book), book.grid.maxColumns],
    [[titleOf(OTHER), 1991, "b", "Ann; Bo", "Press", "Open Library"], [BOOK, OTHER], 34],
  );
});

test("while one command runs, another changes nothing", async () => {
  const book = new Book(["ISBN", ...TENS], { lockHolder: "another run" });
  const before = book.snapshot();
  assert.match(await book.run(TO_13), /^Another ISBN command is running.*Nothing was changed/s);
  assert.deepEqual(book.snapshot(), before);
});

test("every write is made under the lock, also after a question, and a toast comes first", async () => {
  const book = await converted();
  book.grid.reverse("A2:A5");
  book.before = (method) => {
    if (!/^(set|insert|clear)/.test(method)) return;
    assert.equal(book.lockHolder, book);
    assert.match(book.toasts[0], /do not edit/);
  };
  book.toasts = [];
  assert.match(await book.run(TO_13), /^Done/);
});

test("ISBNs that come from a formula get a warning, and the formula that would follow them", async () => {
  const book = new Book(["ISBN", "", ""]);
  book.grid.cell(2, 1).formula = `={"${BOOK}";"${OTHER}"}`;
  book.grid.value(2, 1);
  assert.match(await book.run("Convert10"), /will not follow it.*=ISBN10\(A2:A\)/);
});

test("a conversion points to List every ISBN, which writes each cell's valid books", async () => {
  const book = new Book(["ISBN", `${TENS[0]}; ${OTHER} (pbk); 0306406155`, 61120081, "oops"]);
  assert.match(await book.run(TO_13), /1 cell holds more than one ISBN\. "List every ISBN"/);
  await book.run("Extract");
  const [every, single] = [2, 3].map((column) => book.grid.columnValues(column));
  assert.deepEqual(every, ["Every ISBN", `${BOOK}, ${OTHER}`, FOURTH, single[3]]);
  assert.deepEqual(book.grid.redRows(2), [4]);
});

test("a message tells of moved columns if there is a VLOOKUP, or else that ours is the last", async () => {
  const priced = () => new Book([["ISBN", "Price"], TENS[0]]);
  assert.doesNotMatch(await priced().run(TO_13), /VLOOKUP/);
  const book = priced();
  book.grid.cell(9, 9).formula = "=vlookup(A2,A1:B2,2)";
  assert.match(await book.run(TO_13), /VLOOKUP/);
  assert.match(await new Book(["ISBN", TENS[0]]).run(TO_13), /filter view or table/);
});

test("a valid ISBN typed beside a cell that gives no book stays, and turns green", async () => {
  const book = await converted(["ISBN", TENS[0], "oops", "1111111111", `${TENS[1]}; ${TENS[2]}`, "", "bad"]);
  const typed = ["ISBN-13", BOOK, FOURTH, "89-6626-126-4", THIRD, "9791169605885", BOOK];
  book.grid.fill(2, typed);
  assert.match(
    await book.run(TO_13),
    /^Done.*1 converted\n\n1 good, 5 corrected, 0 need attention\. 1 repeats an earlier book\.$/s,
  );
  assert.deepEqual([book.grid.columnValues(2), book.grid.tintedRows(2, "green")], [typed, [3, 4, 5, 6, 7]]);
  // The blank row had no red to type over.
  assert.match(
    book.questions.join("|"),
    /^In 1 row, your own cell gives no book[^|]*\nRow 6: blank → 9791169605885\n[^|]*$/,
  );
});

test("a result that a sort left beside a bad cell is not taken for one typed by hand", async () => {
  const book = await converted(["ISBN", TENS[0], "oops"]);
  book.grid.reverse("A2:A3");
  assert.match(await book.run(TO_13), /red in column B\. Correct the ISBN in column A/);
  assert.match(book.questions[0], /row 2\./);
  assert.match(book.grid.columnValues(2).join(), RegExp(`^ISBN-13,#ISBN! .*,${BOOK}$`));
});

test("cells between updated rows keep their format and validation", async () => {
  const book = await converted(["ISBN", "oops", TENS[1], TENS[2], "oops"]);
  Object.assign(book.grid.cell(3, 2), { value: 12.5, format: "0.00", rejects: true });
  Object.assign(book.grid.cell(4, 2), { format: "0", rejects: true });
  const before = structuredClone(book.grid.columns[2].slice(3, 5));
  book.grid.fill(1, ["ISBN", ...TENS]);
  assert.match(await book.run(TO_13), /^Done/);
  assert.deepEqual([book.grid.columns[2].slice(3, 5), book.grid.value(5, 2)], [before, FOURTH]);
});

test("every command says that a placeholder needs attention, and a corrected one is replaced", async () => {
  for (const command of [TO_13, "Extract", "Check", "LookUp"]) {
    assert.match(await shelf([BOOK, "1111111111"]).run(command), /1 needs attention|need attention: 1/);
  }
  const book = await converted(["ISBN", BOOK, "1111111111"]);
  assert.deepEqual(book.grid.redRows(2), [3]);
  book.grid.cell(3, 1).value = OTHER;
  await book.run(TO_13);
  assert.deepEqual([book.grid.value(3, 2), book.grid.redRows(2)], [OTHER, []]);
});

test("Check finds a repeat among a cell's several books, and none in placeholders", async () => {
  const book = shelf([BOOK, `${OTHER}; ${TENS[0]}`, "1111111111", "1111111111"]);
  assert.match(await book.run("Check"), /1 repeats an earlier book/);
});

test("a run of columns is named by its ends, and progress never passes the last row", async () => {
  const book = shelf([BOOK, OTHER]);
  assert.match(await book.run("LookUpMore"), /columns B–F, H–L\./);
  book.grid.fill(1, ["ISBN", BOOK, ""]);
  await book.run("LookUp");
  assert.doesNotMatch(book.toasts.join(), /row 3 of 2/);
});

for (const [deed, edit] of [
  ["a column is deleted", (grid) => grid.deleteColumns(2, 1)],
  ["the list is sorted", (grid) => grid.reverse("A2:J3")],
]) {
  test(`cached reads do not hide that ${deed} during a request`, async () => {
    const book = Object.assign(
      shelf([
        [BOOK, "a"],
        [OTHER, "b"],
      ]),
      { cachesReads: true },
    );
    book.serve = (url) => {
      if (book.requests.length === 1) edit(book.grid);
      return services()(url);
    };
    assert.doesNotMatch(await book.run("LookUp"), /overwritten/);
    for (const row of rowsOf(book, 1, 10)) {
      assert.ok(row.includes(row[0] === BOOK ? "a" : "b"));
      assert.ok(!row.includes(titleOf(row[0] === BOOK ? OTHER : BOOK)));
    }
  });
}

for (const line of ["", "\nrows 2-3"]) {
  test(`an earlier release's unfinished column carries on, with its note's third line "${line.trim()}"`, async () => {
    const book = new Book([["ISBN", "ISBN-13"], [TENS[0], BOOK], TENS[1]]);
    book.grid.cell(1, 2).note = `ISBN for Sheets: unfinished (ISBN-13)\nAnything${line}\nKim: ask me first`;
    await book.run(TO_13);
    assert.deepEqual([book.grid.maxColumns, book.grid.columnValues(2)], [26, HEADED.slice(0, 3)]);
    assert.match(book.grid.cell(1, 2).note, /^ISBN for Sheets: ISBN-13\n.*\nCorrections: green\nKim: ask me first$/);
  });
}

test("release 0.1.0's unfinished column in a Table is finished, header and all", async () => {
  const book = new Book([["ISBN", "Column 1"], TENS[0]]);
  book.grid.table = parseA1("A1:B2");
  book.grid.cell(1, 2).note =
    "ISBN for Sheets: unfinished (ISBN-10)\nTo finish it, select the column to its left and choose the same command again.";
  await book.run("Convert10");
  assert.deepEqual(book.grid.columnValues(2), ["ISBN-10", TENS[0]]);
});

test("a first conversion of 1,000 rows takes 20 trips at most, and each further 25,000 take 8", async () => {
  const trips = [];
  for (const length of [1000, 26_000, 51_000]) {
    trips.push((await converted(["ISBN", "oops", ...Array(length - 1).fill(TENS[0])])).trips);
  }
  assert.ok(trips[0] <= 20 && trips[1] - trips[0] <= 8 && trips[2] - trips[1] <= 8, String(trips));
});
