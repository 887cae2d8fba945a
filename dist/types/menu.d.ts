/* tslint:disable */
/* eslint-disable */
/**
 * The menu's conversions, by the sheet function that gives the like.
 */

export type Conversion = "ISBN13" | "ISBN10" | "ISBNHYPHENATE" | "ISBNEXTRACT";

export type NoteKind = "conversion" | "every-isbn" | "source";

export type Tint = "red" | "green" | "dark-red";

/** What a compared row comes to. A field that does not apply is empty text. */
export interface Match<Key extends string = string> {
    /** Counted from 1. */
    row: number;
    code: string;
    rowThere: number | "";
    copiesHere: number | "";
    copiesThere: number | "";
    titleThere: string;
    /** The keys of the note's sentences: about the outcome, the title there and the copies. */
    aboutOutcome: Key | "";
    aboutTitle: Key | "";
    aboutCopies: Key | "";
}


/** What a row comes to. A field that does not apply is empty text. */
export interface Reading<Key extends string = string> {
    /** The row's books in the conversion's form, or else the text that says why it has none. */
    answer: string;
    /** The row's status code, and the key of that status's sentence. */
    status: string;
    key: Key;
    group: Exclude<keyof Counts, "repeats">;
    /** The row's book as an ISBN-13. Of several, the first valid one. A placeholder is no book. */
    book: string;
    hasSeveral: boolean;
    isKorean: boolean;
    /** Whether the row's cell seems meant for an ISBN, unlike words or another kind of number. */
    isMistyped: boolean;
    /** The likeliest repair, and the key of the slip that it supposes. */
    suggestion: string;
    slip: Key;
    /** What the column that is being filled holds. `Held` in Rust describes these. */
    held: "no-book" | "placeholder" | "own-books" | "decision" | "disputed" | "unproven" | "outdated";
    unsettled: Unsettled | "";
    /** The shade of green for a cell in which the row is settled. */
    shade: number;
}

/**
 * A book that is in more than one cell, in either form.
 */
export interface Duplicate {
    /**
     * Its ISBN-13.
     */
    isbn: string;
    /**
     * How many cells hold it.
     */
    copies: number;
    /**
     * The first of them.
     */
    cells: number[];
}

/**
 * A cell that needs attention: it gives no ISBN, or only a placeholder.
 */
export interface Unreadable {
    /**
     * Which cell.
     */
    cell: number;
    /**
     * Its status code.
     */
    status: string;
    /**
     * What is wrong and what to do.
     */
    reason: string;
    /**
     * That sentence's key in the catalogues.
     */
    key: string;
    /**
     * Likely repairs, as ISBN-13s.
     */
    suggestions: string[];
    /**
     * For each of those, the key of the sentence that says which slip it supposes.
     */
    slips: string[];
}

/**
 * Columns count from 0.
 */
export interface Roles {
    /**
     * Every column that gives a row its books, or its set.
     */
    isbns: number[];
    /**
     * The columns that are headed as a set's.
     */
    sets: number[];
    /**
     * The titles.
     */
    title: number | undefined;
    /**
     * The authors.
     */
    author: number | undefined;
    /**
     * The volumes.
     */
    volume: number | undefined;
    /**
     * The quantities.
     */
    copies: number | undefined;
}

/**
 * How a comparison went. Rows and columns count from 0.
 */
export interface Compared {
    headers: string[];
    /**
     * How many rows were answered.
     */
    rows: number;
    tally: Tally;
    here: ComparedSide;
    there: ComparedSide;
    /**
     * The columns of an earlier comparison here in which a person has typed something.
     */
    annotated: number[];
}

/**
 * How many cells have one status.
 */
export interface Count {
    /**
     * The status code.
     */
    status: string;
    /**
     * Its sentence.
     */
    meaning: string;
    /**
     * That sentence's key in the catalogues.
     */
    key: string;
    /**
     * How many cells have it.
     */
    cells: number;
}

/**
 * Rows and columns count from 0.
 */
export interface Layout {
    /**
     * The one row that heads every column.
     */
    headerRow: number | undefined;
    /**
     * The likeliest column of ISBNs. It may have no book, if its header names it.
     */
    best: number | undefined;
    /**
     * For each column, its cells with a book. A column of something else has none, whatever passes in it, and nor has
     * one that an earlier check added.
     */
    books: number[];
    /**
     * The user's own columns that hold ISBNs, whole or damaged.
     */
    isbnColumns: number[];
    /**
     * The column of titles.
     */
    title: number | undefined;
    /**
     * The column of authors.
     */
    author: number | undefined;
    /**
     * The columns that earlier checks added, if the table is a copy.
     */
    results: ResultColumns[];
    /**
     * What the columns are for in a comparison.
     */
    roles: Roles;
    /**
     * For each of a comparison's columns, the one that an earlier comparison added.
     */
    compared: (number | undefined)[];
    /**
     * The columns that look as if that comparison brought them from its other list.
     */
    brought: number[];
    /**
     * Columns of our status codes whose results cannot be found, so that no check brings them up to date.
     */
    loneStatuses: number[];
    /**
     * Columns of our match codes without the rest of their set, so that no comparison brings them up to date.
     */
    loneMatches: number[];
    /**
     * The empty columns among ours at the end of a table with no header. They may be ours too, with nothing to say.
     */
    spare: number[];
}

/**
 * The ISBN columns that results of the menu may have come from.
 */
export interface Sources {
    /**
     * Those that have all of the books in the same rows, or else those that have any.
     */
    possible: number[];
    /**
     * Of those that agree about as well as any, the nearest to the left, or else to the right.
     */
    likeliest: number | undefined;
    /**
     * The one that leaves no doubt.
     */
    certain: number | undefined;
}

/**
 * The cell that heads a column.
 */
export interface Header {
    /**
     * Its place among the cells given, from 0.
     */
    index: number;
    /**
     * Whether it says that the column holds ISBNs.
     */
    namesIsbn: boolean;
}

/**
 * The columns of one earlier check.
 */
export interface ResultColumns {
    /**
     * The user's column that the results came from, if one still agrees with them.
     */
    source: number | undefined;
    /**
     * The ISBNs.
     */
    result: number;
    /**
     * The status codes.
     */
    status: number;
    /**
     * The likeliest repairs.
     */
    suggestion: number | undefined;
    /**
     * The sentences.
     */
    explanation: number | undefined;
}

/**
 * The columns that each verb reads besides the ISBNs.
 */
export interface Needs {
    /**
     * Those that show what a person has decided.
     */
    decisions: number[];
    /**
     * The other ISBN columns, which are evidence for repairs.
     */
    witnesses: number[];
    /**
     * The menu's columns beside the list's ISBNs whose tints show who wrote each cell.
     */
    tinted: number[];
    /**
     * Every column whose cells a comparison may rest on.
     */
    compared: number[];
}

/**
 * The first four add up to the rows that have anything in them.
 */
export interface Tally {
    /**
     * Rows with that code.
     */
    found: number;
    /**
     * The same.
     */
    check: number;
    /**
     * The same.
     */
    "no-isbn": number;
    /**
     * The same.
     */
    "not-found": number;
    /**
     * Books that both lists have, in different numbers.
     */
    "copies-differ": number;
    /**
     * Rows there that have a book, and that nothing here matches.
     */
    "only-there": number;
    /**
     * Rows there that have no readable ISBN, and so may hide a book.
     */
    "no-isbn-there": number;
    /**
     * Rows of either list whose quantity is no number, and so count as one copy.
     */
    "unread-quantities": number;
}

/**
 * The rows in each [`Group`].
 */
export interface Counts {
    good: number;
    repaired: number;
    corrected: number;
    none: number;
    "no-isbn10": number;
    "no-range": number;
    attention: number;
    blank: number;
    /**
     * The rows that repeat an earlier row's book. Each is also in one of the groups.
     */
    repeats: number;
}

/**
 * What a survey has seen so far.
 */
export interface Summary {
    /**
     * Cells that give an ISBN.
     */
    books: number;
    /**
     * Cells that hold several, most of them valid.
     */
    several: number;
    /**
     * Cells that pass the check, but probably by chance.
     */
    doubtful: number;
    /**
     * Other cells with a number long enough to have been meant for an ISBN.
     */
    damaged: number;
    /**
     * How many of those are rounded.
     */
    rounded: number;
    /**
     * Whether further cells can no longer change the doubts.
     */
    isSettled: boolean;
}

/**
 * What an audit found. Cells are numbered from 0, in the order they were added.
 */
export interface Report {
    /**
     * How many cells were blank.
     */
    blank: number;
    /**
     * The statuses that occur, the good ones first.
     */
    counts: Count[];
    /**
     * The first cells that need attention.
     */
    problems: Unreadable[];
    /**
     * How many cells need attention.
     */
    problemCount: number;
    /**
     * The first repeated books, in the order they first appear.
     */
    duplicates: Duplicate[];
    /**
     * How many books are repeated.
     */
    duplicateCount: number;
    /**
     * The counts that every front shows.
     */
    totals: Counts;
    /**
     * The cells whose correction was not used, and why.
     */
    unsettled: [number, Unsettled][];
}

/**
 * Why something that one of our columns holds for a row is not used.
 */
export type Unsettled = "disputed" | "unproven" | "overruled";

export interface ComparedSide {
    roles: Roles;
    unsettledRows: number[];
}


/**
 * The memory through which cells and answers cross. Methods take the cells in the first `units` of its inbox.
 */
export class Bridge {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * The detail that the first cell names, as the header of the others.
     */
    detail(units: number): string | undefined;
    header(units: number): Header | undefined;
    header_rows(): number;
    heads(): number;
    /**
     * Where JavaScript packs cells.
     */
    inbox(): number;
    inbox_units(): number;
    /**
     * Text is cut to this length when packed, which is enough to show that it is too long.
     */
    longest_text(): number;
    /**
     * Whether the two cells can be titles of one book.
     */
    may_be_same_title(units: number): boolean;
    constructor();
    /**
     * Answers with a `Reading` for each cell, taken alone. Returns how many there are.
     */
    read_cells(units: number, conversion: Conversion): number;
    text(): number;
    top_rows(): number;
}

/**
 * What the note on one of our columns says.
 */
export class Note {
    free(): void;
    [Symbol.dispose](): void;
    constructor();
    column: number;
    isCopy: boolean;
    get kind(): NoteKind | undefined;
    set kind(value: NoteKind | null | undefined);
    /**
     * The columns with the header that it gives for its ISBNs, if it gives one.
     */
    get named(): Uint32Array | undefined;
    /**
     * The columns with the header that it gives for its ISBNs, if it gives one.
     */
    set named(value: Uint32Array | number[] | null | undefined);
    /**
     * The column with the books that the column's look-up was made for.
     */
    get record(): number | undefined;
    /**
     * The column with the books that the column's look-up was made for.
     */
    set record(value: number | null | undefined);
    tintsCorrections: boolean;
}

/**
 * The rows by which a table is laid out.
 */
export class Sample {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Looks at the next rows. Returns whether it has seen enough.
     */
    add(rows: Table): boolean;
    constructor();
    open(given: SheetChoices): SheetList;
}

/**
 * Which rows to check, and how.
 */
export class SheetCheck {
    free(): void;
    [Symbol.dispose](): void;
    constructor();
    conversion: Conversion;
    /**
     * The first row to answer. Those above it are only evidence.
     */
    firstRow: number;
    rows: number;
    suggests: boolean;
    /**
     * The column that is being filled.
     */
    get target(): number | undefined;
    /**
     * The column that is being filled.
     */
    set target(value: number | null | undefined);
}

/**
 * What the user has pointed at, and what is known of the header. Rows and columns count from 0.
 */
export class SheetChoices {
    free(): void;
    [Symbol.dispose](): void;
    constructor();
    /**
     * The ISBN column.
     */
    get column(): number | undefined;
    /**
     * The ISBN column.
     */
    set column(value: number | null | undefined);
    /**
     * Any column of the list.
     */
    get cursor(): number | undefined;
    /**
     * Any column of the list.
     */
    set cursor(value: number | null | undefined);
    get headerRow(): number | undefined;
    set headerRow(value: number | null | undefined);
    isHeaderKnown: boolean;
}

export class SheetList {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Notes take effect together, when `end_notes` is called.
     */
    add_note(note: Note): void;
    /**
     * Gives the rows in which one of our columns has a tint. Only green has a shade.
     */
    add_tint(column: number, tint: Tint, shade: number, rows: Uint32Array | number[]): void;
    audit(table: Table, check: SheetCheck): Report;
    /**
     * Answers with a `Reading` for each row.
     */
    check(table: Table, check: SheetCheck, bridge: Bridge): Counts;
    /**
     * The header that a check of a file gives this column, if it is one of an earlier check's.
     */
    check_header(column: number): string | undefined;
    clear_tints(column: number): void;
    /**
     * Answers with a `Match` for each row that has anything in it.
     */
    compare(table: Table, other: SheetList, other_table: Table, bridge: Bridge): Compared | "here-has-no-isbns" | "there-has-no-isbns";
    end_notes(): void;
    /**
     * Takes what a person has just entered for a row.
     */
    enter(row: number, column: number, text: string): void;
    has_status_header(): boolean;
    layout(): Layout;
    needs(): Needs;
    origin_of(column: number): number;
    /**
     * Where the look-up came from that has this note. None of the columns in `ours` can be that.
     */
    sources(note: Note, ours: Uint32Array | number[]): Sources;
    summary(table: Table): Summary;
}

/**
 * A table's columns are the sheet's, counted from 0. A column that is not needed is left empty, and reads as blank.
 */
export class Table {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Adds the cells in the inbox to the end of a column.
     */
    add(column: number, bridge: Bridge, units: number): void;
    constructor(first_row: number, height: number);
}
