/** Fills the rows of one list that need it. It reads the ISBNs, the records, and of the rest only those rows. */

import { ColumnReader, type Reading } from "../../engine/column.ts";
import type { Column } from "../../sheet/columns.ts";
import { Changed, Refusal } from "../../sheet/errors.ts";
import { readCells, type Sheet } from "../../sheet/list.ts";
import { refresh } from "../../sheet/queue.ts";
import type { Run } from "../../sheet/run.ts";
import { areAlike, type Row, type Step, type Unwritten } from "../../sheet/step.ts";
import { say } from "../../sheet/wording.ts";
import { Writer } from "../../sheet/writer.ts";
import { RECORD } from "../fields.ts";
import { bookOfReading, LOOK_UP, rowPlanner } from "../fill.ts";
import type { Finder } from "../finder.ts";
import { recordIn } from "../old-formats.ts";
import type { LookedUp } from "../plan.ts";
import { parseRecord, type Status } from "../record.ts";
import type { Scanned } from "./lists.ts";

/** Rows that need work are read together unless more than so many lie between them. */
const LONGEST_GAP = 20;
/** So many rows are asked for and written at a time. */
const ROWS_PER_ROUND = 25;
const ROWS_CHECKED_AGAIN = 500;
/** The outcomes for which a row is tinted, and its record shows that. */
const TROUBLES: unknown[] = ["unreadable", "other-title", "missed", "missed-no-key"] satisfies Status[];

export interface ScannedList {
  sheet: Sheet;
  column: number;
  columns: Column[];
  scanned: Scanned;
}

export class Scan {
  private cells: unknown[] = [];
  readings: Reading[] = [];
  /** What became of each row that was dealt with, by its number. */
  readonly steps = new Map<number, Step<LookedUp | Unwritten>>();
  readonly refused: number[] = [];
  readonly firstRow: number;
  private writer: Writer;

  constructor(
    private run: Run,
    private finder: Finder,
    private list: ScannedList,
  ) {
    this.firstRow = list.scanned.header === "" ? 1 : list.scanned.row + 1;
    this.writer = new Writer(list, list.columns, LOOK_UP);
  }

  /** Scans whose events were dropped are at the end of the list. Any others wait for the next scan. */
  hasNewRows() {
    const skipped = Math.max(0, this.cells.length - ROWS_CHECKED_AGAIN);
    return !areAlike(this.readIsbns(skipped), this.cells.slice(skipped));
  }

  private readIsbns(skipped = 0) {
    const [first, end] = [this.firstRow + skipped, this.list.sheet.getLastRow()];
    return end < first ? [] : readCells(this.list, first, end);
  }

  /**
   * Throws `Changed` if the columns have moved.
   * @param isEdited Whether the event was about a row. Such a row is planned whatever its record says.
   */
  fill(isEdited: (row: number) => boolean) {
    this.cells = this.readIsbns();
    if (this.cells.length === 0) return;
    const reader = new ColumnReader(this.run.wasm, this.list.scanned.header);
    reader.survey(this.cells);
    this.readings = reader.read(this.cells);
    const { sheet, columns } = this.list;
    const column = columns.find(({ name }) => name === RECORD)?.at ?? 0;
    const records = readCells({ sheet, column }, this.firstRow, this.firstRow + this.cells.length - 1);
    const open = records.flatMap((cell, i) =>
      needsWork(this.readings[i], cell, isEdited(this.firstRow + i)) ? [i] : [],
    );
    for (const round of inRounds(open)) {
      const isbns = round
        .filter((i) => needsWork(this.readings[i], records[i], false))
        .map((i) => bookOfReading(this.readings[i]));
      // Asking first leaves nothing to wait for between reading the rows and writing them.
      if (!this.finder.find(isbns.filter(Boolean)) || !this.fillRound(round))
        throw new Refusal(say("write.six-minutes"));
    }
  }

  /** @returns Whether there was time. */
  private fillRound(indexes: number[]): boolean {
    refresh();
    if (!this.writer.areInPlace()) throw new Changed();
    const rows = this.writer.read(this.firstRow + indexes[0], this.firstRow + indexes[indexes.length - 1], {
      formulas: true,
    });
    const plan = rowPlanner(this.list.columns, this.finder);
    const steps = rows.map((row): Step<LookedUp> => {
      const i = row.number - this.firstRow;
      // A row whose ISBN has changed again is left to the next look at the list.
      const isOpen = indexes.includes(i) && areAlike(row.cell, this.cells[i]);
      return isOpen ? tinted(plan(this.withTint(row), this.readings[i])) : { row, outcome: "blank" };
    });
    const asks = steps.flatMap(({ ask }) => ask ?? []);
    if (asks.length > 0) return this.finder.find(asks) && this.fillRound(indexes);
    this.write(steps);
    return true;
  }

  private write(steps: Step<LookedUp>[]) {
    const written = steps.some((step) => this.writer.isDue(step)) ? this.writer.write(steps) : undefined;
    if (written?.failure) throw written.failure;
    this.refused.push(...(written?.refused ?? []));
    for (const step of steps.filter(({ outcome }) => outcome !== "blank")) {
      this.steps.set(step.row.number, { ...step, outcome: written?.unwritten.get(step) ?? step.outcome });
    }
  }

  /** Reading a row's colour would cost a trip. Its record tells, and one of an older release may go with a tint. */
  private withTint(row: Row): Row {
    const cell = row.held[this.list.columns.findIndex(({ name }) => name === RECORD)];
    const record = parseRecord(cell);
    return { ...row, isRed: record ? TROUBLES.includes(record.status) : cell !== "" };
  }
}

function needsWork(reading: Reading, cell: unknown, isEdited: boolean) {
  const record = recordIn(cell);
  if (cell === "" || isEdited) return cell !== "" || reading.status !== "";
  return (
    record !== undefined &&
    (record.status === "pending" || record.isbn !== bookOfReading(reading) || reading.status === "")
  );
}

/** At a desk, a book that was not found must stand out too. A row that needs a tint is given one, even if it may have it. */
function tinted(step: Step<LookedUp>): Step<LookedUp> {
  return TROUBLES.includes(step.outcome) ? { ...step, isRed: true, row: { ...step.row, isRed: false } } : step;
}

function inRounds(indexes: number[]) {
  const rounds: number[][] = [];
  indexes.forEach((index, i) => {
    const last = rounds[rounds.length - 1];
    if (last && last.length < ROWS_PER_ROUND && index - indexes[i - 1] <= LONGEST_GAP) last.push(index);
    else rounds.push([index]);
  });
  return rounds;
}
