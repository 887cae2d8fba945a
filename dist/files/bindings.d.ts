/* tslint:disable */
/* eslint-disable */

/** Where the input is, and where the output goes. The bytes are lent only for the call. Return false for a failure. */
export interface Host {
    size: number;
    read(at: number, bytes: Uint8Array): boolean;
    write(at: number, bytes: Uint8Array): boolean;
    startOver(): boolean;
    progress(stage: Stage, share: number): void;
}

/**
 * A sentence that has not been put into any language.
 */
export interface Message {
    /**
     * Those that start `unreadable.` follow the words "Cannot read FILE:".
     */
    key: string;
    /**
     * For its placeholders.
     */
    values: Record<string, Value>;
}

/**
 * How a conversion went.
 */
export interface Report {
    /**
     * How the table was read.
     */
    about: Message;
    /**
     * All of a workbook's.
     */
    sheets: SheetReport[];
    /**
     * That of a text file or a web page.
     */
    encoding: string | undefined;
    /**
     * What parts a text file's fields.
     */
    separator: string | undefined;
    /**
     * All of the table's.
     */
    columns: Column[];
    /**
     * The places of those that were read.
     */
    chosen: number[];
    /**
     * The places of the others that hold ISBNs.
     */
    others: number[];
    /**
     * Of the rows below the header.
     */
    counts: Counts;
    /**
     * The statuses that need attention, in the order that they were met.
     */
    problems: Problem[];
    /**
     * Each column that was not chosen, and in how many more rows it would give a book.
     */
    rescued: [number, number][];
    /**
     * What else the user should know.
     */
    warnings: Message[];
}

/**
 * How an ISBN is written.
 */
export type Form = "isbn13" | "isbn10" | "hyphens";

/**
 * One column of the table that was read.
 */
export interface Column {
    index: number;
    letter: string;
    /**
     * Missing where the table has no header.
     */
    header: string | undefined;
}

/**
 * One conversion.
 */
export interface Job {
    /**
     * The input's name. A file is known by what it holds, but `.tsv` settles a doubt about its separator.
     */
    name?: string;
    /**
     * Whether the input is cells that were pasted from a spreadsheet, and not a file.
     */
    isPasted?: boolean;
    /**
     * What to write.
     */
    format?: Format;
    /**
     * How to write an ISBN.
     */
    form?: Form;
    /**
     * Each a header, a letter or a number from 1. A row takes the first that gives a book.
     */
    columns?: string[];
    /**
     * Whether those are known to be letters, even if a header reads the same.
     */
    areLetters?: boolean;
    /**
     * Whether to take the fullest column if none holds ISBNs, so that the user can see it and choose another.
     */
    takesAnyColumn?: boolean;
    /**
     * A name, or a number from 1.
     */
    sheet?: string | undefined;
    /**
     * Overrules the guess.
     */
    encoding?: string | undefined;
    /**
     * What to make of a cell with several books. Without it, such a cell needs attention.
     */
    several?: Several | undefined;
    /**
     * Whether to write only the rows that need attention.
     */
    problems?: boolean;
    /**
     * Whether to add a column with the likeliest repair.
     */
    suggest?: boolean;
    /**
     * Whether a listing says which rows repeat a book, which takes memory for every book.
     */
    findsRepeats?: boolean;
}

/**
 * What a long job is doing.
 */
export type Stage = "reading" | "converting";

/**
 * What becomes of a cell with several books.
 */
export type Several = "first" | "all" | "rows";

/**
 * What is written.
 */
export type Format = "listing" | "csv" | "tsv" | "xlsx";

/**
 * What one row comes to.
 */
export interface Line {
    /**
     * From 1.
     */
    row: number;
    verdict: Verdict;
    cell: string;
    /**
     * What a copy would have in its first added column.
     */
    isbn: string;
    status: string;
    /**
     * That of the sentence that says what was wrong with it, or why it has no such form.
     */
    key?: string;
    suggestion?: string;
    /**
     * An earlier row with the same book.
     */
    repeats?: number;
}

export interface Counts {
    books: number;
    filled: number;
    blank: number;
    restored: number;
    unreadable: number;
    suggested: number;
}

export interface Problem {
    status: string;
    /**
     * That of its sentence.
     */
    key: string;
    count: number;
}

export interface SheetReport {
    name: string;
    isHidden: boolean;
    isChosen: boolean;
    /**
     * Whether it has such a column too.
     */
    wouldDo: boolean;
}

export type Value = string | number | { items: string[]; more: number } | Message;

export type Verdict = "skipped" | "header" | "blank" | "good" | "repaired" | "failed";


/**
 * Converts the host's input.
 */
export function convert(host: Host, job: Job): { report: Report } | { failure: Message };

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly convert: (a: number, b: any, c: any) => void;
    readonly __wbindgen_export: (a: number, b: number) => number;
    readonly __wbindgen_export2: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_export3: (a: number, b: number, c: number) => void;
    readonly __wbindgen_export4: (a: number) => void;
    readonly __wbindgen_export5: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __wbindgen_add_to_stack_pointer: (a: number) => number;
    readonly __wbindgen_export6: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path?: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
