/** Which rows are shown: those of one filter that fit the search, a page at a time. */
import { byId } from "./dom.ts";
import { forSearch, type Listing } from "./listing.ts";

export const PAGE_ROWS = 100;
/** Fewer digits than these are a row's number or a title, and would be found in countless ISBNs. */
const FEWEST_ISBN_DIGITS = 7;

export const view = { filter: "all", first: 0 };

let found: { listing: Listing; filter: string; wanted: string; rows: Uint32Array } | undefined;

export const searched = () => forSearch(byId<HTMLInputElement>("search").value);

/** All of them, on whichever page. */
export function rowsInView(listing: Listing) {
  const [filter, wanted] = [view.filter, searched()];
  const rows = listing.filters[filter] ?? new Uint32Array();
  if (!wanted) return rows;
  if (found?.listing !== listing || found.filter !== filter || found.wanted !== wanted) {
    found = { listing, filter, wanted, rows: rows.filter(searchIn(listing, wanted)) };
  }
  return found.rows;
}

function searchIn(listing: Listing, wanted: string) {
  const digits = wanted.replaceAll(",", "");
  const isRowNumber = /^\d+$/.test(digits) && digits.length <= FEWEST_ISBN_DIGITS;
  const texts = [listing.words, ...(isRowNumber && digits.length < FEWEST_ISBN_DIGITS ? [] : [listing.numbers])];
  const columns = texts.map((text) => text.split("\n"));
  return (row: number) =>
    (isRowNumber && row + 1 === Number(digits)) || columns.some((cells) => cells[row].includes(wanted));
}

/** Goes to the page that has this place among the rows in view, or to the last if there are no longer so many. */
export function turnTo(place: number, count: number) {
  view.first = Math.floor(Math.max(0, Math.min(place, count - 1)) / PAGE_ROWS) * PAGE_ROWS;
}
