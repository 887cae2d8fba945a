/** A comparison in words, the same in Sheets, the command and the page. `src/column/compare` does the counting. */

export const CODES = /** @type {const} */ (["found", "check", "not-found", "no-isbn"]);
export const ASIDES = /** @type {const} */ (["copies-differ", "only-there", "no-isbn-there", "unread-quantities"]);
export const ROLES = /** @type {const} */ (["title", "author", "volume", "copies"]);

/**
 * @typedef {Record<(typeof CODES)[number] | (typeof ASIDES)[number], number>} Tally
 * @typedef {(key: string, values?: Record<string, string | number>) => string} Say
 */

/**
 * The count of each code, and then a sentence for each other count that there is.
 * @param {Tally} tally
 * @param {Say} say
 */
export function tallyLines(tally, say) {
  /** @param {keyof Tally} name */
  const inWords = (name) => say(`tally.${name}`, { count: tally[name] });
  return [`${CODES.map(inWords).join(", ")}.`, ...ASIDES.filter((name) => tally[name] > 0).map(inWords)];
}

/**
 * Such as "ISBNs in B (ISBN), C (eISBN); titles in A (Title)".
 * @param {{ chosen: number[], sets: number[] } & Partial<Record<(typeof ROLES)[number], number>>} roles
 * @param {(column: number) => string} label
 * @param {Say} say
 */
export function columnsUsed(roles, label, say) {
  /** @type {[string, (number | undefined)[]][]} */
  const uses = [
    ["isbns", roles.chosen.filter((column) => !roles.sets.includes(column))],
    ["sets", roles.chosen.filter((column) => roles.sets.includes(column))],
    ...ROLES.map((role) => /** @type {[string, (number | undefined)[]]} */ ([role, [roles[role]]])),
  ];
  const phrases = uses.flatMap(([role, columns]) => {
    const labels = columns.flatMap((column) => (column === undefined ? [] : [label(column)]));
    return labels.length > 0 ? [say(`role.${role}`, { columns: labels.join(", ") })] : [];
  });
  return phrases.join("; ");
}
