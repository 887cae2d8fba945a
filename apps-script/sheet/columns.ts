/** Gives a command its columns: those that it finds, and new ones for what the list lacks, each with its note. */
import { areAlike, sideBySide } from "../list.js";
import { Refusal, say, sheetText } from "../run.js";
import { belongingTo, notedColumns, readNotes } from "./find.js";
import { insertColumns, refuseMergesAcross, rowsOf } from "./insert.js";
import { Changed, Overwritten } from "./interruptions.js";
import { writeNote } from "./note.js";
import { apply } from "./queue.js";

/**
 * @typedef {import("../list.js").List} List
 * @typedef {import("./find.js").Noted} Noted
 * @typedef {import("../../engine/language.js").Key} Key
 *
 * @typedef {object} Field
 * @property {string} name What its note calls it. That is stored, so it never changes.
 * @property {Key} header
 * @property {Key} advice The second line of its note.
 * @property {string} [format] Its number format, unless it holds text.
 * @property {boolean} [mayBeNumber] Whether its text is as good if a Table makes a number of it.
 *
 * @typedef {Noted & { field: Field, isNew?: boolean }} Column
 *
 * @typedef {object} Layout
 * @property {Key} command
 * @property {Field[]} fields All that the command may fill.
 * @property {string} witness The field that shows which book a row is for. It is written last.
 * @property {string} tinted The field that is tinted in a row that needs attention.
 * @property {(list: List, noted: Noted[]) => Noted[]} [spellOut] Gives each column that an old note stands for.
 * @property {(list: List, found: Noted[], noted: Noted[]) => import("./note.js").Label[]} missing It may refuse.
 */

/**
 * @param {import("../run.js").Run} run
 * @param {List} list Its `column` and `width` follow an insertion.
 * @param {Layout} layout
 * @param {boolean} mayInsert
 * @returns {{ columns: Column[], areBlank: boolean, hasMerges?: boolean }} The columns from left to right.
 */
export function openColumns(run, list, layout, mayInsert) {
  const notes = readNotes(list);
  const seen = notedColumns(list, notes);
  const noted = layout.spellOut?.(list, seen) ?? seen;
  /** @param {{ name: string }} label */
  const fieldOf = ({ name }) => /** @type {Field} */ (layout.fields.find((field) => field.name === name));
  const ofKind = noted.filter(fieldOf);
  if (ofKind.some(({ at }) => at === list.column)) throw new Refusal(say("write.own-column"));
  /** @type {Column[]} */
  const found = belongingTo(list, noted, ofKind, layout.witness).map((each) => ({ ...each, field: fieldOf(each) }));
  const missing = layout.missing(list, found, noted);
  if (missing.length > 0 && !mayInsert) throw new Changed();

  const after = found[found.length - 1]?.at ?? list.column;
  const places = found.length > 0 ? found.map(({ at }) => at) : [after];
  if (!sideBySide(places).every((group) => rowsOf(list, group[0], group.length).canEdit())) {
    throw new Refusal(say("write.protected"));
  }
  const hasMerges = missing.length > 0 ? refuseMergesAcross(list, after) : undefined;

  /** @type {(column: Column, earlier: string) => string} */
  const noteFor = (column, earlier) => {
    const advice = sheetText(column.field.advice, {
      header: sheetText(column.field.header),
      command: sheetText(layout.command),
    });
    return writeNote(column, advice, earlier);
  };
  /** @param {number} row */
  const asRead = (row) => ({
    values: list.upper.values[row - list.upper.start] ?? [],
    notes: notes[row - list.upper.start],
  });

  const old = found.filter(({ isOld }) => isOld);
  if (old.length > 0) {
    const [{ row, at: left }, right] = [old[0], old[old.length - 1].at];
    const before = asRead(row);
    for (const column of old) column.note = noteFor(column, before.notes[column.at - 1]);
    const wanted = before.notes.map((note, j) => old.find(({ at }) => at === j + 1)?.note ?? note);
    run.hasChanged = true;
    setNotes(list, row, left, wanted.slice(left - 1, right), before.values.slice(left - 1, right), before);
  }
  if (missing.length === 0) return { columns: found, areBlank: false };

  const row = list.topRow;
  const added = missing.map((label, i) => {
    const column = { ...label, field: fieldOf(label), at: after + 1 + i, row, note: "", isNew: true };
    return { ...column, note: noteFor(column, "") };
  });
  const hadChanged = run.hasChanged;
  run.hasChanged = true;
  try {
    const wanted = added.map(({ note }) => note);
    const areBlank = insertColumns(list, after, added.length, (tops) =>
      setNotes(list, row, after + 1, wanted, tops, asRead(row)),
    );
    if (list.column > after) list.column += added.length;
    return { columns: [...found, ...added], areBlank: areBlank && found.length === 0, hasMerges };
  } catch (error) {
    // Otherwise the columns are gone again, or the error says that they are not.
    if (list.width === list.upper.values[0].length || !(error instanceof Changed || error instanceof Overwritten)) {
      run.hasChanged = hadChanged;
    }
    throw error;
  }
}

/**
 * Writes notes side by side. If they landed on someone else's columns, which would make those ours, they come off again.
 * @param {List} list
 * @param {number} row
 * @param {number} left
 * @param {string[]} notes
 * @param {unknown[]} tops What their cells hold.
 * @param {{ values: unknown[], notes: string[] }} before The whole row, as it was first read.
 */
function setNotes({ sheet, width }, row, left, notes, tops, before) {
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
