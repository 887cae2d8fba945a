/** The formulas' module. Every formula starts it afresh, so it is stored uncompressed. */

import * as glue from "build:formulas";
import { decode } from "./decode.ts";
import { type Started, starter } from "./start.ts";

export type Wasm = Started<glue.Bridge>;

export const withWasm = starter(glue, () => decode(isbnWasm_));
