/** What a build is made from: versions, the date of the range data, and a hash of the sources. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, readText } from "../../standalone/cli/lib/project.js";
import { EDITIONS } from "./editions.js";

const SOURCE_FOLDERS = [
  "src",
  "apps-script",
  "scripts/build",
  "standalone/files/src",
  "standalone/languages",
  "standalone/page",
  "standalone/shared",
];
/** The npm packages that shape the output. Each is pinned to one version. */
const BUILD_PACKAGES = ["binaryen", "esbuild"];
const SOURCE_FILES = [
  "Cargo.toml",
  "Cargo.lock",
  "LICENSE",
  "docs/listing/icon.svg",
  "standalone/files/Cargo.toml",
  "standalone/cli/lib/seal.js",
];

/** @param {string} crate */
export function lockedVersion(crate) {
  const match = readText("Cargo.lock").match(new RegExp(`name = "${crate}"\nversion = "(.+)"`));
  if (!match) throw new Error(`Cargo.lock has no ${crate}.`);
  return match[1];
}

/** The `isbn` crate's version ends in the date of its range data. */
export function rangeDate() {
  return lockedVersion("isbn").replace(/.*(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
}

export function sourceHash() {
  const { version, devDependencies } = JSON.parse(readText("package.json"));
  const hash = createHash("sha256").update([version, ...BUILD_PACKAGES.map((name) => devDependencies[name])].join());
  for (const path of [...SOURCE_FILES, ...SOURCE_FOLDERS.flatMap(sourcesIn)].sort()) {
    hash.update(`\0${path}\0${readText(path)}`);
  }
  return hash.digest("hex");
}

/** Whether `dist/` was built from the sources as they are now. */
export function isFresh() {
  /** @param {string} path */
  const built = (path) => (existsSync(join(ROOT, path)) ? readText(path) : "");
  const hash = sourceHash();
  const areEditionsFresh = EDITIONS.every(
    ({ folder, manifest }) =>
      built(`${folder}/ISBN.gs`).includes(hash) && built(`${folder}/appsscript.json`) === manifest,
  );
  return areEditionsFresh && ["dist/files/NOTICES.txt", "dist/index.html"].every((path) => built(path).includes(hash));
}

/** @param {string} folder */
function sourcesIn(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(rs|js|ts|json|html|css)$/.test(name))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`);
}
