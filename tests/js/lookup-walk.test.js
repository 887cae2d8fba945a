/** People edit a list at random between commands. Nothing typed is lost, and no row shows another book unannounced. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Book } from "./support/book.js";
import { manyBooks, services, titleOf } from "./support/catalogues.js";
import { toA1 } from "./support/grid.js";

const BOOKS = manyBooks(8);
const TITLES = BOOKS.map(titleOf);
const [WALKS, STEPS, LAST_ROW] = [Number(process.env.WALKS ?? 150), 40, 7];

const FIRST = Number(process.env.FIRST_WALK ?? 1);
const HARD_SEEDS = [1246, 7185, 7937];

class Walk {
  /** The cells that a person typed, and what. They keep their identity when rows and columns move. */
  typed = new Map();
  /** Each copy's cells with what they hold, and the top cell of its original. */
  copies = [];
  /** What was in a copy is the user's, even after the copy has taken its original's place. */
  copied = new Map();
  /** The headers of the other ISBN columns. */
  others = [];
  log = [];

  constructor(seed) {
    this.state = seed;
    const header = this.pick([["ISBN"], ["ISBN", "Title", "Author", "Shelf"], ["제목", "Shelf", "ISBN"]]);
    const options = { edition: "lookup", isWarm: true, serve: services(), cachesReads: seed % 2 === 0 };
    this.book = new Book([], options);
    this.grid = this.book.grid;
    for (const [i, text] of header.entries()) this.type(1, i + 1, text);
    this.isbnHeader = this.grid.cell(1, header.indexOf("ISBN") + 1);
    for (const row of [2, 3, 4]) this.type(row, this.isbnColumn, this.pick(BOOKS));
  }

  pick(items) {
    this.state = (this.state * 48271) % 2147483647;
    return items[(this.state >> 4) % items.length];
  }

  get isbnColumn() {
    return this.grid.columns.findIndex((cells) => cells?.[1] === this.isbnHeader);
  }

  get headed() {
    return this.grid.columns.flatMap((cells, column) => (cells?.[1]?.value ? [column] : []));
  }

  anyRow = () => this.pick([2, 3, 4, 5, 6, LAST_ROW]);
  otherColumn = () => this.pick(this.headed.filter((column) => column !== this.isbnColumn)) ?? 20;

  type(row, column, value) {
    const cell = Object.assign(this.grid.cell(row, column), { value, formula: undefined });
    for (const { cells } of this.copies) cells.delete(cell);
    if (value === "") this.typed.delete(cell);
    else this.typed.set(cell, value);
  }

  async run(command, column = this.isbnColumn) {
    this.book.answer = this.pick(["YES", "YES", "NO"]);
    this.book.selection = [{ row: 1, column, height: 1, width: 1 }];
    const said = await this.book.run(command);
    assert.doesNotMatch(
      said,
      command === "Convert13" ? /Sheets reported|Stopped/ : /Sheets reported|Not finished|Stopped/,
    );
    return said;
  }

  async lookUp(command) {
    const said = await this.run(command);
    if (said.includes("Done.")) this.checkTitles(said);
  }

  async scan() {
    if (this.book.triggers.length === 0) await this.run("StartAutoLookUp");
    const [row, isbn] = [this.anyRow(), this.pick(BOOKS)];
    this.type(row, this.isbnColumn, isbn);
    await this.book.edit(toA1({ row, column: this.isbnColumn, height: 1, width: 1 }), isbn);
    assert.doesNotMatch(this.book.toasts.join(), /Sheets reported/);
  }

  /** Its ISBNs are mostly the first column's. Looking them up must change nothing that is there. */
  async lookUpSecondColumn() {
    const after = this.pick(this.headed);
    this.grid.insertColumnsAfter(after, 1);
    this.type(1, after + 1, `Received ISBN ${this.log.length}`);
    for (let row = 2; row <= LAST_ROW; row++) {
      const first = this.grid.value(row, this.isbnColumn);
      this.type(row, after + 1, this.pick([first, first, first, this.pick(BOOKS)]));
    }
    const filled = this.grid.columns.flat().filter((cell) => cell?.value);
    const before = filled.map(({ value }) => value);
    const present = new Set(this.grid.columns.flat());
    const isEachListThere = this.others.every((header) => present.has(header));
    this.others.push(this.grid.cell(1, after + 1));
    this.book.questions = [];
    await this.run("LookUp", after + 1);
    // A look-up passes to these ISBNs if the user says so, and may if its own were deleted.
    if (!isEachListThere || (this.book.answer === "YES" && /^Were the details/.test(this.book.questions[0]))) return;
    assert.deepEqual(
      filled.map(({ value }) => value),
      before,
    );
  }

  /** A hidden column at the end is not in the selection. */
  sortWhatIsInSight() {
    const width = Math.max(...this.headed.filter((column) => !this.grid.cell(1, column).isHidden));
    this.grid.reverse(toA1({ row: 2, column: 1, height: LAST_ROW - 1, width }));
  }

  /** In the columns that the message names, a title that nobody typed is that of the row's book, or the row is named. */
  checkTitles(said) {
    const letters = said
      .match(/in columns (.*)\./)[1]
      .split(", ")
      .map((run) => run.split("–").map(numberOf));
    const named = [...said.matchAll(/rows? ([\d, ]+)/gi)].flatMap(([, rows]) => rows.match(/\d+/g) ?? []).map(Number);
    for (const column of this.headed.filter((at) =>
      letters.some(([first, last = first]) => at >= first && at <= last),
    )) {
      for (let row = 2; row <= LAST_ROW; row++) {
        const [isbn, shown] = [this.grid.value(row, this.isbnColumn), this.grid.value(row, column)];
        const isToCheck =
          BOOKS.includes(isbn) && TITLES.includes(shown) && !this.typed.has(this.grid.cell(row, column));
        if (!isToCheck || shown === titleOf(isbn) || this.copied.get(this.grid.cell(row, column)) === shown) continue;
        assert.ok(named.includes(row), `Row ${row}, column ${column}: ${said}`);
      }
    }
  }

  checkTyped() {
    const present = new Set(this.grid.columns.flat());
    for (const [cell, value] of this.typed) if (present.has(cell)) assert.equal(cell.value, value);
    // Once its original is gone or has lost its note, a copy cannot be told from a column that was moved.
    // Without its own note, it is a column like any other, which the user may agree to have filled.
    this.copies = this.copies.filter(({ original, top }) => present.has(original) && original.note && top.note);
    for (const { cells } of this.copies) {
      for (const [cell, value] of cells) assert.equal(cell.value ?? "", value, "A copy was changed");
    }
  }
}

const numberOf = (letters) => [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);

const DEEDS = {
  "look up": (walk) => walk.lookUp("LookUp"),
  "look up again": (walk) => walk.lookUp("LookUp"),
  "look up, with more": (walk) => walk.lookUp(walk.pick(["LookUp", "LookUp", "LookUpMore"])),
  scan: (walk) => walk.scan(),
  convert: (walk) => walk.run("Convert13"),
  "look up a second ISBN column": (walk) => walk.pick([true, false, false]) && walk.lookUpSecondColumn(),
  "sort what is in sight": (walk) => walk.sortWhatIsInSight(),
  "enter an ISBN": (walk) => walk.type(walk.anyRow(), walk.isbnColumn, walk.pick(BOOKS)),
  "spoil an ISBN": (walk) => walk.type(walk.anyRow(), walk.isbnColumn, walk.pick(["", "oops", walk.pick(BOOKS)])),
  "type in a cell": (walk) => walk.type(walk.anyRow(), walk.otherColumn(), `typed ${walk.state}`),
  "clear a cell that is not Source": (walk) => {
    const column = walk.otherColumn();
    // Clearing Source says that a row is the right book after all.
    if (walk.grid.value(1, column) !== "Source") walk.type(walk.anyRow(), column, "");
  },
  "type a header": (walk) => walk.type(1, Math.max(...walk.headed) + 1, walk.pick(["Publisher", "Pages", "Notes"])),
  "sort the rows": ({ grid }) => grid.reverse(`A2:BZ${LAST_ROW}`),
  "sort the ISBNs alone": ({ grid, isbnColumn }) =>
    grid.reverse(toA1({ row: 2, column: isbnColumn, height: LAST_ROW - 1, width: 1 })),
  "insert a column": (walk) => walk.grid.insertColumnsAfter(walk.pick(walk.headed), 1),
  "move a column": (walk) => walk.grid.moveColumn(walk.otherColumn(), walk.pick(walk.headed)),
  "delete a column": (walk) => walk.grid.deleteColumns(walk.otherColumn(), 1),
  "clear a note": (walk) => Object.assign(walk.grid.cell(1, walk.otherColumn()), { note: "" }),
  "copy a header or a column"(walk) {
    const [cells, after] = [walk.grid.columns[walk.otherColumn()] ?? [], walk.pick(walk.headed)];
    walk.grid.insertColumnsAfter(after, 1);
    const last = walk.pick([1, LAST_ROW]);
    const own = new Map();
    for (let row = 1; row <= LAST_ROW; row++) {
      const copy = Object.assign(walk.grid.cell(row, after + 1), row <= last && cells[row]);
      own.set(copy, copy.value ?? "");
      walk.copied.set(copy, copy.value);
    }
    // A column that nobody has agreed to fill has no original: either of the two may be offered.
    if (cells[1]?.note) walk.copies.push({ cells: own, original: cells[1], top: walk.grid.cell(1, after + 1) });
    if (walk.pick([true, false])) walk.type(1, after + 1, `Copy ${walk.state}`);
  },
};

test(`${WALKS} walks of ${STEPS} steps`, async () => {
  for (const seed of [...Array.from({ length: WALKS }, (_, i) => FIRST + i), ...HARD_SEEDS]) {
    const walk = new Walk(seed * 7919);
    try {
      for (let step = 0; step < STEPS; step++) {
        walk.log.push(walk.pick(Object.keys(DEEDS)));
        await DEEDS[walk.log.at(-1)](walk);
        walk.checkTyped();
      }
    } catch (error) {
      throw new Error(`Seed ${seed}, after ${walk.log.join("; ")}: ${error.message}`, { cause: error });
    }
  }
});
