/** Workbooks and web pages as input. In `tests/files`, SheetJS wrote `formats*`, and LibreOffice the other .xls and .ods files. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { parse } from "csv-parse/sync";
import { unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { folder, runOn } from "./support/command.js";
import { convertBytes } from "./support/file-engine.js";
import { BOOK, COMMAND, testFile as file } from "./support/index.js";
import { workbook } from "./support/workbook.js";

function convert(content, ...args) {
  const { stdout, stderr } = runOn(content, "--out", "-", ...args);
  return { rows: parse(stdout, { bom: true }), said: stderr };
}

const SHEETS = {
  Notes: [],
  Stock: [
    ["Title", "ISBN", "Price"],
    ["=1+1", 306406152, -1.5],
    [" @a, b ", { xml: "><v>9.780306406157E12</v>" }, { xml: ' t="e"><v>#N/A</v>' }],
  ],
  Orders: [["ISBN"], ["080442957X"]],
};

test("a workbook's first list of ISBNs is read, or the one named, and its text stays text", () => {
  const { rows, said } = convert(workbook(SHEETS));
  assert.deepEqual(rows.slice(1), [
    ["'=1+1", "306406152", "-1.5", BOOK, "zeros-restored"],
    ["' @a, b ", BOOK, "#N/A", BOOK, "ok"],
  ]);
  assert.match(said, /on the sheet "Stock".*Other sheets.*"Orders"/s);
  for (const sheet of ["orders", "3"])
    assert.equal(convert(workbook(SHEETS), "--sheet", sheet).rows[1][1], "9780804429573");
});

test("a hidden sheet and instructions give way to the real list", () => {
  const example = { Help: [["ISBN"], ["Type it as in this example:"], [BOOK]], Order: SHEETS.Stock };
  for (const content of [
    ...["hidden-sheet.xlsx", "hidden-sheet.ods", "instructions-first.xlsx"].map(file),
    workbook(example),
  ]) {
    assert.match(convert(content).said, /^Column B \(ISBN\), on the sheet "Order"/);
  }
});

for (const type of ["xlsx", "xls", "ods"]) {
  test(`values in an .${type} are whole, with dates in ISO form and zeros applied`, () => {
    const values = new Map(convert(file(`dates-and-times.${type}`)).rows.map(([what, , value]) => [what, value]));
    const wanted = {
      ...Object.fromEntries(
        ["date", "ko date31", "ko date ;@", "ko long", "jp era"].map((what) => [what, "2023-03-15"]),
      ),
      "dt 09:05": "2023-03-15 09:05:00",
      "time 09:30": "09:30:00",
      "duration 27:15": "27:15:00",
      "barcode 00012345": "00012345",
      "dewey 005.10": "005.10",
      "pct 35%": "0.35",
      days: "14",
      16: "1234567890123450",
      tiny: "0.0000001",
      na: "#N/A",
    };
    for (const [what, value] of Object.entries(wanted)) assert.equal(values.get(what), value, what);
  });
}

test("rarer formats keep their zeros, dates and booleans too", () => {
  for (const name of ["formats.xlsb", "formats.fods", "formats-xml.xls", "formats-excel-2.xls"]) {
    assert.deepEqual(
      convert(file(name))
        .rows.slice(1, 3)
        .map((row) => row.slice(1, 6)),
      [
        ["0306406152", "00001234", "2023-03-15", "TRUE", "12.5"],
        ["978-0-306-40615-7", "005.10", "2023-03-15 12:00:00", "FALSE", "-3"],
      ],
      name,
    );
  }
  assert.deepEqual(convert(file("library.ods")).rows, convert(file("library.xlsx")).rows);
});

test("cells are read however a program wrote them", () => {
  const formats = ["yyyy-mm-dd", "hh:mm", "0\\-000\\-00000\\-0", "0.00E+00", "000"];
  const cells = [
    [' s="1"><v>45000</v>', "2023-03-15", "2027-03-16"],
    [' s="1"><v>-18135</v>', "1850-05-06", "1854-05-07"],
    [' s="1"><v>9780306406157</v>', BOOK],
    [' s="2"><v>0.5</v>', "12:00:00"],
    [' t="d"><v>2023-03-15T09:05:00</v>', "2023-03-15 09:05:00"],
    [' t="d" s="1"><v>2023-03-15</v>', "2023-03-15"],
    [' t="d" s="2"><v>09:30:00</v>', "09:30:00"],
    [' s="3"><v>306406152</v>', "0-306-40615-2"],
    [' s="4"><v>9780306406157</v>', BOOK],
    [' s="5"><v>5.125</v>', "005.125"],
    [' t="inlineStr"><is><t><![CDATA[a <b> & 책]]></t></is>', "a <b> & 책"],
    [' t="inlineStr"><is><t>&#128512;&#x20B9F;</t></is>', "😀𠮟"],
  ];
  const sheets = { Books: [["ISBN", "Value"], ...cells.map(([xml]) => [BOOK, { xml }])] };
  for (const options of [
    {},
    { properties: 'date1904="true"' },
    { edit: (xml) => Buffer.from(xml.replace(/ r="\w+"/g, "")) },
    { edit: (xml, name) => iconv.encode(xml, name.includes("sheet1") ? "utf-16be" : "utf-8", { addBOM: true }) },
  ]) {
    const { rows, said } = convert(workbook(sheets, { formats, ...options }));
    const wanted = cells.map(([, usual, from1904 = usual]) => (options.properties ? from1904 : usual));
    assert.deepEqual(
      rows.slice(1).map((row) => row[1]),
      wanted,
      said,
    );
  }
});

test("padded ISBNs need no repair, and formulas with no value are named", () => {
  assert.deepEqual(convert(file("zero-padded.xlsx")).rows[1], ["t", "0306406152", "00001234", BOOK, "ok"]);
  assert.match(convert(file("uncalculated.xlsx")).said, /never calculated are blank: C2, B3\./);
});

test("class numbers keep their zeros, and neither Zip64 nor a stray cell on another sheet is in the way", () => {
  assert.deepEqual(
    convert(file("class-number.xlsx"))
      .rows.slice(1)
      .map((row) => row[1]),
    ["005.133", "020.5", "005.100", "005.133"],
  );
  assert.equal(convert(file("zip64.xlsx")).rows[1].at(-2), "9788936433598");
  assert.deepEqual(convert(file("stray-cell.xlsx")).rows[1], [BOOK, BOOK, "ok"]);
});

test("an .ods needs no styles, and one with a password is called that", () => {
  const { "styles.xml": _, ...parts } = unzipSync(file("hidden-sheet.ods"));
  assert.deepEqual(convert(zipSync(parts)).rows, convert(file("hidden-sheet.ods")).rows);
  const manifest =
    '<m:manifest xmlns:m="m"><m:file-entry m:full-path="content.xml"><m:encryption-data/></m:file-entry></m:manifest>';
  const locked = { "META-INF/manifest.xml": Buffer.from(manifest), mimetype: parts.mimetype };
  // Newer versions of LibreOffice lock the whole package, and older ones each part.
  for (const part of ["content.xml", "encrypted-package"]) {
    assert.match(runOn(zipSync({ ...locked, [part]: Buffer.from([1, 200, 3]) })).stderr, /it has a password/);
  }
});

/** A flat .ods. Each sheet is rows of `[times, ...cells]`, and each cell `[times, text]`. */
function repeating(sheets) {
  const cell = ([times, text]) => `<table-cell number-columns-repeated="${times}"><p>${text}</p></table-cell>`;
  const row = ([times, ...cells]) =>
    `<table-row number-rows-repeated="${times}">${cells.map(cell).join("")}</table-row>`;
  const tables = Object.entries(sheets).map(
    ([name, rows]) => `<table name="${name}">${rows.map(row).join("")}</table>`,
  );
  return `<document>${tables.join("")}</document>`;
}

test("an .ods's repeats are spelt out, and too many on another sheet are not in the way", () => {
  const Order = [
    [1, [1, "ISBN"], [2, "Note"]],
    [2, [1, BOOK], [2, "new"]],
    [2, [3, ""]],
    [1, [1, BOOK], [1, ""], [1, "old"]],
  ];
  const filled = (text) => [[1_000_000, [20, text]]];
  const { rows, said } = convert(repeating({ Long: filled("words ".repeat(500)), Short: filled("x"), Order }));
  assert.deepEqual(
    rows.map((row) => row.slice(0, 3).join()),
    ["ISBN,Note,Note", `${BOOK},new,new`, `${BOOK},new,new`, ",,", ",,", `${BOOK},,old`],
  );
  assert.match(said, /"Long" was not searched for ISBNs: it is over 100 MB unpacked/);
  assert.doesNotMatch(said, /"Short"/);
});

test("a workbook's progress is told from the start", () => {
  const { progress } = convertBytes(
    workbook({ Books: Array.from({ length: 20_000 }, (_, i) => [`Title ${i}`, BOOK]) }),
  );
  assert.deepEqual(progress[0], { stage: "reading", percent: 0 });
  assert.ok(progress.filter(({ stage }) => stage === "converting").length > 10);
});

test("a damaged .xls is refused as damaged, or gives every row", () => {
  const whole = file("dates-and-times.xls");
  const everyRow = convert(whole).rows;
  for (let at = 512; at < whole.length; at += 997) {
    for (const damaged of [Buffer.from(whole).fill(0xfe, at, at + 60), whole.subarray(0, at)]) {
      const { stderr } = runOn(damaged);
      if (stderr) assert.match(stderr, /^Cannot read [^\n]+: it is a damaged Excel workbook[^\n]+\.\n$/);
      else assert.deepEqual(convert(damaged).rows, everyRow, `at ${at}`);
    }
  }
});

test("an old .xls that states no encoding is guessed, and --encoding overrules the guess", () => {
  const old = file("excel95-no-code-page.xls");
  const { rows, said } = convert(old);
  assert.equal(rows[1][1], "토지");
  assert.match(said, /The encoding, cp949, is a guess.*\n {2}토지/s);
  assert.equal(convert(old, "--encoding", "windows-1252").rows[1][1], "ÅäÁö");
});

test("an encrypted .xls is said to have a password or to be protected", () => {
  const [bof, filepass, eof] = ["09020600000010000000", "2f00040000000000", "0a000000"];
  const { stderr } = runOn(Buffer.from(bof + filepass + eof, "hex"));
  assert.match(stderr, /it has a password, or is a protected workbook/);
});

test("a web page's table is read, in the encoding that it declares", () => {
  const page = `<meta charset="koi8-r"><style>td{}</style><table><tr><td>Stock</table>
    <TABLE><tr><th>Title<th>Note<th>ISBN<tr><td rowspan=2><b>Мы</b>\n &eacute;<br>2<td>-5<td>0306406152
    <tr><td>=1<td>&nbsp;</td></tr><tr><td colspan=2>x<td>306406152</TABLE>`;
  assert.deepEqual(convert(iconv.encode(page, "koi8-r")).rows.slice(1), [
    ["Мы é\n2", "-5", "0306406152", BOOK, "ok"],
    ["", "'=1", "", "", ""],
    ["x", "", "306406152", BOOK, "zeros-restored"],
  ]);
});

/** Adds the last row and a boolean in its last column, before the record that ends the cells. */
function xlsbWithFarCell() {
  const parts = unzipSync(file("formats.xlsb"));
  const sheet = Buffer.from(parts["xl/worksheets/sheet1.bin"]).toString("hex");
  const [row, cell, end] = [`0011ffff0f00${"00".repeat(13)}`, "0409ff3f00000000000001", "920100"];
  return zipSync({ ...parts, "xl/worksheets/sheet1.bin": Buffer.from(sheet.replace(end, row + cell + end), "hex") });
}

function xlsbOfOneChart() {
  const [parts, links] = [unzipSync(file("formats.xlsb")), "xl/_rels/workbook.bin.rels"];
  const toChart = Buffer.from(Buffer.from(parts[links]).toString().replace("worksheets/", "chartsheets/"));
  return zipSync({ ...parts, [links]: toChart, "xl/chartsheets/sheet1.bin": new Uint8Array() });
}

test("workbooks that cannot be read say what to do", () => {
  /** Rewrites what the zip's directory says its last part unpacks to. */
  const claiming = (size) => {
    const bytes = workbook(SHEETS, { extra: { "xl/big.xml": " ".repeat(1e5) } });
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
    return bytes;
  };
  for (const [content, cause, ...args] of [
    [xlsbWithFarCell(), /over 20 million cells/],
    [xlsbOfOneChart(), /No column holds ISBNs/],
    [workbook(SHEETS), /no sheet "4". The sheets are: Notes, Stock, Orders/, "--sheet", "4"],
    [workbook({ A: [["Title"], ["Emma"]], B: [] }), /No column holds ISBNs.*Title.*sheets are: "A", "B"/],
    [claiming(2e8), /over 100 MB unpacked/],
    [claiming(10), /damaged/],
    [
      workbook(
        { Far: [[{ address: "XFD1048576", xml: "><v>1</v>" }]] },
        { edit: (xml) => Buffer.from(xml.replace('row r="1"', 'row r="1048576"')) },
      ),
      /over 20 million cells/,
    ],
    [zipSync({ mimetype: new Uint8Array(1) }), /damaged/],
    [zipSync({ "Index/Document.iwa": new Uint8Array(1) }), /Numbers.*Export To/],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), /damaged/],
  ]) {
    assert.match(runOn(content, ...args).stderr, cause);
  }
});

test("Ctrl-C during a workbook leaves the old output and nothing else", async () => {
  writeFileSync(join(folder, "books.csv"), workbook({ Books: Array(200_000).fill(["Title", BOOK]) }));
  writeFileSync(join(folder, "out.csv"), "old");
  const child = spawn(process.execPath, [COMMAND, "books.csv", "-o", "out.csv"], { cwd: folder });
  const ended = once(child, "exit");
  while (child.exitCode === null && readdirSync(folder).length < 3) await setTimeout(10);
  child.kill("SIGINT");
  assert.deepEqual(await ended, [130, null]);
  assert.deepEqual([readFileSync(join(folder, "out.csv"), "utf8"), readdirSync(folder).length], ["old", 2]);
});
