/** One thing that the self-test tries. Each edition has its own. */
import type { Key } from "../../engine/language.ts";
import type { Sheet } from "../../sheet/list.ts";
import type { Run } from "../../sheet/run.ts";

/** Without `passes`, any finding is as good as another. */
export type Finding = { found: string | boolean; passes?: boolean };

export interface Trial {
  question: Key;
  /** What stands for `{about}` in it. */
  about?: (run: Run) => string;
  run: (run: Run, scratch: Sheet) => Finding;
}
