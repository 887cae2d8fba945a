/** Keeps columns with what the services know of each book beside the selected one. */

import { Approval } from "../sheet/approval.ts";
import { type List, type Place, requireBooks } from "../sheet/list.ts";
import { counter, describe } from "../sheet/message.ts";
import type { Run } from "../sheet/run.ts";
import { type Job, Update } from "../sheet/update.ts";
import { lines, paragraphs, say } from "../sheet/wording.ts";
import { DETAILS, isCover, MORE, missingFrom, NEEDED, RECORD, SOURCE } from "./fields.ts";
import { Finder } from "./finder.ts";
import { migrateNotes } from "./old-columns.ts";
import { planner } from "./plan.ts";

export type LookUp = Job<string> & { finder: Finder };

/**
 * Every look-up fills all the columns that a list has. They differ in which they add.
 * @param more When to add the cover and the rest.
 * @param mayStart Throws for a list that should not be given its first columns.
 */
export function lookUpJob(
  run: Run,
  more: "never" | "if-new" | "always",
  mayStart: (list: List) => void = requireBooks,
): LookUp {
  const finder = new Finder(run);
  const approval = new Approval(run);
  return {
    finder,
    planner(...found) {
      const plan = planner(finder, ...found);
      return (row) => plan(row, approval.covers(row));
    },
    confirm: (steps) => approval.ask(steps),
    kind: {
      command: "lookup.menu",
      fields: [...DETAILS, ...NEEDED, ...MORE],
      record: RECORD,
      tinted: SOURCE,
      migrateNotes,
      missing(list, found, noted) {
        if (found.length === 0) mayStart(list);
        return missingFrom(list, found, noted, more === "always" || (more === "if-new" && found.length === 0));
      },
    },
  };
}

export function lookUpList(run: Run, place: Place, job: LookUp) {
  const update = new Update(run, place, job).perform();
  const count = counter(update);
  const hasNewCovers = update.steps.some(({ want }) => want?.some(isCover));
  const awaitsCovers = update.steps.length === 0 && update.columns.some(({ name }) => name === "Cover");
  const totals = paragraphs(
    ...job.finder.troubles(),
    lines(
      count("lookup.found", "found", "adoptedAndFound"),
      count("lookup.missed", "notFound", "noKey"),
      count("lookup.unasked", "unasked"),
      count("convert.unreadable", "unreadable"),
      count("lookup.kept", "kept", "adopted"),
    ),
    count("lookup.adopted", "adopted", "adoptedAndFound"),
    count("lookup.get-key", "noKey"),
    (hasNewCovers || awaitsCovers) && say("lookup.allow-access"),
  );
  return describe(update, { done: "lookup.done", totals, fromFormula: say("lookup.from-formula") });
}
