/** Says what was compared, and how that went. */
import { basename } from "node:path";
import { columnsUsed, tallyLines } from "../../../src/languages/comparison.js";
import { showRows } from "../file/preview.js";
import { labels, otherSheets } from "../file/report.js";
import { nameOf } from "../file/run.js";
import { oneLine, wrapped } from "../file/terminal.js";
import { words } from "../lib/language.js";

/** @typedef {import("../../shared/engine.js").Compared} Compared */

const WIDEST_TITLE = 30;
const WIDEST_NOTE = 200;

/** @type {import("../../../src/languages/comparison.js").Say} */
const say = (key, values) => words.say(key, values);

/** A sentence that names an option must name the other list's. @param {string} text */
export const aboutOther = (text) => text.replace(/--(?=(column|sheet|encoding)\b)/g, "--other-");

/**
 * @param {Compared} report
 * @param {string[]} paths
 */
export function introduction({ here, there }, paths) {
  const lines = [here, there].map((list, side) => {
    const columns = columnsUsed({ ...list.roles, chosen: list.chosen }, (column) => labels(list, [column]), say);
    const name = basename(nameOf(paths[side]));
    return words.say(side === 0 ? "command.compare.here" : "command.compare.there", {
      name,
      about: list.about,
      columns,
    });
  });
  return lines.map((line) => wrapped(line)).join("\n");
}

/**
 * @param {Compared} report
 * @param {string[]} paths
 */
export function summary({ here, there, tally }, paths) {
  const notes = [here, there].flatMap((list, side) => {
    const sheets = paths[0] === paths[1] ? "" : otherSheets(list);
    const own = [...list.warnings.map(({ key, values }) => words.say(key, values)), sheets].filter(Boolean);
    return own.map((note) => `${basename(nameOf(paths[side]))}: ${side === 0 ? note : aboutOther(note)}`);
  });
  return [...notes, tallyLines(tally, say).join("\n")].map((text) => wrapped(text)).join("\n\n");
}

/**
 * @param {string} listing Its path.
 * @param {Compared} report
 */
export function showCompared(listing, { listed }) {
  const headers = ["row", "cell", "title", "match", "row-there", "copies", "note"];
  /** @param {import("../../shared/engine.js").MatchLine} line */
  const cellsOf = ({ row, verdict, cell, title, fields: [code, rowThere, here, there, ...rest] }) => {
    const note = oneLine(rest.filter(Boolean).join(" · "), WIDEST_NOTE);
    const cells = [
      String(row),
      oneLine(cell),
      oneLine(title, WIDEST_TITLE),
      code,
      rowThere,
      here && `${here} / ${there}`,
      note,
    ];
    return verdict === "blank" ? undefined : cells;
  };
  return showRows(
    listing,
    headers.map((header) => words.say(`command.heading.${header}`)),
    cellsOf,
    listed,
  );
}
