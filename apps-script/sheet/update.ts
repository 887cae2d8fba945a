/**
 * A command brings its columns up to date: it reads what is there, plans each row, and writes the difference.
 * Starting, going on after a stop and mending are all this one run.
 */
import { areAlike, BLOCK_ROWS, readCells, readList, stretches } from "../list.js";
import { Leftover, listed, Refusal, say, sheetText } from "../run.js";
import { openColumns } from "./columns.js";
import { isTableHeader } from "./insert.js";
import { Changed } from "./interruptions.js";
import { prepare } from "./prepare.js";
import { refresh } from "./queue.js";
import { contentOf } from "./step.js";
import { UNWRITTEN, Writer } from "./writer.js";

/** How often a run starts over because someone has edited the list. */
const MOST_STARTS = 5;
/** The same while books are being scanned, when each scan is such an edit. */
const MOST_UNATTENDED_STARTS = 100;
/** A run that leaves a row with one of these outcomes is not done. */
const UNFINISHED = ["other", "unasked", ...UNWRITTEN];

/**
 * @typedef {import("../list.js").List} List
 * @typedef {import("./columns.js").Column} Column
 * @typedef {import("./step.js").Row} Row
 * @typedef {import("./step.js").Step} Step
 * @typedef {(row: Row, mayReplace: boolean) => Step} Plan `mayReplace`: the user lets another book in this row go.
 *
 * @typedef {object} Job
 * @property {import("./columns.js").Layout} layout
 * @property {(list: List, columns: Column[], rows: Row[]) => Plan} planner
 * @property {{ isFull: (isbns: Set<string>) => boolean, find: (isbns: string[]) => boolean }} [finder] Learns what
 *   steps `ask` for, and returns whether there was time.
 * @property {(list: List, columns: Column[]) => void} [onOpen] Called once the columns are there.
 * @property {boolean} [isUnattended] Nobody can be asked, and the list is expected to grow.
 */

export class Update {
  /**
   * @param {import("../run.js").Run} run
   * @param {import("../list.js").Place} place
   * @param {Job} job
   */
  constructor(run, place, job) {
    this.run = run;
    this.job = job;
    this.list = readList(run, place);
    /** @type {Column[]} */
    this.columns = [];
    /** Whether this run added a column, or was the first to fill them. */
    this.hasBegun = false;
    /** The steps of the rows that have been dealt with, header apart. @type {Step[]} */
    this.steps = [];
    /** The content of the rows that the user lets be replaced, once asked. @type {Set<string> | null} */
    this.approved = job.isUnattended ? new Set() : null;
    this.isThrough = false;
    /** @type {unknown} */
    this.failure = null;
  }

  get isDone() {
    return this.isThrough && !this.steps.some(({ outcome }) => UNFINISHED.includes(outcome));
  }

  /** It throws only while the error tells the whole story. Otherwise `failure` is set. */
  perform() {
    for (let starts = 1; ; starts++) {
      try {
        if (starts > 1) this.readAgain();
        this.pass();
        return this;
      } catch (error) {
        const mayGoOn =
          starts < (this.job.isUnattended ? MOST_UNATTENDED_STARTS : MOST_STARTS) && this.run.hasTimeFor(0);
        if (error instanceof Changed && mayGoOn && !this.failure) continue;
        if (error instanceof Leftover) throw error;
        if (!this.run.hasChanged) throw error instanceof Changed ? new Refusal(say("write.moved")) : error;
        this.failure = error;
        return this;
      }
    }
  }

  /** It goes on only if the same list is still in the same place. Selected rows may now be other books. */
  readAgain() {
    const { cells, title, top, bottom, headerRow, sheetEnd } = this.list;
    const list = readList(this.run, this.list);
    const now = new Set(list.cells.map(String));
    const filled = cells.filter((cell) => cell !== "");
    const isMostlyThere = 2 * filled.filter((cell) => now.has(String(cell))).length >= filled.length;
    const isWhole = top <= (headerRow ?? 0) + 1 && bottom >= Math.max(sheetEnd, list.sheetEnd);
    const isSame = isWhole ? isMostlyThere || (title !== "" && filled.length < 3) : areAlike(list.cells, cells);
    if (!isSame || list.title !== title) {
      this.failure = new Changed();
      throw this.failure;
    }
    this.list = list;
  }

  pass() {
    const { run, job, list } = this;
    const { columns, areBlank, hasMerges } = openColumns(run, list, job.layout, this.columns.length === 0);
    Object.assign(this, { columns, steps: [] });
    job.onOpen?.(list, columns);
    const writer = new Writer(list, columns, job.layout);
    const { header, rows } = areBlank ? blankRows(list, columns) : readRows(writer);
    const unstarted = columns.filter((_, i) => rows.every(({ held }) => held[i] === ""));
    this.hasBegun ||= unstarted.length === columns.length || columns.some(({ isNew }) => isNew);

    const planRow = job.planner(list, columns, rows);
    /** @param {Row} row */
    const plan = (row) =>
      row === header
        ? headerStep(row, columns)
        : planRow(row, !!this.approved?.size && this.approved.has(contentOf(row)));
    const all = header ? [header, ...rows] : rows;
    /** @param {Step} step */
    const isOpen = (step) => Boolean(step.ask) || writer.isDue(step);
    const first = all.map(plan);
    this.askAbout(first.filter(({ outcome }) => outcome === "other"));
    const toFill = first.filter((step) => step.ask || (step.want && writer.isDue(step)));
    if (toFill.length > 0) {
      run.hasChanged = true;
      prepare(writer, toFill, unstarted, hasMerges);
    }

    let [rounds, readBack] = [0, 0];
    for (let from = 0; from < all.length; ) {
      let steps = [plan(all[from])];
      let isInTime = true;
      if (isOpen(steps[0])) {
        if (!run.hasTimeForMore() && rounds > 0) return;
        rounds++;
        if (!job.isUnattended) showProgress(run, all[from].number, list);
        const { round, asks } = nextRound(all, from, plan, job, all[from] === header);
        isInTime = asks.length === 0 || Boolean(job.finder?.find(asks));
        if (asks.length > 0 || rounds > 1 || toFill.length === 0) refresh();
        steps = round.map(plan);
        const due = steps.map((step) => writer.isDue(step));
        const span = steps.slice(due.indexOf(true), due.lastIndexOf(true) + 1);
        run.hasChanged ||= span.length > 0;
        if (span.length > 0)
          writer.write(span, { isChecked: rounds === 1 && asks.length === 0 && toFill.length > 0, areBlank });
        readBack = span.filter(({ row }) => row !== header).length;
      }
      for (const step of steps) if (step.row !== header && !step.ask) this.steps.push(step);
      if (!isInTime) return;
      from += steps.length;
    }
    if (list.isCut) return;
    if (rounds === 0) refresh();
    if (list.sheet.getLastRow() !== list.sheetEnd) throw new Changed();
    if (job.isUnattended || (rounds > 0 && readBack <= list.lastRow - list.firstRow)) requireSameCells(list);
    this.isThrough = true;
  }

  /**
   * It may be the user's own doing. Anything can happen while the question waits, so the run then starts over.
   * @param {Step[]} others
   */
  askAbout(others) {
    if (this.approved || others.length === 0) return;
    const rows = listed(others.map(({ row }) => String(row.number)));
    const isYes = this.run.ask(say("write.ask", { count: others.length, rows }));
    this.approved = new Set(isYes ? others.map(({ row }) => contentOf(row)) : []);
    throw new Changed();
  }
}

/**
 * The rows for one write: those that follow each other, as far as one round of requests goes.
 * @param {Row[]} rows
 * @param {number} from
 * @param {(row: Row) => Step} plan
 * @param {Job} job
 * @param {boolean} hasHeader
 */
function nextRound(rows, from, plan, { finder }, hasHeader) {
  /** @type {Set<string>} */
  const asks = new Set();
  let to = from;
  while (rows[to]?.number === rows[from].number + to - from && to - from < BLOCK_ROWS + Number(hasHeader)) {
    const ask = finder && plan(rows[to]).ask;
    to++;
    if (ask && finder.isFull(asks.add(ask))) break;
  }
  return { round: rows.slice(from, to), asks: [...asks] };
}

/** @param {Writer} writer */
function readRows(writer) {
  const { headerRow, firstRow, cells } = writer.list;
  const besides = { formulas: true, colours: true };
  const isHeaderNext = headerRow === firstRow - 1;
  const rows = [...stretches(isHeaderNext ? firstRow - 1 : firstRow, firstRow + cells.length - 1)].flatMap(
    ([first, last]) => writer.read(first, last, besides),
  );
  const header = isHeaderNext ? rows.shift() : headerRow && writer.read(headerRow, headerRow, besides)[0];
  if (rows.some(({ cell }, i) => !areAlike(cell, cells[i])) || !writer.areInPlace()) throw new Changed();
  return { header, rows };
}

/**
 * @param {List} list
 * @param {Column[]} columns Just inserted.
 */
function blankRows({ headerRow, title, firstRow, cells }, columns) {
  const held = columns.map(() => "");
  /** @type {(cell: unknown, i: number) => Row} */
  const rowOf = (cell, i) => ({ number: firstRow + i, cell, held, isRed: false });
  return { header: headerRow && rowOf(title, headerRow - firstRow), rows: cells.map(rowOf) };
}

/**
 * A header that someone has changed stays.
 * @param {Row} row
 * @param {Column[]} columns
 * @returns {Step}
 */
function headerStep(row, columns) {
  const want = columns.map(({ field, isNew }, i) =>
    isNew || row.held[i] === "" || isTableHeader(row.held[i]) ? sheetText(field.header) : undefined,
  );
  return { row, outcome: "", want };
}

/** A sort between two writes may have moved rows that were not yet filled among those that were. @param {List} list */
function requireSameCells(list) {
  const { firstRow, cells } = list;
  for (const [first, last] of stretches(firstRow, firstRow + cells.length - 1)) {
    if (readCells(list, first, last).some((cell, i) => !areAlike(cell, cells[first - firstRow + i])))
      throw new Changed();
  }
}

/**
 * @param {import("../run.js").Run} run
 * @param {number} number The row that is next.
 * @param {List} list Its own rows may end above rows of ours that are still to be cleared.
 */
function showProgress(run, number, { firstRow, lastRow }) {
  const row = Math.max(number, firstRow);
  if (row <= lastRow) run.showProgress(row, lastRow);
}
