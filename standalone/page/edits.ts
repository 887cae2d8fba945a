/** Follows the lines of a pasted list through an edit. */

export class Edit {
  private before: string[];
  private after: string[];
  /** How many lines are unchanged at the start, and at the end. */
  private head = 0;
  private tail = 0;

  constructor(before: string, after: string) {
    [this.before, this.after] = [before.split("\n"), after.split("\n")];
    const most = Math.min(this.before.length, this.after.length);
    while (this.head < most && this.before[this.head] === this.after[this.head]) this.head++;
    while (this.tail < most && this.before.at(-1 - this.tail) === this.after.at(-1 - this.tail)) this.tail++;
  }

  /** Whether it is still the same list: it is as wide, and one line was changed or most are still there. */
  keepsList() {
    const { before, after, head, tail } = this;
    const widthOf = (lines: string[]) =>
      lines.slice(0, 50).reduce((most, line) => Math.max(most, line.split("\t").length), 0);
    if (widthOf(before) !== widthOf(after)) return false;
    if (head + tail >= before.length - 1 && head + tail > 0) return true;
    const [filled, present] = [before.filter(Boolean), new Set(after)];
    return 2 * filled.filter((line) => present.has(line)).length > filled.length;
  }

  /** Where a line is now, both counted from 1. Undefined if it was changed, or cannot be told from a line like it. */
  follow(line: number): number | undefined {
    const { before, after, head, tail } = this;
    const [isInHead, isInTail] = [line <= head, line > before.length - tail];
    const shift = after.length - before.length;
    if (isInHead && isInTail) return shift === 0 ? line : undefined;
    const text = before[line - 1];
    const count = (lines: string[]) => lines.filter((each) => each === text).length;
    // One edit changes one stretch. After more than that, the line in the same place may be its twin.
    const isOneStretch = Math.min(before.length, after.length) - head - tail <= 1;
    if (isOneStretch && (isInHead || isInTail)) return isInHead ? line : line + shift;
    return count(before) === 1 && count(after) === 1 ? after.indexOf(text) + 1 : undefined;
  }
}
