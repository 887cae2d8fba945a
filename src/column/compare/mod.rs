//! Says of each row of a list whether another list has it.
//!
//! The other list is read once. This one is read twice: first to count its copies, and then to answer.
//!
//! ```
//! use isbn_sheets::Cell;
//! use isbn_sheets::column::compare::{Comparison, Entries, OtherList, ThisList};
//! use isbn_sheets::column::{Doubts, lay_out};
//!
//! let (ten, thirteen) = (Cell::Number(306406152.0), Cell::Number(9780306406157.0));
//! let entries = || Entries::new(&lay_out(&[vec![thirteen]]).roles, &[Doubts::default()], &[]);
//! let (mut this, mut other) = (ThisList::new(entries()), OtherList::new(entries()));
//! this.add(&mut [ten], None);
//! other.add(7, &mut [thirteen], None);
//! let mut comparison = Comparison::new(this, other);
//! let answer = comparison.answer(&mut [ten], None);
//! assert_eq!((answer.outcome.code(), answer.row_there), ("found", Some(7)));
//! ```

mod answer;
mod entries;
mod other;
mod texts;

pub use answer::{Answer, HEADERS, Outcome, Tally};
pub use entries::{Entered, Entries};
pub use other::OtherList;

use super::Cells;
use super::holdings::{Holdings, NewHoldings, Part, Rows};
use crate::title::Key;
use other::{State, There};

/// Copies are counted to a millionth, so that 0.1 and 0.2 make 0.3.
fn rounded(copies: f64) -> f64 {
    if copies.fract() == 0.0 { copies } else { (copies * 1e6).round() / 1e6 }
}

/// The list that is to be answered, while its copies are counted.
pub struct ThisList {
    entries: Entries,
    holdings: NewHoldings,
    unread_quantities: u32,
}

impl ThisList {
    /// Its rows are read with these.
    pub fn new(entries: Entries) -> ThisList {
        ThisList { entries, holdings: NewHoldings::default(), unread_quantities: 0 }
    }

    /// Reads the next row that has anything in it.
    pub fn add(&mut self, cells: &mut dyn Cells, entered: Entered) {
        self.add_row(0, cells, entered);
    }

    /// `number` counts the table's rows from 0. Returns whether a correction in the row was not used.
    pub(super) fn add_row(&mut self, number: u32, cells: &mut dyn Cells, entered: Entered) -> bool {
        let is_unsettled = self.entries.read_books(number, cells, entered);
        let copies = self.entries.copies(cells);
        self.unread_quantities += u32::from(copies.is_none() && !self.entries.row.books.is_empty());
        self.holdings.add(&self.entries.row, copies.unwrap_or(1.0));
        is_unsettled
    }
}

/// Two lists that have been read.
pub struct Comparison {
    entries: Entries,
    here: Holdings,
    there: There,
    rows: Rows,
    answered: u32,
    tally: Tally,
}

impl Comparison {
    /// Ends the reading of both.
    pub fn new(this: ThisList, other: OtherList) -> Comparison {
        let tally = Tally { unread_quantities: this.unread_quantities + other.unread_quantities, ..Tally::default() };
        let (here, mut there) = (this.holdings.finish(), other.finish());
        there.holdings.each(|key, row, is_set| {
            if here.holds(key, !is_set) {
                there.rows.mark_matched(row);
            }
        });
        Comparison { entries: this.entries, here, there, rows: Rows::default(), answered: 0, tally }
    }

    /// Answers and counts the next row. They must come as they did the first time.
    pub fn answer(&mut self, cells: &mut dyn Cells, entered: Entered) -> Answer<'_> {
        self.answer_row(0, cells, entered)
    }

    /// `number` counts the table's rows from 0.
    pub(super) fn answer_row(&mut self, number: u32, cells: &mut dyn Cells, entered: Entered) -> Answer<'_> {
        self.entries.read_books(number, cells, entered);
        self.entries.read_title(cells);
        let books = &self.entries.row.books;
        self.here.sharing(books, &mut self.rows);
        let (is_first_copy, here) = (self.here.first(&self.rows) == Some(self.answered), self.here.copies(&self.rows));
        self.there.holdings.sharing(books, &mut self.rows);
        let there = self.there.holdings.copies(&self.rows);
        let [here, there] = [here, there].map(rounded);
        let copies = (!books.is_empty()).then_some([here, there]);
        let copies_differ = !self.rows.0.is_empty() && here != there;

        let (outcome, row) = self.by_book(cells).or_else(|| self.by_set()).unwrap_or_else(|| self.by_title(cells));
        self.tally.add(outcome);
        self.tally.copies_differ += u32::from(copies_differ && is_first_copy);
        self.answered += 1;
        let rows = &self.there.rows;
        Answer {
            outcome,
            row_there: row.map(|row| rows.numbers[row as usize]),
            title_there: row.filter(|_| outcome != Outcome::Found).map_or("", |row| rows.titles.get(row).trim()),
            copies,
            copies_differ,
        }
    }

    /// Of the rows so far.
    pub fn tally(&self) -> Tally {
        let count = |wanted| self.there.rows.states.iter().filter(|&&state| state == wanted).count() as u32;
        Tally { only_there: count(State::Unmatched), no_isbn_there: count(State::NoIsbn), ..self.tally }
    }

    fn by_book(&mut self, cells: &mut dyn Cells) -> Option<(Outcome, Option<u32>)> {
        let first = self.there.holdings.first(&self.rows)?;
        Some(match self.there.first_alike(&self.rows, &mut self.entries, cells) {
            Some(row) => (Outcome::Found, Some(row)),
            None => (Outcome::OtherTitle, Some(first)),
        })
    }

    fn by_set(&mut self) -> Option<(Outcome, Option<u32>)> {
        let (holdings, row) = (&self.there.holdings, &self.entries.row);
        holdings.gather(&row.books, &[Part::Set], &mut self.rows);
        let volume = holdings.first(&self.rows);
        holdings.sharing(&row.sets, &mut self.rows);
        match (volume, holdings.first(&self.rows)) {
            (Some(volume), set) if set.is_none_or(|set| volume < set) => Some((Outcome::SetHere, Some(volume))),
            (_, set) => Some((Outcome::SetThere, Some(set?))),
        }
    }

    fn by_title(&mut self, cells: &mut dyn Cells) -> (Outcome, Option<u32>) {
        let title = self.entries.title_key(cells);
        self.entries.read_names(cells);
        match (title != Key::NONE).then(|| self.there.first_same_work(title, &self.entries.names)).flatten() {
            Some(row) => (Outcome::SameTitle, Some(row)),
            None if self.entries.row.books.is_empty() => (Outcome::NoIsbn(self.entries.row.problem), None),
            None => (Outcome::NotFound, None),
        }
    }
}
