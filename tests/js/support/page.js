/** Opens the built page from the disk, in a real browser with no network. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import axe from "axe-core";
import { findBrowser, launch, NO_BROWSER, PAGE_ADDRESS } from "../../../scripts/browser.js";
import { needs } from "./index.js";

const path = findBrowser();
let browser;
after(async () => (await browser)?.close());

/** A test that also fails if the page makes a request, or reports an error such as a breach of its policy. */
export function pageTest(name, body, options = {}) {
  test(name, needs(path, NO_BROWSER), async () => {
    assert.ok(path, NO_BROWSER);
    browser ??= launch(path);
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await (await browser).newContext({ locale: "en-GB", offline: true, permissions, ...options });
    const page = await context.newPage();
    const faults = [];
    context.on("request", (request) => /^(blob|data):/.test(request.url()) || faults.push(request.url()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => faults.push(message.text()));
    await page.goto(PAGE_ADDRESS);
    await body(page);
    assert.deepEqual([...new Set(faults)], [PAGE_ADDRESS]);
    await context.close();
  });
}

/** Waits until an element has some text, and gives all of its text. */
export async function seen(page, selector, hasText) {
  await page.locator(selector, { hasText }).first().waitFor({ timeout: 20_000 });
  return page.innerText(selector);
}

export async function rowsOf(page) {
  const cells = (await page.locator("#rows td").allInnerTexts()).map((text) => text.replace(/\s+/g, " "));
  return Array.from({ length: cells.length / 3 }, (_, row) => cells.slice(3 * row, 3 * row + 3));
}

export const choose = (page, name, buffer) =>
  page.setInputFiles("#file", { name, mimeType: "", buffer: Buffer.from(buffer) });

export async function copied(page, button) {
  await page.evaluate(() => navigator.clipboard.writeText("old"));
  await page.getByRole("button", { name: button }).click();
  await seen(page, ".done", "Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(() => window.axe.run({ preload: false }));
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`);
}
