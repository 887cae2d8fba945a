/* tslint:disable */
/* eslint-disable */

/**
 * The memory through which cells and answers cross. Methods take the cells in the first `units` of its inbox.
 */
export class Bridge {
    free(): void;
    [Symbol.dispose](): void;
    answer(units: number): void;
    /**
     * Answers with a sheet function from now on, unless its option is unknown.
     */
    choose(name: string, option: string): { key: string; words: string } | undefined;
    /**
     * Answers with the copies in `list` from now on. A row of this width has its answer in its last cell.
     */
    count(list: List, width: number): void;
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
    constructor();
    /**
     * Answers with places in `list` from now on, counted from 0, or FALSE where there is none.
     */
    search(list: List): void;
    text(): number;
}

/**
 * The list that a formula searches.
 */
export class List {
    free(): void;
    [Symbol.dispose](): void;
    add(bridge: Bridge, units: number): void;
    add_quantities(bridge: Bridge, units: number): void;
    is_wrong_column(): boolean;
    constructor(rows: number, width: number);
}
