/**
 * @param {GoogleAppsScript.Base.Menu} menu
 * @param {Record<string, string>} sentences
 */
function isbnAddEditionItems_(menu, sentences) {
  menu
    .addItem(sentences["lookup.menu"], "isbnMenuLookUp")
    .addItem(sentences["lookup.menu-more"], "isbnMenuLookUpMore")
    .addItem(sentences["lookup.menu-auto"], "isbnMenuAutoLookUp")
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

function isbnMenuAutoLookUp() {
  return isbnEngine_().menu().autoLookUp();
}

function isbnMenuStopAutoLookUp() {
  return isbnEngine_().menu().stopAutoLookUp();
}

/**
 * The edit trigger that isbnMenuAutoLookUp makes calls this.
 *
 * @param {GoogleAppsScript.Events.SheetsOnEdit} [event]
 */
function isbnMenuAutoLookUpEdit(event) {
  return isbnEngine_().menu().onEdit(event);
}

function isbnMenuSetLibraryKey() {
  return isbnEngine_().menu().setLibraryKey();
}
