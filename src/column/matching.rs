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

use super::holdings::{Holdings, NewHoldings, Part, RowBooks, Rows};
use super::quantity::quantity_in;
use crate::{Cell, Problem, Reader, Status};

/// So many filled cells without one book are some other column.
const FEWEST_CELLS: usize = 10;

/// A list that is being read.
#[derive(Default)]
pub struct List {
    reader: Reader,
    holdings: NewHoldings,
    row: RowBooks,
    filled: usize,
    has_book: bool,
    quantities: usize,
}

/// A list that can be searched.
pub struct Index(Holdings);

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
        List { holdings: NewHoldings::with_capacity(cells), ..List::default() }
    }

    /// Reads a cell that is the list's next row, or the last cell of that row.
    pub fn add(&mut self, cell: Cell) {
        self.add_to_row(cell);
        self.row.settle();
        self.has_book |= !self.row.books.is_empty();
        self.holdings.add(&self.row, 1.0);
        self.row.clear();
    }

    /// Reads one of the cells before the last in a row of several.
    pub fn add_to_row(&mut self, cell: Cell) {
        self.row.add_cell(&mut self.reader, cell);
        self.filled += usize::from(self.row.problem.take().is_some());
    }

    /// Reads the quantity of the next row that has none yet. Without a number, a row is one copy.
    pub fn add_quantity(&mut self, cell: Cell) {
        if let Some(copies) = self.holdings.copies.get_mut(self.quantities) {
            *copies = quantity_in(cell).unwrap_or(1.0);
        }
        self.quantities += 1;
    }

    /// Whether it is plainly no list of books.
    pub fn is_wrong_column(&self) -> bool {
        !self.has_book && self.filled >= FEWEST_CELLS
    }

    /// Ends the list.
    pub fn index(self) -> Index {
        Index(self.holdings.finish())
    }
}

/// The row that is looked for. Keep one for a whole range: it reuses its memory.
#[derive(Default)]
pub(crate) struct Search {
    wanted: RowBooks,
    rows: Rows,
}

impl Search {
    pub fn add(&mut self, reader: &mut Reader, cell: Cell) {
        self.wanted.add_cell(reader, cell);
    }

    /// Ends the row, and gives its first place. `None` is a blank row.
    pub fn first(&mut self, Index(list): &Index) -> Option<Match> {
        let Search { wanted, rows } = self;
        wanted.settle();
        rows.0.clear();
        // A set's number is no match between two rows that each have another book.
        let parts = [Part::OneOfSeveral, Part::Only, Part::Set];
        list.gather(&wanted.books, &parts[..if wanted.has_only_one() { 3 } else { 2 }], rows);
        list.gather(&wanted.sets, &[Part::Only], rows);
        let found = match wanted.problem.filter(|_| wanted.books.is_empty()) {
            Some(Status::Unreadable(problem)) => Some(Match::Unreadable(problem)),
            None if wanted.books.is_empty() => None,
            _ => Some(list.first(rows).map_or(Match::Missing, Match::At)),
        };
        wanted.clear();
        found
    }

    /// Ends the row, and gives the copies of its books, or why it has none.
    pub fn copies(&mut self, index: &mut Index) -> Option<Result<f64, Status>> {
        let problem = self.wanted.problem.filter(|_| self.wanted.books.is_empty());
        self.first(index)?;
        Some(problem.map_or_else(|| Ok(index.0.copies(&self.rows)), Err))
    }
}

impl Index {
    /// `None` is a blank cell.
    pub fn find(&self, reader: &mut Reader, cell: Cell) -> Option<Match> {
        let mut search = Search::default();
        search.add(reader, cell);
        search.first(self)
    }
}
