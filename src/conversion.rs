//! What the menu and the command line make of a cell: its answer, its status and its books, from one reading.

use crate::function::Reply;
use crate::view::{self, Shown};
use crate::{Isbn, Verdict};

/// The form in which books are written into a new column.
#[derive(Clone, Copy)]
pub enum Conversion {
    /// The cell's one book.
    One(fn(Isbn, &mut Vec<u16>) -> Shown),
    /// Each of its valid books.
    Every,
}

impl Conversion {
    /// By the sheet function that gives the like.
    pub fn named(name: &str) -> Conversion {
        match name {
            "ISBN10" => Conversion::One(view::isbn10),
            "ISBNHYPHENATE" => Conversion::One(view::hyphenated13),
            "ISBNEXTRACT" => Conversion::Every,
            _ => Conversion::One(view::isbn13),
        }
    }

    pub fn reply(self, verdict: Verdict, out: &mut Vec<u16>) -> Reply {
        match (self, verdict.result) {
            (Conversion::One(show), Ok(reading)) => show(reading.isbn, out).into(),
            (Conversion::Every, Ok(reading)) => view::isbn13(reading.isbn, out).into(),
            (Conversion::Every, Err(_)) if !verdict.books.is_empty() => view::list(verdict.books, out),
            (_, Err(problem)) => Reply::Failure(problem.message()),
        }
    }

    pub fn needs_attention(self, verdict: Verdict) -> bool {
        match self {
            Conversion::One(_) => verdict.needs_attention(),
            Conversion::Every => verdict.needs_attention_as_list(),
        }
    }
}
