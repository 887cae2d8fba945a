//! What a comparison says of each row and of the whole, and the columns in which it says so.

use crate::Status;
use serde::Serialize;

/// Programs look for these headers, so they are the same in every language.
pub const HEADERS: [&str; 5] = ["Match", "Row there", "Copies here", "Copies there", "Match note"];

/// The first that applies to a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// A row there shares a book with it, and their titles may be the same book's.
    Found,
    /// The book is there, but only under another title.
    OtherTitle,
    /// Its book is the set of a row there.
    SetHere,
    /// Its set is the book of a row there.
    SetThere,
    /// A row there has the same title, volume and author, with another ISBN or none.
    SameTitle,
    /// It gives no book. `None` is a blank cell.
    NoIsbn(Option<Status>),
    /// Anything else.
    NotFound,
}

impl Outcome {
    /// These are permanent.
    pub const CODES: [&str; 4] = ["found", "check", "no-isbn", "not-found"];

    /// One of those.
    pub fn code(self) -> &'static str {
        Outcome::CODES[match self {
            Outcome::Found => 0,
            Outcome::NoIsbn(_) => 2,
            Outcome::NotFound => 3,
            _ => 1,
        }]
    }

    fn sentence(self) -> Option<&'static str> {
        Some(match self {
            Outcome::Found | Outcome::NotFound => return None,
            Outcome::OtherTitle => "match.other-title",
            Outcome::SetHere => "match.set-here",
            Outcome::SetThere => "match.set-there",
            Outcome::SameTitle => "match.same-title",
            Outcome::NoIsbn(status) => status.map_or("match.no-isbn", Status::key),
        })
    }
}

/// What one row comes to.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Answer<'a> {
    /// How it went.
    pub outcome: Outcome,
    /// The number of the first match.
    pub row_there: Option<u32>,
    /// That row's title, if it is to be checked.
    pub title_there: &'a str,
    /// The copies here and there, if it has a book.
    pub copies: Option<[f64; 2]>,
    /// Whether both lists have its book, in different numbers.
    pub copies_differ: bool,
}

impl Answer<'_> {
    /// The keys of its note's sentences. Their placeholders are `title`, `here` and `there`.
    pub fn note(&self) -> [Option<&'static str>; 3] {
        let title = (!self.title_there.is_empty()).then_some("match.title-there");
        [self.outcome.sentence(), title, self.copies_differ.then_some("match.copies")]
    }
}

/// The first four add up to the rows that have anything in them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub struct Tally {
    /// Rows with that code.
    pub found: u32,
    /// The same.
    pub check: u32,
    /// The same.
    pub no_isbn: u32,
    /// The same.
    pub not_found: u32,
    /// Books that both lists have, in different numbers.
    pub copies_differ: u32,
    /// Rows there that have a book, and that nothing here matches.
    pub only_there: u32,
    /// Rows there that have no readable ISBN, and so may hide a book.
    pub no_isbn_there: u32,
    /// Rows of either list whose quantity is no number, and so count as one copy.
    pub unread_quantities: u32,
}

impl Tally {
    pub(super) fn add(&mut self, outcome: Outcome) {
        *match outcome {
            Outcome::Found => &mut self.found,
            Outcome::NoIsbn(_) => &mut self.no_isbn,
            Outcome::NotFound => &mut self.not_found,
            _ => &mut self.check,
        } += 1;
    }
}
