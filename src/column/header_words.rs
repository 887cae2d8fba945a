//! What a header's words say that its column holds.
//!
//! ```
//! use isbn_sheets::{Cell, column::Heading};
//!
//! let text: Vec<u16> = "ISBN/eISSN".encode_utf16().collect();
//! let heading = Heading::of(Cell::Text(&text));
//! assert!(heading.names_isbn && heading.names_issn);
//! ```

use crate::Cell;
use crate::read::characters::fold;
use crate::read::labels::{is_word_start, word_at};
use crate::read::text::{holds, is_letter};
use crate::read::vocabulary::{Label, Word};

/// Names of other numbers, parted by spaces. These count anywhere in a header.
const OTHER_STEMS: &str = "issn oclc ocolc worldcat lccn pmid pmcid pubmed orcid ppn ismn telephone telefon teléfono \
    téléphone елефон 전화 연락처 휴대폰 핸드폰 팩스 쪽수 페이지 면수 주문번호 등록번호 청구기호 제어번호 우편번호 송장 계좌 \
    사업자 회원번호 학번 연속간행물 電話 电话 ページ 頁 页 請求記号 索书号";
/// These count as a word, or as two words with or without a space.
const OTHER_WORDS: &str = "tel phone phones mobile cellphone fax doi dois upc pages pp pagination seiten startpage \
    endpage firstpage lastpage pagestart pageend pagerange pagecount shelfmark classmark accession invoice postcode zip \
    timestamp";
/// These count before a word for "number".
const NUMBERED: &str =
    "phone mobile fax page order call record control account customer member patron student tracking bib mms system";
const NUMBER: &str = "no nr num number numbers id";

/// The kinds of number that a header names. The default names none, as a missing header does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Heading {
    /// ISBN, EAN or the like, in any language that labels are read in.
    pub names_isbn: bool,
    /// ISSN.
    pub names_issn: bool,
    /// Any other kind of number, ISSN included.
    pub names_other: bool,
}

impl Heading {
    /// What the header `ISBN` says.
    pub const ISBN: Heading = Heading { names_isbn: true, names_issn: false, names_other: false };

    /// Reads a header.
    pub fn of(cell: Cell) -> Heading {
        Heading::of_folded(&folded(cell))
    }

    pub(super) fn of_folded(text: &[u8]) -> Heading {
        let is_label = |at| matches!(word_at(text, at).0, Word::Label(Label::Isbn | Label::Sbn | Label::IsbnOrIssn));
        let has_label = (0..text.len()).any(|at| is_word_start(text, at) && is_label(at));
        Heading {
            names_isbn: has_label || holds(text, "도서번호"),
            names_issn: holds(text, "issn"),
            names_other: listed(OTHER_STEMS).any(|stem| text.windows(stem.len()).any(|part| part == stem))
                || has_other_word(text),
        }
    }
}

/// A cell's text, folded. Any other cell has none.
pub(super) fn folded(cell: Cell) -> Vec<u8> {
    let mut words = Vec::new();
    if let Cell::Text(text) = cell {
        fold(text, &mut words);
    }
    words
}

/// `Barcode`, `Item no` or `상품코드`: some number, which may or may not be an ISBN.
pub(super) fn names_a_code(text: &[u8]) -> bool {
    const ENDINGS: &[&str] = &["code", "codes", "nummer", "identifier", "코드", "번호", "コード", "番号"];
    let words = || text.split(|&c| !is_letter(c)).filter(|word| !word.is_empty());
    let is_name =
        |word: &[u8]| is_in(NUMBER, word) || word == b"sku" || ENDINGS.iter().any(|end| word.ends_with(end.as_bytes()));
    words().count() <= 3 && words().next_back().is_some_and(is_name)
}

fn has_other_word(text: &[u8]) -> bool {
    let is_other = |word: &[u8]| {
        let is_numbered = |end: &[u8]| is_in(NUMBER, end) || end == b"#";
        is_in(OTHER_WORDS, word) || listed(NUMBERED).any(|name| word.strip_prefix(name).is_some_and(is_numbered))
    };
    let mut before: &[u8] = &[];
    let mut words = text.split(|&c| !is_letter(c) && c != b'#').filter(|word| !word.is_empty());
    text.trim_ascii() == b"page"
        || words.any(|word| is_other(word) || is_other(&[std::mem::replace(&mut before, word), word].concat()))
}

/// The words of a list that parts them by spaces.
pub(super) fn listed(list: &'static str) -> impl Iterator<Item = &'static [u8]> {
    list.as_bytes().split(|&c| c == b' ')
}

/// Whether a folded header has one of these stems anywhere, or one of these words.
pub(super) fn has_any(header: &[u8], stems: &'static str, words: &'static str) -> bool {
    listed(stems).any(|stem| header.windows(stem.len()).any(|part| part == stem))
        || header.split(|&c| !is_letter(c)).any(|word| is_in(words, word))
}

pub(super) fn is_in(list: &'static str, word: &[u8]) -> bool {
    listed(list).any(|entry| entry == word)
}
