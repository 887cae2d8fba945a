//! Tells what we write in a copy's cells from what people type there.

use crate::column::header_words::{folded, is_in};
use crate::read::text::is_letter;
use crate::{Cell, Isbn, Notation, Problem, Reader, Status};

include!(concat!(env!("OUT_DIR"), "/sentences_in_copies.rs"));

const CODES_OF_BOOKS: &str = "ok cleaned zeros-restored unallocated no-isbn10 no-range";
const CODES_OF_FAILURES: &str = "placeholder doubtful check-digit length character rounded issn ismn barcode prefix asin \
    several not-isbn too-long";
/// What a person types among our results to say that a book has no ISBN, without spaces or marks. The last is
/// `없음` in separate jamo, as a Mac may save it.
const WORDS_FOR_NONE: &str = "none noisbn 없음 isbn없음 \u{110b}\u{1165}\u{11b9}\u{110b}\u{1173}\u{11b7}";

/// What a cell of a status column says about its row.
#[derive(Clone, Copy, PartialEq)]
pub enum Code {
    Blank,
    /// The result is what we read in the user's cell.
    Book,
    /// The user's cell needed attention.
    Failure,
    /// The result is a person's: a correction, or a word for "none".
    Settled,
    /// Text that is none of our codes as we write them, such as a person's own "OK".
    OtherText,
}

impl Code {
    pub fn of(cell: Cell) -> Code {
        let is_among = |codes: &str| codes.split(' ').any(|code| says(cell, code));
        match cell {
            _ if is_blank(cell) => Code::Blank,
            _ if is_among(CODES_OF_BOOKS) => Code::Book,
            _ if is_among(CODES_OF_FAILURES) => Code::Failure,
            _ if says(cell, Status::Corrected.code()) || says(cell, Status::NoIsbn.code()) => Code::Settled,
            _ => Code::OtherText,
        }
    }
}

/// A status without any note that a person has typed after its code, as in `ok - JS`.
pub fn without_note(status: Cell) -> Cell {
    let Cell::Text(units) = status else { return status };
    Cell::Text(
        units.split(|&unit| b" ,;:(".map(u16::from).contains(&unit)).find(|word| !word.is_empty()).unwrap_or(units),
    )
}

/// Whether a cell holds just this ASCII text, but for spaces around it.
pub fn says(cell: Cell, text: &str) -> bool {
    let Cell::Text(mut units) = cell else { return false };
    while let [0x20, rest @ ..] | [rest @ .., 0x20] = units {
        units = rest;
    }
    units.len() == text.len() && units.iter().zip(text.bytes()).all(|(&unit, byte)| unit == u16::from(byte))
}

pub fn is_blank(cell: Cell) -> bool {
    says(cell, "")
}

/// The valid books in a cell.
pub fn books_in(cell: Cell) -> Vec<Isbn> {
    Reader::default().verdict(cell).map_or(Vec::new(), |verdict| verdict.books.to_vec())
}

/// Whether a cell is one ISBN in this notation, or what a spreadsheet makes of that: no zeros in front, or rounded.
pub fn is_written_in(notation: Notation, cell: Cell) -> bool {
    let book = match Reader::default().read(cell) {
        Some(Ok(reading)) => reading.isbn,
        other => return other == Some(Err(Problem::Rounded)) && notation == Notation::Isbn13,
    };
    let mut written = String::new();
    notation.push(&[book], &mut written);
    match cell {
        Cell::Number(number) => written.parse::<u64>() == Ok(number as u64),
        _ => says(cell, &written) || says(cell, written.trim_start_matches('0')),
    }
}

/// Whether a cell holds just `none`, `no ISBN` or `없음`, in any case. With a question mark it decides nothing.
pub fn says_no_isbn(cell: Cell) -> bool {
    let mut text = folded(cell);
    text.retain(|c| !b" .-".contains(c));
    is_in(WORDS_FOR_NONE, &text)
}

/// Whether a cell among our results holds a person's remark, and not only an ISBN, an attempt at one, or a word for "none".
pub fn is_remark(cell: Cell) -> bool {
    if says_no_isbn(cell) {
        return false;
    }
    let is_word = |letters: &[u8]| letters.len() > 1 && !is_in("isbn", letters);
    folded(cell).split(|&c| !is_letter(c)).any(is_word) || Reader::default().read(cell) == Some(Err(Problem::NotIsbn))
}

/// Whether a cell holds nothing but sentences that we write into copies, in any language.
pub fn is_our_wording(cell: Cell) -> bool {
    let Cell::Text(units) = cell else { return false };
    let text = String::from_utf16_lossy(units);
    let mut rest = text.trim();
    while !rest.is_empty() {
        let Some(after) = SENTENCES_IN_COPIES.iter().find_map(|pieces| after_sentence(rest, pieces)) else {
            return false;
        };
        rest = after.trim_start();
    }
    true
}

/// What follows a sentence, if the text opens with it. Anything may stand between its pieces.
fn after_sentence<'a>(text: &'a str, pieces: &[&str]) -> Option<&'a str> {
    let (opening, others) = pieces.split_first()?;
    others.iter().try_fold(text.strip_prefix(opening)?, |rest, piece| Some(rest.split_once(piece)?.1))
}
