//! Likely repairs for an unreadable cell, each undoing one known kind of damage.
//!
//! "Some one digit is wrong" has a dozen equally good answers, so it is never tried.
//!
//! ```
//! use isbn_sheets::{Cell, Reader};
//!
//! let text: Vec<u16> = "78-3-11-071481-4".encode_utf16().collect();
//! let repairs = Reader::default().suggest(Cell::Text(&text));
//! assert_eq!(repairs[0].to_string(), "9783110714814");
//! ```

use crate::isbn::has_book_prefix;
use crate::read::finding::Finding;
use crate::{Cell, Isbn, Problem, Reader, Slip};

pub(crate) const MOST_SUGGESTIONS: usize = 5;

/// Each list is in the order of how often its kinds are right in real catalogues.
const OF_WRONG_DIGITS: &[Slip] = &[
    Slip::PrefixLeftOut,
    Slip::PrefixBeforeIsbn10,
    Slip::Rounded,
    Slip::OtherPrefix,
    Slip::WrongFirstDigit,
    Slip::NeighboursSwapped,
];
const OF_WRONG_LENGTH: &[Slip] = &[Slip::LeadingNineLost, Slip::DigitDoubled, Slip::GroupLeftOut, Slip::OneTooMany];

/// A likely repair, and what it supposes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Suggestion {
    /// The book.
    pub isbn: Isbn,
    /// What would have happened to it.
    pub slip: Slip,
}

/// What a column shows about its bare numbers of seven to nine digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ShortNumbers {
    #[default]
    Unknown,
    LostZeros,
    LackCheckDigit,
}

impl ShortNumbers {
    pub const ALL: [ShortNumbers; 3] = [ShortNumbers::Unknown, ShortNumbers::LostZeros, ShortNumbers::LackCheckDigit];
}

impl Reader {
    /// Up to five valid ISBNs in known ranges, the likeliest first. A readable cell gets none.
    /// A doubtful one gets its likeliest reading.
    pub fn suggest(&mut self, cell: Cell) -> Vec<Isbn> {
        self.repairs(cell, ShortNumbers::Unknown).iter().take(MOST_SUGGESTIONS).map(|repair| repair.isbn).collect()
    }

    /// All of them, for a list to choose among.
    pub(crate) fn repairs(&mut self, cell: Cell, short_numbers: ShortNumbers) -> Vec<Suggestion> {
        let Some(Err(problem)) = self.read(cell) else { return Vec::new() };
        let number = self.lone_number().copied().unwrap_or(Finding::aside(problem));
        let mut found = Suggestions { slip: Slip::None, group_end: number.group_end.into(), all: Vec::new() };
        let is_short = matches!(number.len(), 7..=9) && number.first_group == 0;
        let padded = |length: usize| [&b"000"[..length - number.len()], number.digits.as_slice()].concat();
        match (problem, short_numbers) {
            (Problem::NoCheckDigit, _) | (Problem::Length, ShortNumbers::LackCheckDigit) if is_short => {
                found.undo(&[Slip::CheckDigitLost], &padded(9))
            }
            (Problem::Length, ShortNumbers::LostZeros) if is_short => {
                found.undo(&[Slip::NeighboursSwapped], &padded(10))
            }
            (Problem::MadeUp, _) => {
                found.slip = Slip::MadeUp;
                self.several_books().iter().for_each(|isbn| found.add(Isbn::complete(&[b"979", isbn.body()])));
            }
            _ if problem.is_doubt() => self.several_books().iter().for_each(|&isbn| found.add(Some(isbn))),
            _ if self.is_labelled_otherwise() => {}
            _ => self.undo_slips(problem, &number, &mut found),
        }
        found.all
    }

    fn undo_slips(&mut self, problem: Problem, number: &Finding, found: &mut Suggestions) {
        let digits = match number.digits.as_slice() {
            // A GTIN-14 is an ISBN-13 after a zero.
            [b'0', thirteen @ ..] if thirteen.len() == 13 && problem != Problem::Length => thirteen,
            digits => digits,
        };
        match (problem, digits.len()) {
            // The front of an ISBN-13 could be any of a hundred books.
            (Problem::Length, ..=11) if has_book_prefix(digits) => {}
            (Problem::Length, _) => {
                // A first group of one digit is an ISBN's.
                if number.first_group > 1 {
                    found.undo(&[Slip::OddlySpacedSbn], digits);
                }
                found.undo(OF_WRONG_LENGTH, digits);
                if !number.has_check_set_apart {
                    found.undo(&[Slip::CheckDigitLost], digits);
                }
            }
            (Problem::CheckDigit | Problem::Prefix | Problem::Barcode | Problem::Ismn, _) => {
                found.undo(OF_WRONG_DIGITS, digits)
            }
            (Problem::Rounded, 12) => found.undo(&[Slip::Rounded], digits),
            (Problem::NotIsbn, 10) => found.undo(&[Slip::GroupedAsTelephone], digits),
            _ => {}
        }
        if let (Problem::Character, Some([stem @ .., _])) = (problem, self.mistyped_number().as_deref()) {
            found.undo(&[Slip::CheckDigitLost], stem);
        }
        // Letters that make a valid ISBN explain the whole cell, which no other repair does.
        if let Some(isbn) = self.reread(letters_to_digits).filter(Isbn::is_allocated) {
            found.all = vec![Suggestion { isbn, slip: Slip::LetterForDigit }];
        }
    }
}

struct Suggestions {
    /// The one that is being undone.
    slip: Slip,
    /// How many digits stand before the hyphen that was typed after the group, or 0.
    group_end: usize,
    all: Vec<Suggestion>,
}

impl Suggestions {
    /// Offers what these digits would have been before each of these slips.
    fn undo(&mut self, slips: &[Slip], digits: &[u8]) {
        for &slip in slips {
            self.slip = slip;
            match slip {
                Slip::PrefixLeftOut => prefix_left_out(digits, self),
                Slip::PrefixBeforeIsbn10 => self.offer(digits.strip_prefix(b"978").and_then(Isbn::new)),
                Slip::Rounded => rounded_to_twelve(digits, self),
                Slip::OtherPrefix => other_prefix(digits, self),
                Slip::WrongFirstDigit if digits.len() == 13 => self.offer_joined(&[b"9", &digits[1..]]),
                Slip::NeighboursSwapped => neighbours_swapped(digits, self),
                Slip::LeadingNineLost if digits.len() == 12 => self.offer_joined(&[b"9", digits]),
                Slip::DigitDoubled => digit_doubled(digits, self),
                Slip::GroupLeftOut => group_left_out(digits, self),
                Slip::OneTooMany => self.offer(digits.split_last().and_then(|(_, rest)| Isbn::new(rest))),
                Slip::CheckDigitLost => self.offer(Isbn::complete(&[digits])),
                Slip::OddlySpacedSbn if digits.len() == 9 => self.offer_joined(&[b"0", digits]),
                Slip::GroupedAsTelephone => self.offer(Isbn::new(digits)),
                _ => {}
            }
        }
    }

    fn add(&mut self, candidate: Option<Isbn>) {
        let new = candidate.filter(|&isbn| self.all.iter().all(|other| other.isbn != isbn));
        self.all.extend(new.map(|isbn| Suggestion { isbn, slip: self.slip }));
    }

    fn offer(&mut self, candidate: Option<Isbn>) {
        self.add(candidate.filter(Isbn::is_allocated));
    }

    /// Offers these pieces, joined, if they pass the check.
    #[inline(never)]
    fn offer_joined(&mut self, pieces: &[&[u8]]) {
        self.offer(Isbn::new(&pieces.concat()));
    }
}

/// The last ten digits of an ISBN-13, typed as if they were the ISBN-10. Of the 979 groups, only 10 to 13 are
/// tried: ten digits that start with 8 are far more often an ISBN of 978-8.
fn prefix_left_out(digits: &[u8], found: &mut Suggestions) {
    found.offer_joined(&[b"978", digits]);
    if digits.starts_with(b"1") {
        found.offer_joined(&[b"979", digits]);
    }
}

/// Down from a check digit of 5 or less, or up from 5 or more. As a number, it then ends in a zero.
fn rounded_to_twelve(digits: &[u8], found: &mut Suggestions) {
    let Some((shown, [] | [b'0'])) = digits.split_at_checked(12) else { return };
    found.offer(Isbn::complete(&[shown]).filter(|isbn| isbn.isbn13()[12] <= b'5'));
    let mut below = shown.to_vec();
    for digit in below.iter_mut().rev() {
        *digit = if *digit == b'0' { b'9' } else { *digit - 1 };
        if *digit != b'9' {
            break;
        }
    }
    found.offer(Isbn::complete(&[&below]).filter(|isbn| isbn.isbn13()[12] >= b'5'));
}

/// 978 for 979, or the reverse.
fn other_prefix(digits: &[u8], found: &mut Suggestions) {
    if digits.len() == 13 && has_book_prefix(digits) {
        found.offer_joined(&[if digits[2] == b'8' { b"979" } else { b"978" }, &digits[3..]]);
    }
}

/// A digit is not moved across the hyphen that was typed after the group.
fn neighbours_swapped(digits: &[u8], found: &mut Suggestions) {
    let group_end = found.group_end;
    for right in (1..digits.len()).filter(|&right| right != group_end) {
        found.offer_joined(&[&digits[..right - 1], &[digits[right], digits[right - 1]], &digits[right + 1..]]);
    }
}

fn digit_doubled(digits: &[u8], found: &mut Suggestions) {
    for second in (1..digits.len()).filter(|&second| digits[second] == digits[second - 1]) {
        found.offer_joined(&[&digits[..second], &digits[second + 1..]]);
    }
}

/// The 0 or 1 of an English-language book, after its 978.
fn group_left_out(digits: &[u8], found: &mut Suggestions) {
    if let Some(rest) = digits.strip_prefix(b"978") {
        found.offer_joined(&[b"9780", rest]);
        found.offer_joined(&[b"9781", rest]);
    }
}

/// Turns O, I and l into digits wherever they stand among digits and not in a word. Returns whether any did.
fn letters_to_digits(folded: &mut [u8]) -> bool {
    let mut changed = false;
    for chunk in folded.split_mut(|&c| !c.is_ascii_alphanumeric() && c != b'-') {
        if !chunk.iter().any(u8::is_ascii_digit) {
            continue;
        }
        for word in chunk.split_mut(|c| !c.is_ascii_lowercase()) {
            if word.iter().all(|c| matches!(c, b'o' | b'i' | b'l' | b'x')) {
                for letter in word.iter_mut().filter(|c| **c != b'x') {
                    *letter = if *letter == b'o' { b'0' } else { b'1' };
                    changed = true;
                }
            }
        }
    }
    changed
}
