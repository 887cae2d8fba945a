/** `isbn-sheets deploy`: puts the committed `dist/` into a spreadsheet or an add-on, or updates it there. */
import { readArguments, refuseOptionsTakenByNpm, version } from "../lib/arguments.js";
import { installPackages } from "../lib/packages.js";
import { run, UserError } from "../lib/project.js";
import { advised } from "./advice.js";

/** Only this name is Google's. It is pinned because `login.js` reads the file that it writes. */
const CLASP = "@google/clasp@3.4.1";

const USAGE = `Usage: isbn-sheets deploy [OPTIONS]
       npm run deploy [-- OPTIONS]

With no options, the first run creates a spreadsheet with ISBN for Sheets in it, and later runs update it.
  --login             log in to Google, which is needed once
  --spreadsheet LINK  add it to this spreadsheet, as a script project of its own; may be repeated
  --script LINK       add it to this script project, keeping the files that are there; may be repeated
  --addon             make or update a standalone script, and cut a version for a private add-on
  --all               update everything that was deployed to from this folder, each in its own edition
  --status            list those, with their version, and whether they are edited or out of date
  --forget            leave the named spreadsheet or script as it is, and take it off that list
  --new               create another spreadsheet, or with --addon or --spreadsheet another script
  --title TEXT        the name for anything that is created
  --lookup            use the edition that looks books up; --no-lookup goes back to the plain one
  --force             replace ISBN for Sheets in the named target even if it was edited, or is a newer release
  --restore FILE      put back a project that an earlier deployment saved`;

const OPTIONS = /** @type {const} */ ({
  login: { type: "boolean" },
  spreadsheet: { type: "string", multiple: true },
  script: { type: "string", multiple: true },
  all: { type: "boolean" },
  status: { type: "boolean" },
  forget: { type: "boolean" },
  addon: { type: "boolean" },
  new: { type: "boolean" },
  title: { type: "string" },
  lookup: { type: "boolean" },
  "no-lookup": { type: "boolean" },
  force: { type: "boolean" },
  restore: { type: "string" },
});

/** Each of these options, and those that cannot go with it. */
const CONFLICTS = {
  script: ["new"],
  addon: ["spreadsheet"],
  lookup: ["no-lookup"],
  all: ["spreadsheet", "script", "addon", "new", "forget", "restore"],
  status: ["new", "title", "lookup", "no-lookup", "force", "forget", "restore"],
  forget: ["new", "title", "lookup", "no-lookup", "force", "restore"],
  restore: ["spreadsheet", "addon", "new", "title", "lookup", "no-lookup"],
};

/** @typedef {ReturnType<typeof readArguments<typeof OPTIONS>>["values"]} Options */

/** @param {string[]} args */
export async function deployCommand(args) {
  refuseOptionsTakenByNpm([...Object.keys(OPTIONS), "dry-run"]);
  const { values, positionals } = readArguments(args, OPTIONS);
  if (positionals.length > 0)
    throw new UserError(`Put --spreadsheet or --script before "${positionals[0]}". See --help.`);
  if (values.help) return console.log(USAGE);
  if (values.version) return console.log(version());
  refuseConflicts(Object.keys(values));

  if (values.login) {
    run("npx", ["--yes", CLASP, "login"], { cwd: process.cwd(), shell: process.platform === "win32" });
    if (Object.keys(values).length === 1) return;
  }
  installPackages("runtime");
  const options = { ...values, lookup: values["no-lookup"] ? false : values.lookup };
  try {
    if (values.restore !== undefined) await (await import("./restore.js")).restore(values.restore, values.script);
    else if (values.status) await (await import("./status.js")).showStatus(options);
    else if (values.forget) await (await import("./batch.js")).forgetEach(options);
    else await (await import("./batch.js")).deployEach(options);
  } catch (error) {
    throw advised(
      error,
      args.filter((word) => word !== "--login"),
    );
  }
}

/** @param {string[]} given */
function refuseConflicts(given) {
  for (const [name, others] of Object.entries(CONFLICTS)) {
    const other = given.includes(name) && others.find((each) => given.includes(each));
    if (other) throw new UserError(`--${name} and --${other} cannot be used together. See --help.`);
  }
}
