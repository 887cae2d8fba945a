/** A scan is an update of a few rows. It reads the ISBNs, the records, and of the rest only the rows that are open. */

import type { Reading } from "../../engine/column.ts";
import { sideBySide } from "../../sheet/addresses.ts";
import type { Opened } from "../../sheet/columns.ts";
import { Changed, Refusal } from "../../sheet/errors.ts";
import { type List, openTable, readBelow, readCells } from "../../sheet/list.ts";
import { showNotes } from "../../sheet/ours.ts";
import { refresh } from "../../sheet/queue.ts";
import { ownReadings } from "../../sheet/readings.ts";
import type { Run } from "../../sheet/run.ts";
import { areAlike, type Row, type Step } from "../../sheet/step.ts";
import { Update } from "../../sheet/update.ts";
import { say } from "../../sheet/wording.ts";
import type { Writer } from "../../sheet/writer.ts";
import { RECORD, SOURCE } from "../fields.ts";
import { bookOfReading, checkForLookUp, type LookUpJob, lookUpJob } from "../fill.ts";
import type { Finder } from "../finder.ts";
import { recordIn } from "../old-formats.ts";
import type { LookedUp } from "../plan.ts";
import { isRecordOf } from "../record.ts";
import { type Found, listAt, locate } from "./locate.ts";

const ROWS_CHECKED_AGAIN = 500;

/** The rows that an event was about, and whether their ISBNs were edited or only a cell beside them. */
export interface Edit {
  first: number;
  last: number;
  isOfIsbns: boolean;
}

export class Scan extends Update<LookedUp> {
  declare readonly job: LookUpJob;
  /** The rows that are planned only because a cell beside their ISBN was edited. */
  editedBeside = new Set<number>();

  constructor(
    run: Run,
    private finder: Finder,
    public found: Found,
    private edit?: Edit,
  ) {
    super(
      run,
      listOf(run, found),
      lookUpJob(finder, () => ({ found: found.columns, missing: [] }), true),
    );
  }

  /** Scans whose events were dropped are at the end of the list. Any others wait for the next scan. */
  hasNewRows() {
    const { sheet, firstRow, cells } = this.list;
    const [skipped, end] = [Math.max(0, cells.length - ROWS_CHECKED_AGAIN), sheet.getLastRow()];
    return end >= firstRow + skipped && !areAlike(readCells(this.list, firstRow + skipped, end), cells.slice(skipped));
  }

  protected open() {
    return { columns: this.found.columns, areBlank: false };
  }

  protected readRows(writer: Writer) {
    const { sheet, firstRow, cells } = this.list;
    if (cells.length === 0) return { body: [] };
    const [record, source] = [RECORD, SOURCE].map((name) => this.columns.findIndex((column) => column.name === name));
    const records = readCells({ sheet, column: this.columns[record].at }, firstRow, firstRow + cells.length - 1);
    const { behind, edited } = this.openRows(records);
    // Asking first leaves nothing to wait for between reading the rows and writing them, which saves reading them twice.
    const books = behind.map((i) => bookOfReading(this.job.readings[i])).filter(Boolean);
    if (!this.finder.isFull(new Set(books))) this.finder.find(books);
    refresh();
    if (!writer.areInPlace()) throw new Changed();
    const open = [...new Set([...behind, ...edited])].map((i) => firstRow + i).sort((a, b) => a - b);
    const rows = sideBySide(open).flatMap((span) => writer.read(span[0], span[span.length - 1], { formulas: true }));
    if (rows.some(({ number, cell }) => !areAlike(cell, cells[number - firstRow]))) throw new Changed();
    // Reading the colours would cost a trip, and a row with nothing in its record or its Source has none of ours.
    const isNew = ({ held }: Row) => held[record] === "" && held[source] === "";
    return { body: rows.map((row) => (isNew(row) ? { ...row, tint: "none" as const } : row)) };
  }

  /** Reads the list, and gives the places of the rows whose record is behind, and of the others that the edit bears on. */
  private openRows(records: unknown[]) {
    const { list, edit } = this;
    const all = [...records.keys()];
    const isEdited = (i: number) =>
      edit !== undefined && list.firstRow + i >= edit.first && list.firstRow + i <= edit.last;
    const own = ownReadings(list);
    const lacksBook = (i: number) => !bookOfReading(own[i]);
    // What people have decided costs trips to read, and matters only for an open row that gives no book.
    const mayBeSettled = (i: number) => lacksBook(i) && (isEdited(i) || isBehind(records[i], own[i]));
    this.job.readings = all.some(mayBeSettled) ? checkForLookUp(this.withCopysColumns(), this.columns) : own;

    const behind = all.filter((i) => isBehind(records[i], this.job.readings[i]));
    const mayChange = (i: number) =>
      edit?.isOfIsbns ? records[i] !== "" : lacksBook(i) || recordIn(records[i])?.status.startsWith("missed");
    const edited = all.filter((i) => isEdited(i) && mayChange(i));
    const beside = edit?.isOfIsbns ? [] : edited.filter((i) => !isBehind(records[i], this.job.readings[i]));
    this.editedBeside = new Set(beside.map((i) => list.firstRow + i));
    return { behind, edited };
  }

  /** A scan opens its list by the header alone, which is too little to find the corrections in an imported copy. */
  private withCopysColumns(): List {
    const { list } = this;
    if (!list.opened.hasStatusHeader()) return list;
    const choices = { column: list.index, isHeaderKnown: true, headerRow: (list.headerRow ?? 1) - 1 };
    const { opened, upper } = openTable(this.run, { ...list, start: list.upper.start }, choices, true);
    showNotes({ opened, upper }, this.found.noted);
    return { ...list, opened, upper };
  }

  protected requireUnchanged(writer: Writer, span: Step[], isAtOnce: boolean, opened: Opened) {
    if (!isAtOnce) super.requireUnchanged(writer, span, isAtOnce, opened);
  }

  protected startOver() {
    const found = listAt(this.run.wasm, locate(this.list.sheet, this.found.scanned));
    if (!found) throw new Refusal(say("lookup.scan-stopped"));
    [this.found, this.list] = [found, listOf(this.run, found)];
    return this.pass();
  }

  // Its columns were formatted when they were added, nobody waits for it, and `hasNewRows` takes the last look.
  protected getReady() {}
  protected showProgress() {}
  protected verify() {}
}

/** The rows that were read to find it may be older than the lock, so only its header is kept. */
function listOf(run: Run, { top: { sheet, column, headerRow, upper, opened } }: Found) {
  const above = { ...upper, values: upper.values.slice(0, headerRow === null ? 0 : headerRow - upper.start + 1) };
  const known = { headerRow, upper: above, opened, sheetEnd: sheet.getLastRow(), width: upper.values[0].length };
  return { ...readBelow(run, { sheet, column, top: 1, bottom: Infinity }, known), notes: [] };
}

function isBehind(cell: unknown, reading: Reading) {
  const record = recordIn(cell);
  if (reading.group === "blank" || reading.group === "none") return record !== undefined;
  return record ? !isRecordOf(record, bookOfReading(reading)) : cell === "";
}
