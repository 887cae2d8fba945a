/** Applies a plan to our columns. It looks just before each write and reads back after it, and clears what went astray. */
import { addressOf, areAlike, sideBySide } from "../list.js";
import { Changed, Overwritten } from "./interruptions.js";
import { contentOf, isFormula, isMet, needsTint, verdictOn } from "./step.js";
import { guarded, quoted } from "./text.js";

const TINT = "#fce8e6";
/** Beyond so many stretches, the rows between them are written again with what they hold, which saves calls. */
const MOST_WRITES = 100;
/** The outcomes that `write` gives a step that it could not meet. */
export const UNWRITTEN = ["absent", "changed", "stray"];

/**
 * @typedef {import("./step.js").Row} Row
 * @typedef {import("./step.js").Step} Step
 */

export class Writer {
  /**
   * @param {import("../list.js").List} list
   * @param {import("./columns.js").Column[]} columns
   * @param {import("./columns.js").Layout} layout
   */
  constructor(list, columns, { witness, tinted }) {
    this.list = list;
    this.columns = columns;
    this.places = columns.map(({ at }) => at);
    this.witness = columns.findIndex(({ name }) => name === witness);
    this.tinted = columns.findIndex(({ name }) => name === tinted);
    /** The ways of keeping text as text, the likelier first. */
    this.ways = [quoted, guarded];
    const rows = columns.map(({ row }) => row);
    const [top, left] = [Math.min(...rows), this.places[0]];
    const range = list.sheet.getRange(top, left, Math.max(...rows) - top + 1, Math.max(...this.places) - left + 1);
    this.notes = { range, top, left };
  }

  /**
   * The values are read last and in one piece, so that they are the newest and agree with each other.
   * @param {number} first
   * @param {number} last
   * @param {{ formulas?: boolean, colours?: boolean }} besides
   * @returns {Row[]}
   */
  read(first, last, { formulas, colours }) {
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

  /** @param {Step} step */
  isDue(step) {
    return needsTint(step) || !isMet(step, step.row.held, this.columns);
  }

  /**
   * Where a step is not met, its outcome becomes `absent`, `changed` or, if what arrived is still there, `stray`.
   * @param {Step[]} steps For rows that follow each other, from a due one to a due one.
   * @param {{ isChecked: boolean, areBlank: boolean }} known Whether the notes were just read, and the columns just added.
   */
  write(steps, { isChecked, areBlank }) {
    const [first, last] = [steps[0].row.number, steps[steps.length - 1].row.number];
    if (!isChecked && !this.areInPlace()) throw new Changed();
    const fresh = this.read(first, last, { formulas: !areBlank });
    if (steps.some(({ row }, i) => contentOf(row) !== contentOf(fresh[i]))) throw new Changed();

    const formulas = steps.some(({ want }) => want?.some(isFormula));
    let [failure, verdicts] = [/** @type {unknown} */ (null), steps.map(() => "")];
    const readBack = () => {
      const found = this.read(first, last, { formulas });
      const isSame = steps.every(({ row }, i) => areAlike(row.cell, found[i].cell));
      if (!isSame || !this.areInPlace()) throw new Overwritten(this.places);
      verdicts = steps.map((step, i) => verdictOn(step, found[i].held, this.columns));
    };
    /** @param {string[]} kinds */
    const judged = (...kinds) => steps.filter((_, i) => kinds.includes(verdicts[i]));
    try {
      for (const isRed of [true, false]) {
        const chosen = steps.filter((step) => needsTint(step) && step.isRed === isRed);
        this.cellsOf(chosen, (_, i) => i === this.tinted)?.setBackground(isRed ? TINT : null);
      }
      this.put(steps, new Set(steps.filter((step) => !isMet(step, step.row.held, this.columns))));
      readBack();
      if (verdicts.includes("changed")) {
        this.ways.reverse();
        this.put(steps, new Set(judged("changed")));
        readBack();
      }
    } catch (error) {
      if (error instanceof Overwritten) throw error;
      // A write that fails may have been applied in part.
      failure = error;
      readBack();
    }

    const before = verdicts;
    const astray = this.cellsOf(judged("changed", "wrong"), (step, i) => step.want?.[i] !== undefined);
    if (astray) {
      astray.clearContent();
      readBack();
    }
    steps.forEach((step, i) => {
      if (verdicts[i] === "absent") step.outcome = before[i] === "changed" ? "changed" : "absent";
      else if (verdicts[i] !== "right") step.outcome = "stray";
    });
    if (failure) throw failure;
  }

  /**
   * One write for each stretch of rows in which the same cells may be touched, from its first due row to its last.
   * @param {Step[]} steps
   * @param {Set<Step>} due
   */
  put(steps, due) {
    const shapes = steps.map(({ want = [], pending }) => `${pending}${want.map((value) => value !== undefined)}`);
    const isScattered = sideBySide([...due].map(({ row }) => row.number)).length > MOST_WRITES;
    /** @param {Step} step */
    const mayCover = (step) => isScattered || due.has(step) || step.row.held.every((cell) => cell === "");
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

  /** The witness goes last, so that a row that has one is whole. @param {Step[]} steps */
  putAlike(steps) {
    const [{ row, want = [], pending }] = steps;
    const witness = this.places[this.witness];
    const groups = sideBySide(this.places.filter((_, i) => want[i] !== undefined));
    groups.sort((a, b) => Number(a.includes(witness)) - Number(b.includes(witness)));
    /** @type {(group: number[], valueOf: (step: Step, i: number) => unknown) => void} */
    const set = (group, wanted) => {
      const start = this.places.indexOf(group[0]);
      const rows = steps.map((step) => group.map((_, i) => wanted(step, start + i)));
      const typed = rows.map((cells) => cells.map((cell) => (isFormula(cell) ? cell.formula : this.ways[0](cell))));
      this.list.sheet.getRange(row.number, group[0], steps.length, group.length).setValues(typed);
    };
    if (pending && groups.length > 1) set([witness], () => pending);
    for (const group of groups) set(group, (step, i) => step.want?.[i]);
  }

  /**
   * @param {Step[]} steps
   * @param {(step: Step, column: number) => boolean} isChosen
   */
  cellsOf(steps, isChosen) {
    const addresses = this.places.flatMap((at, i) =>
      sideBySide(steps.filter((step) => isChosen(step, i)).map(({ row }) => row.number)).map((rows) =>
        addressOf(at, rows),
      ),
    );
    return addresses.length > 0 ? this.list.sheet.getRangeList(addresses) : null;
  }
}
