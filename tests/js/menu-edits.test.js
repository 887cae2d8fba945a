/** Someone else edits the sheet just before each call of a run. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Book } from "./support/book.js";
import { services, titleOf } from "./support/catalogues.js";
import { BOOK } from "./support/index.js";

const BOOKS = { "0-306-40615-2": BOOK, "3-89586-092-1": "9783895860928", "0-8044-2957-X": "9780804429573" };
const LATE = { "0-06-112008-1": "9780061120084", "89-6626-126-4": "9788966261260" };
const [ADDED, INSERTED] = Object.keys(LATE);
const ALL = { ...BOOKS, ...LATE };
const isbnColumn = (grid) => grid.columns.findIndex((cells) => cells?.some((cell) => cell?.value === "ISBN"));

const EDITS = {
  "a sort": (grid) => grid.reverse(`A2:Z${grid.lastRow}`),
  "a sort of the user's columns alone": (grid) => grid.reverse(`A2:C${grid.lastRow}`),
  "a row insert": (grid) => grid.insertRowBefore(3, ["new", "new", INSERTED]),
  "a row insert above the header": (grid) => grid.insertRowBefore(1),
  "a row delete": (grid) => grid.deleteRow(2),
  "a column insert on the left": (grid) => grid.insertColumnsAfter(1, 1),
  "a column insert after the ISBNs": (grid) => grid.insertColumnsAfter(3, 1),
  "a column delete": (grid) => grid.deleteColumns(1, 1),
};

/** What the user typed, wherever it is. */
const usersCells = (grid) =>
  grid.columns
    .flat()
    .map((cell) => cell?.value)
    .filter((value) => /^(ISBN$|u-|new)/.test(value) || value in ALL)
    .sort();

async function makeBook(command, isAgain, options) {
  const rows = Object.keys(BOOKS).map((isbn, i) => [`u-a${i}`, `u-b${i}`, isbn, `u-d${i}`]);
  const book = new Book([["u-A", "u-B", "ISBN", "u-D"], ...rows], { ...options, isWarm: true, edition: "lookup" });
  book.serve = services();
  book.select("C1");
  if (isAgain) {
    await book.run(command);
    book.grid.cell(5, 3).value = ADDED;
  }
  return book;
}

/** Each row's ISBN-13, and the ISBN that our first column shows for it. */
function pairs(grid) {
  const ours = grid.columns.findIndex((cells) => cells?.some((cell) => /: (ISBN-13|Title)/.test(cell?.note)));
  const theirs = grid.columnValues(isbnColumn(grid));
  const shown = grid
    .columnValues(ours)
    .map((value) => Object.values(ALL).find((isbn) => titleOf(isbn) === value) ?? value);
  return theirs.flatMap((cell, i) => (cell in ALL ? [[ALL[cell], shown[i]]] : []));
}

/** The place among the calls of the last read of values that could see an edit. */
function lastFreshRead({ calls, cachesReads }) {
  const last = calls.lastIndexOf("getValues");
  if (!cachesReads) return last;
  const written = calls.slice(0, last).findLastIndex((method) => /^(set|clear|flush)/.test(method));
  return calls.findIndex((method, i) => i > written && /^get(Values|Notes|Formulas|LastRow)$/.test(method));
}

/** Whether, from this call on, values are written before any read could have shown the edit. */
function writesBeforeLooking({ calls, cachesReads }, at) {
  const rest = calls.slice(at - 1);
  const isWrite = (method) => /^(set|clear|flush)/.test(method);
  const isRead = (method) => /^get(Values|Notes|Formulas|MaxColumns)$/.test(method);
  const isCached =
    cachesReads && isRead(calls.slice(0, at - 1).findLast((method) => isWrite(method) || isRead(method)));
  const fresh = isCached ? rest.findIndex(isWrite) : 0;
  const look = rest.findIndex((method, i) => i >= fresh && method === "getValues");
  return rest.slice(0, look).includes("setValues");
}

async function tryEdit(command, isAgain, options, edit, at) {
  const book = await makeBook(command, isAgain, options);
  let before;
  let wasWriteQueued;
  book.before = () => {
    if (book.calls.length !== at) return;
    wasWriteQueued = book.queue.length > 0;
    edit(book.grid);
    before = usersCells(book.grid);
  };
  const said = await book.run(command);
  const isUnavoidable = wasWriteQueued || writesBeforeLooking(book, at);
  if (/version history/i.test(said)) assert.match(said, /^Not finished.*columns? [A-Z]/s);
  if (!isUnavoidable || !/version history/i.test(said)) assert.deepEqual(usersCells(book.grid), before, said);
  // An edit after the last look at the list is an edit after the run.
  const isAfter = lastFreshRead(book) + 1 < at;
  if (!said.includes("Done.") || isAfter) return;
  for (const [isbn, shown] of pairs(book.grid)) assert.equal(shown, isbn, said);
}

for (const command of ["Convert13", "LookUp"]) {
  for (const isAgain of [false, true]) {
    for (const [name, edit] of Object.entries(EDITS)) {
      test(`${command}${isAgain ? " again" : ""}, with ${name} before every call`, async () => {
        for (const switches of [{}, { queuesWrites: false }, { cachesReads: true }]) {
          await (await makeBook(command, isAgain, switches)).run(command);
          const book = await makeBook(command, isAgain, switches);
          await book.run(command);
          for (const [i, method] of book.calls.entries()) {
            await tryEdit(command, isAgain, switches, edit, i + 1).catch((error) => {
              error.message = `Call ${i + 1}, ${method}, ${JSON.stringify(switches)}: ${error.message}`;
              throw error;
            });
          }
        }
      });
    }
  }
}
