/** `isbn-sheets FILE`: shows what the built file makes of a file's ISBNs, or writes the file out with them. */
import { join } from "node:path";
import { readArguments, refuseOptionsTakenByNpm, typedPath, version } from "../lib/arguments.js";
import { installPackages } from "../lib/packages.js";
import { ROOT, UserError } from "../lib/project.js";
import { convertFile } from "./run.js";

const USAGE = `Usage: isbn-sheets [FILE] [OPTIONS]
       npm start -- [FILE] [OPTIONS]
       isbn-sheets deploy --help

Reads the ISBNs in a CSV, TSV, .xlsx, .xls or .ods file, or in a small sample. "-" is standard input or output.
  -o, --out OUT    write a copy, .xlsx or .csv, with each row's ISBN-13 and status added
  --column COLUMN  the ISBN column, by its header, letter or number; if repeated, the first that gives a book
  --several HOW    for a cell with several ISBNs: the "first", "all" of them joined, or "rows", one for each
  --problems       only the rows that need attention
  --sheet SHEET    the sheet of a workbook, by its name or number
  --encoding NAME  the file's encoding, such as cp949 or windows-1252, if the guess is wrong
  --version        show the version

A workbook may be up to 100 MB unpacked. A CSV may be of any size.`;

const OPTIONS = /** @type {const} */ ({
  out: { type: "string", short: "o" },
  column: { type: "string", multiple: true },
  several: { type: "string" },
  problems: { type: "boolean" },
  sheet: { type: "string" },
  encoding: { type: "string" },
});

/** @param {string[]} args */
export async function fileCommand(args) {
  refuseOptionsTakenByNpm(Object.keys(OPTIONS));
  const { values, positionals } = readArguments(args, OPTIONS);
  if (values.help) return console.log(USAGE);
  if (values.version) return console.log(version());
  if (positionals.length > 1) {
    const [first, second] = positionals;
    throw new UserError(
      `Give one file at a time. To save a copy of "${first}" as "${second}", put --out before that name.`,
    );
  }
  if (values.out === "") throw new UserError("--out needs a file's name, or - for standard output.");
  const several = /** @type {const} */ (["first", "all", "rows"]).find((each) => each === values.several);
  if (several !== values.several) throw new UserError(`--several takes first, all or rows, not "${values.several}".`);
  /** @param {string | undefined} path */
  const located = (path) => (path === undefined || path === "-" ? path : typedPath(path));

  installPackages("runtime");
  const path = located(positionals[0]) ?? join(ROOT, "standalone", "cli", "file", "sample.csv");
  await convertFile(path, { ...values, several, out: located(values.out) });
}
