/** What other people's edits do to a run. Sheets cannot write "only if unchanged", so a run looks before and after. */

/** The sheet is no longer as it was read. Nothing has been written since it last was. */
export class Changed extends Error {}

/** The sheet changed between the last look and a write, which may have landed on other cells. */
export class Overwritten extends Error {
  /** @param {number[]} columns Where it landed. */
  constructor(columns) {
    super();
    this.columns = columns;
  }
}
