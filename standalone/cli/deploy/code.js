/** What a project's file does, as far as parsing it can tell. */
import { parse } from "acorn";
import { analyze } from "eslint-scope";

const ASSIGNED_MEMBER = /^(?:this|globalThis)\s*(?:\.\s*|\[\s*["'`])(\w+)(?:["'`]\s*\])?\s*=(?!=)/;

/**
 * Comments and empty functions, such as a new project's `myFunction`, need no permission.
 * @param {import("./google.js").File} file
 */
export function holdsCode({ type, source }) {
  if (type !== "SERVER_JS") return source.includes("<?");
  return treeOf(source)?.body.some((node) => node.type !== "FunctionDeclaration" || node.body.body.length > 0) ?? true;
}

/** Whether it has `@OnlyCurrentDoc` as a JSDoc tag, and does not merely speak of it. @param {string} source */
export function confinesProject(source) {
  /** @type {import("acorn").Comment[]} */
  const comments = [];
  treeOf(source, comments);
  return comments.some(
    ({ type, value }) => type === "Block" && value.startsWith("*") && /^[ \t*]*@OnlyCurrentDoc[ \t*]*$/m.test(value),
  );
}

/**
 * The global names that a file declares or assigns to. All of a project's files share them.
 * @param {string} source
 * @returns {string[]}
 */
export function globalsOf(source) {
  const tree = treeOf(source);
  if (!tree) return source.match(/(?<=^function )\w+|^\w+(?=\s*=)/gm) ?? [];
  const { scopes } = analyze(/** @type {any} */ (tree), { ecmaVersion: 2022 });
  const [top] = scopes;
  // A function declared in a block is global too.
  const declared = scopes
    .filter(({ variableScope }) => variableScope === top)
    .flatMap((scope) => scope.variables.filter(({ defs }) => scope === top || defs[0]?.type === "FunctionName"));
  const assigned = top.through.filter((use) => use.isWrite()).map((use) => use.identifier);
  const members = [...tree.body, ...top.through.map((use) => use.identifier)].flatMap(
    ({ range }) => source.slice(range?.[0]).match(ASSIGNED_MEMBER)?.[1] ?? [],
  );
  return [...declared, ...assigned].map(({ name }) => name).concat(members);
}

/**
 * Null if it does not parse.
 * @param {string} source
 * @param {import("acorn").Comment[]} [onComment]
 */
function treeOf(source, onComment) {
  try {
    return parse(source, { ecmaVersion: "latest", ranges: true, onComment });
  } catch {
    return null;
  }
}
