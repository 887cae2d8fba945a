/** Lets each command work in a fresh clone, by installing the npm packages it needs. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, readText, run } from "./project.js";

/**
 * Runs npm, with what it prints sent to standard error so that a command's own output stays clean.
 * @param {string[]} args
 */
export function npm(args) {
  const cli = process.env.npm_execpath;
  /** @type {import("node:child_process").SpawnSyncOptions} */
  const options = { stdio: ["ignore", 2, 2] };
  if (cli?.endsWith("npm-cli.js")) run(process.execPath, [cli, ...args], options);
  else run("npm", args, { ...options, shell: process.platform === "win32" });
}

/** @param {"runtime" | "all"} which The command line needs only the runtime packages. */
export function installPackages(which) {
  // An installed package has no lock file, and npm has fetched its dependencies already.
  if (!existsSync(join(ROOT, "package-lock.json"))) return;
  const { packages } = JSON.parse(readText("package-lock.json"));
  const { dependencies, devDependencies } = packages[""];
  const isInstalled = Object.keys({ ...dependencies, ...(which === "all" && devDependencies) }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return (
      existsSync(join(ROOT, manifest)) &&
      JSON.parse(readText(manifest)).version === packages[`node_modules/${name}`].version
    );
  });
  if (isInstalled) return;
  console.error("Installing npm packages.");
  npm(["ci", "--ignore-scripts", "--no-audit", "--no-fund", which === "all" ? "--include=dev" : "--omit=dev"]);
}
