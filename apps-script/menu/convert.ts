/** Keeps a column of the engine's answers beside the selected one. */
import { ColumnReader } from "../engine/column.js";
import { isErrorText } from "../engine/language.js";
import { letterOf, requireBooks } from "./list.js";
import { lines, listed, paragraphs, say } from "./run.js";
import { counter, describe } from "./writing/message.js";
import { isFormula, loosely } from "./writing/step.js";
import { Update } from "./writing/update.js";

/** By the sheet function that gives the like. `noForm` counts good books with no answer. */
const CONVERSIONS = /** @type {const} */ ({
  ISBN13: { name: "ISBN-13", header: "header.isbn13", command: "menu.convert13", noForm: null },
  ISBN10: { name: "ISBN-10", header: "header.isbn10", command: "menu.convert10", noForm: "convert.no-isbn10" },
  ISBNHYPHENATE: {
    name: "ISBN with hyphens",
    header: "header.hyphenated",
    command: "menu.hyphenate",
    noForm: "convert.no-range",
  },
  ISBNEXTRACT: { name: "Every ISBN", header: "header.every", command: "menu.extract", noForm: null },
});

/**
 * @typedef {import("../engine/column.js").Conversion} Conversion
 * @typedef {import("../engine/column.js").Reading} Reading
 * @typedef {import("./writing/step.js").Row} Row
 */

/**
 * @param {import("./run.js").Run} run
 * @param {import("./list.js").Place} place
 * @param {Conversion} conversion
 */
export function convertColumn(run, place, conversion) {
  const { name, header, command, noForm } = CONVERSIONS[conversion];
  const update = new Update(run, place, {
    layout: {
      command,
      fields: [{ name, header, advice: "write.note" }],
      witness: name,
      tinted: name,
      missing(list, found) {
        if (found.length > 0) return [];
        requireBooks(list);
        return [{ name, set: 0, mark: "" }];
      },
    },
    planner({ reader, cells, firstRow, around }, _, rows) {
      const readings = reader.read(cells, conversion);
      const held = new ColumnReader(run.wasm).read(
        rows.map(({ held: [cell] }, i) => (cell === readings[i].answer ? "" : cell)),
        "ISBNEXTRACT",
      );
      // A sort that leaves a result behind also leaves its book's row without it.
      const lacking = readings.filter(
        ({ answer, books }, i) => rows[i].held[0] !== answer && held[i].books[0] !== books[0],
      );
      const parted = new Set([...lacking, ...reader.read(around)].flatMap(({ books }) => books));
      return (row, mayReplace) => {
        const i = row.number - firstRow;
        return planRow(row, readings[i], held[i], parted, mayReplace);
      };
    },
  }).perform();

  const count = counter(update);
  const byHand = update.steps.filter(({ outcome }) => outcome === "byHand").map(({ row }) => String(row.number));
  const totals = lines(
    count("convert.converted", "converted", "restored"),
    count("convert.restored", "restored"),
    count("convert.unreadable", "unreadable", "doubtful", "several"),
    count("convert.doubtful", "doubtful"),
    noForm && count(noForm, "noForm"),
    byHand.length > 0 && say("convert.by-hand", { count: byHand.length, rows: listed(byHand) }),
    count("convert.kept", "kept"),
  );
  const letter = letterOf(update.list.column);
  const formula = `=${conversion}(${letter}${(update.list.headerRow ?? 0) + 1}:${letter})`;
  const message = describe(update, {
    done: "convert.done",
    totals: paragraphs(totals, count("convert.several", "several")),
    fromFormula: say("convert.from-formula", { formula }),
  });
  return { isDone: update.isDone, message };
}

/**
 * @param {Row} row
 * @param {Reading} reading Of its ISBN.
 * @param {Reading} held Of our cell, unless that holds the answer.
 * @param {Set<string>} parted The books of the rows that lack their result.
 * @param {boolean} mayReplace
 * @returns {import("./writing/step.js").Step}
 */
function planRow(row, reading, held, parted, mayReplace) {
  const { answer, books, needsAttention } = reading;
  const [cell] = row.held;
  const others = held.books.filter((book) => !books.includes(book));
  const givesNoBook = needsAttention || books.length === 0;
  if (givesNoBook && held.books.length > 0 && !others.some((book) => parted.has(book))) {
    return { row, outcome: "byHand", isRed: false };
  }
  const isOther = others.length > 0;
  if (isOther && !mayReplace) return { row, outcome: "other", isRed: true };
  const isPartOfList = held.books.length > 0 && books.length > 1 && /^[\d, ]+$/.test(String(cell));
  const isAnswer = answer !== "" && loosely(cell) === loosely(answer);
  const isOurs = cell === "" || isErrorText(loosely(cell)) || held.status === "placeholder" || isAnswer || isPartOfList;
  if (isFormula(cell) || !(isOurs || isOther)) return { row, outcome: answer && "kept", isRed: false };
  return { row, outcome: outcomeOf(reading), want: [answer], isRed: needsAttention };
}

/** @param {Reading} reading */
function outcomeOf({ answer, status, books, needsAttention }) {
  if (needsAttention) return status === "doubtful" ? status : books.length > 0 ? "several" : "unreadable";
  if (isErrorText(answer)) return "noForm";
  return answer && (status === "zeros-restored" ? "restored" : "converted");
}
