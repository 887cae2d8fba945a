/**
 * The colours of our cells. They also store who wrote a cell, since typing over one leaves its colour, so
 * docs/formats.md lists them. None is in Sheets' own palettes.
 */

import type { OpenedList } from "../engine/list.ts";

/**
 * Red: the row needs attention, so we put no book there. Dark red: the cell does not fit its row, and was kept.
 * A number: green, since a person has settled the row there. The number is its shade, by which the engine knows which
 * cell of theirs the decision was made for.
 */
export type Tint = "none" | "red" | "dark-red" | number;

const REDS = { red: "#fce8e6", "dark-red": "#f6cbc6" };
const SHADES = 256;
const DARKEST_GREEN = 0xd8f2e0;

export const isGreen = (tint?: Tint): tint is number => typeof tint === "number";

/** Whether a book in a cell with this tint was put there by a person. */
export const isPersons = (tint?: Tint) => tint === "red" || isGreen(tint);

export function colourOf(tint: Tint) {
  if (!isGreen(tint)) return tint === "none" ? null : REDS[tint];
  // The shade's bits are spread over the three channels, so that no eye can tell two shades apart.
  const [red, green, blue] = [tint >> 5, (tint >> 3) & 3, tint & 7];
  return `#${(DARKEST_GREEN + (red << 16) + (green << 8) + blue).toString(16)}`;
}

const ALL: Tint[] = ["red", "dark-red", ...Array(SHADES).keys()];
const BY_COLOUR = new Map(ALL.map((tint) => [colourOf(tint), tint]));

export function readTints(range: GoogleAppsScript.Spreadsheet.Range): Tint[] {
  return range.getBackgrounds().map(([colour]) => BY_COLOUR.get(colour) ?? "none");
}

/** The numbers of the rows that have each tint, leaving out those that have none. */
export function rowsByTint(tints: (Tint | undefined)[], firstRow: number) {
  const rows = new Map<Exclude<Tint, "none">, number[]>();
  tints.forEach((tint = "none", i) => {
    if (tint === "none") return;
    if (!rows.has(tint)) rows.set(tint, []);
    rows.get(tint)?.push(firstRow + i);
  });
  return rows;
}

/** @param tints Of the column `at`, from `firstRow` down. Both count from 1. */
export function showTints(opened: OpenedList, at: number, firstRow: number, tints: (Tint | undefined)[]) {
  opened.setTints(at - 1, rowsByTint(tints, firstRow - 1));
}
