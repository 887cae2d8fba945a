/** Names columns and cells as Sheets does. */

export function letterOf(column: number): string {
  return column < 1 ? "" : letterOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}

/**
 * Such as "B–L" or "B, C, F".
 * @param columns From left to right.
 */
export function lettersOf(columns: number[]) {
  const groups = sideBySide(columns).map((group) => group.map(letterOf));
  return groups.map((group) => (group.length > 2 ? `${group[0]}–${group.pop()}` : group.join(", "))).join(", ");
}

/** Such as "B2:B9". */
export const addressOf = (column: number, rows: number[]): string =>
  `${letterOf(column)}${rows[0]}:${letterOf(column)}${rows[rows.length - 1]}`;

/** Parts rising numbers into those that follow each other. */
export function sideBySide(numbers: number[]) {
  const groups: number[][] = [];
  numbers.forEach((number, i) => {
    if (number === numbers[i - 1] + 1) groups[groups.length - 1].push(number);
    else groups.push([number]);
  });
  return groups;
}
