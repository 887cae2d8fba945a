/** The rows as a CSV. */
import { quoted } from "../table.js";
import { addedTo } from "./added.js";

const BYTE_ORDER_MARK = "\ufeff";

/**
 * Each row is its own text and two more fields. A short row is filled out first, so that they line up.
 * @param {import("../column.js").Choice} choice
 * @param {import("../convert.js").Sink} write
 * @returns {import("../convert.js").Layout}
 */
export function csvLayout({ table: { separator, lineEnd, preamble }, headerRow, width }, write) {
  write(BYTE_ORDER_MARK + preamble);
  return {
    add(results) {
      let text = "";
      for (const result of results) {
        for (const added of addedTo(result, headerRow)) {
          text += result.row.text;
          if (added.length > 0) text += separator.repeat(Math.max(0, width - result.row.fields.length));
          for (const field of added) text += separator + quoted(field, separator);
          text += lineEnd;
        }
      }
      write(text);
    },
  };
}
