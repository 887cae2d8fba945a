/** The rows of the self-test: a tutorial first, then the things that only Sheets itself can settle. */
import type { Key } from "../../engine/language.ts";
import type { Cell } from "../new-sheet.ts";

/** In a formula, `@` is the row's own input cell and `^` the one above. */
export interface Example {
  /** Without it, the row is headed by its function's name. */
  about?: Key;
  input: Cell;
  formula: string;
  /** A second value is as right as the first: Sheets may do either. */
  expected: (string | number | boolean)[];
}

/** The rows of the large result, which is never written out. It ends at a valid ISBN. */
const LARGE = 10000;

const example = (
  about: Example["about"],
  input: Example["input"],
  formula: string,
  ...expected: Example["expected"]
): Example => ({ about, input, formula, expected });

const BOOK = "9780306406157";
const MISTYPED = "0306406155";

export const EXAMPLES = [
  example("example.isbn13", "0-306-40615-2", "=ISBN13(@)", BOOK),
  example("example.labels", "ISBN 979-11-6960-588-5 (세트)", "=ISBN13(@)", "9791169605885"),
  example("example.zeros", 61120081, "=ISBN13(@)", "9780061120084"),
  example("example.if-invalid", MISTYPED, '=ISBN13(@,"look again")', "look again"),
  example("example.valid", "080442957X (pbk.)", "=ISBNVALID(@)", true),
  example("example.strict", "080442957X (pbk.)", '=ISBNVALID(@,"strict")', false),
  example("example.isbn10", BOOK, "=ISBN10(@)", "0306406152"),
  example("example.hyphens", BOOK, "=ISBNHYPHENATE(@)", "978-0-306-40615-7"),
  example("example.status", "9.78031E+12", "=ISBNSTATUS(@)", "rounded"),
  example("example.agency", BOOK, '=ISBNINFO(@,"agency")', "English language"),
  example("example.extract", "0306406152 or 3-89586-092-1", "=ISBNEXTRACT(@)", `${BOOK}, 9783895860928`),
  example("example.suggest", "O3O6406152", "=ISBNSUGGEST(@)", BOOK),
  example("example.check-digit", "080442957", "=ISBNCHECKDIGIT(@)", "X"),
  example("example.true", "080442957X", "=ISBNVALID(@,TRUE)", true),
  example("example.nth", "0306406152 or 3-89586-092-1", "=ISBNEXTRACT(@,2)", "9783895860928"),
  example("example.match", "978-3-89586-092-8", "=ISBNMATCH(@,^:@)", 1),
  example("example.count", "3-89586-092-1", "=ISBNCOUNT(@,^:@)", 2),
  example("example.barcode", BOOK, "=SUM(ISBNBARCODE(@))", 113),

  example("example.iferror", MISTYPED, '=IFERROR(ISBN13(@),"error")', "error"),
  example("example.error-cell", { formula: "=NA()" }, '=IFERROR(ISBNSTATUS(@),"error")', "not-isbn", "error"),
  example("example.error-in-range", "0306406152", "=INDEX(ISBN13(^:@),2,1)", BOOK),
  example("example.one-cell", MISTYPED, '=IFERROR(LEFT(ISBN13(@:@),6),"error")', "#ISBN!", "error"),
  example("example.skipped-option", BOOK, '=ISBNHYPHENATE(@,,"")', "978-0-306-40615-7"),
  example("example.skipped-last", MISTYPED, '=IFERROR("blank"&ISBN13(@,),"error")', "blank", "error"),
  example("example.large", "", `=INDEX(ISBNVALID(SEQUENCE(${LARGE},1,${Number(BOOK) - LARGE + 1})),${LARGE},1)`, true),
];
