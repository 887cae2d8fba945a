import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folder, runOn } from "./support/command.js";
import { BOOK, CASES, readText, testFile } from "./support/index.js";
import { choose, copied, downloaded, pageTest, rowsOf, seen, violations } from "./support/page.js";

const KOREAN = "9791169605885";

test("the page is one small file, whose policy allows no connection", () => {
  const html = readText("dist/index.html");
  assert.ok(Buffer.byteLength(html) < 2_500_000);
  const [, policy] = html.match(/"Content-Security-Policy" content="(.*?)"/);
  assert.match(policy, /^default-src 'none'; connect-src 'none'; form-action 'none'/);
  assert.doesNotMatch(policy, /http|\*|'self'|'unsafe-inline'|'unsafe-eval'/);
});

pageTest("results appear as one types, with sentences, repairs and counts", async (page) => {
  await page.locator("#list").pressSequentially("0-306-40615-2\n306406152\n\n978080442957X");
  await seen(page, "#rows", "978080442957X");
  assert.deepEqual(await rowsOf(page), [
    ["1", "0-306-40615-2", `${BOOK} ✓ Good`],
    ["2", "306406152", `${BOOK} ↻ Repaired = Same book as row 1 Missing zeros were put back at the start.`],
    ["3", "", "Blank"],
    [
      "4",
      "978080442957X",
      "✕ Needs attention The check digit at the end does not match, so a digit is wrong somewhere. Compare it with the book. It may be 9780804429573, if 978 was typed in front of the old ISBN. Accept",
    ],
  ]);
  assert.match(
    await page.textContent("#summary"),
    /^✓ 1 good↻ 1 repaired✕ 1 needs attention1 blank= 1 repeats an earlier book$/,
  );
  for (const [filter, row] of [
    ["Only problems", "4"],
    ["Only repeats", "2"],
  ]) {
    await page.getByLabel(filter).check();
    assert.deepEqual(
      (await rowsOf(page)).map(([number]) => number),
      [row],
    );
  }
  await page.fill("#list", "");
  assert.equal(await page.isVisible("#found"), false);
});

pageTest("Copy results gives a line for each line, in the chosen form, whatever is shown", async (page) => {
  await page.fill("#list", `\n0306406152\n\noops\n${KOREAN}\n\n`);
  await page.getByLabel("Only problems").check();
  assert.equal(await copied(page, "Copy results"), `\n${BOOK}\n\n\n${KOREAN}\n\n`);
  await page.getByLabel("With hyphens").check();
  await page.getByLabel("All rows").check();
  await seen(page, "#rows", "978-0-306");
  assert.equal(await copied(page, "Copy results"), "\n978-0-306-40615-7\n\n\n979-11-6960-588-5\n\n");
  await page.getByLabel("ISBN-10").check();
  await seen(page, "#rows", /Valid.*no 10-digit form/);
  assert.equal(await copied(page, "Copy results"), "\n0306406152\n\n\n\n\n");
});

pageTest("among several columns it picks the ISBNs, and the user can pick another", async (page) => {
  await page.fill("#list", `Title\tISBN\tEbook\n"Two\nlines"\t0306406152\t\n12" vinyl\t080442957X\t${KOREAN}`);
  await seen(page, "#rows", BOOK);
  assert.equal(await copied(page, "Copy results"), `ISBN-13\n${BOOK}\n9780804429573`);
  await page.getByLabel("ISBN column").selectOption("C");
  await seen(page, "#rows", KOREAN);
  assert.equal(await copied(page, "Copy results"), `ISBN-13\n\n${KOREAN}`);
});

pageTest("the first line of a lone column is its header only if it names a kind of number", async (page) => {
  for (const [first, verdict] of [
    ["ISBN", "Header"],
    ["도서번호", "Header"],
    ["ask the publisher", "Needs attention"],
  ]) {
    await page.fill("#list", `${first}\n${BOOK}`);
    await seen(page, "#rows", first);
    assert.match((await rowsOf(page))[0][2], RegExp(verdict));
  }
});

pageTest("a cell alone gives the book that the contract wants", async (page) => {
  const cases = CASES.filter(
    ({ cell }) => typeof cell === "string" && /^[^\t\r\n"]*\D[^\t\r\n"]*$/.test(cell) && cell === cell.trim(),
  );
  for (const { cell, isbn13 } of cases.filter((_, i) => i % 4 === 0)) {
    await page.fill("#list", cell);
    await page.waitForFunction((text) => document.querySelector(".cell")?.textContent === text, cell);
    assert.equal(
      await page.$eval("#rows", (rows) => rows.querySelector("td > code")?.textContent ?? ""),
      isbn13 ?? "",
      cell,
    );
  }
});

pageTest("the example leaves what was typed alone, and users' text is only text", async (page) => {
  const markup = '<img src="x" onerror="document.title=1"><b>';
  await page.fill("#list", `${BOOK}\n${markup}`);
  await seen(page, "#rows", markup);
  await page.getByText("Try an example").click();
  await seen(page, "#rows", "(pbk.)");
  assert.equal(await page.inputValue("#list"), `${BOOK}\n${markup}`);
  await page.click("#close");
  await seen(page, "#rows", markup);
  await choose(page, "<b>.csv", `${markup},ISBN\na,${BOOK}\n`);
  await seen(page, "h2#results-title", "Results for <b>.csv");
  assert.equal(await page.locator("main img, #rows b b, h2 b, option *").count(), 0);
});

pageTest("a workbook shows what was picked, and Download gives what the command writes", async (page) => {
  await choose(page, "library.xlsx", testFile("library.xlsx"));
  await seen(page, "#rows", "9788936433598");
  assert.deepEqual([await page.inputValue("#sheet"), await page.inputValue("#column")], ["장서목록", "C"]);
  runOn(testFile("library.xlsx"), "-o", "out.xlsx");
  assert.deepEqual(await downloaded(page), {
    name: "library-checked.xlsx",
    bytes: readFileSync(join(folder, "out.xlsx")),
  });

  await page.selectOption("#sheet", "대출");
  await page.locator("#column option").nth(2).waitFor({ state: "detached" });
  await page.selectOption("#column", "A");
  await page.selectOption("#format", "csv");
  await page.check("#suggest");
  const { stdout } = runOn(testFile("library.xlsx"), "-o", "-", "--sheet", "대출", "--column", "A", "--suggest");
  assert.equal((await downloaded(page)).bytes.toString(), stdout);
  await seen(page, "#done", /only the values of "대출".*do not open it in Excel/s);
});

pageTest("a dropped file is read, and its encoding can be changed", async (page) => {
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "books.csv"));
      return transfer;
    },
    [...testFile("polish-cp1250.csv")],
  );
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await seen(page, "#notes", /windows-1250, is a guess.*choose another above/);
  await page.getByLabel("Encoding").selectOption("windows-1252");
  await seen(page, "#column", "A: Tytu³");
  const { stdout } = runOn(testFile("polish-cp1250.csv"), "-o", "-", "--encoding", "windows-1252");
  assert.equal((await downloaded(page)).bytes.toString(), stdout);
});

pageTest(
  "a file that cannot be read gets the command's message and no results, and what was typed stays",
  async (page) => {
    await page.fill("#list", "0306406152");
    await seen(page, "#rows", BOOK);
    const crashing = Buffer.from(testFile("dates-and-times.xls")).fill(0xfe, 2000, 9000);
    for (const content of ["%PDF-1.7", 'Title,ISBN\n"One,0306406152\n', crashing, ""]) {
      await choose(page, "books.csv", content);
      await seen(page, "#failure", runOn(content).stderr.replace(folder, "").replace(/[/\\]/, "").trim());
      assert.deepEqual([await page.inputValue("#list"), (await rowsOf(page)).length], ["0306406152", 0]);
    }
    await page.fill("#list", KOREAN);
    await seen(page, "#rows", KOREAN);
    assert.equal(await page.textContent("#failure"), "");
  },
);

pageTest("a long file is drawn a page at a time, and a longer one can be cancelled", async (page) => {
  await choose(page, "long.csv", `ISBN\n${"0306406152\n".repeat(99_999)}oops\n`);
  await seen(page, "#shown", "Showing 1 to 100 of 100,001");
  await page.click("#next");
  assert.deepEqual(
    (await rowsOf(page)).map(([row]) => Number(row)),
    Array.from({ length: 100 }, (_, i) => 101 + i),
  );
  await page.getByLabel("Only problems").check();
  assert.deepEqual(
    (await rowsOf(page)).map(([row]) => row),
    ["100,001"],
  );

  await choose(page, "longer.csv", `ISBN\n${"0306406152\n".repeat(3_000_000)}`);
  await page.getByRole("button", { name: "Cancel" }).click();
  assert.deepEqual(
    [await page.isVisible("#working"), await page.innerText("#results-title")],
    [false, "Results for long.csv"],
  );
  assert.equal((await downloaded(page)).bytes.toString().split("\n").length, 100_002);
});

pageTest("Copy the script copies the chosen edition exactly, even with no clipboard API", async (page) => {
  assert.equal(await copied(page, "Copy the script"), readText("dist/ISBN.gs"));
  await page.getByLabel("Lookup").check();
  await page.evaluate(() => {
    navigator.clipboard.writeText = (text) => (text === "old" ? undefined : Promise.reject());
  });
  assert.equal(await copied(page, "Copy the script"), readText("dist/lookup/ISBN.gs"));
});

pageTest(
  "it follows the browser's language, and the switch keeps the results",
  async (page) => {
    await page.fill("#list", "0306406153");
    await seen(page, "#rows", "끝자리 체크기호가 맞지 않습니다");
    assert.equal(await page.getAttribute("html", "lang"), "ko");
    await page.getByLabel("English").check();
    await seen(page, "#rows", "The check digit at the end");
    assert.doesNotMatch((await page.innerText("main")) + (await page.title()), /[가-힣]|undefined/);
  },
  { locale: "ko-KR" },
);

pageTest("it works by keyboard alone", async (page) => {
  const tabTo = async (id) => {
    for (let tabs = 0; (await page.evaluate(() => document.activeElement.id)) !== id; tabs++) {
      assert.ok(tabs < 30, id);
      await page.keyboard.press("Tab");
    }
  };
  // Playwright takes a moment to start listening.
  const choosing = page.waitForEvent("filechooser");
  await tabTo("example");
  await page.keyboard.press("Enter");
  await seen(page, "#rows", "Emma");
  await tabTo("file");
  const [chooser] = await Promise.all([choosing, page.keyboard.press("Space")]);
  await chooser.setFiles({ name: "books.csv", mimeType: "", buffer: Buffer.from(KOREAN) });
  await seen(page, "#rows", KOREAN);
  await tabTo("copy");
  await page.keyboard.press("Enter");
  await seen(page, "#done", "Copied");
  await tabTo("copy-script");
});

for (const [locale, width, colorScheme] of [
  ["en", 1280, "light"],
  ["ko", 360, "light"],
  ["en", 360, "dark"],
]) {
  pageTest(
    `axe finds nothing, and nothing overflows, in ${locale} at ${width} pixels, ${colorScheme}`,
    async (page) => {
      const steps = [
        [() => {}, "#empty", /./],
        [() => page.click("#example"), "#rows", "61120081"],
        [() => choose(page, `${"long name".repeat(9)}.xlsx`, testFile("library.xlsx")), "#rows", "9788936433598"],
        [() => choose(page, "books.pdf", "%PDF"), "#failure", "PDF"],
      ];
      for (const [step, selector, text] of steps) {
        await step();
        await seen(page, selector, text);
        assert.deepEqual(await violations(page), []);
        assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= width);
      }
    },
    { locale, colorScheme, viewport: { width, height: 800 } },
  );
}
