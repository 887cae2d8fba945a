/** One sheet's contents, and what Sheets does to them. Rows and columns count from 1. */
import { evaluate } from "./formulas.js";

export function parseA1(a1) {
  const corners = a1.split(":").map((corner) => ({
    row: Number(corner.match(/\d+/)),
    column: [...corner.replace(/\d/g, "")].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
  }));
  const [{ row, column }, end = corners[0]] = corners;
  return { row, column, height: end.row - row + 1, width: end.column - column + 1 };
}

export function toA1({ row, column, height, width }) {
  const corner = (r, c) => String.fromCharCode(64 + c) + r;
  return corner(row, column) + (height * width > 1 ? `:${corner(row + height - 1, column + width - 1)}` : "");
}

export function overlap(a, b) {
  return (
    a.row < b.row + b.height &&
    b.row < a.row + a.height &&
    a.column < b.column + b.width &&
    b.column < a.column + a.width
  );
}

export function contains(outer, inner) {
  const corner = { row: inner.row + inner.height - 1, column: inner.column + inner.width - 1 };
  return [inner, corner].every(({ row, column }) => overlap(outer, { row, column, height: 1, width: 1 }));
}

/** What Sheets gives for a cell that holds a picture. */
export class Picture {
  toString = () => "CellImage";
}

export class Grid {
  sheetType = "GRID";
  columns = [];
  merges = [];
  locked = [];
  /** `{ area, criteria }`, where `criteria` maps a column to the values it hides. */
  filter = null;
  /** The rows that a filter view hides. No call shows it. */
  viewHides = [];
  /** The area of a Table, whose first row is its header. No call shows it either. */
  table = null;

  constructor(book, name, maxRows = 1000, maxColumns = 26) {
    Object.assign(this, { book, name, maxRows, maxColumns, id: 700 + book.grids.length });
  }

  copy() {
    const columns = this.columns.map((cells) => cells?.map((cell) => ({ ...cell })));
    return Object.assign(new Grid(this.book), this, { columns });
  }

  /** `{ value, formula, format, background, note, rejects, allows }`, each only where set. A top cell holds `isHidden`. */
  cell(row, column) {
    this.columns[column] ??= [];
    this.columns[column][row] ??= {};
    return this.columns[column][row];
  }

  map({ row, column, height, width }, each) {
    return Array.from({ length: height }, (_, r) =>
      Array.from({ length: width }, (_, c) => each(row + r, column + c, r, c)),
    );
  }

  value(row, column) {
    const { value = "", formula } = this.columns[column]?.[row] ?? {};
    if (!formula) return value;
    const read = (a1) => this.map(parseA1(a1), (r, c) => this.value(r, c));
    const result = evaluate(formula, { ...this.book.dialect, read });
    if (!Array.isArray(result)) return result;
    if (row + result.length - 1 > this.maxRows) return new Error("#REF!");
    for (let i = 1; i < result.length; i++) this.cell(row + i, column).value = result[i][0];
    return result[0][0];
  }

  get lastRow() {
    return Math.max(
      0,
      ...this.columns.flatMap((cells = []) =>
        cells.findLastIndex((cell) => cell?.formula || (cell?.value ?? "") !== ""),
      ),
    );
  }

  /** A column's values, down to the sheet's last filled row. */
  columnValues(column) {
    return this.map({ row: 1, column, height: this.lastRow, width: 1 }, (r, c) => this.value(r, c)).flat();
  }

  /** Each column's cells that hold anything. */
  contents() {
    const kept = (cell) => Object.entries(cell).filter(([, value]) => value);
    return Array.from({ length: this.maxColumns }, (_, c) =>
      (this.columns[c + 1] ?? []).flatMap((cell, row) =>
        kept(cell).length ? [{ row, ...Object.fromEntries(kept(cell)) }] : [],
      ),
    );
  }

  filterBy(a1, criteria = []) {
    this.filter = { area: parseA1(a1), criteria: new Map(criteria) };
  }

  isFilteredOut(row) {
    const hides = ([column, hidden]) => hidden.includes(this.value(row, column));
    return row > this.filter?.area.row && [...this.filter.criteria].some(hides);
  }

  isOutOfReach(row) {
    return this.book.hiddenRows !== "reached" && (this.viewHides.includes(row) || this.isFilteredOut(row));
  }

  /** The parts of an area that no filter hides. */
  stretchesInSight(area) {
    const stretches = [];
    for (let row = area.row; row < area.row + area.height; row++) {
      const last = stretches.at(-1);
      if (this.viewHides.includes(row) || this.isFilteredOut(row)) continue;
      if (last && last.row + last.height === row) last.height++;
      else stretches.push({ ...area, row, height: 1 });
    }
    return stretches;
  }

  typedAreas() {
    const { table } = this;
    return table && this.book.newTableColumnIsTyped ? [{ ...table, row: table.row + 1, height: table.height - 1 }] : [];
  }

  /** Sets properties of the cells that a write reaches. */
  assign(area, properties) {
    this.map(area, (r, c, i, j) => this.isOutOfReach(r) || Object.assign(this.cell(r, c), properties(i, j)));
  }

  typeRows({ row, column }, rows) {
    const reached = rows.map((_, i) => i).filter((i) => !this.isOutOfReach(row + i));
    for (const [order, i] of reached.entries()) {
      const inputs = rows[this.book.hiddenRows === "shifted" ? order : i];
      for (const [j, input] of inputs.entries()) this.type(row + i, column + j, input);
    }
  }

  /** A write is parsed like typing. */
  type(row, column, input) {
    const { book } = this;
    const cell = this.cell(row, column);
    const isIn = (areas) => areas.some((area) => overlap(area, { row, column, height: 1, width: 1 }));
    const isTyped = isIn(this.typedAreas());
    if (cell.rejects && !cell.allows?.includes(String(input).replace(/^'/, "")))
      throw new Error("The data you entered violates the data validation rules set on this cell.");
    if (input instanceof Picture && !book.valuesTakePictures) throw new Error("Service error: Spreadsheets");
    if (isIn(this.merges)) throw new Error("A merged cell was written to.");
    if (input.length > 50_000) throw new Error("Your input contains more than the maximum of 50000 characters.");
    Object.assign(cell, { value: input, formula: undefined });
    if (typeof input !== "string") return;
    const isText = cell.format === "@" && !isTyped;
    const parsed = (text) => (text.trim() && !Number.isNaN(Number(text)) ? Number(text) : text);
    if (input.startsWith("'")) {
      if (isTyped && !book.typedColumnKeepsText) cell.value = parsed(input.slice(1));
      else if (!(isText && book.textFormatKeepsApostrophe)) cell.value = input.slice(1);
    } else if (/^[=+\-@]./s.test(input) && !(isText && book.textFormatStopsFormula)) {
      const inDialect = (part) => (part === "," ? book.dialect.separator : part);
      cell.formula = book.valuesTakeCommas ? input.replace(/"[^"]*"|,/g, inDialect) : input;
    } else if (!isText) cell.value = parsed(input);
  }

  /** Turns the rows of an area upside down, notes and all, as a sort might. */
  reverse(a1) {
    const { row, column, height, width } = parseA1(a1);
    for (let c = column; c < column + width; c++) {
      const cells = Array.from({ length: height }, (_, i) => this.cell(row + i, c));
      this.columns[c].splice(row, height, ...cells.reverse());
    }
  }

  insertRowBefore(row, values = []) {
    for (const cells of this.columns) if (cells?.length > row) cells.splice(row, 0, {});
    for (const [i, value] of values.entries()) this.cell(row, i + 1).value = value;
    this.maxRows++;
  }

  deleteRow(row) {
    for (const cells of this.columns) cells?.splice(row, 1);
    this.maxRows--;
  }

  moveColumn(from, to) {
    this.columns.splice(to, 0, ...this.columns.splice(from, 1));
  }

  /** Types values down a column, from its top. */
  fill(column, values) {
    for (const [i, value] of values.entries()) this.cell(i + 1, column).value = value;
  }

  /** The rows whose cell in a column is tinted red. */
  redRows(column) {
    return this.tintedRows(column, "red");
  }

  tintedRows(column, tint) {
    const colour = { red: /^#fce8e6$/, green: /^#d[89a-f]f[2-5]e[0-7]$/, "dark-red": /^#f6cbc6$/ }[tint];
    return (this.columns[column] ?? []).flatMap((cell, row) => (colour.test(cell.background) ? [row] : []));
  }

  /** A new column may take after its neighbour, and whatever spans the gap stretches. */
  insertColumnsAfter(column, count) {
    const { book, table } = this;
    book.claim(this.maxRows * count);
    const lastOf = (area) => area && area.column + area.width - 1;
    const model = book.newColumnInherits ? (this.columns[column] ?? []) : [];
    const upright = this.merges.filter(
      (merge) => book.newColumnInherits && merge.column === column && merge.width === 1,
    );
    const growing = [table, book.filterTakesNewLastColumn && this.filter?.area].filter(
      (area) => lastOf(area) === column,
    );
    this.columns.length = Math.max(this.columns.length, column + 1);
    this.shift(column, count);
    for (const area of growing) area.width += count;
    for (let n = 1; n <= count; n++) {
      this.columns.splice(
        column + n,
        0,
        model.map(({ format, background, rejects, isHidden }) => ({ format, background, rejects, isHidden })),
      );
      this.merges.push(...upright.map((merge) => ({ ...merge, column: column + n })));
      if (table && book.tableHeadsNewColumn) this.cell(table.row, column + n).value = `Column ${n}`;
    }
    this.afterInsert?.();
  }

  deleteColumns(column, count) {
    this.columns.splice(column, count);
    this.merges = this.merges.filter((merge) => merge.column < column || merge.column >= column + count);
    this.shift(column - 1, -count);
  }

  shift(after, by) {
    this.maxColumns += by;
    for (const area of [...this.merges, ...this.locked, this.filter?.area, this.table].filter(Boolean)) {
      if (area.column > after) area.column += by;
      else if (area.column + area.width - 1 > after) area.width += by;
    }
    if (this.filter)
      this.filter.criteria = new Map([...this.filter.criteria].map(([c, hidden]) => [c > after ? c + by : c, hidden]));
  }
}
