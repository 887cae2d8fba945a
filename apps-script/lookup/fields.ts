/** The columns of a look-up. */
import { areAlike } from "../menu/list.js";
import { isFormula } from "../menu/writing/step.js";

/**
 * @typedef {import("../menu/writing/columns.js").Field} Field
 * @typedef {import("../menu/writing/find.js").Noted} Noted
 */

export const SOURCE = "Source";
/** Records which ISBN a row was looked up for. */
export const WITNESS = "Looked up for";

/** In the order that releases before 0.3.0 wrote them, with Source after. @type {Field[]} */
export const DETAILS = [
  { name: "Title", header: "lookup.title", advice: "lookup.note" },
  { name: "Authors", header: "lookup.authors", advice: "lookup.note" },
  { name: "Publisher", header: "lookup.publisher", advice: "lookup.note" },
  { name: "Year", header: "lookup.year", advice: "lookup.note", format: "0" },
  { name: "Pages", header: "lookup.pages", advice: "lookup.note", format: "0" },
];

/** @type {Field[]} */
export const NEEDED = [
  { name: SOURCE, header: "lookup.source", advice: "lookup.note-needed" },
  { name: WITNESS, header: "lookup.witness", advice: "lookup.note-needed", mayBeNumber: true },
];

/** @type {Field[]} */
export const MORE = [
  { name: "Cover", header: "lookup.cover", advice: "lookup.note", format: "General" },
  { name: "Subjects", header: "lookup.subjects", advice: "lookup.note" },
  { name: "Class", header: "lookup.class", advice: "lookup.note" },
  { name: "Price", header: "lookup.price", advice: "lookup.note", format: "0" },
];

/** @param {number} id Open Library's. */
export const coverOf = (id) => ({ formula: `=IMAGE("https://covers.openlibrary.org/b/id/${id}-M.jpg")` });

/** Whether a cell holds a formula that is ours, and not the user's. @param {unknown} cell */
export const isCover = (cell) => isFormula(cell) && areAlike(cell, coverOf(Number(cell.formula.match(/\d+/))));

/**
 * Columns that a list gains later have a mark, and so has the witness of each row that has been asked for them. That
 * tells a book with no cover from one whose turn has not come.
 * @param {unknown} cell
 */
export function readWitness(cell) {
  const [, recorded = "", mark = ""] = String(cell).match(/^(\d{13})(\+*)$/) ?? [];
  return { recorded, mark };
}

/**
 * The columns to add. One that was deleted stays deleted, unless it is needed.
 * @param {import("../menu/list.js").List} list
 * @param {Noted[]} found The list's own.
 * @param {Noted[]} noted All in the sheet.
 * @param {boolean} wantsMore
 * @returns {import("../menu/writing/note.js").Label[]}
 */
export function missingFrom({ upper }, found, noted, wantsMore) {
  const set = found[0]?.set ?? 1 + Math.max(0, ...noted.map((column) => column.set));
  /** @param {{ name: string }} field */
  const own = ({ name }) => found.find((column) => column.name === name);
  const basic = (found.length === 0 ? [...DETAILS, ...NEEDED] : NEEDED).filter((field) => !own(field));
  const more = wantsMore && !MORE.some(own) ? MORE : [];
  const witness = own({ name: WITNESS });
  const marks = witness ? upper.values.map((row) => readWitness(row[witness.at - 1]).mark) : [];
  const mark = found.length === 0 ? "" : `${marks.sort().pop() ?? ""}+`;
  return [...basic.map(({ name }) => ({ name, set, mark: "" })), ...more.map(({ name }) => ({ name, set, mark }))];
}

/** A sentence of ours in every language, since a sheet's locale may have changed. @param {string} key */
export const inAnyLanguage = (key) => Object.values(isbnLanguages_()).map((sentences) => sentences[key]);
