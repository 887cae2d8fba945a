/** Asks once whether results that no longer match their ISBNs may be replaced, and remembers for which rows. */

import { aboutRows } from "../sheet/message.ts";
import type { Run } from "../sheet/run.ts";
import { contentOf, type Row, type Step } from "../sheet/step.ts";

export class Approval {
  /** The rows' contents, once the question has been asked. */
  private approved?: Set<string>;

  constructor(private run: Run) {}

  /** @returns Whether a question was asked. */
  ask(steps: Step[]) {
    const rows = steps.filter(({ outcome }) => outcome === "unmatched").map(({ row }) => row);
    if (this.approved || rows.length === 0) return false;
    const isYes = this.run.ask(
      aboutRows(
        "write.ask",
        rows.map(({ number }) => number),
      ),
    );
    this.approved = new Set(isYes ? rows.map(contentOf) : []);
    return true;
  }

  covers(row: Row) {
    return Boolean(this.approved?.size && this.approved.has(contentOf(row)));
  }
}
