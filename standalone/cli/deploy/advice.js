/** What the user is told to open or run. A command is always given whole, so that it cannot reach another project. */
import { deployLine } from "../lib/arguments.js";
import { UserError } from "../lib/project.js";

/** @typedef {import("./targets.js").Target} Target */

/** A failure after which the same deployment can work. Its message ends with what to do first. */
export class Setback extends UserError {
  /** @param {string} message */
  constructor(message, needsForce = false) {
    super(message);
    this.needsForce = needsForce;
  }
}

/**
 * Ends a setback's message with the command to run. Other errors are returned as they are.
 * @param {unknown} error
 * @param {string[]} words The options that repeat what failed.
 */
export function advised(error, words) {
  if (!(error instanceof Setback)) return error;
  const force = error.needsForce ? ["--force"] : [];
  return new UserError(`${error.message} Then run ${deployLine([...words, ...force])}.`);
}

/**
 * @param {string} name
 * @param {string} value
 */
export function option(name, value) {
  return value.startsWith("-") ? [`--${name}=${value}`] : [`--${name}`, value];
}

/** The options that lead to this target alone, or make it. @param {Target} target */
export function naming({ scriptId, spreadsheetId, addon }) {
  if (!scriptId && spreadsheetId) return option("spreadsheet", spreadsheetId);
  return [...(addon ? ["--addon"] : []), ...(scriptId ? option("script", scriptId) : ["--new"])];
}

/** @param {string} id */
export const spreadsheetLink = (id) => `https://docs.google.com/spreadsheets/d/${id}/edit`;

/** @param {string} id */
export const scriptLink = (id) => `https://script.google.com/d/${id}/edit`;

/** @param {Target} target */
export function linkTo({ spreadsheetId, scriptId }) {
  return spreadsheetId ? spreadsheetLink(spreadsheetId) : scriptId ? scriptLink(scriptId) : "";
}

/** @param {string[][]} rows */
export function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  "));
  return lines.map((line) => line.trimEnd()).join("\n");
}
