/** Keeps a column of the engine's answers beside the selected one. */

import type { Counts } from "build:menu";
import { countsText } from "../../src/languages/counts.js";
import type { Conversion, Reading } from "../engine/column.ts";
import { errorText, type Key } from "../engine/language.ts";
import { letterOf } from "../sheet/addresses.ts";
import { type Choice, type Column, type ColumnKind, refuseOwnColumn, renewNote, withFields } from "../sheet/columns.ts";
import type { Noted } from "../sheet/find.ts";
import { isWholeList, type List, type Place, readList, requireBooks } from "../sheet/list.ts";
import { aboutRows, describe, rowsWith } from "../sheet/message.ts";
import { isbnSetting, TINT_SETTING, tintsCorrections } from "../sheet/note.ts";
import { CONVERSIONS } from "../sheet/ours.ts";
import { aboutUnsettled, prepareCheck, tintsBeside, unsettledIn } from "../sheet/readings.ts";
import type { Run } from "../sheet/run.ts";
import { areAlike, type Row, type Step } from "../sheet/step.ts";
import { isGreen } from "../sheet/tints.ts";
import { type Job, Update } from "../sheet/update.ts";
import { lines, paragraphs, say, sheetText } from "../sheet/wording.ts";
import { Approval } from "./approval.ts";
import { columnOf, fieldOf, namedOriginOf } from "./conversions.ts";
import { type Converted, isTheirs, planConversion } from "./convert-plan.ts";

/** A repair as it was shown to the user. */
export interface Repair {
  row: number;
  cell: unknown;
  suggestion: string;
  slip: Key;
}

interface Wishes {
  /** Throws for a list that should not be given a column. */
  requireIsbns: (list: List) => void;
  /** The column that a new one is to follow, unless that is the ISBNs. */
  after?: number;
  /** If the user has accepted some, the other rows are left alone, unless the column is new. */
  repairs?: Repair[];
}

export function convertColumn(run: Run, place: Place, conversion: Conversion) {
  const selected = readList(run, place);
  const origin = namedOriginOf(selected, conversion);
  const job = new Converting(run, conversion, { requireIsbns: requireBooks, after: origin && place.column });
  const update = new Update(run, origin ? readList(run, { ...place, column: origin }) : selected, job).perform();
  const { firstRow, headerRow, column } = update.list;
  const written = rowsWith(update, "written");
  const rowsThat = (test: (reading: Reading) => boolean) => written.filter((row) => test(job.readings[row - firstRow]));
  const about = (key: Key, test: (reading: Reading) => boolean) => aboutRows(key, rowsThat(test));
  const kept = rowsWith(update, "kept");
  const isFailedAttempt = (row: number) => {
    const { group, held } = job.readings[row - firstRow];
    return group === "attention" && held === "no-book";
  };
  const totals = lines(
    about("convert.converted", ({ group }) => ["good", "repaired", "corrected"].includes(group)),
    about("convert.restored", ({ status }) => status === "zeros-restored"),
    about("convert.doubtful", ({ status }) => status === "doubtful"),
    aboutRows(
      "convert.kept",
      kept.filter((row) => !isFailedAttempt(row)),
    ),
    aboutRows("convert.settles-nothing", kept.filter(isFailedAttempt)),
  );
  const wasAskedAbout = (row: number) => job.readings[row - firstRow].held === "unproven";
  const letter = letterOf(column);
  const formula = `=${conversion}(${letter}${(headerRow ?? 0) + 1}:${letter})`;
  const message = describe(update, {
    done: "convert.done",
    needsAttention: update.steps.some(({ tint, tintOnceWritten = tint }) => tintOnceWritten === "red"),
    totals: paragraphs(
      totals,
      job.counts ? countsText(job.counts, say) : "",
      job.adopted > 0 && say("convert.adopted", { count: job.adopted }),
      aboutUnsettled(unsettledIn(job.readings, firstRow).filter(({ row }) => !wasAskedAbout(row))),
      about("convert.suggested", ({ suggestion }) => suggestion !== ""),
      about("convert.several", ({ group, book }) => group === "attention" && book !== ""),
    ),
    fromFormula: say("convert.from-formula", { formula }),
  });
  return { isDone: update.isDone, message };
}

export class Converting implements Job<Converted> {
  readonly kind: ColumnKind;
  /** Of the list as it was last read. */
  readings: Reading[] = [];
  counts?: Counts;
  /** The rows of the repairs whose cells are still as they were shown. */
  repairRows = new Set<number>();
  /** How many corrections an older release had left untinted. */
  adopted = 0;
  private approval: Approval;
  private firstRow = 0;
  private fillsAll: boolean;

  constructor(
    private run: Run,
    private conversion: Conversion,
    private wishes: Wishes,
  ) {
    const { name, command } = CONVERSIONS[conversion];
    const choose = (list: List, noted: Noted[]) => chooseColumn(list, noted, conversion, wishes);
    this.kind = { command, record: name, tinted: name, choose };
    this.approval = new Approval(run);
    this.fillsAll = !wishes.repairs;
  }

  planner(list: List, [column]: Column[], rows: Row[]) {
    const { conversion, approval } = this;
    const inserted = column.isNew ? [column] : [];
    const check = prepareCheck(list, { conversion, suggests: true, filling: { column, rows }, inserted });
    const before = check();
    const entered = this.enteredIn(list, rows, before.readings);
    for (const [row, text] of entered) list.opened.enter(row - 1, list.index, text);
    const { readings, counts } = entered.size > 0 ? check() : before;
    [this.readings, this.counts, this.firstRow] = [readings, counts, list.firstRow];
    this.fillsAll ||= Boolean(column.isNew);
    return (row: Row): Step<Converted> => {
      if (!this.fillsAll && !this.repairRows.has(row.number)) return { row, outcome: "blank" };
      const reading = withSuggestion(readings[row.number - list.firstRow]);
      return planConversion({ row, reading, isEntered: entered.has(row.number), mayReplace: approval.mayReplace(row) });
    };
  }

  /** What the user has accepted or confirmed, by row. The list may have changed while a question waited. */
  private enteredIn({ firstRow, cells }: List, rows: Row[], readings: Reading[]) {
    const isAsShown = ({ row, cell, suggestion }: Repair) =>
      areAlike(cells[row - firstRow], cell) && readings[row - firstRow].suggestion === suggestion;
    const repairs = (this.wishes.repairs ?? []).filter(isAsShown);
    this.repairRows = new Set(repairs.map(({ row }) => row));
    const writable = repairs.filter(({ row }) => !isTheirs(rows[row - firstRow], readings[row - firstRow]));
    const confirmed = rows.filter((row) => this.approval.isCorrection(row));
    return new Map([
      ...writable.map(({ row, suggestion }) => [row, suggestion] as const),
      ...confirmed.map(({ number, held: [cell] }) => [number, String(cell)] as const),
    ]);
  }

  confirm(steps: Step[]) {
    const misfits = steps.filter(({ outcome }) => outcome === "unmatched");
    return this.approval.ask(misfits.map(({ row }) => ({ row, reading: this.readings[row.number - this.firstRow] })));
  }

  /** An older release's column is known to tint its corrections from now on, once every one of them has its tint. */
  onThrough(list: List, [column]: Column[], steps: Step[]) {
    if (tintsCorrections(column.settings) || !this.fillsAll || !isWholeList(list)) return;
    const settled = steps.filter(({ outcome }) => outcome === "settled").map(({ row }) => row);
    const tints = settled.length > 0 ? tintsBeside(list, column.at) : [];
    if (settled.some(({ number }) => !isGreen(tints[number - list.firstRow]))) return;
    column.settings = lines(column.settings ?? "", TINT_SETTING);
    renewNote(this.run, list, this.kind, column);
    this.adopted = settled.filter(({ tint }) => tint === "none").length;
  }
}

/** Such as "It may be 9780306406157, if two digits side by side were swapped." */
export const suggestionText = (isbn: string, slip: Key) => sheetText("row.suggestion", { isbn, slip: sheetText(slip) });

function withSuggestion(reading: Reading): Reading {
  const { key, suggestion, slip } = reading;
  return suggestion ? { ...reading, answer: `${errorText(key)} ${suggestionText(suggestion, slip)}` } : reading;
}

function chooseColumn(list: List, noted: Noted[], conversion: Conversion, { requireIsbns, after }: Wishes): Choice {
  const field = fieldOf(conversion);
  refuseOwnColumn(list, withFields(noted, [field]));
  const found = columnOf(list, noted, conversion);
  if (found) return { found: [found], missing: [] };
  requireIsbns(list);
  const settings = lines(isbnSetting(String(list.title)), TINT_SETTING);
  return { found: [], missing: [{ name: field.name, set: 0, round: 0, field, settings }], after };
}
