/** The same two lists go to the command, Sheets and the page, which must give the same answers. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse } from "csv-parse/sync";
import { folder, start } from "./support/command.js";
import { Picture } from "./support/grid.js";
import { loadScript, testFile } from "./support/index.js";
import { choose, copied, downloaded, pageTest, rowsOf, seen, violations } from "./support/page.js";
import { compared, tableOn, tsv, withSheets } from "./support/two-lists.js";

const { ISBNCHECKDIGIT } = loadScript();
const isbn = (n) => `97889${1_000_000 + n}${ISBNCHECKDIGIT(`97889${1_000_000 + n}`)}`;

const HERE = [
  ["Title", "Author", "ISBN", "eISBN", "세트 ISBN", "권", "Qty", "Cancelled ISBN"],
  ["Signals", "Ann Lee", "0-306-40615-2", "", "", "", "2", ""],
  ["Emma", "Austen, Jane", isbn(1), isbn(2), "", "", "", ""],
  ["Organic Chemistry", "Bo Smith", isbn(3), "", "", "", "1", ""],
  ["토지", "박경리 지음", isbn(4), "", isbn(50), "1", "1", ""],
  ["토지", "박경리 지음", isbn(5), "", isbn(50), "2", "1", ""],
  ["", "", "", "", "", "", "", ""],
  ["삼국지", "나관중", `${isbn(6)}, ${isbn(60)} (전3권)`, "", "", "", "1", ""],
  ["Poems", "John Brown", isbn(7), "", "", "", "1", isbn(1)],
  ["=Lost", "Nobody", "9780306406152", "", "", "", "1", ""],
  ["Signals", "Ann Lee", "306406152", "", "", "", "1", ""],
  ["The Hobbit (illustrated)", "J.R.R. Tolkien", "", "", "", "", "1", ""],
];
const THERE = [
  ["ISBN", "서명", "저자", "Shelf"],
  ["9780306406157", "Signals: a primer", "Lee, Ann", "007"],
  [`${isbn(2)}; ${isbn(1)}`, "", "", "B2"],
  [isbn(3), "Physical Chemistry", "Bo Smith", "C3"],
  [`${isbn(8)} ${isbn(50)} (세트)`, "토지 : 박경리 대하소설. 2", "박경리 [저]", "D4"],
  [isbn(60), "삼국지 세트", "나관중", "E5"],
  [isbn(9), "Poems", "John Smith", "F6"],
  ["lost", "Hobbit : there and back again", "Tolkien, John Ronald Reuel, author", "G7"],
];
const DIFFER = "The copies differ: 3 here, 1 there.";
const SAME = "The other list has the same title and author, but the ISBN is different or missing. The title there is";
const ANSWERS = [
  ["Match", "Row there", "Copies here", "Copies there", "Match note"],
  ["found", "2", "3", "1", DIFFER],
  ["found", "3", "1", "1", ""],
  [
    "check",
    "4",
    "1",
    "1",
    'The other list has this ISBN, but under another title. The title there is "Physical Chemistry".',
  ],
  ["not-found", "", "1", "0", ""],
  ["check", "5", "1", "0", `${SAME} "토지 : 박경리 대하소설. 2".`],
  ["", "", "", "", ""],
  [
    "check",
    "6",
    "1",
    "0",
    'The other list has only the ISBN of the set that this book belongs to. The title there is "삼국지 세트".',
  ],
  ["not-found", "", "1", "0", ""],
  [
    "no-isbn",
    "",
    "",
    "",
    "The check digit at the end does not match, so a digit is wrong somewhere. Compare it with the book.",
  ],
  ["found", "2", "3", "1", DIFFER],
  ["check", "8", "", "", `${SAME} "Hobbit : there and back again".`],
];
const COUNTS =
  /3 found, 4 to check, 2 not found, 1 with no ISBN\.\nThe copies differ for 1 book\.\n1 row of the other list matches nothing here\.\n1 row of the other list has no readable ISBN/;

test("the command answers each row, and its own copy comes back the same or up to date", () => {
  const { rows, stdout, stderr } = compared(HERE, THERE, "--bring", "Shelf");
  assert.deepEqual(
    rows.map((row) => row.slice(8, 13)),
    ANSWERS,
  );
  assert.deepEqual(
    rows.slice(0, 3).map((row) => row[13]),
    ["Shelf there", "007", "B2"],
  );
  assert.match(stderr, COUNTS);
  assert.equal(compared(stdout, THERE).stdout, stdout);
  assert.deepEqual(compared(stdout, [THERE[0], THERE[2]]).rows[1].slice(8), ["not-found", "", "3", "0", "", ""]);
  const once = compared([[isbn(1)], [isbn(9)]], THERE).stdout;
  assert.equal(compared(once, THERE).stdout, once);
});

test("--only keeps rows, and the columns can be chosen", () => {
  const titles = (...args) =>
    compared(HERE, THERE, ...args)
      .rows.slice(1)
      .map(([title]) => title);
  assert.deepEqual(titles("--only", "not-found,no-isbn"), ["토지", "Poems", "=Lost"]);
  assert.deepEqual(titles("--only", "copies-differ"), ["Signals", "Signals"]);
  assert.deepEqual(titles("--only", "found", "--column", "H", "--other-title", ""), ["Poems"]);
  assert.match(compared(HERE, THERE, "--only", "missing").stderr, /^--only takes these codes/);
});

test("a list with no ISBN column is refused by name, and neither list is written over", () => {
  const none = [["Title"], ["Emma"]];
  assert.match(
    compared(none, THERE).stderr,
    /^Cannot use \S*here\.tsv\. No column holds ISBNs\. Name one with --column/,
  );
  assert.match(compared(HERE, none).stderr, /^Cannot use \S*there\.tsv\. No column.*--other-column/);
  assert.match(compared(HERE, THERE, "--other-column", "Shelf").stderr, /^Cannot use \S*there\.tsv/);
  assert.equal(compared(HERE, THERE, "-o", "there.tsv").status, 1);
  assert.equal(readFileSync(join(folder, "there.tsv"), "utf8"), tsv(THERE));
});

test("a list of recommended books is not taken for our suggestions", () => {
  for (const header of ["추천도서 ISBN", "Suggested ISBN", "Original ISBN"])
    assert.equal(compared([[header], [isbn(3)]], THERE).rows[1][1], "found");
});

test("a correction in a checked copy counts, but a suggestion or a stale result does not", () => {
  const copy = [
    ["ISBN", "ISBN-13", "ISBN status", "ISBN suggestion"],
    ["oops", isbn(3), "not-isbn", ""],
    ["9780306406152", "", "check-digit", "9780306406157"],
    [isbn(70), isbn(9), "ok", ""],
  ];
  assert.deepEqual(
    compared(copy, THERE).rows.map((row) => row[4]),
    ["Match", "found", "no-isbn", "not-found"],
  );
});

test("among very many rows of one ISBN, each finds its own title, and a row counts once", () => {
  const rows = Array.from({ length: 300 }, (_, i) => [
    isbn(1),
    isbn(2),
    `${String.fromCharCode(0xac00 + 9 * i).repeat(3)}`,
  ]);
  const answers = compared(
    [["ISBN", "eISBN", "Title"], ...rows],
    [["ISBN", "eISBN", "Title"], ...rows.toReversed()],
  ).rows;
  assert.deepEqual(
    answers.slice(1).map((row) => row.slice(3, 7)),
    rows.map((_, i) => ["found", String(301 - i), "300", "300"]),
  );
});

test("a workbook comes back with all its sheets, and compares with itself", () => {
  writeFileSync(join(folder, "library.xlsx"), testFile("library.xlsx"));
  assert.equal(start(["compare", "library.xlsx", "library.xlsx", "-o", "once.xlsx"]).status, 0);
  const { stdout } = start(["compare", "once.xlsx", "library.xlsx", "-o", "-"]);
  assert.equal(stdout, start(["compare", "library.xlsx", "library.xlsx", "-o", "-"]).stdout);
  assert.equal(start(["once.xlsx", "--sheet", "대출", "--column", "A"]).status, 0);
});

test("the menu gives the same answers on a new sheet, keeps text as text, and changes neither list", async () => {
  const book = withSheets(HERE, { Notes: [["Nothing here"]], Holdings: THERE });
  const before = book.snapshot();
  for (const name of ["ISBN comparison", "ISBN comparison 2"]) {
    const message = await book.run("Compare");
    assert.match(message, COUNTS);
    assert.match(message, RegExp(`"Holdings": ISBNs in A \\(ISBN\\); titles in B.*"${name}"`, "s"));
    assert.deepEqual(
      tableOn(book),
      ANSWERS.map((row, i) => [...row, ...HERE[i]]).filter(([code]) => code),
    );
  }
  assert.deepEqual([book.snapshot().slice(0, 3), book.questions], [before, []]);
});

test("the menu asks which sheet only among several, with or without a prompt", async () => {
  const others = { First: THERE, Second: [["ISBN"], [isbn(7)]] };
  for (const typed of ["2", "second"])
    assert.match(await withSheets(HERE, others, { typed }).run("Compare"), /is "Second"/);
  assert.equal(await withSheets(HERE, others).run("Compare"), "Nothing was changed.");
  assert.match(await withSheets(HERE, others, { allowsPrompt: false }).run("Compare"), /is "First"/);
  assert.match(await withSheets(HERE, {}).run("Compare"), /^No sheet besides "Books"/);
  assert.match(
    await withSheets([["Title"], ["Emma"]], others).run("Compare"),
    /^The sheet "Books" has no column of ISBNs/,
  );
});

test("in the menu, an ISBN entered in our column counts, and a stale result does not", async () => {
  const book = withSheets([["ISBN"], ["oops"], [isbn(9)]], { Holdings: THERE });
  await book.run("Convert13");
  [book.grid.cell(2, 2).value, book.grid.cell(3, 1).value] = [isbn(3), isbn(70)];
  await book.run("Compare");
  assert.deepEqual(
    tableOn(book).map(([code]) => code),
    ["Match", "found", "not-found"],
  );
});

const codesOn = (book) =>
  tableOn(book)
    .slice(1)
    .map(([code]) => code);

test("the menu keeps a list's own columns, whatever their headers", async () => {
  for (const name of ["own-match.csv", "own-copies.csv", "own-no-header.csv"]) {
    const own = parse(testFile(name));
    const book = withSheets(own, { Holdings: THERE });
    await book.run("Compare");
    assert.deepEqual(
      tableOn(book)
        .slice(-own.length)
        .map((row) => row.slice(5)),
      own,
    );
  }
});

test("the menu leaves out an earlier comparison, but keeps and names what it cannot replace", async () => {
  const copy = compared([["ISBN"], [isbn(3)], [isbn(70)]], THERE, "--bring", "Shelf").rows;
  copy[2][5] = "call Bob";
  const book = withSheets(copy, { Holdings: THERE });
  assert.match(await book.run("Compare"), /The column Shelf there seems to come from an earlier comparison/);
  assert.deepEqual(
    tableOn(book).map((row) => row.slice(5)),
    [
      ["ISBN", "Match note (earlier)", "Shelf there"],
      [isbn(3), "", "C3"],
      [isbn(70), "call Bob", ""],
    ],
  );
});

async function codesOfTwoComparisons(book) {
  await book.run("Compare");
  const first = codesOn(book);
  book.grid = book.grids.at(-1);
  book.select("A1");
  await book.run("Compare");
  return [first, codesOn(book)];
}

test("on the menu's own sheet, a correction still counts and a stale result still does not", async () => {
  for (const header of [[["ISBN"]], []]) {
    const book = withSheets([...header, [isbn(71)], ["oops"], [isbn(9)]], { Holdings: THERE }, { typed: "Holdings" });
    await book.run("Convert13");
    book.grid.cell(header.length + 2, 2).value = isbn(3);
    book.grid.cell(header.length + 3, 1).value = isbn(70);
    const codes = ["not-found", "found", "not-found"];
    assert.deepEqual(await codesOfTwoComparisons(book), [codes, codes]);
  }
});

test("on the menu's own sheet, the suggestions of a copy with no header still do not count", async () => {
  const copy = [
    [isbn(70), isbn(70), "ok", ""],
    ["9780306406152", "", "check-digit", "9780306406157"],
    [isbn(3), isbn(3), "ok", ""],
  ];
  const book = withSheets(copy, { Holdings: THERE }, { typed: "Holdings" });
  const codes = ["not-found", "no-isbn", "found"];
  assert.deepEqual(await codesOfTwoComparisons(book), [codes, codes]);
  assert.deepEqual(tableOn(book)[0].slice(5), ["A", "ISBN-13", "ISBN status", "ISBN suggestion"]);
});

test("the menu passes over a chart's sheet and a database's", async () => {
  for (const chartSheetThrows of [true, false]) {
    const book = withSheets(HERE, { Chart: [], Database: [], Holdings: THERE }, { chartSheetThrows });
    [book.grids[1].sheetType, book.grids[2].sheetType] = ["OBJECT", "DATASOURCE"];
    assert.match(await book.run("Compare"), COUNTS);
  }
});

test("the menu compares both lists as they are after its question", async () => {
  for (const cachesReads of [false, true]) {
    const others = { First: THERE, Second: [["ISBN"], [isbn(7)]] };
    const book = withSheets([["ISBN"], [isbn(70)]], others, { typed: "2", cachesReads });
    book.before = (name) => {
      if (name === "prompt") [book.grids[2].cell(3, 1).value, book.grid.cell(3, 1).value] = [isbn(70), isbn(7)];
    };
    await book.run("Compare");
    assert.deepEqual(codesOn(book), ["found", "found"]);
  }
});

test("a sort at any moment of the menu's reading gives the right answers, and endless sorting a refusal", async () => {
  const long = [["ISBN"], ...Array.from({ length: 2100 }, (_, i) => [isbn(i)])];
  const short = [["ISBN"], [isbn(0)], [isbn(2099)]];
  const sortedAt = (isDue, options) => {
    const book = withSheets(short, { Holdings: long }, options);
    book.before = (name) => isDue(book.trips, name) && book.grids[1].reverse("A2:A2101");
    return book;
  };
  for (const cachesReads of [false, true]) {
    const quiet = sortedAt(() => false, { cachesReads });
    await quiet.run("Compare");
    for (let trip = 1; trip <= quiet.trips; trip++) {
      let sorts = 0;
      const book = sortedAt((trips) => trips === trip && sorts++ === 0, { cachesReads, isWarm: true });
      await book.run("Compare");
      assert.deepEqual(
        tableOn(book)
          .slice(1)
          .map(([code, , , copies]) => [code, copies]),
        [
          ["found", "1"],
          ["found", "1"],
        ],
        `trip ${trip}`,
      );
    }
  }
  const book = sortedAt((_, name) => name === "getValues");
  assert.match(await book.run("Compare"), /^"Holdings" kept changing while it was being read.*Nothing was changed/s);
  assert.equal(book.grids.length, 2);
});

test("the menu writes a word in place of a picture, and keeps a date", async () => {
  const bought = new Date(2026, 0, 2);
  for (const valuesTakePictures of [false, true]) {
    const rows = [
      ["ISBN", "Cover", "Bought"],
      [isbn(3), new Picture(), bought],
    ];
    const book = withSheets(rows, { Holdings: THERE }, { valuesTakePictures });
    await book.run("Compare");
    assert.deepEqual(tableOn(book)[1].slice(5), [isbn(3), "(picture)", String(bought)]);
  }
});

test("of two lists side by side, the menu compares the one that the cursor is in", async () => {
  const rows = [
    ["ISBN", "", "ISBN"],
    [isbn(70), "", isbn(3)],
  ];
  const several = withSheets(rows, { Holdings: THERE }).select("A2", "C2");
  const dragged = Object.assign(withSheets(rows, { Holdings: THERE }).select("A2:C2"), {
    cursor: { row: 2, column: 3 },
  });
  for (const book of [several, dragged]) {
    await book.run("Compare");
    assert.deepEqual(codesOn(book), ["found"]);
  }
});

test("the command says in words what became of a copy's columns", () => {
  const copy = compared([["ISBN"], [isbn(3)], [isbn(70)]], THERE, "--bring", "Shelf").rows;
  copy[2][5] = "call Bob";
  const said = compared(copy, [["ISBN"], [isbn(70)]]).stderr.replace(/\s+/g, " ");
  assert.match(said, /results in columns B, C, D, E, F are brought up to date.*In row 3, someone has typed/);
  assert.match(said, /Column G seems to hold earlier results, but is not brought up to date/);
});

test("the menu does 50,000 rows against 200,000 in time, or says where it stopped", async () => {
  const list = (count) => [
    ["ISBN", "Title"],
    ...Array.from({ length: count }, (_, i) => [i % 2 ? "0306406152" : "", "Signals"]),
  ];
  const book = withSheets(list(50_000), { Holdings: list(200_000) }, { tripMs: 100 });
  assert.match(await book.run("Compare"), /25,000 found, 0 to check, 0 not found, 25,000 with no ISBN/);
  book.msFor = (name) => (name === "setValues" ? 55_000 : 0);
  assert.match(
    await book.run("Compare"),
    /Time ran out, so the rows of "Books" from row 28,574 on are not in the table/,
  );
});

pageTest(
  "the page gives the same answers, filters by its counts, and downloads what the command writes",
  async (page) => {
    await choose(page, "here.tsv", tsv(HERE));
    await page.click("#compare");
    await page.fill("#other-list", tsv(THERE));
    await seen(page, "#matches", /3 found.*4 to check.*2 not found.*1 with no ISBN.*Copies differ: 1/s);
    assert.equal(await copied(page, "Copy results"), tsv(ANSWERS));
    assert.equal((await downloaded(page)).bytes.toString(), compared(HERE, THERE).stdout);
    await page.getByLabel("4 to check").check();
    assert.match((await rowsOf(page))[0].join(), /^4,Organic Chemistry.*Row 4 there.*Physical Chemistry/);
    await page.locator("#sides summary").last().click();
    assert.deepEqual(await violations(page), []);
    assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= 360);
    await page.selectOption("#other-side-title", "");
    await seen(page, "#matches", "4 found");
    await page.click("#swap");
    await seen(page, "#results-title", "compared with here.tsv");
    assert.equal(await page.inputValue("#list"), tsv(THERE));
  },
  { viewport: { width: 360, height: 800 } },
);

pageTest("two dropped files are compared, a refusal says which, and corrections count", async (page) => {
  const drop = async (there) => {
    const dataTransfer = await page.evaluateHandle(
      (texts) => {
        const transfer = new DataTransfer();
        for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
        return transfer;
      },
      { "here.tsv": tsv(HERE), "there.tsv": there },
    );
    await page.dispatchEvent("h1", "drop", { dataTransfer });
  };
  await drop("Title\nEmma");
  await seen(page, "#failure", "Cannot use there.tsv. None of its columns holds ISBNs");
  await drop(tsv(THERE));
  await seen(page, "#matches", "1 with no ISBN");
  await page.click("#stop-comparing");
  await page.locator(".accept").last().click();
  await page.click("#compare");
  await seen(page, "#matches", "0 with no ISBN");
  assert.match(
    (await downloaded(page)).bytes.toString(),
    /9780306406152\t.*\t9780306406157\tcorrected\tcheck\t2\t4\t1/,
  );
});

pageTest("the other list and the names of both lists are in sight only during a comparison", async (page) => {
  const parts = ["#other-list", "#swap", "#stop-comparing", "#list-side-about", "#matches", "#compare", "#filter"];
  const inSight = async () => {
    const areVisible = await Promise.all(parts.map((part) => page.isVisible(part)));
    const hiddenInVain = await page.locator("[hidden]:visible").count();
    return [hiddenInVain, ...parts.filter((_, i) => areVisible[i])];
  };
  assert.deepEqual(await inSight(), [0, "#compare"]);
  await page.fill("#list", tsv(HERE));
  await page.click("#compare");
  await page.fill("#other-list", tsv(THERE));
  await seen(page, "#matches", "3 found");
  assert.deepEqual(await inSight(), [0, ...parts.slice(0, 5)]);
  await page.click("#stop-comparing");
  await seen(page, "#summary", "good");
  assert.deepEqual(await inSight(), [0, "#compare", "#filter"]);
});
