/** Makes a list of names from a statement such as `저자 : 가나다;역자 : 라마바;` or `by Ann Lee ; translated by Bo Kim.` */
import type { Key } from "../engine/language.ts";
import { sheetText } from "../sheet/wording.ts";
import { joined, textOf } from "./book.ts";

const WORD = [
  "지음|지은이|공저|편?저자?|원[작저]자?|글쓴이|글|씀|著",
  "옮김|옮긴이|[공편번]?역자?|역주|譯",
  "그림|그린이|삽화가?|일러스트|만화",
  "엮음|엮은이|공?편|편집|編",
  "사진|감수|해설|기획|구성|각색",
].join("|");
const WORDS = `(?:${WORD})(?:[·ㆍ./, ]{0,2}(?:${WORD})){0,3}`;
const ROLE_AFTER = new RegExp(
  `^(.+?)(?:,? \\[?| ?\\()(${WORDS}|editors?|eds?|translators?|illustrators?)[)\\]]?\\.?$`,
  "i",
);
const ROLE_BEFORE = [/^([^:：]{1,30}?) ?[:：] ?(.*)$/, /^\[?(.*?)\bby\]? (.+)$/i, new RegExp(`^(${WORDS}) (.+)$`)];
/** Where one credit follows another with no semicolon. */
const BREAKS = [
  new RegExp(`([ (]${WORDS}\\)?) ?[,/|](?! ?(?:${WORD})(?:$|[ ,;·]))`, "g"),
  /([:：][^:：;]+?) ?[,/|] ?(?=[^:：;,]{1,15}[:：])/g,
  /([^ ]),? (?=(?:with|translated|illustrated|edited) [^;]*\bby )(?<!\b(?:and|written|edited|translated),? )/gi,
];

/** The first that fits counts, so one who wrote and drew is an author. */
const ROLES: [RegExp, Key | null][] = [
  [/^$|지[음은]|저|원작|^작가|글|씀|著|writ|text|story|author/i, null],
  [/옮|역|譯|transl/i, "lookup.translator"],
  [/그[림린]|삽화|일러스트|만화|illustr|pictures|drawings/i, "lookup.illustrator"],
  [/엮|편|編|^eds?$|edit|compil/i, "lookup.editor"],
];

/** The authors come first, and each of the others has a role in brackets. */
export function creditsOf(statement: unknown) {
  const parts = BREAKS.reduce((text, pattern) => text.replace(pattern, "$1;"), textOf(statement)).split(";");
  const credits = parts.flatMap((part) => {
    const [role, names] = roleAndNames(part.trim());
    const known = ROLES.find(([pattern]) => pattern.test(role));
    const label = known ? known[1] && sheetText(known[1]) : role.replace(/^with (an? )?/i, "");
    return namesIn(names).map((name) => ({ name, label }));
  });
  const authors = credits.filter(({ label }) => !label).map(({ name }) => name);
  const others = credits.filter(({ name }) => !authors.includes(name)).map(({ name, label }) => `${name} (${label})`);
  return joined([...new Set([...authors, ...others])], "; ");
}

function roleAndNames(credit: string) {
  const [before, after] = [ROLE_BEFORE.map((pattern) => credit.match(pattern)).find(Boolean), credit.match(ROLE_AFTER)];
  if (before) return [before[1].trim(), before[2]];
  return after ? [after[2], after[1]] : ["", credit];
}

/** A comma parts Korean names, but may stand inside others. A last full stop stays after an initial. */
function namesIn(text: string) {
  const bare = text.replace(/[[\]]/g, "").replace(/(\S{3})\.$/, (all, end) => (/[JS]r$|\.\w$/.test(end) ? all : end));
  return bare
    .split(/[가-힣]/.test(bare) ? "," : ";")
    .map((name) => name.trim())
    .filter(Boolean);
}
