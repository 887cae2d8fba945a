/** Keeps the one current request, and the results that are shown. Every change builds on that request. */
import type { Failure, Job } from "../shared/engine.js";
import { Engine } from "./engine.ts";
import { failureText, type Phrase, say, sharedSentences } from "./language.ts";
import { withProgress } from "./progress.ts";
import { type ListInput, type Request, SIDES, type SideName } from "./request.ts";
import type { Copied, Listed } from "./worker.ts";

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

export const nameOf = ({ content }: ListInput, side: SideName = "list") =>
  content.name ?? say(side === "list" ? "page.pasted" : "page.other.pasted");

/** The list that is answered, however it was. */
export const reportOn = ({ report }: Pick<Listed, "report">) => ("here" in report ? report.here : report);

/** Has an engine do what a request asks, with more options. */
export function perform<T extends Listed | Copied>(by: Engine<T>, request: Shown["request"], options: Job) {
  const { list, other, form, several } = request;
  // A comparison's notes are to read as they do from the command.
  const job = other ? { ...options, sentences: sharedSentences() } : { ...options, form, several };
  return withProgress(nameOf(list), (tell) => by.run(other ? [list, other] : [list], job, tell));
}

export function ask(change: Partial<Request>) {
  [session.request, session.done] = [{ ...session.request, ...change }, undefined];
  session.answered = answer(session.request);
}

export function changeList(side: SideName, change: Partial<ListInput>) {
  const list = session.request[side];
  if (list) ask({ [side]: { ...list, ...change } });
}

/** Whether the rows that are shown are those of the lists that were last asked for, whatever else is pending. */
export const showsCurrentList = () =>
  SIDES.every((side) => session.shown?.request[side]?.content === session.request[side]?.content);

/** What is shown once nothing is pending. */
export async function settled() {
  for (let awaited: unknown; awaited !== session.answered; await awaited) awaited = session.answered;
  return session.shown;
}

async function answer(request: Request) {
  const { list } = request;
  if (!list) {
    engine.cancel();
    return show(undefined);
  }
  const asked = { ...request, list };
  const ending = await perform(engine, asked, { format: "listing", suggest: true });
  if (!ending) return;
  if ("failure" in ending) return refuse(ending, asked);
  show({ ...ending, request: asked });
}

function show(shown: Shown | undefined) {
  Object.assign(session, { shown, failure: undefined });
  session.draw();
}

/** After a setting that would not do, the list stays as it was. Another list's results go. */
function refuse(why: Failure, request: Shown["request"]) {
  if (session.shown && showsCurrentList()) session.request = session.shown.request;
  else session.shown = undefined;
  fail(why, request);
}

export function fail({ failure, isAboutOther }: Failure, { list, other }: Shown["request"]) {
  const name = () => (other && isAboutOther ? nameOf(other, "other") : nameOf(list));
  Object.assign(session, { failure: () => failureText(failure, name(), Boolean(other)), done: undefined });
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
  const isAsShown = (side: SideName) =>
    request[side]?.content.name || request[side]?.content === shown?.request[side]?.content;
  if (shown && SIDES.every(isAsShown)) session.request = shown.request;
  else session.shown = undefined;
  session.draw();
}
