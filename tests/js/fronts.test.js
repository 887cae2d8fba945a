/** The same tables go to Sheets, the command and the page, which must make the same of them. */
import assert from "node:assert/strict";
import { parse } from "csv-parse/sync";
import { Book } from "./support/book.js";
import { runOn } from "./support/command.js";
import { BOOK } from "./support/index.js";
import { copied, pageTest, seen } from "./support/page.js";

const [X, KOREAN] = ["9780804429573", "9791169605885"];

/** Each has its ISBNs in column B. `results` has a line for each row, and a row that needs attention is blank. */
const TABLES = [
  {
    about: "a remark in the first row under the header",
    rows: ["Title,Barcode", "Emma,out of print", "Dune,0306406152"],
    results: ["ISBN-13", "", BOOK],
    counts: "1 good, 1 needs attention.",
  },
  {
    about: "a remark in the first row of a list with no header",
    rows: ["Emma,not yet assigned,1815", "Dune,306406152,1965"],
    results: ["", BOOK],
    counts: "0 good, 1 repaired, 1 needs attention.",
  },
  {
    about: "repeats, blanks, a placeholder and a title above the header",
    rows: [
      "Stock list,",
      "Title,ISBN",
      "a,0306406152",
      "b,",
      ",",
      `c,${BOOK}`,
      "d,1111111111",
      "e,0-306-40615-2",
      "f,",
    ],
    results: ["", "ISBN-13", BOOK, "", "", BOOK, "", BOOK, ""],
    counts: "3 good, 1 needs attention, 3 blank. 2 repeat an earlier book.",
  },
  {
    about: "a book with no ISBN-10",
    form: "10",
    rows: ["Title,ISBN", `a,${KOREAN}`, `b,${X}`],
    results: ["ISBN-10", "", "080442957X"],
    counts: "1 good, 1 valid but with no ISBN-10, 0 need attention.",
  },
  {
    about: "a copy that was corrected",
    rows: ["Title,ISBN,ISBN-13,ISBN status", `a,0306406153,${BOOK},check-digit`, `b,${X},${X},ok`, "c,12,,length"],
    results: ["ISBN-13", BOOK, X, ""],
    counts: "1 good, 1 corrected, 1 needs attention.",
  },
  {
    about: "a copy in which a book is said to have no ISBN",
    rows: ["Title,ISBN,ISBN-13,ISBN status", "a,pamphlet,none,not-isbn", `b,${X},${X},ok`],
    results: ["ISBN-13", "", X],
    counts: "1 good, 1 with no ISBN, 0 need attention.",
  },
];

async function inSheets(cells, form) {
  const book = new Book(cells).select("B1");
  const checked = await book.run("Check");
  const said = await book.run(`Convert${form}`);
  const red = book.grid.redRows(3);
  const results = book.grid.columnValues(3).map((cell, i) => (red.includes(i + 1) || cell.startsWith("#") ? "" : cell));
  const countsIn = (text) => text.match(/^\d+ good.*/m)[0];
  if (form === "13") assert.equal(countsIn(checked), countsIn(said));
  return { results, counts: countsIn(said) };
}

function inCommand(rows, form) {
  const { stdout, stderr } = runOn(rows.join("\n"), "-o", "-", "--form", form);
  const copy = parse(stdout, { bom: true, relaxColumnCount: true });
  const results = copy.map((fields) =>
    fields.length < 4 || ["placeholder", "none"].includes(fields.at(-1)) ? "" : fields.at(-2),
  );
  return { results, counts: stderr.match(/filled cells?:\n(.*)/)[1] };
}

async function inPage(page, cells, form) {
  await page.fill("#list", cells.map((row) => row.join("\t")).join("\n"));
  await page.getByLabel(`ISBN-${form}`, { exact: true }).check();
  await seen(page, "#summary", form === "10" ? "ISBN-10" : "good");
  const tiles = (await page.locator("#summary li").allInnerTexts()).map((tile) =>
    tile.replace(/^\D+/, "").replace(/\s+/g, " "),
  );
  const counts = `${tiles.join(", ").replace(/, (\d+ repeat)/, ". $1")}.`;
  return { results: (await copied(page, "Copy results")).split("\n"), counts };
}

for (const { about, rows, form = "13", ...expected } of TABLES) {
  pageTest(`all three fronts agree about ${about}`, async (page) => {
    const cells = rows.map((row) => row.split(","));
    assert.deepEqual(await inSheets(cells, form), expected);
    assert.deepEqual(inCommand(rows, form), expected);
    assert.deepEqual(await inPage(page, cells, form), expected);
  });
}
