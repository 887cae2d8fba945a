/** Applies a plan to our columns. It reads back after each write, and clears what went astray. */

import { Cells } from "./cells.ts";
import { type Column, type ColumnKind, isWhollyOurs } from "./columns.ts";
import { Changed, mayPass, Overwritten } from "./errors.ts";
import type { List } from "./list.ts";
import { attempt, refresh } from "./queue.ts";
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
import { readTints } from "./tints.ts";

export interface Written {
  unwritten: Map<Step, Unwritten>;
  /** The rows in which a column did not take a value, which is left out. */
  refused: number[];
  /** The error of a write that may have been applied in part. */
  failure?: unknown;
}

export class Writer {
  readonly places: number[];
  readonly ownsAll: boolean;
  /** In the text format, text needs an apostrophe only where it looks like a formula. */
  hasTextFormat = false;
  private owned: boolean[];
  private cells: Cells;
  private notes: { range: GoogleAppsScript.Spreadsheet.Range; top: number; left: number };

  constructor(
    private list: Pick<List, "sheet" | "column">,
    readonly columns: Column[],
    kind: Pick<ColumnKind, "record" | "tinted">,
  ) {
    this.places = columns.map(({ at }) => at);
    this.cells = new Cells(list.sheet, columns, kind);
    this.owned = columns.map(isWhollyOurs);
    this.ownsAll = this.owned.every(Boolean);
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
    const tints = colours ? readTints(sheet.getRange(first, this.places[this.cells.tinted], height, 1)) : [];
    const texts = formulas ? range.getFormulas() : [];
    return range.getValues().map((values, i) => ({
      number: first + i,
      cell: values[column - left],
      held: this.places.map((at) =>
        texts[i]?.[at - left] ? { formula: texts[i][at - left], shown: values[at - left] } : values[at - left],
      ),
      tint: tints[i],
    }));
  }

  /** Whether each column still has the note or the header by which it is known. */
  areInPlace() {
    const { range, top, left } = this.notes;
    if (!this.haveNotes()) return false;
    const headers = this.ownsAll ? [] : range.getValues();
    return this.columns.every(({ row, at, header }) => !header || String(headers[row - top][at - left]) === header);
  }

  /** For just after a write. */
  requireInPlace() {
    if (!this.haveNotes()) throw new Overwritten(this.places);
  }

  private haveNotes() {
    const { range, top, left } = this.notes;
    const notes = range.getNotes();
    return this.columns.every(({ row, at, note, header }) => header || notes[row - top][at - left] === note);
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
    const written = this.clearAstray(steps, found);
    const arrived = steps.filter((step) => step.tintOnceWritten !== undefined && !written.unwritten.has(step));
    this.cells.tint(
      arrived.map(({ row, tint, tintOnceWritten }) => ({
        row: { ...row, tint },
        outcome: "blank",
        tint: tintOnceWritten,
      })),
    );
    if (arrived.length > 0) refresh();
    return { ...written, failure };
  }

  /** Text that Sheets changed as it arrived is written once more, with or without its apostrophe. */
  private writeAndRetry(steps: Step[]) {
    const found = this.writeAll(steps);
    const isChanged = (held: unknown, value?: Value) => !holds(held, value) && loosely(held) === loosely(value);
    const retries = steps.map(({ want }, i) => only(found[i], want, (j) => isChanged(found[i].held[j], want?.[j])));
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
      if (error instanceof Overwritten || this.ownsAll || mayPass(error)) throw error;
      for (const step of steps.filter((each) => this.isDue(each))) this.writeCellByCell(step);
      return this.readBack(steps);
    }
  }

  /** Validation fails a whole write for one value, and does not say which. */
  private writeCellByCell(step: Step) {
    const [row] = this.readBack([step]);
    const isUntouched = (i: number) => areAlike(row.held[i], step.row.held[i]) || i === this.cells.record;
    const part = (isChosen: (i: number) => boolean) => [only(row, step.want, (i) => isChosen(i) && isUntouched(i))];
    for (const column of this.columns.keys()) {
      const steps = part((i) => i === column && !this.owned[i]);
      if (!isMet(steps[0], row.held)) attempt(() => this.cells.put(steps, false));
    }
    this.cells.tint([step]);
    this.cells.put(
      part((i) => this.owned[i]),
      this.hasTextFormat,
    );
  }

  /** A row counts only if it arrived whole, but for values that a column may refuse. */
  private clearAstray(steps: Step[], found: Row[]) {
    const isRefused = (i: number, column: number) => !holds(found[i].held[column], steps[i].want?.[column]);
    const arrivals = steps.map((step, i) =>
      isMet(
        only(step.row, step.want, (j) => this.owned[j]),
        found[i].held,
      )
        ? "right"
        : arrivalOf(step, found[i].held),
    );
    const isAstray = (step: Step, column: number, i: number) =>
      arrivals[i] === "right" ? isRefused(i, column) : arrivals[i] !== "absent" && step.want?.[column] !== undefined;
    const refused = [...steps.keys()].filter((i) => arrivals[i] === "right" && !isMet(steps[i], found[i].held));
    for (const i of refused) {
      const record = this.columns.map(() => steps[i].recordWithout?.((column) => isRefused(i, column)));
      this.cells.put([only(found[i], record, (column) => column === this.cells.record)], true);
    }
    const after = this.cells.rangesOf(steps, isAstray)?.clearContent() ? this.readBack(steps) : found;
    const unwritten = new Map<Step, Unwritten>();
    steps.forEach((step, i) => {
      if (arrivals[i] === "right") return;
      const isCleared = arrivalOf(step, after[i].held) === "absent";
      unwritten.set(step, !isCleared ? "stray" : arrivals[i] === "changed" ? "changed" : "absent");
    });
    return { unwritten, refused: refused.map((i) => steps[i].row.number) };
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

/** A step that writes just some of these values. */
function only(row: Row, values: Step["want"], isChosen: (column: number) => boolean): Step {
  return { row, outcome: "blank", want: values?.map((value, column) => (isChosen(column) ? value : undefined)) };
}
