/**
 * Decides what one row of a look-up should hold, by a merge of three things: what we wrote, what is there, and what the
 * service gives. What we wrote follows the ISBN, and nothing else is ever changed. It touches no sheet and asks no service.
 */

import { type Column, isWhollyOurs } from "../sheet/columns.ts";
import { holds, isFormula, type Row, type Step } from "../sheet/step.ts";
import type { Tint } from "../sheet/tints.ts";
import type { Book } from "./book.ts";
import { isDetail, RECORD, SOURCE } from "./fields.ts";
import { fingerprint, hasDetails, isRecordOf, type RowRecord, recordText, refusalMark, type Status } from "./record.ts";

export type LookedUp = Exclude<Status, "pending"> | "kept" | "typed-over" | "none";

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
  columns: Pick<Column, "name" | "round" | "writes">[];
  /** Its book, or "". */
  isbn: string;
  /** Why a filled cell gives no book, or "". */
  failure: string;
  /** Whether that cell seems meant for an ISBN. */
  isMistyped: boolean;
  record: RowRecord;
  /** Whether all of the list's Source has been cleared, which says nothing about any one row. */
  isSourceWiped: boolean;
  /** The fingerprints in all the list's records. */
  listPrints: Set<string>;
}

type State = "no-book" | "not-looked-up" | "isbn-changed" | "accepted" | "cells-waiting" | "up-to-date";

/** What a row is to show: its status, and what its blank cells and ours should hold. */
interface Content extends Omit<Result, "status"> {
  status: Exclude<Status, "pending">;
}

export function planLookUp(each: RowToLookUp, knowledge: Knowledge): Step<LookedUp> {
  const { row, isbn, record, failure } = each;
  const state = stateOf(each, knowledge);
  if (state === "no-book") return merge(each, { status: "unreadable", source: failure });
  if (state === "up-to-date") {
    const outcome = record.status === "found" ? "kept" : (record.status as Content["status"]);
    return { row, outcome, tint: tintFor(each, record.status) };
  }
  const result = knowledge.resultOf(isbn);
  if (!result) return { row, outcome: "unasked", ask: result === null ? undefined : [isbn] };
  if (state === "accepted") return merge(each, result);
  if (state === "cells-waiting") return fillWaiting(each, result, knowledge);
  const isNamed = state === "isbn-changed" && mayShowOldBook(each, result);
  return { ...merge(each, ifSameTitle(each, result, knowledge)), isNamed };
}

const placeOf = ({ columns }: RowToLookUp, name: string) => columns.findIndex((column) => column.name === name);

/** Its column is new since the row was looked up, or did not take its value then. */
const isWaiting = ({ columns, record }: RowToLookUp, i: number) =>
  i >= 0 && (columns[i].round > record.round || record.prints.includes(refusalMark(columns[i].name)));

/** If the title is among them, this is the first chance to compare the row's with the book's. */
function fillWaiting(each: RowToLookUp, result: Result, knowledge: Knowledge) {
  const content = isWaiting(each, placeOf(each, "Title")) ? ifSameTitle(each, result, knowledge) : result;
  if (content.status === "other-title") return merge(each, content);
  return merge(each, { ...result, status: "found" }, (i) => isWaiting(each, i));
}

function stateOf(each: RowToLookUp, knowledge: Knowledge): State {
  const { row, columns, isbn, record, isSourceWiped } = each;
  if (!isbn) return "no-book";
  if (!isRecordOf(record, isbn)) return record.isbn && record.isbn !== isbn ? "isbn-changed" : "not-looked-up";
  const source = placeOf(each, SOURCE);
  const isSourceBlank = row.held[source] === "";
  // Clearing a cell leaves it red. In a copy of the column, or one that was put back, it is just blank.
  const wasCleared = isSourceBlank && row.tint === "red" && !isSourceWiped && !isWaiting(each, source);
  if (record.status === "other-title" && wasCleared) return "accepted";
  if (showsAnotherRow(each) || mustAskAgain(each, isSourceBlank, knowledge)) return "not-looked-up";
  return record.status === "found" && columns.some((_, i) => isWaiting(each, i)) ? "cells-waiting" : "up-to-date";
}

/** In place of the title that we wrote, it has one that we wrote elsewhere. So a sort has brought its record by chance. */
function showsAnotherRow(each: RowToLookUp) {
  const title = placeOf(each, "Title");
  const print = title >= 0 && isTheirs(each, title) && fingerprint("Title", each.row.held[title]);
  return print && each.listPrints.has(print) && each.record.prints.some(([letter]) => letter === print[0]);
}

/**
 * A row that has no details is red until someone has typed its title. In the user's own column the title may have been
 * there all along, so there it does not excuse a mistyped ISBN.
 */
function tintFor(each: RowToLookUp, status: Status): Tint {
  const title = placeOf(each, "Title");
  const hasTypedTitle = title >= 0 && isTheirs(each, title);
  const isExcused = hasTypedTitle && (!each.isMistyped || isWhollyOurs(each.columns[title]));
  if (status === "found" || (status !== "other-title" && isExcused)) return "none";
  // Plain red would make a correction for an earlier scan count again, once the row had lost its book.
  return each.isbn && isTheirs(each, placeOf(each, SOURCE)) ? "dark-red" : "red";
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

/** A sort may have left the row's record behind. If it shows that it was looked up, what is as we would write it is ours. */
function withLostPrints(each: RowToLookUp, values: Book): RowToLookUp {
  const { row, columns, isbn, record } = each;
  const isAnswer = (i: number) => row.held[i] !== "" && holds(row.held[i], values[columns[i].name] ?? "");
  const isOwnRecord = columns.some((column, i) => isDetail(column) && isOurs(each, i) && !isAnswer(i));
  if (isOwnRecord || isRecordOf(record, isbn)) return each;
  const source = placeOf(each, SOURCE);
  const wasWritten = (i: number) => isAnswer(source) || (isWaiting(each, source) && isWhollyOurs(columns[i]));
  const lost = columns.flatMap(({ name }, i) => (isAnswer(i) && wasWritten(i) ? [fingerprint(name, row.held[i])] : []));
  return { ...each, record: { ...record, prints: [...record.prints, ...lost] } };
}

/** A valid ISBN can still be another book's, and a typed title shows that. */
function ifSameTitle(each: RowToLookUp, result: Result, knowledge: Knowledge): Content {
  const at = placeOf(each, "Title");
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
function merge(given: RowToLookUp, { book, source, status }: Content, isOpen = (_: number) => true): Step<LookedUp> {
  const values: Book = { ...book, [SOURCE]: source };
  const each = withLostPrints(given, values);
  const { row, columns, isbn, failure, record } = each;
  const want = columns.map((column, i) => {
    const value = values[column.name] ?? "";
    const isNeedless = !isWhollyOurs(column) && holds(row.held[i], value);
    return column.name === RECORD || !isOpen(i) || isTheirs(each, i) || isNeedless ? undefined : value;
  });
  const printsIf = (isRefused: (i: number) => boolean) =>
    columns.flatMap(({ name }, i) => {
      const cell = want[i] ?? (isOurs(each, i) ? row.held[i] : "");
      if (name === RECORD || cell === "") return [];
      return isRefused(i) ? refusalMark(name) : fingerprint(name, cell);
    });
  const round = Math.max(record.round, ...columns.map((column) => column.round));
  const isBlank = !isbn && !failure;
  const recordWithout = (isRefused: (i: number) => boolean) =>
    isBlank ? "" : recordText({ isbn, status, round, prints: printsIf(isRefused) });
  want[placeOf(each, RECORD)] = recordWithout(() => false);
  // Until the row is whole, both what was ours and what will be are ours, and the ISBN is still the old one.
  const prints = [...new Set([...record.prints, ...printsIf(() => false)])];
  const pending = recordText({ isbn: record.isbn, status: "pending", round, prints });
  const [outcome, tint] = isBlank ? (["blank", "none"] as const) : [status, tintFor(each, status)];
  return { row, want, outcome, tint, pending, recordWithout };
}
