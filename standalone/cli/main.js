#!/usr/bin/env node
/** The `isbn-sheets` command, which `npm start` and `npm run deploy` also run. It needs `dist/`, but no Rust. */
import { deployCommand } from "./deploy/command.js";
import { fileCommand } from "./file/command.js";
import { command } from "./lib/project.js";

const args = process.argv.slice(2);
await command(() => (args[0] === "deploy" ? deployCommand(args.slice(1)) : fileCommand(args)));
