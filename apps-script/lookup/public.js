/**
 * @param {GoogleAppsScript.Base.Menu} menu
 * @param {Record<string, string>} sentences
 */
function isbnAddEditionItems_(menu, sentences) {
  menu
    .addItem(sentences["lookup.menu"], "isbnMenuLookUp")
    .addItem(sentences["lookup.menu-more"], "isbnMenuLookUpMore")
    .addItem(sentences["lookup.menu-auto"], "isbnMenuStartAutoLookUp")
    .addItem(sentences["lookup.menu-stop"], "isbnMenuStopAutoLookUp")
    .addItem(sentences["lookup.menu-key"], "isbnMenuSetLibraryKey")
    .addSeparator();
}

function isbnMenuLookUp() {
  return isbnEngine_().menu().lookUp(false);
}

function isbnMenuLookUpMore() {
  return isbnEngine_().menu().lookUp(true);
}

function isbnMenuStartAutoLookUp() {
  return isbnEngine_().menu().autoLookUp(false);
}

/** This is not on the menu, but people's buttons may call it. It turns filling on, or else off. */
function isbnMenuAutoLookUp() {
  return isbnEngine_().menu().autoLookUp(true);
}

function isbnMenuStopAutoLookUp() {
  return isbnEngine_().menu().stopAutoLookUp();
}

/**
 * The edit trigger that those make calls this.
 *
 * @param {GoogleAppsScript.Events.SheetsOnEdit} [event]
 */
function isbnMenuAutoLookUpEdit(event) {
  return isbnEngine_().menu().onEdit(event);
}

function isbnMenuSetLibraryKey() {
  return isbnEngine_().menu().setLibraryKey();
}
