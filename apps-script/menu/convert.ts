/** Keeps a column of the engine's answers beside the selected one. */

import { ColumnReader, type Conversion } from "../engine/column.ts";
import { letterOf } from "../sheet/addresses.ts";
import { type Choice, type Column, type Field, refuseOwnColumn, withFields } from "../sheet/columns.ts";
import { type Noted, oneOfEach } from "../sheet/find.ts";
import { type List, type Place, requireBooks } from "../sheet/list.ts";
import { counter, describe, rowsWith } from "../sheet/message.ts";
import { Owners } from "../sheet/owners.ts";
import type { Run } from "../sheet/run.ts";
import { type Job, Update } from "../sheet/update.ts";
import { lines, paragraphs, say } from "../sheet/wording.ts";
import { Approval } from "./approval.ts";
import { booksLackingResult, type Converted, planConversion } from "./convert-plan.ts";

/** By the sheet function that gives the like. `noForm` counts good books with no answer. */
const CONVERSIONS = {
  ISBN13: { name: "ISBN-13", header: "header.isbn13", command: "menu.convert13", noForm: null },
  ISBN10: { name: "ISBN-10", header: "header.isbn10", command: "menu.convert10", noForm: "convert.no-isbn10" },
  ISBNHYPHENATE: {
    name: "ISBN with hyphens",
    header: "header.hyphenated",
    command: "menu.hyphenate",
    noForm: "convert.no-range",
  },
  ISBNEXTRACT: { name: "Every ISBN", header: "header.every", command: "menu.extract", noForm: null },
} as const;

export function convertColumn(run: Run, place: Place, conversion: Conversion) {
  const update = new Update(run, place, conversionJob(run, conversion)).perform();
  const { noForm } = CONVERSIONS[conversion];
  const count = counter(update);
  const totals = lines(
    count("convert.converted", "converted", "restored"),
    count("convert.restored", "restored"),
    count("convert.unreadable", "unreadable", "doubtful", "several"),
    count("convert.doubtful", "doubtful"),
    noForm && count(noForm, "noForm"),
    count("convert.by-hand", "byHand"),
    count("convert.kept", "kept"),
  );
  const letter = letterOf(update.list.column);
  const formula = `=${conversion}(${letter}${(update.list.headerRow ?? 0) + 1}:${letter})`;
  const message = describe(update, {
    done: "convert.done",
    needsAttention: rowsWith(update, "unreadable", "doubtful", "several").length > 0,
    totals: paragraphs(totals, count("convert.several", "several")),
    fromFormula: say("convert.from-formula", { formula }),
  });
  return { isDone: update.isDone, message };
}

function conversionJob(run: Run, conversion: Conversion): Job<Converted> {
  const { name, header, command } = CONVERSIONS[conversion];
  const approval = new Approval(run);
  return {
    kind: {
      command,
      record: name,
      tinted: name,
      choose: (list, noted) => chooseColumn(list, noted, { name, header, advice: "write.note" }),
    },
    planner({ reader, cells, firstRow, around }, _, rows) {
      const readings = reader.read(cells, conversion);
      const unexpected = rows.map(({ held: [cell] }, i) => (cell === readings[i].answer ? "" : cell));
      const held = new ColumnReader(run.wasm).read(unexpected, "ISBNEXTRACT");
      const all = rows.map((row, i) => ({ row, reading: readings[i], held: held[i] }));
      const elsewhere = new Set([...booksLackingResult(all), ...reader.read(around).flatMap(({ books }) => books)]);
      return (row) => planConversion(all[row.number - firstRow], elsewhere, approval.covers(row));
    },
    confirm: (steps) => approval.ask(steps),
  };
}

function chooseColumn(list: List, noted: Noted[], field: Field): Choice {
  const ours = withFields(noted, [field]);
  refuseOwnColumn(list, ours);
  const found = ours.length > 0 ? belongingTo(list, noted, ours) : [];
  if (found.length > 0) return { found, missing: [] };
  requireBooks(list);
  return { found, missing: [{ name: field.name, set: 0, round: 0, field }] };
}

/** If the list's ISBNs are themselves a conversion of ours, the columns of their original count too. */
function belongingTo(list: List, noted: Noted[], columns: Column[]) {
  const owners = new Owners(list, noted);
  const isOurs = noted.some(({ at }) => at === list.column);
  const lists = [list.column, isOurs && owners.ownerOf(list.column, owners.booksIn(list.column), owners.isbnColumns)];
  const belonging = columns.filter(({ at }) => lists.includes(owners.ownerOf(at, owners.booksIn(at))));
  return oneOfEach(belonging, list.column, ({ at }) => owners.agreement(owners.booksIn(at), list.column));
}
