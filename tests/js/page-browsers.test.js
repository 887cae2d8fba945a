/** The page's main path, opened from the disk in each of the three engines. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { BROWSERS, downloadIn, until } from "./support/browsers.js";
import { folder, runOn } from "./support/command.js";
import { BOOK, needs, scratchFolder, testFile } from "./support/index.js";

const TEXT = 'One\tKim\t0306406152\nTwo\t"\t0306406153\n"Three\nlines"\t"\t1111111111\nFour\tLee\t080442957X\n';
const HTML = `<style>td { color: red }</style><table><tr><td>One<td>Kim<td style="color: red">0306406152<tr><td>Two<td>"<td>0306406153
<tr><td>Three<br>\n  lines<td>"<td>1111111111<tr><td>Four<td>Lee<td>080442957X</table>`;

const textOf = (browser, id) => browser.run((id) => document.getElementById(id).textContent, id);
const waitFor = (browser, id, text) => until(async () => (await textOf(browser, id)).includes(text));

/** As a spreadsheet would put them on the clipboard. */
async function pasteCells(browser) {
  await browser.click("#list");
  await browser.run(
    (text, html) => {
      const put = (event) => {
        event.clipboardData.setData("text/plain", text);
        event.clipboardData.setData("text/html", html);
        event.preventDefault();
      };
      document.addEventListener("copy", put, { once: true });
      Object.assign(document.getElementById("list"), { value: "x" }).select();
    },
    TEXT,
    HTML,
  );
  await browser.pressWithControl("c");
  await browser.pressWithControl("v");
}

async function clipboardText(browser) {
  await browser.run(() =>
    document.body.appendChild(Object.assign(document.createElement("textarea"), { id: "sheet-column" })).focus(),
  );
  await browser.pressWithControl("v");
  return until(() => browser.run(() => document.getElementById("sheet-column").value));
}

for (const [name, { program, open }] of Object.entries(BROWSERS)) {
  test(
    `in ${name}, cells are pasted and copied, and a workbook goes in and out`,
    needs(program, `${name} was not found.`),
    async (t) => {
      const downloads = scratchFolder();
      const browser = await open(program, downloads);
      t.after(() => browser.close());
      await pasteCells(browser);
      await waitFor(browser, "rows", "9780804429573");
      assert.equal(await textOf(browser, "notes"), "");
      await browser.click("#copy");
      await waitFor(browser, "done", "Copied");
      assert.equal(await clipboardText(browser), `${BOOK}\n\n\n9780804429573\n`);

      const path = join(scratchFolder(), "library.xlsx");
      writeFileSync(path, testFile("library.xlsx"));
      await browser.upload("#file", path);
      await waitFor(browser, "rows", "9788936433598");
      writeFileSync(path, testFile("hidden-sheet.xlsx"));
      await browser.click("#download");
      runOn(testFile("library.xlsx"), "-o", "out.xlsx");
      assert.deepEqual(
        readFileSync(await downloadIn(downloads, "library-checked.xlsx")),
        readFileSync(join(folder, "out.xlsx")),
      );
    },
  );
}
