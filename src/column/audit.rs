//! Checks a whole column: counts by status, the unreadable cells, and books that appear more than once.
//!
//! ```
//! use isbn_sheets::{Cell, audit::Audit};
//!
//! let mut audit = Audit::default();
//! audit.add(Cell::Number(306406152.0));
//! audit.add(Cell::Number(9780306406157.0));
//! assert_eq!(audit.finish().duplicates[0].cells, [0, 1]);
//! ```

use super::Doubts;
use crate::isbn_index::IsbnPlaces;
use crate::{Cell, Isbn, Reader, Status};
use serde::Serialize;

/// The most unreadable cells, and the most repeated books, that a report lists. Its counts are never cut.
pub const MOST_LISTED: usize = 1000;
/// The most cells listed for one repeated book.
pub const MOST_COPIES_LISTED: usize = 10;

/// What an audit found. Cells are numbered from 0, in the order they were added.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Report {
    /// How many cells were blank.
    pub blank: u32,
    /// The statuses that occur, the good ones first.
    pub counts: Vec<Count>,
    /// The first cells that need attention.
    pub problems: Vec<Unreadable>,
    /// How many cells need attention.
    pub problem_count: u32,
    /// The first repeated books, in the order they first appear.
    pub duplicates: Vec<Duplicate>,
    /// How many books are repeated.
    pub duplicate_count: u32,
}

/// How many cells have one status.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Count {
    /// The status code.
    pub status: &'static str,
    /// Its sentence.
    pub meaning: &'static str,
    /// That sentence's key in the catalogues.
    pub key: &'static str,
    /// How many cells have it.
    pub cells: u32,
}

/// A cell that needs attention: it gives no ISBN, or only a placeholder.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Unreadable {
    /// Which cell.
    pub cell: u32,
    /// Its status code.
    pub status: &'static str,
    /// What is wrong and what to do.
    pub reason: &'static str,
    /// That sentence's key in the catalogues.
    pub key: &'static str,
    /// Likely repairs, as ISBN-13s.
    pub suggestions: Vec<String>,
}

/// A book that is in more than one cell, in either form.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Duplicate {
    /// Its ISBN-13.
    pub isbn: String,
    /// How many cells hold it.
    pub copies: u32,
    /// The first of them.
    pub cells: Vec<u32>,
}

/// An audit under way.
#[derive(Default)]
pub struct Audit {
    reader: Reader,
    next_cell: u32,
    /// Kept in the order of `Status`.
    counts: Vec<(Status, u32)>,
    books: IsbnPlaces,
    report: Report,
}

impl Audit {
    /// An audit that lists the cells in doubt as problems.
    pub fn doubting(doubts: Doubts) -> Audit {
        Audit { reader: Reader::doubting(doubts), ..Audit::default() }
    }

    /// Checks the next cell.
    pub fn add(&mut self, cell: Cell) {
        let index = self.next_cell;
        self.next_cell += 1;
        let Some(verdict) = self.reader.verdict(cell) else {
            self.report.blank += 1;
            return;
        };
        let status = verdict.status();
        match self.counts.binary_search_by_key(&status, |&(status, _)| status) {
            Ok(found) => self.counts[found].1 += 1,
            Err(place) => self.counts.insert(place, (status, 1)),
        }
        verdict.books.iter().for_each(|&isbn| self.books.add(isbn, index));
        if !verdict.needs_attention() {
            return;
        }
        self.report.problem_count += 1;
        if self.report.problems.len() < MOST_LISTED {
            let suggestions = self.reader.suggest(cell).iter().map(Isbn::to_string).collect();
            let (status, reason, key) = (status.code(), status.sentence(), status.key());
            self.report.problems.push(Unreadable { cell: index, status, reason, key, suggestions });
        }
    }

    /// The unreadable cells listed so far.
    pub fn problems(&self) -> &[Unreadable] {
        &self.report.problems
    }

    /// Looks for duplicates, and gives the report.
    pub fn finish(self) -> Report {
        let books = self.books.sorted();
        let repeated = books.repeated();
        let count = |&(status, cells): &(Status, u32)| Count {
            status: status.code(),
            meaning: status.sentence(),
            key: status.key(),
            cells,
        };
        Report {
            counts: self.counts.iter().map(count).collect(),
            duplicate_count: repeated.len() as u32,
            duplicates: repeated.take(MOST_LISTED).filter_map(|(isbn, cells)| Some(duplicate(isbn?, cells))).collect(),
            ..self.report
        }
    }
}

fn duplicate(isbn: Isbn, cells: impl ExactSizeIterator<Item = u32>) -> Duplicate {
    Duplicate { isbn: isbn.to_string(), copies: cells.len() as u32, cells: cells.take(MOST_COPIES_LISTED).collect() }
}
