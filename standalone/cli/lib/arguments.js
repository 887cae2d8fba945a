/** What the two commands share: their options and paths, however they were started. */
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { readText, UserError } from "./project.js";

const COMMON_OPTIONS = /** @type {const} */ ({
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
});

/**
 * @template {NonNullable<import("node:util").ParseArgsConfig["options"]>} T
 * @param {string[]} args
 * @param {T} own The command's options.
 */
export function readArguments(args, own) {
  const options = { ...own, ...COMMON_OPTIONS };
  const names = Object.keys(options);
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!names.includes(name)) {
      throw new UserError(
        `There is no option ${rawName}. The options are: ${names.map((each) => `--${each}`).join(", ")}.`,
      );
    }
    if (own[name]?.type === "string" && (value === undefined || (!inlineValue && /^-./.test(value)))) {
      throw new UserError(`${rawName} needs a value after it. See --help.`);
    }
  }
  return parseArgs({ args, options, allowPositionals: true });
}

/** @returns {string} */
export const version = () => JSON.parse(readText("package.json")).version;

const npmScript = () => ["start", "deploy"].find((name) => name === process.env.npm_lifecycle_event);

/** How to run the deploy command with these options, in the way that it was started. @param {string[]} options */
export function deployLine(options) {
  const words = options.map((word) => (/[\s&;|<>()'?#]/.test(word) ? `"${word}"` : word));
  return `"${[npmScript() ? "npm run deploy --" : "isbn-sheets deploy", ...words].join(" ")}"`;
}

/**
 * npm keeps the options that come before a `--` for itself, and passes them on only in the environment.
 * @param {string[]} names
 */
export function refuseOptionsTakenByNpm(names) {
  const script = npmScript();
  const taken = names.find((name) => process.env[`npm_config_${name.replaceAll("-", "_")}`] !== undefined);
  if (!script || !taken) return;
  throw new UserError(
    `npm kept --${taken} for itself. Put -- before the options, as in "npm run ${script} -- --help". Nothing was changed.`,
  );
}

/** An npm script runs in the project's root, but its paths were typed somewhere else. @param {string} path */
export function typedPath(path) {
  return resolve((npmScript() && process.env.INIT_CWD) || ".", path);
}
