/** What the sheet functions and the command line call, in either edition. */
import { withWasm } from "./start.ts";

export { barcode } from "./barcode.ts";
export { formula, status } from "./formula.ts";
export { match } from "./match.ts";

/** For the command line. */
export const columns = () =>
  withWasm((wasm) => {
    const { ColumnReader, layOut } = require("./column.ts") as typeof import("./column.ts");
    return {
      reader: (header: unknown) => new ColumnReader(wasm, header),
      layOut: (columns: unknown[][]) => layOut(wasm, columns),
    };
  });
