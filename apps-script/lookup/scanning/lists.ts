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
}

export interface Scanning {
  lists: Scanned[];
  /** The sheets on which it has been said that rows are not filled. */
  told: number[];
}

/** Whether they are entries for one list, wherever it stood. */
const areOneList = (one: Scanned, other: Scanned) => one.sheet === other.sheet && one.set === other.set;

export function readScanning(): Scanning {
  const { lists = [], told = [] } = JSON.parse(PropertiesService.getDocumentProperties().getProperty(PROPERTY) ?? "{}");
  return { lists, told };
}

export function storeScanning({ lists, told }: Scanning) {
  const properties = PropertiesService.getDocumentProperties();
  if (lists.length === 0) properties.deleteProperty(PROPERTY);
  else properties.setProperty(PROPERTY, JSON.stringify({ format: 1, lists, told }));
}

/**
 * A list that is added takes the place of the same look-up's earlier entry. Where one was stopped, nobody need be told so.
 * @returns The lists that are then on.
 */
export function changeLists(stopped: Scanned[], added: Scanned[]) {
  const { lists, told } = readScanning();
  const kept = lists.filter((list) => ![...stopped, ...added].some((other) => areOneList(other, list)));
  const quiet = [...new Set([...told, ...stopped.map(({ sheet }) => sheet)])];
  storeScanning({ lists: [...kept, ...added], told: quiet.filter((id) => !added.some(({ sheet }) => sheet === id)) });
  return [...kept, ...added];
}

/** A list that has moved is stored where it is now, so that the next edit finds it at once. */
export function updateList(list: Scanned) {
  const stored = readScanning().lists.find((other) => areOneList(other, list));
  if (stored && (stored.row !== list.row || stored.header !== list.header)) changeLists([], [list]);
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
