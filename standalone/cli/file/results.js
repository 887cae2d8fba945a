/** Reads each row's ISBN cells with the built file, a batch of rows at a time. */
import { explain, newReader } from "./engine.js";
import { cellOf } from "./table.js";

/**
 * @typedef {import("./column.js").Choice} Choice
 * @typedef {import("./engine.js").Reading} Reading
 * @typedef {"first" | "all" | "rows"} Several What to make of a cell with several books.
 *
 * @typedef {object} Result
 * @property {import("./table.js").Row} row
 * @property {number} number From 0.
 * @property {number} index The column that it was read from.
 * @property {string[]} isbns The row is written once for each. It is `[""]` where there is no book.
 * @property {string} status
 * @property {string} problem The engine's error, if the row needs attention.
 * @property {import("./column.js").Column} [rescuer] A column that was not chosen, and gives the book that it lacks.
 */

/**
 * @param {Choice} choice
 * @param {Several | undefined} several
 * @returns {AsyncIterable<{ results: Result[], share: number }>}
 */
export async function* resultsOf({ table, columns, others, headerRow }, several) {
  const all = [...columns, ...others].map((column) => ({ column, reader: newReader(column.header) }));
  /** Cells are blank down to the header. @type {(results: Result[], index: number) => unknown[]} */
  const cellsOf = (results, index) =>
    results.map(({ row, number }) => (number > headerRow ? cellOf(table, row.fields[index]) : ""));
  async function* batches() {
    let number = 0;
    for await (const { rows, share } of table.batches()) {
      /** @type {Result[]} */
      const results = rows.map((row) => ({
        row,
        number: number++,
        index: columns[0].index,
        isbns: [""],
        status: "",
        problem: "",
        rescuer: undefined,
      }));
      yield { results, share };
    }
  }

  for await (const { results } of batches()) {
    const summaries = all.map(({ column, reader }) => reader.survey(cellsOf(results, column.index)));
    if (summaries.slice(0, columns.length).every(({ isSettled }) => isSettled)) break;
  }
  for await (const batch of batches()) {
    let open = batch.results;
    for (const { column, reader } of all) {
      const readings = reader.read(cellsOf(open, column.index), several ? "ISBNEXTRACT" : "ISBN13");
      const isChosen = columns.includes(column);
      open = open.filter((result, i) => {
        const { status, answer, needsAttention } = readings[i];
        const isbns = isbnsOf(readings[i], several);
        const isBook = status !== "" && !needsAttention;
        if (isChosen && status && (isBook || !result.status)) {
          const problem = isBook ? "" : isbns[0] ? `# ${explain(answer)}` : answer;
          Object.assign(result, { index: column.index, isbns, status, problem });
        } else if (isBook) result.rescuer = column;
        return !isBook;
      });
    }
    yield batch;
  }
}

/** @type {(reading: Reading, several: Several | undefined) => string[]} */
function isbnsOf({ answer, books }, several) {
  if (answer.startsWith("#")) return [""];
  if (!several || books.length === 0) return [answer];
  return { first: [books[0]], all: [books.join(", ")], rows: books }[several];
}
