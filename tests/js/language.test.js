import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { faultsIn, readCatalogues } from "../../scripts/build/languages.js";
import { Book } from "./support/book.js";
import { manyBooks, services } from "./support/catalogues.js";
import { BOOK, CASES, loadScript, overColumn, ROOT, readText, thrownBy } from "./support/index.js";

const { en, ko } = readCatalogues("src/languages");
const HANGUL = /[가-힣]/;
const KOREAN = { userLocale: "ko", sheetLocale: "ko_KR" };
const BAD = "0306406155";

test("a catalogue with a missing key, a stray key or a wrong placeholder is refused", () => {
  assert.deepEqual(faultsIn({ a: "{cout}", c: "" }, { a: "{count}", b: "" }), [
    "a must have {count}.",
    "b is missing.",
    "c is not in en.json.",
  ]);
});

test("every sentence is used", () => {
  const code = ["apps-script", "src", "standalone/files/src"]
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => /\.(js|ts|rs)$/.test(path))
    .map(readText)
    .join("");
  const isComposed = (key) => /^(count\.|role\.|tally\.|report\.(problems|duplicates)|lookup\.why-)/.test(key);
  const inRust = (key) => `Message::${key.replace(/(?:^|\W)(.)/g, (_, first) => first.toUpperCase())}`;
  const isUsed = (key) => code.includes(`"${key}"`) || code.includes(inRust(key));
  assert.deepEqual(
    Object.keys(en).filter((key) => !isUsed(key) && !isComposed(key)),
    [],
  );
});

test("failures follow the spreadsheet's locale, which is asked for once, and only when needed", () => {
  const book = new Book([], { sheetLocale: "ko_KR" });
  const { ISBN13, ISBN10, ISBNINFO, ISBNMATCH, ISBNSTATUS } = book.load();
  assert.deepEqual([ISBN13(BOOK), ISBN13(BAD, "-"), ISBNSTATUS(BAD, true)], [BOOK, "-", en["status.check-digit"]]);
  assert.deepEqual(book.calls, []);
  assert.deepEqual(overColumn(ISBN10, [BAD, "9791169605885"]), [
    `#ISBN! ${ko["status.check-digit"]}`,
    `#ISBN! ${ko["failure.no-isbn10"]}`,
  ]);
  assert.match(
    thrownBy(() => ISBNINFO(BOOK, "?")),
    /^ISBNINFO의 field에는.*prefix, group/,
  );
  assert.equal(
    thrownBy(() => ISBNMATCH(BOOK, "3895860921")),
    ko["formula.missing"],
  );
  assert.deepEqual(book.calls, ["getActiveSpreadsheet", "getSpreadsheetLocale"]);
});

test("English stands in for a locale that is unknown, empty or not to be had", () => {
  for (const options of [
    { sheetLocale: "fi_FI" },
    { sheetLocale: null },
    { sheetLocale: "ko_KR", faultAt: () => "early" },
  ]) {
    assert.equal(
      thrownBy(() => new Book([], options).load().ISBN13(BAD)),
      en["status.check-digit"],
    );
  }
});

test("ISBNSTATUS explains in the language that it is given", () => {
  const { ISBNSTATUS } = loadScript();
  const cells = CASES.map(({ cell }) => cell);
  for (const [code, catalogue] of [
    [" KO ", ko],
    ["en", en],
  ]) {
    assert.deepEqual(
      overColumn(ISBNSTATUS, cells, code),
      CASES.map(({ status }) => status && catalogue[`status.${status}`]),
    );
  }
});

test("the menu is Korean for a Korean user, even with no permissions", () => {
  for (const [options, first] of [
    [KOREAN, "ISBN-13으로 변환"],
    [{ ...KOREAN, faultAt: (name) => name === "getActiveUserLocale" && "early" }, "Convert to ISBN-13"],
  ]) {
    const book = new Book([], options);
    book.load().onOpen({ authMode: "NONE" });
    assert.equal(Object.keys(book.menus[0].items)[0], first);
    assert.ok(!book.calls.includes("getSpreadsheetLocale"));
  }
});

for (const command of ["Hyphenate", "Check", "SelfTest", "LookUp"]) {
  test(`${command}: messages follow the user, and cells the spreadsheet`, async () => {
    for (const [userLocale, sheetLocale] of [
      ["ko", "en_US"],
      ["en", "ko_KR"],
    ]) {
      const book = new Book(["ISBN", BOOK, BAD], { userLocale, sheetLocale, edition: "lookup", serve: services() });
      const said = await book.run(command);
      const cells =
        command === "SelfTest"
          ? book.grids[1].columnValues(1)
          : book.grids.at(-1).columnValues(command === "Check" ? 1 : 2);
      assert.equal(HANGUL.test(said.replace(/".*"/, "")), userLocale === "ko");
      assert.equal(HANGUL.test(cells[0]), sheetLocale === "ko_KR");
      if (command === "SelfTest") assert.match(cells[0], /^(PASS|통과)/);
      assert.doesNotMatch(JSON.stringify([said, cells]), /undefined|\{\w+\}/);
    }
  });
}

test("a column left unfinished in one language is finished in the other", async () => {
  const book = new Book(["ISBN", BAD, BOOK], KOREAN);
  book.grid.viewHides = [3];
  await book.run("Hyphenate");
  assert.match(book.grid.cell(1, 2).note, /^ISBN for Sheets: ISBN with hyphens\n.*[가-힣]/);
  Object.assign(book, { userLocale: "en", sheetLocale: "en_US", hiddenRows: "reached" });
  assert.match(await book.run("Hyphenate"), /^Done/);
  assert.deepEqual(book.grid.columnValues(2), [
    "ISBN(하이픈 포함)",
    `#ISBN! ${en["status.check-digit"]} It may be 9780036406151, if two digits side by side were swapped.`,
    "978-0-306-40615-7",
  ]);
  assert.equal(book.grid.maxColumns, 27);
});

test("a list too long for a cell ends in the spreadsheet's language", () => {
  const text = manyBooks(3500).join(" ");
  assert.match(new Book([], KOREAN).load().ISBNEXTRACT(text), /^\d{13}, .*\d 외 168개$/);
});

test("every message of the file engine and the command is in their catalogues", () => {
  const { en: sentences } = readCatalogues("standalone/languages");
  const sources = readdirSync(join(ROOT, "standalone"), { recursive: true }).filter((name) =>
    /\.(rs|js|ts|html)$/.test(name),
  );
  const pattern = /(?<=")(about|unreadable|unwritable|refusal|warning|command|page)\.[\w.-]*\w(?<!\.js)(?=")/g;
  const keys = sources.flatMap((name) => readText(join("standalone", name)).match(pattern) ?? []);
  assert.ok(keys.length > 50);
  assert.deepEqual(
    keys.filter((key) => !(key in sentences)),
    [],
  );
});
