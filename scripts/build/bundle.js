/** Joins the public functions, the bundled engine and the wasm into the one file that people paste. */
import { tokenizer } from "acorn";
import { build } from "esbuild";
import { ROOT, readText } from "../../standalone/cli/lib/project.js";
import { seal } from "../../standalone/cli/lib/seal.js";
import { encode } from "./encode.js";
import { readCatalogues } from "./languages.js";
import { pack } from "./pack.js";
import { rangeDate, sourceHash } from "./stamp.js";

/** @typedef {Record<"formulas" | "menu", import("./wasm.js").Compiled>} Halves */

/**
 * @param {import("./editions.js").Edition} edition
 * @param {Halves} compiled
 * @param {string} notices
 */
export async function bundle(edition, compiled, notices) {
  const { version } = JSON.parse(readText("package.json"));
  const header = [
    `ISBN for Sheets ${version}${edition.title}`,
    `ISBN ranges of ${rangeDate()}`,
    "",
    "Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).",
    "It is generated, so put code of your own in another file. The licences are at the end.",
    `Sources: sha256 ${sourceHash()}`,
    "Content: sha256 ",
    "",
    "@OnlyCurrentDoc",
  ];
  /** Each is a bundle of its own, so that a formula sets up nothing of the menu's. @type {(name: string, entry: string) => Promise<string>} */
  const onFirstUse = async (name, entry) => {
    const code = await bundleEngine(entry, compiled, { version, rangeDate: rangeDate() });
    const getter = `function isbn${name}_() {\n  return isbn${name}Started_ || (isbn${name}Started_ = isbnLoad${name}_());\n}\n`;
    return `${getter}\nfunction isbnLoad${name}_() {\n${code}return engine;\n}\n`;
  };
  return seal(
    [
      comment(header.join("\n")),
      ...edition.unbundled.map((path) => readText(path)),
      "// The rest is the engine. None of it runs until a formula or a menu command needs it.\n",
      "var isbnEngineStarted_, isbnCommandsStarted_, isbnCatalogues_;\n",
      await onFirstUse("Engine", "apps-script/engine/index.ts"),
      await onFirstUse("Commands", edition.entry),
      embedCatalogues(readCatalogues("src/languages", edition.omits)),
      // Inside a function, V8 would read all of this twice.
      `var isbnWasm_ = ${encode(compiled.formulas.wasm)};\n`,
      // A formula only skims this.
      `function isbnPackedWasm_() {\nreturn ${pack(compiled.menu.wasm)};\n}\n`,
      comment(notices.replaceAll("©", "(c)")),
    ].join("\n"),
  );
}

/**
 * Apart from the engine, so that opening a spreadsheet reads the menu's captions and nothing more.
 * @param {Record<string, Record<string, string>>} catalogues
 */
function embedCatalogues(catalogues) {
  /** An escape takes six characters, so text that needs them is cut into short pieces. @param {string} text */
  const literal = (text) =>
    (text.match(/[^\0-\x7f]/) ? (text.match(/.{1,50}/gsu) ?? []) : [text])
      .map((piece) => JSON.stringify(piece))
      .join("+\n");
  const bodies = Object.entries(catalogues).map(([code, sentences]) => {
    const lines = Object.entries(sentences).map(([key, text]) => `"${key}":${literal(text)},\n`);
    return `${code}: {\n${lines.join("")}}`;
  });
  return ascii(
    `function isbnLanguages_() {\nreturn isbnCatalogues_ || (isbnCatalogues_ = {\n${bodies.join(",\n")}});\n}\n`,
  );
}

/**
 * @param {string} entry
 * @param {Halves} compiled
 * @param {object} facts
 */
async function bundleEngine(entry, { formulas, menu }, facts) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    inject: ["apps-script/engine/utf8.ts"],
    bundle: true,
    write: false,
    minify: true,
    // V8 skips a function that it has scanned once, but scans an arrow function again.
    supported: { "template-literal": false, arrow: false },
    format: "iife",
    globalName: "engine",
    // Apps Script's parser is older than its V8.
    target: "es2019",
    plugins: [
      {
        name: "build",
        setup(esbuild) {
          esbuild.onResolve({ filter: /^build:formulas$/ }, () => ({ path: formulas.gluePath }));
          esbuild.onResolve({ filter: /^build:menu$/ }, () => ({ path: menu.gluePath }));
          esbuild.onResolve({ filter: /^build:facts$/ }, () => ({ path: "facts", namespace: "build" }));
          esbuild.onLoad({ filter: /./, namespace: "build" }, () => ({
            contents: JSON.stringify(facts),
            loader: "json",
          }));
        },
      },
    ],
  });
  return wrap(ascii(outputFiles[0].text));
}

/** No editor or clipboard can damage printable ASCII. @param {string} code */
function ascii(code) {
  return code.replace(/[^\n -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/**
 * Breaks long lines between tokens. esbuild's own limit breaks inside strings, which an editor's indenting would alter.
 * @param {string} code
 */
function wrap(code) {
  const lines = [];
  let start = 0;
  for (const { type, end } of tokenizer(code, { ecmaVersion: 2019 })) {
    if (end - start > 120 && [";", ",", "{", "("].includes(type.label)) {
      lines.push(code.slice(start, end));
      start = end;
    }
  }
  return [...lines, code.slice(start)].join("\n");
}

/** @param {string} text */
function comment(text) {
  const lines = text.split("\n").map((line) => ` * ${line}`.trimEnd());
  return ["/**", ...lines, " */\n"].join("\n");
}
