/** The plain edition: what its public functions can call. The build bundles it all into `isbnEngine_`. */
export * from "./engine/index.js";

export const menu = () => /** @type {typeof import("./menu/commands.js")} */ (require("./menu/commands.js"));
