/** Open Library: every ISBN, 25 to a request, with no key. A question is an ISBN-13. */

import { type Book, type Fields, fieldOf, isObject, joined, pagesOf, textOf, titleOf, yearOf } from "../book.ts";
import { creditsOf } from "../credits.ts";
import { CouldNotAsk } from "../request.ts";
import type { Service } from "../service.ts";

const ADDRESS = "https://openlibrary.org/api/";
/** An internal error looks like a batch of misses, so every request also asks for this book. */
const KNOWN_BOOK = "9780120644810";
const MOST_SUBJECTS = 10;
/** What catalogues were given where nobody knew the date. */
const UNKNOWN_DATE = /^(Jan\w*\.? 0?1,? 1900|Dec\w*\.? 3[01],? 1899|1900-01-01|1899-12-3[01])$/i;

export const openLibrary = (): Service => ({
  id: "open-library",
  name: (language) => language.say("lookup.open-library"),
  address: ADDRESS,
  perRequest: 25,
  inFlight: 1,
  booksPerRound: 25,
  known: KNOWN_BOOK,
  questionsFor: (isbn) => [isbn],
  urlOf: (isbns) => `${ADDRESS}books.json?jscmd=data&bibkeys=${[...new Set([...isbns, KNOWN_BOOK])]}`,
  read(reply, isbns) {
    if (!isObject(reply) || ![...isbns, KNOWN_BOOK].some((key) => isObject(reply[key])))
      throw new CouldNotAsk("broken");
    return isbns.map((isbn) => reply[isbn]).map((record) => (isObject(record) ? bookOf(record) : null));
  },
});

function bookOf(record: Fields): Book {
  const [, coverId] = textOf(fieldOf(record.cover, "medium")).match(/\/b\/id\/([1-9]\d{0,11})-M\.jpg$/) ?? [];
  const classes = [fieldOf(record.classifications, "dewey_decimal_class")].flat().map(textOf);
  // A slash or a prime only shows where a Dewey number may be shortened.
  const [dewey = ""] = classes.flatMap((text) => text.replace(/[/'′]/g, "").match(/\b\d{3}(\.\d+)?\b/)?.[0] ?? []);
  return {
    Title: titleOf(record.title, record.subtitle),
    Authors: joined(namesOf(record.authors), "; ") || creditsOf(record.by_statement),
    Publisher: joined(namesOf(record.publishers), "; "),
    Year: UNKNOWN_DATE.test(textOf(record.publish_date)) ? "" : yearOf(record.publish_date, 1450),
    Pages: pagesOf(record.number_of_pages) || pagesOf(record.pagination),
    Cover: coverId ? { formula: `=IMAGE("https://covers.openlibrary.org/b/id/${coverId}-M.jpg")` } : "",
    Subjects: joined(namesOf(record.subjects).slice(0, MOST_SUBJECTS), "; "),
    Class: dewey,
    Dewey: dewey,
  };
}

function namesOf(list: unknown) {
  return [...new Set(Array.isArray(list) ? list.map((entry) => textOf(entry?.name)) : [])].filter(Boolean);
}
