//! The one view of a cell that every command takes: which books it holds, and whether it needs attention.
//!
//! ```
//! use isbn_sheets::{Cell, Reader};
//!
//! let mut reader = Reader::default();
//! let verdict = reader.verdict(Cell::Number(1111111111.0)).expect("the cell is not blank");
//! assert!(verdict.result.is_ok() && verdict.books.is_empty() && verdict.needs_attention());
//! ```

use crate::{Cell, Isbn, Problem, Reader, Reading, Status};

/// What a filled cell holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict<'a> {
    /// What a formula reads there.
    pub result: Result<Reading, Problem>,
    /// Its one book, or each valid one of several. A placeholder is no book.
    pub books: &'a [Isbn],
}

impl Verdict<'_> {
    /// What `ISBNSTATUS` says.
    pub fn status(&self) -> Status {
        Status::of(self.result)
    }

    /// Whether the cell fails to give one real book.
    pub fn needs_attention(&self) -> bool {
        self.result.is_err() || self.books.is_empty()
    }

    /// The same for a command that was asked to take the valid books of a cell with several.
    pub fn needs_attention_as_list(&self) -> bool {
        self.books.is_empty()
    }
}

impl Reader {
    /// `None` is a blank cell.
    pub fn verdict(&mut self, cell: Cell) -> Option<Verdict<'_>> {
        let result = self.read(cell)?;
        self.books.clear();
        match result {
            Ok(reading) if !reading.isbn.is_placeholder() => self.books.push(reading.isbn),
            Err(Problem::Several) => {
                self.books = self.several_books();
                self.books.retain(|isbn| !isbn.is_placeholder());
            }
            Ok(_) | Err(_) => {}
        }
        Some(Verdict { result, books: &self.books })
    }
}
