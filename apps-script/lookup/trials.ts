/** What this edition's self-test adds: each service is asked for one book that it is known to have, and a trigger is tried. */

import { ColumnReader } from "../engine/column.ts";
import type { Run } from "../sheet/run.ts";
import type { Trial } from "../sheet/trial.ts";
import { sheetText } from "../sheet/wording.ts";
import { Client, type Service } from "./client.ts";
import { libraryKey } from "./key.ts";
import { koreanLibrary } from "./korean-library.ts";
import { OPEN_LIBRARY } from "./open-library.ts";
import { addTrigger, hasTrigger, removeTriggers } from "./scanning/trigger.ts";

export const TRIALS: Trial[] = [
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

function askForKnownBook(run: Run, service: Service) {
  const client = new Client(run, service);
  client.ask([service.known]);
  const book = client.answers.get(service.known);
  if (book) return { found: String(book.Title), passes: true };
  const why = client.failure ? (`lookup.why-${client.failure}` as const) : "lookup.not-found";
  return { found: sheetText(why, { service: sheetText(service.name) }), passes: false };
}
