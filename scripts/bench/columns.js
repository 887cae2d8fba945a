/** The benchmark's cells, made from a fixed seed, each with the answer it should get. */
import isbn3 from "isbn3";

/** @typedef {{ isbn13: string, isbn10: string, isbn13h: string, isbn10h: string }} Book */
/** @typedef {(book: Book) => [cell: string | number, answer: string]} Style */

/** @type {Record<string, Style[]>} */
const MIXES = {
  clean: [
    (book) => [book.isbn10, book.isbn13],
    (book) => [book.isbn10h, book.isbn13],
    (book) => [book.isbn13h, book.isbn13],
    (book) => [book.isbn13, book.isbn13],
    (book) => [Number(book.isbn13), book.isbn13],
  ],
  dirty: [
    (book) => [`ISBN ${book.isbn10h}`, book.isbn13],
    (book) => [`ISBN-13: ${book.isbn13h}`, book.isbn13],
    (book) => [`${book.isbn10} (pbk.) :`, book.isbn13],
    (book) => [`${book.isbn13}(세트)`, book.isbn13],
    (book) => [`${book.isbn13h} 03810`, book.isbn13],
    (book) => [book.isbn13h.replaceAll("-", "–"), book.isbn13],
    (book) => [`="${book.isbn10}"`, book.isbn13],
    (book) => [Number(book.isbn10) > 1e6 ? Number(book.isbn10) : `'${book.isbn10}`, book.isbn13],
    (book) => [`${book.isbn10}, ${book.isbn13}`, book.isbn13],
    (book) => [`https://shop.example/dp/${book.isbn10}`, book.isbn13],
    (book) => [book.isbn13.slice(0, 12) + ((Number(book.isbn13[12]) + 1) % 10), ""],
    (book) => [Number(book.isbn13).toExponential(5), ""],
  ],
};

/** Each is repeated to fill a cell. */
export const HOSTILE = [
  "1",
  "1 ",
  "1-",
  "1.",
  "1,",
  "123,",
  "123 ",
  "978 ",
  "ISBN ",
  "ISBN-13 ",
  "9780306406157 ",
  "0306406152,",
  "(",
  "([1",
  "x",
  "-",
  " ",
  "é",
  "9.7e+1",
  "10.978.",
  "https://a.bc/1-",
  "$ ",
  "$a1",
  "020 ",
  "v.1 ",
  "/1",
  "1 v",
];

/**
 * @param {string} mix
 * @param {number} size
 */
export function makeColumn(mix, size) {
  let state = 978;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state;
  };
  const rows = [];
  const answers = [];
  while (rows.length < size) {
    const stem = (["0", "1", "2", "3", "4", "89"][random() % 6] + String(random() + 1e10).slice(-8)).slice(0, 9);
    const check = "0123456789X"[[...stem].reduce((sum, digit, i) => sum + Number(digit) * (i + 1), 0) % 11];
    const book = /** @type {Book | null} */ (isbn3.parse(stem + check));
    if (!book || book.isbn13.endsWith("0000000")) continue;
    const [cell, answer] = MIXES[mix][random() % MIXES[mix].length](book);
    rows.push([cell]);
    answers.push(answer);
  }
  return { rows, answers };
}
