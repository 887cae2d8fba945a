/** The lookup edition: the plain one, with more on its menu. */
import { catchUpAfterCommands, TRIALS } from "../lookup/commands.ts";
import * as plain from "../menu/commands.ts";

export * from "../lookup/commands.ts";
export * from "../menu/commands.ts";

const EDITION = { about: "lookup.about", trials: TRIALS } as const;

export const selfTest = () => plain.selfTest(EDITION);
export const about = () => plain.about(EDITION);

catchUpAfterCommands();
