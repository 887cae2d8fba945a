/** The system's language, which the command speaks if it can. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { languageFor, Wording } from "../../shared/wording.js";
import { ROOT, readText } from "./project.js";

/** @param {string} folder */
function catalogueIn(folder) {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  // Windows sets none of these.
  const locale = LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
  const codes = readdirSync(join(ROOT, folder)).map((name) => name.replace(/\.json$/, ""));
  return JSON.parse(readText(`${folder}/${languageFor([locale], codes)}.json`));
}

export const words = new Wording({ ...catalogueIn("src/languages"), ...catalogueIn("standalone/languages") });
