/** Writes the suggested repairs of the selected rows into our column, as if they had been entered by hand. */

import { countsText } from "../../src/languages/counts.js";
import { Refusal } from "../sheet/errors.ts";
import { readNotes } from "../sheet/find.ts";
import { type List, openTable, readList, requireRows } from "../sheet/list.ts";
import { aboutRows, counter, describe, rowsWith } from "../sheet/message.ts";
import { findOurs } from "../sheet/ours.ts";
import { prepareCheck, titlesOf } from "../sheet/readings.ts";
import type { Run } from "../sheet/run.ts";
import { shorten } from "../sheet/text.ts";
import { Update } from "../sheet/update.ts";
import { lines, paragraphs, say } from "../sheet/wording.ts";
import { LONGEST_SHOWN, MOST_SHOWN } from "./approval.ts";
import { conversionOf } from "./conversions.ts";
import { Converting, type Repair } from "./convert.ts";

const KEPT_FOR_WRITING_MS = 3 * 60 * 1000;

type Range = GoogleAppsScript.Spreadsheet.Range;

export function acceptRepairs(run: Run) {
  const ranges = SpreadsheetApp.getActiveRangeList()?.getRanges() ?? [];
  if (ranges.length === 0) throw new Refusal(say("selection.none"));
  // The range with the cursor comes last.
  const range = ranges[ranges.length - 1];
  const isSelected = (at: number) => at >= range.getColumn() && at <= range.getLastColumn();
  const list = readList(run, {
    sheet: range.getSheet(),
    column: isbnColumn(run, range, isSelected),
    top: 1,
    bottom: Infinity,
  });
  requireRows(list);
  const conversion = conversionOf(list, findOurs(list), isSelected);
  const { readings } = prepareCheck(list, { conversion, suggests: true })();
  const all = readings.flatMap(({ suggestion, slip }, i) =>
    suggestion ? [{ row: list.firstRow + i, cell: list.cells[i], suggestion, slip }] : [],
  );
  const { repairs, leftOut } = inSight(run, list, selected(all, ranges, list));
  if (repairs.length === 0) return leftOut ? paragraphs(leftOut, say("run.nothing-changed")) : say("accept.none");
  if (!run.ask(question(list, repairs, leftOut))) return say("run.nothing-changed");

  const job = new Converting(run, conversion, { requireIsbns: requireRows, repairs });
  const update = new Update(run, readList(run, list), job).perform();
  const accepted = rowsWith(update, "written", "settled").filter(
    (row) => job.readings[row - update.list.firstRow].group === "corrected" && job.repairRows.has(row),
  );
  const counts = job.counts && update.isDone ? countsText(job.counts, say) : "";
  const hasListChanged = job.repairRows.size < repairs.length;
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

/** People select the red cells, the titles or whole rows as often as the ISBNs. */
function isbnColumn(run: Run, range: Range, isSelected: (at: number) => boolean) {
  const sheet = range.getSheet();
  const [sheetEnd, width, cursor] = [sheet.getLastRow(), sheet.getMaxColumns(), range.getColumn()];
  if (sheetEnd === 0) return cursor;
  const table = openTable(run, { sheet, start: 1, sheetEnd, width }, { cursor: cursor - 1 });
  const noted = findOurs({ ...table, column: cursor, notes: readNotes({ ...table, sheet, sheetEnd, width }) });
  const { isbnColumns, roles } = table.opened.layout;
  const originOf = (at: number) => table.opened.originOf(at - 1) + 1;
  const ours = noted.map(({ at }) => at).filter((at) => originOf(at) !== at);
  const inSameList = roles.isbns.map((index) => index + 1);
  const [likeliest = cursor] = [
    ...ours.map(originOf).filter(isSelected),
    ...isbnColumns.map((index) => index + 1).filter(isSelected),
    ...ours.filter(isSelected).map(originOf),
    ...ours.map(originOf).filter((at) => inSameList.includes(at)),
    ...inSameList,
  ];
  return likeliest;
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
  const examples = examplesOf(repairs);
  const shown = examples.map(({ row, cell, suggestion, slip }) => {
    const texts = [titles[row - list.firstRow] ?? "", cell].map((text) => shorten(String(text), LONGEST_SHOWN));
    return say("accept.row", { row, about: texts.filter(Boolean).join(", "), isbn: suggestion, slip: say(slip) });
  });
  const more = repairs.length > shown.length && say("accept.more", { count: repairs.length - shown.length });
  // No script can see a filter view, so the user has to be warned of it.
  const unseen = lines(leftOut, repairs.length > 1 && say("accept.filter-view"));
  const kinds = byKind(repairs).map((kind) => say("accept.kind", { count: kind.length, slip: say(kind[0].slip) }));
  return paragraphs(
    lines(...shown, more),
    repairs.length > 1 && lines(...kinds),
    unseen,
    say("accept.ask", { count: repairs.length }),
  );
}

/** The repairs that suppose each slip, the commonest slip first. */
function byKind(repairs: Repair[]) {
  const slips = [...new Set(repairs.map(({ slip }) => slip))];
  return slips.map((slip) => repairs.filter((repair) => repair.slip === slip)).sort((a, b) => b.length - a.length);
}

/** Some repairs to show, in the order of their rows. Each is another book, and each kind of slip has one if it can. */
function examplesOf(repairs: Repair[]) {
  const byBook = new Map<string, Repair>();
  for (const repair of [...byKind(repairs).map(([first]) => first), ...repairs]) {
    if (byBook.size < MOST_SHOWN && !byBook.has(repair.suggestion)) byBook.set(repair.suggestion, repair);
  }
  return [...byBook.values()].sort((a, b) => a.row - b.row);
}
