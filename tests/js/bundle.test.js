import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { parse } from "acorn";
import fc from "fast-check";
import { encode } from "../../scripts/build/encode.js";
import { isFresh, rangeDate } from "../../scripts/build/stamp.js";
import { isUntouched } from "../../standalone/cli/lib/seal.js";
import {
  ASYNC_ONLY,
  BOOK,
  CASES,
  FUNCTIONS,
  importSource,
  loadScript,
  own,
  ROOT,
  readText,
  SEED,
} from "./support/index.js";

const { decode } = await importSource("apps-script/engine/decode.ts");
const source = readText("dist/ISBN.gs");
const comments = [];
const program = parse(source, { ecmaVersion: 2019, sourceType: "script", onComment: comments });

for (const path of ["dist/ISBN.gs", "dist/lookup/ISBN.gs"]) {
  test(`${path} is small ES2019 in ASCII, has no endless line, and is stamped`, () => {
    const text = readText(path);
    assert.equal(parse(text, { ecmaVersion: 2019 }).type, "Program");
    assert.ok(text.length <= 650_000);
    assert.ok(text.split("\n").every((line) => line.length <= 400));
    assert.doesNotMatch(text, /[^\n -~]/, "ASCII survives any editor and clipboard");
    assert.ok(isFresh() && isUntouched(text));
    assert.ok(text.includes(`ISBN ranges of ${rangeDate()}`));
    assert.match(rangeDate(), /^20\d\d-\d\d-\d\d$/);
  });
}

test("the released functions are all there", () => {
  const released = "13 VALID 10 HYPHENATE STATUS INFO EXTRACT SUGGEST CHECKDIGIT MATCH BARCODE".split(" ");
  assert.ok(released.every((name) => `ISBN${name}` in FUNCTIONS));
});

test("the sheet functions come first, each with help that autocomplete can show", () => {
  const declared = program.body.slice(0, Object.keys(FUNCTIONS).length);
  assert.deepEqual(
    declared.map((node) => node.id.name),
    Object.keys(FUNCTIONS),
  );
  for (const node of declared) {
    const help = comments.find((comment) => comment.end + 1 === node.start).value;
    assert.match(help, /@customfunction/);
    assert.deepEqual(
      [...help.matchAll(/@param \{\w+\} (\w+) \S/g)].map((match) => match[1]),
      node.params.map((param) => param.name),
    );
    assert.doesNotMatch(help, /[<[]/);
  }
});

test("every other global is private or belongs to the menu", () => {
  const others = Object.keys(loadScript()).filter((name) => !(name in FUNCTIONS));
  assert.deepEqual(
    others.filter((name) => !/_$|^on(Open|Install)$|^isbnMenu/.test(name)),
    [],
  );
});

test("the manifest and the pasted file ask only for the open spreadsheet", () => {
  const manifest = JSON.parse(readText("dist/appsscript.json"));
  assert.deepEqual(manifest.oauthScopes, ["https://www.googleapis.com/auth/spreadsheets.currentonly"]);
  assert.equal(manifest.runtimeVersion, "V8");
  assert.match(comments[0].value, /@OnlyCurrentDoc/);
  assert.doesNotMatch(
    source,
    /UrlFetchApp|DriveApp|HtmlService|\bfetch\(|https:|openlibrary|nl\.go\.kr|external_request/,
  );
});

test("the lookup edition adds two scopes, and may reach only its two services", () => {
  const [plain, lookup] = ["dist", "dist/lookup"].map((folder) => JSON.parse(readText(`${folder}/appsscript.json`)));
  assert.deepEqual(lookup, {
    ...plain,
    oauthScopes: [
      ...plain.oauthScopes,
      ...["external_request", "scriptapp"].map((name) => `https://www.googleapis.com/auth/script.${name}`),
    ],
    urlFetchWhitelist: ["https://openlibrary.org/api/", "https://www.nl.go.kr/seoji/"],
  });
});

test("the notices name what is inside", () => {
  for (const text of ["isbn 0.", "Jihyeok Seo", "wasm-bindgen", "serde-wasm-bindgen", "Permission is hereby granted"]) {
    assert.ok(comments.at(-1).value.includes(text), text);
  }
});

test("any bytes come back from the text in which the module is stored", () => {
  const roundTrip = (bytes) => assert.deepEqual(decode(runInNewContext(`(${encode(bytes)})`)), bytes);
  fc.assert(fc.property(fc.uint8Array({ maxLength: 2000, size: "max" }), roundTrip), { ...SEED, numRuns: 100 });
});

test("the module is compiled when first needed, and only once", () => {
  const prelude = `var compiled = 0;
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Module, args) => (compiled++, new Module(...args)) });`;
  const script = loadScript({ prelude });
  const counts = [script.compiled];
  for (const call of ["ISBN13", "ISBN13", "ISBN10", "ISBNVALID", "ISBNSTATUS", "ISBNEXTRACT"]) {
    script[call](BOOK);
    counts.push(script.compiled);
  }
  assert.deepEqual(counts, [0, 1, 1, 1, 1, 1, 1]);
});

test("where wasm compiles only asynchronously, formulas give promises", async () => {
  const { ISBN13, ISBNINFO } = loadScript({ prelude: ASYNC_ONLY });
  const results = await Promise.all([ISBN13([[306406152]]), ISBNINFO(BOOK, "group"), ISBNINFO(BOOK, "check")]);
  assert.deepEqual(own(results), [[[BOOK]], "0", "7"]);
  await assert.rejects(ISBN13("123"), { message: /too few or too many/ });
});

test("the file runs on V8 8.4", { skip: !process.env.OLD_NODE && "npm test fetches Node 14 on x64 Linux only" }, () => {
  const code = `const fs = require("fs"), script = {};
    require("vm").runInNewContext(fs.readFileSync("dist/ISBN.gs", "utf8"), script);
    const rows = JSON.parse(fs.readFileSync(0, "utf8"));
    console.log(JSON.stringify([process.versions.v8, script.ISBN13(rows, "-"), script.ISBNSTATUS(rows, false)]));`;
  const input = JSON.stringify(CASES.map(({ cell }) => [cell]));
  const [v8, books, statuses] = JSON.parse(execFileSync(process.env.OLD_NODE, ["-e", code], { cwd: ROOT, input }));
  assert.match(v8, /^8\.4\./);
  assert.deepEqual(
    books,
    CASES.map(({ isbn13 }) => [isbn13 ?? "-"]),
  );
  assert.deepEqual(
    statuses,
    CASES.map(({ status }) => [status]),
  );
});
