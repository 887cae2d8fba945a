/** `isbn-sheets compare` from start to exit, beside `xsv join`, which only compares exact text. */
import { join } from "node:path";
import { outputOf, UserError } from "../../standalone/cli/lib/project.js";
import { ours, timed } from "./files.js";
import { median, printHeader, printRow, save } from "./measure.js";

const WORDS =
  "history garden night river science little stone winter letters theory modern house 소년 바다 역사 여행".split(" ");

/** @param {number} n */
function isbnOf(n) {
  const stem = `97889${String((n * 7919) % 10_000_000).padStart(7, "0")}`;
  return stem + ((10 - ([...stem].reduce((sum, digit, i) => sum + Number(digit) * (i % 2 ? 3 : 1), 0) % 10)) % 10);
}

/** Letters that differ for each number. @param {number} n */
const nameOf = (n) =>
  [...String(n)]
    .map((digit) => "aeioubdklm"[Number(digit)])
    .reverse()
    .join("");

/** @param {number} n */
const titleOf = (n) => `The ${WORDS[n % 16]} of ${nameOf(n)}: ${WORDS[n % 13]} and ${WORDS[n % 7]}`;

/** Each gives the ISBN, title and author of the book with a number. @type {[string, number, (n: number) => string[]][]} */
const SHAPES = [
  ["Half the books are in both", 1_000_000, (n) => [isbnOf(n), titleOf(n), `Ann Ma${nameOf(n % 50_000)}`]],
  ["Half the books are in both", 200_000, (n) => [isbnOf(n), titleOf(n), `Ann Ma${nameOf(n % 50_000)}`]],
  ["All are one book", 200_000, () => [isbnOf(1), titleOf(1), "Ann Lee"]],
  ["All have one ISBN", 200_000, (n) => [isbnOf(1), `Na${nameOf(n)} ko${nameOf(3 * n)}`, "Ann Lee"]],
  ["All have one title and author", 200_000, (n) => [isbnOf(n), titleOf(1), "Ann Lee"]],
];

/** @param {import("./suites.js").Setting} setting */
export function lists({ folder, runs }) {
  if (outputOf("xsv", ["--version"]) === null) throw new UserError('This part needs xsv. Run "cargo install xsv".');
  printHeader("Lists", "Rows in each", "Ours, seconds", "Peak MB", "xsv, seconds", "Ours ÷ xsv");
  for (const [shape, size, rowOf] of SHAPES) {
    const [here, there] = [0, size / 2].map((first) => {
      const rows = Array.from({ length: size }, (_, i) => rowOf(first + ((i * 104_729) % size)).join());
      return save(join(folder, `list-${first}.csv`), `ISBN,Title,Author\n${rows.join("\n")}\n`);
    });
    const output = join(folder, "out.csv");
    // A join gives a row for each pair, which for one ISBN would be 40 thousand million.
    const canJoin = rowOf(1)[0] !== rowOf(2)[0];
    const rival = () => timed("xsv", ["join", "--left", "ISBN", here, "ISBN", there, "-o", output]).seconds;
    const rounds = Array.from({ length: runs }, () => ({
      ...ours("compare", here, there, "-o", output),
      xsv: canJoin ? rival() : 0,
    }));
    const [seconds, mb, xsv] = /** @type {const} */ (["seconds", "mb", "xsv"]).map((figure) =>
      median(rounds.map((round) => round[figure])),
    );
    printRow(shape, size, seconds.toFixed(2), mb, canJoin ? xsv.toFixed(2) : "", canJoin ? seconds / xsv : "");
  }
}
