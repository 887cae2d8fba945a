/** What the build supplies to the source in this folder. */

declare function isbnEngine_(): typeof import("./engine/index.ts");
declare function isbnCommands_(): typeof import("./editions/lookup.ts");

/** The catalogues in `src/languages`, by their codes. */
declare function isbnLanguages_(): Record<string, Record<string, string>>;

/** The two modules, as text. */
declare const isbnWasm_: import("./engine/decode.ts").Stored;
declare function isbnPackedWasm_(): import("./engine/decode.ts").Stored;

declare module "build:facts" {
  export const version: string;
  export const rangeDate: string;
}

/** As much of WebAssembly as is used. TypeScript declares it only among the browser's globals, which Apps Script lacks. */
declare namespace WebAssembly {
  type Exports = Record<string, unknown>;
  class Module {
    constructor(bytes: Uint8Array);
  }
  class Instance {
    constructor(module: Module, imports: object);
    exports: Exports;
  }
  interface Memory {
    buffer: ArrayBuffer;
  }
  function instantiate(bytes: Uint8Array, imports: object): Promise<{ instance: Instance }>;
}

/** Google documents this, but its published types lack it. */
declare namespace GoogleAppsScript.Script {
  interface AuthorizationInfo {
    getAuthorizedScopes(): string[] | null;
  }
}
