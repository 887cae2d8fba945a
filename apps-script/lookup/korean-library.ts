/** The National Library of Korea: Korean ISBNs, one to a request, with the user's own key. A question is a parameter. */
import { creditsOf } from "./credits.js";
import { isObject, joined, pagesOf, textOf, titleOf, yearOf } from "./record.js";
import { CouldNotAsk } from "./request.js";

const KEY_ERRORS = ["010", "011"];
/** Korea has had ISBNs since then. */
const FIRST_YEAR = 1990;

/** @typedef {import("../engine/column.js").ColumnReader} ColumnReader One that doubts nothing. */

/**
 * The ways in which a book's record may be stored, the likeliest first.
 * @param {ColumnReader} reader
 * @param {string} isbn
 */
export function questionsFor(reader, isbn) {
  const [{ answer }] = reader.read([isbn], "ISBN10");
  const numbers = answer.length === 10 ? [isbn, answer] : [isbn];
  return ["isbn", "set_isbn"].flatMap((parameter) => numbers.map((number) => `${parameter}=${number}`));
}

/**
 * @param {ColumnReader} reader
 * @param {string} key
 * @returns {import("./client.js").Service}
 */
export function koreanLibrary(reader, key) {
  const address = `https://www.nl.go.kr/seoji/SearchApi.do?cert_key=${encodeURIComponent(key)}&result_style=json`;
  return {
    name: "lookup.korean-library",
    perRequest: 1,
    inFlight: 5,
    known: "isbn=9791161759692",
    // A set's own record comes among those of its volumes.
    urlOf: ([question]) => `${address}&page_no=1&page_size=${question.startsWith("set") ? 100 : 10}&${question}`,
    read(reply, [question]) {
      if (reply?.RESULT === "ERROR") throw new CouldNotAsk(KEY_ERRORS.includes(reply.ERR_CODE) ? "bad-key" : "broken");
      if (!Array.isArray(reply?.docs)) throw new CouldNotAsk("broken");
      const records = reply.docs.filter(isObject);
      // The search matches prefixes and volumes, so only a record of that very ISBN is taken.
      const [asked, ...own] = reader
        .read([question.split("=")[1], ...records.map(ownIsbn)])
        .map(({ answer }) => answer);
      const record = records[own.indexOf(asked)];
      return [record ? bookOf(record, key) : null];
    },
  };
}

/** A record with no ISBN but its set's is that set's own, unless it is a numbered volume. @param {Record<string, unknown>} record */
function ownIsbn({ EA_ISBN, SET_ISBN, VOL }) {
  return textOf(EA_ISBN) || (/^(제 ?|v(ol)?\.? ?)?\d+ ?권?$/i.test(textOf(VOL)) ? "" : textOf(SET_ISBN));
}

/**
 * @param {Record<string, unknown>} record
 * @param {string} key Taken out, should the reply repeat it.
 * @returns {import("./record.js").Book}
 */
function bookOf(record, key) {
  /** @param {string} name */
  const field = (name) => textOf(typeof record[name] === "string" ? record[name].split(key).join("") : record[name]);
  const [title, volume, price] = [titleOf(field("TITLE")), field("VOL"), field("PRE_PRICE")];
  const [, won] = price.replace(/,/g, "").match(/^[₩￦\\]? ?(\d{1,9}) ?원?$/) ?? [];
  return {
    Title: title.endsWith(` ${volume}`) ? title : title && joined([title, volume], " "),
    Authors: creditsOf(field("AUTHOR")),
    Publisher: field("PUBLISHER"),
    Year: yearOf(field("PUBLISH_PREDATE"), FIRST_YEAR),
    Pages: pagesOf(field("PAGE")),
    // SUBJECT is the first digit of the KDC, and so names one of its ten main classes.
    Class: field("KDC").match(/^\d{3}(\.\d+)?/)?.[0] ?? (/^\d$/.test(field("SUBJECT")) ? `${field("SUBJECT")}00` : ""),
    Price: won ? Number(won) : /[가-힣]/.test(price) ? price : "",
  };
}
