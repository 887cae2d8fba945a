/** The lookup edition: the plain one, with more on its menu. */
export * from "../engine/index.js";

export const menu = () => /** @type {typeof import("./commands.js")} */ (require("./commands.js"));
