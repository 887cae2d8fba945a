import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import iconv from "iconv-lite";
import { runOn as preview, start } from "./support/command.js";
import { BOOK, COMMAND, DATA, NEEDS_DATA } from "./support/index.js";

const OTHER = "9783895860928";

const booksIn = ({ stdout }) => stdout.match(/ \d{13}$/gm)?.map((book) => book.trim());

test("with no file it shows the sample", () => {
  const { stdout, status } = start([]);
  assert.equal(status, 0);
  assert.match(stdout, /^4 +61120081 +zeros-restored +9780061120084$/m);
  assert.match(
    stdout,
    /\n6 books from 10 filled cells:\n2 good, 4 repaired, 4 need attention, 1 blank\. 1 repeats an earlier book\.\n$/,
  );
  assert.ok(stdout.split("\n").every((line) => line.length <= 90));
});

const TABLE = 'Title,ISBN\r\n"One, two",0306406152\r\nThree,3-89586-092-1\r\n';
const SAVED_AS = {
  "UTF-8 with a BOM": `\ufeff${TABLE}`,
  "UTF-16": iconv.encode(TABLE.replace(/,(?! )/g, "\t"), "utf-16"),
  "UTF-16, big-endian, with no BOM": iconv.encode(TABLE, "utf-16be"),
  semicolons: "Title;Price;ISBN\nOne, two;1,50;0306406152\nThree, four;2,50;3895860921\n",
  "a declared separator": "sep=|\nTitle|ISBN\nOne|0306406152\nTwo|3895860921",
  "a title and empty rows": `ISBN list, 2026\n\n${TABLE.replace("Three", "\n,\nThree")}\n\n`,
  "Goodreads' quotes": 'Id,ISBN\n1,="0306406152"\n2,"=""3895860921"""\n',
  "a stray quote among tabs": 'Title\tISBN\n"One\t0306406152\nTwo 12"\t3895860921\n',
  "a quoted note of two lines": 'Title,ISBN\n"One\nand, more",0306406152\n"Two" too,3895860921\n',
  "no header": "One,0306406152\rTwo,3895860921\r",
  "one column with commas in it": `ISBN\n0306406152, ${BOOK}\n3895860921\n`,
};
for (const [form, content] of Object.entries(SAVED_AS)) {
  test(`it reads ${form}`, () => {
    const result = preview(content);
    assert.deepEqual(booksIn(result), [BOOK, OTHER], result.stderr);
    assert.match(result.stdout, /\n2 books from 2 filled cells/);
  });
}

test("it tells CP949 from Windows-1252", () => {
  const korean = preview(iconv.encode("제목,도서번호\n똠방각하,0306406152(세트)\n", "cp949")).stdout;
  assert.match(korean, /Column B \(도서번호\), read as cp949.*\(세트\) +cleaned +9780306406157/s);
  const western = preview(iconv.encode("Titel,ISBN\nBücher,0–306–40615–2\n", "windows-1252")).stdout;
  assert.match(western, /read as windows-1252.*0–306–40615–2 +cleaned +9780306406157/s);
});

test("a lone column is not split between its ISBNs, and each reason is given once", () => {
  for (const header of ["", "ISBN\n"]) {
    const { stdout } = preview(header + "0306406152; 080442957X\n".repeat(3));
    assert.match(stdout, /\n0 books from 3 filled cells/);
    assert.equal(stdout.match(/more than one ISBN/g).length, 1);
  }
});

test("it names the ISBN column that it did not choose", () => {
  assert.match(
    preview(`ISBN10,ISBN13\n0306406152,${BOOK}\n`).stdout,
    /^Column A \(ISBN10\).*\nOther columns with ISBNs: B \(ISBN13\)/,
  );
});

test("a column of other numbers is not taken for the ISBNs, and one header row serves every column", () => {
  const issns = preview("Title,ISSN,ISBN\nA,10353046,\nB,13899457,\n").stdout;
  assert.match(issns, /^Column C \(ISBN\), [^\n]*\n\n.*\n0 books/s);
  const dois = "Title,DOI,ISBN\nA,10.1177/0973134220100404,0306406152\nB,10.1007/978-3-89586-092-8_16,\n";
  assert.match(preview(dois, "--column", "B").stdout, /^Column B \(DOI\).*1 book from 2 filled cells/s);
  assert.doesNotMatch(preview("ISBN,ISBN 부가기호,EAN\n0306406152,03810,\n").stdout, /Other columns/);
});

test("--column takes a header, a letter or a number", () => {
  for (const column of [" ebook", "B", "2"]) {
    assert.deepEqual(booksIn(preview("ISBN,Ebook\n0306406152,3895860921\n", "--column", column)), [OTHER]);
  }
});

test("what it cannot read gets one line that names the cause", () => {
  for (const [result, cause] of [
    [start(["missing.csv"]), /no such file/],
    [start(["."]), /it is a folder/],
    [start(["--colour"]), /no option --colour. The options are: --out, --column/],
    [start(["a.csv", "b.csv"]), /one file at a time.*--out/],
    [start(["--several", "both"]), /first, all or rows/],
    [start(["--out"]), /needs a value/],
    [preview(`ISBN\n${"a".repeat(2e7)}`), /row 2 is too long/],
    [preview(""), /it is empty/],
    [preview("PK\x03\x04"), /Excel.*Save the sheet as CSV/],
    [preview('Title,ISBN\nOne,0306406152\n"Two,3895860921\n'), /row 3 is never closed/],
    [preview('Title,ISBN\n"One,0306406152\n"Two",3895860921\n'), /row 2 is never closed/],
    [preview('ISBN,Title\n0306406152,"One\n3895860921,Two 12"\n'), /row 2 is never closed/],
    [preview('Title,ISBN\n"One,0306406152\nTwo 12",3895860921\n'), /row 2 is never closed/],
    [
      preview(`Title,Order no\n${Array.from({ length: 30 }, (_, i) => `a,${306406152 + i}\n`).join("")}`),
      /No column holds/,
    ],
    [preview("Order no\n306406152\n306406153\n306406154\n"), /No column holds/],
    [preview("Ti\x1b[2Jtle,ISBN\na,0306406152\n", "--column", "Price"), /are: Ti \[2Jtle, ISBN/],
    [preview("Title,Author\nOne,Kim\n"), /No column holds ISBNs.*are: Title, Author/],
    [preview(TABLE, "--column", "Price"), /no column "Price". The columns are: Title, ISBN\./],
    [preview(TABLE, "--encoding", "klingon"), /"klingon" is not a known encoding/],
  ]) {
    assert.match(result.stderr, cause);
    assert.deepEqual([result.status, result.stdout, result.stderr.split("\n").length], [1, "", 2]);
  }
});

test("a terminal gets the first rows, and is told that nothing was saved", () => {
  const asTerminal = ["--import", "data:text/javascript,process.stdout.isTTY=true", COMMAND, "-"];
  const { stdout } = spawnSync(process.execPath, asTerminal, { input: `${BOOK}\n`.repeat(50), encoding: "utf8" });
  assert.equal(booksIn({ stdout }).length, 20);
  assert.match(stdout, /30 more rows.*50 books.*Nothing was saved.*--out/s);
});

test("it speaks Korean where the system does, and the copy is the same", () => {
  const run = (env, ...args) => start(args, "ISBN\n0306406153\n", env);
  const korean = { LANG: "ko_KR.UTF-8" };
  assert.match(run(korean, "-").stdout, /끝자리 체크기호가 맞지 않습니다.*책 0권/s);
  assert.match(run(korean, "--help").stdout, /^사용법/);
  assert.match(run({ LC_ALL: "ko_KR", LANG: "en_US" }, "missing.csv").stderr, /그런 파일이 없습니다\.\n$/);
  assert.match(run({ ...korean, LC_ALL: "C" }, "--help").stdout, /^Usage/);
  assert.match(run({ LANG: "kok_IN" }, "--help").stdout, /^Usage/);
  assert.equal(run(korean, "-", "-o", "-").stdout, run(undefined, "-", "-o", "-").stdout);
});

test("a limit on virtual memory gets a sentence", {
  skip: process.platform !== "linux" && "it needs ulimit -v",
}, () => {
  for (const kilobytes of [1_000_000, 4_000_000, 8_000_000]) {
    const line = `ulimit -v ${kilobytes}; exec "$@"`;
    const { stderr, status } = spawnSync("sh", ["-c", line, "sh", process.execPath, COMMAND], {
      encoding: "utf8",
      env: { LANG: "C" },
    });
    assert.match(stderr, /^This computer would not set aside the memory[^\n]*\n$/);
    assert.equal(status, 1);
  }
});

test("it converts goodbooks10k, and takes no book from its rounded column", NEEDS_DATA, () => {
  const file = join(DATA, "goodbooks10k.tsv");
  assert.match(start([file]).stdout, /\n9,277 books from 9,300 filled cells/);
  assert.doesNotMatch(start([file, "--column", "isbn13"]).stdout, /e\+12 +(?!rounded)\S/);
});
