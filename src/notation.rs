//! The forms in which a list's books are written out.
//!
//! ```
//! use isbn_sheets::{Isbn, Notation};
//!
//! let mut text = String::new();
//! Notation::Hyphens.push(&[Isbn::new(b"0306406152").unwrap()], &mut text);
//! assert_eq!(text, "978-0-306-40615-7");
//! ```

use crate::{Isbn, Status};

/// How a book is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    /// Thirteen digits.
    #[default]
    Isbn13,
    /// Ten characters.
    Isbn10,
    /// Thirteen digits with the official hyphens.
    Hyphens,
}

impl Notation {
    pub(crate) const ALL: [Notation; 3] = [Notation::Isbn13, Notation::Isbn10, Notation::Hyphens];

    /// That of a copy's column of results. Programs look for it, so it is the same in every language.
    pub fn header(self) -> &'static str {
        match self {
            Notation::Isbn13 => "ISBN-13",
            Notation::Isbn10 => "ISBN-10",
            Notation::Hyphens => "ISBN with hyphens",
        }
    }

    /// Why a book cannot be written in this way, if it cannot.
    pub fn obstacle(self, isbn: Isbn) -> Option<Status> {
        match self {
            Notation::Isbn13 => None,
            Notation::Isbn10 => isbn.isbn10().is_none().then_some(Status::NoIsbn10),
            Notation::Hyphens => (!isbn.is_allocated()).then_some(Status::NoRange),
        }
    }

    /// Adds those of the books that can be written in this way, with commas between them.
    pub fn push(self, books: &[Isbn], text: &mut String) {
        for (place, isbn) in books.iter().filter(|&&isbn| self.obstacle(isbn).is_none()).enumerate() {
            let mut push_ascii = |ascii: &[u8]| *text += str::from_utf8(ascii).unwrap_or_default();
            if place > 0 {
                push_ascii(b", ");
            }
            match self {
                Notation::Isbn13 => push_ascii(isbn.isbn13()),
                Notation::Isbn10 => push_ascii(&isbn.isbn10().unwrap_or_default()),
                Notation::Hyphens => push_ascii(isbn.hyphenated().unwrap_or_default().as_bytes()),
            }
        }
    }
}
