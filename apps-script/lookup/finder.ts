/** Decides whom to ask for each book. Its clients remember every answer, so that no ISBN is sent twice in a run. */

import { ColumnReader } from "../engine/column.ts";
import type { Run } from "../sheet/run.ts";
import { listed, say, sheetText } from "../sheet/wording.ts";
import type { Book } from "./book.ts";
import { Client, OutOfTime } from "./client.ts";
import { libraryKey } from "./key.ts";
import { koreanLibrary, questionsFor } from "./korean-library.ts";
import { OPEN_LIBRARY } from "./open-library.ts";

/** The Korean library may take ten seconds a book, so its answers are written after this many. */
const KOREAN_ROUND = 10;

/** What goes in Source, and the book if one was found. */
export interface Result {
  source: string;
  book?: Book;
}

export class Finder {
  private key = libraryKey();
  private reader: ColumnReader;
  private open: Client;
  private korean: Client;
  /** Null is a book that a service could not be asked for. */
  private results = new Map<string, Result | null>();

  constructor(run: Run) {
    this.reader = new ColumnReader(run.wasm);
    this.open = new Client(run, OPEN_LIBRARY);
    this.korean = new Client(run, koreanLibrary(this.reader, this.key));
  }

  /** Whether there are enough new books for one round of requests. */
  isFull(isbns: Set<string>) {
    const korean = this.korean.failure ? [] : [...isbns].filter((isbn) => this.mayKnowMore(isbn));
    return isbns.size >= OPEN_LIBRARY.perRequest || korean.length >= KOREAN_ROUND;
  }

  /** Undefined for a book that may yet be asked for. */
  resultOf(isbn: string) {
    const isHopeless = this.open.failure && (this.korean.failure || !this.mayKnowMore(isbn));
    return isHopeless && !this.results.has(isbn) ? null : this.results.get(isbn);
  }

  /** Whether the Korean library can be asked, as it may not have been. */
  mayKnowMore(isbn: string) {
    return this.key !== "" && this.isKorean(isbn);
  }

  isKorean(isbn: string) {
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
   * @param isbns No more than make it full.
   */
  find(isbns: string[]) {
    const { korean, open } = this;
    const questions = isbns.map((isbn) => (this.mayKnowMore(isbn) ? questionsFor(this.reader, isbn) : []));
    /** The first that was not a miss decides. */
    const next = (each: string[]) => each.find((question) => korean.answers.get(question) !== null) ?? "";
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
   * @param answers Null is a miss.
   */
  resultFrom(isbn: string, ...answers: (Book | null | undefined)[]): Result | null {
    const [korean, open] = answers;
    if (korean) return { source: sheetText(this.korean.service.name), book: korean };
    if (open) return { source: sheetText(this.open.service.name), book: open };
    if (answers.includes(undefined)) return null;
    return { source: sheetText(this.isKorean(isbn) && !this.key ? "lookup.not-found-no-key" : "lookup.not-found") };
  }
}
