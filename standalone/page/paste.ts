/** Takes pasted cells from the clipboard's HTML table, which leaves no doubt where a cell ends. */

/** A browser lets a cell span no more. */
const LONGEST_SPAN = 1000;

/** One line for each row, in the form that `standalone/files/src/read/pasted.rs` reads. Null if it is not one table. */
export function textOfTable(html: string) {
  // The page's policy forbids other styles, even in a document that is never shown.
  const unstyled = html
    .replace(/<style.*?<\/style>/gis, "")
    .replace(/<[a-z][^>]*>/gi, (tag) => tag.replace(/\sstyle=/gi, " was="));
  const { body } = new DOMParser().parseFromString(unstyled, "text/html");
  const [table, ...others] = body.querySelectorAll("table");
  if (!table || others.length > 0 || table.textContent?.trim() !== body.textContent?.trim()) return null;
  // Excel ends its table with a row of no height.
  const rows = [...table.rows].filter((row) => row.getAttribute("height") !== "0");
  const grid: string[][] = rows.map(() => []);
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top][left] !== undefined) left++;
      const right = left + Math.min(cell.colSpan, LONGEST_SPAN);
      for (const covered of grid.slice(top, top + (cell.rowSpan || 1))) {
        for (let column = left; column < right; column++) covered[column] = "";
      }
      grid[top][left] = onOneLine(cell);
    }
  });
  return grid.map((cells) => `${Array.from(cells, (text) => text ?? "").join("\t")}\n`).join("");
}

function onOneLine(cell: HTMLElement) {
  for (const lineBreak of cell.querySelectorAll("br")) lineBreak.replaceWith("⏎");
  for (const block of cell.querySelectorAll("p + p, div + div")) block.prepend("⏎");
  const text = (cell.textContent ?? "").replace(/ *[\r\n][ \t\r\n]*/g, " ").trim();
  // An empty cell may be written as a lone line break.
  return text.replace(/⏎ /g, "⏎").replace(/^⏎$/, "").replaceAll("\t", "⇥").replace(/^"/, '\u2060"');
}

export function watchPasting(box: HTMLTextAreaElement) {
  box.addEventListener("paste", (event) => {
    const table = textOfTable(event.clipboardData?.getData("text/html") ?? "");
    if (table === null) return;
    event.preventDefault();
    // One cell is pasted into a line, as any text is.
    const text = /[\t\n]./s.test(table) ? table : table.slice(0, -1);
    box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
    box.dispatchEvent(new Event("input"));
  });
}
