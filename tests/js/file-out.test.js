import assert from "node:assert/strict";
import { linkSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import iconv from "iconv-lite";
import { folder, runOn, start } from "./support/command.js";
import { BOOK, testFile } from "./support/index.js";

const OTHER = "9783895860928";
const BOM = "\ufeff";
const read = (name) => readFileSync(join(folder, name), "utf8");
const converted = (content, ...args) => runOn(content, "--out", "-", ...args).stdout;

test("every row and field is kept as it was, and two columns are added", () => {
  const rows = [
    ["sep=;", ""],
    ["Stock list", ""],
    ["제목;ISBN;ISBN-13", ";ISBN-13 (2);ISBN status"],
    ['"A; ""b""\r\nc";="0306406152"; 1,50 ', `;${BOOK};ok`],
    ["", ""],
    ["=1+1;030640615", ";;;length"],
    ["x;;", ";;"],
  ];
  const { stdout } = runOn(
    iconv.encode(rows.map(([row]) => row).join("\r\n"), "cp949"),
    "--out",
    "out.csv",
    "--column",
    "isbn",
  );
  assert.equal(read("out.csv"), BOM + rows.map((parts) => `${parts.join("")}\r\n`).join(""));
  assert.match(stdout, /1 book from 2 filled cells.*untick "Convert text/s);
});

test("standard input and output carry nothing but the file", () => {
  const { stdout, stderr } = start(["-", "--out", "-"], "0306406152, 9780306406157\n306406152\n");
  assert.equal(stdout, `${BOM}"0306406152, 9780306406157",${BOOK},cleaned\n306406152,${BOOK},zeros-restored\n`);
  assert.match(stderr, /2 books/);
});

test("a longer row or an accent far down the file is allowed for", () => {
  const text = `Title,ISBN\n${"a,0306406152\n".repeat(30_000)}Bücher,0306406152,extra\n`;
  const lines = converted(iconv.encode(text, "windows-1252")).split("\n");
  assert.deepEqual(
    [lines.length, lines[1], lines.at(-2)],
    [30_003, `a,0306406152,,${BOOK},ok`, `Bücher,0306406152,extra,${BOOK},ok`],
  );
});

test("cells that pass by chance get no ISBN", () => {
  const numbers = Array.from({ length: 22 }, (_, i) => 306406152 + i);
  assert.match(converted(`Order no\n${numbers.join("\n")}`, "--column", "A"), /\n306406152,,doubtful\n/);
});

test("it never writes over its input, and a failure leaves the old output and nothing else", () => {
  writeFileSync(join(folder, "out.csv"), "old");
  const good = "Title,ISBN\nOne,0306406152\n";
  assert.match(runOn(good, "--out", "./books.csv").stderr, /never overwritten/);
  linkSync(join(folder, "books.csv"), join(folder, "link.csv"));
  assert.match(runOn(good, "--out", "link.csv").stderr, /never overwritten/);
  assert.equal(read("books.csv"), good);
  assert.match(runOn(good, "--out", "no/out.csv").stderr, /no such folder/);
  assert.match(runOn(`${good + "a,\n".repeat(50_000)}"b,\n`, "--out", "out.csv").stderr, /row 50003 is never closed/);
  assert.match(
    runOn(Buffer.from(`${good}\xff,\n\xfc,\n`, "latin1"), "--out", "out.csv", "--encoding", "utf8").stderr,
    /most of it is not valid utf8/,
  );
  assert.deepEqual([read("out.csv"), readdirSync(folder).sort()], ["old", ["books.csv", "link.csv", "out.csv"]]);
});

const SEVERAL = `Title,ISBN\nA,"${BOOK}, hbk\n3895860921, pbk"\nB,oops\nC,\nD,0306406152\n`;
const lastFields = (text) => text.match(/(?<=,)("[\d, ]+"|\d*),[a-z-]*$/gm);

test("--several gives the first book, all of them, or a row for each", () => {
  const rest = [",not-isbn", ",", `${BOOK},ok`];
  for (const [how, wanted] of [
    ["first", [`${BOOK},several`]],
    ["all", [`"${BOOK}, ${OTHER}",several`]],
    ["rows", [`${BOOK},several`, `${OTHER},several`]],
  ]) {
    assert.deepEqual(lastFields(converted(SEVERAL, "--several", how)), [...wanted, ...rest]);
  }
  assert.match(runOn(SEVERAL).stdout, /several \(1\).*--several first, all or rows/s);
});

test("--problems writes the header and the rows that need attention", () => {
  assert.equal(
    converted(SEVERAL, "--problems", "--several", "all"),
    `${BOM}Title,ISBN,ISBN-13,ISBN status\nB,oops,,not-isbn\n`,
  );
  assert.deepEqual(runOn(SEVERAL, "--problems").stdout.match(/^\d+(?= {2})/gm), ["2", "3"]);
});

test("a row takes the first --column that gives a book, and is told where that would help", () => {
  const text = `ISBN,ISBN13\n0306406152,${OTHER}\n,${OTHER}\noops,${OTHER}\n0306406153,oops\n0306406152,\n0306406152,\n0306406152,\n`;
  assert.match(runOn(text).stdout, /in 2 more rows.*--column ISBN --column ISBN13/s);
  const { stdout, stderr } = runOn(text, "-o", "-", "--column", "ISBN", "--column", "ISBN13");
  assert.deepEqual(lastFields(stdout).slice(0, 4), [`${BOOK},ok`, `${OTHER},ok`, `${OTHER},ok`, ",check-digit"]);
  assert.doesNotMatch(stderr, /more row/);
});

test("--suggest adds the likeliest repair, and never puts it in the ISBN's place", () => {
  const text = "ISBN\n9780306406152\n0306406152\noops\n";
  assert.equal(
    converted(text, "--suggest"),
    `${BOM}ISBN,ISBN-13,ISBN status,ISBN suggestion\n9780306406152,,check-digit,${BOOK}\n0306406152,${BOOK},ok,\noops,,not-isbn,\n`,
  );
  assert.match(
    runOn(text, "--suggest").stdout,
    RegExp(`Suggestion +If\\n2 +9780306406152 +check-digit +${BOOK} +978 was typed.*1 of these has`, "s"),
  );
});

test("a copy named .tsv has tabs", () => {
  runOn('sep=;\nTitle;ISBN\n"a;\tb";0306406152\nc, d;\n', "-o", "out.tsv");
  assert.equal(
    read("out.tsv"),
    `${BOM}Title\tISBN\tISBN-13\tISBN status\n"a;\tb"\t0306406152\t${BOOK}\tok\nc, d\t\t\t\n`,
  );
});

test("quotes after a space are quotes", () => {
  assert.match(converted(testFile("space-before-quote.csv")), /\nA,"Lee, Harper", 9780061120084,9780061120084,ok\n/);
});

test("a placeholder needs attention, and #ISBN is a header", () => {
  const { stdout } = runOn(`#ISBN\n${BOOK}\n1111111111\n`, "--problems", "--out", "-");
  assert.equal(stdout, "\ufeff#ISBN,ISBN-13,ISBN status\n1111111111,9781111111113,placeholder\n");
});

const WANTED_LINES = {
  "doi-column.csv": "B,http://x.example/b,10.1007/978-81-322-2126-5_16,,,",
  "issn-column.csv": "A,10353046,,,",
  "one-bad-byte.csv": "Müller und Söhne,9781861978769,9781861978769,ok",
  "polish-cp1250.csv": "Chłopi;Władysław Reymont;0061120081;9780061120084;ok",
  "turkish-cp1254.csv": `Kürk Mantolu Madonna ve İçimizdeki Şeytan,0306406152,${BOOK},ok`,
  "two-columns.csv": 'c,="0061120081",="",9780061120084,ok',
  "two-line-cell.csv": '9781861978769, pbk",A,,several',
  "web-page.xls": '"소년이 온다, 양장",9788936434120,9788936434120,ok',
  "rounded-text.xlsx": "Book A,9791190000000,,rounded",
};
for (const [name, line] of Object.entries(WANTED_LINES)) {
  test(`the copy of ${name} is right`, () => {
    const copy = converted(testFile(name));
    assert.ok(copy.split(/\r?\n/).includes(line), copy);
  });
}

test("--form writes ISBN-10s or hyphens, and a book with no such form needs no attention", () => {
  const list = "ISBN\n9780306406157\n9791169605885\n";
  const { stdout, stderr } = runOn(list, "-o", "-", "--form", "10");
  assert.equal(stdout, `${BOM}ISBN,ISBN-10,ISBN status\n${BOOK},0306406152,ok\n9791169605885,,no-isbn10\n`);
  assert.match(stderr, /1 good, 1 valid but with no ISBN-10, 0 need attention/);
  assert.match(converted(list, "--form", "hyphens"), /ISBN with hyphens.*978-0-306-40615-7,ok/s);
  assert.match(runOn(list, "--form", "12").stderr, /13, 10 or hyphens/);
});

test("a copy that is checked again comes out the same, in every form and with or without a header", () => {
  const rows = '"A, b",="0306406152"\nc,978080442957X\n\nd,1111111111\ne,9791169605885\nf,0306406152; 3895860921\n';
  for (const list of [rows, `Title,ISBN\n${rows}`]) {
    for (const args of [[], ["--suggest"], ["--form", "10"], ["--form", "hyphens"], ["--several", "rows"]]) {
      const copy = converted(list, ...args);
      assert.equal(converted(copy, ...(args[0] === "--several" ? args : [])), copy, args.join(" "));
    }
  }
});

test("an ISBN typed into a copy stays as corrected, and one that is overruled is named", () => {
  const header = "ISBN,ISBN-13,ISBN status,ISBN suggestion,Note\n";
  const typed = `${header}0306406153,0-306-40615-2,check-digit,,a\n3895860921,${BOOK},ok,,b\n978080442957X,,check-digit,9780804429573,c\n`;
  const { stdout, stderr } = runOn(typed, "-o", "-");
  const wanted = `${header}0306406153,${BOOK},corrected,,a\n3895860921,${OTHER},ok,,b\n978080442957X,,check-digit,9780804429573,c\n`;
  assert.equal(stdout, BOM + wanted);
  assert.match(stderr, /^Column A \(ISBN\)[^\n]*\n\nIn row 3, the earlier result was not kept/);
  assert.match(
    converted(stdout, "--form", "10"),
    /^.ISBN,ISBN-10,ISBN status,ISBN suggestion,Note\n0306406153,0306406152,corrected/,
  );
});

test("checking another column of a copy adds a pair, and each is then brought up to date by its own column", () => {
  const both = converted(converted("Print,eISBN\n0306406152,3895860921\n", "--column", "A"), "--column", "B");
  assert.equal(
    both,
    `${BOM}Print,eISBN,ISBN-13,ISBN status,ISBN-13 (2),ISBN status (2)\n0306406152,3895860921,${BOOK},ok,${OTHER},ok\n`,
  );
  for (const column of ["A", "B"]) assert.equal(converted(both, "--column", column), both);
});
