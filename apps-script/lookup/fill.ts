/** Keeps columns with what the services know of each book beside the selected one. */
import { requireBooks } from "../menu/list.js";
import { lines, paragraphs, say } from "../menu/run.js";
import { counter, describe } from "../menu/writing/message.js";
import { Update } from "../menu/writing/update.js";
import { DETAILS, isCover, MORE, missingFrom, NEEDED, SOURCE, WITNESS } from "./fields.js";
import { Finder } from "./finder.js";
import { spellOut } from "./old-columns.js";
import { planner } from "./plan.js";

/**
 * @typedef {import("../menu/writing/update.js").Job & { finder: Finder }} LookUp
 * @typedef {import("../menu/list.js").List} List
 */

/**
 * Every look-up fills all the columns that a list has. They differ in which they add.
 * @param {import("../menu/run.js").Run} run
 * @param {"never" | "if-new" | "always"} more When to add the cover and the rest.
 * @param {(list: List) => void} [mayStart] Throws for a list that should not be given its first columns.
 * @returns {LookUp}
 */
export function lookUpJob(run, more, mayStart = requireBooks) {
  const finder = new Finder(run);
  return {
    finder,
    planner: (...found) => planner(finder, ...found),
    layout: {
      command: "lookup.menu",
      fields: [...DETAILS, ...NEEDED, ...MORE],
      witness: WITNESS,
      tinted: SOURCE,
      spellOut,
      missing(list, found, noted) {
        if (found.length === 0) mayStart(list);
        return missingFrom(list, found, noted, more === "always" || (more === "if-new" && found.length === 0));
      },
    },
  };
}

/**
 * @param {import("../menu/run.js").Run} run
 * @param {import("../menu/list.js").Place} place
 * @param {LookUp} job
 */
export function lookUpList(run, place, job) {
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
