/** What this edition's self-test adds: each service is asked for one book that it is known to have, and a trigger is tried. */
import { ColumnReader } from "../engine/column.js";
import { sheetText } from "../menu/run.js";
import { Client } from "./client.js";
import { libraryKey } from "./key.js";
import { koreanLibrary } from "./korean-library.js";
import { OPEN_LIBRARY } from "./open-library.js";
import { addTrigger, hasTrigger, removeTriggers } from "./scanning/trigger.js";

/** @type {import("../menu/self-test/trials.js").Trial[]} */
export const TRIALS = [
  {
    question: "lookup.trial-trigger",
    run() {
      if (hasTrigger()) return { found: sheetText("lookup.trial-has-trigger"), passes: true };
      addTrigger();
      const wasMade = hasTrigger();
      removeTriggers();
      const passes = wasMade && !hasTrigger();
      return { found: passes, passes };
    },
  },
  { question: "lookup.trial-open-library", run: (run) => askForKnownBook(run, OPEN_LIBRARY) },
  {
    question: "lookup.trial-korean-library",
    run(run) {
      const key = libraryKey();
      if (!key) return { found: sheetText("lookup.trial-no-key") };
      return askForKnownBook(run, koreanLibrary(new ColumnReader(run.wasm), key));
    },
  },
];

/**
 * @param {import("../menu/run.js").Run} run
 * @param {import("./client.js").Service} service
 */
function askForKnownBook(run, service) {
  const client = new Client(run, service);
  client.ask([service.known]);
  const book = client.answers.get(service.known);
  if (book) return { found: String(book.Title), passes: true };
  const why = client.failure ? /** @type {const} */ (`lookup.why-${client.failure}`) : "lookup.not-found";
  return { found: sheetText(why, { service: sheetText(service.name) }), passes: false };
}
