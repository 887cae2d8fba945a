/**
 * Asks about the cells of a conversion that do not fit their rows: first whether to replace them, and then whether any
 * that are left are corrections. Each question is asked once, and its answer holds only for the rows that it named.
 */

import type { Reading } from "../engine/column.ts";
import { aboutRows } from "../sheet/message.ts";
import type { Run } from "../sheet/run.ts";
import { contentOf, type Row } from "../sheet/step.ts";
import { isPersons } from "../sheet/tints.ts";
import { paragraphs, say } from "../sheet/wording.ts";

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
      this.corrections = this.approved(unproven, aboutRows("convert.ask-corrections", numbersOf(unproven)));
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
