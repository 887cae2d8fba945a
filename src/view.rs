//! The ways of writing a book out. Each adds UTF-16 to `out`, or adds nothing and says why it cannot.

use crate::function::Reply;
use crate::message::Message;
use crate::{CELL_LIMIT, Isbn, Parts};

pub type Shown = Result<(), Message>;

pub fn isbn13(isbn: Isbn, out: &mut Vec<u16>) -> Shown {
    write(out, &[isbn.isbn13()])
}

pub fn isbn10(isbn: Isbn, out: &mut Vec<u16>) -> Shown {
    write(out, &[&isbn.isbn10().ok_or(Message::FailureNoIsbn10)?])
}

pub fn hyphenated13(isbn: Isbn, out: &mut Vec<u16>) -> Shown {
    let digits = isbn.isbn13();
    let Parts { group, registrant, publication } = parts(&isbn)?;
    write(out, &[&digits[..3], b"-", group, b"-", registrant, b"-", publication, b"-", &digits[12..]])
}

impl Isbn {
    /// The thirteen digits with their official hyphens, or `None` outside every known range.
    ///
    /// ```
    /// let isbn = isbn_sheets::Isbn::new(b"0306406152").expect("it is valid");
    /// assert_eq!(isbn.hyphenated().as_deref(), Some("978-0-306-40615-7"));
    /// ```
    pub fn hyphenated(&self) -> Option<String> {
        let mut units = Vec::new();
        hyphenated13(*self, &mut units).ok()?;
        Some(String::from_utf16_lossy(&units))
    }
}

pub fn hyphenated10(isbn: Isbn, out: &mut Vec<u16>) -> Shown {
    let ten = isbn.isbn10().ok_or(Message::FailureNoIsbn10)?;
    let Parts { group, registrant, publication } = parts(&isbn)?;
    write(out, &[group, b"-", registrant, b"-", publication, b"-", &ten[9..]])
}

pub fn isbn_a(isbn: Isbn, out: &mut Vec<u16>) -> Shown {
    let digits = isbn.isbn13();
    let Parts { group, registrant, publication } = parts(&isbn)?;
    write(out, &[b"10.", &digits[..3], b".", group, registrant, b"/", publication, &digits[12..]])
}

pub fn agency(isbn: Isbn, out: &mut Vec<u16>) -> Shown {
    out.extend(isbn.agency().ok_or(Message::FailureNoRange)?.encode_utf16());
    Ok(())
}

/// Joins books with commas, as many as a cell holds.
pub fn list(books: &[Isbn], out: &mut Vec<u16>) -> Reply {
    const ITEM: usize = "9780306406157, ".len();
    let fits = books.len() * ITEM <= CELL_LIMIT + ", ".len();
    let shown = if fits { books.len() } else { CELL_LIMIT / ITEM - 1 };
    for (i, isbn) in books[..shown].iter().enumerate() {
        _ = write(out, &[if i == 0 { b"" } else { b", " }, isbn.isbn13()]);
    }
    if fits { Reply::Written } else { Reply::Shortened((books.len() - shown) as u32) }
}

pub fn parts(isbn: &Isbn) -> Result<Parts<'_>, Message> {
    isbn.parts().ok_or(Message::FailureNoRange)
}

/// Not inlined: V8 must compile every copy.
#[inline(never)]
pub fn write(out: &mut Vec<u16>, ascii: &[&[u8]]) -> Shown {
    for piece in ascii {
        out.extend(piece.iter().map(|&c| u16::from(c)));
    }
    Ok(())
}
