/**
 * A spreadsheet that a script can be run against, with a stand-in for each of Google's services. It counts and times
 * every call, fails or dies on request, and refuses any method that @types/google-apps-script does not list.
 */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, Script } from "node:vm";
import { gunzipSync } from "node:zlib";
import { Grid, parseA1 } from "./grid.js";
import { loadScript, ROOT, readText } from "./index.js";
import { otherServices } from "./services.js";
import { application, range } from "./spreadsheet.js";

/** What is only reported of Sheets, or unknown. The first value of each is the default. */
export const SWITCHES = {
  /** Whether writes, and their errors, wait for the next read or flush. */
  queuesWrites: [true, false],
  /** Whether other people's changes stay unseen until the script writes or flushes. */
  cachesReads: [false, true],
  appliesBehindFailure: [true, false],
  appliesQueueWhenKilled: [true, false],
  /** A write of values passes over the rows that a filter hides, moves up to those that show, or reaches them all. */
  hiddenRows: ["skipped", "shifted", "reached"],
  filterTakesNewLastColumn: [false, true],
  protectsFilter: [true, false],
  newColumnInherits: [true, false],
  breaksPartOfMerge: [false, true],
  textFormatStopsFormula: [false, true],
  textFormatKeepsApostrophe: [false, true],
  tableHeadsNewColumn: [true, false],
  newTableColumnIsTyped: [true, false],
  typedColumnKeepsText: [true, false],
  allowsPrompt: [true, false],
  /** Whether a formula written as a value may use commas where the locale wants semicolons, as `setFormula`'s may. */
  valuesTakeCommas: [false, true],
  toastThrows: [false, true],
  /** Whether `requireScopes` ends the run when a scope is withheld. */
  asksForScopes: [false, true],
  currentOnlyMakesTriggers: [true, false],
  /** Whether a sheet that holds only a chart throws when it is asked for its rows, or says that it has none. */
  chartSheetThrows: [true, false],
  /** Whether a selection takes in the rows that a filter hides, or is one range for each stretch in sight. */
  selectsHiddenRows: [true, false],
  /** Whether a picture that was read from a cell can be written as a value. */
  valuesTakePictures: [false, true],
  cellLimit: [20_000_000, 10_000_000],
};

const TYPES = ["spreadsheet", "base", "url-fetch", "properties", "utilities", "script", "lock"]
  .map((name) => readText(`node_modules/@types/google-apps-script/google-apps-script.${name}.d.ts`))
  .join("");
const MEMBERS = new Map(
  [...TYPES.matchAll(/^ {8}interface (\w+) .*?^ {8}\}/gms)].map(([body, name]) => [
    name,
    new Set(body.match(/(?<=^ {12})\w+/gm)),
  ]),
);

// Google documents this, but its published types lack it.
MEMBERS.get("AuthorizationInfo").add("getAuthorizedScopes");

const released = (version) => gunzipSync(readFileSync(join(ROOT, "tests", "releases", `${version}.gs.gz`))).toString();
const SCRIPTS = {
  "0.2.0": new Script(released("0.2.0")),
  "0.3.0": new Script(released("0.3.0")),
  "0.4.0": new Script(released("0.4.0")),
  "0.5.0": new Script(released("0.5.0")),
  plain: new Script(readText("dist/ISBN.gs")),
  lookup: new Script(readText("dist/lookup/ISBN.gs")),
};

const warm = { runs: 0 };

export class Book {
  grids = [];
  calls = [];
  alerts = [];
  questions = [];
  toasts = [];
  /** Those that stay until they are dismissed. */
  lastingToasts = [];
  menus = [];
  queue = [];
  cache = new Map();
  requests = [];
  properties = new Map();
  documentProperties = new Map();
  triggers = [];
  /** Whom the script runs as. */
  user = "ann";
  /** The scopes that the user unticked, and those that the script asked for again. */
  withheld = [];
  required = [];
  /** How long a service takes to answer. */
  replyMs = 0;
  tripMs = 0;
  now = 0;
  /** Reads and flushes in the last run. */
  trips = 0;
  /** The execution that holds the document's lock. */
  lockHolder = null;
  /** The button that answers a question. */
  answer = "YES";
  /** Buttons for the next questions, which are used up before that. */
  answers = [];
  /** Hooks that a test may replace. The first two get the method's name. */
  msFor = () => 0;
  /** "early" throws at once, "late" fails a write when it is applied, "applied" throws after it, and "kill" ends the run. */
  faultAt = () => false;
  /** What other people do just before a call. */
  before = () => {};
  /** Answers a request with `{ status, body }`, or throws. */
  serve = () => assert.fail("A request was made.");
  /** What the user types at a prompt. Null is Cancel. */
  typed = null;

  /** One sheet with these rows, and its first cell selected. */
  constructor(rows, { name = "Books", separator = ",", skipped = "", ...options } = {}) {
    const defaults = Object.fromEntries(Object.entries(SWITCHES).map(([key, [value]]) => [key, value]));
    Object.assign(this, defaults, { prelude: "", edition: "plain", userLocale: "en", sheetLocale: "en_US" }, options);
    let custom;
    this.dialect = {
      separator,
      skipped,
      get custom() {
        custom ??= loadScript();
        return custom;
      },
    };
    this.grid = new Grid(this, name, Math.max(40, rows.length));
    this.grids.push(this.grid);
    for (const [r, row] of rows.entries()) {
      for (const [c, value] of [row].flat().entries()) this.grid.cell(r + 1, c + 1).value = value;
    }
    this.select("A1");
  }

  /** The cursor is at the start of the last range, unless a test then sets `cursor`. */
  select(...ranges) {
    this.selection = ranges.map(parseA1);
    this.cursor = this.selection.at(-1);
    return this;
  }

  claim(cells) {
    const used = this.grids.reduce((sum, grid) => sum + grid.maxRows * grid.maxColumns, 0);
    if (used + cells > this.cellLimit) {
      throw new Error(`This action would increase the number of cells above the limit of ${this.cellLimit} cells.`);
    }
  }

  /** Loads the script afresh, as each execution does. With `isWarm`, thousands of runs share one load instead. */
  load() {
    Object.assign(this, { calls: [], misuse: [], cache: new Map(), now: 0, trips: 0, cellsRead: 0, isKilled: false });
    // In a shared load, the clock must not run backwards.
    const start = this.isWarm ? ++warm.runs * 1e6 : 0;
    const services = { SpreadsheetApp: application(this), ...otherServices(this), clock_: () => start + this.now };
    if (this.isWarm && warm[this.edition]) return Object.assign(warm[this.edition], services);
    const context = createContext(services);
    new Script(`Date.now = () => clock_(); ${this.prelude}`).runInContext(context);
    SCRIPTS[this.edition].runInContext(context);
    if (this.isWarm) warm[this.edition] = context;
    return context;
  }

  /** Runs a menu command, such as "Convert13". Returns the message it ends with, or null if it shows none. */
  async run(command, ...args) {
    const [before, asked] = [this.alerts.length, this.questions.length];
    try {
      await this.load()[`isbnMenu${command}`](...args);
    } catch (error) {
      if (!this.isKilled) throw error;
    }
    if (this.isKilled && !this.appliesQueueWhenKilled) this.queue = [];
    try {
      this.flush();
    } catch (error) {
      if (!this.isKilled) throw error;
    }
    assert.deepEqual(this.misuse, []);
    assert.ok(this.now < 360_000, "Apps Script would have ended the run");
    assert.ok(this.alerts.length <= before + 1 && this.questions.length <= asked + 2);
    if (this.lockHolder === this) this.lockHolder = null;
    return this.alerts[before] ?? null;
  }

  /** Types in a cell, and fires each edit trigger as whoever made it, unless the event is dropped. */
  async edit(address, value, { isDropped = false, grid = this.grid } = {}) {
    const [area, user] = [parseA1(address), this.user];
    grid.cell(area.row, area.column).value = value;
    for (const trigger of isDropped ? [] : [...this.triggers]) {
      this.user = trigger.user;
      const shown = await this.run(trigger.handler.replace("isbnMenu", ""), { range: range(grid, area) });
      assert.ok(shown === null && !this.calls.includes("getUi"), "A trigger cannot show an alert.");
    }
    this.user = user;
  }

  flush() {
    let failure;
    for (const write of this.queue.splice(0)) {
      try {
        if (!failure || this.appliesBehindFailure) write();
      } catch (error) {
        failure ??= error;
      }
    }
    if (failure) throw failure;
  }

  /** A sheet as the script's reads see it. */
  seen(grid) {
    if (!this.cachesReads) return grid;
    if (!this.cache.has(grid)) this.cache.set(grid, grid.copy());
    return this.cache.get(grid);
  }

  /** Everything about the sheets that a command could damage. */
  snapshot() {
    return structuredClone(
      this.grids.map((grid) => [grid.name, grid.maxColumns, grid.merges, grid.filter, grid.contents()]),
    );
  }

  /**
   * Wraps an object of Google's type `type`. `reads` apply the queue first, `writes` join it, and `others` do neither.
   * A method that returns nothing returns the object, for chaining.
   */
  service(type, { reads = {}, writes = {}, ...others }) {
    const members = { ...reads, ...writes, ...others };
    const self = new Proxy(members, {
      get: (_, name) => {
        if (typeof name === "symbol" || name === "then") return members[name];
        if (!MEMBERS.get(type).has(name) || !(name in members)) this.misuse.push(`${type}.${name}`);
        if (typeof members[name] !== "function") return members[name];
        const kind = name in reads ? "read" : name in writes ? "write" : "other";
        return (...args) => {
          const result = this.call(name, kind, () => members[name](...args));
          return result === undefined ? self : result;
        };
      },
    });
    return self;
  }

  call(name, kind, perform) {
    if (this.isKilled) throw new Error("The run has ended.");
    this.calls.push(name);
    if (kind === "read") this.trips++;
    if (kind === "read") this.now += this.tripMs;
    this.before(name);
    this.now += this.msFor(name);
    const fault = this.faultAt(name);
    this.isKilled = fault === "kill";
    const timeOut = () => {
      throw new Error("Service Spreadsheets timed out");
    };
    if (fault === "kill" || fault === "early") timeOut();
    const faulty = () => {
      const result = fault === "late" ? undefined : perform();
      return fault ? timeOut() : result;
    };
    if (kind === "write" || name === "flush") this.cache.clear();
    if (kind === "write") this.queue.push(faulty);
    if (kind === "read" || !this.queuesWrites) this.flush();
    return kind === "write" ? undefined : faulty();
  }
}
