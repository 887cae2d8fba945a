/** What the services' records become, and the columns of "Look up books, with covers and more". */
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  KEY,
  koreanRecord,
  koreanTitleOf,
  manyBooks,
  openRecord,
  openRow,
  rowsOf,
  sent,
  services,
  shelf,
} from "./support/catalogues.js";
import { BOOK } from "./support/index.js";

const KOREAN = "9788966261260";
const OTHER = "9783895860928";

/** The rows that these changes to a usual record give. */
async function rowsFor(changes, isKorean) {
  const books = manyBooks(changes.length, isKorean ? "97911" : "97803");
  const changed = (record) => (isbn) => ({ ...record(isbn), ...changes[books.indexOf(isbn)] });
  const book = shelf(
    books,
    services({ open: changed(openRecord), korean: (isbn) => [changed(koreanRecord)(isbn)] }),
    KEY,
  );
  assert.match(await book.run("LookUpMore"), /^Done/);
  return book.grid.map({ row: 2, column: 2, height: books.length, width: 11 }, (r, c) => book.grid.value(r, c));
}

test("Korean credits become clean names, with the authors first", async () => {
  const credits = {
    "저자 : 가나다;삽화가(그림작가) : 라마바;": "가나다; 라마바 (illustrator)",
    "역자 : 라마바;원작자 : Rowling, J. K.;저자 : 가나다;저자 : 가나다;": "Rowling, J. K.; 가나다; 라마바 (translator)",
    "가나다, 사아자 지음 ; 라마바 옮김": "가나다; 사아자; 라마바 (translator)",
    "가나다 글, 라마바 그림": "가나다; 라마바 (illustrator)",
    "가나다 글, 그림": "가나다",
    "글·그림: 가나다": "가나다",
    "글: 가나다, 사아자, 그림: 라마바": "가나다; 사아자; 라마바 (illustrator)",
    "가나다 저/라마바 역": "가나다; 라마바 (translator)",
    "가나다 [지음] ; 라마바 감수": "가나다; 라마바 (감수)",
    "가나다(지은이), 라마바(옮긴이)": "가나다; 라마바 (translator)",
    "편집자 : 가나다;저자 : ;": "가나다 (editor)",
    "한국역사연구회 편집부": "한국역사연구회 편집부",
    김편: "김편",
  };
  const rows = await rowsFor(
    Object.keys(credits).map((AUTHOR) => ({ AUTHOR })),
    true,
  );
  assert.deepEqual(
    rows.map((row) => row[1]),
    Object.values(credits),
  );
});

test("Open Library's statement stands in for missing authors", async () => {
  const credits = {
    "by Ann Lee ; illustrated by Bo Kim.": "Ann Lee; Bo Kim (illustrator)",
    "Ann Lee, translated from the French by Bo Kim Jr.": "Ann Lee; Bo Kim Jr. (translator)",
    "written and illustrated by Ann Lee.": "Ann Lee",
    "[by] Ann Lee and Bo Kim": "Ann Lee and Bo Kim",
    "Ann Lee, editor.": "Ann Lee (editor)",
    "Bobby Derby": "Bobby Derby",
  };
  const rows = await rowsFor(Object.keys(credits).map((by_statement) => ({ authors: undefined, by_statement })));
  assert.deepEqual(
    rows.map((row) => row[1]),
    Object.values(credits),
  );
});

for (const [service, cases] of Object.entries({
  "Open Library": [
    [{ title: "Cafe\u0301 :", subtitle: "a novel" }, 0, "Café: a novel"],
    [{ title: "One:: two" }, 0, "One: two"],
    [{ title: "Using std::vector /" }, 0, "Using std::vector"],
    [{ publish_date: "January 1, 1900" }, 3, ""],
    [{ publish_date: "December 31, 1899" }, 3, ""],
    [{ publish_date: "1900" }, 3, 1900],
    [{ number_of_pages: undefined, pagination: "xii, 320 p. :" }, 4, 320],
    [{ subjects: [{ name: "A" }, { name: "A" }, null, { name: "=B" }] }, 8, "A; =B"],
    [{ classifications: { dewey_decimal_class: ["[Fic]", "005.13/30"] } }, 9, "005.1330"],
    [{ classifications: 5, subjects: "x", cover: null }, 9, ""],
  ],
  "the Korean library": [
    [{ PUBLISH_PREDATE: "19150101" }, 3, ""],
    [{ KDC: "813.7", SUBJECT: "8" }, 9, "813.7"],
    [{ KDC: "", SUBJECT: "0" }, 9, "000"],
    [{ PRE_PRICE: "14,000" }, 10, 14000],
    [{ PRE_PRICE: "비매품/무료" }, 10, "비매품/무료"],
  ],
})) {
  test(`fields of ${service} are tidied`, async () => {
    const rows = await rowsFor(
      cases.map(([change]) => change),
      service !== "Open Library",
    );
    assert.deepEqual(
      cases.map(([, column], i) => rows[i][column]),
      cases.map(([, , wanted]) => wanted),
    );
  });
}

test("a Korean record is found under ten digits, and a set's own among its volumes", async () => {
  const set = "9791169605885";
  const volume = { ...koreanRecord("9791161759692"), SET_ISBN: set, VOL: "1" };
  const korean = (number, isSet) => {
    if (isSet)
      return number === set
        ? [volume, { ...volume, EA_ISBN: "" }, { ...volume, EA_ISBN: "", VOL: "", TITLE: "전집" }]
        : [];
    return number === "8966261264" ? [koreanRecord(number)] : [];
  };
  const book = shelf([KOREAN, set], services({ korean }), KEY);
  await book.run("LookUp");
  assert.deepEqual(book.grid.columnValues(2), ["Title", koreanTitleOf("8966261264"), "전집"]);
});

const image = (id) => `=IMAGE("https://covers.openlibrary.org/b/id/${id}-M.jpg")`;
const cover = (id) => ({ medium: `https://covers.openlibrary.org/b/id/${id}-M.jpg` });
const rich = services({
  open: (isbn) => ({ ...openRecord(isbn), cover: cover(isbn.slice(4)), subjects: [{ name: isbn }] }),
});

test("a cover is built from a numeric id alone, in a column that any ISBN format leaves working", async () => {
  const covers = [cover(42), cover(-1), cover('1")&IMPORTXML("x'), { medium: "https://example.org/b/id/7-M.jpg" }];
  const books = manyBooks(covers.length);
  const open = (isbn) => ({ ...openRecord(isbn), cover: covers[books.indexOf(isbn)] });
  const book = Object.assign(shelf(books, services({ open })), { textFormatStopsFormula: true });
  book.grid.cell(2, 1).format = "@";
  assert.match(await book.run("LookUpMore"), /^Done.*Allow access/s);
  assert.deepEqual(
    books.map((_, i) => book.grid.cell(i + 2, 9).formula),
    [image(42), undefined, undefined, image(7)],
  );
  book.grid.cell(2, 1).value = books[3];
  await book.run("LookUp");
  assert.equal(book.grid.cell(2, 9).formula, image(7));
});

test("a looked-up list gains and fills only the four, and a stopped run goes on where it was", async () => {
  const books = manyBooks(500);
  const book = shelf(books, rich);
  await book.run("LookUp");
  book.grid.cell(2, 2).value = "My own title";
  book.grid.deleteColumns(6, 1);
  Object.assign(book, { requests: [], replyMs: 19_000 });
  assert.match(await book.run("LookUpMore"), /^Stopped/);
  assert.match(await book.run("LookUpMore"), /^Done/);
  assert.match(await book.run("LookUpMore"), /500 already filled/);
  assert.deepEqual([sent(book), book.grid.maxColumns], [books, 36]);
  assert.deepEqual(book.grid.columnValues(9), ["Subjects", ...books]);
  assert.deepEqual(rowsOf(book, 2, 4)[0], openRow(books[0]).slice(0, 4).with(0, "My own title"));
});

test("a deleted column stays deleted, until none of the four is left", async () => {
  const book = shelf([BOOK], rich);
  await book.run("LookUp");
  await book.run("LookUpMore");
  book.grid.deleteColumns(9, 1);
  book.grid.cell(3, 1).value = OTHER;
  await book.run("LookUpMore");
  assert.deepEqual(book.grid.columnValues(9), ["Subjects", BOOK, OTHER]);
  book.grid.deleteColumns(9, 3);
  await book.run("LookUpMore");
  assert.deepEqual(book.grid.columnValues(10), ["Subjects", BOOK, OTHER]);
});
