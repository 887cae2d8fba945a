/** A plan is one step a row. These say whether a row is as its step wants it. None of them touches a sheet. */
import { areAlike } from "../list.js";

/**
 * @typedef {{ formula: string }} Formula
 * @typedef {string | number | Formula} Value
 *
 * @typedef {object} Row
 * @property {number} number
 * @property {unknown} cell The ISBN's.
 * @property {unknown[]} held What each of our columns holds: its value, or its `Formula`.
 * @property {boolean} isRed
 *
 * @typedef {object} Step
 * @property {Row} row
 * @property {string} outcome What to count it as, or "". It is `other` for a row that holds another book.
 * @property {(Value | undefined)[]} [want] For each column. A cell with none must not be touched.
 * @property {boolean} [isRed] Left as it is, if not given.
 * @property {string} [ask] An ISBN to look up before the row can be planned.
 * @property {string} [pending] What the witness holds while the row is written, if that takes more than one write.
 *
 * @typedef {import("./columns.js").Column} Column
 */

/**
 * @param {unknown} cell
 * @returns {cell is Formula}
 */
export const isFormula = (cell) => typeof cell === "object" && cell !== null && "formula" in cell;

/** What Sheets may make of text: a number, or the same with its apostrophe. @param {unknown} cell */
export const loosely = (cell) => (isFormula(cell) ? cell.formula : String(cell).replace(/^'?0*/, ""));

/** Stands for a row's content, wherever it is sorted to. @param {Row} row */
export const contentOf = ({ cell, held }) => JSON.stringify([cell, held]);

/**
 * Text must be text. A number may have become text.
 * @param {Step} step
 * @param {unknown[]} held
 * @param {Column[]} columns
 */
export function isMet({ want = [] }, held, columns) {
  return want.every((value, i) => {
    const mayDiffer = typeof value === "number" || columns[i].field.mayBeNumber;
    return value === undefined || areAlike(held[i], value) || (mayDiffer && String(held[i]) === String(value));
  });
}

/** @param {Step} step */
export const needsTint = ({ isRed, row }) => isRed !== undefined && isRed !== row.isRed;

/**
 * What became of a write. A filter may keep it from a row or move it to another, and a Table may change its text.
 * @param {Step} step
 * @param {unknown[]} held As read back.
 * @param {Column[]} columns
 * @returns {"right" | "absent" | "changed" | "wrong"}
 */
export function verdictOn(step, held, columns) {
  if (isMet(step, held, columns)) return "right";
  /** @param {(value: Value, i: number) => boolean} test */
  const everyCell = (test) => (step.want ?? []).every((value, i) => value === undefined || test(value, i));
  if (everyCell((value, i) => loosely(held[i]) === loosely(value))) return "changed";
  return everyCell((_, i) => held[i] === "") || everyCell((_, i) => areAlike(held[i], step.row.held[i]))
    ? "absent"
    : "wrong";
}
