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
     * Whether a copy with every row can be the same workbook, and not a new one.
     */
    canComeBackWhole: boolean;
    /**
     * How the ISBNs were written.
     */
    form: Form;
    /**
     * The last row with anything in it, counted from 1.
     */
    lastRow: number;
    /**
     * The counts that every front shows.
     */
    totals: Record<"good" | "repaired" | "corrected" | "none" | "no-isbn10" | "no-range" | "attention" | "blank" | "repeats", number>;
    /**
     * Some other figures about the same rows.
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
 * How one list was read. Columns count from 0.
 */
export interface ListReport {
    /**
     * How its table was read.
     */
    about: Message;
    /**
     * All of a workbook's.
     */
    sheets: SheetReport[];
    /**
     * The encoding of a text file or a web page.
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
     * The ISBN columns that were read.
     */
    chosen: number[];
    /**
     * The others that hold ISBNs.
     */
    others: number[];
    /**
     * What the columns were used for.
     */
    roles: { sets: number[]; title?: number; author?: number; volume?: number; copies?: number };
    /**
     * Whether a copy with every row can be the same workbook, and not a new one.
     */
    canComeBackWhole: boolean;
    /**
     * What else the user should know.
     */
    warnings: Message[];
}

/**
 * How to check a list. Start from the default.
 */
export interface Check {
    /**
     * What to write.
     */
    format?: Format;
    /**
     * How to write an ISBN. Without it, a copy keeps the form that it has, and any other list gets ISBN-13s.
     */
    form?: Form | undefined;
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
     * Whether to add a column that says what is wrong or was repaired, and which row is repeated.
     */
    explain?: boolean;
    /**
     * The only rows to write besides the header, counted from 1 and in order.
     */
    rows?: number[] | undefined;
    /**
     * For that column.
     */
    sentences?: Record<string, string>;
}

/**
 * How to compare two lists. Start from the default.
 */
export interface Compare {
    /**
     * What to write.
     */
    format?: Format;
    /**
     * Columns of the other list to add after ours, each as a header, a letter or a number from 1.
     */
    bring?: string[];
    /**
     * If there are any, only rows with one of these codes are written. `copies-differ` also counts as one.
     */
    only?: string[];
    /**
     * The only rows to write besides the header, counted from 1 and in order.
     */
    rows?: number[] | undefined;
    /**
     * For the notes.
     */
    sentences?: Record<string, string>;
}

/**
 * It counts only while the same column of the same sheet is read, so that it never passes to another cell.
 */
export interface Correction {
    /**
     * The sheet's name, if it has one.
     */
    sheet?: string;
    /**
     * From 0.
     */
    column: number;
    /**
     * The line that the row starts on, from 1.
     */
    line: number;
    /**
     * Nothing takes back an ISBN that was entered in the copy.
     */
    isbn: string;
}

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
 * One sheet of a workbook.
 */
export interface SheetReport {
    name: string;
    isHidden: boolean;
    isChosen: boolean;
    /**
     * Whether it has such a column too.
     */
    wouldDo: boolean;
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
    /**
     * The line that it starts on, and the column that was read, by which a correction names it.
     */
    line: number;
    column: number;
    /**
     * `skipped` above the header, `header`, `failed` if it needs attention, or else the name of its count.
     */
    verdict: string;
    cell: string;
    title: string;
    author: string;
    /**
     * What a copy would have in its first added column.
     */
    isbn: string;
    /**
     * The same where no status stands beside it.
     */
    copied: string;
    status: string;
    /**
     * That of the sentence that says what was wrong with it, or why it has no such form.
     */
    key?: string;
    suggestion?: string;
    /**
     * The key of the slip that the suggestion supposes.
     */
    slip?: string;
    /**
     * Its cell's own status, if one of the source's corrections has taken the place of that.
     */
    was?: string;
    /**
     * An earlier row with the same book.
     */
    repeats?: number;
}

/**
 * What one row comes to.
 */
export interface MatchLine {
    /**
     * From 1.
     */
    row: number;
    line: number;
    /**
     * `skipped` above the header, `header`, `blank`, or else its code.
     */
    verdict: string;
    /**
     * Its ISBN cells.
     */
    cell: string;
    title: string;
    author: string;
    /**
     * What a copy would have in the columns that are added.
     */
    fields: string[];
    titleThere: string;
    copiesDiffer: boolean;
}

/**
 * What was read, and how the comparison went.
 */
export interface Compared {
    /**
     * The list whose rows were answered.
     */
    here: ListReport;
    /**
     * The other.
     */
    there: ListReport;
    /**
     * The counts that every front shows.
     */
    tally: Record<"found" | "check" | "no-isbn" | "not-found" | "copies-differ" | "only-there" | "no-isbn-there" | "unread-quantities", number>;
    /**
     * How many rows with an answer were written.
     */
    listed: number;
}

/**
 * Where in its file a list is, and how to read that file. Start from the default.
 */
export interface Source {
    /**
     * The input's name. A file is known by what it holds, but `.tsv` settles a doubt about its separator.
     */
    name?: string;
    /**
     * Whether the input is cells that were pasted from a spreadsheet, and not a file.
     */
    isPasted?: boolean;
    /**
     * The ISBN columns, each as a header, a letter or a number from 1.
     */
    columns?: string[];
    /**
     * For a comparison, the column of titles, named in the same way. An empty name is none.
     */
    title?: string | undefined;
    /**
     * The same for authors.
     */
    author?: string | undefined;
    /**
     * The same for volumes.
     */
    volume?: string | undefined;
    /**
     * The same for quantities.
     */
    copies?: string | undefined;
    /**
     * Whether columns are known to be named by letters, even if a header reads the same.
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
     * The ISBNs that a person has entered for rows that give no book.
     */
    corrections?: Correction[];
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

export type Value = string | number | { items: string[]; more: number } | Message;


/**
 * Checks the host's input. The job holds the options of both the source and the check.
 */
export function check(host: Host, job: Source & Check): { report: Report } | { failure: Message };

/**
 * Compares the host's input with the other's. The job holds the options of both its source and the comparison.
 */
export function compare(host: Host, job: Source & Compare, other_host: Host, other: Source): { report: Compared } | { failure: Message } | { otherFailure: Message };

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly check: (a: number, b: any, c: any) => void;
    readonly compare: (a: number, b: any, c: any, d: any, e: any) => void;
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
