/** Fills the new sheet of a comparison: some lines of counts, and then a long table under a filter. */

import { addressOf, sideBySide } from "../../sheet/addresses.ts";
import { BLOCK_CELLS, type Sheet } from "../../sheet/list.ts";
import { apply } from "../../sheet/queue.ts";
import type { Run } from "../../sheet/run.ts";
import { quoted } from "../../sheet/text.ts";
import { colourOf, rowsByTint, type Tint } from "../../sheet/tints.ts";
import { sheetText } from "../../sheet/wording.ts";
import { resize } from "../new-sheet.ts";

const NOTE_COLUMN = 5;
const NOTE_WIDTH = 420;
/** Sheets shows a number as large as this rounded, unless it has a format. */
const LONG_NUMBER = 1e11;

/** Sheets reads a picture as an object, and may refuse to take that back. A date is the only other object. */
function writable(cell: unknown) {
  const isPicture = typeof cell === "object" && Object.prototype.toString.call(cell) !== "[object Date]";
  return quoted(isPicture ? sheetText("compare.picture") : cell);
}

export interface Content {
  above: string[];
  header: unknown[];
  notes: string[];
  table: unknown[][];
  /** For some columns of the table, counted from 0, the tint of each row. */
  tints: Map<number, Tint[]>;
}

/**
 * @param stopped What to say above the table once so many rows have been written, if that is not all.
 * @returns How many rows were written before time ran out.
 */
export function writeTable(
  run: Run,
  sheet: Sheet,
  { above, header, notes, table, tints }: Content,
  stopped: (written: number) => string | false,
) {
  const [headerRow, width] = [above.length + 3, header.length];
  const write = (row: number, rows: unknown[][]) =>
    apply(() =>
      sheet.getRange(row, 1, rows.length, rows[0].length).setValues(rows.map((cells) => cells.map(writable))),
    );
  resize(sheet, headerRow + Math.max(1, table.length), width);
  write(
    1,
    [...above, stopped(0) || ""].map((line) => [line]),
  );
  write(headerRow, [header]);
  if (notes.some(Boolean)) apply(() => sheet.getRange(headerRow, 1, 1, width).setNotes([notes]));
  for (const row of [1, headerRow]) sheet.getRange(row, 1, 1, width).setFontWeights([header.map(() => "bold")]);
  sheet.setColumnWidth(NOTE_COLUMN, NOTE_WIDTH);
  header.forEach((_, column) => {
    const isLong = (row: unknown[]) => Number.isInteger(row[column]) && (row[column] as number) >= LONG_NUMBER;
    if (table.some(isLong)) sheet.getRange(headerRow + 1, column + 1, table.length, 1).setNumberFormat("0");
  });

  for (const [column, all] of tints) tintColumn(sheet, { row: headerRow + 1, column: column + 1 }, all);

  let written = 0;
  while (written < table.length && (written === 0 || run.hasTimeForMore())) {
    const block = table.slice(written, written + Math.ceil(BLOCK_CELLS / width));
    write(headerRow + 1 + written, block);
    written += block.length;
  }
  write(above.length + 1, [[stopped(written) || ""]]);
  apply(() => sheet.getRange(headerRow, 1, 1 + Math.max(1, table.length), width).createFilter());
  return written;
}

function tintColumn(sheet: Sheet, top: { row: number; column: number }, tints: Tint[]) {
  for (const [tint, rows] of rowsByTint(tints, top.row)) {
    const addresses = sideBySide(rows).map((span) => addressOf(top.column, span));
    sheet.getRangeList(addresses).setBackground(colourOf(tint));
  }
}
