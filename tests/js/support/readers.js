/** Opens what the command writes with other people's programs. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { outputOf } from "../../../standalone/cli/lib/project.js";
import { folder } from "./command.js";
import { needs, ROOT } from "./index.js";

export const NEEDS_PYTHON = needs(
  outputOf("python3", ["-c", "import openpyxl, python_calamine"]) !== null,
  'python3 lacks its readers. Run "pip install openpyxl python-calamine".',
);
export const NEEDS_OFFICE = needs(outputOf("soffice", ["--version"]), "LibreOffice's soffice was not found.");

export function readInPython(name) {
  const script = join(ROOT, "tests", "js", "support", "readers.py");
  return JSON.parse(execFileSync("python3", [script, join(folder, name)], { encoding: "utf8" }));
}

/** Has LibreOffice save these files in another format, in the folder `office`. */
function resave(format, ...names) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", format, "--outdir", "office", ...names], {
    cwd: folder,
    stdio: "ignore",
  });
}

/** The first sheet of each workbook, as LibreOffice shows it. */
export function readInOffice(...names) {
  resave("csv:Text - txt - csv (StarCalc):44,34,76", ...names);
  return names.map((name) => parse(readFileSync(join(folder, "office", name.replace(".xlsx", ".csv")))));
}
