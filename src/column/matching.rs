//! Finds where a book stands in a list, whichever way either was written.
//!
//! ```
//! use isbn_sheets::{Cell, Reader, column::{List, Match}};
//!
//! let mut list = List::default();
//! [123.0, 306406152.0].into_iter().for_each(|number| list.add(Cell::Number(number)));
//! let found = list.index().find(&mut Reader::default(), Cell::Number(9780306406157.0));
//! assert_eq!(found, Some(Match::At(1)));
//! ```

use crate::isbn_index::{IsbnIndex, IsbnPlaces};
use crate::{Cell, Problem, Reader};

/// A list that is being read.
#[derive(Default)]
pub struct List {
    reader: Reader,
    places: IsbnPlaces,
    length: u32,
}

/// A list that can be searched.
pub struct Index(IsbnIndex);

/// What a search found for a cell that is not blank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Match {
    /// The first place that holds the cell's book, or any of its books, counted from 0.
    At(u32),
    /// The list lacks the book.
    Missing,
    /// There is no book to look for.
    Unreadable(Problem),
}

impl List {
    /// An empty list with room for so many cells.
    pub fn with_capacity(cells: usize) -> List {
        List { places: IsbnPlaces::with_capacity(cells), ..List::default() }
    }

    /// Reads the list's next cell.
    pub fn add(&mut self, cell: Cell) {
        for &isbn in self.reader.verdict(cell).map_or(&[][..], |verdict| verdict.books) {
            self.places.add(isbn, self.length);
        }
        self.length += 1;
    }

    /// Ends the list.
    pub fn index(self) -> Index {
        Index(self.places.sorted())
    }
}

impl Index {
    /// `None` is a blank cell.
    pub fn find(&self, reader: &mut Reader, cell: Cell) -> Option<Match> {
        let verdict = reader.verdict(cell)?;
        Some(match verdict.result {
            Err(problem) if verdict.books.is_empty() => Match::Unreadable(problem),
            _ => verdict
                .books
                .iter()
                .filter_map(|&isbn| self.0.first_place(isbn))
                .min()
                .map_or(Match::Missing, Match::At),
        })
    }
}
