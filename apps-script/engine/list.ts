/**
 * A list that the engine has opened. `src/column/opened` makes every decision about it.
 * Here, as there, rows and columns count from 0.
 */

import {
  type Match as EngineMatch,
  type Layout,
  Note,
  Sample,
  SheetCheck,
  SheetChoices,
  type SheetList,
  Table,
} from "build:menu";
import { inBatches } from "./batch.ts";
import type { Reading } from "./column.ts";
import type { Key } from "./language.ts";
import type { Wasm } from "./menu-wasm.ts";
import { readRecords } from "./records.ts";

/** The plain fields of one of the engine's classes. */
type Fields<T> = Partial<Omit<T, "free" | symbol>>;

export type Choices = Fields<SheetChoices>;
export type CheckOptions = Fields<SheetCheck>;
export type NoteFields = Fields<Note>;
export type Match = EngineMatch<Key>;

/** Some of a sheet's cells from one row down, by their column. The engine reads any others as blank. */
export interface Cells {
  firstRow: number;
  columns: Map<number, unknown[]>;
}

function tableOf(wasm: Wasm, { firstRow, columns }: Cells) {
  const table = new Table(firstRow, Math.max(0, ...[...columns.values()].map((cells) => cells.length)));
  for (const [column, cells] of columns) inBatches(wasm, cells, (units) => table.add(column, wasm.bridge, units));
  return table;
}

/** Shows the engine a table's rows, until it has seen enough to open the list. */
export class Sampler {
  isComplete = false;
  private sample = new Sample();

  constructor(private wasm: Wasm) {}

  add(firstRow: number, rows: unknown[][]) {
    const columns = new Map(rows[0].map((_, column) => [column, rows.map((row) => row[column])]));
    this.isComplete = this.sample.add(tableOf(this.wasm, { firstRow, columns }));
  }

  open(choices: Choices) {
    return new OpenedList(this.wasm, this.sample.open(Object.assign(new SheetChoices(), choices)));
  }
}

export class OpenedList {
  layout: Layout;

  constructor(
    readonly wasm: Wasm,
    private list: SheetList,
  ) {
    this.layout = list.layout();
  }

  /** The columns that each verb reads besides the ISBNs. */
  needs() {
    return this.list.needs();
  }

  /** Says which columns the menu has added, which changes the layout. */
  setNotes(notes: NoteFields[]) {
    for (const note of notes) this.list.add_note(Object.assign(new Note(), note));
    this.list.end_notes();
    this.layout = this.list.layout();
  }

  /** Gives the rows in which one of our columns has each tint. A number is a shade of green. */
  setTints(column: number, rowsByTint: Map<"red" | "dark-red" | number, number[]>) {
    this.list.clear_tints(column);
    for (const [tint, rows] of rowsByTint) {
      const [name, shade] = typeof tint === "number" ? (["green", tint] as const) : ([tint, 0] as const);
      this.list.add_tint(column, name, shade, Uint32Array.from(rows));
    }
  }

  /** Takes what a person has just entered or accepted for a row, in place of anything in our columns. */
  enter(row: number, column: number, text: string) {
    this.list.enter(row, column, text);
  }

  /** Whether the list may be an imported copy of a file, whose columns only the rows below the header can show. */
  hasStatusHeader() {
    return this.list.has_status_header();
  }

  /** The user's ISBN column that one of ours belongs to. Any other column stands for itself. */
  originOf(column: number) {
    return this.list.origin_of(column);
  }

  /** The ISBN columns that a look-up may belong to. None of the columns in `ours` can be that, unless it is chosen. */
  sourcesOf(note: NoteFields, ours: number[]) {
    return this.list.sources(Object.assign(new Note(), note), Uint32Array.from(ours));
  }

  /** The header that a check of a file gives this column, if it is one of an earlier check's. */
  checkHeader(column: number) {
    return this.list.check_header(column);
  }

  summary(cells: Cells) {
    return this.list.summary(tableOf(this.wasm, cells));
  }

  count(cells: Cells, options: CheckOptions) {
    return this.list.check(tableOf(this.wasm, cells), Object.assign(new SheetCheck(), options), this.wasm.bridge);
  }

  check(cells: Cells, options: CheckOptions) {
    const counts = this.count(cells, options);
    return { counts, readings: readRecords<Reading>(this.wasm, options.rows ?? 0) };
  }

  audit(cells: Cells, options: CheckOptions) {
    return this.list.audit(tableOf(this.wasm, cells), Object.assign(new SheetCheck(), options));
  }

  /** @returns Text if one of the lists is refused, which says which. */
  compare(cells: Cells, other: OpenedList, otherCells: Cells) {
    const { wasm } = this;
    const compared = this.list.compare(tableOf(wasm, cells), other.list, tableOf(wasm, otherCells), wasm.bridge);
    return typeof compared === "string" ? compared : { ...compared, matches: readRecords<Match>(wasm, compared.rows) };
  }
}
