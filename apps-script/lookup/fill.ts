/** Keeps a list's columns filled with what the services know of each book. */

import type { Reading } from "../engine/column.ts";
import { errorText } from "../engine/language.ts";
import type { Column, ColumnKind } from "../sheet/columns.ts";
import { isWholeList, type List, type Place, readList } from "../sheet/list.ts";
import { attempt } from "../sheet/queue.ts";
import { prepareCheck, unsettledIn } from "../sheet/readings.ts";
import type { Run } from "../sheet/run.ts";
import { contentOf, type Step } from "../sheet/step.ts";
import { type Job, Update } from "../sheet/update.ts";
import { columnChooser, type Wishes } from "./choose.ts";
import { RECORD, SOURCE } from "./fields.ts";
import { Finder } from "./finder.ts";
import { recordReader } from "./old-formats.ts";
import { type LookedUp, planLookUp } from "./plan.ts";
import { parseRecord } from "./record.ts";

/** Every look-up fills all the columns that a list has. They differ in which they add. */
export function lookUpList(run: Run, place: Place, wishes: Wishes, whenOpen?: Job<LookedUp>["onOpen"]) {
  const finder = new Finder(run);
  const onOpen = (list: List, columns: Column[]) => {
    setUpNewColumns(list, columns);
    whenOpen?.(list, columns);
  };
  const job = { ...lookUpJob(finder, columnChooser(run, wishes)), onOpen };
  const update = new Update(run, readList(run, place), job).perform();
  const unsettled = unsettledIn(job.readings.map(withOutdatedSource), update.list.firstRow);
  return { update, troubles: finder.troubles(), unsettled };
}

/** A look-up never replaces what a person has typed in Source, so a correction there that no longer holds is named. */
const withOutdatedSource = (reading: Reading): Reading =>
  reading.held === "outdated" && !reading.unsettled ? { ...reading, unsettled: "overruled" } : reading;

export interface LookUpJob extends Job<LookedUp> {
  /** What each row of the list came to when it was last read. */
  readings: Reading[];
}

/**
 * A look-up's work, for the menu and for a scan.
 * @param areReadingsGiven Whether the caller sets `readings` before each plan.
 */
export function lookUpJob(finder: Finder, choose: ColumnKind["choose"], areReadingsGiven = false): LookUpJob {
  const remembered = rememberingOutcomes();
  return {
    finder,
    readings: [],
    kind: { command: "lookup.menu", record: RECORD, tinted: SOURCE, choose },
    planner(list, columns, rows) {
      if (!areReadingsGiven) this.readings = checkForLookUp(list, columns);
      const [readings, withRecord] = [this.readings, recordReader(columns, finder)];
      const [source, record] = [SOURCE, RECORD].map((name) => columns.findIndex((column) => column.name === name));
      const recorded = rows.filter(({ held }) => held[record] !== "");
      const isSourceWiped =
        isWholeList(list) && recorded.length > 1 && recorded.every(({ held }) => held[source] === "");
      const listPrints = new Set(recorded.flatMap(({ held }) => parseRecord(held[record])?.prints ?? []));
      return (row) => {
        const reading = readings[row.number - list.firstRow];
        const [isbn, failure] = [bookOfReading(reading), reading.group === "attention" ? errorText(reading.key) : ""];
        const each = { row, columns, isbn, failure, isMistyped: reading.isMistyped, isSourceWiped, listPrints };
        const step = remembered(withRecord(row, isbn, (record) => planLookUp({ ...each, record }, finder)));
        return withDecision(step, reading);
      };
    },
  };
}

/** What each row comes to, with what people have decided. */
export function checkForLookUp(list: List, columns: Column[]) {
  const [source, inserted] = [columns.find(({ name }) => name === SOURCE), columns.filter(({ isNew }) => isNew)];
  return prepareCheck(list, { source, inserted })().readings;
}

function withDecision(step: Step<LookedUp>, reading: Reading): Step<LookedUp> {
  const outcome = reading.group === "none" && step.outcome === "blank" ? "none" : step.outcome;
  return { ...step, outcome, tint: tintOfSource(step, reading) };
}

/** A decision in Source turns green. One that may be out of date keeps its tint, since red would make it count. */
function tintOfSource({ outcome, tint }: Step<LookedUp>, { held, shade }: Reading) {
  if (held === "decision") return outcome === "other-title" ? "red" : shade;
  return held === "unproven" ? undefined : tint;
}

export const bookOfReading = ({ book, group }: Reading) => (group === "attention" ? "" : book);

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
function setUpNewColumns({ sheet, firstRow }: List, columns: Column[]) {
  const added = columns.filter(({ isNew }) => isNew);
  if (added.length === 0) return;
  attempt(() => {
    // A new column may take after a hidden neighbour.
    sheet.showColumns(added[0].at, added.length);
    for (const { field, at } of added) if (field.isHidden) sheet.hideColumns(at);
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
