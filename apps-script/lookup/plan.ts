/**
 * Decides what one row of a look-up should hold, by a merge of three things: what we wrote, what is there, and what the
 * service gives. What we wrote follows the ISBN, and nothing else is ever changed. It touches no sheet and asks no service.
 */

import type { Column } from "../sheet/columns.ts";
import { holds, isFormula, type Row, type Step } from "../sheet/step.ts";
import type { Book } from "./book.ts";
import { isDetail, RECORD, SOURCE } from "./fields.ts";
import { fingerprint, hasDetails, type RowRecord, recordText, type Status } from "./record.ts";

export type LookedUp = Exclude<Status, "pending"> | "kept" | "typed-over";

/** What a service said of a book. */
export interface Result {
  status: "found" | "missed" | "missed-no-key";
  /** What goes in Source. */
  source: string;
  book?: Book;
}

/** What the planner is told of the world. */
export interface Knowledge {
  /** Undefined for a query that may yet be asked, and null for one that could not be. */
  resultOf(query: string): Result | null | undefined;
  /** Whether every service that covers a book can be asked, which may take a key. */
  canAskAll(isbn: string): boolean;
  /** What to say in Source if the titles are those of different books. */
  otherTitle(typed: string, found: string): string | undefined;
}

export interface RowToLookUp {
  row: Row;
  columns: Pick<Column, "name" | "round" | "usersHeader">[];
  /** Its book, or "". */
  isbn: string;
  /** Why a filled cell gives no book, or "". */
  failure: string;
  record: RowRecord;
}

type State = "no-book" | "not-looked-up" | "isbn-changed" | "accepted" | "new-columns" | "up-to-date";

/** What a row is to show: its status, and what its blank cells and ours should hold. */
interface Content extends Omit<Result, "status"> {
  status: Exclude<Status, "pending">;
}

export function planLookUp(each: RowToLookUp, knowledge: Knowledge): Step<LookedUp> {
  const { row, isbn, record, failure } = each;
  const state = stateOf(each, knowledge);
  if (state === "up-to-date") return { row, outcome: "kept", isRed: record.status === "found" ? false : undefined };

  const queries = [isbn, record.wroteAnswerTo ?? ""];
  const results = queries.map((query) => (query ? knowledge.resultOf(query) : NOTHING));
  const [result, earlier] = results;
  if (results.includes(null)) return { row, outcome: "unasked" };
  if (!result || !earlier) return { row, outcome: "unasked", ask: queries.filter((_, i) => !results[i]) };
  const known = withPrintsOf(each, earlier.book);

  switch (state) {
    case "no-book":
      return merge(known, { status: "unreadable", source: failure });
    case "not-looked-up":
      return merge(known, ifSameTitle(known, result, knowledge));
    case "isbn-changed":
      return { ...merge(known, ifSameTitle(known, result, knowledge)), isNamed: mayShowOldBook(known, result) };
    case "accepted":
      return merge(known, result);
    case "new-columns":
      return fillNewColumns(known, result, knowledge);
  }
}

/** If the titles are among them, this is the first chance to compare the row's with the book's. */
function fillNewColumns(each: RowToLookUp, result: Result, knowledge: Knowledge) {
  const isNew = ({ round }: { round: number }) => round > each.record.round;
  const content =
    each.columns.some((column) => column.name === "Title" && isNew(column)) && ifSameTitle(each, result, knowledge);
  return content && content.status === "other-title"
    ? merge(each, content)
    : merge(each, { ...result, status: "found" }, isNew);
}

const NOTHING: Result = { status: "missed", source: "" };

function stateOf(each: RowToLookUp, knowledge: Knowledge): State {
  const { row, columns, isbn, record } = each;
  if (!isbn) return "no-book";
  if (record.isbn !== isbn) return record.isbn ? "isbn-changed" : "not-looked-up";
  const source = columns.findIndex(({ name }) => name === SOURCE);
  const isSourceBlank = row.held[source] === "";
  // A Source column that has been put back is blank without anyone's having cleared it.
  if (record.status === "other-title" && isSourceBlank && columns[source].round <= record.round) return "accepted";
  if (mustAskAgain(each, isSourceBlank, knowledge)) return "not-looked-up";
  return record.status === "found" && columns.some(({ round }) => round > record.round) ? "new-columns" : "up-to-date";
}

/** For a row whose record has its present ISBN. */
function mustAskAgain({ row, columns, isbn, record }: RowToLookUp, isSourceBlank: boolean, knowledge: Knowledge) {
  switch (record.status) {
    case "found":
      return (
        columns.every((column, i) => !isDetail(column) || row.held[i] === "") && (isSourceBlank || hasDetails(record))
      );
    case "missed":
      return isSourceBlank;
    case "missed-no-key":
      return isSourceBlank || knowledge.canAskAll(isbn);
    default:
      return true;
  }
}

const isOurs = ({ row, columns, record }: RowToLookUp, i: number) =>
  record.prints.includes(fingerprint(columns[i].name, row.held[i]));

const isTheirs = (each: RowToLookUp, i: number) => each.row.held[i] !== "" && !isOurs(each, i);

/** An older release wrote this book into our own columns, and kept no fingerprints. */
function withPrintsOf(each: RowToLookUp, book: Book = {}): RowToLookUp {
  const written = each.columns.filter(({ name, usersHeader }) => !usersHeader && (book[name] ?? "") !== "");
  const prints = [...each.record.prints, ...written.map(({ name }) => fingerprint(name, book[name]))];
  return { ...each, record: { ...each.record, prints } };
}

/** A valid ISBN can still be another book's, and a typed title shows that. */
function ifSameTitle(each: RowToLookUp, result: Result, knowledge: Knowledge): Content {
  const at = each.columns.findIndex(({ name }) => name === "Title");
  if (at < 0 || !isTheirs(each, at) || !result.book?.Title) return result;
  const cell = each.row.held[at];
  const typed = isFormula(cell) ? cell.shown : cell;
  const isTitle = typeof typed === "string" ? !typed.startsWith("#") : typeof typed === "number";
  const source = isTitle && knowledge.otherTitle(String(typed), String(result.book.Title));
  return source ? { status: "other-title", source } : result;
}

function mayShowOldBook(each: RowToLookUp, { book = {} }: Result) {
  const isTyped = (i: number) => isTheirs(each, i) && !isFormula(each.row.held[i]);
  return each.columns.some(
    (column, i) => isDetail(column) && isTyped(i) && !holds(each.row.held[i], book[column.name] ?? ""),
  );
}

/** Puts the content into the blank cells and ours, in the columns that are open, and records what is then ours. */
function merge(each: RowToLookUp, content: Content, isOpen = (_: RowToLookUp["columns"][0]) => true): Step<LookedUp> {
  const { row, columns, isbn, failure, record } = each;
  const values: Book = { ...content.book, [SOURCE]: content.source };
  const want = columns.map((column, i) => {
    const value = values[column.name] ?? "";
    const isNeedless = column.usersHeader && holds(row.held[i], value);
    return column.name === RECORD || !isOpen(column) || isTheirs(each, i) || isNeedless ? undefined : value;
  });
  const prints = columns.flatMap(({ name }, i) => {
    const cell = want[i] ?? (isOurs(each, i) ? row.held[i] : "");
    return name === RECORD || cell === "" ? [] : [fingerprint(name, cell)];
  });
  const round = Math.max(record.round, ...columns.map((column) => column.round));
  const isBlank = !isbn && !failure;
  want[columns.findIndex(({ name }) => name === RECORD)] = isBlank
    ? ""
    : recordText({ isbn, status: content.status, round, prints });
  return {
    row,
    want,
    outcome: isBlank ? "blank" : content.status,
    isRed: !isBlank && (content.status === "unreadable" || content.status === "other-title"),
    // Until the row is whole, both what was ours and what will be are ours, and the ISBN is still the old one.
    pending: recordText({
      isbn: record.isbn,
      status: "pending",
      round,
      prints: [...new Set([...record.prints, ...prints])],
    }),
  };
}
