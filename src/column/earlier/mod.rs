//! Recognises the columns that an earlier check or comparison added to a copy, so that they can be brought up to date.
//!
//! People have their own `ISBN Status` and `Match`, so a header alone never makes a column ours. Our columns come as a
//! set, and most of its column of codes holds our codes. Even then, a cell is overwritten only if we could have written it.
//!
//! | Question | Module |
//! |---|---|
//! | Which columns did a check add? Start here | `checks`, with `pairing` and `extras` |
//! | Which of the user's columns did its results come from, or those of the menu? | `source` |
//! | Was one of a cell's several books chosen by a person? | `several` |
//! | Which columns did a comparison add? | `comparison` |
//! | Could we have written this cell? | `cells` |

mod cells;
mod checks;
mod comparison;
mod extras;
mod pairing;
mod several;
mod source;

pub use checks::ResultColumns;
pub(crate) use source::{Question, Sources};
pub(super) use {
    cells::{Code, books_in, is_remark, says, says_no_isbn, without_note},
    checks::find_checks,
    comparison::find_comparison,
    several::SeveralTaken,
    source::{Candidate, sources_of},
};

use super::compare::HEADERS;
use super::header_words::folded;
use crate::Cell;
use cells::is_blank;
use std::ops::Range;

/// The header of a copy's status codes. Programs look for our headers, so they are the same in every language.
pub const STATUS_HEADER: &str = "ISBN status";
/// The header of a copy's likeliest repairs.
pub const SUGGESTION_HEADER: &str = "ISBN suggestion";
/// The header of the sentences that explain a copy's rows.
pub const EXPLANATION_HEADER: &str = "ISBN explanation";

/// The top of a table, held column by column. A column may end before the others do.
#[derive(Clone, Copy)]
pub(super) struct Top<'a> {
    pub columns: &'a [Vec<Cell<'a>>],
    pub header_row: Option<usize>,
}

impl<'a> Top<'a> {
    pub fn cell(self, row: usize, column: usize) -> Cell<'a> {
        self.columns.get(column).and_then(|cells| cells.get(row)).copied().unwrap_or(Cell::Text(&[]))
    }

    pub fn header(self, column: usize) -> Cell<'a> {
        self.header_row.map_or(Cell::Text(&[]), |row| self.cell(row, column))
    }

    /// The rows below the header.
    pub fn rows(self) -> Range<usize> {
        self.header_row.map_or(0, |row| row + 1)..self.columns.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// The columns under one of our headers, the latest first.
    fn headed(self, name: &str) -> Vec<usize> {
        self.latest_first(&|header| is_headed(header, name))
    }

    /// The columns whose headers pass a test. A header that was taken got a number, so a higher one came later.
    fn latest_first(self, is_wanted: &dyn Fn(Cell) -> bool) -> Vec<usize> {
        let mut found: Vec<usize> = Vec::new();
        for column in (0..self.columns.len()).filter(|&column| is_wanted(self.header(column))) {
            found.insert(found.partition_point(|&other| self.number(other) >= self.number(column)), column);
        }
        found
    }

    /// The 2 of the header `ISBN status (2)`. A header with no number is the first.
    fn number(self, column: usize) -> u32 {
        name_and_number(self.header(column)).1
    }

    fn is_empty(self, column: usize) -> bool {
        self.rows().all(|row| is_blank(self.cell(row, column)))
    }

    /// Counts the filled cells of a column that pass a test of their row, and those that fail it.
    fn fit(self, column: usize, is_ours: &dyn Fn(usize) -> bool) -> Fit {
        let mut fit = Fit::default();
        self.rows().filter(|&row| !is_blank(self.cell(row, column))).for_each(|row| fit.add(is_ours(row)));
        fit
    }
}

/// How many cells or rows look as we write them, and how many do not.
#[derive(Clone, Copy, Default)]
struct Fit {
    ours: usize,
    others: usize,
}

impl Fit {
    fn add(&mut self, is_ours: bool) {
        *(if is_ours { &mut self.ours } else { &mut self.others }) += 1;
    }

    fn is_mostly_ours(self) -> bool {
        self.ours > self.others
    }

    fn is_mostly_ours_or_empty(self) -> bool {
        self.is_mostly_ours() || self.others == 0
    }
}

/// Parts the header `ISBN status (2)` into `isbn status` and 2.
fn name_and_number(header: Cell) -> (Vec<u8>, u32) {
    let header = folded(header);
    let header = header.trim_ascii();
    let numbered = || {
        let opened = header.strip_suffix(b")")?;
        let (name, digits) = opened.split_at(opened.iter().rposition(|&c| c == b'(')? + 1);
        Some((name.strip_suffix(b" (")?.to_vec(), str::from_utf8(digits).ok()?.parse().ok()?))
    };
    numbered().unwrap_or_else(|| (header.to_vec(), 1))
}

/// Whether a header is this one of ours, in any case, with or without a number.
fn is_headed(header: Cell, name: &str) -> bool {
    name_and_number(header).0.eq_ignore_ascii_case(name.as_bytes())
}

pub(super) fn is_status_header(header: Cell) -> bool {
    is_headed(header, STATUS_HEADER)
}

/// Whether a header is like those of the columns that a comparison brings from the other list: `Shelf there`.
fn is_headed_as_brought(header: Cell) -> bool {
    name_and_number(header).0.ends_with(b" there")
}

/// Whether a header says that any ISBNs under it are guesses, or another list's.
pub(super) fn is_about_other_books(header: Cell) -> bool {
    let [.., match_note] = HEADERS;
    let mut names = [SUGGESTION_HEADER, EXPLANATION_HEADER, match_note].into_iter();
    names.any(|name| is_headed(header, name)) || is_headed_as_brought(header)
}
