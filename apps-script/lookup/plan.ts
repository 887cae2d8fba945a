/** Decides what each row of a look-up should hold. It touches no sheet and asks no service. */
import { ERROR_MARK, isErrorText, sheetLanguage } from "../engine/language.js";
import { isFormula, loosely } from "../menu/writing/step.js";
import { inAnyLanguage, isCover, readWitness, SOURCE, WITNESS } from "./fields.js";
import { strayTest } from "./old-columns.js";

/** What the witness holds while a row is written in parts. */
const PENDING = "...";

/**
 * @typedef {import("../menu/writing/step.js").Row} Row
 * @typedef {import("../menu/writing/step.js").Step} Step
 * @typedef {import("../menu/writing/step.js").Value} Value
 * @typedef {Record<string, Value | undefined>} Cells By their fields' names.
 */

/**
 * @param {Pick<import("./finder.js").Finder, "resultOf" | "mayKnowMore">} finder
 * @param {import("../menu/list.js").List} list
 * @param {import("../menu/writing/columns.js").Column[]} columns
 * @param {Row[]} rows
 * @returns {import("../menu/writing/update.js").Plan}
 */
export function planner(finder, { reader, cells, firstRow }, columns, rows) {
  const readings = reader.read(cells);
  const names = columns.map(({ name }) => name);
  const details = names.filter((name) => name !== SOURCE && name !== WITNESS);
  const fullMark = columns.map(({ mark }) => mark).sort()[columns.length - 1];
  const isStray = strayTest(columns);
  const [services, missed, missedForKey] = [
    ["lookup.open-library", "lookup.korean-library"],
    ["lookup.not-found"],
    ["lookup.not-found-no-key"],
  ].map((keys) => keys.flatMap(inAnyLanguage));
  const ourSources = [...services, ...missed, ...missedForKey];

  /** @param {Row} row */
  const stateOf = (row) => {
    const { answer, books, needsAttention } = readings[row.number - firstRow];
    const failure = isErrorText(answer) ? answer : ERROR_MARK + sheetLanguage.say("status.placeholder");
    /** @param {string} name */
    const held = (name) => row.held[names.indexOf(name)];
    const [source, witness] = [SOURCE, WITNESS].map((name) => String(held(name)));
    const isbn = needsAttention ? "" : (books[0] ?? "");
    const { recorded, mark } = readWitness(witness);
    return {
      ...{ isbn, held, source, recorded },
      /** The columns that were added since it was looked up. */
      later: columns.filter((column) => column.mark > mark).map(({ name }) => name),
      failure: needsAttention ? failure : "",
      hasDetails: details.some((name) => held(name) !== ""),
      // Written, but never seen to have arrived as it should.
      isUnchecked: loosely(witness) === PENDING || witness.startsWith("'") || (witness === "" && isStray(row)),
    };
  };

  /** A second copy of a book takes its details from the first. @type {Map<string, import("./finder.js").Result>} */
  const known = new Map();
  for (const row of rows) {
    const { isbn, held, source, recorded, hasDetails, later } = stateOf(row);
    const isMiss = missed.includes(source) || (missedForKey.includes(source) && !finder.mayKnowMore(isbn));
    const isCopyable = isbn && recorded === isbn && (hasDetails ? services.includes(source) && !later.length : isMiss);
    if (!isCopyable || known.has(isbn) || row.held.some((cell) => typeof cell === "object" && !isCover(cell))) continue;
    const book = hasDetails
      ? Object.fromEntries(details.map((name) => [name, /** @type {Value} */ (held(name))]))
      : undefined;
    known.set(isbn, { source, book });
  }

  /** The user's formulas stay. @type {(row: Row, wanted: Cells) => Step["want"]} */
  const wanting = (row, wanted) =>
    names.map((name, i) => (isFormula(row.held[i]) && !isCover(row.held[i]) ? undefined : wanted[name]));

  /** @type {(row: Row, isbn: string, failure: string) => Step} */
  const afresh = (row, isbn, failure) => {
    const result = isbn ? (known.get(isbn) ?? finder.resultOf(isbn)) : { source: failure };
    if (!result) return { row, outcome: "unasked", ask: result === null ? undefined : isbn };
    const wanted = Object.fromEntries(details.map((name) => [name, result.book?.[name] ?? ""]));
    const want = wanting(row, { ...wanted, [SOURCE]: result.source, [WITNESS]: isbn && isbn + fullMark });
    const outcome = isbn ? outcomeOf(result) : failure && "unreadable";
    return { row, outcome, want, isRed: failure !== "", pending: PENDING };
  };

  /** Fills only the empty cells of the columns that were added later. @type {(row: Row) => Step} */
  const topUp = (row) => {
    const { isbn, held, recorded, later } = stateOf(row);
    const result = known.get(isbn) ?? finder.resultOf(isbn);
    if (!result) return { row, outcome: "unasked", ask: result === null ? undefined : isbn };
    const wanted = later.filter((name) => held(name) === "").map((name) => [name, result.book?.[name] ?? ""]);
    const want = wanting(row, { ...Object.fromEntries(wanted), [WITNESS]: isbn + fullMark });
    return { row, outcome: recorded ? "found" : "adoptedAndFound", want, isRed: false };
  };

  /** @param {import("./finder.js").Result} result */
  const outcomeOf = ({ book, source }) => (book ? "found" : missedForKey.includes(source) ? "noKey" : "notFound");

  return (row, mayReplace) => {
    const { isbn, failure, source, recorded, hasDetails, isUnchecked, later } = stateOf(row);
    const isOurSource = ourSources.includes(source);
    const isOpen = source === "" || isErrorText(loosely(source));
    if (isUnchecked) return afresh(row, isbn, failure);

    const isForOther = recorded ? recorded !== isbn : isOurSource && !isbn;
    if (isForOther && (hasDetails || services.includes(source))) {
      return mayReplace ? afresh(row, isbn, failure) : { row, outcome: "other", isRed: true };
    }
    const mayBeKnownNow =
      finder.mayKnowMore(isbn) && (missedForKey.includes(source) || (!recorded && missed.includes(source)));
    if (!hasDetails && (isOpen || isForOther || mayBeKnownNow)) return afresh(row, isbn, failure);

    if (isbn && later.length > 0 && services.includes(source)) return topUp(row);
    if (isOurSource && !recorded)
      return { row, outcome: "adopted", want: wanting(row, { [WITNESS]: isbn }), isRed: false };
    // What was learnt in this run counts as found, also after the run has started over.
    const learnt = recorded && finder.resultOf(isbn);
    const want = isErrorText(source) && !failure ? wanting(row, { [SOURCE]: "" }) : undefined;
    const isRed = isErrorText(source) && failure !== "";
    return { row, outcome: learnt ? outcomeOf(learnt) : (isbn || failure) && "kept", want, isRed };
  };
}
