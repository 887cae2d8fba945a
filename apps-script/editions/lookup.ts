/** The lookup edition: the plain one, with more on its menu. */
export * from "../engine/index.ts";

export function menu() {
  const plain = require("../menu/commands.ts") as typeof import("../menu/commands.ts");
  const lookup = require("../lookup/commands.ts") as typeof import("../lookup/commands.ts");
  lookup.catchUpAfterCommands();
  const edition = { about: "lookup.about", trials: lookup.TRIALS } as const;
  return { ...plain, ...lookup, selfTest: () => plain.selfTest(edition), about: () => plain.about(edition) };
}
