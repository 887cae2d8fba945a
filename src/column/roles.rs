//! What each column of a list is for when the list is compared.

use super::header_words::{folded, has_any, is_in};
use super::{Heading, Layout, Survey};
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
    /// The column has no header, and is blank.
    pub is_empty: bool,
    /// The column has nothing below its header.
    pub is_blank: bool,
    /// Most are an ISBN and nothing else, unlike notes and links, which may be about other books.
    pub is_plain: bool,
    /// An earlier check added it.
    pub is_ours: bool,
    /// An earlier check's results came from it.
    pub was_checked: bool,
}

impl Roles {
    /// Looks only among the layout's own columns. `chosen` is the ISBN column that the user has pointed at.
    pub(super) fn of(layout: &Layout, headers: &[Cell], contents: &[Contents], chosen: Option<usize>) -> Roles {
        let texts: Vec<_> = headers.iter().map(|&header| folded(header)).collect();
        let own = layout.own_columns.clone();
        let holding: Vec<_> = own.clone().filter(|column| layout.isbn_columns.contains(column)).collect();
        let is_named = |column: usize| Heading::of_folded(&texts[column]).names_isbn;
        let has_others = holding.iter().any(|&column| !is_about_other_isbns(headers[column]));
        let may_be_used = |column: usize| {
            let is_wanted_anyway = chosen == Some(column) || !has_others && holding.contains(&column);
            !contents[column].is_ours && (is_wanted_anyway || !is_about_other_isbns(headers[column]))
        };
        let has_named =
            holding.iter().any(|&column| may_be_used(column) && is_named(column) && layout.books[column] > 0);
        let gives_books = |&column: &usize| {
            let is_notes = has_named && !is_named(column) && !contents[column].is_plain;
            // The top of a list may show nothing in a column that is filled further down.
            let may_fill = is_named(column) && !names_addition(&texts[column]) && layout.books[column] == 0;
            contents[column].was_checked || may_be_used(column) && (holding.contains(&column) && !is_notes || may_fill)
        };
        let first = |is_it: &dyn Fn(usize) -> bool| own.clone().find(|&column| is_it(column));
        Roles {
            isbns: own.clone().filter(gives_books).collect(),
            sets: (0..texts.len()).filter(|&column| has_any(&texts[column], SET_STEMS, SET_WORDS)).collect(),
            title: first(&|column| super::detail_under(headers[column], []) == Some("Title")),
            author: first(&|column| super::detail_under(headers[column], []) == Some("Authors")),
            volume: first(&|column| is_headed(&texts[column], VOLUMES)),
            copies: first(&|column| names_copies(headers[column])),
        }
    }
}

/// Whether a header says that its ISBNs are cancelled ones, or those of related works.
pub(super) fn is_about_other_isbns(header: Cell) -> bool {
    has_any(&folded(header), LEFT_OUT_STEMS, LEFT_OUT_WORDS)
}

/// Whether most of a column's cells are an ISBN and nothing else, unlike notes, links and other catalogues' numbers.
pub(super) fn is_bare_isbns(survey: &Survey) -> bool {
    survey.is_mostly_plain() && survey.unpadded > 0 && survey.summary().books > 0
}

pub(super) fn names_copies(header: Cell) -> bool {
    is_headed(&folded(header), COPIES)
}

/// `ISBN 부가기호`, or `ISBN status`.
fn names_addition(header: &[u8]) -> bool {
    has_any(header, "부가 add", "status valid note notes type")
}

/// A unit in brackets, as in `수량(권)`, makes no difference.
fn is_headed(header: &[u8], names: &'static str) -> bool {
    let name: Vec<_> = header.iter().copied().take_while(|c| !b"([".contains(c)).filter(|&c| is_letter(c)).collect();
    is_in(names, &name)
}
