/** Lists that are long or oddly laid out go to Sheets and to the command, which must make the same of them. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { Book } from "./support/book.js";
import { manyBooks } from "./support/catalogues.js";
import { runOn } from "./support/command.js";
import { loadScript } from "./support/index.js";
import { compared, tableOn, tsv, withSheets } from "./support/two-lists.js";

const { ISBN10 } = loadScript();
const [A, B, C, D] = manyBooks(4, "97839");
const broken = (isbn) => isbn.slice(0, 12) + ((Number(isbn[12]) + 1) % 10);
const times = (count, row) => Array.from({ length: count }, (_, i) => row(i));

/** The five cells of each answer, after checking that both fronts give them. */
async function answersInBoth(here, there, cursor = "A1") {
  const book = withSheets(here, { Other: there }).select(cursor);
  assert.match(await book.run("Compare"), /See the new sheet/);
  const inSheets = tableOn(book).map((row) => row.slice(0, 5));
  const inCommand = compared(here, there).rows.map((row) => row.slice(here[0].length));
  const answered = (rows) => rows.filter(([code]) => code && code !== "Match");
  assert.deepEqual(answered(inSheets), answered(inCommand));
  return answered(inSheets);
}

const codesInBoth = async (...lists) => (await answersInBoth(...lists)).map(([code]) => code);

/** Each row's result, status of attention and suggestion, and the counts, after checking that both fronts give them. */
async function checkedInBoth(rows, column) {
  const book = new Book(rows).select(`${String.fromCharCode(65 + column)}1`);
  const said = await book.run("Convert13");
  const inSheets = book.grid
    .columnValues(column + 2)
    .map((cell) => (cell.startsWith("#") ? ["", cell.match(/It may be (\d+)/)?.[1] ?? ""] : [cell, ""]));
  const { stdout, stderr } = runOn(tsv(rows), "-o", "-", "--suggest");
  const copy = parse(stdout, { bom: true, delimiter: "\t", relaxColumnCount: true });
  const inCommand = copy.map((row) => [row[rows[0].length] ?? "", row[rows[0].length + 2] ?? ""]);
  const withoutHeader = (all) => all.map(([result, suggestion]) => [result, suggestion.replace("ISBN suggestion", "")]);
  assert.deepEqual(inSheets, withoutHeader(inCommand));
  const [counts] = said.match(/^[\d,]+ good.*/m);
  assert.ok(stderr.replace(/\s+/g, " ").includes(counts), `${counts} ${stderr}`);
  return { results: inSheets.map(([result]) => result), counts };
}

for (const blanks of [1400, 5000]) {
  test(`a second ISBN column counts although it is empty for ${blanks} rows`, async () => {
    const long = [["ISBN", "Other code"], ...manyBooks(blanks).map((isbn) => [isbn, ""]), [A, B]];
    const short = [
      ["ISBN", "Shelf"],
      [B, "a"],
      [C, "b"],
    ];
    assert.deepEqual(await codesInBoth(short, long), ["found", "not-found"]);
    assert.equal((await codesInBoth(long, short)).at(-1), "found");
  });
}

for (const [above, cell] of [
  ["blanks", () => ""],
  ["remarks", () => "on order"],
  ["other goods", () => "4006381333931"],
]) {
  test(`a column headed Barcode is found, with its header, under 2,100 ${above}`, async () => {
    const long = [["Item", "Barcode"], ...times(2100, () => ["Pen", cell()]), ["Emma", A], ["Dune", B]];
    const answers = await answersInBoth(
      [
        ["ISBN", "Shelf"],
        [B, "a"],
      ],
      long,
    );
    assert.deepEqual(answers[0].slice(0, 2), ["found", "2103"]);
    assert.equal((await codesInBoth(long, [["ISBN"], [A]])).length, 2102);
    const { results } = await checkedInBoth(long, 1);
    assert.deepEqual([results[0], ...results.slice(-2)], ["ISBN-13", A, B]);
  });
}

test("a header is found under thousands of rows of notes", async () => {
  const long = [...times(2500, () => ["A note", ""]), ["Title", "ISBN"], ["Emma", A]];
  assert.deepEqual(await codesInBoth(long, [["ISBN"], [A]]), ["found"]);
  assert.deepEqual((await checkedInBoth(long, 1)).results.slice(-3), ["", "ISBN-13", A]);
});

test("a list with no header whose ISBNs are all damaged is refused, on either side", async () => {
  const [damaged, sound] = [[A, B, C].map((isbn) => [broken(isbn)]), [["ISBN"], [A]]];
  for (const [here, there, name] of [
    [damaged, sound, "Books"],
    [sound, damaged, "Other"],
  ]) {
    assert.match(await withSheets(here, { Other: there }).run("Compare"), RegExp(`"${name}" has no column of ISBNs`));
    assert.match(compared(here, there).stderr, /No column holds ISBNs/);
  }
});

test("ISBNs of related works count if the list has no others, or if the cursor is in them", async () => {
  const held = [["ISBN"], [B]];
  const only = [
    ["Title", "Replacement ISBN"],
    ["Emma", B],
  ];
  for (const cursor of ["A1", "B2"]) assert.deepEqual(await codesInBoth(only, held, cursor), ["found"]);
  assert.deepEqual(
    await codesInBoth(
      [
        ["ISBN", "Shelf"],
        [B, "a"],
      ],
      only,
    ),
    ["found"],
  );

  const both = [
    ["ISBN", "Replacement ISBN"],
    [A, B],
  ];
  assert.deepEqual(await codesInBoth(both, held), ["not-found"]);
  const book = withSheets(both, { Other: held }).select("B2");
  await book.run("Compare");
  assert.equal(tableOn(book)[1][0], "found");
});

test("an empty column parts two lists, but not two editions of one list's books", async () => {
  for (const [header, row, code] of [
    [["Title", "Print ISBN", "", "eISBN"], ["Emma", A, "", B], "found"],
    [["Title", "ISBN", "", "Title", "eISBN"], ["Emma", A, "", "Dune", B], "not-found"],
    [["Ordered ISBN", "", "Received ISBN"], [A, "", B], "not-found"],
  ]) {
    assert.deepEqual(await codesInBoth([header, row], [["ISBN"], [B]]), [code]);
  }
});

test("of two lists side by side, Accept and Check show the titles of the one that is meant", async () => {
  const rows = [
    ["Title", "ISBN", "", "Title", "ISBN"],
    ["Emma", A, "", "Dune", B],
    ["Ulysses", C, "", "Poems", "978080442957X"],
  ];
  for (const cell of ["D3", "E3"]) {
    const book = new Book(rows).select(cell);
    await book.run("AcceptRepairs");
    assert.match(book.questions[0], /^Row 3: Poems, /);
  }
  const book = new Book(rows).select("E1");
  await book.run("Check");
  assert.ok(book.grids.at(-1).columnValues(2).includes("Poems"));
});

test("fractions of copies add up as a person would add them", async () => {
  const here = [
    ["ISBN", "Qty"],
    [D, 0.1],
    [D, 0.2],
  ];
  const [answer] = await answersInBoth(here, [["ISBN"], [D]]);
  assert.deepEqual(answer, ["found", "2", "0.3", "1", "The copies differ: 0.3 here, 1 there."]);
});

const DRESSES = [
  ...Array(6).fill((isbn) => isbn),
  (isbn) => ISBN10(isbn),
  (isbn) => `ISBN ${isbn} (pbk.)`,
  (isbn) => `${isbn}; ${A}`,
  (isbn) => isbn.slice(3, 12),
  (isbn) => `978${ISBN10(isbn)}`,
  broken,
  () => "",
  () => "n/a",
];
const HEADERS = [
  ["Title", "ISBN", "eISBN", "Qty"],
  ["서명", "도서번호", "비고", "수량"],
  ["Name", "Barcode", "", "Copies"],
  null,
];

/** A table of several thousand rows. Its second ISBN column starts somewhere down the list. */
function seededTable(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20_000 });
  const pick = (choices) => choices[numbers.pop() % choices.length];
  const books = ["97803", "97889"].flatMap((start) => manyBooks(2000, start));
  const [header, secondFrom] = [HEADERS[seed % HEADERS.length], pick([0, 1500, 2500])];
  const row = (i) => {
    const isbn = pick(books);
    const second = i >= secondFrom && i % 3 === 0 ? pick(books) : "";
    return [`Book ${"abcdefghij"[isbn[11]]}\u00e9`, pick(DRESSES)(isbn), second, pick([1, 2, 0.1, ""])];
  };
  return [...(header ? [header] : []), ...times(3000 + 100 * seed, row)];
}

for (const seed of [0, 1, 2, 3]) {
  test(`seeded table ${seed} is checked and compared alike`, async () => {
    const [here, there] = [seededTable(seed), seededTable(seed + 5)];
    assert.match(
      (await checkedInBoth(here, 1)).counts,
      /good, [\d,]+ repaired, [\d,]+ need attention, [\d,]+ blank\. /,
    );
    const codes = await codesInBoth(here, there);
    assert.ok(["found", "no-isbn", "not-found"].every((code) => codes.includes(code)));
  });
}
