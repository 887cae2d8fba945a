/** What the sheet functions call, in either edition. */
export { barcode } from "./barcode.ts";
export { formula, status } from "./formula.ts";
export { count, match } from "./match.ts";
