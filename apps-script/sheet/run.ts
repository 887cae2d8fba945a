/** One run of a menu command: its spreadsheet, its engine, its clock, and the one message that it ends with. */
import { type Wasm, withWasm } from "../engine/menu-wasm.ts";
import { causeOf, Leftover, Refusal } from "./errors.ts";
import { attempt, refresh, retryOnce } from "./queue.ts";
import { paragraphs, say, TITLE } from "./wording.ts";

/** Apps Script ends a run at six minutes. The rest is kept for the last write and the message. */
const TIME_ALLOWED_MS = 5 * 60 * 1000;

/** Long enough for a scan's row to fill. */
const LOCK_WAIT_MS = 10_000;

let afterCommand: ((run: Run) => void) | undefined;

/** Has a task done whenever a command has released the lock, for the sake of those who found it taken. */
export function afterEveryCommand(task: (run: Run) => void) {
  afterCommand = task;
}

/**
 * Runs a command under the document's lock, and tells the user how it ended. Once a command has changed anything, it
 * either deals with its own failures or throws a `Leftover`.
 * @param command Returns what to tell the user.
 */
export function perform(command: (run: Run) => string) {
  const started = Date.now();
  return withWasm((wasm) => {
    let message: string;
    let run: Run | undefined;
    try {
      run = new Run(wasm, started);
      message = run.alone(command);
    } catch (error) {
      message = error instanceof Leftover ? error.message : paragraphs(causeOf(error), say("run.nothing-changed"));
    }
    if (run) afterCommand?.(run);
    tell(message);
  });
}

export function tell(message: string) {
  retryOnce(() => {
    const ui = SpreadsheetApp.getUi();
    ui.alert(TITLE, message, ui.ButtonSet.OK);
  });
}

/** What the user types in answer to a question, or null for Cancel. */
export function promptFor(ui: GoogleAppsScript.Base.Ui, question: string) {
  const response = ui.prompt(TITLE, question, ui.ButtonSet.OK_CANCEL);
  return response.getSelectedButton() === ui.Button.OK ? response.getResponseText() : null;
}

export class Run {
  readonly spreadsheet = SpreadsheetApp.getActiveSpreadsheet();
  /** Whether the sheet may no longer be as the run found it. */
  hasChanged = false;
  private lock = LockService.getDocumentLock();
  private deadline: number;
  private lastCheck: number;
  private slowestStep = 0;

  constructor(
    readonly wasm: Wasm,
    started: number,
  ) {
    this.deadline = started + TIME_ALLOWED_MS;
    this.lastCheck = started;
  }

  /** Does a task while no other run of this script works in the spreadsheet. */
  alone<T>(task: (run: Run) => T) {
    this.takeLock();
    try {
      this.toast(say("run.started"));
      return task(this);
    } finally {
      this.releaseLock();
    }
  }

  tryLock(waitMs: number) {
    try {
      return retryOnce(() => !this.lock || this.lock.tryLock(waitMs));
    } catch {
      // Google throws when too many are waiting, which is as good as finding it taken.
      return false;
    }
  }

  private takeLock() {
    if (!this.tryLock(LOCK_WAIT_MS)) throw new Refusal(say("run.busy"));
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

  /** Closing the question is No. */
  ask(question: string) {
    return this.waitFor((ui) => ui.alert(TITLE, question, ui.ButtonSet.YES_NO) === ui.Button.YES);
  }

  /** Google drops the lock while a dialog waits. */
  waitFor<T>(dialog: (ui: GoogleAppsScript.Base.Ui) => T) {
    const ui = SpreadsheetApp.getUi();
    this.releaseLock();
    const answer = dialog(ui);
    this.takeLock();
    refresh();
    this.lastCheck = Date.now();
    return answer;
  }

  /** Asked after each step: whether another as slow as the slowest so far would end in time. */
  hasTimeForMore() {
    const now = Date.now();
    this.slowestStep = Math.max(this.slowestStep, now - this.lastCheck);
    this.lastCheck = now;
    return this.hasTimeFor(this.slowestStep);
  }

  hasTimeFor(ms: number) {
    return Date.now() + ms < this.deadline;
  }

  toast(message: string) {
    this.spreadsheet.toast(message, TITLE);
  }
}
