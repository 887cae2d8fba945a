/** The ways in which a run ends early. */
import { lettersOf } from "./addresses.ts";
import { messageOf, reported, say } from "./wording.ts";

const MAY_PASS =
  /timed out|unavailable|internal error|server error|failed while|시간 초과|제한 시간|내부 오류|서버 오류/i;

/** A plain reason for not starting, with what to do instead. */
export class Refusal extends Error {}

/** A failure that may have left something behind. Its message says what. */
export class Leftover extends Error {}

/** Someone has edited the sheet since it was read. Nothing has been written since they did. */
export class Changed extends Error {}

/** The sheet changed between the last look and a write, which may have landed on other cells in these columns. */
export class Overwritten extends Error {
  constructor(columns: number[]) {
    super(say("write.overwritten", { count: columns.length, columns: lettersOf(columns) }));
  }
}

/** Whether an error of Google's is of a kind that passes. */
export const mayPass = (error: unknown) => MAY_PASS.test(messageOf(error));

export function causeOf(error: unknown) {
  if (error instanceof Changed) return say("write.moved");
  if (error instanceof Refusal || error instanceof Leftover || error instanceof Overwritten) return error.message;
  return mayPass(error) ? `${reported(error)} ${say("run.try-again")}` : reported(error);
}
