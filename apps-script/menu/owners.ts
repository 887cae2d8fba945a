/** Tells which column of ISBNs a conversion belongs to: by the header in its note, or else from its books and its place. */
import { ColumnReader, findHeader } from "../engine/column.ts";
import { columnsHeaded, type Noted } from "../sheet/find.ts";
import { headerOf, type Top, topCells } from "../sheet/list.ts";
import { isbnHeaderIn } from "../sheet/note.ts";

/** A column's books, row by row. */
type Books = string[][];

export class Owners {
  /** The user's columns that hold ISBNs, or say that they do. */
  readonly isbnColumns: number[];
  private reader: ColumnReader;
  private read = new Map<number, Books>();

  /** @param noted All of our columns. */
  constructor(
    private top: Top,
    noted: Noted[],
  ) {
    const { wasm } = top.reader;
    this.isbnColumns = top.upper.values[0].flatMap((_, j) => {
      const holdsIsbns = top.layout.books[j] > 0 || findHeader(wasm, [headerOf(top, j + 1)])?.namesIsbn;
      return holdsIsbns && !noted.some(({ at }) => at === j + 1) ? [j + 1] : [];
    });
    this.reader = new ColumnReader(wasm);
  }

  private booksIn(at: number): Books {
    const books = this.read.get(at) ?? this.reader.read(topCells(this.top, at)).map((reading) => reading.books);
    this.read.set(at, books);
    return books;
  }

  /** How far a column bears these books out. Each counts once if it is there at all, and twice in the same row. */
  private agreement(books: Books, at: number) {
    const other = this.booksIn(at);
    const all = new Set(other.flat());
    return books.reduce((sum, [book], i) => sum + Number(all.has(book)) + Number(other[i].includes(book)), 0);
  }

  /** Of the candidates that agree with a column about as well as any, the nearest to its left, or else to its right. */
  ownerOf(column: Noted, candidates = [this.top.column, ...this.isbnColumns]): number | undefined {
    const { at } = column;
    const named = columnsHeaded(this.top, column, isbnHeaderIn(column.settings)).filter((other) => other !== at);
    if (named.length === 1) return named[0];
    const books = this.booksIn(at);
    const scores = candidates.map((candidate) => this.agreement(books, candidate));
    const best = Math.max(0, ...scores);
    const enough = best && Math.max(1, Math.min(0.75 * best, best - 2));
    const likely = candidates.filter((_, i) => scores[i] >= enough).sort((a, b) => a - b);
    return likely.filter((candidate) => candidate < at).pop() ?? likely[0];
  }
}
