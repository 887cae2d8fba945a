/**
 * The colours of our cells. They also store who wrote a cell, since typing over one leaves its colour, so
 * docs/formats.md lists them. None is in Sheets' own palettes.
 */

import type { OpenedList } from "../engine/list.ts";

export const COLOURS = {
  /** The row needs attention, so we put no book there. */
  red: "#fce8e6",
  /** A person has settled the row in this cell. */
  green: "#dcf2e1",
  /** The cell does not fit its row, and the user chose to keep it. */
  "dark-red": "#f6cbc6",
};

export type Tint = keyof typeof COLOURS | "none";

export const TINTS = [...Object.keys(COLOURS), "none"] as Tint[];

export const colourOf = (tint: Tint) => (tint === "none" ? null : COLOURS[tint]);

const BY_COLOUR = new Map(TINTS.map((tint) => [colourOf(tint), tint]));

export function readTints(range: GoogleAppsScript.Spreadsheet.Range): Tint[] {
  return range.getBackgrounds().map(([colour]) => BY_COLOUR.get(colour) ?? "none");
}

/** Whether a book in a cell with this tint is taken for a person's. */
export const isPersons = (tint?: Tint) => tint === "red" || tint === "green";

/** @param tints Of the column `at`, from `firstRow` down. Both count from 1. */
export function showTints(opened: OpenedList, at: number, firstRow: number, tints: (Tint | undefined)[]) {
  for (const wanted of Object.keys(COLOURS) as (keyof typeof COLOURS)[]) {
    const rows = tints.flatMap((tint, i) => (tint === wanted ? firstRow - 1 + i : []));
    opened.setTint(at - 1, wanted, rows);
  }
}
