/** The National Library of Korea: Korean ISBNs, one to a request, with the user's own key. A question is a parameter. */
import type { CellReader } from "../../engine/column.ts";
import { type Book, type Fields, fieldOf, isObject, joined, pagesOf, textOf, titleOf, yearOf } from "../book.ts";
import { creditsOf } from "../credits.ts";
import { libraryKey } from "../key.ts";
import { CouldNotAsk } from "../request.ts";
import type { Service } from "../service.ts";

const ADDRESS = "https://www.nl.go.kr/seoji/";
const KEY_ERRORS = ["010", "011"];
/** Korea has had ISBNs since then. */
const FIRST_YEAR = 1990;

/** A record may be stored under either length, and as a book's own or as a set's. */
function questionsFor(reader: CellReader, isbn: string) {
  const [{ answer, isKorean }] = reader.read([isbn], "ISBN10");
  const numbers = answer.length === 10 ? [isbn, answer] : [isbn];
  return isKorean ? ["isbn", "set_isbn"].flatMap((parameter) => numbers.map((number) => `${parameter}=${number}`)) : [];
}

export function koreanLibrary(reader: CellReader): Service {
  const key = libraryKey();
  const address = `${ADDRESS}SearchApi.do?cert_key=${encodeURIComponent(key)}&result_style=json`;
  return {
    id: "korean-library",
    name: (language) => language.say("lookup.korean-library"),
    address: ADDRESS,
    lacksKey: key === "",
    // It may take ten seconds a book.
    booksPerRound: 10,
    questionsFor: (isbn) => questionsFor(reader, isbn),
    perRequest: 1,
    inFlight: 5,
    known: "isbn=9791161759692",
    // A set's own record comes among those of its volumes.
    urlOf: ([question]) => `${address}&page_no=1&page_size=${question.startsWith("set") ? 100 : 10}&${question}`,
    read(reply, [question]) {
      const docs = fieldOf(reply, "docs");
      if (fieldOf(reply, "RESULT") === "ERROR" || !Array.isArray(docs)) {
        throw new CouldNotAsk(KEY_ERRORS.includes(String(fieldOf(reply, "ERR_CODE"))) ? "bad-key" : "broken");
      }
      const records = docs.filter(isObject);
      // The search matches prefixes and volumes, so only a record of that very ISBN is taken.
      const [asked, ...own] = reader
        .read([question.split("=")[1], ...records.map(ownIsbn)])
        .map(({ answer }) => answer);
      const record = records[own.indexOf(asked)];
      return [record ? bookOf(record, key) : null];
    },
  };
}

/** A record with no ISBN but its set's is that set's own, unless it is a numbered volume. */
function ownIsbn({ EA_ISBN, SET_ISBN, VOL }: Fields) {
  return textOf(EA_ISBN) || (/^(제 ?|v(ol)?\.? ?)?\d+ ?권?$/i.test(textOf(VOL)) ? "" : textOf(SET_ISBN));
}

/** @param key Taken out, should the reply repeat it. */
function bookOf(record: Fields, key: string): Book {
  const field = (name: string) =>
    textOf(typeof record[name] === "string" ? record[name].split(key).join("") : record[name]);
  const [title, volume, price] = [titleOf(field("TITLE")), field("VOL"), field("PRE_PRICE")];
  const [, won] = price.replace(/,/g, "").match(/^[₩￦\\]? ?(\d{1,9}) ?원?$/) ?? [];
  // SUBJECT is the first digit of the KDC, and so names one of its ten main classes.
  const kdc =
    field("KDC").match(/^\d{3}(\.\d+)?/)?.[0] ?? (/^\d$/.test(field("SUBJECT")) ? `${field("SUBJECT")}00` : "");
  return {
    Title: title.endsWith(` ${volume}`) ? title : title && joined([title, volume], " "),
    Authors: creditsOf(field("AUTHOR")),
    Publisher: field("PUBLISHER"),
    Year: yearOf(field("PUBLISH_PREDATE"), FIRST_YEAR),
    Pages: pagesOf(field("PAGE")),
    Class: kdc,
    KDC: kdc,
    Price: won ? Number(won) : /[가-힣]/.test(price) ? price : "",
  };
}
