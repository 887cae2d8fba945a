/** A scan is an update of a few rows. It reads the ISBNs, the records, and of the rest only the rows that are open. */

import type { Reading } from "../../engine/column.ts";
import { sideBySide } from "../../sheet/addresses.ts";
import type { Opened } from "../../sheet/columns.ts";
import { Changed, Refusal } from "../../sheet/errors.ts";
import { readBelow, readCells } from "../../sheet/list.ts";
import { refresh } from "../../sheet/queue.ts";
import type { Run } from "../../sheet/run.ts";
import { areAlike, type Step } from "../../sheet/step.ts";
import { Update } from "../../sheet/update.ts";
import { say } from "../../sheet/wording.ts";
import type { Writer } from "../../sheet/writer.ts";
import { RECORD } from "../fields.ts";
import { bookOfReading, lookUpJob } from "../fill.ts";
import type { Finder } from "../finder.ts";
import { recordIn } from "../old-formats.ts";
import type { LookedUp } from "../plan.ts";
import { isRecordOf } from "../record.ts";
import { type Found, listAt, locate } from "./locate.ts";

const ROWS_CHECKED_AGAIN = 500;

export class Scan extends Update<LookedUp> {
  readings: Reading[] = [];

  /** @param isEdited Whether the event was about a row. Such a row is planned whatever its record says. */
  constructor(
    run: Run,
    private finder: Finder,
    public found: Found,
    private isEdited: (row: number) => boolean,
  ) {
    super(
      run,
      listOf(run, found),
      lookUpJob(finder, () => ({ found: found.columns, missing: [] })),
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
    const { sheet, firstRow, cells, reader } = this.list;
    if (cells.length === 0) return { body: [] };
    const record = this.columns.findIndex(({ name }) => name === RECORD);
    const records = readCells({ sheet, column: this.columns[record].at }, firstRow, firstRow + cells.length - 1);
    this.readings = reader.read(cells);
    const behind = [...cells.keys()].filter((i) => isBehind(records[i], this.readings[i]));
    const edited = [...cells.keys()].filter((i) => records[i] !== "" && this.isEdited(firstRow + i));
    // Asking first leaves nothing to wait for between reading the rows and writing them, which saves reading them twice.
    const books = behind.map((i) => bookOfReading(this.readings[i])).filter(Boolean);
    if (!this.finder.isFull(new Set(books))) this.finder.find(books);
    refresh();
    if (!writer.areInPlace()) throw new Changed();
    const open = [...new Set([...behind, ...edited])].map((i) => firstRow + i).sort((a, b) => a - b);
    const rows = sideBySide(open).flatMap((span) => writer.read(span[0], span[span.length - 1], { formulas: true }));
    if (rows.some(({ number, cell }) => !areAlike(cell, cells[number - firstRow]))) throw new Changed();
    // Reading the colours would cost a trip, and a row with no record has none of ours.
    return { body: rows.map((row) => (row.held[record] === "" ? { ...row, isRed: false } : row)) };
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
function listOf(run: Run, { top: { sheet, column, headerRow, upper, layout } }: Found) {
  const above = { ...upper, values: upper.values.slice(0, headerRow === null ? 0 : headerRow - upper.start + 1) };
  const known = { headerRow, upper: above, layout, sheetEnd: sheet.getLastRow(), width: upper.values[0].length };
  return readBelow(run, { sheet, column, top: 1, bottom: Infinity }, known);
}

function isBehind(cell: unknown, reading: Reading) {
  const record = recordIn(cell);
  if (reading.status === "") return record !== undefined;
  return record ? !isRecordOf(record, bookOfReading(reading)) : cell === "";
}
