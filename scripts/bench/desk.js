/** An afternoon of scanning on the tests' stand-in for Sheets, with a clock that only trips and requests move. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../standalone/cli/lib/project.js";
import { printHeader, printRow } from "./measure.js";

const BOOKS = 1500;
const [GAP_MS, TRIP_MS, REQUEST_MS] = [3000, 100, 1000];

/** Prints how much of Google's 90 minutes of triggers a day the scans use. */
export async function desk() {
  const { filled, ms, trips, toasts } = await scanAll(GAP_MS);
  printHeader("Books scanned", "Rows filled", "Trigger minutes", "Most trips in an event", "Toasts");
  printRow(BOOKS.toLocaleString("en"), filled.toLocaleString("en"), ms / 60_000, String(trips), String(toasts));
}

/**
 * A scan that falls within an event is typed just then. Its own event meets the lock taken if it is still held a second
 * later, and is otherwise charged for its wait.
 * @param {number} gapMs
 */
async function scanAll(gapMs) {
  const { manyBooks, shelf, titleOf } = await import(pathToFileURL(join(ROOT, "tests/js/support/catalogues.js")).href);
  /** @type {string[]} */
  const books = manyBooks(BOOKS);
  const book = Object.assign(shelf([]), { isWarm: true });
  book.grid.maxRows = BOOKS + 100;
  await book.run("AutoLookUp");
  Object.assign(book, { toasts: [], tripMs: TRIP_MS, replyMs: REQUEST_MS });
  let [typed, start, freeAt, ms, trips] = [0, 0, 0, 0, 0];
  book.before = () => {
    for (; typed < BOOKS && typed * gapMs <= start + book.now; typed++)
      book.grid.cell(typed + 2, 1).value = books[typed];
  };
  for (const [i, isbn] of books.entries()) {
    const wait = Math.max(0, freeAt - i * gapMs);
    const isLockedOut = wait > 1000;
    start = i * gapMs + (isLockedOut ? 0 : wait);
    book.lockHolder = isLockedOut ? {} : null;
    await book.edit(`A${i + 2}`, isbn);
    ms += book.now + (isLockedOut ? 0 : wait);
    trips = Math.max(trips, book.trips);
    if (!isLockedOut) freeAt = start + book.now;
  }
  const filled = books.filter((isbn, i) => book.grid.value(i + 2, 2) === titleOf(isbn)).length;
  return { filled, ms, trips, toasts: book.toasts.length };
}
