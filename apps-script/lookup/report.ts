/** Says how a look-up went, and what to do next. */

import { isWhollyOurs } from "../sheet/columns.ts";
import { aboutRows, counter, describe } from "../sheet/message.ts";
import { aboutUnsettled } from "../sheet/readings.ts";
import { isFormula } from "../sheet/step.ts";
import type { Update } from "../sheet/update.ts";
import { lines, paragraphs, say } from "../sheet/wording.ts";
import { BASIC } from "./fields.ts";
import type { lookUpList } from "./fill.ts";
import type { LookedUp } from "./plan.ts";

export function describeLookUp({ update, troubles, unsettled }: ReturnType<typeof lookUpList>) {
  const count = counter(update);
  const totals = lines(
    count("lookup.found", "found"),
    count("lookup.missed", "missed", "missed-no-key"),
    count("lookup.unasked", "unasked"),
    count("count.attention", "unreadable"),
    count("count.none", "none"),
    count("lookup.kept", "kept"),
  );
  const lacking = BASIC.filter(({ name }) => !update.columns.some((column) => column.name === name));
  const details =
    update.hasBegun && !update.columns.every(isWhollyOurs) && lacking.map(({ header }) => say(header)).join(", ");
  return describe(update, {
    done: "lookup.done",
    needsAttention: update.steps.some(({ outcome, tint }) => outcome === "unreadable" && tint === "red"),
    fromFormula: say("lookup.from-formula"),
    totals: paragraphs(
      ...troubles,
      totals,
      ...rowsToCheck(update),
      aboutUnsettled(unsettled),
      details && say("lookup.no-column", { details }),
      update.steps.some(({ outcome, want }) => want && outcome === "missed-no-key") &&
        count("lookup.get-key", "missed-no-key"),
      update.steps.some(({ want }) => want?.some(isFormula)) && say("lookup.allow-access"),
    ),
  });
}

/** A sentence for each reason that a person should look at some rows. */
export function rowsToCheck(update: Update<LookedUp>) {
  const count = counter(update);
  const named = update.steps.flatMap(({ row, isNamed, outcome }) =>
    isNamed && outcome !== "other-title" ? row.number : [],
  );
  return [
    count("lookup.other-title", "other-title"),
    aboutRows("lookup.may-be-old", named),
    count("lookup.typed-over", "typed-over"),
    aboutRows("lookup.left-out", update.refused),
  ];
}
