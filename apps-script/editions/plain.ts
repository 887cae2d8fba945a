/** The plain edition: what its public functions can call. The build bundles it all into `isbnEngine_`. */
export * from "../engine/index.ts";

/** A module that is `require`d is set up on first use, so a formula does not pay for it. */
export const menu = () => require("../menu/commands.ts") as typeof import("../menu/commands.ts");
