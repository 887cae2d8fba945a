/** Gives a command its columns: those that it finds, and new ones for what the list lacks, each with its note. */
import type { Key } from "../engine/language.ts";
import { sideBySide } from "./addresses.ts";
import { Changed, Overwritten, Refusal } from "./errors.ts";
import { belongingTo, type Noted, notedColumns, readNotes } from "./find.ts";
import { insertColumns, refuseMergesAcross, rowsOf } from "./insert.ts";
import type { List } from "./list.ts";
import { type Label, writeNote } from "./note.ts";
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
  /** Whether its text is as good if a Table makes a number of it. */
  mayBeNumber?: boolean;
}

export interface Column extends Noted {
  field: Field;
  isNew?: boolean;
}

/** The kind of columns that a command fills. */
export interface ColumnKind {
  command: Key;
  /** All that the command may fill. */
  fields: Field[];
  /** The field that shows which book a row is for. It is written last. */
  record: string;
  /** The field that is tinted in a row that needs attention. */
  tinted: string;
  /** Gives each column that an old note stands for. */
  migrateNotes?: (list: List, noted: Noted[]) => Noted[];
  /** It may refuse. */
  missing: (list: List, found: Noted[], noted: Noted[]) => Label[];
}

export interface Opened {
  /** From left to right. */
  columns: Column[];
  /** Whether they are all new and empty. */
  areBlank: boolean;
  /** Whether the neighbour of new columns has merged cells, where that is known. */
  hasMerges?: boolean;
}

/** A row as it was first read. */
interface TopRow {
  values: unknown[];
  notes: string[];
}

/** @param list Its `column` and `width` follow an insertion. */
export function openColumns(run: Run, list: List, kind: ColumnKind, mayInsert: boolean): Opened {
  const notes = readNotes(list);
  const { found, missing } = chooseColumns(list, kind, notedColumns(list, notes));
  if (missing.length > 0 && !mayInsert) throw new Changed();
  const after = found[found.length - 1]?.at ?? list.column;
  requireEditable(list, found.length > 0 ? found.map(({ at }) => at) : [after]);
  const hasMerges = missing.length > 0 ? refuseMergesAcross(list, after) : undefined;

  const { start, values } = list.upper;
  const asRead = (row: number) => ({ values: values[row - start] ?? [], notes: notes[row - start] });
  const old = found.filter(({ isOld }) => isOld);
  if (old.length > 0) renewNotes(run, list, kind, old, asRead(old[0].row));
  if (missing.length === 0) return { columns: found, areBlank: false };

  const added = missing.map((each, i) => {
    const column = { ...each, at: after + 1 + i, row: list.topRow, note: "", isNew: true };
    return { ...column, note: noteFor(kind, column, "") };
  });
  const areBlank = addColumns(run, list, added, asRead(list.topRow));
  return { columns: [...found, ...added], areBlank: areBlank && found.length === 0, hasMerges };
}

function chooseColumns(list: List, kind: ColumnKind, seen: Noted[]) {
  const noted = kind.migrateNotes?.(list, seen) ?? seen;
  const withField = <T extends Label>(label: T) =>
    kind.fields.filter(({ name }) => name === label.name).map((field) => ({ ...label, field }));
  const ofKind = noted.flatMap(withField);
  if (ofKind.some(({ at }) => at === list.column)) throw new Refusal(say("write.own-column"));
  const found = belongingTo(list, noted, ofKind, kind.record).flatMap(withField);
  return { found, missing: kind.missing(list, found, noted).flatMap(withField) };
}

function requireEditable(list: List, places: number[]) {
  if (sideBySide(places).every((group) => rowsOf(list, group[0], group.length).canEdit())) return;
  throw new Refusal(say("write.protected"));
}

function noteFor({ command }: ColumnKind, column: Column, earlier: string) {
  const { advice, header } = column.field;
  return writeNote(column, sheetText(advice, { header: sheetText(header), command: sheetText(command) }), earlier);
}

function renewNotes(run: Run, list: List, kind: ColumnKind, old: Column[], before: TopRow) {
  const [{ row, at: left }, right] = [old[0], old[old.length - 1].at];
  for (const column of old) column.note = noteFor(kind, column, before.notes[column.at - 1]);
  const wanted = before.notes.map((note, j) => old.find(({ at }) => at === j + 1)?.note ?? note);
  run.hasChanged = true;
  setNotes(list, row, left, wanted.slice(left - 1, right), before.values.slice(left - 1, right), before);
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
