/** The workbooks that the command writes, as openpyxl, calamine and LibreOffice find them. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { unzipSync, zipSync } from "fflate";
import { folder, runOn } from "./support/command.js";
import { BOOK, testFile } from "./support/index.js";
import { NEEDS_OFFICE, NEEDS_PYTHON, readInOffice, readInPython } from "./support/readers.js";

const LIBRARY = testFile("library.xlsx");
const SHEET = "xl/worksheets/sheet1.xml";
const [LIST, LOANS] = ["장서목록", "대출"];

function copied(content, ...args) {
  const { stdout, stderr } = runOn(content, "-o", "out.xlsx", ...args);
  assert.equal(stderr, "");
  return { said: stdout.replaceAll("\n", " "), ...readInPython("out.xlsx") };
}

/** The library's workbook with some of its parts edited. */
function library(edits) {
  const parts = unzipSync(LIBRARY);
  for (const [name, edit] of Object.entries(edits))
    parts[name] = Buffer.from(edit(Buffer.from(parts[name]).toString()));
  return zipSync(parts);
}

const withFilter = (range) => ({
  [SHEET]: (xml) =>
    xml.replace(/<tableParts.*<\/tableParts>/, "").replace("</sheetData>", `$&<autoFilter ref="${range}"/>`),
  "xl/worksheets/_rels/sheet1.xml.rels": (xml) => xml.replace(/<Relationship [^>]*table1[^>]*>/, ""),
});

test("every part but the sheet and its Table comes back byte for byte, and so does every cell", () => {
  runOn(LIBRARY, "-o", "out.xlsx");
  const [before, after] = [unzipSync(LIBRARY), unzipSync(readFileSync(join(folder, "out.xlsx")))];
  assert.deepEqual(Object.keys(after).sort(), Object.keys(before).sort());
  const changed = Object.keys(before).filter((name) => Buffer.compare(before[name], after[name]) !== 0);
  assert.deepEqual(changed, [SHEET, "xl/tables/table1.xml"]);
  const fromRows = (parts) => Buffer.from(parts[SHEET]).toString().split("<sheetData>")[1];
  assert.equal(fromRows(after).replace(/<c r="[OP]\d".*?<\/c>/g, ""), fromRows(before));
});

test("a workbook keeps its sheets, formulas, dates, links and hidden column, and its Table grows", NEEDS_PYTHON, () => {
  const { sheets, calamine, said } = copied(LIBRARY);
  const { rows, links, hidden, tables } = sheets[LIST];
  assert.deepEqual(Object.keys(sheets), [LIST, LOANS, "요약"]);
  assert.deepEqual(
    [rows[1][6], rows[1][8], hidden, Object.keys(links).length],
    [{ date: "2023-03-15 00:00:00" }, "=D2*H2", ["L"], 5],
  );
  assert.deepEqual(tables, [["A1:P6", "A1:P6", rows[0]]]);
  for (const read of [rows, calamine[LIST]]) {
    assert.deepEqual(
      read.slice(0, 2).map((row) => row.slice(14)),
      [
        ["ISBN-13", "ISBN status"],
        ["9788936433598", "ok"],
      ],
    );
  }
  assert.doesNotMatch(said, /carried over/);
});

test("a copy that is checked again is brought up to date in place, and its Table follows", NEEDS_PYTHON, () => {
  const first = copied(LIBRARY).sheets[LIST];
  const copy = readFileSync(join(folder, "out.xlsx"));
  assert.deepEqual(copied(copy).sheets[LIST], first);
  const { rows, tables } = copied(copy, "--suggest", "--form", "10").sheets[LIST];
  assert.deepEqual([rows[0].slice(14), rows[1][14]], [["ISBN-10", "ISBN status", "ISBN suggestion"], "8936433598"]);
  assert.deepEqual(tables, [["A1:Q6", "A1:Q6", rows[0]]]);
});

test("the sheet's filter takes in the new columns, and another sheet's is left alone", NEEDS_PYTHON, () => {
  for (const range of ["A1:N6", "B1:D6"]) {
    const { sheets } = copied(library(withFilter(range)));
    assert.deepEqual([sheets[LIST].filter, sheets[LOANS].filter], [`${range[0]}1:P6`, "A1:B2"]);
  }
});

test(
  "the new columns go after a far note or a merge, and a Table that cannot reach them is named",
  NEEDS_PYTHON,
  () => {
    const note = '<row r="9"><c r="Q9" t="inlineStr"><is><t>note</t></is></c></row></sheetData>';
    for (const ending of [note, '</sheetData><mergeCells><mergeCell ref="P8:Q8"/></mergeCells>']) {
      const { sheets, said } = copied(library({ [SHEET]: (xml) => xml.replace("</sheetData>", ending) }));
      assert.deepEqual(sheets[LIST].rows[1].slice(14), [null, null, null, "9788936433598", "ok"]);
      assert.match(said, /Table or filter could not be widened/);
    }
  },
);

test("where the rows change, a new workbook has real dates and says what it lacks", NEEDS_PYTHON, () => {
  for (const args of [["--problems"], ["--several", "rows"]]) {
    const { sheets, said } = copied(LIBRARY, ...args);
    const row = sheets[LIST].rows.find(([id]) => id === "EM000126");
    assert.deepEqual([row[1], row[3], row[6], row[12]], ["@home", 22000, { date: "2020-07-04 00:00:00" }, "005.133"]);
    assert.match(said, /new workbook.*Other sheets, formulas.*hidden rows and columns are shown/);
  }
  for (const type of ["xls", "ods"]) {
    const { sheets, said } = copied(testFile(`dates-and-times.${type}`));
    const values = new Map(Object.values(sheets)[0].rows.map(([what, , value]) => [what, value]));
    assert.deepEqual(
      [values.get("dt 09:05"), values.get("barcode 00012345")],
      [{ date: "2023-03-15 09:05:00" }, "00012345"],
    );
    assert.match(said, /not carried over/);
  }
});

test("a new workbook gives a column one type, and a number loses nothing", NEEDS_PYTHON, () => {
  const texts = ["007", "1e3", "-0", " 5", "=1+1", "3895860921", "123456789012", "a<&\nb", "2026-02-30", "1,50"];
  const csv = (rows) => rows.map((row) => `${row.map((field) => `"${field}"`).join()}\n`).join("");
  const { sheets, calamine } = copied(
    csv([
      ["ISBN", "Price", "Bought", ...texts.map((_, i) => `Note ${i}`)],
      ["306406152", "12.99", "2026-01-02", ...texts.map(() => "14")],
      ['=""0306406152""', "45.50", "", ...texts],
    ]),
  );
  assert.deepEqual(sheets.Books.rows.slice(1), [
    ["306406152", 12.99, { date: "2026-01-02 00:00:00" }, ...texts.map(() => "14"), BOOK, "zeros-restored"],
    ["0306406152", 45.5, null, ...texts, BOOK, "ok"],
  ]);
  assert.equal(sheets.Books.formats[2][1], "0.00");
  assert.deepEqual(calamine.Books[2], ["0306406152", 45.5, "", ...texts, BOOK, "ok"]);
});

test("what no workbook can hold is refused", () => {
  assert.match(runOn(`Note,ISBN\n${"a".repeat(40_000)},${BOOK}`, "-o", "out.xlsx").stderr, /^Cell A2 would not fit/);
});

test("LibreOffice opens both kinds of copy", NEEDS_OFFICE, () => {
  runOn(LIBRARY, "-o", "same.xlsx");
  runOn("Note,Price,ISBN\na\v_x0041_,45.50,0306406152\n", "-o", "new.xlsx");
  const [same, made] = readInOffice("same.xlsx", "new.xlsx");
  assert.deepEqual([same[1][0], ...same[1].slice(14)], ["EM000123", "9788936433598", "ok"]);
  assert.deepEqual(made[1], ["a\v_x0041_", "45.50", "0306406152", BOOK, "ok"]);
});
