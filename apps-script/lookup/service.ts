/** What a book service must provide. A *question* is what one request asks about one book. */
import type { Language } from "../engine/language.ts";
import type { Book } from "./book.ts";

export interface Service {
  id: string;
  /** For Source and for messages. */
  name: (language: Language) => string;
  /** What every request starts with. The build takes it from the file's `ADDRESS`, and allows it in the manifest. */
  address: string;
  /** Whether it cannot be asked until the user has set a key. */
  lacksKey?: boolean;
  /** How many questions one request takes, and how many requests may be under way at once. */
  perRequest: number;
  inFlight: number;
  /** Its answers are written after so many books. */
  booksPerRound: number;
  /** A question that it is known to have a book for. */
  known: string;
  /** The ways in which it may know a book, the likeliest first. None if it does not cover that ISBN. */
  questionsFor: (isbn: string) => string[];
  urlOf: (questions: string[]) => string;
  /** A book or a miss for each question. Throws `CouldNotAsk` if the reply is no answer. */
  read: (reply: unknown, questions: string[]) => (Book | null)[];
}

/** Asks for a book: of one service, or else of all in their order. */
export const queryFor = (isbn: string, service?: string) => (service ? `${isbn} ${service}` : isbn);
