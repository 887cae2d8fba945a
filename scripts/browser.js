/** Opens the built page in a browser that is already on this machine, for the tests and the screenshots. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { ROOT } from "../standalone/cli/lib/project.js";

export const PAGE_ADDRESS = pathToFileURL(join(ROOT, "dist", "index.html")).href;
export const NO_BROWSER = "No Chromium, Chrome or Edge was found. Install one, or give its path in ISBN_TEST_BROWSER.";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

/** The first of these that is on the path. @param {string[]} names */
export function findProgram(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find((path) => existsSync(path));
}

export function findBrowser() {
  return process.env.ISBN_TEST_BROWSER || findProgram(NAMES) || USUAL_PLACES.find((path) => existsSync(path));
}

/** @param {string} executablePath */
export function launch(executablePath) {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
