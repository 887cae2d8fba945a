/** The current user's edit trigger on this spreadsheet. One serves all its lists, and nobody else can see it. */

/** Google stores this name with the trigger, so it never changes. */
const HANDLER = "isbnMenuAutoLookUpEdit";

function mine() {
  const triggers = ScriptApp.getUserTriggers(SpreadsheetApp.getActiveSpreadsheet());
  return triggers.filter((trigger) => trigger.getHandlerFunction() === HANDLER);
}

export const hasTrigger = () => mine().length > 0;

export function addTrigger() {
  ScriptApp.newTrigger(HANDLER).forSpreadsheet(SpreadsheetApp.getActiveSpreadsheet()).onEdit().create();
}

export function removeTriggers() {
  for (const trigger of mine()) ScriptApp.deleteTrigger(trigger);
}
