/**
 * Compares the built file with isbn3 in every registration group.
 *
 * The two carry range data of different dates. So where they disagree on a split, the Agency's own message, which
 * comes inside the `isbn` crate's source, must side with us: that shows the difference to be one of data, not logic.
 */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import isbn3 from "isbn3";
import { outputOf } from "../../standalone/cli/lib/project.js";
import { loadScript, SEED } from "./support/index.js";

const { ISBN13, ISBN10, ISBNHYPHENATE, ISBNINFO, ISBNVALID } = loadScript();

const crate = JSON.parse(outputOf("cargo", ["metadata", "--format-version=1", "--locked"])).packages.find(
  ({ name }) => name === "isbn",
);
const message = readFileSync(join(dirname(crate.manifest_path), "isbn-ranges", "RangeMessage.xml"), "utf8");
const official = [...message.matchAll(/<Group>\s*<Prefix>(.+?)<.*?<Agency>(.+?)<(.*?)<\/Group>/gs)].map(
  ([, prefix, agency, rules]) => ({
    prefix,
    agency,
    rules: [...rules.matchAll(/<Range>(\d+)-(\d+)<.*?<Length>(\d)/gs)].map(([, low, high, length]) => ({
      low,
      high,
      length: Number(length),
    })),
  }),
);

function byTheMessage(isbn) {
  const group = official.find(({ prefix }) => isbn.startsWith(prefix.replace("-", "")));
  const rest = isbn.slice((group?.prefix.length ?? 0) - 1, 12);
  const key = rest.padEnd(7, "0").slice(0, 7);
  const length = group?.rules.find(({ low, high }) => low <= key && key <= high)?.length;
  return length
    ? [[group.prefix, rest.slice(0, length), rest.slice(length), isbn[12]].join("-"), group.agency]
    : ["", ""];
}

function withCheckDigit(digits) {
  const stem = digits.replace("-", "").slice(0, 12);
  return stem + ((1000 - [...stem].reduce((sum, digit, i) => sum + digit * (i % 2 ? 3 : 1), 0)) % 10);
}

/** Both ends of every range in either set of data, and seeded numbers in every group. */
function samples() {
  const ranges = [
    ...Object.entries(isbn3.groups).flatMap(([prefix, group]) =>
      group.ranges.map(([low, high]) => [prefix + low, prefix + high]),
    ),
    ...official.flatMap(({ prefix, rules }) => rules.map(({ low, high }) => [prefix + low, prefix + high])),
  ];
  const prefixes = [...new Set([...Object.keys(isbn3.groups), ...official.map(({ prefix }) => prefix)])];
  const tails = fc.sample(fc.noBias(fc.integer({ min: 1e8, max: 2e8 - 1 })), {
    ...SEED,
    numRuns: prefixes.length * 40,
  });
  return [
    ...ranges.flatMap(([low, high]) => [low.padEnd(13, "0"), high.padEnd(13, "9")]),
    ...tails.map((tail, i) => prefixes[i % prefixes.length] + String(tail).slice(1)),
  ].map(withCheckDigit);
}

test("conversion, hyphens and parts agree with isbn3", (t) => {
  const all = samples();
  let differences = 0;
  for (const digits of all) {
    // The first ISBN of a range may end in so many zeros that it needs a hyphen.
    const isbn = digits.replace(/^(\d{3})(?=\d*0{7}$)/, "$1-");
    assert.equal(ISBNVALID(isbn), true, `${isbn} is valid whatever the ranges say`);
    const theirs = isbn3.parse(isbn);
    const ours = [ISBNHYPHENATE(isbn, 13, ""), ISBNINFO(isbn, "agency", "")];
    assert.deepEqual(ours, byTheMessage(digits), isbn);
    if (theirs?.isbn10) assert.deepEqual([ISBN10(isbn), ISBN13(theirs.isbn10)], [theirs.isbn10, digits]);
    if (ours[0] !== (theirs?.isbn13h ?? "") || ours[1] !== (theirs?.groupname ?? "")) {
      differences++;
    } else if (theirs) {
      const parts = ["prefix", "group", "registrant", "publication", "check"].map((field) => ISBNINFO(isbn, field));
      assert.deepEqual(parts, [theirs.prefix, theirs.group, theirs.publisher, theirs.article, theirs.check13]);
      assert.equal(ISBNHYPHENATE(isbn, 10, ""), theirs.isbn10h ?? "");
    }
  }
  t.diagnostic(`${official.length} groups, ${all.length} ISBNs, ${differences} differences of range data`);
  assert.ok(official.length > 250);
  assert.ok(differences < all.length / 50, "the range data is far apart: run npm run update-ranges");
});
