/** One thing that the self-test tries. Each edition has its own. */
import type { Key } from "../engine/language.ts";
import type { Run } from "./run.ts";

export type Sheet = GoogleAppsScript.Spreadsheet.Sheet;

/** Without `passes`, any finding is as good as another. */
export type Finding = { found: string | boolean; passes?: boolean };

export interface Trial {
  question: Key;
  run: (run: Run, scratch: Sheet) => Finding;
}
