/**
 * A command brings its columns up to date: it reads what is there, plans each row, and writes the difference.
 * Starting, going on after a stop and mending are all this one run. A subclass may read less, by its protected methods.
 */

import { type Column, type ColumnKind, isWhollyOurs, type Opened, openColumns } from "./columns.ts";
import { Changed, Leftover } from "./errors.ts";
import { BLOCK_ROWS, type List, readList } from "./list.ts";
import { prepare } from "./prepare.ts";
import { refresh } from "./queue.ts";
import { blankRows, isSameList, planHeader, type Rows, readRows, requireSameCells } from "./rows.ts";
import type { Run } from "./run.ts";
import type { Row, Step, Unwritten } from "./step.ts";
import { say } from "./wording.ts";
import { Writer } from "./writer.ts";

/** How often a run starts over because someone has edited the list. */
const MOST_STARTS = 5;
const UNFINISHED: unknown[] = ["unmatched", "unasked", "absent", "changed", "stray"];

export type Plan<Outcome> = (row: Row) => Step<Outcome>;

export interface Job<Outcome> {
  kind: ColumnKind;
  /** Decides what each row should hold. It touches no sheet. */
  planner: (list: List, columns: Column[], rows: Row[]) => Plan<Outcome>;
  /** May ask the user about the plan, and returns whether it did. */
  confirm?: (steps: Step<Outcome>[]) => boolean;
  /** Learns what steps `ask` for. `find` returns whether there was time. */
  finder?: { isFull: (isbns: Set<string>) => boolean; find: (isbns: string[]) => boolean };
  /** Called once the columns are there. */
  onOpen?: (list: List, columns: Column[]) => void;
  /** Called once every row has been dealt with. */
  onThrough?: (list: List, columns: Column[], steps: Step[]) => void;
}

/** How one pass over the list ended. After the last two, the run starts over. */
export type Ending = "through" | "out-of-time" | "failed" | "asked" | "edited";

export class Update<Outcome = unknown> {
  columns: Column[] = [];
  /** Whether this run added a column, or was the first to fill them. */
  hasBegun = false;
  /** What became of the rows that have been dealt with, header apart. */
  steps: Step<Outcome | Unwritten>[] = [];
  /** The rows in which a column did not take a value. */
  refused: number[] = [];
  isThrough = false;
  failure: unknown = null;
  /** Counts this pass's rounds of writing. */
  private rounds = 0;
  /** Whether the last write showed the whole list to be unchanged. */
  private hasSeenAll = false;

  constructor(
    readonly run: Run,
    public list: List,
    readonly job: Job<Outcome>,
  ) {}

  get isDone() {
    return this.isThrough && !this.steps.some(({ outcome }) => UNFINISHED.includes(outcome));
  }

  /** It throws only while the error tells the whole story. Otherwise `failure` is set. */
  perform() {
    let ending = this.guarded(() => this.pass());
    for (let starts = 1; ending === "asked" || ending === "edited"; starts++) {
      const mayGoOn = starts < MOST_STARTS && this.run.hasTimeFor(0);
      ending = mayGoOn ? this.guarded(() => this.startOver()) : this.fail(new Changed());
    }
    if (ending === "failed" && !this.run.hasChanged) throw this.failure;
    this.isThrough = ending === "through";
    return this;
  }

  protected pass(): Ending {
    const { list, job } = this;
    const opened = this.open();
    if (opened === "asked") return opened;
    [this.columns, this.steps, this.rounds, this.hasSeenAll] = [opened.columns, [], 0, false];
    job.onOpen?.(list, this.columns);
    const writer = new Writer(list, this.columns, job.kind);
    const { header, body } = this.readRows(writer, opened);
    const planRow = job.planner(list, this.columns, body);
    const plan = (row: Row) => (row === header ? planHeader(row, this.columns) : planRow(row));
    const steps = (header ? [header, ...body] : body).map(plan);
    if (job.confirm?.(steps)) return "asked";
    this.getReady(writer, steps, body, opened);
    if (!this.fill(writer, steps, plan, opened) || list.isCut) return "out-of-time";
    this.verify();
    job.onThrough?.(list, this.columns, this.steps);
    return "through";
  }

  protected open() {
    return openColumns(this.run, this.list, this.job.kind, this.columns.length === 0);
  }

  protected readRows(writer: Writer, opened: Opened): Rows {
    return opened.areBlank ? blankRows(this.list, opened, this.job.kind.tinted) : readRows(this.list, writer);
  }

  /** Formats the cells that are about to be written. */
  protected getReady(writer: Writer, steps: Step[], body: Row[], { hasMerges }: Opened) {
    const empty = this.columns.filter((column, i) => isWhollyOurs(column) && body.every(({ held }) => held[i] === ""));
    this.hasBegun ||= empty.length === this.columns.length || this.columns.some(({ isNew }) => isNew);
    const toFill = steps.filter((step) => step.ask || (step.want && writer.isDue(step)));
    if (toFill.length === 0) return refresh();
    this.run.hasChanged = true;
    prepare(this.list, writer, toFill, empty, hasMerges);
  }

  /** Goes down the list a round at a time: asks for books, plans those rows again, and writes. False is out of time. */
  private fill(writer: Writer, steps: Step<Outcome>[], plan: Plan<Outcome>, opened: Opened) {
    for (let from = 0; from < steps.length; ) {
      const next = steps[from].ask ? plan(steps[from].row) : steps[from];
      if (!next.ask && !writer.isDue(next)) {
        this.count([next]);
        from++;
        continue;
      }
      if (!this.run.hasTimeForMore() && this.rounds > 0) return false;
      this.showProgress(next.row);
      const { round, asks } = this.nextRound(steps, from, plan);
      const isInTime = asks.length === 0 || this.job.finder?.find(asks);
      const planned = round.map((step) => (step.ask ? plan(step.row) : step));
      this.write(writer, planned, asks.length > 0, opened);
      if (!isInTime) return false;
      from += round.length;
    }
    return true;
  }

  /** The rows for one write: those that follow each other, as far as one round of requests goes. */
  private nextRound(steps: Step<Outcome>[], from: number, plan: Plan<Outcome>) {
    const first = steps[from].row.number;
    const most = BLOCK_ROWS + Number(first === this.list.headerRow);
    const asks = new Set<string>();
    let to = from;
    while (steps[to]?.row.number === first + to - from && to - from < most) {
      const ask = steps[to].ask && plan(steps[to].row).ask;
      to++;
      for (const book of ask ?? []) asks.add(book);
      if (ask && this.job.finder?.isFull(asks)) break;
    }
    return { round: steps.slice(from, to), asks: [...asks] };
  }

  private write(writer: Writer, round: Step<Outcome>[], hasWaited: boolean, opened: Opened) {
    const due = round.map((step) => writer.isDue(step));
    const span = round.slice(due.indexOf(true), due.lastIndexOf(true) + 1);
    const isAtOnce = this.rounds++ === 0 && !hasWaited;
    this.hasSeenAll =
      span.filter(({ row }) => row.number >= this.list.firstRow).length > this.list.lastRow - this.list.firstRow;
    if (span.length === 0) {
      refresh();
      return this.count(round);
    }
    this.requireUnchanged(writer, span, isAtOnce, opened);
    this.run.hasChanged = true;
    const { unwritten, refused, failure } = writer.write(span);
    this.refused.push(...refused);
    if (failure) throw failure;
    this.count(
      round.map((step) => (unwritten.has(step) ? { ...step, outcome: unwritten.get(step) as Unwritten } : step)),
    );
  }

  /** @param isAtOnce Whether nothing has happened since getting ready, which may have looked at the notes. */
  protected requireUnchanged(writer: Writer, span: Step[], isAtOnce: boolean, { areBlank }: Opened) {
    if (!(isAtOnce && writer.hasTextFormat && writer.ownsAll)) {
      refresh();
      if (!writer.areInPlace()) throw new Changed();
    }
    writer.requireUnchanged(span, !areBlank);
  }

  private count(steps: Step<Outcome | Unwritten>[]) {
    for (const step of steps) if (step.row.number !== this.list.headerRow && !step.ask) this.steps.push(step);
  }

  protected verify() {
    if (this.list.sheet.getLastRow() !== this.list.sheetEnd) throw new Changed();
    if (this.rounds > 0 && !this.hasSeenAll) requireSameCells(this.list);
  }

  /** The list may end above rows of ours that are still to be cleared. */
  protected showProgress({ number }: Row) {
    const { firstRow, lastRow } = this.list;
    const row = Math.max(number, firstRow);
    if (row <= lastRow) this.run.toast(say("run.progress", { row, lastRow }));
  }

  /** Anything can happen while a question waits, so the run starts over then too. */
  protected startOver(): Ending {
    const list = readList(this.run, this.list);
    if (!isSameList(this.list, list)) return this.fail(new Changed());
    this.list = list;
    return this.pass();
  }

  private guarded(pass: () => Ending): Ending {
    try {
      return pass();
    } catch (error) {
      if (error instanceof Leftover) throw error;
      return error instanceof Changed ? "edited" : this.fail(error);
    }
  }

  private fail(error: unknown): Ending {
    this.failure = error;
    return "failed";
  }
}
