/** A plan is one step a row. These say whether a row is as its step wants it. None of them touches a sheet. */

import type { Tint } from "./tints.ts";

export interface Formula {
  formula: string;
  /** Its result, where it was read from the sheet. */
  shown?: unknown;
}

export type Value = string | number | Formula;

export interface Row {
  number: number;
  /** The ISBN's. */
  cell: unknown;
  /** What each of our columns holds: its value, or its `Formula`. */
  held: unknown[];
  /** Undefined if its colour was not read. */
  tint?: Tint;
}

/** The outcomes that every command may give a row. With "unmatched" or "unasked", the run is not done. */
export type CommonOutcome = "blank" | "unmatched" | "unasked";

/** Why a step was not met: nothing arrived, Sheets changed it and it was cleared, or something wrong is still there. */
export type Unwritten = "absent" | "changed" | "stray";

export interface Step<Outcome = unknown> {
  row: Row;
  /** What to count the row as. */
  outcome: Outcome | CommonOutcome;
  /** For each column. A cell with none must not be touched. */
  want?: (Value | undefined)[];
  /** Left as it is, if not given. */
  tint?: Tint;
  /** Takes the place of `tint` once the row is seen to hold what is wanted. */
  tintOnceWritten?: Tint;
  /** Whether the message should name the row, whatever its outcome. */
  isNamed?: boolean;
  /** The books to look up before the row can be planned. */
  ask?: string[];
  /** What the record holds while the row is written, if that takes more than one write. */
  pending?: string;
  /** What the record holds instead if some columns do not take their values. */
  recordWithout?: (isRefused: (column: number) => boolean) => string;
}

/** Dates and lists are compared by what they hold, and formulas by their text. */
export const areAlike = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === "object" && JSON.stringify(withoutResult(a)) === JSON.stringify(withoutResult(b)));

const withoutResult = (cell: unknown) => (isFormula(cell) ? { formula: cell.formula } : cell);

export const isFormula = (cell: unknown): cell is Formula =>
  typeof cell === "object" && cell !== null && "formula" in cell;

/** What Sheets may make of text: a number, or the same with its apostrophe. */
export const loosely = (cell: unknown) => (isFormula(cell) ? cell.formula : String(cell).replace(/^'?0*/, ""));

/** Stands for a row's content, wherever it is sorted to. */
export const contentOf = ({ cell, held }: Row) => JSON.stringify([cell, held.map(withoutResult)]);

/** Text must be text. A number may have become text. */
export const holds = (cell: unknown, value: Value | undefined) =>
  value === undefined || areAlike(cell, value) || (typeof value === "number" && cell === String(value));

export const isMet = ({ want = [] }: Step, held: unknown[]) => want.every((value, i) => holds(held[i], value));

export const needsTint = ({ tint, row }: Step) => tint !== undefined && tint !== row.tint;

/**
 * What became of a write. A filter may keep it from a row or move it to another, and a Table may change its text.
 * @param held As read back.
 */
export function arrivalOf(step: Step, held: unknown[]): "right" | "absent" | "changed" | "wrong" {
  if (isMet(step, held)) return "right";
  const everyCell = (test: (value: Value, i: number) => boolean) =>
    (step.want ?? []).every((value, i) => value === undefined || test(value, i));
  if (everyCell((value, i) => loosely(held[i]) === loosely(value))) return "changed";
  return everyCell((_, i) => held[i] === "") || everyCell((_, i) => areAlike(held[i], step.row.held[i]))
    ? "absent"
    : "wrong";
}
