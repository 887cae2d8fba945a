import assert from "node:assert/strict";
import { test } from "node:test";
import { rangeDate } from "../../scripts/build/stamp.js";
import { Book } from "./support/book.js";
import { FUNCTIONS, readText } from "./support/index.js";

test("the menu opens in every mode, touching nothing but menus and starting no engine", () => {
  for (const [open, caption] of [
    [(script) => script.onOpen(), "ISBN"],
    [(script) => script.onOpen({ authMode: "LIMITED" }), "ISBN"],
    [(script) => script.onOpen({ authMode: "NONE" }), "add-on"],
    [(script) => script.onInstall({ authMode: "FULL" }), "add-on"],
  ]) {
    const book = new Book([]);
    const script = book.load();
    open(script);
    assert.equal(book.menus[0].caption, caption);
    assert.deepEqual(Object.keys(book.menus[0].items), [
      "Convert to ISBN-13",
      "Convert to ISBN-10",
      "Add hyphens",
      "List every ISBN",
      "Check selection",
      "Accept suggested repairs",
      "Compare with another sheet",
      "Examples and self-test",
      "About",
    ]);
    assert.deepEqual(
      book.calls.filter((method) => !/^(getUi|getActiveUserLocale|create\w*Menu|add\w+)$/.test(method)),
      [],
    );
    assert.deepEqual([script.isbnEngineStarted_, script.isbnCommandsStarted_], [undefined, undefined]);
  }
});

test("About gives the version and the date of the ranges", async () => {
  const { version } = JSON.parse(readText("package.json"));
  assert.ok(readText("Cargo.toml").includes(`version = "${version}"`));
  assert.ok((await new Book([]).run("About")).startsWith(`Version ${version}\nISBN ranges of ${rangeDate()}\n`));
});

/** The self-test's verdict, and then its checks. */
function verdicts(book) {
  const grid = book.grids.at(-1);
  return [grid.value(1, 1), ...grid.columnValues(7).slice(5).filter(Boolean)];
}

for (const options of [
  { separator: ",", skipped: "" },
  { separator: ";", skipped: null, hiddenRows: "shifted" },
  { separator: ";", valuesTakeCommas: true },
]) {
  test(`the self-test shows every function and passes, given ${JSON.stringify(options)}`, async () => {
    const book = new Book([], options);
    await book.run("SelfTest");
    const [overall, ...checks] = verdicts(book);
    assert.deepEqual([overall, new Set(checks)], ["PASS: ISBN for Sheets works here", new Set(["PASS"])]);
    const [, grid, ...others] = book.grids;
    const shown = grid.columnValues(3).join("");
    assert.deepEqual(
      Object.keys(FUNCTIONS).filter((name) => !shown.includes(`${name}(`)),
      [],
    );
    assert.deepEqual([others, grid.maxRows, grid.maxColumns], [[], grid.lastRow, 7]);
    assert.match(grid.value(3, 1), /^Version \d.*plain edition/);
  });
}

test("the self-test shows what it found out about Sheets", async () => {
  const findings = async (switches) => {
    const book = new Book([], switches);
    await book.run("SelfTest");
    return book.grids[1].columnValues(2).slice(-12, -1);
  };
  const [conversion, ...usual] = await findings({});
  assert.match(conversion, /^\["0306406152","","0061120081"\] Set the filter again.*Not finished/);
  assert.deepEqual(usual, [
    "no",
    '["a","","c"]',
    "yes, yes, yes",
    "yes, yes",
    '["012","012","=1","012"]',
    "yes, yes",
    "0 ms",
    "yes",
    "en, 0 ms",
    "en_US, 0 ms",
  ]);
  const opposite = await findings({
    hiddenRows: "reached",
    filterTakesNewLastColumn: true,
    newColumnInherits: false,
    appliesBehindFailure: false,
  });
  assert.match(opposite[0], /^\["0306406152","080442957X","0061120081"\] Done/);
  assert.deepEqual(opposite.slice(1, 5), ["yes", '["a","b","c"]', "no, no, no", "yes, no"]);
});

test("the self-test fails where a zero is lost or a function is unknown", async () => {
  for (const broken of [{ ISBN10: () => 306406152 }, { ISBNINFO: undefined }]) {
    const book = new Book([]);
    Object.assign(book.dialect.custom, broken);
    await book.run("SelfTest");
    assert.deepEqual(
      verdicts(book).filter((verdict) => verdict !== "PASS"),
      ["FAIL: see the rows marked FAIL", "FAIL"],
    );
  }
});

test("while cells load, the self-test says that it is still working", async () => {
  const book = new Book([]);
  for (const name of Object.keys(FUNCTIONS)) book.dialect.custom[name] = () => assert.fail("Loading...");
  await book.run("SelfTest");
  const [overall, ...checks] = verdicts(book);
  assert.match(overall, /^Still working/);
  assert.deepEqual(new Set(checks), new Set(["still working", "PASS"]));
});
