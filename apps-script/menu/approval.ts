/**
 * Asks about the cells of a conversion that do not fit their rows: first whether to replace them, and then whether any
 * that are left are corrections. Each question is asked once, and its answer holds only for the rows that it named.
 */

import type { Reading } from "../engine/column.ts";
import { aboutRows } from "../sheet/message.ts";
import type { Run } from "../sheet/run.ts";
import { contentOf, type Row } from "../sheet/step.ts";
import { shorten } from "../sheet/text.ts";
import { isPersons } from "../sheet/tints.ts";
import { lines, paragraphs, say } from "../sheet/wording.ts";

/** A question shows so many rows, and so much of each cell. */
export const MOST_SHOWN = 10;
export const LONGEST_SHOWN = 40;

export interface Misfit {
  row: Row;
  reading: Reading;
}

export class Approval {
  /** The contents of the rows for which each question was answered Yes, once it has been asked. */
  private toReplace?: Set<string>;
  private corrections?: Set<string>;

  constructor(private run: Run) {}

  /** @returns Whether a question was asked. */
  ask(misfits: Misfit[]) {
    const replaceable = misfits.filter((misfit) => !isBesideBlank(misfit));
    const unproven = misfits.filter(isUnproven);
    if (!this.toReplace && replaceable.length > 0) {
      this.toReplace = this.approved(replaceable, replacementQuestion(replaceable));
      return true;
    }
    if (!this.corrections && unproven.length > 0) {
      this.corrections = this.approved(unproven, correctionQuestion(unproven));
      return true;
    }
    return false;
  }

  mayReplace(row: Row) {
    return includes(this.toReplace, row);
  }

  isCorrection(row: Row) {
    return includes(this.corrections, row);
  }

  private approved(misfits: Misfit[], question: string) {
    return new Set(this.run.ask(question) ? misfits.map(({ row }) => contentOf(row)) : []);
  }
}

const includes = (contents: Set<string> | undefined, row: Row) =>
  Boolean(contents?.size && contents.has(contentOf(row)));

const numbersOf = (misfits: Misfit[]) => misfits.map(({ row }) => row.number);

const isUnproven = ({ reading }: Misfit) => reading.held === "unproven";

/** A blank row has no red to type over, so the first question about it is whether its ISBN is a correction. */
const isBesideBlank = (misfit: Misfit) =>
  isUnproven(misfit) && misfit.reading.group === "blank" && misfit.row.tint === "none";

function replacementQuestion(misfits: Misfit[]) {
  const typed = misfits.filter(({ row }) => isPersons(row.tint));
  return paragraphs(
    aboutRows("write.misfits", numbersOf(misfits)),
    aboutRows("write.misfits-typed", numbersOf(typed)),
    misfits.some(isUnproven) && say("write.misfits-pasted"),
    say("write.ask", { count: misfits.length }),
  );
}

function correctionQuestion(unproven: Misfit[]) {
  const shown = unproven.slice(0, MOST_SHOWN).map(({ row }) => {
    const [cell, held] = [row.cell, row.held[0]].map((text) => shorten(String(text), LONGEST_SHOWN));
    return say("convert.example", { row: row.number, cell: cell || say("report.blank"), held });
  });
  const more = unproven.length > shown.length && say("accept.more", { count: unproven.length - shown.length });
  return say("convert.ask-corrections", { count: unproven.length, examples: lines(...shown, more) });
}
