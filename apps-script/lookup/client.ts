/** Talks to one service politely, and tells a book that it cannot answer for from an outage. */

import type { Language } from "../engine/language.ts";
import type { Run } from "../sheet/run.ts";
import type { Book } from "./book.ts";
import { CouldNotAsk, jsonOf, type Reason, send, TIMEOUT_SECONDS } from "./request.ts";
import type { Service } from "./service.ts";

/** For each request, counted from when it starts. */
const GAP_MS = 1000;
const WAITS_BEFORE_CHECKS_MS = [2000, 6000];

/** One record may cause these. */
const MAY_BE_ONE_BOOK: Reason[] = ["broken", "timeout", "unreachable"];
const MAY_PASS: Reason[] = [...MAY_BE_ONE_BOOK, "busy", "too-fast"];

/** There is no time for another request. */
export class OutOfTime extends Error {}

export class Client {
  /** Null where it has no such book. */
  readonly answers = new Map<string, Book | null>();
  /** The questions that fail while others are answered. */
  readonly left = new Set<string>();
  /** Why the service is no longer asked. */
  failure: Reason | null = null;
  /** Whether anything came of the last requests. */
  private isAnswering = false;
  private freeAt = -Infinity;

  constructor(
    private run: Run,
    readonly service: Service,
  ) {}

  /** Why the service is no longer asked, or "". */
  whyFailed(language: Language) {
    const { name, address } = this.service;
    return this.failure
      ? language.say(`lookup.why-${this.failure}`, { service: name(language), host: address.split("/")[2] })
      : "";
  }

  isOpen(question: string) {
    return !this.failure && !this.answers.has(question) && !this.left.has(question);
  }

  /** The first of a book's questions that was not a miss decides. It is "open" until that has been asked. */
  answerFor(questions: string[]): Book | null | "open" | "failed" {
    const next = this.nextOf(questions);
    if (next === undefined) return null;
    return this.answers.get(next) ?? (this.isOpen(next) ? "open" : "failed");
  }

  nextOf(questions: string[]) {
    return questions.find((question) => this.answers.get(question) !== null);
  }

  ask(questions: string[]) {
    const { perRequest, inFlight } = this.service;
    const open = [...new Set(questions)].filter((question) => this.isOpen(question));
    while (open.length > 0) this.settle(open.splice(0, perRequest * (this.isAnswering ? inFlight : 1)), false);
  }

  /** What fails while the service is up is asked for again in smaller parts, down to the one that is then left. */
  settle(questions: string[], haveFailed: boolean) {
    if (this.failure) return;
    const wasAnswering = this.isAnswering;
    const reason = this.request(questions, 0);
    if (!reason) return;
    if (!((wasAnswering || this.isAnswering) && MAY_BE_ONE_BOOK.includes(reason))) this.failure = this.outage(reason);
    const open = questions.filter((question) => this.isOpen(question));
    if (haveFailed && questions.length === 1 && open.length === 1) this.left.add(open.splice(0)[0]);
    const size = this.service.perRequest === 1 ? 1 : Math.ceil(open.length / 2);
    for (const part of inParts(open, size)) this.settle(part, true);
  }

  /** @returns Null if the service answers for the book that it is known to have. */
  outage(first: Reason): Reason | null {
    let reason: Reason | null = first;
    for (const wait of WAITS_BEFORE_CHECKS_MS) {
      if (reason && MAY_PASS.includes(reason)) reason = this.request([this.service.known], wait);
    }
    return reason;
  }

  /** @returns Why any of them has no answer. */
  request(questions: string[], wait: number): Reason | null {
    const { perRequest, urlOf, read } = this.service;
    const pause = Math.max(wait, this.freeAt - Date.now());
    if (!this.run.hasTimeFor(pause + TIMEOUT_SECONDS * 1000)) throw new OutOfTime();
    if (pause > 0) Utilities.sleep(pause);
    const parts = inParts(questions, perRequest);
    this.freeAt = Date.now() + parts.length * GAP_MS;
    this.isAnswering = false;
    const reasons: Reason[] = [];
    const attempt = (task: () => void) => {
      try {
        task();
      } catch (error) {
        reasons.push(error instanceof CouldNotAsk ? error.reason : "broken");
      }
    };
    attempt(() => {
      for (const [i, response] of send(parts.map(urlOf)).entries()) {
        attempt(() => {
          for (const [j, book] of read(jsonOf(response), parts[i]).entries()) this.answers.set(parts[i][j], book);
          this.isAnswering = true;
        });
      }
    });
    return reasons.find((reason) => !MAY_BE_ONE_BOOK.includes(reason)) ?? reasons[0] ?? null;
  }
}

const inParts = (items: string[], size: number): string[][] =>
  items.flatMap((_, i) => (i % size === 0 ? [items.slice(i, i + size)] : []));
