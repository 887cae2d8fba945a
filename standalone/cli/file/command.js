/** `isbn-sheets FILE`: shows a file's ISBNs, or writes a copy of the file with them. */
import { join } from "node:path";
import { located, readArguments, refuseOptionsTakenByNpm, version } from "../lib/arguments.js";
import { words } from "../lib/language.js";
import { ROOT, UserError } from "../lib/project.js";
import { endIfUnwritable } from "./output.js";
import { showChecked } from "./preview.js";
import { introduction, summary } from "./report.js";
import { runOnFiles, tell } from "./run.js";

const OPTIONS = /** @type {const} */ ({
  out: { type: "string", short: "o" },
  column: { type: "string", multiple: true },
  form: { type: "string" },
  several: { type: "string" },
  problems: { type: "boolean" },
  suggest: { type: "boolean" },
  explain: { type: "boolean" },
  sheet: { type: "string" },
  encoding: { type: "string" },
});

/** @type {Map<string | undefined, import("../../shared/engine.js").Job["form"]>} */
const FORMS = new Map([
  [undefined, undefined],
  ["13", "isbn13"],
  ["10", "isbn10"],
  ["hyphens", "hyphens"],
]);

/** @param {string[]} args */
export async function fileCommand(args) {
  process.stdout.on("error", endIfUnwritable);
  refuseOptionsTakenByNpm(Object.keys(OPTIONS));
  const { values, positionals } = readArguments(args, OPTIONS);
  if (values.help) return console.log(words.say("command.usage"));
  if (values.version) return console.log(version());
  if (positionals.length > 1) {
    const [first, second] = positionals;
    throw new UserError(words.say("command.one-file", { first, second }));
  }
  const several = /** @type {const} */ (["first", "all", "rows"]).find((each) => each === values.several);
  if (several !== values.several)
    throw new UserError(words.say("command.bad-several", { value: values.several ?? "" }));
  if (!FORMS.has(values.form)) throw new UserError(words.say("command.bad-form", { value: values.form ?? "" }));

  const path = located(positionals[0]) ?? join(ROOT, "standalone", "cli", "file", "sample.csv");
  const [job, out] = [
    { ...values, several, form: FORMS.get(values.form), columns: values.column ?? [] },
    located(values.out),
  ];
  const done = await runOnFiles([{ path, job }], out, ({ failure }, name) => words.failure(failure, name));
  const report = /** @type {import("../../shared/engine.js").Report} */ (done.report);
  const showRows = () => showChecked(done.listing, report, job);
  await tell({ introduction: introduction(report), summary: summary(report), showRows }, out);
}
