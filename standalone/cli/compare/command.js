/** `isbn-sheets compare LIST OTHER`: says of each row of one list whether the other has it. */
import { CODES, ROLES } from "../../../src/languages/comparison.js";
import { endIfUnwritable } from "../file/output.js";
import { runOnFiles, tell } from "../file/run.js";
import { located, readArguments, refuseOptionsTakenByNpm, version } from "../lib/arguments.js";
import { words } from "../lib/language.js";
import { UserError } from "../lib/project.js";
import { aboutOther, introduction, showCompared, summary } from "./report.js";

const FILTERS = [...CODES, "copies-differ"];
/** Each is about LIST, and with `other-` in front about OTHER. */
const ABOUT_A_LIST = ["column", "sheet", "encoding", ...ROLES];

/** @type {Record<string, { type: "string", multiple: true, short?: string }>} */
const OPTIONS = Object.fromEntries(
  ["out", "bring", "only", ...ABOUT_A_LIST, ...ABOUT_A_LIST.map((name) => `other-${name}`)].map((name) => [
    name,
    { type: "string", multiple: true, ...(name === "out" && { short: "o" }) },
  ]),
);

/** @param {string[]} args */
export async function compareCommand(args) {
  process.stdout.on("error", endIfUnwritable);
  refuseOptionsTakenByNpm(Object.keys(OPTIONS));
  const { values, positionals } = readArguments(args, OPTIONS);
  if (values.help) return console.log(words.say("command.compare.usage"));
  if (values.version) return console.log(version());
  if (positionals.length !== 2) throw new UserError(words.say("command.compare.two-files"));
  if (positionals.every((path) => path === "-")) throw new UserError(words.say("command.compare.one-input"));
  const given = /** @type {Record<string, string[] | undefined>} */ (values);
  const [paths, out] = [positionals.map((path) => located(path) ?? ""), located(given.out?.at(-1))];
  const only = filtersIn(given.only ?? []);
  const lists = [
    { path: paths[0], job: { ...sourceOf(given, ""), bring: given.bring ?? [], only } },
    { path: paths[1], job: sourceOf(given, "other-") },
  ];
  const done = await runOnFiles(lists, out, ({ failure, isAboutOther }, name) => {
    const text = words.failureOfOne(failure, name);
    return isAboutOther ? aboutOther(text) : text;
  });
  const report = /** @type {import("../../shared/engine.js").Compared} */ (done.report);
  const showRows = () => showCompared(done.listing, report);
  await tell({ introduction: introduction(report, paths), summary: summary(report, paths), showRows }, out);
}

/**
 * @param {Record<string, string[] | undefined>} given
 * @param {string} prefix
 * @returns {import("../../shared/engine.js").Source}
 */
function sourceOf(given, prefix) {
  const single = ABOUT_A_LIST.map((name) => [name, given[prefix + name]?.at(-1)]);
  return { ...Object.fromEntries(single), columns: given[`${prefix}column`] ?? [] };
}

/** @param {string[]} typed */
function filtersIn(typed) {
  const codes = typed.flatMap((each) =>
    each
      .trim()
      .toLowerCase()
      .split(/[\s,]+/),
  );
  const value = codes.find((code) => !FILTERS.includes(code));
  if (value === undefined) return [...new Set(codes)];
  throw new UserError(words.say("command.compare.bad-only", { value, codes: FILTERS.join(", ") }));
}
