/** Which lists are filled as they are scanned. Every edit in the spreadsheet asks, so this touches no sheet. */

const PROPERTY = "isbnScannedLists";
const LEFT_BEHIND = "isbnScanLeftBehind";

export interface Scanned {
  /** Its id. */
  sheet: number;
  /** The number in the notes of its look-up. */
  set: number;
  /** That of its ISBNs, or "". */
  header: string;
  /** Where its notes stood. */
  row: number;
  /** From the ISBNs to the first column that has a note of the look-up. */
  offset: number;
}

export interface Scanning {
  lists: Scanned[];
  /** The sheets on which it has been said that rows are not filled. */
  told: number[];
}

/** Whether they are entries for one list, wherever it stood. */
export const areOneList = (one: Scanned, other: Scanned) => one.sheet === other.sheet && one.set === other.set;

export function readScanning(): Scanning {
  const { lists = [], told = [] } = JSON.parse(PropertiesService.getDocumentProperties().getProperty(PROPERTY) ?? "{}");
  return { lists, told };
}

export function storeScanning({ lists, told }: Scanning) {
  const properties = PropertiesService.getDocumentProperties();
  if (lists.length === 0) properties.deleteProperty(PROPERTY);
  else properties.setProperty(PROPERTY, JSON.stringify({ format: 1, lists, told }));
}

/** Stores a list, in place of the same look-up's earlier entry. */
export function storeList(list: Scanned) {
  const { lists, told } = readScanning();
  const others = lists.filter((other) => !areOneList(other, list));
  storeScanning({ lists: [...others, list], told: told.filter((sheet) => sheet !== list.sheet) });
}

/** For an event that found the lock taken. */
export function noteLeftBehind() {
  PropertiesService.getDocumentProperties().setProperty(LEFT_BEHIND, "1");
}

/** Whether an event has found the lock taken since this was last asked. */
export function takeLeftBehind() {
  const properties = PropertiesService.getDocumentProperties();
  const isSet = properties.getProperty(LEFT_BEHIND) !== null;
  if (isSet) properties.deleteProperty(LEFT_BEHIND);
  return isSet;
}
