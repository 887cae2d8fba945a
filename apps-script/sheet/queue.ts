/** Sheets queues writes, and throws their errors at some later call. These make a write's outcome known at once. */

/** Applies writes now, so that their error is thrown here and nothing is queued behind them. */
export function apply(write: () => unknown) {
  write();
  SpreadsheetApp.flush();
}

/** The same, but returns the error, or null. A write that throws may have been applied all the same. */
export function attempt(write: () => unknown): unknown {
  try {
    apply(write);
    return null;
  } catch (error) {
    return error;
  }
}

/** For a step that can do no harm twice, at a point where giving up would leave something behind. */
export function retryOnce<T>(step: () => T) {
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
