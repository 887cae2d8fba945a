/** Joins the page's source, the file engine and both editions into one HTML file. */
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { ROOT, readText, UserError } from "../../standalone/cli/lib/project.js";
import { readCatalogues } from "./languages.js";
import { rangeDate, sourceHash } from "./stamp.js";

const MOST_BYTES = 2_500_000;

/** @param {(path: string) => Buffer} built Reads a file of `dist`. */
export async function page(built) {
  const { version } = JSON.parse(readText("package.json"));
  /** @param {Buffer} bytes */
  const pack = (bytes) => gzipSync(bytes, { level: 9 }).toString("base64");
  const [plain, lookup] = [built("ISBN.gs"), built("lookup/ISBN.gs")];
  // Both editions end with the same wasm and licences, which the page holds once.
  const ending = plain.subarray(plain.indexOf("var isbnWasm_ ="));
  const assets = {
    catalogues: catalogues(),
    packed: {
      wasm: pack(built("files/files.wasm")),
      plain: pack(plain.subarray(0, -ending.length)),
      lookup: pack(lookup.subarray(0, -ending.length)),
      ending: pack(ending),
    },
    workerSource: await bundled("worker.ts"),
    notices: built("files/NOTICES.txt").toString(),
    version,
    rangeDate: rangeDate(),
  };
  const [script, style] = [await bundled("main.ts", assets), await bundled("style.css")];
  /** @type {Record<string, string>} */
  const parts = {
    "%POLICY%": policy(script, style),
    "%GENERATOR%": `ISBN for Sheets ${version}, sources sha256 ${sourceHash()}`,
    "%ICON%": `data:image/svg+xml;base64,${btoa(readText("docs/listing/icon.svg"))}`,
    "<!-- STYLE -->": `<style>${style}</style>`,
    "<!-- SCRIPT -->": `<script>${script}</script>`,
  };
  const html = readText("standalone/page/index.html").replace(/%[A-Z]+%|<!-- [A-Z]+ -->/g, (mark) => parts[mark]);
  const size = Buffer.byteLength(html);
  if (size > MOST_BYTES) throw new UserError(`index.html would be ${size} bytes, over its limit of ${MOST_BYTES}.`);
  return html;
}

/** Each language's own sentences, over the add-on's for the statuses. */
function catalogues() {
  const addOn = readCatalogues("src/languages");
  /** @param {string} code */
  const shared = (code) =>
    Object.entries(addOn[code] ?? addOn.en).filter(([key]) =>
      /^(status\.|count\.|slip\.|row\.|failure\.|match\.|role\.|tally\.|compare\.t?here|run\.and-more)/.test(key),
    );
  const own = Object.entries(readCatalogues("standalone/languages", ["command"]));
  return Object.fromEntries(
    own.map(([code, sentences]) => [code, { ...Object.fromEntries(shared(code)), ...sentences }]),
  );
}

/**
 * Nothing may be fetched or sent, and only the page's own code may run.
 * @param {string} script
 * @param {string} style
 */
function policy(script, style) {
  /** @param {string} text */
  const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return [
    "default-src 'none'",
    "connect-src 'none'",
    "form-action 'none'",
    "base-uri 'none'",
    `script-src ${hash(script)} 'wasm-unsafe-eval'`,
    `style-src ${hash(style)}`,
    "worker-src blob:",
    "img-src data:",
  ].join("; ");
}

/**
 * @param {string} entry
 * @param {object} [assets] What `build:assets` holds.
 */
async function bundled(entry, assets) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [`standalone/page/${entry}`],
    bundle: true,
    write: false,
    minify: true,
    charset: "utf8",
    target: "es2022",
    // The bindings can fetch their wasm from beside them, which the page never asks for.
    define: { "import.meta.url": '""' },
    plugins: [
      {
        name: "assets",
        setup(esbuild) {
          esbuild.onResolve({ filter: /^build:assets$/ }, () => ({ path: "assets", namespace: "build" }));
          esbuild.onLoad({ filter: /./, namespace: "build" }, () => ({
            contents: JSON.stringify(assets),
            loader: "json",
          }));
        },
      },
    ],
  });
  return outputFiles[0].text;
}
