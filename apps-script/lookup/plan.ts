/** Decides what each row of a look-up should hold. It touches no sheet and asks no service. */

import { ERROR_MARK, isErrorText, sheetLanguage } from "../engine/language.ts";
import type { Column } from "../sheet/columns.ts";
import type { List } from "../sheet/list.ts";
import { isFormula, loosely, type Row, type Step, type Value } from "../sheet/step.ts";
import { inAnyLanguage, isCover, RECORD, readRecord, SOURCE } from "./fields.ts";
import type { Finder, Result } from "./finder.ts";
import { strayTest } from "./old-columns.ts";

/** What the record holds while a row is written in parts. */
const PENDING = "...";

/** By their fields' names. */
export type Cells = Record<string, Value | undefined>;

export function planner(
  finder: Pick<Finder, "resultOf" | "mayKnowMore">,
  { reader, cells, firstRow }: List,
  columns: Column[],
  rows: Row[],
) {
  const readings = reader.read(cells);
  const names = columns.map(({ name }) => name);
  const details = names.filter((name) => name !== SOURCE && name !== RECORD);
  const fullMark = columns.map(({ mark }) => mark).sort()[columns.length - 1];
  const isStray = strayTest(columns);
  const [services, missed, missedForKey] = [
    ["lookup.open-library", "lookup.korean-library"],
    ["lookup.not-found"],
    ["lookup.not-found-no-key"],
  ].map((keys) => keys.flatMap(inAnyLanguage));
  const ourSources = [...services, ...missed, ...missedForKey];

  const stateOf = (row: Row) => {
    const { answer, books, needsAttention } = readings[row.number - firstRow];
    const failure = isErrorText(answer) ? answer : ERROR_MARK + sheetLanguage.say("status.placeholder");
    const held = (name: string) => row.held[names.indexOf(name)];
    const [source, record] = [SOURCE, RECORD].map((name) => String(held(name)));
    const isbn = needsAttention ? "" : (books[0] ?? "");
    const { recorded, mark } = readRecord(record);
    return {
      ...{ isbn, held, source, recorded },
      /** The columns that were added since it was looked up. */
      later: columns.filter((column) => column.mark > mark).map(({ name }) => name),
      failure: needsAttention ? failure : "",
      hasDetails: details.some((name) => held(name) !== ""),
      // Written, but never seen to have arrived as it should.
      isUnchecked: loosely(record) === PENDING || record.startsWith("'") || (record === "" && isStray(row)),
    };
  };

  /** A second copy of a book takes its details from the first. */
  const known: Map<string, Result> = new Map();
  for (const row of rows) {
    const { isbn, held, source, recorded, hasDetails, later } = stateOf(row);
    const isMiss = missed.includes(source) || (missedForKey.includes(source) && !finder.mayKnowMore(isbn));
    const isCopyable = isbn && recorded === isbn && (hasDetails ? services.includes(source) && !later.length : isMiss);
    if (!isCopyable || known.has(isbn) || row.held.some((cell) => typeof cell === "object" && !isCover(cell))) continue;
    const book = hasDetails ? Object.fromEntries(details.map((name) => [name, held(name) as Value])) : undefined;
    known.set(isbn, { source, book });
  }

  /** The user's formulas stay. */
  const wanting = (row: Row, wanted: Cells): Step["want"] =>
    names.map((name, i) => (isFormula(row.held[i]) && !isCover(row.held[i]) ? undefined : wanted[name]));

  const afresh = (row: Row, isbn: string, failure: string): Step<string> => {
    const result = isbn ? (known.get(isbn) ?? finder.resultOf(isbn)) : { source: failure };
    if (!result) return { row, outcome: "unasked", ask: result === null ? undefined : isbn };
    const wanted = Object.fromEntries(details.map((name) => [name, result.book?.[name] ?? ""]));
    const want = wanting(row, { ...wanted, [SOURCE]: result.source, [RECORD]: isbn && isbn + fullMark });
    const outcome = isbn ? outcomeOf(result) : failure && "unreadable";
    return { row, outcome, want, isRed: failure !== "", pending: PENDING };
  };

  /** Fills only the empty cells of the columns that were added later. */
  const topUp = (row: Row): Step<string> => {
    const { isbn, held, recorded, later } = stateOf(row);
    const result = known.get(isbn) ?? finder.resultOf(isbn);
    if (!result) return { row, outcome: "unasked", ask: result === null ? undefined : isbn };
    const wanted = later.filter((name) => held(name) === "").map((name) => [name, result.book?.[name] ?? ""]);
    const want = wanting(row, { ...Object.fromEntries(wanted), [RECORD]: isbn + fullMark });
    return { row, outcome: recorded ? "found" : "adoptedAndFound", want, isRed: false };
  };

  const outcomeOf = ({ book, source }: Result) =>
    book ? "found" : missedForKey.includes(source) ? "noKey" : "notFound";

  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: the states of a row are not named yet
  return (row: Row, mayReplace: boolean): Step<string> => {
    const { isbn, failure, source, recorded, hasDetails, isUnchecked, later } = stateOf(row);
    const isOurSource = ourSources.includes(source);
    const isOpen = source === "" || isErrorText(loosely(source));
    if (isUnchecked) return afresh(row, isbn, failure);

    const isForOther = recorded ? recorded !== isbn : isOurSource && !isbn;
    if (isForOther && (hasDetails || services.includes(source))) {
      return mayReplace ? afresh(row, isbn, failure) : { row, outcome: "unmatched", isRed: true };
    }
    const mayBeKnownNow =
      finder.mayKnowMore(isbn) && (missedForKey.includes(source) || (!recorded && missed.includes(source)));
    if (!hasDetails && (isOpen || isForOther || mayBeKnownNow)) return afresh(row, isbn, failure);

    if (isbn && later.length > 0 && services.includes(source)) return topUp(row);
    if (isOurSource && !recorded)
      return { row, outcome: "adopted", want: wanting(row, { [RECORD]: isbn }), isRed: false };
    // What was learnt in this run counts as found, also after the run has started over.
    const learnt = recorded && finder.resultOf(isbn);
    const want = isErrorText(source) && !failure ? wanting(row, { [SOURCE]: "" }) : undefined;
    const isRed = isErrorText(source) && failure !== "";
    return { row, outcome: learnt ? outcomeOf(learnt) : (isbn || failure) && "kept", want, isRed };
  };
}
