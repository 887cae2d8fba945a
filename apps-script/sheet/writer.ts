/** Applies a plan to our columns. It reads back after each write, and clears what went astray. */

import { addressOf, sideBySide } from "./addresses.ts";
import type { Column, ColumnKind } from "./columns.ts";
import { Changed, Overwritten } from "./errors.ts";
import type { List } from "./list.ts";
import {
  areAlike,
  arrivalOf,
  contentOf,
  isFormula,
  isMet,
  needsTint,
  type Row,
  type Step,
  type Unwritten,
} from "./step.ts";
import { guarded, quoted } from "./text.ts";

const TINT = "#fce8e6";
/** Beyond so many stretches, the rows between them are written again with what they hold, which saves calls. */
const MOST_WRITES = 100;

type Arrival = ReturnType<typeof arrivalOf>;

export interface Written {
  unwritten: Map<Step, Unwritten>;
  /** The error of a write that may have been applied in part. */
  failure?: unknown;
}

export class Writer {
  readonly places: number[];
  /** In the text format, text needs an apostrophe only where it looks like a formula. */
  hasTextFormat = false;
  private record: number;
  private tinted: number;
  private notes: { range: GoogleAppsScript.Spreadsheet.Range; top: number; left: number };

  constructor(
    private list: Pick<List, "sheet" | "column">,
    readonly columns: Column[],
    { record, tinted }: Pick<ColumnKind, "record" | "tinted">,
  ) {
    this.places = columns.map(({ at }) => at);
    this.record = columns.findIndex(({ name }) => name === record);
    this.tinted = columns.findIndex(({ name }) => name === tinted);
    const rows = columns.map(({ row }) => row);
    const [top, left] = [Math.min(...rows), this.places[0]];
    const range = list.sheet.getRange(top, left, Math.max(...rows) - top + 1, Math.max(...this.places) - left + 1);
    this.notes = { range, top, left };
  }

  /** The values are read last and in one piece, so that they are the newest and agree with each other. */
  read(first: number, last: number, { formulas = false, colours = false }): Row[] {
    const { sheet, column } = this.list;
    const [left, height] = [Math.min(column, ...this.places), last - first + 1];
    const range = sheet.getRange(first, left, height, Math.max(column, ...this.places) - left + 1);
    const tints = colours ? sheet.getRange(first, this.places[this.tinted], height, 1).getBackgrounds() : [];
    const texts = formulas ? range.getFormulas() : [];
    return range.getValues().map((values, i) => ({
      number: first + i,
      cell: values[column - left],
      held: this.places.map((at) => (texts[i]?.[at - left] ? { formula: texts[i][at - left] } : values[at - left])),
      isRed: tints[i]?.[0] === TINT,
    }));
  }

  /** Whether every column's note is still where it was. */
  areInPlace() {
    const { range, top, left } = this.notes;
    const notes = range.getNotes();
    return this.columns.every(({ row, at, note }) => notes[row - top][at - left] === note);
  }

  /** For just after a write. */
  requireInPlace() {
    if (!this.areInPlace()) throw new Overwritten(this.places);
  }

  /** For just before a write: the rows must be as they were planned. */
  requireUnchanged(steps: Step[], formulas: boolean) {
    const fresh = this.reread(steps, formulas);
    if (steps.some(({ row }, i) => contentOf(row) !== contentOf(fresh[i]))) throw new Changed();
  }

  isDue(step: Step) {
    return needsTint(step) || !isMet(step, step.row.held, this.columns);
  }

  /** @param steps For rows that follow each other. */
  write(steps: Step[]): Written {
    let failure: unknown;
    let arrivals: Arrival[];
    try {
      arrivals = this.writeAndRetry(steps);
    } catch (error) {
      if (error instanceof Overwritten) throw error;
      [failure, arrivals] = [error, this.readBack(steps)];
    }
    return { unwritten: this.clearAstray(steps, arrivals), failure };
  }

  /** Text that Sheets changed as it arrived is written once more, with or without its apostrophe. */
  private writeAndRetry(steps: Step[]) {
    for (const isRed of [true, false]) {
      const chosen = steps.filter((step) => needsTint(step) && step.isRed === isRed);
      this.cellsOf(chosen, (_, i) => i === this.tinted)?.setBackground(isRed ? TINT : null);
    }
    this.put(steps, new Set(steps.filter((step) => !isMet(step, step.row.held, this.columns))));
    const arrivals = this.readBack(steps);
    if (!arrivals.includes("changed")) return arrivals;
    this.hasTextFormat = !this.hasTextFormat;
    this.put(steps, new Set(steps.filter((_, i) => arrivals[i] === "changed")));
    return this.readBack(steps);
  }

  private clearAstray(steps: Step[], arrivals: Arrival[]) {
    const astray = steps.filter((_, i) => arrivals[i] === "changed" || arrivals[i] === "wrong");
    const cleared = this.cellsOf(astray, (step, i) => step.want?.[i] !== undefined)?.clearContent();
    const unwritten = new Map<Step, Unwritten>();
    (cleared ? this.readBack(steps) : arrivals).forEach((now, i) => {
      if (now === "absent") unwritten.set(steps[i], arrivals[i] === "changed" ? "changed" : "absent");
      else if (now !== "right") unwritten.set(steps[i], "stray");
    });
    return unwritten;
  }

  private reread(steps: Step[], formulas: boolean) {
    return this.read(steps[0].row.number, steps[steps.length - 1].row.number, { formulas });
  }

  private readBack(steps: Step[]) {
    const formulas = steps.some(({ want }) => want?.some(isFormula));
    const found = this.reread(steps, formulas);
    if (steps.some(({ row }, i) => !areAlike(row.cell, found[i].cell))) throw new Overwritten(this.places);
    this.requireInPlace();
    return steps.map((step, i) => arrivalOf(step, found[i].held, this.columns));
  }

  /** One write for each stretch of rows in which the same cells may be touched, from its first due row to its last. */
  private put(steps: Step[], due: Set<Step>) {
    const shapes = steps.map(({ want = [], pending }) => `${!pending}${want.map((value) => value !== undefined)}`);
    const isScattered = sideBySide([...due].map(({ row }) => row.number)).length > MOST_WRITES;
    const mayCover = (step: Step) => isScattered || due.has(step) || step.row.held.every((cell) => cell === "");
    for (let from = 0; from < steps.length; from++) {
      if (!due.has(steps[from])) continue;
      let last = from;
      for (let next = from; shapes[next] === shapes[from] && mayCover(steps[next]); next++) {
        if (due.has(steps[next])) last = next;
      }
      this.putAlike(steps.slice(from, last + 1));
      from = last;
    }
  }

  /** The record goes last, so that a row that has one is whole. */
  private putAlike(steps: Step[]) {
    const [{ row, want = [], pending }] = steps;
    const record = this.places[this.record];
    const groups = sideBySide(this.places.filter((_, i) => want[i] !== undefined));
    groups.sort((a, b) => Number(a.includes(record)) - Number(b.includes(record)));
    const set = (group: number[], wanted: (step: Step, i: number) => unknown) => {
      const start = this.places.indexOf(group[0]);
      const rows = steps.map((step) => group.map((_, i) => this.typed(wanted(step, start + i))));
      this.list.sheet.getRange(row.number, group[0], steps.length, group.length).setValues(rows);
    };
    if (pending && groups.length > 1) set([record], (step) => step.pending);
    for (const group of groups) set(group, (step, i) => step.want?.[i]);
  }

  private typed(value: unknown) {
    if (isFormula(value)) return value.formula;
    return this.hasTextFormat ? guarded(value) : quoted(value);
  }

  private cellsOf(steps: Step[], isChosen: (step: Step, column: number) => boolean) {
    const addresses = this.places.flatMap((at, i) => {
      const rows = steps.filter((step) => isChosen(step, i)).map(({ row }) => row.number);
      return sideBySide(rows).map((span) => addressOf(at, span));
    });
    return addresses.length > 0 ? this.list.sheet.getRangeList(addresses) : null;
  }
}
