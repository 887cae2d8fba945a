/** Asks the services for books, in their order. Its clients remember every answer, so that none is asked for twice. */

import { CellReader, mayBeSameTitle } from "../engine/column.ts";
import { sheetLanguage } from "../engine/language.ts";
import type { Run } from "../sheet/run.ts";
import { listed, say, sheetText, userLanguage } from "../sheet/wording.ts";
import { Client, OutOfTime } from "./client.ts";
import type { Knowledge, Result } from "./plan.ts";
import { SERVICES } from "./services/index.ts";

/** One service that covers a book, and what to ask it. */
interface Route {
  client: Client;
  questions: string[];
}

export class Finder implements Knowledge {
  private clients: Client[];
  private routes = new Map<string, Route[]>();

  constructor(private run: Run) {
    const reader = new CellReader(run.wasm);
    this.clients = SERVICES.map((service) => new Client(run, service(reader)));
  }

  /** A book is "not found" only if all who might know it have said so. */
  resultOf(query: string): Result | null | undefined {
    let hasFailed = false;
    for (const { client, questions } of this.askable(query)) {
      const answer = client.answerFor(questions);
      if (answer === "open") return undefined;
      if (answer === "failed") hasFailed = true;
      else if (answer) return { status: "found", source: client.service.name(sheetLanguage), book: answer };
    }
    if (hasFailed) return null;
    if (this.canAskAll(query)) return { status: "missed", source: sheetText("lookup.not-found") };
    return { status: "missed-no-key", source: sheetText("lookup.not-found-no-key") };
  }

  canAskAll(query: string) {
    return this.routesOf(query).every(({ client }) => !client.service.lacksKey);
  }

  otherTitle(typed: string, title: string) {
    return mayBeSameTitle(this.run.wasm, typed, title) ? undefined : sheetText("lookup.source-other-title", { title });
  }

  /** Whether there are enough new books for one round of requests. */
  isFull(queries: Set<string>) {
    return this.clients.some((client) => {
      const own = [...queries].filter((query) => this.askable(query).some((route) => route.client === client));
      return !client.failure && own.length >= client.service.booksPerRound;
    });
  }

  /** @returns Whether there was time for all. What was found before it ran out is kept. */
  find(queries: string[]) {
    try {
      for (const client of this.clients) {
        const toAsk = () => queries.flatMap((query) => this.nextQuestion(query, client) ?? []);
        for (let questions = toAsk(); questions.length > 0; questions = toAsk()) client.ask(questions);
      }
      return true;
    } catch (error) {
      if (error instanceof OutOfTime) return false;
      throw error;
    }
  }

  /** Why a service could not be asked, at all or for some books. */
  troubles() {
    return this.clients.flatMap((client) => {
      const isLeft = (route: Route) => route.client === client && route.questions.some((each) => client.left.has(each));
      const left = [...this.routes].filter(([query, routes]) => routes.some(isLeft) && !this.resultOf(query));
      const isbns = [...new Set(left.map(([query]) => query.split(" ")[0]))];
      const service = client.service.name(userLanguage);
      return [
        isbns.length > 0 && say("lookup.why-book", { service, count: isbns.length, isbns: listed(isbns) }),
        client.whyFailed(userLanguage),
      ];
    });
  }

  /** What to ask this client, unless the query has its result. The services before it have had their turn. */
  private nextQuestion(query: string, client: Client) {
    const route = this.askable(query).find((each) => each.client === client);
    const isOpen = route && this.resultOf(query) === undefined && client.answerFor(route.questions) === "open";
    return isOpen ? client.nextOf(route.questions) : undefined;
  }

  private askable(query: string) {
    return this.routesOf(query).filter(({ client }) => !client.service.lacksKey);
  }

  private routesOf(query: string) {
    let routes = this.routes.get(query);
    if (!routes) {
      const [isbn, only] = query.split(" ");
      const clients = this.clients.filter(({ service }) => !only || service.id === only);
      routes = clients.map((client) => ({ client, questions: client.service.questionsFor(isbn) }));
      routes = routes.filter(({ questions }) => questions.length > 0);
      this.routes.set(query, routes);
    }
    return routes;
  }
}
