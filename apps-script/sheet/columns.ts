/** Gives a command its columns: those that it finds, and new ones for what the list lacks, each with its note. */
import { inAnyLanguage, type Key } from "../engine/language.ts";
import { letterOf, sideBySide } from "./addresses.ts";
import { Changed, Overwritten, Refusal } from "./errors.ts";
import type { Noted } from "./find.ts";
import { insertColumns, refuseMergesAcross, rowsOf } from "./insert.ts";
import { headerOf, type List, type Top } from "./list.ts";
import { type Label, writeNote } from "./note.ts";
import { findOurs } from "./ours.ts";
import { apply } from "./queue.ts";
import type { Run } from "./run.ts";
import { areAlike } from "./step.ts";
import { say, sheetText } from "./wording.ts";

export interface Field {
  /** What its note calls it. That is stored, so it never changes. */
  name: string;
  header: Key;
  /** The second line of its note. */
  advice: Key;
  /** Its number format, unless it holds text. */
  format?: string;
  isHidden?: boolean;
}

export interface Column extends Noted {
  field: Field;
  isNew?: boolean;
  /**
   * What may be written. Where that is only values, the column's header, note, formats and validation stay as they are,
   * a value that it refuses is left out, and it is known by its `header` and not by a note.
   */
  writes: "everything" | "values";
  header?: string;
}

export const isWhollyOurs = ({ writes }: Pick<Column, "writes">) => writes === "everything";

export interface Choice {
  /** From left to right. */
  found: Column[];
  missing: (Label & { field: Field })[];
  /** The column that those are to follow, unless it is the last. */
  after?: number;
}

/** The kind of columns that a command fills. */
export interface ColumnKind {
  command: Key;
  /** The field that shows which book a row is for. It is written last. */
  record: string;
  /** The field that is tinted in a row that needs attention. */
  tinted: string;
  /** Picks the list's columns among all that have a note. It may refuse, or ask the user. */
  choose: (list: List, noted: Noted[]) => Choice | "asked";
}

/** Pairs each label with its field, and leaves out those of other commands. */
export function withFields<T extends Label>(labels: T[], fields: Field[]) {
  return labels.flatMap((label) =>
    fields
      .filter(({ name }) => name === label.name)
      .map((field) => ({ ...label, field, writes: "everything" as const })),
  );
}

/** A copied cell carries our note. Of several columns with one name, ours is the one whose header is still ours. */
export function oneOfEach(top: Top, columns: Column[]) {
  return columns.filter((column) => {
    const rivals = columns.filter(({ name }) => name === column.name);
    const headed = rivals.filter(
      ({ at, field, header }) => header || inAnyLanguage(field.header).includes(headerOf(top, at)),
    );
    const left = headed.length > 0 ? headed : rivals;
    if (left.length === 1) return left[0] === column;
    const [one, other] = left.map(({ at }) => letterOf(at));
    throw new Refusal(say(left.some(isWhollyOurs) ? "write.same-note" : "write.same-header", { one, other }));
  });
}

export function refuseOwnColumn({ column }: List, ours: Noted[]) {
  if (ours.some(({ at }) => at === column)) throw new Refusal(say("write.own-column"));
}

export interface Opened {
  /** From left to right. */
  columns: Column[];
  /** Whether they are all new and empty. */
  areBlank: boolean;
  /** Whether the neighbour of new columns has merged cells, where that is known. */
  hasMerges?: boolean;
  /** Whether new columns may have taken our tints from their neighbour, even from a cell that was pasted there. */
  mayHaveTints?: boolean;
}

/** A row as it was first read. */
interface TopRow {
  values: unknown[];
  notes: string[];
}

/** @param list Its `column` and `width` follow an insertion. */
export function openColumns(run: Run, list: List, kind: ColumnKind, mayInsert: boolean): Opened | "asked" {
  const noted = findOurs(list);
  const choice = kind.choose(list, noted);
  if (choice === "asked") return choice;
  const { found, missing } = choice;
  if (missing.length > 0 && !mayInsert) throw new Changed();
  const after = choice.after || Math.max(found.some(isWhollyOurs) ? 0 : list.column, ...found.map(({ at }) => at));
  requireEditable(list, found.length > 0 ? found.map(({ at }) => at) : [after]);
  const hasMerges = missing.length > 0 ? refuseMergesAcross(list, after) : undefined;

  const { start, values } = list.upper;
  const asRead = (row: number) => ({ values: values[row - start] ?? [], notes: list.notes[row - start] });
  const stale = found.filter(({ isStale }) => isStale);
  for (const group of sideBySide(stale.map(({ at }) => at))) {
    const columns = stale.filter(({ at }) => group.includes(at));
    renewNotes(run, list, kind, columns, asRead(columns[0].row));
  }
  if (missing.length === 0) return { columns: found, areBlank: false };

  const added = missing.map((each, i) => {
    const column: Column = {
      ...each,
      at: after + 1 + i,
      row: list.topRow,
      note: "",
      isNew: true,
      writes: "everything",
    };
    return { ...column, note: noteFor(kind, column, "") };
  });
  const areBlank = addColumns(run, list, added, asRead(list.topRow));
  const pushed = found.filter(({ at }) => at > after).map((column) => ({ ...column, at: column.at + added.length }));
  return {
    columns: [...found.filter(({ at }) => at <= after), ...added, ...pushed],
    areBlank: areBlank && found.length === 0,
    hasMerges,
    mayHaveTints: noted.length > 0,
  };
}

function requireEditable(list: List, places: number[]) {
  if (sideBySide(places).every((group) => rowsOf(list, group[0], group.length).canEdit())) return;
  throw new Refusal(say("write.protected"));
}

function noteFor({ command }: ColumnKind, column: Column, earlier: string) {
  const { advice, header } = column.field;
  return writeNote(column, sheetText(advice, { header: sheetText(header), command: sheetText(command) }), earlier);
}

/** Writes a column's note again, as its label now is. */
export function renewNote(run: Run, list: List, kind: ColumnKind, column: Column) {
  const range = list.sheet.getRange(column.row, 1, 1, list.width);
  const before = { values: range.getValues()[0], notes: range.getNotes()[0] };
  if (before.notes[column.at - 1] !== column.note) throw new Changed();
  renewNotes(run, list, kind, [column], before);
}

/** @param columns Side by side. */
function renewNotes(run: Run, list: List, kind: ColumnKind, columns: Column[], before: TopRow) {
  for (const column of columns) column.note = noteFor(kind, column, before.notes[column.at - 1]);
  const [notes, tops] = [columns.map(({ note }) => note), columns.map(({ at }) => before.values[at - 1])];
  run.hasChanged = true;
  setNotes(list, columns[0].row, columns[0].at, notes, tops, before);
}

/** @returns Whether they are wholly blank. */
function addColumns(run: Run, list: List, added: Column[], before: TopRow) {
  const [{ at: left, row }] = added;
  const notes = added.map(({ note }) => note);
  const { hasChanged } = run;
  const { width } = list;
  run.hasChanged = true;
  try {
    const areBlank = insertColumns(list, left - 1, added.length, (tops) =>
      setNotes(list, row, left, notes, tops, before),
    );
    if (list.column >= left) list.column += added.length;
    return areBlank;
  } catch (error) {
    // Otherwise the columns are gone again, or the error says that they are not.
    const areStillThere = list.width !== width && (error instanceof Changed || error instanceof Overwritten);
    if (!areStillThere) run.hasChanged = hasChanged;
    throw error;
  }
}

/**
 * Writes notes side by side. If they landed on someone else's columns, which would make those ours, they come off again.
 * @param tops What their cells hold.
 */
function setNotes({ sheet, width }: List, row: number, left: number, notes: string[], tops: unknown[], before: TopRow) {
  const range = sheet.getRange(row, left, 1, notes.length);
  range.setNotes([notes]);
  const hasShifted = sheet.getMaxColumns() !== width;
  if (!areAlike(range.getNotes()[0], notes)) {
    const hasMoved = hasShifted || sheet.getRange(1, left, sheet.getMaxRows(), 1).getNotes().flat().includes(notes[0]);
    throw hasMoved ? new Changed() : new Refusal(say("write.top-row-hidden"));
  }
  if (!hasShifted) return;
  const [found] = range.getValues();
  if (areAlike(found, tops)) throw new Changed();
  apply(() => range.setNotes([found.map((top) => (top !== "" && before.notes?.[before.values.indexOf(top)]) || "")]));
  throw new Overwritten(notes.map((_, i) => left + i));
}
