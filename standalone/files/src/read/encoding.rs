//! Settles a file's encoding, and tells the user what was guessed and what did not decode. What is neither Unicode
//! nor declared is left to chardetng, Firefox's detector.

use super::decode::Charset;
use crate::Source;
use crate::io::PIECE;
use crate::message::{Message, Result};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::io::Read;

const SAMPLE_BYTES: usize = 64 * 1024;
const SAMPLE_CELLS: usize = 2000;
/// The detector rules one of these out at its first bad byte.
const MULTI_BYTE: [&Encoding; 5] = [EUC_KR, SHIFT_JIS, GBK, BIG5, EUC_JP];

type Line = Vec<u8>;

#[derive(Clone)]
pub struct Decoding {
    pub charset: Charset,
    pub name: String,
    /// A line by which to check a guess.
    sample: Option<String>,
    may_fail: bool,
    bad_rows: RefCell<BTreeSet<usize>>,
}

impl Decoding {
    /// `head` is the first of `bytes`, or any that may declare its encoding.
    pub fn of(bytes: impl Read, head: &[u8], source: &Source) -> Result<Decoding> {
        let (detected, lines) = detect(bytes, head)?;
        let bad_lines = |charset| count_bad_lines(charset, &lines);
        let declared = declaration(head)
            .filter(|&(charset, _)| !detected.0.is_unicode() && !charset.is_unicode() && bad_lines(charset) == 0);
        let (charset, name) = match &source.encoding {
            Some(given) => {
                let unknown = || Message::new("unreadable.unknown-encoding").with("encoding", given);
                (Charset::named(given, head).ok_or_else(unknown)?, given.clone())
            }
            None => declared.unwrap_or(detected.clone()),
        };
        if !source.is_only_shown && bad_lines(charset) > 1.max(lines.len() / 2).max(bad_lines(detected.0)) {
            return Err(Message::new("unreadable.wrong-encoding")
                .with("encoding", name)
                .with("detected", detected.1)
                .into());
        }
        let sample = (source.encoding.is_none() && !charset.is_unicode()).then(|| fullest(charset, &lines));
        let may_fail = !lines.is_empty() || !charset.is_unicode();
        Ok(Decoding { charset, name, sample, may_fail, bad_rows: RefCell::default() })
    }

    /// For the text of an old workbook, with each cell on a line. The code page that the workbook states is used, unless
    /// the user names an encoding or the text does not fit it. Otherwise the text is treated as a text file's.
    pub fn of_workbook(text: &[u8], stated: Option<Charset>, source: &Source) -> Result<Decoding> {
        let not_ascii = text.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
        let lines: Vec<Line> = not_ascii.take(SAMPLE_CELLS).map(Vec::from).collect();
        let Some(charset) = stated.filter(|&charset| source.encoding.is_none() && fits_code_page(charset, &lines))
        else {
            return Decoding::of(text, &[], source);
        };
        let is_doubtful = charset == Charset::Standard(WINDOWS_1252) && seems_not_western(&lines);
        let sample = is_doubtful.then(|| fullest(charset, &lines));
        Ok(Decoding { charset, name: charset.name(), sample, may_fail: true, bad_rows: RefCell::default() })
    }

    /// Notes a row, counted from 0, if some of it did not decode.
    pub fn check(&self, text: &str, row: usize) {
        if self.may_fail && text.contains('\u{fffd}') {
            self.bad_rows.borrow_mut().insert(row + 1);
        }
    }

    pub fn warnings(&self) -> Vec<Message> {
        let rows: Vec<_> = self.bad_rows.borrow().iter().copied().collect();
        let guess = self.sample.as_ref().map(|line| Message::new("warning.guessed").with("line", line));
        let bad = (!rows.is_empty()).then(|| Message::new("warning.bad-bytes").with_list("rows", &rows));
        guess.into_iter().chain(bad).map(|message| message.with("encoding", &self.name)).collect()
    }
}

/// The encoding and its name, with some lines that are not ASCII, unless every byte is known to decode.
fn detect(source: impl Read, head: &[u8]) -> Result<((Charset, String), Vec<Line>)> {
    if matches!(head, [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..]) {
        return Ok(((Charset::Utf32 { is_big_endian: head[0] == 0 }, "utf-32".into()), Vec::new()));
    }
    let start = &head[..head.len().min(4096)];
    if matches!(head, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..])
        || start.iter().filter(|&&byte| byte == 0).count() > start.len() / 8
    {
        return Ok(((Charset::utf16(head), "utf-16".into()), Vec::new()));
    }
    let lines = lines_unless_utf8(source)?;
    let is_unicode = head.starts_with(b"\xEF\xBB\xBF") || is_nearly_utf8(&String::from_utf8_lossy(&lines.concat()));
    let charset = Charset::Standard(if is_unicode { UTF_8 } else { guess(&lines) });
    Ok(((charset, charset.name()), lines))
}

/// Whether lines that are not ASCII can be in the code page that their workbook states. Programs that write an .xls by
/// themselves often state one code page, whatever text they are given.
fn fits_code_page(charset: Charset, lines: &[Line]) -> bool {
    let is_utf16 = [UTF_16LE, UTF_16BE].map(Charset::Standard).contains(&charset);
    let bad_lines = count_bad_lines(charset, lines);
    // A few Korean or Chinese characters may be valid UTF-8 by chance.
    let is_valid_multi_byte = MULTI_BYTE.map(Charset::Standard).contains(&charset) && bad_lines == 0;
    let is_utf8 = !lines.is_empty() && lines.iter().all(|line| str::from_utf8(line).is_ok()) && !is_valid_multi_byte;
    !is_utf16 && !is_utf8 && bad_lines <= 1.max(lines.len() / 2)
}

/// Whether text is unlikely to be Western European, whose words do not have four accented letters in a row.
fn seems_not_western(lines: &[Line]) -> bool {
    let has_run = |line: &Line| line.split(u8::is_ascii).any(|run| run.len() >= 4);
    lines.iter().any(has_run) && guess(lines) != WINDOWS_1252
}

fn count_bad_lines(charset: Charset, lines: &[Line]) -> usize {
    lines.iter().filter(|line| charset.decode(line).contains('\u{fffd}')).count()
}

/// The first lines that are not ASCII, unless the whole file is UTF-8. The first accent may be a million rows down.
fn lines_unless_utf8(mut source: impl Read) -> Result<Vec<Line>> {
    let (mut lines, mut size, mut is_valid) = (Vec::new(), 0, true);
    let mut bytes = Vec::new();
    while is_valid || size <= SAMPLE_BYTES {
        let is_last = (&mut source).take(PIECE as u64).read_to_end(&mut bytes)? == 0;
        // A line too long to wait for is cut where that splits no character of UTF-8.
        let line_end = memchr::memrchr2(b'\n', b'\r', &bytes).map(|end| end + 1);
        let cut = line_end.or_else(|| bytes.iter().rposition(|byte| byte >> 6 != 2).filter(|&at| at > 0));
        let whole = &bytes[..cut.filter(|_| !is_last).unwrap_or(bytes.len())];
        let is_ascii = is_all_ascii(whole);
        is_valid &= is_ascii || Encoding::utf8_valid_up_to(whole) == whole.len();
        if size <= SAMPLE_BYTES && !is_ascii {
            for line in whole.split(|byte| matches!(byte, b'\r' | b'\n')).filter(|line| !line.is_ascii()) {
                size += line.len() + 1;
                lines.push([line, b"\n"].concat());
            }
        }
        bytes.drain(..whole.len());
        if is_last {
            break;
        }
    }
    Ok(if is_valid { Vec::new() } else { lines })
}

/// Kept apart because V8 optimises a function only for its next call, and the caller runs just once.
#[inline(never)]
fn is_all_ascii(bytes: &[u8]) -> bool {
    bytes.is_ascii()
}

/// In another encoding a letter may be valid UTF-8 by chance, but a whole word seldom is.
fn is_nearly_utf8(text: &str) -> bool {
    let good = |part: &str| part.chars().filter(|&c| !c.is_ascii() && c != '\u{fffd}').count();
    let bad = text.matches('\u{fffd}').count();
    let in_whole_words: usize = text.split(|c| c <= '@').filter(|word| !word.contains('\u{fffd}')).map(good).sum();
    in_whole_words >= bad || good(text) >= 3 * bad
}

fn guess(lines: &[Line]) -> &'static Encoding {
    let bytes = lines.concat();
    let likeliest = ask_detector(&bytes);
    if MULTI_BYTE.contains(&likeliest) {
        return likeliest;
    }
    if is_only_hangul(&bytes) {
        return EUC_KR;
    }
    let but_for_some = MULTI_BYTE.into_iter().find(|&encoding| {
        let valid: Vec<_> =
            lines.iter().filter(|line| !encoding.decode_without_bom_handling(line).1).cloned().collect();
        valid.len() >= 3 && 4 * valid.len() >= 3 * lines.len() && ask_detector(&valid.concat()) == encoding
    });
    but_for_some.unwrap_or(likeliest)
}

fn ask_detector(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

/// Too short for the detector, as a lone header is, but made only of words of two or three everyday Korean syllables.
fn is_only_hangul(bytes: &[u8]) -> bool {
    let words = bytes.split(|byte| byte.is_ascii() && !byte.is_ascii_lowercase()).filter(|word| !word.is_ascii());
    let is_syllable = |pair: &[u8]| matches!(pair, [0xB0..=0xC8, 0xA1..=0xFE]);
    words.into_iter().all(|word| matches!(word.len(), 4 | 6) && word.chunks(2).all(is_syllable))
}

/// What an XML declaration, a web page or a web archive says of itself.
fn declaration(head: &[u8]) -> Option<(Charset, String)> {
    let text = String::from_utf8_lossy(head).to_ascii_lowercase();
    let text = text.trim_start();
    let in_xml = text.strip_prefix("<?xml").and_then(|rest| rest.split_once("?>")?.0.split_once("encoding="));
    let (_, rest) = in_xml.or_else(|| text.strip_prefix('<')?.split_once("charset="))?;
    let name =
        rest.trim_start_matches(['"', '\'']).split(|c: char| !c.is_ascii_alphanumeric() && !"-_".contains(c)).next()?;
    Some((Charset::named(name, head)?, name.into()))
}

/// The line that shows most of an encoding, from the first field that does.
fn fullest(charset: Charset, lines: &[Line]) -> String {
    const LONGEST: usize = 70;
    let decoded = lines.iter().take(50).rev().map(|line| charset.decode(line));
    let line: Vec<char> =
        decoded.max_by_key(|line| line.chars().filter(|c| !c.is_ascii()).count()).unwrap_or_default().chars().collect();
    let first = line.iter().position(|c| !c.is_ascii()).filter(|_| line.len() > LONGEST).unwrap_or(0);
    let before = line[..first].iter().rev().take(30).take_while(|c| !",;\t>".contains(**c)).count();
    line[first - before..].iter().take(LONGEST).collect::<String>().trim().into()
}
