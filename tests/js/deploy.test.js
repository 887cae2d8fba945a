import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { outputOf } from "../../standalone/cli/lib/project.js";
import { LOGIN, LOOKUP, MANIFEST, SCRIPT, setUp, sourceOf } from "./support/deploy.js";
import { readText } from "./support/index.js";
import { code, ERRORS, manifestFile } from "./support/script-api.js";

test("the first run creates a spreadsheet, and later ones update it and keep its edition", async (t) => {
  const { api, folder, succeeds } = await setUp(t);
  assert.match(await succeeds(), /https:\/\/docs.google.com\/spreadsheets\/d\/sheet-1\/edit/);
  const project = api.projects.get("script-1");
  const deployed = () => [sourceOf(project.files, "ISBN"), JSON.parse(sourceOf(project.files, "appsscript"))];
  assert.deepEqual([project.parentId, ...deployed()], ["sheet-1", SCRIPT, MANIFEST]);
  assert.deepEqual(JSON.parse(readFileSync(join(folder, ".deploy.json"))), {
    format: 1,
    targets: [{ spreadsheetId: "sheet-1", scriptId: "script-1" }],
  });
  await succeeds("--lookup");
  assert.match(await succeeds(), /\(lookup edition\) was already in place/);
  assert.deepEqual(deployed(), [LOOKUP, JSON.parse(readText("dist/lookup/appsscript.json"))]);
  await succeeds("--no-lookup");
  assert.deepEqual([api.spreadsheets.length, api.projects.size, ...deployed()], [1, 1, SCRIPT, MANIFEST]);
});

test("an existing spreadsheet gets one project, and another only if that is deleted", async (t) => {
  const { api, succeeds, fails } = await setUp(t);
  api.spreadsheets.push("-their_sheet");
  await succeeds("--spreadsheet", "https://docs.google.com/spreadsheets/d/-their_sheet/edit#gid=0");
  assert.match(await succeeds("--spreadsheet=-their_sheet"), /already in place/);
  api.projects.clear();
  await fails(/deleted.*deploy --spreadsheet=-their_sheet --new"/, "--spreadsheet=-their_sheet");
  await succeeds("--spreadsheet=-their_sheet", "--new");
  assert.deepEqual(
    [...api.projects.values()].map(({ parentId }) => parentId),
    ["-their_sheet"],
  );
});

test("an add-on is standalone, and gets a new version only when something changed", async (t) => {
  const { api, succeeds } = await setUp(t);
  assert.match(await succeeds("--addon"), /Script ID: script-1\nVersion: 1\n/);
  const project = api.projects.get("script-1");
  project.files = [...project.files, code("more", "var more;")];
  api.intercept = (call, carryOut) => call.startsWith("POST") && carryOut() && ERRORS.server;
  assert.match(await succeeds(), /Version: 2\n/);
  assert.match(await succeeds("--addon"), /Version: 2\n/);
  assert.deepEqual([project.parentId, api.spreadsheets, project.versions.length], [undefined, [], 2]);
});

test("an edited file needs --force, others keep their names and order, and --restore puts all back", async (t) => {
  const { project, succeeds, fails } = await setUp(t);
  const others = [
    ...["notes/", "c\\d", "a//b", "/lead", "../up", "lib/매크로.v2"].map((name) => code(name, "var a;\r\n")),
    code("empty", ""),
    { name: "Page", type: "HTML", source: "<p>" },
  ];
  const theirs = project(code("Code", SCRIPT.replace("  const ui =", "  mine();\n$&")), ...others);
  const before = theirs.files;
  await fails(/edited Code\.gs.*--force/, "--script", "theirs");
  const said = await succeeds("--script", "https://script.google.com/home/projects/theirs/edit", "--force");
  assert.deepEqual(theirs.files.slice(1), [code("Code", SCRIPT), ...others]);
  assert.match(await succeeds("--restore", said.match(/--restore: (.+)/)[1]), /^Saved the project.*restored/s);
  assert.deepEqual(theirs.files, before);
  await fails(/not a project that this command saved/, "--restore", ".clasprc.json");
});

test("a colleague's save is not overwritten, before the first try or between tries", async (t) => {
  const { api, project, fails } = await setUp(t);
  for (const [calls, answer] of [
    [2, false],
    [3, ERRORS.server],
  ]) {
    const theirs = project();
    api.calls = [];
    api.intercept = () => api.calls.length === calls && theirs.files.push(code("saved", "1")) && answer;
    await fails(/Someone changed the project/, "--script", "theirs");
    assert.deepEqual(theirs.files.slice(1), [code("saved", "1")]);
  }
});

test("what passes is retried, but never a create that may have happened", async (t) => {
  const { api, succeeds, fails } = await setUp(t);
  const once = (errors) => (call) =>
    api.calls.filter((each) => each === call).length === 1 && errors[call.split(" ")[0]];
  api.intercept = once({ POST: ERRORS.busy, GET: ERRORS.server, PUT: ERRORS.server });
  await succeeds();
  api.intercept = (_, carryOut) => carryOut() && ERRORS.server;
  await fails(/Wait a few minutes.*Internal error/, "--new");
  assert.deepEqual([api.spreadsheets.length, api.projects.size], [2, 1]);
});

test("with the API off it says so, and trying again reuses the spreadsheet", async (t) => {
  const { api, succeeds, fails } = await setUp(t);
  api.intercept = (call) => call.includes("/v1/") && ERRORS.apiOff;
  await fails(/switched off.*usersettings/);
  api.intercept = () => undefined;
  await succeeds();
  assert.deepEqual([api.spreadsheets, api.projects.size], [["sheet-1"], 1]);
});

test("each lasting failure is asked once, and gives one message with the next step", async (t) => {
  const { api, save, fails } = await setUp(t);
  await fails(/no spreadsheet or script with that ID. Check the link/, "--spreadsheet", "mistyped");
  await fails(/not a script's link/, "--script", "https://docs.google.com/spreadsheets/d/sheet-1/edit");
  await fails(/cannot be used together/, "--script", "theirs", "--new");
  for (const [error, message] of [
    [ERRORS.storage, /storage is full/],
    [ERRORS.admin, /administrator does not allow/],
    [ERRORS.syntax, /syntax error.*line: 3 file: macros/],
    [ERRORS.versions, /200 versions\. Delete old ones/],
    [ERRORS.noAccess, /Ask its owner/],
    [ERRORS.scopes, /deploy --login", and tick every box.*Google said: Request had insufficient authentication scopes/],
    [ERRORS.invalid, /Check the link you gave.*Google said: Request contains an invalid argument/],
  ]) {
    Object.assign(api, { calls: [], intercept: () => error });
    await fails(message, "--script", "theirs");
    assert.ok(api.calls.length <= 2, "only a renewed token is worth a second request");
  }
  save(".deploy.json", "{");
  await fails(/\.deploy\.json is damaged/);
});

test("rejected content is not blamed on the link", async (t) => {
  const { api, project, fails } = await setUp(t);
  project();
  api.intercept = (call) => call.startsWith("PUT") && ERRORS.invalid;
  await fails(/rejected the project's content.*invalid argument.*deploy --script theirs"/, "--script", "theirs");
});

test("a first deployment that is interrupted at any call ends with our manifest, in its edition", async (t) => {
  const { api, folder, succeeds, fails } = await setUp(t);
  const wanted = JSON.parse(readText("dist/lookup/appsscript.json"));
  api.spreadsheets.push("stock");
  for (const target of [[], ["--addon"], ["--spreadsheet", "stock"]]) {
    for (const step of [/^GET/, /^PUT/]) {
      rmSync(join(folder, ".deploy.json"), { force: true });
      api.projects.clear();
      api.intercept = (call) => step.test(call) && ERRORS.noAccess;
      await fails(/Then run "isbn-sheets deploy (--addon )?--script script-\d+ --lookup"/, ...target, "--lookup");
      api.intercept = () => undefined;
      await succeeds(...target);
      const made = [...api.projects.values()].map(({ files }) => JSON.parse(sourceOf(files, "appsscript")));
      assert.deepEqual(made, [wanted]);
    }
  }
});

test("leaving the lookup edition takes away only what it added", async (t) => {
  const { project, succeeds } = await setUp(t);
  const [sheet, fetching, triggers] = JSON.parse(readText("dist/lookup/appsscript.json")).oauthScopes;
  const before = { runtimeVersion: "V8", oauthScopes: [fetching, sheet] };
  const theirs = project();
  theirs.files = [manifestFile(before), code("mine", "function mine() { Shop.order(); }")];
  const added = await succeeds("--script", "theirs", "--lookup");
  assert.ok(added.includes(`Added to appsscript.json: ${triggers}, https://openlibrary.org/api/`));
  assert.match(added, /now has an address list/);
  await succeeds();
  assert.ok((await succeeds("--no-lookup")).includes(`Removed from appsscript.json: ${triggers},`));
  assert.deepEqual(JSON.parse(sourceOf(theirs.files, "appsscript")), before);
});

test("--restore names the files it removes, and says that an add-on's users keep their version", async (t) => {
  const { api, succeeds } = await setUp(t);
  await succeeds("--addon");
  const saved = (await succeeds("--lookup")).match(/--restore: (.+)/)[1];
  const project = api.projects.get("script-1");
  project.files = [...project.files, code("Later", "var later;")];
  const said = await succeeds("--restore", saved);
  assert.match(said, /Changed back: appsscript.json, ISBN.gs\nRemoved.*: Later.gs\n.*\nNo version was cut/);
  assert.deepEqual([project.files, project.versions.length], [project.versions[0], 2]);
  assert.doesNotMatch(await succeeds("--restore", said.match(/--restore: (.+)/)[1]), /Removed/);
  assert.equal(sourceOf(project.files, "Later"), "var later;");
});

test("logins are read wherever clasp left them, and renewed", async (t) => {
  const { env, save, succeeds, fails } = await setUp(t);
  const expired = { ...LOGIN, access_token: "old", expiry_date: 1 };
  env.clasp_config_auth = "login.json";
  await fails(/not logged in.*isbn-sheets deploy --login/);
  save("login.json", {
    token: { ...expired, client_id: "id" },
    oauth2ClientSettings: { clientId: "id", clientSecret: "secret" },
  });
  await succeeds();
  save("login.json", { tokens: { default: { ...expired, refresh_token: "revoked" } } });
  await fails(/login has expired/);
});

test("--login runs Google's clasp, and deploys nothing", { skip: process.platform === "win32" }, async (t) => {
  const { api, env, folder, save, succeeds } = await setUp(t);
  save("npx", '#!/bin/sh\necho "$@"\n');
  env.PATH = folder;
  assert.deepEqual([await succeeds("--login"), api.calls], ["--yes @google/clasp@3.4.1 login\n", []]);
});

test("an option that npm kept for itself stops the deployment", async (t) => {
  const { api, env, fails } = await setUp(t);
  Object.assign(env, { npm_lifecycle_event: "deploy", npm_config_addon: "true" });
  await fails(/npm kept --addon for itself/);
  assert.deepEqual(api.calls, []);
});

test("a write that does not arrive is a failure", async (t) => {
  const { api, save, project, fails } = await setUp(t);
  project();
  // The first format of this file, which every release must keep reading.
  save(".deploy.json", '{"format":1,"targets":[{"scriptId":"theirs","spreadsheetId":"sheet-1"}]}');
  api.intercept = (call) => call === "PUT /v1/projects/theirs/content" && {};
  await fails(/did not arrive/);
});

test("git ignores ids, tokens and saved projects", {
  skip: !outputOf("git", ["rev-parse", "HEAD"]) && "not a git checkout",
}, () => {
  const secrets = [".deploy.json", ".deploy-backups/a.json", ".clasp.json", ".clasprc.json"];
  assert.equal(outputOf("git", ["check-ignore", ...secrets]), secrets.join("\n"));
});
