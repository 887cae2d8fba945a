import assert from "node:assert/strict";
import { test } from "node:test";
import {
  isKorean,
  KEY,
  koreanRecord,
  koreanRow,
  koreanTitleOf,
  manyBooks,
  openRecord,
  openRow,
  rowsOf,
  sent,
  services,
  shelf,
  titleOf,
} from "./support/catalogues.js";
import { BOOK } from "./support/index.js";

const OTHER = "9783895860928";
const KOREAN = "9788966261260";
const EMPTY = ["", "", "", "", "", ""];
const missed = (source = "Not found") => EMPTY.with(5, source);

test("it writes the details, and sends each good ISBN once and nothing else", async () => {
  const book = shelf(
    ["0-306-40615-2", "", "secret note", "1111111111", OTHER, BOOK],
    services({ open: (isbn) => (isbn === BOOK ? openRecord(isbn) : undefined) }),
  );
  assert.match(await book.run("LookUp"), /^Done.*2 found\n1 not found: row 6\n2 need attention\n/s);
  const rows = rowsOf(book);
  assert.deepEqual([rows[0], rows[1], rows[4], rows[5]], [openRow(BOOK), EMPTY, missed(), openRow(BOOK)]);
  assert.match(rows[2][5] + rows[3][5], /^#ISBN! No ISBN.*#ISBN! .*stand-in/);
  assert.deepEqual(sent(book), [BOOK, OTHER]);
});

test("doubtful cells are not sent", async () => {
  const book = shelf([...Array.from({ length: 22 }, (_, i) => 306406152 + i), OTHER]);
  await book.run("LookUp");
  assert.deepEqual(sent(book), [OTHER]);
});

test("a second run fills only the rows with no result, in the same columns", async () => {
  const book = shelf([BOOK, "oops", "080442957X"]);
  await book.run("LookUp");
  book.grid.cell(2, 2).value = "My own title";
  book.grid.cell(2, 5).format = "0.0";
  for (const [row, value] of [
    [3, KOREAN],
    [5, OTHER],
    [6, "9780061120084"],
  ])
    book.grid.cell(row, 1).value = value;
  book.grid.cell(6, 3).value = "Typed first";
  book.requests = [];
  assert.match(await book.run("LookUp"), /^Done.*3 found.*2 already filled/s);
  assert.deepEqual(rowsOf(book), [
    openRow(BOOK).with(0, "My own title"),
    openRow(KOREAN),
    openRow("9780804429573"),
    openRow(OTHER),
    openRow("9780061120084").with(1, "Typed first"),
  ]);
  assert.deepEqual(
    [sent(book), book.grid.maxColumns, book.grid.cell(2, 5).format],
    [[KOREAN, OTHER, "9780061120084"], 33, "0.0"],
  );
});

test("rows that are sorted while a service answers get their own books", async () => {
  const book = shelf([BOOK, OTHER], (url) => {
    [book.grid.cell(2, 1).value, book.grid.cell(3, 1).value] = [OTHER, BOOK];
    return services()(url);
  });
  await book.run("LookUp");
  assert.deepEqual(rowsOf(book), [openRow(OTHER), openRow(BOOK)]);
});

test("1,000 books take 40 requests, a second apart, each with a time-out and inside the whitelist", async () => {
  const books = manyBooks(1000);
  const book = shelf(books);
  assert.match(await book.run("LookUp"), /1,000 found/);
  assert.deepEqual([book.requests.length, book.toasts.length, sent(book)], [40, 41, books]);
  for (const [i, { url, options, at }] of book.requests.entries()) {
    assert.ok(
      url.href.startsWith("https://openlibrary.org/api/books.json?jscmd=data&") && options.timeoutSeconds <= 30,
    );
    assert.ok(i === 0 || at - book.requests[i - 1].at >= 1000);
  }
});

test("it stops before six minutes with what it has, and the next run goes on", async () => {
  const books = manyBooks(500);
  const book = shelf(books);
  book.replyMs = 19_000;
  assert.match(await book.run("LookUp"), /^Stopped after row 376 of 501\. Google allows.*375 found/s);
  assert.match(await book.run("LookUp"), /^Done/);
  assert.deepEqual([rowsOf(book), sent(book)], [books.map(openRow), books]);
});

test("with a key, Korean books go to the Korean library first, and only a record of that very ISBN is taken", async () => {
  const [set, ten] = ["9791169605885", "9788936434120"];
  const records = {
    [KOREAN]: [koreanRecord(OTHER), null, koreanRecord(KOREAN)],
    [set]: [{ ...koreanRecord("9791161759692"), SET_ISBN: set }],
    [ten]: [{ ...koreanRecord(ten), EA_ISBN: "8936434128", VOL: "2", PUBLISH_PREDATE: "99991231", PAGE: "2책" }],
  };
  const book = shelf([KOREAN, set, ten, BOOK], services({ korean: (isbn) => records[isbn] ?? [] }), KEY);
  await book.run("LookUp");
  assert.deepEqual(rowsOf(book), [
    koreanRow(KOREAN),
    openRow(set),
    koreanRow(ten)
      .with(0, `${koreanTitleOf(ten)} 2`)
      .with(3, "")
      .with(4, ""),
    openRow(BOOK),
  ]);
  assert.deepEqual(
    book.requests.filter(({ url }) => url.href.includes(KEY)).map(({ url }) => isKorean(url)),
    [true, true, true, true],
  );
});

test("without a key it says how to get one, and with one those books are asked for again", async () => {
  const book = shelf([KOREAN, OTHER], services({ open: () => undefined }));
  assert.match(await book.run("LookUp"), /Korean books that were missed: 1\..*nl\.go\.kr/);
  assert.doesNotMatch(await book.run("LookUp"), /nl\.go\.kr/);
  book.typed = ` ${KEY}\n`;
  assert.match(await book.run("SetLibraryKey"), /^The key is saved/);
  await book.run("LookUp");
  assert.deepEqual(rowsOf(book), [koreanRow(KOREAN), missed()]);
});

test("Cancel and a malformed key change nothing, and an empty answer removes the key", async () => {
  const book = shelf([], services(), KEY);
  for (const [options, said, keys] of [
    [{ typed: null }, null, [KEY]],
    [{ typed: "인증키" }, "That does not", [KEY]],
    [{ typed: "", allowsPrompt: false }, "The key could", [KEY]],
    [{ typed: " ", allowsPrompt: true }, "The key is re", []],
  ]) {
    assert.equal((await Object.assign(book, options).run("SetLibraryKey"))?.slice(0, 13) ?? null, said);
    assert.deepEqual([...book.properties.values()], keys);
  }
});

const throwing = (message) => (url) => assert.fail(`${message}: ${url}`);
/** Each with what the user is told, and how many requests are made before that service is left alone. */
const FAILURES = {
  "an empty 200": [() => ({ body: {} }), /error or an unreadable reply/, 3],
  "a 200 that says ERROR": [() => ({ body: { RESULT: "ERROR", ERR_CODE: "000", ERR_MESSAGE: KEY } }), /an error/, 3],
  "a 429": [() => ({ status: 429, body: {} }), /too many requests/, 3],
  "a 403": [() => ({ status: 403, body: "" }), /refused/, 1],
  "a 503": [() => ({ status: 503, body: "" }), /may be down/, 3],
  HTML: [() => ({ body: "<html>" }), /unreadable reply/, 3],
  null: [() => ({ body: "null" }), /unreadable reply/, 3],
  "a time-out": [throwing("Timeout"), /timed out/, 3],
  "no connection": [throwing("Address unavailable"), /could not be reached/, 3],
  "the day's quota": [throwing("Service invoked too many times for one day"), /quota/, 1],
  "Google's limit for a short time": [throwing("Service invoked too many times in a short time"), /in a minute/, 3],
  "a limit on bandwidth": [throwing("Bandwidth quota exceeded"), /in a minute/, 3],
  "an administrator's ban": [
    throwing("UrlFetch calls are not permitted by your admin"),
    /administrator to allow (openlibrary\.org|www\.nl\.go\.kr) /,
    1,
  ],
  "no permission": [throwing("You do not have permission to call UrlFetchApp.fetch"), /lacks permission/, 1],
};
for (const [failure, [fail, reason, tries]] of Object.entries(FAILURES)) {
  test(`${failure} from either service leaves its rows for the next run`, async () => {
    for (const fromKorea of [false, true]) {
      const books = fromKorea ? [KOREAN, "9791169605885"] : manyBooks(30);
      const working = services({ open: () => undefined });
      const book = shelf(books, (url) => (isKorean(url) === fromKorea ? fail(url) : working(url)), fromKorea && KEY);
      const said = await book.run("LookUp");
      assert.match(said, /^Not finished/);
      assert.match(said, reason);
      assert.deepEqual(
        rowsOf(book),
        books.map(() => EMPTY),
      );
      assert.equal(book.requests.filter(({ url }) => isKorean(url) === fromKorea).length, tries);
      assert.ok(!JSON.stringify([said, book.snapshot()]).includes(KEY));
      book.serve = services();
      assert.match(await book.run("LookUp"), RegExp(`^Done.*\\n${books.length} found`, "s"));
    }
  });
}

test("a book that a service always fails for is named and left, and the rest are filled", async () => {
  for (const [start, fail] of [
    ["97803", () => ({ body: {} })],
    ["97911", () => ({ status: 500, body: "" })],
    ["97911", throwing("Timeout")],
  ]) {
    const books = manyBooks(60, start);
    const bad = [0, 1, 33].map((i) => books[i]);
    const working = services({ open: start === "97803" ? openRecord : () => undefined });
    const isBad = (url) => isKorean(url) === (start === "97911") && bad.some((isbn) => url.href.includes(isbn));
    const book = shelf(books, (url) => (isBad(url) ? fail : working)(url), KEY);
    assert.match(await book.run("LookUp"), RegExp(`^Not finished.*fails for 3: ${bad.join(", ")}.*57 found`, "s"));
    assert.deepEqual(
      books.filter((_, i) => book.grid.value(i + 2, 2) === ""),
      bad,
    );
  }
});

test("an outage that starts during a run stops it after a few requests", async () => {
  for (const [start, most] of [
    ["97803", 6],
    ["97911", 14],
  ]) {
    const book = shelf(
      manyBooks(200, start),
      (url) => (book.requests.length > 2 ? { body: "" } : services()(url)),
      KEY,
    );
    assert.match(await book.run("LookUp"), /^Not finished.*may be down/s);
    assert.ok(book.requests.filter(({ url }) => isKorean(url) === (start === "97911")).length <= most);
  }
});

test("500 Korean books at three seconds a reply take two runs, with five in flight and a second for each", async () => {
  const books = manyBooks(500, "97911");
  const book = Object.assign(shelf(books, services(), KEY), { replyMs: 3000 });
  assert.match(await book.run("LookUp"), /^Stopped/);
  assert.ok(book.requests.every(({ at }, i) => at >= (i - 4) * 1000));
  assert.match(await book.run("LookUp"), /^Done/);
  assert.deepEqual([rowsOf(book), sent(book)], [books.map(koreanRow), books]);
});

test("a bad key is named, and Open Library is still asked", async () => {
  const book = shelf([KOREAN, "9791169605885"], services(), "wrong");
  assert.match(await book.run("LookUp"), /did not accept your key/);
  assert.deepEqual([rowsOf(book), book.requests.length], [[openRow(KOREAN), openRow("9791169605885")], 2]);
});

test("a failure that passes is retried", async () => {
  const book = shelf([BOOK], (url) => (book.requests.length === 1 ? { status: 429, body: {} } : services()(url)));
  assert.match(await book.run("LookUp"), /^Done/);
});

test("a reply is not trusted", async () => {
  const replies = [
    [
      { title: '=IMPORTXML("x")', authors: [{ name: "+1" }], publishers: [{ name: "'s" }] },
      ['=IMPORTXML("x")', "+1", "'s", "", ""],
    ],
    [
      { title: "1984", authors: [{ name: "007" }], publish_date: "c1949.", number_of_pages: "xii, 1,024 p." },
      ["1984", "007", "", 1949, 1024],
    ],
    [
      { title: {}, subtitle: "x", authors: "Ann", publishers: [null, 3], publish_date: [], number_of_pages: -5 },
      ["", "", "", "", ""],
    ],
    [{ title: "a".repeat(1e6), number_of_pages: 1e99 }, [`${"a".repeat(1000)}…`, "", "", "", ""]],
    [{ title: " Two\n\0lines\ud800", subtitle: "More" }, ["Two lines: More", "", "", "", ""]],
  ];
  const books = manyBooks(replies.length);
  const book = shelf(books, services({ open: (isbn) => replies[books.indexOf(isbn)][0] }));
  assert.match(await book.run("LookUp"), /^Done/);
  assert.deepEqual(
    rowsOf(book),
    replies.map(([, row]) => [...row, "Open Library"]),
  );
});

test("About names the edition, and the self-test asks each service for one book", async () => {
  const book = shelf([], (url) => (isKorean(url) ? { status: 403, body: "" } : services()(url)), KEY);
  assert.match(await book.run("About"), /lookup edition/);
  await book.run("SelfTest");
  const [korean, open] = book.grids[1].columnValues(2).slice(-3);
  assert.equal(open, titleOf("9780120644810"));
  assert.match(korean, /^National Library of Korea could not be asked: it refused/);
  assert.match(book.grids[1].value(1, 1), /^FAIL/);
});
