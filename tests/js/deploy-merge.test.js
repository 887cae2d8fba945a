import assert from "node:assert/strict";
import { test } from "node:test";
import { merge } from "../../standalone/cli/deploy/merge.js";
import { outputOf } from "../../standalone/cli/lib/project.js";
import { seal } from "../../standalone/cli/lib/seal.js";
import { readText } from "./support/index.js";
import { code, manifestFile } from "./support/script-api.js";

const [SCRIPT, LOOKUP] = ["dist/ISBN.gs", "dist/lookup/ISBN.gs"].map(readText);
const {
  oauthScopes: [SHEET, FETCH],
  urlFetchWhitelist: SERVICES,
} = JSON.parse(readText("dist/lookup/appsscript.json"));
const MAIL = "https://www.googleapis.com/auth/script.send_mail";
const UNCONFINED = SCRIPT.replace(" * @OnlyCurrentDoc\n", "");
const release = (version) => seal(SCRIPT.replace(/Sheets [\d.]+/, `Sheets ${version}`));

/** The manifest and our file, after a merge into a project of these scripts. */
function merged(manifest, scripts, options = {}) {
  const theirs = Object.entries(scripts).map((entry) => code(...entry));
  const { files } = merge([manifestFile({ runtimeVersion: "V8", ...manifest }), ...theirs], options);
  const { runtimeVersion, ...rest } = JSON.parse(files[0].source);
  assert.equal(runtimeVersion, "V8");
  return [rest, files.find(({ source }) => source.includes("ISBN ranges of")).source];
}

test("a project's settings are kept, and it gains no list of scopes", () => {
  const settings = { timeZone: "Asia/Seoul", dependencies: { libraries: [{ userSymbol: "Lib" }] } };
  for (const scripts of [{}, { Code: "function myFunction() {\n  \n}\n" }, { Code: release("0.1.9") }]) {
    assert.deepEqual(merged(settings, scripts), [settings, SCRIPT]);
  }
  assert.deepEqual(merged({ oauthScopes: [MAIL] }, { a: "mail();" }), [{ oauthScopes: [MAIL, SHEET] }, SCRIPT]);
});

test("@OnlyCurrentDoc neither arrives where other code may need more, nor changes in an update", () => {
  const macros = "function copy() { SpreadsheetApp.openById('x'); }";
  assert.deepEqual(merged({}, { macros }), [{}, UNCONFINED]);
  assert.deepEqual(merged({}, { macros: `/** @OnlyCurrentDoc */ ${macros}` }), [{}, SCRIPT]);
  assert.deepEqual(merged({}, { macros, Code: SCRIPT }), [{}, SCRIPT]);
  assert.deepEqual(merged({}, { Code: `\n ${UNCONFINED.replaceAll("\n", "\r\n")}\n` }), [{}, UNCONFINED]);
});

const RELEASED = outputOf("git", ["show", "57be461:dist/ISBN.gs"]);
test("release 0.1.0 is known, untouched or not", { skip: !RELEASED && "the history is not here" }, () => {
  assert.deepEqual(merged({}, { Code: RELEASED }), [{}, SCRIPT]);
  assert.throws(() => merged({}, { Code: `${RELEASED}\nfunction ISBNSHELF() {}` }), /edited Code.gs/);
});

test("the lookup edition leaves their own requests working, coming and going", () => {
  const fetching = { theirs: "UrlFetchApp.fetch(url);", Code: LOOKUP };
  assert.deepEqual(merged({}, { Code: SCRIPT }, { lookup: true }), [{ urlFetchWhitelist: SERVICES }, LOOKUP]);
  assert.deepEqual(merged({}, fetching), [{}, LOOKUP]);
  assert.deepEqual(merged({ urlFetchWhitelist: ["https://a.example/"] }, fetching)[0].urlFetchWhitelist, [
    "https://a.example/",
    ...SERVICES,
  ]);
  assert.deepEqual(merged({ oauthScopes: [SHEET, FETCH] }, fetching, { lookup: false }), [
    { oauthScopes: [SHEET, FETCH] },
    SCRIPT,
  ]);
});

test("with no record of what was added, the lookup edition's entries go only where no other code is", () => {
  const manifest = { oauthScopes: [SHEET, FETCH], urlFetchWhitelist: SERVICES };
  assert.deepEqual(merged(manifest, { Code: LOOKUP }, { lookup: false })[0], { oauthScopes: [SHEET] });
  assert.deepEqual(merged(manifest, { Code: LOOKUP, mine: "go();" }, { lookup: false })[0], manifest);
});

test("a name in a comment, a string or a function of its own is no clash, and no annotation", () => {
  for (const mine of [
    "// onOpen = function () {}; @OnlyCurrentDoc\ngo();",
    "/** Do not add @OnlyCurrentDoc here. */ go('function onOpen() {}');",
    "go('/** @OnlyCurrentDoc */'); menu.onOpen = 1;",
    "function go() { let onOpen; onOpen = 1; }",
  ]) {
    assert.deepEqual(merged({}, { mine }), [{}, UNCONFINED], mine);
  }
});

test("a project with no code of its own is switched to V8", () => {
  for (const runtimeVersion of ["STABLE", undefined]) {
    assert.deepEqual(merged({ runtimeVersion }, { Code: "function myFunction() {}" }), [{}, SCRIPT]);
  }
});

test("--force replaces an edited or newer copy, and nothing else does", () => {
  for (const [Code, reason] of [
    [`${SCRIPT}function isbnLookup() {}`, /edited Code.gs/],
    [SCRIPT.replace("Check selection", "Check it"), /edited Code.gs/],
    [release("0.10.0"), /0\.10\.0, which is newer/],
  ]) {
    assert.throws(() => merged({}, { Code }), reason);
    assert.deepEqual(merged({}, { Code }, { force: true }), [{}, SCRIPT]);
  }
});

test("it refuses where keeping someone's code is not enough", () => {
  for (const [manifest, scripts, reason] of [
    [{}, { menu: "function onOpen() {}" }, /menu.gs defines onOpen/],
    [{}, { old: "const ISBN13 = () => 1;" }, /old.gs defines ISBN13/],
    [{}, { isbn: "function mine() {}" }, /file of its own called isbn.gs/],
    ...["DEPRECATED_ES5", "STABLE", undefined].map((runtimeVersion) => [
      { runtimeVersion },
      { a: "go();" },
      /old runtime/,
    ]),
    ...[
      "onOpen = function () {};",
      "var a, onOpen = () => 1;",
      "const { onOpen } = Lib;",
      "this.onOpen = Lib.open;",
      'globalThis["onOpen"] = Lib.open;',
      "if (x) { function onOpen() {} }",
      "(function () { onOpen = Lib.open; })();",
    ].map((menu) => [{}, { menu }, /menu.gs defines onOpen/]),
  ]) {
    assert.throws(() => merged(manifest, scripts, { force: true }), reason);
  }
});
