/** Keeps a column of the engine's answers beside the selected one. */

import type { Counts } from "build:menu";
import { countsText } from "../../src/languages/counts.js";
import type { Beside, Conversion, Reading } from "../engine/column.ts";
import { errorText, type Key } from "../engine/language.ts";
import { letterOf } from "../sheet/addresses.ts";
import { type Choice, type Column, type ColumnKind, refuseOwnColumn, withFields } from "../sheet/columns.ts";
import type { Noted } from "../sheet/find.ts";
import { type List, type Place, readList, requireBooks } from "../sheet/list.ts";
import { aboutRows, counter, describe, rowsWith } from "../sheet/message.ts";
import { isbnSetting } from "../sheet/note.ts";
import type { Run } from "../sheet/run.ts";
import type { Row, Step } from "../sheet/step.ts";
import { type Job, Update } from "../sheet/update.ts";
import { lines, paragraphs, say, sheetText } from "../sheet/wording.ts";
import { Approval } from "./approval.ts";
import { readBeside } from "./beside.ts";
import { CONVERSIONS, columnOf, fieldOf } from "./conversions.ts";
import { type Converted, planConversion } from "./convert-plan.ts";

export function convertColumn(run: Run, place: Place, conversion: Conversion) {
  const job = new Converting(run, conversion);
  const update = new Update(run, readList(run, place), job).perform();
  const count = counter(update);
  const written = rowsWith(update, "written");
  const rowsThat = (test: (reading: Reading) => boolean) =>
    written.filter((row) => test(job.readings[row - update.list.firstRow]));
  const about = (key: Key, test: (reading: Reading) => boolean) => aboutRows(key, rowsThat(test));
  const totals = lines(
    about("convert.converted", ({ group }) => ["good", "repaired", "corrected"].includes(group)),
    about("convert.restored", ({ status }) => status === "zeros-restored"),
    about("convert.doubtful", ({ status }) => status === "doubtful"),
    count("convert.by-hand", "byHand"),
    count("convert.kept", "kept"),
  );
  const letter = letterOf(update.list.column);
  const formula = `=${conversion}(${letter}${(update.list.headerRow ?? 0) + 1}:${letter})`;
  const message = describe(update, {
    done: "convert.done",
    needsAttention: rowsThat(({ group }) => group === "attention").length > 0,
    totals: paragraphs(
      totals,
      job.counts ? countsText(job.counts, say) : "",
      about("convert.suggested", ({ suggestion }) => suggestion !== ""),
      about("convert.several", ({ group, books }) => group === "attention" && books.length > 0),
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
  private approval: Approval;
  private noted: Noted[] = [];

  constructor(
    run: Run,
    private conversion: Conversion,
    /** Throws for a list that should not be given a column. */
    requireIsbns = requireBooks,
  ) {
    const { name, command } = CONVERSIONS[conversion];
    const choose = (list: List, noted: Noted[]) => {
      this.noted = noted;
      return chooseColumn(list, noted, conversion, requireIsbns);
    };
    this.kind = { command, record: name, tinted: name, choose };
    this.approval = new Approval(run);
  }

  planner(list: List, _: Column[], rows: Row[]) {
    const ours = rows.map((row) => row.held[0]);
    const { held, beside } = readBeside(list, this.noted, this.conversion, ours);
    const { readings, counts } = this.check(list, beside);
    [this.readings, this.counts] = [readings, counts];
    return (row: Row) => {
      const i = row.number - list.firstRow;
      return planConversion({ row, reading: withSuggestion(readings[i]), held: held[i] }, this.approval.covers(row));
    };
  }

  protected check({ reader, cells }: List, beside: Required<Beside>) {
    return reader.check(cells, this.conversion, beside);
  }

  confirm(steps: Step[]) {
    return this.approval.ask(steps);
  }
}

/** Such as "It may be 9780306406157, if two digits side by side were swapped." */
export const suggestionText = (isbn: string, slip: Key) => sheetText("row.suggestion", { isbn, slip: sheetText(slip) });

function withSuggestion(reading: Reading): Reading {
  const { key, suggestion, slip } = reading;
  return suggestion ? { ...reading, answer: `${errorText(key)} ${suggestionText(suggestion, slip)}` } : reading;
}

function chooseColumn(list: List, noted: Noted[], conversion: Conversion, requireIsbns: (list: List) => void): Choice {
  const field = fieldOf(conversion);
  refuseOwnColumn(list, withFields(noted, [field]));
  const found = columnOf(list, noted, conversion);
  if (found) return { found: [found], missing: [] };
  requireIsbns(list);
  return {
    found: [],
    missing: [{ name: field.name, set: 0, round: 0, field, settings: isbnSetting(String(list.title)) }],
  };
}
