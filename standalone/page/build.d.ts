/** What `scripts/build/page.js` puts into the page. */
declare module "build:assets" {
  /** Each language's sentences, by its code. */
  export const catalogues: Record<string, Record<string, string>>;
  /** Files of `dist`, gzipped and in base64. Each edition's script is its own part followed by `ending`. */
  export const packed: Record<"wasm" | "plain" | "lookup" | "ending", string>;
  export const workerSource: string;
  export const notices: string;
  export const version: string;
  export const rangeDate: string;
}
