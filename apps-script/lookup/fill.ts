/** Keeps a list's columns filled with what the services know of each book. */

import type { Reading } from "../engine/column.ts";
import { errorText } from "../engine/language.ts";
import type { Column } from "../sheet/columns.ts";
import type { List, Place } from "../sheet/list.ts";
import { attempt } from "../sheet/queue.ts";
import type { Run } from "../sheet/run.ts";
import { contentOf, type Row, type Step } from "../sheet/step.ts";
import { type Job, Update } from "../sheet/update.ts";
import { columnChooser, type Wishes } from "./choose.ts";
import { RECORD, SOURCE } from "./fields.ts";
import { Finder } from "./finder.ts";
import { recordReader } from "./old-formats.ts";
import { type Knowledge, type LookedUp, planLookUp } from "./plan.ts";

export const LOOK_UP = { command: "lookup.menu", record: RECORD, tinted: SOURCE } as const;

/** Every look-up fills all the columns that a list has. They differ in which they add. */
export function lookUpList(run: Run, place: Place, wishes: Wishes, onOpen?: Job<LookedUp>["onOpen"]) {
  const finder = new Finder(run);
  const remembered = rememberingOutcomes();
  const update = new Update<LookedUp>(run, place, {
    finder,
    kind: { ...LOOK_UP, choose: columnChooser(run, wishes) },
    planner({ reader, cells, firstRow }, columns) {
      const readings = reader.read(cells);
      const plan = rowPlanner(columns, finder);
      return (row) => remembered(plan(row, readings[row.number - firstRow]));
    },
    onOpen(list, columns) {
      setUpNewColumns(
        list,
        columns.filter(({ isNew }) => isNew),
      );
      onOpen?.(list, columns);
    },
  }).perform();
  return { update, troubles: finder.troubles() };
}

export function rowPlanner(columns: Column[], knowledge: Knowledge) {
  const recordOf = recordReader(columns);
  return (row: Row, reading: Reading): Step<LookedUp> => {
    const isbn = bookOfReading(reading);
    const record = recordOf(row, isbn);
    if (record === "typed-over") return { row, outcome: record };
    return planLookUp({ row, columns, isbn, record, failure: failureOf(reading) }, knowledge);
  };
}

export const bookOfReading = ({ books, group }: Reading) => (group === "attention" ? "" : (books[0] ?? ""));

function failureOf({ group, key }: Reading) {
  return group === "attention" ? errorText(key) : "";
}

/** When a run starts over, the rows that it has filled are up to date, but must still be counted as they were. */
function rememberingOutcomes() {
  const written = new Map<string, Step<LookedUp>>();
  return (step: Step<LookedUp>) => {
    const { row, want } = step;
    if (want && step.outcome !== "blank")
      written.set(contentOf({ ...row, held: row.held.map((cell, i) => want[i] ?? cell) }), step);
    const earlier = step.outcome === "kept" && written.size > 0 && written.get(contentOf(row));
    return earlier ? { ...step, outcome: earlier.outcome, isNamed: earlier.isNamed } : step;
  };
}

/** Hides the record, and readies the rows that are still to come, since a scan formats nothing. */
function setUpNewColumns({ sheet, firstRow }: List, added: Column[]) {
  if (added.length === 0) return;
  attempt(() => {
    // A new column may take after a hidden neighbour.
    sheet.showColumns(added[0].at, added.length);
    for (const { name, at } of added) if (name === RECORD) sheet.hideColumns(at);
  });
  // A Table's typed column refuses this.
  attempt(() => {
    const height = sheet.getMaxRows() - firstRow + 1;
    for (const { at, field } of added)
      sheet
        .getRange(firstRow, at, height, 1)
        .clearDataValidations()
        .setNumberFormat(field.format ?? "@");
  });
}
