import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { BOOK, ROOT, readText, scratchFolder } from "./support/index.js";

const folder = scratchFolder();
const options = { skip: process.platform === "win32" && "the commands are run by a POSIX shell" };
const pages = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
const manual = ["README.md", "README.ko.md", ...pages.map((name) => join("docs", name))].map((page) => readText(page));
const commands = new Set(manual.flatMap((text) => text.match(/npm install [^#`\n]*[^#`\s]/g) ?? []));

test("the manual says how to install from a copy, a git address and a packed file", () => {
  assert.deepEqual([...commands].map((command) => command.split(" ").at(-1)).sort(), [".", "GIT_URL", "TARBALL"]);
});

for (const [index, command] of [...commands].entries()) {
  test(`${command} leaves a command that works in any folder`, options, () => {
    const [copy, prefix, home] = ["copy", "prefix", "home"].map((name) => join(folder, `${name}-${index}`));
    const env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(lifecycle|package)_/.test(name))),
      PATH: [join(prefix, "bin"), process.env.PATH].join(delimiter),
      npm_config_prefix: prefix,
      npm_config_global_prefix: prefix,
      npm_config_prefer_offline: "true",
      npm_config_audit: "false",
    };
    const run = (cwd, line) => execFileSync("sh", ["-c", line], { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();
    for (const path of ["dist", "src", "standalone", "package.json", "package-lock.json", ".gitignore"]) {
      cpSync(join(ROOT, path), join(copy, path), { recursive: true });
    }
    mkdirSync(home);
    const addressOfCopy = () => {
      run(copy, "git init && git add .");
      run(copy, "git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -m Test");
      return `'git+${pathToFileURL(copy)}'`;
    };
    const packedCopy = () => `'${join(copy, run(copy, "npm pack"))}'`;
    run(command.endsWith(" .") ? copy : home, command.replace("GIT_URL", addressOfCopy).replace("TARBALL", packedCopy));

    assert.equal(run(home, "command -v isbn-sheets"), join(prefix, "bin/isbn-sheets"));
    const dist = join(prefix, "lib/node_modules/isbn-sheets/dist");
    assert.equal(readFileSync(join(dist, "ISBN.gs"), "utf8"), readText("dist/ISBN.gs"));
    assert.ok(existsSync(join(dist, "lookup/appsscript.json")));
    writeFileSync(join(home, "books.csv"), "ISBN\n0-306-40615-2\n");
    assert.match(run(home, "isbn-sheets books.csv"), new RegExp(`ok +${BOOK}`));
    assert.match(run(home, "isbn-sheets"), /6 books from 10/);
    assert.equal(run(home, "isbn-sheets --version"), JSON.parse(readText("package.json")).version);
    assert.match(run(home, "isbn-sheets deploy --help"), /^Usage: isbn-sheets deploy/);
    // It gets this far only if all that it imports is installed, and it looks in the current folder.
    writeFileSync(join(home, ".deploy.json"), "{");
    assert.throws(() => run(home, "isbn-sheets deploy"), /\.deploy\.json is damaged/);
  });
}
