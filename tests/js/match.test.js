import assert from "node:assert/strict";
import { test } from "node:test";
import { BOOK, loadScript, overColumn, own, thrownBy } from "./support/index.js";

const { ISBNCOUNT, ISBNMATCH, ISBNSTATUS } = loadScript();
const column = (cells) => cells.map((cell) => [cell]);
const LIST = column(["", "oops", "3-89586-092-1; 9791169605885", 306406152, BOOK, "1111111111"]);
const MISSING = "This book is not in the list. To show something else here, give ISBNMATCH a fourth argument.";
const UNREADABLE = ISBNSTATUS("0306406155", true);

test("it gives the first place, whichever way either side is written", () => {
  const cells = ["0-306-40615-2", 9791169605885, `${BOOK}, 3895860921`, "", "080442957X", "1111111111", "0306406155"];
  const expected = [4, 3, 3, "", `#ISBN! ${MISSING}`, `#ISBN! ${MISSING}`, `#ISBN! ${UNREADABLE}`];
  assert.deepEqual(overColumn(ISBNMATCH, cells, LIST), expected);
  assert.deepEqual(own(ISBNMATCH([cells], [LIST.flat()])), [expected]);
  assert.equal(ISBNMATCH(BOOK, "0306406152"), 1);
  assert.equal(ISBNMATCH(BOOK, column([...Array(70_000).fill(""), BOOK]), ""), 70_001);
});

test("a result keeps its type", () => {
  for (const result of ["ab", "", 0, false, new Date(0)]) {
    assert.equal(ISBNMATCH(BOOK, LIST, [["", "", "", result, "", ""]], "none"), result);
    assert.deepEqual(overColumn(ISBNMATCH, [BOOK], [[BOOK]], [[result]]), [result]);
  }
});

test("if_missing replaces a missing book, but not an unreadable cell", () => {
  assert.equal(
    thrownBy(() => ISBNMATCH("080442957X", LIST)),
    MISSING,
  );
  for (const fallback of ["", "no", false, 0]) {
    assert.equal(ISBNMATCH("080442957X", LIST, null, fallback), fallback);
    assert.deepEqual(overColumn(ISBNMATCH, ["080442957X", "0306406155"], LIST, "", fallback), [
      fallback,
      `#ISBN! ${UNREADABLE}`,
    ]);
    assert.equal(
      thrownBy(() => ISBNMATCH("0306406155", LIST, "", fallback)),
      UNREADABLE,
    );
  }
});

test("ranges of the wrong shape are refused", () => {
  const square = [
    [BOOK, BOOK],
    [BOOK, BOOK],
  ];
  for (const [args, complaint] of [
    [[], /list must be a range/],
    [[column(Array(10).fill("Emma"))], /wrong column/],
    [[LIST, LIST.slice(1)], /same length/],
    [[column([1, 2, 3, 4]), square], /results of ISBNMATCH/],
    [[LIST, LIST, LIST], /if_missing of ISBNMATCH cannot be a range/],
  ]) {
    assert.match(
      thrownBy(() => ISBNMATCH(BOOK, ...args)),
      complaint,
    );
  }
});

const [ONE, TWO, SET] = ["9783895860928", "9780804429573", "9791169605885"];

test("ISBNCOUNT gives one number for each row, in which a row of the list counts once", () => {
  const list = [
    [BOOK, ONE],
    ["0306406152", ""],
    ["", ONE],
    ["oops", ""],
  ];
  const rows = [
    [BOOK, ONE],
    [ONE, "oops"],
    ["", ""],
    [TWO, ""],
    ["0306406155", ""],
  ];
  assert.deepEqual(own(ISBNCOUNT(rows, list)), column([3, 2, "", 0, `#ISBN! ${UNREADABLE}`]));
  assert.deepEqual(own(ISBNCOUNT(rows.slice(0, 2), list, column([2.5, "3권", "", 7]))), column([6.5, 3.5]));
  const counts = ["1,200", "1 200", "1.200", "#DIV/0!"].map((quantity) => ISBNCOUNT(BOOK, BOOK, quantity));
  assert.deepEqual(counts, [1200, 1200, 1, 1]);
  assert.deepEqual([ISBNCOUNT(BOOK, [[BOOK, "0306406152"]]), ISBNMATCH(ONE, list.slice(1))], [1, 2]);
  assert.match(
    thrownBy(() => ISBNCOUNT(BOOK, list, column([1]))),
    /quantities of ISBNCOUNT/,
  );
  assert.match(
    thrownBy(() => ISBNCOUNT("1111111111", list)),
    /stand-in/,
  );
});

test("a set's number is no match between two rows that each have another book", () => {
  for (const marked of [
    `${ONE}, ${SET} (set)`,
    `${SET} (전3권) ${ONE}`,
    `${ONE} (v. 1); ${SET} (v. 1-3)`,
    `ISBN ${ONE} 세트 ISBN ${SET}`,
    `(v. 1) ${ONE} (set) ${SET}`,
  ]) {
    const others = [`${TWO}, ${SET} (세트)`, `${TWO}, ${SET}`, SET, `${SET} (set)`, `${TWO}, ${ONE}`];
    assert.deepEqual(
      others.map((other) => ISBNCOUNT(marked, other)),
      [0, 0, 1, 1, 1],
      marked,
    );
    assert.deepEqual(
      others.map((other) => ISBNMATCH(other, marked, "", 0)),
      [0, 0, 1, 1, 1],
      marked,
    );
  }
});
