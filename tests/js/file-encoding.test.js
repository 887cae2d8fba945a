import assert from "node:assert/strict";
import { test } from "node:test";
import iconv from "iconv-lite";
import { runOn } from "./support/command.js";
import { convertBytes } from "./support/file-engine.js";
import { testFile } from "./support/index.js";

/** A header in each language, and titles. */
const LISTS = [
  ["cp949", "제목", ["소년이 온다", "토지", "채식주의자", "난장이가 쏘아올린 작은 공"]],
  ["shift_jis", "書名", ["吾輩は猫である", "ノルウェイの森", "雪国", "銀河鉄道の夜"]],
  ["gbk", "书名", ["红楼梦", "平凡的世界", "三体", "活着"]],
  ["windows-1251", "Название", ["Война и мир", "Идиот", "Мастер и Маргарита", "Отцы и дети"]],
  ["windows-1252", "Título", ["Cien años de soledad", "Bücher", "L’Étranger", "Größe – à la carte"]],
  ["big5", "書名", ["紅樓夢", "臺北人", "傾城之戀", "邊城"]],
  ["windows-1250", "Tytuł", ["Chłopi", "Żółć i gęś", "Příliš hlučná samota", "Žert"]],
  ["windows-1254", "Başlık", ["İçimizdeki Şeytan", "Kürk Mantolu Madonna", "Benim Adım Kırmızı", "Çalıkuşu"]],
  ["windows-874", "ชื่อเรื่อง", ["สี่แผ่นดิน", "ข้างหลังภาพ", "คำพิพากษา", "ลูกอีสาน"]],
  ["windows-1255", "כותר", ["סיפור על אהבה וחושך", "מיכאל שלי", "תמול שלשום", "רומן רוסי"]],
  ["windows-1257", "Antraštė", ["Dievų miškas", "Altorių šešėly", "Balta drobulė", "Sename dvare"]],
];

function guessed(encoding, header, titles) {
  const bytes = iconv.encode(`${header},ISBN\n${titles.map((title) => `${title},0306406152\n`).join("")}`, encoding);
  return convertBytes(bytes).report.encoding;
}

for (const [encoding, header, titles] of LISTS) {
  test(`${encoding} is known by a few titles or many`, () => {
    for (const some of [titles.slice(0, 2), titles, Array(50).fill(titles).flat()]) {
      assert.equal(guessed(encoding, header, some), encoding, String(some.length));
    }
  });
}

test("a Korean header alone is enough", () => {
  for (const header of ["제목", "서명", "도서명"]) assert.equal(guessed("cp949", header, ["One"]), "cp949");
});

test("a character that was cut short spoils only its row, which is named", () => {
  for (const [encoding, ...args] of [["utf-8"], ["utf-8", "--encoding", "utf-8"], ["cp949"]]) {
    const titles = LISTS[0][2].map((title, i) => iconv.encode(title, encoding).subarray(0, i === 1 ? -1 : undefined));
    const content = Buffer.concat([
      Buffer.from("Title,ISBN\n"),
      ...titles.flatMap((title) => [title, Buffer.from(",0306406152\n")]),
    ]);
    const { stdout, stderr } = runOn(content, "-o", "-", ...args);
    assert.match(stdout, /소년이 온다.*토\ufffd,0306406152.*채식주의자/s);
    assert.match(stderr, RegExp(`not valid ${encoding} became .* in row 3\\.`));
  }
});

test("a guess is shown with a line of text", () => {
  const content = iconv.encode("Title,ISBN\nLalka,0306406152\nChłopi Władysława,0306406152\n", "windows-1250");
  assert.match(runOn(content).stdout, /windows-1250, is a guess.*\n {2}Chłopi Władysława,0306406152\n/s);
});

test("an XML spreadsheet or a web archive is read in its own encoding, or in the one that is named", () => {
  const euc = testFile("xml-euc-kr.xls");
  const mislabelled = Buffer.from(euc.toString("latin1").replace(/euc-kr/i, "koi8-r"), "latin1");
  for (const [content, ...args] of [
    [euc],
    [testFile("xml-utf-16.xls")],
    [testFile("mhtml.xls")],
    [mislabelled, "--encoding", "cp949"],
  ]) {
    assert.equal(
      runOn(content, "-o", "-", ...args).stdout,
      "\ufeff서명,ISBN,ISBN-13,ISBN status\r\n채식주의자,9788936433598,9788936433598,ok\r\n",
    );
  }
});
