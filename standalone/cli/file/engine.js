/** The built file's engine, which reads a column just as the menu does. */
import { loadScript } from "../lib/bare.js";

/**
 * As in `apps-script/engine/column.js`.
 * @typedef {{ answer: string, status: string, books: string[], needsAttention: boolean }} Reading
 * @typedef {{ books: number, several: number, doubtful: number, damaged: number, isSettled: boolean }} Summary
 * @typedef {{ survey: (cells: unknown[]) => Summary, read: (cells: unknown[], conversion?: string) => Reading[] }} Reader
 * @typedef {{ headerRow?: number, best?: number, books: number[] }} Layout
 */

const script = loadScript();

/** @type {{ reader: (header?: unknown) => Reader, layOut: (columns: unknown[][]) => Layout }} */
export const { reader: newReader, layOut } = script.isbnEngine_().columns();

/** The sentence for a cell that has a status but no error. @param {unknown} cell */
export const explain = (cell) => String(script.ISBNSTATUS(cell, true));
