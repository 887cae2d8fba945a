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

use super::opened::Checking;
use super::{Cells, Checker, Counts, Doubts, Group, Repairs, Unsettled};
use crate::key_index::{KeyIndex, KeyPlaces};
use crate::{Cell, Isbn, Status};
use serde::Serialize;
use std::ops::Range;

/// The most unreadable cells, and the most repeated books, that a report lists. Its counts are never cut.
pub const MOST_LISTED: usize = 1000;
/// The most cells listed for one repeated book.
pub const MOST_COPIES_LISTED: usize = 10;

/// What an audit found. Cells are numbered from 0, in the order they were added.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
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
    /// The counts that every front shows.
    pub totals: Counts,
    /// The cells whose correction was not used, and why.
    pub unsettled: Vec<(u32, Unsettled)>,
}

/// How many cells have one status.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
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
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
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
    /// For each of those, the key of the sentence that says which slip it supposes.
    pub slips: Vec<&'static str>,
}

/// A book that is in more than one cell, in either form.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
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
pub struct Audit {
    checking: Checking,
    next_cell: u32,
    books: KeyPlaces,
    report: Report,
}

impl Default for Audit {
    fn default() -> Audit {
        Audit::doubting(Doubts::default())
    }
}

impl Audit {
    /// An audit that lists the cells in doubt as problems.
    pub fn doubting(doubts: Doubts) -> Audit {
        Audit::with(Checker::of(&[(0, doubts)]), Repairs::without_list(doubts))
    }

    /// An audit of the rows that this checks.
    pub fn with(checker: Checker, repairs: Repairs) -> Audit {
        Audit::of(Checking::by(checker, Some(repairs)))
    }

    pub(crate) fn of(checking: Checking) -> Audit {
        Audit { checking, next_cell: 0, books: KeyPlaces::default(), report: Report::default() }
    }

    /// Checks the next cell.
    pub fn add(&mut self, cell: Cell) {
        self.add_row(&mut [cell]);
    }

    /// Checks the next row.
    pub fn add_row(&mut self, row: &mut dyn Cells) {
        self.add_numbered(self.next_cell as usize, row);
    }

    /// Checks the next row, which has this number in its table.
    pub(crate) fn add_numbered(&mut self, number: usize, row: &mut dyn Cells) {
        let index = self.next_cell;
        self.next_cell += 1;
        let result = self.checking.check(number, row);
        self.report.unsettled.extend(result.unsettled.map(|why| (index, why)));
        result.books.iter().for_each(|&isbn| self.books.add(isbn.key(), index));
        let problem = result.status.filter(|_| result.group == Group::Attention);
        if let Some(status) = problem.filter(|_| self.report.problems.len() < MOST_LISTED) {
            let repairs = self.checking.suggestions(row);
            let suggestions = repairs.iter().map(|repair| repair.isbn.to_string()).collect();
            let slips = repairs.iter().map(|repair| repair.slip.key()).collect();
            let (status, reason, key) = (status.code(), status.sentence(), status.key());
            self.report.problems.push(Unreadable { cell: index, status, reason, key, suggestions, slips });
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
        let totals = self.checking.finish();
        let mut statuses: Vec<(Status, u32)> = Vec::new();
        for &entry in &totals.statuses {
            statuses.insert(statuses.partition_point(|&other| other < entry), entry);
        }
        Report {
            blank: totals.blank,
            counts: statuses.iter().map(count).collect(),
            problem_count: totals.attention,
            duplicate_count: repeated.len() as u32,
            duplicates: repeated.take(MOST_LISTED).filter_map(|entries| duplicate(&books, entries)).collect(),
            totals,
            ..self.report
        }
    }
}

fn duplicate(books: &KeyIndex, entries: Range<usize>) -> Option<Duplicate> {
    let (isbn, copies) = (Isbn::from_key(books.key(entries.start))?.to_string(), entries.len() as u32);
    Some(Duplicate { isbn, copies, cells: entries.take(MOST_COPIES_LISTED).map(|entry| books.place(entry)).collect() })
}
