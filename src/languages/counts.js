/** A list's counts in words, the same in Sheets, the command and the page. `src/column/counts.rs` does the counting. */

export const GROUPS = /** @type {const} */ ([
  "good",
  "repaired",
  "corrected",
  "none",
  "no-isbn10",
  "no-range",
  "attention",
  "blank",
]);

/** @typedef {Record<(typeof GROUPS)[number] | "repeats", number>} Counts */

/** The counts to show. Those that every list has are shown even when they are zero. @param {Counts} counts */
export function shownCounts(counts) {
  const names = /** @type {const} */ ([...GROUPS, "repeats"]);
  return names.filter((name) => counts[name] > 0 || name === "good" || name === "attention");
}

/**
 * Such as "3 good, 1 needs attention. 2 repeat an earlier book."
 * @param {Counts} counts
 * @param {(key: `count.${keyof Counts}`, values: { count: number }) => string} say
 */
export function countsText(counts, say) {
  const phrases = shownCounts(counts).map((name) => say(`count.${name}`, { count: counts[name] }));
  const repeats = counts.repeats > 0 ? ` ${phrases.pop()}.` : "";
  return `${phrases.join(", ")}.${repeats}`;
}
