/** Turns steps into few calls on the sheet. It checks nothing: `writer.ts` does. */

import { addressOf, sideBySide } from "./addresses.ts";
import { type Column, type ColumnKind, isWhollyOurs } from "./columns.ts";
import type { Sheet } from "./list.ts";
import { isFormula, isMet, needsTint, type Step } from "./step.ts";
import { guarded, quoted } from "./text.ts";
import { colourOf } from "./tints.ts";

/** Beyond so many stretches, the rows between them are written again with what they hold, which saves calls. */
const MOST_WRITES = 100;

export class Cells {
  /** The places of these two among the columns. */
  readonly record: number;
  readonly tinted: number;
  private places: number[];

  constructor(
    private sheet: Sheet,
    private columns: Column[],
    { record, tinted }: Pick<ColumnKind, "record" | "tinted">,
  ) {
    this.places = columns.map(({ at }) => at);
    this.record = columns.findIndex(({ name }) => name === record);
    this.tinted = columns.findIndex(({ name }) => name === tinted);
  }

  tint(steps: Step[]) {
    const due = steps.filter(needsTint);
    for (const tint of new Set(due.flatMap((step) => step.tint ?? []))) {
      const alike = due.filter((step) => step.tint === tint);
      this.rangesOf(alike, (_, column) => column === this.tinted)?.setBackground(colourOf(tint));
    }
  }

  /**
   * One write for each stretch of rows in which the same cells may be touched.
   * @param hasTextFormat Whether our columns have it. Text then needs an apostrophe only where it looks like a formula.
   * @param isRetry Whether to do the opposite.
   */
  put(steps: Step[], hasTextFormat: boolean, isRetry = false) {
    const typed = (value: unknown, i: number) => {
      if (isFormula(value)) return value.formula;
      return (hasTextFormat && isWhollyOurs(this.columns[i])) !== isRetry ? guarded(value) : quoted(value);
    };
    for (const stretch of alikeStretches(steps)) this.putAlike(stretch, typed);
  }

  /** Null if no cell is chosen. */
  rangesOf(steps: Step[], isChosen: (step: Step, column: number, index: number) => boolean) {
    const addresses = this.places.flatMap((at, column) => {
      const rows = steps.filter((step, i) => isChosen(step, column, i)).map(({ row }) => row.number);
      return sideBySide(rows).map((span) => addressOf(at, span));
    });
    return addresses.length > 0 ? this.sheet.getRangeList(addresses) : null;
  }

  /** The record goes last, so that a row that has one is whole. */
  private putAlike(steps: Step[], typed: (value: unknown, column: number) => unknown) {
    const [{ row, want = [], pending }] = steps;
    const record = this.places[this.record];
    const groups = sideBySide(this.places.filter((_, i) => want[i] !== undefined));
    groups.sort((a, b) => Number(a.includes(record)) - Number(b.includes(record)));
    const set = (group: number[], wanted: (step: Step, i: number) => unknown) => {
      const start = this.places.indexOf(group[0]);
      const rows = steps.map((step) => group.map((_, i) => typed(wanted(step, start + i), start + i)));
      this.sheet.getRange(row.number, group[0], steps.length, group.length).setValues(rows);
    };
    if (pending && groups.length > 1) set([record], (step) => step.pending);
    for (const group of groups) set(group, (step, i) => step.want?.[i]);
  }
}

/** Each runs from a row that must be written to another. */
function* alikeStretches(steps: Step[]) {
  const due = steps.map((step) => !isMet(step, step.row.held));
  const shapes = steps.map(({ want = [], pending }) => `${!pending}${want.map((value) => value !== undefined)}`);
  const isScattered = due.filter((isDue, i) => isDue && !due[i - 1]).length > MOST_WRITES;
  const mayCover = (i: number) => isScattered || due[i] || steps[i].row.held.every((cell) => cell === "");
  for (let from = due.indexOf(true); from >= 0; ) {
    let last = from;
    for (let next = from; shapes[next] === shapes[from] && mayCover(next); next++) if (due[next]) last = next;
    yield steps.slice(from, last + 1);
    from = due.indexOf(true, last + 1);
  }
}
