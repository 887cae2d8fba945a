/** Writes the suggested repairs of the selected rows into our column, as if they had been entered by hand. */

import { countsText } from "../../src/languages/counts.js";
import type { Beside, Conversion } from "../engine/column.ts";
import type { Key } from "../engine/language.ts";
import type { Column } from "../sheet/columns.ts";
import { Refusal } from "../sheet/errors.ts";
import { notedColumns, readNotes } from "../sheet/find.ts";
import { type List, readList, requireRows } from "../sheet/list.ts";
import { aboutRows, counter, describe, rowsWith } from "../sheet/message.ts";
import type { Run } from "../sheet/run.ts";
import { areAlike, type Row, type Step } from "../sheet/step.ts";
import { shorten } from "../sheet/text.ts";
import { Update } from "../sheet/update.ts";
import { lines, paragraphs, say } from "../sheet/wording.ts";
import { readAllBeside, titlesOf } from "./beside.ts";
import { Converting } from "./convert.ts";
import type { Converted } from "./convert-plan.ts";
import { Owners } from "./owners.ts";

const MOST_SHOWN = 10;
const LONGEST_SHOWN = 40;
const KEPT_FOR_WRITING_MS = 3 * 60 * 1000;

type Range = GoogleAppsScript.Spreadsheet.Range;

interface Repair {
  row: number;
  cell: unknown;
  suggestion: string;
  slip: Key;
}

export function acceptRepairs(run: Run) {
  const ranges = SpreadsheetApp.getActiveRangeList()?.getRanges() ?? [];
  if (ranges.length === 0) throw new Refusal(say("selection.none"));
  // The range with the cursor comes last.
  const list = listAround(run, ranges[ranges.length - 1]);
  requireRows(list);
  const { conversion, beside } = readAllBeside(list);
  const all = list.reader
    .check(list.cells, conversion, beside)
    .readings.flatMap(({ suggestion, slip }, i) =>
      suggestion ? [{ row: list.firstRow + i, cell: list.cells[i], suggestion, slip }] : [],
    );
  const { repairs, leftOut } = inSight(run, list, selected(all, ranges, list));
  if (repairs.length === 0) return leftOut ? paragraphs(leftOut, say("run.nothing-changed")) : say("accept.none");
  if (!run.ask(question(list, repairs, leftOut))) return say("run.nothing-changed");

  const job = new Accepting(run, conversion, repairs);
  const update = new Update(run, readList(run, list), job).perform();
  const accepted = rowsWith(update, "written").filter((row) => job.accepted.has(row));
  const counts = job.counts ? countsText(job.counts, say) : "";
  const hasListChanged = job.accepted.size < repairs.length;
  return describe(update, {
    done: hasListChanged ? "write.unfinished" : "convert.done",
    needsAttention: false,
    totals: paragraphs(
      lines(aboutRows("accept.accepted", accepted), counter(update)("convert.kept", "kept")),
      hasListChanged && say("write.moved"),
      counts,
    ),
    fromFormula: "",
  });
}

/** People select the red cells or whole rows as often as the ISBNs. The whole column is evidence, as it was for Convert. */
function listAround(run: Run, range: Range) {
  const place = { sheet: range.getSheet(), column: range.getColumn(), top: 1, bottom: Infinity };
  const list = readList(run, place);
  const noted = notedColumns(list, readNotes(list));
  const owners = new Owners(list, noted);
  const isSelected = (at: number) => at >= place.column && at <= range.getLastColumn();
  const ours = noted.find(({ at }) => isSelected(at)) ?? noted[0];
  const owner = ours && owners.ownerOf(ours, owners.isbnColumns);
  const column = [owner, ...owners.isbnColumns].find((at) => at && isSelected(at)) ?? owner ?? owners.isbnColumns[0];
  return !column || column === place.column ? list : readList(run, { ...place, column });
}

/** One cell stands for its row. In the header it stands for the whole list, as it does for Convert. */
function selected(repairs: Repair[], ranges: Range[], { firstRow }: List) {
  const spans = ranges.map((range) => [range.getRow(), range.getLastRow()]);
  if (spans.every(([, last]) => last < firstRow)) return repairs;
  return repairs.filter(({ row }) => spans.some(([first, last]) => row >= first && row <= last));
}

/**
 * A selection may take in the rows that a filter hides. Asking about a row is a trip, so a long list may be cut short.
 * @returns `leftOut` tells the user about the other repairs, if there are any.
 */
function inSight(run: Run, { sheet }: List, all: Repair[]) {
  if (all.length === 0 || !sheet.getFilter()) return { repairs: all, leftOut: "" };
  const repairs: Repair[] = [];
  let asked = 0;
  for (; asked < all.length && (asked === 0 || run.hasTimeFor(KEPT_FOR_WRITING_MS)); asked++) {
    if (!sheet.isRowHiddenByFilter(all[asked].row)) repairs.push(all[asked]);
  }
  const leftOut = lines(
    asked > repairs.length && say("accept.hidden", { count: asked - repairs.length }),
    asked < all.length && say("accept.out-of-time", { row: all[asked].row }),
  );
  return { repairs, leftOut };
}

function question(list: List, repairs: Repair[], leftOut: string) {
  const titles = titlesOf(list);
  const shown = repairs.slice(0, MOST_SHOWN).map(({ row, cell, suggestion, slip }) => {
    const texts = [titles[row - list.firstRow] ?? "", cell].map((text) => shorten(String(text), LONGEST_SHOWN));
    return say("accept.row", { row, about: texts.filter(Boolean).join(", "), isbn: suggestion, slip: say(slip) });
  });
  const more = repairs.length > MOST_SHOWN && say("accept.more", { count: repairs.length - MOST_SHOWN });
  // No script can see a filter view, so the user has to be warned of it.
  const unseen = lines(leftOut, repairs.length > 1 && say("accept.filter-view"));
  return paragraphs(lines(...shown, more), unseen, say("accept.ask", { count: repairs.length }));
}

/** A conversion that leaves the other rows alone, unless its column is new. */
class Accepting extends Converting {
  accepted = new Set<number>();
  private hasAddedColumn = false;

  constructor(
    run: Run,
    conversion: Conversion,
    private repairs: Repair[],
  ) {
    super(run, conversion, requireRows);
  }

  /** The list may have changed while the question waited. A repair counts only for the cell that it was shown for. */
  protected check(list: List, beside: Required<Beside>) {
    const { readings } = super.check(list, beside);
    const isAsShown = ({ row, cell, suggestion }: Repair) =>
      areAlike(list.cells[row - list.firstRow], cell) && readings[row - list.firstRow].suggestion === suggestion;
    const repairs = this.repairs.filter(isAsShown);
    for (const { row, suggestion } of repairs) {
      [beside.results[row - list.firstRow], beside.statuses[row - list.firstRow]] = [suggestion, ""];
    }
    this.accepted = new Set(repairs.map(({ row }) => row));
    return super.check(list, beside);
  }

  planner(list: List, columns: Column[], rows: Row[]) {
    const plan = super.planner(list, columns, rows);
    this.hasAddedColumn ||= Boolean(columns[0].isNew);
    return (row: Row): Step<Converted> =>
      this.hasAddedColumn || this.accepted.has(row.number) ? plan(row) : { row, outcome: "blank" };
  }

  confirm() {
    return false;
  }
}
