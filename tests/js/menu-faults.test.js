/** Every writing command, under each switch, with a failure and then a kill at every call. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Book, SWITCHES } from "./support/book.js";
import { openRow, services } from "./support/catalogues.js";
import { parseA1 } from "./support/grid.js";
import { BOOK, loadScript } from "./support/index.js";

const { ISBNSTATUS } = loadScript();
const ERROR = `#ISBN! ${ISBNSTATUS("oops", true)}`;
const BOOKS = [BOOK, "9783895860928", null, "9780061120084"];

/** What the new columns should hold, header first. Commands that add a sheet have none. */
const COMMANDS = {
  Convert10: [["ISBN-10"], ["0306406152"], ["3895860921"], [ERROR], ["0061120081"]],
  Convert13: [["ISBN-13"], ...BOOKS.map((isbn) => [isbn ?? ERROR])],
  Hyphenate: [["ISBN with hyphens"], ["978-0-306-40615-7"], ["978-3-89586-092-8"], [ERROR], ["978-0-06-112008-4"]],
  LookUp: [
    ["Title", "Authors", "Publisher", "Year", "Pages", "Looked up for", "Source"],
    ...BOOKS.map((isbn) => (isbn ? openRow(isbn).toSpliced(5, 0, isbn) : ["", "", "", "", "", "none", ERROR])),
  ],
  Check: null,
  SelfTest: null,
};

/** Each arranges a sheet, and names the switches that bear on it besides those of the queue. */
const SHEETS = {
  "a filtered list": {
    switches: [
      "hiddenRows",
      "protectsFilter",
      "newColumnInherits",
      "breaksPartOfMerge",
      "textFormatStopsFormula",
      "textFormatKeepsApostrophe",
      "cellLimit",
    ],
    arrange(grid) {
      grid.filterBy("A1:B6", [[2, ["lent"]]]);
      grid.merges.push(parseA1("A5:A6"));
      grid.assign(parseA1("A2:A5"), () => ({ rejects: true }));
    },
  },
  "a filter view, beside a filter that ends at the ISBNs": {
    switches: ["hiddenRows", "filterTakesNewLastColumn"],
    arrange(grid) {
      grid.filterBy("A1:A5");
      grid.viewHides = [3];
    },
  },
  "a Table": {
    switches: ["tableHeadsNewColumn", "newTableColumnIsTyped", "typedColumnKeepsText"],
    arrange: (grid) => Object.assign(grid, { table: parseA1("A1:B5") }),
  },
};
const QUEUE_SWITCHES = ["queuesWrites", "appliesBehindFailure", "appliesQueueWhenKilled"];

function makeBook(command, arrange, switches) {
  const rows = [
    ["ISBN", "Shelf"],
    ["0-306-40615-2", "a"],
    [3895860921, "lent"],
    ["oops", "b"],
    [61120081, "c"],
  ];
  const book = new Book(rows, { ...switches, isWarm: true, edition: command === "LookUp" ? "lookup" : "plain" });
  book.serve = services();
  for (const column of [1, 2])
    Object.assign(book.grid.cell(1, column), { note: "mine", background: "grey", format: "0" });
  arrange(book.grid);
  return book;
}

/** The user's two columns, wherever the second now is, and what the filter hides. */
function usersPart({ grid }) {
  const contents = grid.contents();
  const merges = grid.merges.filter(({ column }) => column === 1);
  return structuredClone([
    contents[0],
    contents[grid.maxColumns - 25],
    merges,
    grid.filter && [...grid.filter.criteria.values()],
  ]);
}

function written({ grid }, expected) {
  return grid.map({ row: 1, column: 2, height: expected.length, width: expected[0].length }, (r, c) =>
    // Of a record, the ISBN.
    c === 7 && r > 1 ? grid.value(r, c).split(" ")[0] : grid.value(r, c),
  );
}

function assertTrue(said, book, before, expected, failed) {
  if (said.includes("Nothing was changed")) return assert.deepEqual(book.snapshot(), before);
  if (said.includes("may have been left")) {
    // Only a sheet that Google added without handing it over cannot be known for ours. It is still empty.
    assert.deepEqual(
      [failed, book.snapshot()[0], book.grids.slice(1).map((grid) => grid.lastRow)],
      ["insertSheet", before[0], [0]],
    );
    return;
  }
  if (!expected) return assert.deepEqual([book.grids.length, said.includes("See the new sheet")], [2, true]);
  const rows = written(book, expected);
  if (said.includes("Done.")) assert.deepEqual(rows, expected);
  else assert.match(said, /Stopped|Not finished/);
  const right = rows.filter((row, i) => BOOKS[i - 1] && row.every((cell, j) => cell === expected[i][j]));
  assert.ok(Number(said.match(/(\d+) (converted|found)/)?.[1] ?? 0) <= right.length);
  if (!said.includes("Sheets reported")) {
    for (const [i, row] of rows.entries()) if (i > 0 && row.join("") !== "") assert.deepEqual(row, expected[i]);
  }
}

async function tryFault(command, arrange, switches, fault, at) {
  const expected = COMMANDS[command];
  const book = makeBook(command, arrange, switches);
  const [before, mine] = [book.snapshot(), usersPart(book)];
  book.faultAt = () => book.calls.length === at && fault;
  const said = await book.run(command);
  assert.deepEqual(usersPart(book), mine);
  if (said !== null) assertTrue(said, book, before, expected, book.calls[at - 1]);
  if (said?.includes(expected ? "Done." : "See the new sheet")) return book;

  // The user does as told: shows every row, and makes the column one of text.
  const calls = book.calls;
  Object.assign(book, { faultAt: () => false, hiddenRows: "reached", typedColumnKeepsText: true });
  assert.match(await book.run(command), expected ? /Done\./ : /See the new sheet/);
  assert.deepEqual(usersPart(book), mine);
  if (expected) assert.deepEqual(written(book, expected), expected);
  if (expected && fault !== "kill") assert.equal(book.grid.maxColumns, 26 + expected[0].length);
  return { calls };
}

/** The commands that share their code with another are tried on fewer sheets. */
function* trials() {
  const other = (name) => SWITCHES[name].slice(1).map((value) => ({ [name]: value }));
  for (const [i, [sheet, { switches, arrange }]] of Object.entries(SHEETS).entries()) {
    const settings = [{}, ...[...switches, ...(i === 0 ? QUEUE_SWITCHES : [])].flatMap(other)];
    for (const command of ["Convert10", "LookUp"]) yield* settings.map((each) => [command, sheet, arrange, each]);
    if (i > 0) continue;
    for (const command of ["Convert13", "Hyphenate"]) yield [command, sheet, arrange, {}];
    for (const command of ["Check", "SelfTest"]) {
      yield* [{}, ...QUEUE_SWITCHES.flatMap(other)].map((each) => [command, sheet, arrange, each]);
    }
  }
}

for (const [command, sheet, arrange, switches] of trials()) {
  test(`${command} on ${sheet}, ${JSON.stringify(switches)}`, async () => {
    // The first run of a shared load makes calls that later ones do not.
    await tryFault(command, arrange, switches, false, 0);
    const { calls } = await tryFault(command, arrange, switches, false, 0);
    for (const [i, method] of calls.entries()) {
      // Google ends a run there to ask for permission, so its error is let through.
      if (method === "requireScopes") continue;
      // For a read the three kinds of failure are alike, and only the queue's switches tell them apart for a write.
      const isWrite = /^(set|insert|delete|clear|break|flush)/.test(method);
      const variesQueue = Object.keys(switches).every((name) => QUEUE_SWITCHES.includes(name));
      const faults = isWrite && variesQueue ? ["early", "late", "applied"] : ["late"];
      for (const fault of [...faults, "kill"]) {
        await tryFault(command, arrange, switches, fault, i + 1).catch((error) => {
          error.message = `${fault} at call ${i + 1}, ${method}: ${error.message}`;
          throw error;
        });
      }
    }
  });
}
