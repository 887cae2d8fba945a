/** Files that programs really write, though their formats do not allow it, and the limits on what is read. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, openSync } from "node:fs";
import { test } from "node:test";
import { parse } from "csv-parse/sync";
import { runOn } from "./support/command.js";
import { BOOK, COMMAND, testFile } from "./support/index.js";
import { workbook } from "./support/workbook.js";

const rowsOf = (content, ...args) =>
  parse(runOn(content, "-o", "-", ...args).stdout, { bom: true, relaxColumnCount: true });
const THREE = [
  ["ISBN", "Title", "ISBN-13", "ISBN status"],
  ["0306406152", "Book 1", BOOK, "ok"],
  ["9780140449136", "Book 2", "9780140449136", "ok"],
  ["080442957X", "Book 3", "9780804429573", "ok"],
];
const TABLE = `<table>${THREE.map(([isbn, title]) => `<tr><td>${isbn}<td>${title}`).join("\n")}</table>`;

for (const name of [
  "rows-out-of-order.xlsx",
  "cells-out-of-order.xlsx",
  "sheet-without-link.xlsx",
  "html-no-tr-open.html",
  "html-rowspan-thead.html",
  "html-selfclosed-script.html",
  "html-text-before.html",
]) {
  test(`${name} gives its three books`, () => assert.deepEqual(rowsOf(testFile(name)), THREE));
}

test("an .xls whose directory is out of name order is read", () => {
  assert.deepEqual(rowsOf(testFile("java-library.xls"))[1], ["First book", "0-306-40615-2", BOOK, "ok"]);
});

test("a cell's text comes out as it was meant", () => {
  for (const [name, title] of [
    ["inline-with-v.xlsx", "Emma"],
    ["dangling-amp.xlsx", "Tom & Jerry"],
    ["xml2003-raw-lt.xls", "Ages <5 & up"],
  ]) {
    assert.deepEqual(rowsOf(testFile(name))[1], ["0306406152", title, BOOK, "ok"], name);
  }
  assert.match(rowsOf(testFile("escape-plus.xlsx"))[1][1], /_x\+041_/);
  const brackets = testFile("xml2003-raw-lt.xls").toString().replace("Ages <5 & up", "<어린 왕자> <B>2</B> <new>");
  assert.equal(rowsOf(brackets)[1][1], "<어린 왕자> 2 <new>");
});

test("a web page's table is found wherever it starts, and a CSV with a table in a cell is still a CSV", () => {
  const script = `<script>if (a<b) write("<td>")</script><style>${"td { }\n".repeat(50_000)}</style>`;
  for (const before of [`<html>${script}`, `Printed on Monday, 3 May<br>\n${script}`, "Stock, May"]) {
    assert.deepEqual(rowsOf(before + TABLE), THREE);
  }
  assert.deepEqual(rowsOf(TABLE.replace(/<\/?table>/g, "")), THREE);
  const blurb = "<table><tr><td>New</td></tr></table>";
  assert.deepEqual(rowsOf(`ISBN,Blurb\n0306406152,${blurb}\n`)[1], ["0306406152", blurb, BOOK, "ok"]);
});

test("a far cell in an .xls takes no memory for the blanks before it", () => {
  const peak = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const options = { input: testFile("far-cells.xls"), encoding: "utf8", maxBuffer: 1 << 26 };
  const { stdout, stderr } = spawnSync(process.execPath, ["--import", peak, COMMAND, "-"], options);
  assert.match(stdout, /^2 +0306406152 +ok +9780306406157$/m);
  assert.ok(Number.parseInt(stderr, 10) < 400_000, stderr);
});

test("a sheet that cannot be read does not block the others", () => {
  const edit = (xml, name) => Buffer.from(name.endsWith(".rels") ? xml.replace('Id="r1"', 'Id="r9"') : xml);
  const { stdout } = runOn(workbook({ Lost: [["a"]], Books: [["ISBN"], [BOOK]] }, { edit }));
  assert.match(stdout, /on the sheet "Books".*"Lost" is damaged.*1 good/s);
});

test("the header is looked for just above the first ISBNs, wherever they are", () => {
  assert.deepEqual(
    rowsOf(testFile("table-at-row-30.xlsx"))
      .find((row) => row.includes("ISBN"))
      .slice(-2),
    THREE[0].slice(2),
  );
  for (const notes of [40, 990, 999, 5000]) {
    for (const args of [[], ["--column", "ISBN"]]) {
      const rows = rowsOf(`${"A note,\n".repeat(notes)}${THREE.map((row) => row.slice(0, 2)).join("\n")}`, ...args);
      assert.deepEqual(rows.slice(notes - 1), [["A note", ""], ...THREE]);
    }
  }
});

test("what is beyond a limit, or is no list, is refused with advice", () => {
  const png = Buffer.from("89504e470d0a1a0a0000000d4948445200000001000000010806000000", "hex");
  for (const [content, cause] of [
    [png, /it is a picture.*Choose the spreadsheet/],
    [Buffer.from("ffd8ffe000104a464946", "hex"), /it is a picture/],
    [`ISBN${",".repeat(2e6)}\n${BOOK}\n`, /row 1 has over 20,000 columns/],
    [`Note,ISBN\n${"a".repeat(17 << 20)},${BOOK}\n`, /row 2 is too long, at over 16 MB/],
    [`Title,ISBN\n"One,${BOOK}\n`, /row 2 is never closed\. Open the file in a text editor/],
  ]) {
    assert.match(runOn(content).stderr, cause);
  }
  assert.match(runOn(`ISBN,Note\n${BOOK},${"a".repeat(15 << 20)}\n`).stdout, /1 good/);
});

test("a full standard output gets a sentence", { skip: !existsSync("/dev/full") && "it needs /dev/full" }, () => {
  for (const args of [[], ["-o", "-"], ["--help"]]) {
    const options = { stdio: ["ignore", openSync("/dev/full", "w"), "pipe"], encoding: "utf8", env: { LANG: "C" } };
    const { stderr, status } = spawnSync(process.execPath, [COMMAND, ...args], options);
    assert.deepEqual([stderr, status], ["Cannot write the output: the disk is full.\n", 1]);
  }
});
