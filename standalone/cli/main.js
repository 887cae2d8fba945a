#!/usr/bin/env node
/** The `isbn-sheets` command, which `npm start` and `npm run deploy` also run. It needs `dist/`, but no Rust. */
import { command } from "./lib/project.js";

const args = process.argv.slice(2);
// Each job loads only its own code, so that it starts sooner.
await command(async () => {
  if (args[0] === "deploy") return (await import("./deploy/command.js")).deployCommand(args.slice(1));
  if (args[0] === "compare") return (await import("./compare/command.js")).compareCommand(args.slice(1));
  return (await import("./file/command.js")).fileCommand(args);
});
