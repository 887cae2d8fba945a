//! What each column of a list is for when the list is compared.

use super::header_words::{folded, is_in, listed};
use super::{Heading, Layout};
use crate::Cell;
use crate::read::text::is_letter;
use serde::Serialize;

/// A column whose header has one of these holds other books' ISBNs, or ISBNs that must not be used.
const LEFT_OUT_STEMS: &str = "cancel invalid incorrect erroneous related replace supersede preced previous parent \
    suggestion looked 취소 오류 무효 잘못 관련 구판 원서";
const LEFT_OUT_WORDS: &str = "z wrong there";
const SET_STEMS: &str = "series 세트 셋트 시리즈 총서 セット";
const SET_WORDS: &str = "set sets setisbn isbnset";
/// These two are whole headers, without spaces or marks.
const VOLUMES: &str =
    "volume vol volumeno volno volumenumber monographvolume 권 권차 권호 권번호 편권차 권책기호 巻 巻次";
const COPIES: &str = "quantity qty copies numberofcopies noofcopies totalcopies copycount count stock instock onhand \
    qtyonhand quantityonhand qtyinstock quantityinstock stockqty orderqty orderquantity qtyordered quantityordered units \
    수량 권수 도서권수 부수 책수 복본수 소장권수 보유권수 재고 재고량 재고수량 주문수량 구입수량 신청수량 실사수량 数量 冊数";

/// Columns count from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Roles {
    /// Every column that gives a row its books, or its set.
    pub isbns: Vec<usize>,
    /// The columns that are headed as a set's.
    pub sets: Vec<usize>,
    /// The titles.
    pub title: Option<usize>,
    /// The authors.
    pub author: Option<usize>,
    /// The volumes.
    pub volume: Option<usize>,
    /// The quantities.
    pub copies: Option<usize>,
}

/// What a column's cells show.
#[derive(Clone, Copy, Default)]
pub(super) struct Contents {
    pub is_empty: bool,
    /// Most are an ISBN and nothing else, unlike notes and links, which may be about other books.
    pub is_plain: bool,
    /// An earlier check added it.
    pub is_ours: bool,
    /// An earlier check's results came from it.
    pub was_checked: bool,
}

impl Roles {
    pub(super) fn of(layout: &Layout, headers: &[Cell], contents: &[Contents], chosen: Option<usize>) -> Roles {
        let texts: Vec<_> = headers.iter().map(|&header| folded(header)).collect();
        let is_named = |column: usize| Heading::of_folded(&texts[column]).names_isbn;
        let may_be_used =
            |column: usize| !contents[column].is_ours && !has_any(&texts[column], LEFT_OUT_STEMS, LEFT_OUT_WORDS);
        let mut isbns: Vec<_> = layout.isbn_columns.iter().copied().filter(|&column| may_be_used(column)).collect();
        let has_named = isbns.iter().any(|&column| is_named(column) && layout.books[column] > 0);
        isbns.retain(|&column| is_named(column) || !has_named || contents[column].is_plain);
        // The top of a list may show nothing in a column that is filled further down.
        for (column, text) in texts.iter().enumerate() {
            let may_fill =
                is_named(column) && may_be_used(column) && !names_addition(text) && layout.books[column] == 0;
            if !isbns.contains(&column) && (may_fill || contents[column].was_checked) {
                isbns.insert(isbns.partition_point(|&other| other < column), column);
            }
        }
        let main = chosen.filter(|column| isbns.contains(column)).or(layout.best.map(|best| best as usize));
        let own = own_columns(main.unwrap_or(0), contents, |column| layout.books[column] > 0);
        isbns.retain(|column| own.contains(column));
        let first = |is_it: &dyn Fn(usize) -> bool| own.clone().find(|&column| is_it(column));
        Roles {
            sets: (0..texts.len()).filter(|&column| has_any(&texts[column], SET_STEMS, SET_WORDS)).collect(),
            title: first(&|column| super::detail_under(headers[column], []) == Some("Title")),
            author: first(&|column| super::detail_under(headers[column], []) == Some("Authors")),
            volume: first(&|column| is_headed(&texts[column], VOLUMES)),
            copies: first(&|column| names_copies(headers[column])),
            isbns,
        }
    }
}

/// An empty column between two columns of ISBNs parts two lists that stand side by side.
fn own_columns(main: usize, contents: &[Contents], has_books: impl Fn(usize) -> bool) -> std::ops::Range<usize> {
    let is_gap = |column: &usize| contents[*column].is_empty;
    let before = (0..main).rev().find(is_gap).filter(|&gap| (0..gap).any(&has_books));
    let after = (main + 1..contents.len()).find(is_gap).filter(|&gap| (gap..contents.len()).any(&has_books));
    before.unwrap_or(0)..after.unwrap_or(contents.len())
}

pub(super) fn names_copies(header: Cell) -> bool {
    is_headed(&folded(header), COPIES)
}

/// `ISBN 부가기호`, or `ISBN status`.
fn names_addition(header: &[u8]) -> bool {
    has_any(header, "부가 add", "status valid note notes type")
}

fn has_any(header: &[u8], stems: &'static str, words: &'static str) -> bool {
    listed(stems).any(|stem| header.windows(stem.len()).any(|part| part == stem))
        || header.split(|&c| !is_letter(c)).any(|word| is_in(words, word))
}

/// A unit in brackets, as in `수량(권)`, makes no difference.
fn is_headed(header: &[u8], names: &'static str) -> bool {
    let name: Vec<_> = header.iter().copied().take_while(|c| !b"([".contains(c)).filter(|&c| is_letter(c)).collect();
    is_in(names, &name)
}
