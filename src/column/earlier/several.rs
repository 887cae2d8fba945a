//! Tells the books that a check took from cells with several from the one that a person chose.
//!
//! Both stand beside the status `several`. But a check treats all such cells alike, so the whole column shows which it was.

use super::cells::{books_in, says};
use super::{ResultColumns, Top};
use crate::{Isbn, Problem};

/// What an earlier check wrote for the cells that hold several ISBNs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SeveralTaken {
    /// No book, so any that stands there is a person's choice.
    Nothing,
    /// The first valid book, or all of them.
    FirstOrAll,
    /// A row for each book.
    EachInItsRow,
    /// No row shows which it was, so a cell's first book may be the check's.
    #[default]
    Unknown,
}

impl SeveralTaken {
    pub(super) fn of(top: Top, check: &ResultColumns) -> SeveralTaken {
        let ResultColumns { source: Some(source), result, status, suggestion, .. } = *check else {
            return SeveralTaken::Unknown;
        };
        let is_several = |row: &usize| says(top.cell(*row, status), Problem::Several.code());
        // A check suggests a book only where it has taken none, so what stands beside a suggestion is not the check's.
        let has_suggestion = |row| suggestion.is_some_and(|column| !books_in(top.cell(row, column)).is_empty());
        let row_of = |row| Row {
            own: books_in(top.cell(row, source)),
            written: if has_suggestion(row) { Vec::new() } else { books_in(top.cell(row, result)) },
        };
        let rows: Vec<_> = top.rows().filter(is_several).map(row_of).collect();
        let blank = rows.iter().filter(|row| !row.own.is_empty() && row.written.is_empty()).count();
        let first_or_all = rows.iter().filter(|row| SeveralTaken::FirstOrAll.gives(&row.written, &row.own)).count();
        let split = rows.windows(2).filter(|pair| pair[0].is_split_with(&pair[1])).count();
        if blank > 0 && blank >= first_or_all {
            SeveralTaken::Nothing
        } else if split > 0 && 2 * split > first_or_all {
            SeveralTaken::EachInItsRow
        } else if first_or_all > 0 {
            SeveralTaken::FirstOrAll
        } else {
            SeveralTaken::Unknown
        }
    }

    /// Whether a check that did this can have written these books for a cell that holds those.
    pub fn gives(self, written: &[Isbn], own: &[Isbn]) -> bool {
        match (self, written) {
            (_, []) | (SeveralTaken::Nothing, [_]) => false,
            (SeveralTaken::FirstOrAll | SeveralTaken::Unknown, [book]) => own.first() == Some(book),
            _ => written.iter().all(|book| own.contains(book)),
        }
    }

    /// Whether a check that did this may have taken the written books from a cell that has been edited since.
    /// `is_left_blank` says that the cell still holds several, and that the present check takes none of them.
    pub fn may_have_left(self, written: &[Isbn], own: &[Isbn], is_left_blank: bool) -> bool {
        let may_have_taken_any = match self {
            SeveralTaken::Nothing => false,
            SeveralTaken::Unknown => !is_left_blank,
            SeveralTaken::FirstOrAll | SeveralTaken::EachInItsRow => true,
        };
        may_have_taken_any && written.iter().any(|book| !own.contains(book))
    }
}

/// The books in the user's cell, and those among our results.
struct Row {
    own: Vec<Isbn>,
    written: Vec<Isbn>,
}

impl Row {
    /// Whether the two rows have the same cell, and each has another of its books.
    fn is_split_with(&self, other: &Row) -> bool {
        let has_own_book = |row: &Row| SeveralTaken::EachInItsRow.gives(&row.written, &row.own);
        self.own == other.own && self.written != other.written && has_own_book(self) && has_own_book(other)
    }
}
