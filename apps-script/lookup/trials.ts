/** What this edition's self-test adds: each service is asked for one book that it is known to have, and a trigger is tried. */

import { CellReader } from "../engine/column.ts";
import { sheetLanguage } from "../engine/language.ts";
import type { Trial } from "../menu/self-test/trial.ts";
import type { Sheet } from "../sheet/list.ts";
import type { Run } from "../sheet/run.ts";
import { sheetText } from "../sheet/wording.ts";
import { Client } from "./client.ts";
import { addTrigger, hasTrigger, removeTriggers } from "./scanning/trigger.ts";
import type { Service } from "./service.ts";
import { SERVICES } from "./services/index.ts";

export const TRIALS: Trial[] = [
  { question: "lookup.trial-scopes", run: () => ({ found: grantedScopes() }) },
  { question: "lookup.trial-image", run: (_, scratch) => ({ found: imageAsRead(scratch) }) },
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
  ...SERVICES.map(
    (service): Trial => ({
      question: "lookup.trial-service",
      about: (run) => service(new CellReader(run.wasm)).name(sheetLanguage),
      run: (run) => askForKnownBook(run, service(new CellReader(run.wasm))),
    }),
  ),
];

function askForKnownBook(run: Run, service: Service) {
  if (service.lacksKey) return { found: sheetText("lookup.trial-no-key") };
  const client = new Client(run, service);
  client.ask([service.known]);
  const book = client.answers.get(service.known);
  if (book) return { found: String(book.Title), passes: true };
  return { found: client.whyFailed(sheetLanguage) || sheetText("lookup.not-found"), passes: false };
}

function grantedScopes() {
  const scopes = ScriptApp.getAuthorizationInfo(ScriptApp.AuthMode.FULL).getAuthorizedScopes() ?? [];
  return scopes.map((scope) => scope.replace(/.*\//, "")).join(", ");
}

/** Its value and its formula, in a row below those that the other trials use. */
function imageAsRead(sheet: Sheet) {
  const cell = sheet.getRange(20, 1).setValues([['=IMAGE("https://covers.openlibrary.org/b/id/1-S.jpg")']]);
  const value = cell.getValue();
  return `${typeof value} "${value}", ${cell.getFormulas()[0][0]}`;
}
