/** The plain edition: what its menu's handlers can call. The build bundles it all into `isbnCommands_`. */
export * from "../menu/commands.ts";
