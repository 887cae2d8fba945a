/** What the two commands share: their options and paths, however they were started. */
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { words } from "./language.js";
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
      const known = names.map((each) => `--${each}`).join(", ");
      throw new UserError(words.say("command.no-such-option", { name: rawName, options: known }));
    }
    if (own[name]?.type === "string" && (value === undefined || (!inlineValue && /^-./.test(value)))) {
      throw new UserError(words.say("command.needs-value", { name: rawName }));
    }
  }
  return parseArgs({ args, options, allowPositionals: true });
}

/** @returns {string} */
export const version = () => JSON.parse(readText("package.json")).version;

const npmScript = () => ["start", "deploy"].find((name) => name === process.env.npm_lifecycle_event);

/** How to run the deploy command with these options, in the way that it was started. @param {string[]} options */
export function deployLine(options) {
  const quoted = options.map((word) => (/[\s&;|<>()'?#]/.test(word) ? `"${word}"` : word));
  return `"${[npmScript() ? "npm run deploy --" : "isbn-sheets deploy", ...quoted].join(" ")}"`;
}

/**
 * npm keeps the options that come before a `--` for itself, and passes them on only in the environment.
 * @param {string[]} names
 */
export function refuseOptionsTakenByNpm(names) {
  const script = npmScript();
  const taken = names.find((name) => process.env[`npm_config_${name.replaceAll("-", "_")}`] !== undefined);
  if (!script || !taken) return;
  throw new UserError(words.say("command.kept-by-npm", { name: taken, script }));
}

/** An npm script runs in the project's root, but its paths were typed somewhere else. @param {string} path */
export function typedPath(path) {
  return resolve((npmScript() && process.env.INIT_CWD) || ".", path);
}

/** The same for a file that may be missing, or be "-". @param {string | undefined} path */
export const located = (path) => (!path || path === "-" ? path : typedPath(path));
