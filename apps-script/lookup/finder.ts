/** Decides whom to ask for each book. Its clients remember every answer, so that no ISBN is sent twice in a run. */
import { ColumnReader } from "../engine/column.js";
import { listed, say, sheetText } from "../menu/run.js";
import { Client, OutOfTime } from "./client.js";
import { libraryKey } from "./key.js";
import { koreanLibrary, questionsFor } from "./korean-library.js";
import { OPEN_LIBRARY } from "./open-library.js";

/** The Korean library may take ten seconds a book, so its answers are written after this many. */
const KOREAN_ROUND = 10;

/**
 * What goes in Source, and the book if one was found.
 * @typedef {object} Result
 * @property {string} source
 * @property {import("./record.js").Book} [book]
 */

export class Finder {
  /** @param {import("../menu/run.js").Run} run */
  constructor(run) {
    this.reader = new ColumnReader(run.wasm);
    this.key = libraryKey();
    this.open = new Client(run, OPEN_LIBRARY);
    this.korean = new Client(run, koreanLibrary(this.reader, this.key));
    /** Null is a book that a service could not be asked for. @type {Map<string, Result | null>} */
    this.results = new Map();
  }

  /** Whether there are enough new books for one round of requests. @param {Set<string>} isbns */
  isFull(isbns) {
    const korean = this.korean.failure ? [] : [...isbns].filter((isbn) => this.mayKnowMore(isbn));
    return isbns.size >= OPEN_LIBRARY.perRequest || korean.length >= KOREAN_ROUND;
  }

  /** Undefined for a book that may yet be asked for. @param {string} isbn */
  resultOf(isbn) {
    const isHopeless = this.open.failure && (this.korean.failure || !this.mayKnowMore(isbn));
    return isHopeless && !this.results.has(isbn) ? null : this.results.get(isbn);
  }

  /** Whether the Korean library can be asked, as it may not have been. @param {string} isbn */
  mayKnowMore(isbn) {
    return this.key !== "" && this.isKorean(isbn);
  }

  /** @param {string} isbn */
  isKorean(isbn) {
    return this.reader.read([isbn])[0].isKorean;
  }

  /** Why a service could not be asked, at all or for some books. */
  troubles() {
    return [this.open, this.korean].flatMap(({ service: { name }, failure, left }) => {
      const asked = this.reader.read([...left].map((question) => question.replace(/.*=/, "")));
      const isbns = [...new Set(asked.map(({ answer }) => answer))].filter((isbn) => !this.results.get(isbn));
      return [
        isbns.length > 0 && say("lookup.why-book", { service: say(name), count: isbns.length, isbns: listed(isbns) }),
        failure !== null && say(`lookup.why-${failure}`, { service: say(name) }),
      ];
    });
  }

  /**
   * What was found before time ran out is kept.
   * @param {string[]} isbns No more than make it full.
   */
  find(isbns) {
    const { korean, open } = this;
    const questions = isbns.map((isbn) => (this.mayKnowMore(isbn) ? questionsFor(this.reader, isbn) : []));
    /** The first that was not a miss decides. @param {string[]} each */
    const next = (each) => each.find((question) => korean.answers.get(question) !== null) ?? "";
    const inKorea = () => questions.map((each) => (next(each) ? korean.answers.get(next(each)) : null));
    const toAsk = () => questions.map(next).filter((question) => question && korean.isOpen(question));
    let isInTime = true;
    try {
      while (toAsk().length > 0) korean.ask(toAsk());
      const books = inKorea();
      open.ask(isbns.filter((_, i) => !books[i]));
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      isInTime = false;
    }
    inKorea().forEach((koreanBook, i) => {
      const result = this.resultFrom(isbns[i], koreanBook, open.answers.get(isbns[i]));
      if (result || isInTime) this.results.set(isbns[i], result);
    });
    return isInTime;
  }

  /**
   * A book is "not found" only if all who might know it have said so.
   * @param {string} isbn
   * @param {(import("./record.js").Book | null | undefined)[]} answers Null is a miss.
   * @returns {Result | null}
   */
  resultFrom(isbn, ...answers) {
    const [korean, open] = answers;
    if (korean) return { source: sheetText(this.korean.service.name), book: korean };
    if (open) return { source: sheetText(this.open.service.name), book: open };
    if (answers.includes(undefined)) return null;
    return { source: sheetText(this.isKorean(isbn) && !this.key ? "lookup.not-found-no-key" : "lookup.not-found") };
  }
}
