/** Says how a look-up went, and what to do next. */

import { aboutRows, counter, describe, rowsWith } from "../sheet/message.ts";
import { isFormula, type Step, type Unwritten } from "../sheet/step.ts";
import type { Update } from "../sheet/update.ts";
import { lines, paragraphs, say } from "../sheet/wording.ts";
import type { lookUpList } from "./fill.ts";
import type { LookedUp } from "./plan.ts";

export function describeLookUp({ update, troubles }: ReturnType<typeof lookUpList>) {
  const count = counter(update);
  const totals = lines(
    count("lookup.found", "found"),
    count("lookup.missed", "missed", "missed-no-key"),
    count("lookup.unasked", "unasked"),
    count("count.attention", "unreadable"),
    count("lookup.kept", "kept"),
  );
  return describe(update, {
    done: "lookup.done",
    needsAttention: rowsWith(update, "unreadable").length > 0,
    fromFormula: say("lookup.from-formula"),
    totals: paragraphs(
      ...troubles,
      totals,
      ...rowsToCheck(update.steps, update.refused),
      count("lookup.get-key", "missed-no-key"),
      hasNewCovers(update) && say("lookup.allow-access"),
    ),
  });
}

/** A sentence for each reason that a person should look at some rows. */
export function rowsToCheck(steps: Step<LookedUp | Unwritten>[], refused: number[]) {
  const rows = (test: (step: (typeof steps)[0]) => unknown) => steps.filter(test).map(({ row }) => row.number);
  return [
    aboutRows(
      "lookup.other-title",
      rows(({ outcome }) => outcome === "other-title"),
    ),
    aboutRows(
      "lookup.may-be-old",
      rows(({ isNamed, outcome }) => isNamed && outcome !== "other-title"),
    ),
    aboutRows(
      "lookup.typed-over",
      rows(({ outcome }) => outcome === "typed-over"),
    ),
    aboutRows("lookup.left-out", refused),
  ];
}

const hasNewCovers = ({ steps }: Update<LookedUp>) => steps.some(({ want }) => want?.some(isFormula));
