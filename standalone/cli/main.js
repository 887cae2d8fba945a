#!/usr/bin/env node
/** The `isbn-sheets` command, which `npm start` and `npm run deploy` also run. It needs `dist/`, but no Rust. */
import { compareCommand } from "./compare/command.js";
import { deployCommand } from "./deploy/command.js";
import { fileCommand } from "./file/command.js";
import { command } from "./lib/project.js";

const args = process.argv.slice(2);
await command(() => {
  if (args[0] === "deploy") return deployCommand(args.slice(1));
  return args[0] === "compare" ? compareCommand(args.slice(1)) : fileCommand(args);
});
