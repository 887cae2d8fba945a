/* tslint:disable */
/* eslint-disable */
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
    text(): number;
}

/**
 * One of the two lists.
 */
export class Side {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * The columns of an earlier comparison in which a person has typed something. The rows must have been filled in.
     */
    annotated_columns(): Uint32Array;
    /**
     * The header that a check gives this column, if it is one of an earlier check's.
     */
    check_header(column: number): string | undefined;
    /**
     * Answers with the result columns' headers, and then for each row as `Answers::push_match` says.
     */
    compare(other: Side, bridge: Bridge): Tally;
    fill(rows: Table): void;
    layout(): Layout;
    /**
     * `column` is the one that the cursor is in.
     */
    constructor(top: Table, column?: number | null);
}

export class Survey {
    free(): void;
    [Symbol.dispose](): void;
    add(bridge: Bridge, units: number): void;
    /**
     * The one cell in the inbox is the column's header.
     */
    constructor(bridge: Bridge, units: number);
    summary(): Summary;
}

/**
 * Some columns of a sheet, packed.
 */
export class Table {
    free(): void;
    [Symbol.dispose](): void;
    add(column: number, bridge: Bridge, units: number): void;
    /**
     * The columns are as for `check`.
     */
    audit(survey: Survey): Report;
    /**
     * Answers for each row as `Answers::push_row` says. The columns are the ISBNs, any earlier results, their statuses,
     * and the list's other ISBN columns. `conversion` is the sheet function that gives the like.
     */
    check(bridge: Bridge, survey: Survey, conversion: string, suggests: boolean): Counts;
    /**
     * `column` is the one that the user has chosen.
     */
    lay_out(column?: number | null): Layout;
    constructor(width: number);
}
