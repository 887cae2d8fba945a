/** The menu's module. A command waits far longer on Google than on unpacking it. */

import * as glue from "build:menu";
import { type Started, starter } from "./start.ts";
import { unpack } from "./unpack.ts";

export type Wasm = Started<glue.Bridge>;

export const withWasm = starter(glue, () => unpack(isbnPackedWasm_()));
