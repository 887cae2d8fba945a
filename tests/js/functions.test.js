import assert from "node:assert/strict";
import { test } from "node:test";
import { BOOK, CASES, FUNCTIONS, loadScript, overColumn, own, thrownBy } from "./support/index.js";

const script = loadScript();
const { ISBN13, ISBNVALID, ISBN10, ISBNHYPHENATE, ISBNSTATUS, ISBNINFO, ISBNEXTRACT, ISBNSUGGEST, ISBNCHECKDIGIT } =
  script;

const KOREAN = "9791169605885";
const UNALLOCATED = "9786610326266";
const BAD = "0306406155";

const SENTENCES = {
  ok: "This is a valid ISBN.",
  cleaned: "This is a valid ISBN once the extra text or unusual characters are set aside.",
  "zeros-restored": "This is a valid ISBN once the missing zeros are put back at the start.",
  unallocated:
    "This ISBN passes its check, but is in no publisher range known here. It may be new; compare it with the book.",
  placeholder:
    "This passes the ISBN check, but is one digit repeated or mostly zeros, so it is probably a stand-in. Look up the real ISBN.",
  "check-digit": "The check digit at the end does not match, so a digit is wrong somewhere. Compare it with the book.",
  length: "There are too few or too many digits: an ISBN has 10 or 13. Compare it with the book.",
  character: "A letter stands where a digit should be. Compare it with the book.",
  rounded:
    'A spreadsheet has rounded off the last digits. Import the original file again as text: in File > Import, untick "Convert text to numbers, dates, and formulas".',
  issn: "This is an ISSN, the number of a journal or series. Look for the volume's own ISBN.",
  ismn: "This is an ISMN, the number for printed music. See whether the item also has an ISBN.",
  barcode: "This is a product barcode, not an ISBN. Look for the barcode that starts 978 or 979.",
  prefix: "An ISBN of 13 digits starts 978 or 979, and this does not. Check the first three digits.",
  asin: "This is an Amazon product code (ASIN). Look for the ISBN in the book's product details.",
  several: "This cell holds more than one ISBN. Keep one, or list the valid ones with ISBNEXTRACT.",
  "not-isbn": "No ISBN was found here. Enter the 10 or 13 digits printed by the book's barcode.",
  "too-long": "This text is over 50,000 characters, more than a cell holds. Split it into shorter pieces.",
  "": "",
};
const NO_ISBN10 = "An ISBN that starts 979 has no 10-digit form. Use its 13 digits.";
const NO_RANGE =
  "This ISBN is in no publisher range known here, so its parts cannot be told apart. Use it without hyphens, or update ISBN for Sheets.";
const NO_STEM =
  "A check digit needs the 9 digits before it, or 12 that start 978 or 979. Enter them as text, so that zeros stay.";

const cases = [...CASES, { cell: "1".repeat(50_001), status: "too-long", isbn13: null }];

test("every case holds alone", () => {
  assert.deepEqual(new Set(cases.map(({ status }) => status)), new Set(Object.keys(SENTENCES)));
  for (const { cell, status, isbn13, why } of cases) {
    assert.equal(isbn13 === null ? thrownBy(() => ISBN13(cell)) : ISBN13(cell), isbn13 ?? SENTENCES[status], why);
    assert.equal(ISBNVALID(cell), status && isbn13 !== null, why);
    assert.equal(ISBNSTATUS(cell), status, why);
    assert.equal(ISBNSTATUS(cell, true), SENTENCES[status], why);
  }
});

test("every case holds in a range", () => {
  const cells = cases.map(({ cell }) => cell);
  assert.deepEqual(
    overColumn(ISBN13, cells),
    cases.map(({ isbn13, status }) => isbn13 ?? `#ISBN! ${SENTENCES[status]}`),
  );
  assert.deepEqual(
    overColumn(ISBNVALID, cells),
    cases.map(({ isbn13, status }) => status && isbn13 !== null),
  );
  assert.deepEqual(
    overColumn(ISBNSTATUS, cells),
    cases.map(({ status }) => status),
  );
});

test("a range keeps its shape, trailing blanks included", () => {
  assert.deepEqual(
    own(
      ISBN13(
        [
          [306406152, ""],
          [new Date(), KOREAN],
          ["", ""],
        ],
        "-",
      ),
    ),
    [
      [BOOK, ""],
      ["-", KOREAN],
      ["", ""],
    ],
  );
  assert.deepEqual(own(ISBN13([[BAD]])), [[`#ISBN! ${SENTENCES["check-digit"]}`]]);
});

test("a blank gives a blank in every function", () => {
  for (const [name, options] of Object.entries(FUNCTIONS)) {
    for (const blank of ["", "  ", '=""', null, undefined]) assert.equal(script[name](blank, ...options), "", name);
  }
});

test("if_invalid replaces both kinds of failure, whatever its type", () => {
  for (const fallback of ["", "?", 0, false, new Date(0)]) {
    assert.equal(ISBN13(BAD, fallback), fallback);
    assert.deepEqual(overColumn(ISBN13, [BAD, "", BAD], [[fallback]]), [fallback, "", fallback]);
  }
  assert.equal(ISBN10(KOREAN, "none"), "none");
  assert.equal(ISBNHYPHENATE(UNALLOCATED, "", ""), "");
  assert.equal(ISBNINFO(BAD, "group", "?"), "?");
  assert.equal(ISBNCHECKDIGIT("1", "?"), "?");
});

test("ISBNVALID's forms", () => {
  const cells = ["0-306-40615-2", 9780306406157, "ISBN 0306406152", 306406152, UNALLOCATED, "1111111111", BAD];
  assert.deepEqual(overColumn(ISBNVALID, cells, ""), [true, true, true, true, true, true, false]);
  assert.deepEqual(overColumn(ISBNVALID, cells, " Strict "), [true, true, false, false, true, true, false]);
  assert.deepEqual(overColumn(ISBNVALID, cells, true), overColumn(ISBNVALID, cells, "strict"));
  assert.deepEqual(overColumn(ISBNVALID, cells, false), overColumn(ISBNVALID, cells));
  assert.deepEqual(overColumn(ISBNVALID, cells, 10), [true, false, false, false, false, true, false]);
  assert.deepEqual(overColumn(ISBNVALID, cells, [["13"]]), [false, true, false, false, true, false, false]);
});

test("an unknown option lists the known ones, even for a blank or with if_invalid", () => {
  assert.equal(
    thrownBy(() => ISBNVALID("", "엄격\ud800")),
    "The form of ISBNVALID must be one of: strict, 10, 13, TRUE, FALSE.",
  );
  assert.equal(
    thrownBy(() => ISBNHYPHENATE([[BOOK]], 12, "")),
    "The form of ISBNHYPHENATE must be one of: 13, 10.",
  );
  assert.equal(
    thrownBy(() => ISBNSTATUS(BOOK, "please")),
    "The explain option of ISBNSTATUS must be one of: TRUE, FALSE, 1, 0, en, ko.",
  );
  assert.equal(
    thrownBy(() => ISBNINFO(BOOK)),
    "The field of ISBNINFO must be one of: prefix, group, agency, registrant, publication, check, urn, isbn-a, gtin14.",
  );
});

test("an option cannot be a range", () => {
  const message = "Only the first argument can be a range. Give each option as one value or one cell.";
  assert.equal(
    thrownBy(() => ISBNVALID(BOOK, [[10], [13]])),
    message,
  );
  assert.equal(
    thrownBy(() => ISBN13(BOOK, [["a", "b"]])),
    message,
  );
});

test("ISBN10", () => {
  assert.deepEqual(overColumn(ISBN10, [BOOK, "0-8044-2957-x", 7442912, KOREAN]), [
    "0306406152",
    "080442957X",
    "0007442912",
    `#ISBN! ${NO_ISBN10}`,
  ]);
});

test("ISBNHYPHENATE", () => {
  assert.deepEqual(overColumn(ISBNHYPHENATE, ["03-06-406152", KOREAN, UNALLOCATED]), [
    "978-0-306-40615-7",
    "979-11-6960-588-5",
    `#ISBN! ${NO_RANGE}`,
  ]);
  assert.deepEqual(overColumn(ISBNHYPHENATE, ["9780804429573", KOREAN], "10"), [
    "0-8044-2957-X",
    `#ISBN! ${NO_ISBN10}`,
  ]);
});

test("ISBNINFO", () => {
  const facts = {
    prefix: "978",
    group: "0",
    agency: "English language",
    registrant: "306",
    publication: "40615",
    check: "7",
    urn: `urn:isbn:${BOOK}`,
    "isbn-a": "10.978.0306/406157",
    gtin14: `0${BOOK}`,
  };
  for (const [field, fact] of Object.entries(facts)) assert.equal(ISBNINFO("0306406152", field.toUpperCase()), fact);
  assert.equal(ISBNINFO("9786050000009", "agency"), "Türkiye");
  const known = Object.keys(facts).filter((field) => ISBNINFO(UNALLOCATED, field, "") !== "");
  assert.deepEqual(known, ["prefix", "check", "urn", "gtin14"]);
});

test("ISBNEXTRACT", () => {
  const cells = [`Order 3895860921, then ${BOOK} and 0-306-40615-2`, "Call 389-586-0921", true, 306406152];
  assert.deepEqual(overColumn(ISBNEXTRACT, cells), [`9783895860928, ${BOOK}`, "", "", BOOK]);
});

test("ISBNEXTRACT takes one book by its number", () => {
  const cell = `3895860921; ${BOOK}; 3-89586-092-1`;
  assert.deepEqual(
    [1, " 2 ", [[2]], 3, 1e15, ""].map((n) => ISBNEXTRACT(cell, n)),
    ["9783895860928", BOOK, BOOK, "", "", `9783895860928, ${BOOK}`],
  );
  for (const n of [0, -1, 1.5, "first", true])
    assert.match(
      thrownBy(() => ISBNEXTRACT(cell, n)),
      /must be a whole number/,
    );
});

test("ISBNSUGGEST", () => {
  const best = overColumn(ISBNSUGGEST, ["78-3-11-071481-4", "9780306406152", "O3O6406152", BOOK, true]);
  assert.deepEqual(
    best.map((list) => list.split(", ")[0]),
    ["9783110714814", BOOK, BOOK, "", ""],
  );
});

test("ISBNCHECKDIGIT", () => {
  const stems = ["030640615", "0-8044-2957", 978030640615, "ISBN 979-11-6960-588", "３８９５８６０９２", 306406152];
  assert.deepEqual(overColumn(ISBNCHECKDIGIT, stems), ["2", "X", "7", "5", "1", "6"]);
  for (const cell of [
    30640615,
    BOOK,
    "0306406152",
    "123456789012",
    "80442957X",
    306406152.5,
    "nine",
    "030640615, 389586092",
  ]) {
    assert.equal(
      thrownBy(() => ISBNCHECKDIGIT(cell)),
      NO_STEM,
      String(cell),
    );
  }
});
