import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { seal } from "../../standalone/cli/lib/seal.js";
import { LOOKUP, MANIFEST, SCRIPT, setUp, sourceOf } from "./support/deploy.js";
import { code, ERRORS, manifestFile } from "./support/script-api.js";

const older = (script) => seal(script.replace(/Sheets [\d.]+/, "Sheets 0.1.9"));
const EDITED = `${SCRIPT}function mine() {}`;

/** Remembers a project for each of these copies of our file, as 0.2.0 did. Null is one that has been deleted. */
async function team(t, copies) {
  const tools = await setUp(t);
  const { api, save, folder } = tools;
  for (const [id, source] of Object.entries(copies)) {
    if (source) api.projects.set(id, { files: [manifestFile(MANIFEST), code("ISBN", source)], versions: [] });
  }
  save(".deploy.json", { format: 1, targets: Object.keys(copies).map((scriptId) => ({ scriptId })) });
  return {
    ...tools,
    copyIn: (id) => sourceOf(api.projects.get(id).files, "ISBN"),
    remembered: () => JSON.parse(readFileSync(join(folder, ".deploy.json"))).targets,
  };
}

/** The table that ends the output, with ids for links. */
function tableIn(stdout) {
  const lines = stdout
    .slice(stdout.search(/^Link /m))
    .trim()
    .split("\n");
  return lines.slice(1).map((line) => line.replace(/^https:\S+\/d\/([^/]+)\/edit/, "$1").split(/ {2,}/));
}

/** The options of the last command that a message gives. */
const adviceIn = (text) => [...text.matchAll(/"isbn-sheets deploy ([^"]+)"/g)].at(-1)[1].split(" ");

test("--all updates each in its own edition, goes on after failures, and ends with a table", async (t) => {
  const copies = { aa: older(SCRIPT), bb: EDITED, cc: null, dd: older(LOOKUP), ee: SCRIPT };
  const { run, succeeds, copyIn, remembered } = await team(t, copies);
  const { code, stdout, stderr } = await run("--all");
  assert.deepEqual([code, ...["aa", "bb", "dd"].map(copyIn)], [1, SCRIPT, EDITED, LOOKUP]);
  assert.deepEqual(
    tableIn(stdout).map((row) => row.join("|").slice(0, 30)),
    [
      "aa|plain|updated",
      "bb|FAILED: Someone has edited ",
      "cc|FAILED: The project that wa",
      "dd|lookup|updated",
      "ee|plain|already up to date",
    ],
  );
  assert.deepEqual(
    remembered().map(({ scriptId }) => scriptId),
    Object.keys(copies),
  );
  const [edited, deleted] = stderr.split("\n");
  assert.match(await succeeds(...adviceIn(edited)), /Discarded the edits in ISBN.gs/);
  assert.match(deleted, /"isbn-sheets deploy --forget --script cc"/);
  await succeeds("--forget", "--script", "cc");
  assert.equal(tableIn(await succeeds("--all")).length, 4);
});

test("--spreadsheet and --script may be repeated and mixed, and a target named twice is taken once", async (t) => {
  const { api, run, copyIn } = await team(t, { aa: older(SCRIPT) });
  api.spreadsheets.push("one", "two");
  const sheets = ["one", "mistyped", "two", "https://docs.google.com/spreadsheets/d/one/edit"];
  const { code, stdout } = await run(...sheets.flatMap((link) => ["--spreadsheet", link]), "--script", "aa");
  assert.deepEqual(
    tableIn(stdout).map((row) => `${row[0]} ${row.at(-1).slice(0, 7)}`),
    ["one created", "mistyped FAILED:", "two created", "aa updated"],
  );
  assert.deepEqual([code, ...[...api.projects.keys()].map(copyIn)], [1, SCRIPT, SCRIPT, SCRIPT]);
});

test("--status tells how each stands, and changes nothing", async (t) => {
  const newer = seal(SCRIPT.replace(/Sheets [\d.]+/, "Sheets 0.10.0"));
  const copies = { aa: SCRIPT, bb: older(LOOKUP), cc: `${older(SCRIPT)}mine();`, dd: newer, ee: null, ff: "mine();" };
  const { api, folder, run, succeeds } = await team(t, copies);
  await succeeds("--addon");
  const onDisk = () => [readdirSync(folder), readFileSync(join(folder, ".deploy.json"), "utf8")];
  const before = onDisk();
  api.calls = [];
  const { code, stdout } = await run("--status");
  const [version] = SCRIPT.match(/(?<=Sheets )[\d.]+/);
  assert.deepEqual(tableIn(stdout), [
    ["aa", version, "plain", "up to date"],
    ["bb", "0.1.9", "lookup", "out of date"],
    ["cc", "0.1.9", "plain", "edited, out of date"],
    ["dd", "0.10.0", "plain", "newer than this command"],
    ["ee", "not found"],
    ["ff", "not installed"],
    ["script-1", version, "plain", "up to date; add-on version 1"],
  ]);
  assert.deepEqual([code, onDisk(), api.calls.filter((call) => !call.startsWith("GET"))], [1, before, []]);
});

test("with nothing remembered, --all and --status create nothing", async (t) => {
  const { api, succeeds, fails } = await setUp(t);
  await fails(/Nothing has been deployed from this folder/, "--all");
  assert.match(await succeeds("--status"), /Nothing has been deployed from this folder/);
  assert.deepEqual(api.calls, []);
});

test("--force reaches only the target that is meant", async (t) => {
  const { api, run, succeeds, fails, copyIn } = await team(t, { aa: EDITED });
  api.projects.set("bb", { files: [manifestFile(MANIFEST), code("ISBN", EDITED)], versions: [] });
  const refusal = await fails(/edited/, "--script", "bb", "--lookup");
  const refusesUnnamed = async () => {
    for (const options of [["--force"], ["--all", "--force"]]) {
      const { code, stderr } = await run(...options);
      assert.match(stderr, /name its target.*\n.*deploy --script aa --force".*\n.*deploy --script bb --force"/);
      assert.deepEqual([code, copyIn("aa")], [1, EDITED]);
    }
  };
  await refusesUnnamed();
  await succeeds(...adviceIn(refusal));
  assert.equal(copyIn("bb"), LOOKUP);
  await refusesUnnamed();
});

test("--force needs no name for the only target", async (t) => {
  const { succeeds, fails, copyIn } = await team(t, { aa: EDITED });
  await fails(/Then run "isbn-sheets deploy --script aa --force"/);
  assert.match(await succeeds("--force"), /Discarded the edits/);
  assert.equal(copyIn("aa"), SCRIPT);
});

test("deployments at once all succeed, and all are remembered", async (t) => {
  const { api, succeeds, remembered } = await team(t, {});
  api.spreadsheets.push("aa", "bb", "cc", "dd", "ee", "ff");
  await Promise.all(api.spreadsheets.map((id) => succeeds("--spreadsheet", id)));
  assert.deepEqual(
    new Map(remembered().map(({ scriptId, spreadsheetId }) => [scriptId, spreadsheetId])),
    new Map([...api.projects].map(([id, { parentId }]) => [id, parentId])),
  );
  assert.equal(api.projects.size, 6);
});

test("from another folder, a second project is called that, and the advice updates the first", async (t) => {
  const { api, folder, succeeds } = await setUp(t);
  api.spreadsheets.push("stock");
  for (const target of [["--spreadsheet", "stock"], ["--addon"]]) {
    await succeeds(...target);
    const first = [...api.projects.keys()].at(-1);
    rmSync(join(folder, ".deploy.json"));
    const said = await succeeds(...target);
    assert.match(said, /^Created a new script project.*this is a second one/);
    const count = api.projects.size;
    await succeeds(...adviceIn(said).map((word) => word.replace("LINK", first)), "--lookup");
    const { files, versions } = api.projects.get(first);
    assert.deepEqual(
      [api.projects.size, sourceOf(files, "ISBN"), versions.length],
      [count, LOOKUP, target[0] === "--addon" ? 2 : 0],
    );
  }
});

test("a failure that passes is retried for --status too", async (t) => {
  const { api, succeeds } = await team(t, { aa: SCRIPT });
  api.intercept = () => api.calls.length === 1 && ERRORS.server;
  assert.equal(tableIn(await succeeds("--status"))[0].at(-1), "up to date");
});
