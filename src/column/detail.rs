//! Which of a book's details a list's own column is for, going by its header.
//!
//! ```
//! use isbn_sheets::{Cell, column::detail_under};
//!
//! let header: Vec<u16> = "Author(s)".encode_utf16().collect();
//! assert_eq!(detail_under(Cell::Text(&header), []), Some("Authors"));
//! ```

use super::header_words::{folded, is_in};
use crate::Cell;
use crate::read::text::is_letter;

/// Each detail's name, and its headers without spaces or marks. Price, Class, Subject and Name are left out, since
/// people mean other things by them.
const DETAILS: &[(&str, &str)] = &[
    ("Title", "title titles booktitle bookname publicationtitle 제목 서명 도서명 자료명 책제목 책이름 도서제목 표제"),
    (
        "Authors",
        "author authors authorname bookauthor primaryauthor firstauthor writer 저자 저자명 지은이 글쓴이 작가 저작자",
    ),
    ("Publisher", "publisher publishers publishername 출판사 출판사명 발행처 발행자 펴낸곳"),
    (
        "Year",
        "publicationyear yearofpublication yearpublished pubyear 발행년도 발행연도 발행년 출판년도 출판연도 출판년",
    ),
    ("Pages", "pages numberofpages noofpages pagecount 쪽수 페이지수 면수"),
    ("Cover", "cover coverimage bookcover 표지"),
    ("Dewey", "dewey deweynumber deweydecimal ddc"),
    ("KDC", "kdc 한국십진분류"),
    ("Price", "listprice 정가"),
];
/// These may as well mean a school year, so the cells must be years.
const BARE_YEAR: &str = "year 연도 년도";
/// What may stand in brackets without changing a header's meaning.
const ASIDES: &str = "s 원 krw";

/// The name of the detail for a column with this header and these cells.
pub fn detail_under<'a>(header: Cell, cells: impl IntoIterator<Item = Cell<'a>>) -> Option<&'static str> {
    let header = folded(header);
    let mut names = header.split(|c| b"()[]".contains(c)).map(without_marks);
    let first = names.next()?;
    let &(detail, headers) =
        DETAILS.iter().find(|(name, headers)| is_in(headers, &first) || *name == "Year" && is_in(BARE_YEAR, &first))?;
    let has_no_other_meaning = names.all(|name| name.is_empty() || is_in(ASIDES, &name) || is_in(headers, &name));
    (has_no_other_meaning && (is_in(headers, &first) || cells.into_iter().all(is_year_or_blank))).then_some(detail)
}

fn without_marks(text: &[u8]) -> Vec<u8> {
    text.iter().copied().filter(|&c| is_letter(c) || c.is_ascii_digit()).collect()
}

fn is_year_or_blank(cell: Cell) -> bool {
    match cell {
        Cell::Number(number) => number.fract() == 0.0 && (1450.0..2100.0).contains(&number),
        Cell::Text(_) => {
            let text = folded(cell);
            let year = text.trim_ascii();
            year.is_empty()
                || matches!(
                    year,
                    [b'1', b'4'..=b'9', b'0'..=b'9', b'0'..=b'9'] | [b'2', b'0', b'0'..=b'9', b'0'..=b'9']
                )
        }
        Cell::Other => false,
    }
}
