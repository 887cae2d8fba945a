/** One run of a menu command: its spreadsheet, its engine, its clock, and the one message that it ends with. */
import { Language, sheetLanguage } from "../engine/language.js";
import { withWasm } from "../engine/start.js";
import { attempt, insist, refresh } from "./writing/queue.js";

export const TITLE = "ISBN for Sheets";

/** Apps Script ends a run at six minutes. The rest is kept for the last write and the message. */
const TIME_ALLOWED_MS = 5 * 60 * 1000;

/** Long enough for a scan's row to fill. */
const LOCK_WAIT_MS = 10_000;
const MAY_PASS =
  /timed out|unavailable|internal error|server error|failed while|시간 초과|제한 시간|내부 오류|서버 오류/i;

/** For menus and messages. */
export const userLanguage = new Language(() => Session.getActiveUserLocale());

/** @type {Language["say"]} */
export const say = (key, values) => userLanguage.say(key, values);

/** The same for what goes into a cell. @type {Language["say"]} */
export const sheetText = (key, values) => sheetLanguage.say(key, values);

/** A plain reason for not starting, with what to do instead. */
export class Refusal extends Error {}

/** A failure that may have left something behind. Its message says what. */
export class Leftover extends Error {}

/**
 * Runs a command under the document's lock, and tells the user how it ended. Once a command has changed anything, it
 * either deals with its own failures or throws a `Leftover`.
 * @param {(run: Run) => string} command Returns what to tell the user.
 */
export function perform(command) {
  const started = Date.now();
  return withWasm((wasm) => {
    let message;
    try {
      message = new Run(wasm, started).alone(LOCK_WAIT_MS, (run) => {
        run.toast(say("run.started"));
        return command(run);
      });
    } catch (error) {
      message = error instanceof Leftover ? error.message : paragraphs(causeOf(error), say("run.nothing-changed"));
    }
    tell(message);
  });
}

/** Trying again is advised only where it may help. @param {unknown} error */
export function causeOf(error) {
  if (error instanceof Refusal || error instanceof Leftover) return error.message;
  return MAY_PASS.test(messageOf(error)) ? `${reported(error)} ${say("run.try-again")}` : reported(error);
}

/** @param {string} message */
export function tell(message) {
  insist(() => {
    const ui = SpreadsheetApp.getUi();
    ui.alert(TITLE, message, ui.ButtonSet.OK);
  });
}

export class Run {
  /**
   * @param {import("../engine/start.js").Wasm} wasm
   * @param {number} started
   */
  constructor(wasm, started) {
    this.wasm = wasm;
    this.spreadsheet = SpreadsheetApp.getActiveSpreadsheet();
    this.deadline = started + TIME_ALLOWED_MS;
    this.lastCheck = started;
    this.slowestStep = 0;
    this.lock = LockService.getDocumentLock();
    /** Whether the sheet may no longer be as the run found it. */
    this.hasChanged = false;
  }

  /**
   * Does a task while no other run of this script works in the spreadsheet.
   * @template T
   * @param {number} waitMs
   * @param {(run: Run) => T} task
   */
  alone(waitMs, task) {
    this.takeLock(waitMs);
    try {
      return task(this);
    } finally {
      this.releaseLock();
    }
  }

  /** @param {number} waitMs */
  takeLock(waitMs) {
    if (this.lock && !this.lock.tryLock(waitMs)) throw new Refusal(say("run.busy"));
  }

  /** The next holder must find this run's writes in the sheet. */
  releaseLock() {
    attempt(() => {});
    try {
      this.lock?.releaseLock();
    } catch {
      // It ends with the execution in any case.
    }
  }

  /** Google drops the lock while an alert waits. Closing the question is No. @param {string} question */
  ask(question) {
    const ui = SpreadsheetApp.getUi();
    this.releaseLock();
    const isYes = ui.alert(TITLE, question, ui.ButtonSet.YES_NO) === ui.Button.YES;
    this.takeLock(LOCK_WAIT_MS);
    refresh();
    this.lastCheck = Date.now();
    return isYes;
  }

  /** Asked after each step: whether another as slow as the slowest so far would end in time. */
  hasTimeForMore() {
    const now = Date.now();
    this.slowestStep = Math.max(this.slowestStep, now - this.lastCheck);
    this.lastCheck = now;
    return this.hasTimeFor(this.slowestStep);
  }

  /** @param {number} ms */
  hasTimeFor(ms) {
    return Date.now() + ms < this.deadline;
  }

  /**
   * @param {number} row
   * @param {number} lastRow
   */
  showProgress(row, lastRow) {
    this.toast(say("run.progress", { row, lastRow }));
  }

  /** @param {string} message */
  toast(message) {
    this.spreadsheet.toast(message, TITLE);
  }
}

/** @param {(string | false)[]} texts Empty ones are left out. */
export function paragraphs(...texts) {
  return texts.filter(Boolean).join("\n\n");
}

/** @param {(string | false | null)[]} texts Empty ones are left out. */
export function lines(...texts) {
  return texts.filter(Boolean).join("\n");
}

/**
 * @param {string[]} items
 * @param {number} [most] The rest are only counted.
 */
export function listed(items, most = 20) {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? say("run.and-more", { items: shown, count: items.length - most }) : shown;
}

/** Passes on Google's own words. @param {unknown} error */
export function reported(error) {
  return say("run.reported", { error: messageOf(error) });
}

/**
 * An error's message, as a sentence.
 * @param {unknown} error
 */
export function messageOf(error) {
  return String(/** @type {Error} */ (error)?.message ?? error).replace(/\.?\s*$/, ".");
}
