/** What the sheet functions and the command line call, in either edition. */
import { withWasm } from "./start.js";

export { barcode } from "./barcode.js";
export { formula, status } from "./formula.js";
export { match } from "./match.js";

/** For the command line. A module that is `require`d is set up on first use, so a formula does not pay for it. */
export const columns = () =>
  withWasm((wasm) => {
    const { ColumnReader, layOut } = /** @type {typeof import("./column.js")} */ (require("./column.js"));
    return {
      /** @param {unknown} header */
      reader: (header) => new ColumnReader(wasm, header),
      /** @param {unknown[][]} columns */
      layOut: (columns) => layOut(wasm, columns),
    };
  });
