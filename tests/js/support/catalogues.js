/** Stand-ins for the two book services, with replies written from their documentation. */
import { createHash } from "node:crypto";
import { Book } from "./book.js";

export const KEY = "made-up-key-0123456789";
export const KNOWN = "9780120644810";

export const isKorean = (url) => url.hostname === "www.nl.go.kr";
export const askedOf = ({ searchParams }) =>
  (searchParams.get("bibkeys") ?? searchParams.get("isbn") ?? searchParams.get("set_isbn")).split(",");

/** A made-up word for each number, so that no two books' titles look alike and none reads as an ISBN. */
function wordFor(isbn, syllables) {
  return [...createHash("sha256").update(isbn).digest().subarray(0, 7)]
    .map((byte) => syllables[byte % syllables.length])
    .join("");
}
const LATIN = [..."bdfgklmnprstvz"].flatMap((letter) => [..."aeiou"].map((vowel) => letter + vowel));
export const titleOf = (isbn) => `The ${wordFor(isbn, LATIN)}`;
export const koreanTitleOf = (isbn) => wordFor(isbn, [..."가나다라마바사아자차카타파하고노도로모보소오조초코토포호"]);

export const openRecord = (isbn) => ({
  title: titleOf(isbn),
  authors: [{ name: "Ann" }, { name: "Bo" }],
  publishers: [{ name: "Press" }],
  publish_date: "March 1991",
  number_of_pages: 643,
});
export const openRow = (isbn) => [titleOf(isbn), "Ann; Bo", "Press", 1991, 643, "Open Library"];

export const koreanRecord = (isbn) => ({
  EA_ISBN: isbn,
  SET_ISBN: "",
  TITLE: koreanTitleOf(isbn),
  VOL: "",
  AUTHOR: "김 지음 ; 이 옮김",
  PUBLISHER: "출판",
  PUBLISH_PREDATE: "20250227",
  PAGE: "803 p.",
});
export const koreanRow = (isbn) => [
  koreanTitleOf(isbn),
  "김; 이 (translator)",
  "출판",
  2025,
  803,
  "National Library of Korea",
];

/** `open` gives an ISBN's record, if any, and `korean` the records that a search finds, by ISBN or by set. */
export function services({ open = openRecord, korean = (isbn) => [koreanRecord(isbn)] } = {}) {
  return (url) => {
    const asked = askedOf(url);
    if (!isKorean(url)) {
      return { body: Object.fromEntries(asked.map((isbn) => [isbn, isbn === KNOWN ? openRecord(isbn) : open(isbn)])) };
    }
    if (url.searchParams.get("cert_key") !== KEY)
      return { body: { RESULT: "ERROR", ERR_CODE: "011", ERR_MESSAGE: "" } };
    const docs = korean(asked[0], url.searchParams.has("set_isbn"));
    return { body: { TOTAL_COUNT: String(docs.length), PAGE_NO: "1", docs } };
  };
}

/** A list of these cells under a header, in the lookup edition. */
export function shelf(cells, serve = services(), key = null) {
  const book = new Book(["ISBN", ...cells], { edition: "lookup", serve });
  if (key) book.properties.set("isbnLibraryKey", key);
  return book;
}

export function rowsOf({ grid }, column = 2, width = 6) {
  const inSight = Array.from({ length: width + 2 }, (_, i) => column + i).filter((at) => !grid.cell(1, at).isHidden);
  return Array.from({ length: grid.lastRow - 1 }, (_, i) => inSight.slice(0, width).map((at) => grid.value(i + 2, at)));
}

/** Every ISBN that has left the spreadsheet. */
export const sent = (book) => book.requests.flatMap(({ url }) => askedOf(url)).filter((isbn) => isbn !== KNOWN);

/** So many different ISBN-13s that start with these five digits. */
export function manyBooks(count, start = "97803") {
  return Array.from({ length: count }, (_, i) => {
    const digits = start + (6100000 + 37 * i);
    return digits + ((1000 - [...digits].reduce((sum, digit, at) => sum + digit * (at % 2 ? 3 : 1), 0)) % 10);
  });
}
