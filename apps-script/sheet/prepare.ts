/** Undoes what our columns took from their neighbour: its merges, its validation and its number format. */
import { addressOf, sideBySide } from "../list.js";
import { rowsOf } from "./insert.js";
import { Overwritten } from "./interruptions.js";
import { guarded, quoted } from "./text.js";

/**
 * @param {import("./writer.js").Writer} writer
 * @param {import("./step.js").Step[]} steps Those that are about to be written.
 * @param {import("./columns.js").Column[]} unstarted The columns with nothing in them. Others are the user's to shape.
 * @param {boolean | undefined} hasMerges Whether their neighbour has any, where that is known.
 */
export function prepare(writer, steps, unstarted, hasMerges) {
  const { list, columns, places } = writer;
  const { sheet, headerRow } = list;
  const hasPlace = () => {
    if (!writer.areInPlace()) throw new Overwritten(places);
  };
  for (const group of hasMerges === false ? [] : sideBySide(unstarted.map(({ at }) => at))) {
    const merges = rowsOf(list, group[0], group.length).getMergedRanges();
    if (merges.length === 0) continue;
    // A range must hold the whole of each merge to break it apart.
    const top = Math.min(...merges.map((merge) => merge.getRow()));
    const bottom = Math.max(...merges.map((merge) => merge.getLastRow()));
    sheet.getRange(top, group[0], bottom - top + 1, group.length).breakApart();
    hasPlace();
  }

  try {
    for (const [i, column] of columns.entries()) {
      const written = steps.filter(({ ask, want }) => ask || want?.[i] !== undefined).map(({ row }) => row.number);
      if (written[0] === headerRow) sheet.getRange(written.splice(0, 1)[0], column.at).clearDataValidations();
      if (written.length === 0) continue;
      const isEmpty = unstarted.includes(column);
      const { format = "@" } = column.field;
      // A number format is set only once, so it must also serve the rows that are still to come.
      const end =
        format === "0" && isEmpty && list.bottom === Infinity ? sheet.getMaxRows() : written[written.length - 1];
      const spans = isEmpty ? [[written[0], end]] : sideBySide(written);
      const cells = sheet.getRangeList(spans.map((rows) => addressOf(column.at, rows))).clearDataValidations();
      if (isEmpty || format !== "0") cells.setNumberFormat(format);
    }
    hasPlace();
    writer.ways = [guarded, quoted];
  } catch (error) {
    // A Table's typed column refuses both.
    if (error instanceof Overwritten) throw error;
    hasPlace();
  }
}
