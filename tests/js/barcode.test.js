import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
import { makeColumn } from "../../scripts/bench/columns.js";
import { BOOK, loadScript, own, thrownBy } from "./support/index.js";

const { ISBNBARCODE, ISBNSTATUS } = loadScript();

// Given its module, the decoder does not fetch one.
const wasmBinary = readFileSync(new URL(import.meta.resolve("zxing-wasm/reader/zxing_reader.wasm")));
prepareZXingModule({ overrides: { wasmBinary } });

/** As a bar chart in a cell `width` pixels wide: white and black by turns, each edge on a whole pixel. */
function draw(widths, width, height = 20) {
  const line = new Uint8ClampedArray(width * 4).fill(255);
  let modules = 0;
  for (const [i, bar] of widths.entries()) {
    const [from, to] = [modules, modules + bar].map((edge) => Math.round((edge * width) / 113));
    for (let x = from; x < to && i % 2; x++) line.fill(0, x * 4, x * 4 + 3);
    modules += bar;
  }
  return { width, height, data: new Uint8ClampedArray(Buffer.concat(Array(height).fill(Buffer.from(line)))) };
}

test("a real decoder reads each book back, at the width that the recipe gives", async () => {
  const { rows, answers } = makeColumn("clean", 100);
  const barcodes = ISBNBARCODE([...rows, ["979-11-6960-588-5"]]);
  for (const [i, isbn] of [...answers, "9791169605885"].entries()) {
    const found = await readBarcodes(draw(barcodes[i], 230), { formats: ["EAN13"] });
    assert.deepEqual(
      found.map(({ text }) => text),
      [isbn],
    );
  }
});

test("each cell gets a row of 61, whether it is good, blank or bad", () => {
  const [good, blank, bad] = own(ISBNBARCODE([[306406152], [""], ["oops"]]));
  assert.deepEqual([good.length, good[0], good[60]], [61, 11, 7]);
  assert.deepEqual(own(ISBNBARCODE(BOOK)), [good]);
  assert.deepEqual(blank, Array(61).fill(""));
  assert.deepEqual(bad, [`#ISBN! ${ISBNSTATUS("oops", true)}`, ...blank.slice(1)]);
  assert.equal(
    thrownBy(() => ISBNBARCODE("oops")),
    ISBNSTATUS("oops", true),
  );
  assert.match(
    thrownBy(() => ISBNBARCODE([[BOOK, BOOK]])),
    /one cell or one column/,
  );
});
