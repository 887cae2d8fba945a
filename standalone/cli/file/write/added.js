/** The two fields that a copy adds to each row. */
import { textOf } from "../table.js";

/**
 * @param {import("../results.js").Result} result
 * @param {number} headerRow
 * @returns {string[][]} For each time that the row is written. A title or an empty line gains nothing.
 */
export function addedTo({ row, number, isbns, status }, headerRow) {
  if (number < headerRow || row.text === "") return [[]];
  if (number > headerRow) return isbns.map((isbn) => [isbn, status]);
  const taken = row.fields.map((header) => textOf(header).trim().toLowerCase());
  const headers = ["ISBN-13", "ISBN status"].map((name) => {
    let free = name;
    for (let n = 2; taken.includes(free.toLowerCase()); n++) free = `${name} (${n})`;
    return free;
  });
  return [headers];
}
