/** Sheets queues writes, and throws their errors at some later call. These make a write's outcome known at once. */

/**
 * Applies writes now, so that their error is thrown here and nothing is queued behind them.
 * @param {() => unknown} write
 */
export function apply(write) {
  write();
  SpreadsheetApp.flush();
}

/**
 * The same, but returns the error, or null. A write that throws may have been applied all the same.
 * @param {() => unknown} write
 * @returns {unknown}
 */
export function attempt(write) {
  try {
    apply(write);
    return null;
  } catch (error) {
    return error;
  }
}

/**
 * For a step that can do no harm twice, at a point where giving up would leave something behind.
 * @template T
 * @param {() => T} step
 */
export function insist(step) {
  try {
    return step();
  } catch {
    return step();
  }
}

/** Sheets caches reads. Other people's changes show only after a write, or after this. */
export function refresh() {
  SpreadsheetApp.flush();
}
