/** Keeps the one current request, and the results that are shown. Every change builds on that request. */
import type { Message } from "../shared/engine.js";
import { Engine } from "./engine.ts";
import { failureText, type Phrase, say } from "./language.ts";
import { withProgress } from "./progress.ts";
import type { ListInput, Request } from "./request.ts";
import type { Listed } from "./worker.ts";

/** Results go with the request that they answer, so that what is copied or downloaded is what is shown. */
export interface Shown extends Listed {
  request: Request & { list: ListInput };
}

export const session: {
  request: Request;
  shown?: Shown;
  failure?: Phrase;
  /** What the user last did. */
  done?: Phrase;
  /** Settles once the current request has been answered. */
  answered: Promise<void>;
  draw: () => void;
} = { request: {}, answered: Promise.resolve(), draw() {} };

const engine = new Engine<Listed>();

export const nameOf = ({ content }: ListInput) => content.name ?? say("page.pasted");

export function ask(change: Partial<Request>) {
  [session.request, session.done] = [{ ...session.request, ...change }, undefined];
  session.answered = answer(session.request);
}

export function changeList(change: Partial<ListInput>) {
  const { list } = session.request;
  if (list) ask({ list: { ...list, ...change } });
}

/** Whether the rows that are shown are those of the list that was last asked for, whatever else is pending. */
export const showsCurrentList = () => session.shown?.request.list.content === session.request.list?.content;

/** What is shown once nothing is pending. */
export async function settled() {
  for (let awaited: unknown; awaited !== session.answered; await awaited) awaited = session.answered;
  return session.shown;
}

async function answer(request: Request) {
  const { list, form, several } = request;
  if (!list) {
    engine.cancel();
    return show(undefined);
  }
  const options = { form, several, format: "listing", suggest: true } as const;
  const ending = await withProgress(nameOf(list), (tell) => engine.run(list, options, tell));
  if (!ending) return;
  if ("failure" in ending) return refuse(ending.failure, list);
  show({ ...ending, request: { ...request, list } });
}

function show(shown: Shown | undefined) {
  Object.assign(session, { shown, failure: undefined });
  session.draw();
}

/** After a setting that would not do, the list stays as it was. Another list's results go. */
function refuse(why: Message, list: ListInput) {
  if (session.shown && showsCurrentList()) session.request = session.shown.request;
  else session.shown = undefined;
  fail(why, list);
}

export function fail(why: Message, list: ListInput) {
  Object.assign(session, { failure: () => failureText(why, nameOf(list)), done: undefined });
  session.draw();
}

export function tell(done: Phrase) {
  Object.assign(session, { done, failure: undefined });
  session.draw();
}

/** Goes back to the results that are shown, unless they are of text that has since been changed. Corrections stay. */
export function cancel() {
  const { request, shown } = session;
  if (shown && showsCurrentList() && shown.request.list.corrections !== request.list?.corrections) return;
  engine.cancel();
  if (shown && (request.list?.content.name || showsCurrentList())) session.request = shown.request;
  else session.shown = undefined;
  session.draw();
}
