/** Applies a plan to our columns. It reads back after each write, and clears what went astray. */

import { Cells, TINT } from "./cells.ts";
import type { Column, ColumnKind } from "./columns.ts";
import { Changed, mayPass, Overwritten } from "./errors.ts";
import type { List } from "./list.ts";
import { attempt } from "./queue.ts";
import {
  areAlike,
  arrivalOf,
  contentOf,
  holds,
  isFormula,
  isMet,
  loosely,
  needsTint,
  type Row,
  type Step,
  type Unwritten,
  type Value,
} from "./step.ts";

export interface Written {
  unwritten: Map<Step, Unwritten>;
  /** The rows in which a column of the user's did not take a value, which is left out. */
  refused: number[];
  /** The error of a write that may have been applied in part. */
  failure?: unknown;
}

export class Writer {
  readonly places: number[];
  readonly hasUsersColumns: boolean;
  /** In the text format, text needs an apostrophe only where it looks like a formula. */
  hasTextFormat = false;
  private cells: Cells;
  private notes: { range: GoogleAppsScript.Spreadsheet.Range; top: number; left: number };

  constructor(
    private list: Pick<List, "sheet" | "column">,
    readonly columns: Column[],
    kind: Pick<ColumnKind, "record" | "tinted">,
  ) {
    this.places = columns.map(({ at }) => at);
    this.cells = new Cells(list.sheet, columns, kind);
    this.hasUsersColumns = columns.some(({ usersHeader }) => usersHeader);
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
    const tints = colours ? sheet.getRange(first, this.places[this.cells.tinted], height, 1).getBackgrounds() : [];
    const texts = formulas ? range.getFormulas() : [];
    return range.getValues().map((values, i) => ({
      number: first + i,
      cell: values[column - left],
      held: this.places.map((at) =>
        texts[i]?.[at - left] ? { formula: texts[i][at - left], shown: values[at - left] } : values[at - left],
      ),
      isRed: tints[i]?.[0] === TINT,
    }));
  }

  /** Whether each of our columns still has its note, and each of the user's its header. */
  areInPlace() {
    const { range, top, left } = this.notes;
    if (!this.haveNotes()) return false;
    const headers = this.hasUsersColumns ? range.getValues() : [];
    return this.columns.every(
      ({ row, at, usersHeader }) => !usersHeader || String(headers[row - top][at - left]) === usersHeader,
    );
  }

  /** For just after a write. */
  requireInPlace() {
    if (!this.haveNotes()) throw new Overwritten(this.places);
  }

  private haveNotes() {
    const { range, top, left } = this.notes;
    const notes = range.getNotes();
    return this.columns.every(({ row, at, note, usersHeader }) => usersHeader || notes[row - top][at - left] === note);
  }

  /** For just before a write: the rows must be as they were planned. */
  requireUnchanged(steps: Step[], formulas: boolean) {
    const fresh = this.reread(steps, formulas);
    if (steps.some(({ row }, i) => contentOf(row) !== contentOf(fresh[i]))) throw new Changed();
  }

  isDue(step: Step) {
    return needsTint(step) || !isMet(step, step.row.held);
  }

  /** @param steps For rows that follow each other. */
  write(steps: Step[]): Written {
    let failure: unknown;
    let found: Row[];
    try {
      found = this.writeAndRetry(steps);
    } catch (error) {
      if (error instanceof Overwritten) throw error;
      [failure, found] = [error, this.readBack(steps)];
    }
    return { ...this.clearAstray(steps, found), failure };
  }

  /** Text that Sheets changed as it arrived is written once more, with or without its apostrophe. */
  private writeAndRetry(steps: Step[]) {
    const found = this.writeAll(steps);
    const retries = steps.map(({ want = [] }, i): Step => {
      const isChanged = (value: Value | undefined, j: number) =>
        !holds(found[i].held[j], value) && loosely(found[i].held[j]) === loosely(value);
      return {
        row: found[i],
        outcome: "blank",
        want: want.map((value, j) => (isChanged(value, j) ? value : undefined)),
      };
    });
    if (retries.every((step) => isMet(step, step.row.held))) return found;
    this.cells.put(retries, this.hasTextFormat, true);
    return this.readBack(steps);
  }

  private writeAll(steps: Step[]) {
    try {
      this.cells.tint(steps);
      this.cells.put(steps, this.hasTextFormat);
      return this.readBack(steps);
    } catch (error) {
      if (error instanceof Overwritten || !this.hasUsersColumns || mayPass(error)) throw error;
      for (const step of steps.filter((each) => this.isDue(each))) this.writeCellByCell(step);
      return this.readBack(steps);
    }
  }

  /** Validation fails a whole write for one value, and does not say which. */
  private writeCellByCell(step: Step) {
    const [row] = this.readBack([step]);
    const only = (isChosen: (i: number) => boolean): Step[] => {
      const isUntouched = (i: number) => areAlike(row.held[i], step.row.held[i]) || i === this.cells.record;
      return [
        {
          row,
          outcome: "blank",
          want: step.want?.map((value, i) => (isChosen(i) && isUntouched(i) ? value : undefined)),
        },
      ];
    };
    this.columns.forEach(({ usersHeader }, column) => {
      const steps = only((i) => i === column);
      if (usersHeader && !isMet(steps[0], row.held)) attempt(() => this.cells.put(steps, false));
    });
    this.cells.tint([step]);
    this.cells.put(
      only((i) => !this.columns[i].usersHeader),
      this.hasTextFormat,
    );
  }

  /** A row counts only if it arrived whole, but for values that the user's own columns did not take. */
  private clearAstray(steps: Step[], found: Row[]) {
    const isRefused = (step: Step, i: number, held: unknown[]) =>
      Boolean(this.columns[i].usersHeader) && !holds(held[i], step.want?.[i]);
    const ours = steps.map((step) => ({
      ...step,
      want: step.want?.map((value, i) => (this.columns[i].usersHeader ? undefined : value)),
    }));
    const arrivals = steps.map((step, i) => (isMet(ours[i], found[i].held) ? "right" : arrivalOf(step, found[i].held)));
    const isAstray = (step: Step, column: number, i: number) =>
      arrivals[i] === "right"
        ? isRefused(step, column, found[i].held)
        : arrivals[i] !== "absent" && step.want?.[column] !== undefined;
    const refused = steps
      .filter((step, i) => arrivals[i] === "right" && !isMet(step, found[i].held))
      .map(({ row }) => row.number);
    const after = this.cells.rangesOf(steps, isAstray)?.clearContent() ? this.readBack(steps) : found;
    const unwritten = new Map<Step, Unwritten>();
    steps.forEach((step, i) => {
      if (arrivals[i] === "right") return;
      const isCleared = arrivalOf(step, after[i].held) === "absent";
      unwritten.set(step, !isCleared ? "stray" : arrivals[i] === "changed" ? "changed" : "absent");
    });
    return { unwritten, refused };
  }

  private reread(steps: Step[], formulas: boolean) {
    return this.read(steps[0].row.number, steps[steps.length - 1].row.number, { formulas });
  }

  private readBack(steps: Step[]) {
    const formulas = steps.some(({ want }) => want?.some(isFormula));
    const found = this.reread(steps, formulas);
    if (steps.some(({ row }, i) => !areAlike(row.cell, found[i].cell))) throw new Overwritten(this.places);
    this.requireInPlace();
    return found;
  }
}
