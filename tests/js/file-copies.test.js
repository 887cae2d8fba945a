/** The workbooks that the command writes, as openpyxl, calamine and LibreOffice find them. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { unzipSync, zipSync } from "fflate";
import { folder, runOn } from "./support/command.js";
import { BOOK, testFile } from "./support/index.js";
import { NEEDS_OFFICE, NEEDS_PYTHON, readInOffice, readInPython } from "./support/readers.js";
import { workbook } from "./support/workbook.js";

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

test(
  "a filter takes in the new columns only if they adjoin it, and another sheet's is left alone",
  NEEDS_PYTHON,
  () => {
    for (const [range, wanted, isWarned] of [
      ["A1:N6", "A1:P6", false],
      ["B1:D6", "B1:D6", true],
    ]) {
      const { sheets, said } = copied(library(withFilter(range)));
      assert.deepEqual(
        [sheets[LIST].filter, sheets[LOANS].filter, /not be widened/.test(said)],
        [wanted, "A1:B2", isWarned],
      );
    }
  },
);

test("nothing that lies between a filter or a Table and the new columns is taken in", NEEDS_PYTHON, () => {
  for (const [name, first, filter, table] of [
    ["filter-swallows-side-list", 5, "A1:B4", undefined],
    ["filter-below-table", 4, "C1:D4", "A1:B4"],
    ["table-date-header", 3, null, "A1:B4"],
  ]) {
    const { sheets, said } = copied(testFile(`${name}.xlsx`));
    const [sheet] = Object.values(sheets);
    assert.deepEqual([sheet.rows[0].indexOf("ISBN-13"), sheet.filter, sheet.tables[0]?.[0]], [first, filter, table]);
    assert.match(said, /Table or filter could not be widened/);
  }
});

/** A list in A1:B4, with more XML after its rows and more parts linked to its sheet. */
function listWith(ending, linked = {}) {
  const parts = unzipSync(testFile("escape-plus.xlsx"));
  parts[SHEET] = Buffer.from(Buffer.from(parts[SHEET]).toString().replace("</sheetData>", ending));
  const links = Object.keys(linked).map(
    (kind) => `<Relationship Id="${kind}" Type="x/${kind}" Target="../${kind}.xml"/>`,
  );
  parts["xl/worksheets/_rels/sheet1.xml.rels"] = Buffer.from(`<Relationships>${links.join("")}</Relationships>`);
  for (const [kind, xml] of Object.entries(linked)) parts[`xl/${kind}.xml`] = Buffer.from(xml);
  return zipSync(parts);
}

test(
  "results go into the first clear columns, and it is said where if that is away from the list",
  NEEDS_PYTHON,
  () => {
    const merged = (range) => listWith(`</sheetData><mergeCells><mergeCell ref="${range}"/></mergeCells>`);
    const note = (address) => listWith(`<row r="9"><c r="${address}"><v>1</v></c></row></sheetData>`);
    const chart = (column) =>
      listWith("</sheetData>", {
        drawing: `<wsDr><oneCellAnchor><from><col>${column}</col><row>1</row></from><ext cx="1800000" cy="900000"/></oneCellAnchor></wsDr>`,
      });
    const pivot = listWith("</sheetData>", {
      pivotTable: '<pivotTableDefinition><location ref="D2:F9"/></pivotTableDefinition>',
    });
    for (const [about, content, letter] of [
      ["a picture", testFile("under-picture.xlsx"), "H"],
      ["an array formula", testFile("spill-uncached.xlsx"), "E"],
      ["a comment and a dropdown", testFile("comment-validation.xlsx"), "D"],
      ["a merge", merged("D2:E3"), "F"],
      ["a merge below the list", merged("C8:E8"), "C"],
      ["a chart", chart(3), "G"],
      ["a chart further off", chart(4), "C"],
      ["a pivot table", pivot, "G"],
      ["a note under the next columns", note("D9"), "E"],
      ["a far note", note("Z9"), "C"],
    ]) {
      const { stdout } = runOn(content, "-o", "out.xlsx");
      const xml = Buffer.from(unzipSync(readFileSync(join(folder, "out.xlsx")))[SHEET]).toString();
      assert.equal(xml.match(/<c r="(\w)2"[^>]*><is><t>9780306406157/)[1], letter, about);
      assert.equal(stdout.match(/results are in columns (\w)/)?.[1] ?? "C", letter, about);
    }
    assert.match(copied(merged("C2:XFD2")).said, /no clear columns.*new workbook/);
  },
);

test("the cells that are written keep their fill and borders", () => {
  const byColumn = unzipSync(testFile("formats-right.xlsx"));
  byColumn[SHEET] = Buffer.from(
    Buffer.from(byColumn[SHEET])
      .toString()
      .replace(/<c r="\w+" s="1"\/>/g, ""),
  );
  for (const content of [testFile("formats-right.xlsx"), zipSync(byColumn)]) {
    runOn(content, "-o", "out.xlsx");
    const xml = Buffer.from(unzipSync(readFileSync(join(folder, "out.xlsx")))[SHEET]).toString();
    assert.equal(xml.match(/<c r="[CD][12]" s="1" t="inlineStr">/g).length, 4);
    assert.match(xml, /<col min="3" max="3" width="18" style="1"/);
  }
});

test("a Table's totals row gets no result, and the Table grows", NEEDS_PYTHON, () => {
  const { sheets, said } = copied(testFile("totals-row.xlsx"));
  const [{ rows, tables }] = Object.values(sheets);
  assert.deepEqual(
    [rows[4].slice(2), tables[0].slice(0, 2)],
    [
      [null, null],
      ["A1:D5", "A1:D4"],
    ],
  );
  assert.match(said, /3 good, 0 need attention\./);
});

test("a sheet that is too untidy to copy through gives a new workbook, and that is said", NEEDS_PYTHON, () => {
  for (const name of ["rows-out-of-order", "cells-out-of-order", "dangling-amp"]) {
    const { sheets, said } = copied(testFile(`${name}.xlsx`));
    assert.deepEqual(
      Object.values(sheets)[0].rows.map((row) => row[2]),
      ["ISBN-13", BOOK, "9780140449136", "9780804429573"],
    );
    assert.match(said, /too untidily.*new workbook/);
  }
});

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

test("a formula among earlier results stays in a workbook, and is named if it gives another book", () => {
  const [changed, poems] = ["9783895860928", "9780804429573"];
  const formula = (book) => ({ xml: ` t="str"><f>"${book}"</f><v>${book}</v>` });
  const copy = workbook({
    Books: [
      ["ISBN", "ISBN-13", "ISBN status"],
      [BOOK, BOOK, "ok"],
      ["lost", formula(poems), "not-isbn"],
      [changed, formula(poems), "corrected"],
    ],
  });
  const said = runOn(copy, "-o", "out.xlsx").stdout.replaceAll("\n", " ");
  assert.match(said, /In row 4, a formula among the earlier results differs from the new result/);
  assert.doesNotMatch(said, /was not kept/);
  const sheet = Buffer.from(unzipSync(readFileSync(join(folder, "out.xlsx")))[SHEET]).toString();
  assert.equal(sheet.match(/<f>/g).length, 2);

  const { stdout, stderr } = runOn(copy, "-o", "-");
  assert.match(stdout, RegExp(`${changed},${changed},ok`));
  assert.match(stderr, /In row 4, the earlier result was not kept/);
});
