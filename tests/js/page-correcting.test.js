/** Correcting a list in the page. */
import assert from "node:assert/strict";
import { runOn } from "./support/command.js";
import { BOOK } from "./support/index.js";
import { choose, copied, downloaded, pageTest, rowsOf, seen, violations } from "./support/page.js";

const [POEMS, MATHS, BIRD] = ["9780804429573", "9783895860928", "9780061120084"];
const ROWS = ["ISBN\tTitle", `${BOOK}\tSignals`, "978080442957X\tPoems", "lost\tBirds", "9783895860921\tMaths"];
const LIST = ROWS.join("\n");
const results = async (page) => (await copied(page, "Copy results")).split("\n").slice(1);
const button = (page, name) => page.getByRole("button", { name });

async function paste(page, text = LIST) {
  await page.fill("#list", text);
  await seen(page, "#rows", "Poems");
}

async function accept(page, row) {
  await page.locator(`[data-row="${row - 1}"] .accept`).click();
  await seen(page, "#summary", "corrected");
}

pageTest("an accepted or typed ISBN is copied and downloaded as corrected, until it is undone", async (page) => {
  await paste(page);
  await accept(page, 3);
  const box = page.locator('[data-row="3"] input');
  await box.fill("0061120082");
  await box.press("Enter");
  await seen(page, '[data-row="3"] .fault', "check digit");
  assert.deepEqual(await violations(page), []);
  await box.fill("0-06-112008-1");
  await box.press("Enter");
  await seen(page, "#summary", "2 corrected");
  assert.deepEqual(await results(page), [BOOK, POEMS, BIRD, ""]);

  await page.selectOption("#format", "csv");
  const copy = (await downloaded(page)).bytes.toString();
  assert.match(copy, RegExp(`978080442957X,Poems,${POEMS},corrected\r?\nlost,Birds,${BIRD},corrected`));
  assert.equal(runOn(copy, "-o", "-").stdout, copy);

  await page.getByLabel("With hyphens").check();
  await page.locator('[data-row="3"] .undo').click();
  await seen(page, "#summary", "1 corrected");
  assert.deepEqual(await results(page), ["978-0-306-40615-7", "978-0-8044-2957-3", "", ""]);
});

pageTest("the keyboard goes from one problem to the next, and a scan never lands on Accept", async (page) => {
  await paste(page);
  await page.locator(".accept").first().focus();
  await page.keyboard.press("Enter");
  await page.keyboard.type(`${BIRD}\n`);
  await page.locator('[data-row="4"] input:focus').waitFor();
  await page.keyboard.type("9791169605885\n");
  await seen(page, "#summary", "3 corrected");
  assert.deepEqual(await results(page), [BOOK, POEMS, BIRD, "9791169605885"]);
});

pageTest("Accept all takes the kind that is shown, after saying how many", async (page) => {
  await paste(page, `${LIST}\nO061120081\tTyped`);
  await page.selectOption("#kind", "slip.prefix-before-isbn10");
  const asked = [];
  page.on("dialog", (dialog) => dialog[asked.push(dialog.message()) === 1 ? "dismiss" : "accept"]());
  await page.click("#accept-all");
  assert.deepEqual(await results(page), [BOOK, "", "", "", ""]);
  await page.click("#accept-all");
  await seen(page, "#summary", "2 corrected");
  assert.match(asked[1], /\b2\b/);
  assert.deepEqual(await results(page), [BOOK, POEMS, "", MATHS, ""]);
  await page.click("#undo-all");
  await seen(page, "#summary", "4 need attention");
});

pageTest("a correction follows its line through edits, and never passes to another", async (page) => {
  await paste(page);
  await accept(page, 3);
  await paste(page, ROWS.toSpliced(1, 0, "oops\tNew").join("\n"));
  await seen(page, "#rows", "New");
  assert.deepEqual(await results(page), ["", BOOK, POEMS, "", ""]);
  await page.fill("#list", ROWS.toSpliced(1, 2, "oops\tNew", ROWS[1], "978080442957\tOther").join("\n"));
  await seen(page, "#rows", "Other");
  assert.deepEqual(await results(page), ["", BOOK, "", "", ""]);
});

pageTest("it asks before corrections that were not saved are lost", async (page) => {
  await choose(page, "books.tsv", LIST);
  await accept(page, 3);
  const asked = [];
  page.on("dialog", (dialog) => asked.push(dialog.message()) && dialog.dismiss());
  await choose(page, "other.csv", MATHS);
  assert.deepEqual([asked.length, await page.innerText("#results-title")], [1, "Results for books.tsv"]);
  await downloaded(page);
  await choose(page, "other.csv", MATHS);
  await seen(page, "#results-title", "other.csv");
  assert.equal(asked.length, 1);
});

pageTest("rows are found by title, ISBN or number, and a download can keep just those", async (page) => {
  await choose(page, "books.tsv", `${LIST}\n306406152\tSignals again`);
  await seen(page, "#rows", "Poems");
  const numbers = async () => (await rowsOf(page)).map(([row]) => row);
  await page.getByLabel("Only restored zeros").check();
  assert.deepEqual(await numbers(), ["6"]);
  await page.getByLabel("All rows").check();
  for (const [wanted, rows] of Object.entries({ poem: ["3"], 4: ["4"], "978-0-306-40615-7": ["2", "6"] }).reverse()) {
    await page.fill("#search", wanted);
    assert.deepEqual(await numbers(), rows);
  }
  await page.fill("#search", "again");
  await page.check("#only-shown");
  await page.check("#explain");
  const lines = (await downloaded(page)).bytes.toString().trim().split(/\r?\n/);
  assert.equal(lines.length, 2);
  assert.match(lines[1], /^306406152\t.*Missing zeros were put back at the start\. Same book as row 2\.$/);
});

pageTest("a setting that is changed while a file loads applies to that file", async (page) => {
  await paste(page);
  await choose(page, "long.csv", `ISBN\n${"0061120081\n".repeat(400_000)}`);
  await seen(page, "#stage", "long.csv");
  await page.getByLabel("With hyphens").check();
  await seen(page, "#results-title", "long.csv");
  assert.match((await rowsOf(page))[1][2], /^978-0-06-112008-4/);
});

pageTest("a column that was picked by hand does not stick to another list", async (page) => {
  await page.fill("#list", `Print\tEbook\n${BOOK}\t${POEMS}`);
  await page.selectOption("#column", "B");
  await seen(page, "#rows", POEMS);
  await page.fill("#list", `ISBN\tTitle\n${MATHS}\tMaths`);
  await seen(page, "#rows", "Maths");
  assert.equal(await page.inputValue("#column"), "A");
});

pageTest("a double click saves once, the clipboard has a table of text, and the language is kept", async (page) => {
  await paste(page);
  let downloads = 0;
  page.on("download", () => downloads++);
  await button(page, "Download").dblclick();
  await seen(page, "#done", "ISBN-checked.xlsx");
  await results(page);
  const html = await page.evaluate(async () =>
    (await (await navigator.clipboard.read())[0].getType("text/html")).text(),
  );
  assert.match(html, RegExp(`<td[^>]*data-sheets-value[^>]*>${BOOK}</td>`));
  assert.equal(downloads, 1);
  await page.getByLabel("한국어").check();
  await page.reload();
  assert.deepEqual(
    [await page.getAttribute("html", "lang"), await page.getByLabel("한국어").isChecked()],
    ["ko", true],
  );
});
