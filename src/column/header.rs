//! Finds a column's header among its top cells.
//!
//! ```
//! use isbn_sheets::{Cell, column::find_header};
//!
//! let texts = ["Stock list", "", "ISBN", "0306406152"].map(|text| text.encode_utf16().collect::<Vec<_>>());
//! let header = find_header(texts.iter().map(|text| Cell::Text(text))).unwrap();
//! assert_eq!((header.index, header.names_isbn), (2, true));
//! ```

use super::header_words::{Heading, is_in, listed, names_a_code};
use crate::read::characters::fold;
use crate::read::text::{holds, is_letter};
use crate::{Cell, Problem, Reader};
use serde::Serialize;

/// How far down [`find_header`] looks, and how far a column with no book is searched for its header.
pub const HEADER_ROWS: usize = 25;

/// What people type in a row that has no ISBN: as its first word, and anywhere in it.
const MISSING_AT_START: &str = "n/a na no none null tba tbc tbd oop";
const MISSING_ANYWHERE: &[&str] = &[
    "missing",
    "pending",
    "unknown",
    "not ",
    "out of print",
    "forthcoming",
    "unassigned",
    "없음",
    "미정",
    "절판",
    "품절",
];
/// With one of these it is a header that says what to do in such a row: `ISBN(없음 시 공란)`.
const INSTRUCTIONS: &str = "if when where unless blank empty or 시 때 경우 공란 빈칸 없음시 미정시";

/// The cell that heads a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Header {
    /// Its place among the cells given, from 0.
    pub index: u32,
    /// Whether it says that the column holds ISBNs.
    pub names_isbn: bool,
}

/// What a cell near the top of a column looks like. The later kinds make the better headers.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum CellKind {
    Blank,
    Book,
    /// A number, a code or a link.
    Data,
    /// A date, or a remark that there is no ISBN.
    Remark,
    Words,
    NamesCode,
    NamesOtherNumber,
    MentionsIsbn,
    OnlyNamesIsbn,
}

impl CellKind {
    pub(super) fn of(reader: &mut Reader, cell: Cell) -> CellKind {
        let mut folded = Vec::new();
        match (cell, reader.read(cell)) {
            (_, None) => return CellKind::Blank,
            (_, Some(Ok(_))) => return CellKind::Book,
            (_, Some(Err(Problem::Several))) if !reader.several_books().is_empty() => return CellKind::Book,
            (Cell::Text(text), Some(Err(Problem::NotIsbn))) => fold(text, &mut folded),
            (_, Some(Err(Problem::NotIsbn))) => return CellKind::Remark,
            _ => return CellKind::Data,
        }
        let words = folded.trim_ascii();
        let count = |is_counted: fn(u8) -> bool| words.iter().filter(|&&c| is_counted(c)).count();
        let is_link = holds(words, "://") || words.starts_with(b"www.") || words.starts_with(b"10.");
        match Heading::of_folded(words) {
            _ if is_link || count(|c| c.is_ascii_digit()) > count(is_letter) => CellKind::Data,
            Heading { names_isbn, .. } if says_missing(words) && !(names_isbn && is_instruction(words)) => {
                CellKind::Remark
            }
            _ if only_names_isbn(words) => CellKind::OnlyNamesIsbn,
            Heading { names_isbn: true, .. } => CellKind::MentionsIsbn,
            Heading { names_other: true, .. } => CellKind::NamesOtherNumber,
            _ if names_a_code(words) => CellKind::NamesCode,
            _ => CellKind::Words,
        }
    }
}

/// The best of the words above the first book. Rows above the header are a title.
pub fn find_header<'a>(cells: impl IntoIterator<Item = Cell<'a>>) -> Option<Header> {
    let mut reader = Reader::default();
    best_of(&cells.into_iter().take(HEADER_ROWS).map(|cell| CellKind::of(&mut reader, cell)).collect::<Vec<_>>())
}

pub(super) fn best_of(top: &[CellKind]) -> Option<Header> {
    let first_number = top.iter().position(|kind| matches!(kind, CellKind::Book | CellKind::Data));
    let mut best: Option<(CellKind, usize)> = None;
    for (index, &kind) in top.iter().enumerate().take_while(|&(_, &kind)| kind != CellKind::Book) {
        // A title such as "ISBN list" tends to have an empty row under it, and then more words.
        let is_title = top.get(index + 1) == Some(&CellKind::Blank)
            && top[index + 1..]
                .iter()
                .find(|&&kind| kind != CellKind::Blank)
                .is_some_and(|&kind| kind >= CellKind::Words);
        let rank = if kind == CellKind::MentionsIsbn && is_title { CellKind::Words } else { kind };
        let may_head =
            rank >= CellKind::MentionsIsbn || rank >= CellKind::Words && first_number.is_none_or(|n| index < n);
        // Of equals, the one nearest the numbers wins, or the first where there are no numbers.
        if may_head && best.is_none_or(|(other, _)| rank > other || rank == other && first_number.is_some()) {
            best = Some((rank, index));
        }
    }
    best.map(|(rank, index)| Header { index: index as u32, names_isbn: rank >= CellKind::MentionsIsbn })
}

/// `?`, `#N/A`, `none` or `ISBN pending`, but not `No.`.
fn says_missing(words: &[u8]) -> bool {
    let opens_with = |word: &[u8]| {
        words.strip_prefix(word).is_some_and(|rest| rest.first().is_none_or(|&c| !is_wordlike(c) && c != b'.'))
    };
    words.iter().all(|c| matches!(c, b' ' | b'?' | b'.' | b'-'))
        || is_error_value(words)
        || listed(MISSING_AT_START).any(opens_with)
        || MISSING_ANYWHERE.iter().any(|word| holds(words, word))
}

/// `#N/A`, `#REF!`, `#NAME?` or `#####`, but not `#ISBN`.
fn is_error_value(words: &[u8]) -> bool {
    let first = words.split(|&c| c == b' ').next().unwrap_or_default();
    first.starts_with(b"##") || first == b"#n/a" || matches!(first, [b'#', .., b'!' | b'?'])
}

/// It has a word for "if", or says more in brackets than that the ISBN is missing.
fn is_instruction(words: &[u8]) -> bool {
    let in_brackets = words.split(|&c| c == b'(' || c == b'[').nth(1).unwrap_or_default();
    in_brackets.trim_ascii().contains(&b' ') || words.split(|&c| !is_letter(c)).any(|word| is_in(INSTRUCTIONS, word))
}

/// `ISBN`, `EAN-13` or `Print ISBNs:`: the name, with at most one Latin word before it.
fn only_names_isbn(words: &[u8]) -> bool {
    let start = words.iter().position(|&c| is_wordlike(c)).unwrap_or(0);
    let end = words.iter().rposition(|&c| is_wordlike(c)).map_or(0, |last| last + 1);
    let name = without_end(without_end(&words[start..end], &["10", "13"]), &[" ", "_", "-"]);
    let before = without_end(name, &["isbn", "isbns", "ean", "eans"]);
    before.len() < name.len() && without_end(before, &[" ", "-"]).iter().all(|&c| is_wordlike(c))
}

fn without_end<'a>(words: &'a [u8], ends: &[&str]) -> &'a [u8] {
    ends.iter().find_map(|end| words.strip_suffix(end.as_bytes())).unwrap_or(words)
}

fn is_wordlike(c: u8) -> bool {
    c.is_ascii_alphanumeric() || c == b'_'
}
