/** Talks to one service politely, and tells a book that it cannot answer for from an outage. */
import { CouldNotAsk, jsonOf, send, TIMEOUT_SECONDS } from "./request.js";

/** For each request, counted from when it starts. */
const GAP_MS = 1000;
const WAITS_BEFORE_CHECKS_MS = [2000, 6000];

/**
 * @typedef {import("./request.js").Reason} Reason
 * @typedef {import("./record.js").Book} Book
 *
 * @typedef {object} Service
 * @property {import("../engine/language.js").Key} name
 * @property {number} perRequest How many questions one request takes.
 * @property {number} inFlight How many requests may be under way at once.
 * @property {string} known A question that it is known to have a book for.
 * @property {(questions: string[]) => string} urlOf
 * @property {(reply: any, questions: string[]) => (Book | null)[]} read Throws `CouldNotAsk` if that is no answer.
 */

/** One record may cause these. @type {Reason[]} */
const MAY_BE_ONE_BOOK = ["broken", "timeout", "unreachable"];
/** @type {Reason[]} */
const MAY_PASS = [...MAY_BE_ONE_BOOK, "busy", "too-fast"];

/** There is no time for another request. */
export class OutOfTime extends Error {}

export class Client {
  /**
   * @param {import("../menu/run.js").Run} run
   * @param {Service} service
   */
  constructor(run, service) {
    this.run = run;
    this.service = service;
    /** Null where it has no such book. @type {Map<string, Book | null>} */
    this.answers = new Map();
    /** The questions that fail while others are answered. @type {Set<string>} */
    this.left = new Set();
    /** Why the service is no longer asked. @type {Reason | null} */
    this.failure = null;
    /** Whether anything came of the last requests. */
    this.isAnswering = false;
    this.freeAt = -Infinity;
  }

  /** @param {string} question */
  isOpen(question) {
    return !this.failure && !this.answers.has(question) && !this.left.has(question);
  }

  /** @param {string[]} questions */
  ask(questions) {
    const { perRequest, inFlight } = this.service;
    const open = questions.filter((question) => this.isOpen(question));
    while (open.length > 0) this.settle(open.splice(0, perRequest * (this.isAnswering ? inFlight : 1)), false);
  }

  /**
   * What fails while the service is up is asked for again in smaller parts, down to the one that is then left.
   * @param {string[]} questions
   * @param {boolean} haveFailed
   */
  settle(questions, haveFailed) {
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

  /**
   * @param {Reason} first
   * @returns {Reason | null} Null if the service answers for the book that it is known to have.
   */
  outage(first) {
    /** @type {Reason | null} */
    let reason = first;
    for (const wait of WAITS_BEFORE_CHECKS_MS) {
      if (reason && MAY_PASS.includes(reason)) reason = this.request([this.service.known], wait);
    }
    return reason;
  }

  /**
   * @param {string[]} questions
   * @param {number} wait
   * @returns {Reason | null} Why any of them has no answer.
   */
  request(questions, wait) {
    const { perRequest, urlOf, read } = this.service;
    const pause = Math.max(wait, this.freeAt - Date.now());
    if (!this.run.hasTimeFor(pause + TIMEOUT_SECONDS * 1000)) throw new OutOfTime();
    if (pause > 0) Utilities.sleep(pause);
    const parts = inParts(questions, perRequest);
    this.freeAt = Date.now() + parts.length * GAP_MS;
    this.isAnswering = false;
    /** @type {Reason[]} */
    const reasons = [];
    /** @param {() => void} task */
    const attempt = (task) => {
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

/** @type {(items: string[], size: number) => string[][]} */
const inParts = (items, size) => items.flatMap((_, i) => (i % size === 0 ? [items.slice(i, i + size)] : []));
