/** Decides what to do with each cell of a conversion's column, given what its row comes to. It touches no sheet. */

import type { Reading } from "../engine/column.ts";
import { isErrorText } from "../engine/language.ts";
import { isFormula, loosely, type Row, type Step } from "../sheet/step.ts";
import { isGreen, type Tint } from "../sheet/tints.ts";

/** "settled" is a cell in which a person has settled the row, and "kept" is one with anything else of theirs. */
export type Converted = "written" | "settled" | "kept";

export interface RowToConvert {
  row: Row;
  reading: Reading;
  /** Whether the user has just accepted a repair for the row, or said that its ISBN is a correction. */
  isEntered: boolean;
  /** Whether the user lets a result go that does not fit the row. */
  mayReplace: boolean;
}

export function planConversion({ row, reading, isEntered, mayReplace }: RowToConvert): Step<Converted> {
  const { held, answer, group, shade } = reading;
  if (held === "decision" || (isEntered && held === "own-books")) return { row, outcome: "settled", tint: shade };
  if (held === "disputed") return { row, outcome: "kept", tint: unlessGreen(row, "red") };
  const isKept = isTheirs(row, reading);
  if (isMisfit(reading) && (isKept || !mayReplace))
    return { row, outcome: isKept ? "kept" : "unmatched", tint: unlessGreen(row, "dark-red") };
  const tint = group === "attention" ? "red" : "none";
  if (isKept) return { row, outcome: answer ? "kept" : "blank", tint };
  return { row, outcome: "written", want: [answer], ...tintsWhileWriting(isEntered ? shade : tint, reading) };
}

/** A decision keeps its shade of green, so that it counts again if a sort or an edit is undone. */
const unlessGreen = ({ tint }: Row, otherwise: Tint) => (isGreen(tint) ? tint : otherwise);

/** If the write failed or went astray, red or green would make another book pass for a correction. */
function tintsWhileWriting(tint: Tint, reading: Reading): Pick<Step, "tint" | "tintOnceWritten"> {
  const isRisky = isGreen(tint) || (tint === "red" && isMisfit(reading));
  return isRisky ? { tint: "dark-red", tintOnceWritten: tint } : { tint };
}

const isMisfit = ({ held }: Reading) => held === "outdated" || held === "unproven";

/** Whether our cell holds a person's formula or remark, or the row's book in a form of their own. */
export function isTheirs({ held: [cell] }: Row, reading: Reading) {
  const { answer, held, hasSeveral } = reading;
  if (isFormula(cell)) return true;
  const isAnswer = answer !== "" && loosely(cell) === loosely(answer);
  const isPartOfList = held === "own-books" && hasSeveral && /^[\d, ]+$/.test(String(cell));
  const isOurs = cell === "" || isErrorText(loosely(cell)) || held === "placeholder" || isAnswer || isPartOfList;
  return !isOurs && !isMisfit(reading);
}
