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
use crate::{Cell, Isbn, Problem, Reader};

const MOST_SUGGESTIONS: usize = 5;

/// Offers what these digits would have been before one kind of damage.
type Kind = fn(&[u8], &mut Suggestions);

/// Each list is in the order of how often its kinds are right in real catalogues.
const OF_WRONG_DIGITS: &[Kind] = &[
    prefix_left_out,
    prefix_before_isbn10,
    rounded_to_end_in_zero,
    other_prefix,
    wrong_first_digit,
    neighbours_swapped,
];
const OF_WRONG_LENGTH: &[Kind] = &[leading_nine_lost, digit_doubled, group_left_out, one_too_many_at_the_end];

impl Reader {
    /// Up to five valid ISBNs in known ranges, the likeliest first. A readable cell gets none.
    /// A doubtful one gets its likeliest reading.
    pub fn suggest(&mut self, cell: Cell) -> Vec<Isbn> {
        let problem = match self.read(cell) {
            Some(Err(Problem::MadeUp)) => {
                return self.several_books().iter().filter_map(|isbn| Isbn::complete(&[b"979", isbn.body()])).collect();
            }
            Some(Err(problem)) if problem.is_doubt() => return self.several_books(),
            Some(Err(problem)) if !self.is_labelled_otherwise() => problem,
            _ => return Vec::new(),
        };
        let number = self.lone_number().copied().unwrap_or(Finding::aside(problem));
        let digits = match number.digits.as_slice() {
            // A GTIN-14 is an ISBN-13 after a zero.
            [b'0', thirteen @ ..] if thirteen.len() == 13 && problem != Problem::Length => thirteen,
            digits => digits,
        };
        let mut kinds: Vec<Kind> = Vec::new();
        match (problem, digits.len()) {
            // The front of an ISBN-13 could be any of a hundred books.
            (Problem::Length, ..=11) if has_book_prefix(digits) => {}
            (Problem::Length, _) => {
                // A first group of one digit is an ISBN's.
                kinds.extend((number.first_group > 1).then_some(oddly_spaced_sbn as Kind));
                kinds.extend(OF_WRONG_LENGTH);
                kinds.extend((!number.has_check_set_apart).then_some(check_character_lost as Kind));
            }
            (Problem::CheckDigit | Problem::Prefix | Problem::Barcode | Problem::Ismn, _) => {
                kinds.extend(OF_WRONG_DIGITS)
            }
            (Problem::Rounded, 12) => kinds.push(rounded_to_twelve),
            (Problem::NotIsbn, 10) => kinds.push(grouped_as_telephone),
            _ => {}
        }
        let mut found = Suggestions::default();
        kinds.iter().for_each(|kind| kind(digits, &mut found));
        if let (Problem::Character, Some([stem @ .., _])) = (problem, self.mistyped_number().as_deref()) {
            check_character_lost(stem, &mut found);
        }
        // Letters that make a valid ISBN explain the whole cell, which no other repair does.
        match self.reread(letters_to_digits).filter(Isbn::is_allocated) {
            Some(isbn) => vec![isbn],
            None => found.0,
        }
    }
}

#[derive(Default)]
struct Suggestions(Vec<Isbn>);

impl Suggestions {
    fn offer(&mut self, candidate: Option<Isbn>) {
        let is_wanted = |isbn: &Isbn| self.0.len() < MOST_SUGGESTIONS && !self.0.contains(isbn) && isbn.is_allocated();
        self.0.extend(candidate.filter(is_wanted));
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

fn prefix_before_isbn10(digits: &[u8], found: &mut Suggestions) {
    found.offer(digits.strip_prefix(b"978").and_then(Isbn::new));
}

fn rounded_to_end_in_zero(digits: &[u8], found: &mut Suggestions) {
    if let [shown @ .., b'0'] = digits
        && shown.len() == 12
    {
        rounded_to_twelve(shown, found);
    }
}

/// Down from a check digit of 5 or less, or up from 5 or more.
fn rounded_to_twelve(shown: &[u8], found: &mut Suggestions) {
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

fn wrong_first_digit(digits: &[u8], found: &mut Suggestions) {
    if digits.len() == 13 {
        found.offer_joined(&[b"9", &digits[1..]]);
    }
}

fn neighbours_swapped(digits: &[u8], found: &mut Suggestions) {
    for right in 1..digits.len() {
        found.offer_joined(&[&digits[..right - 1], &[digits[right], digits[right - 1]], &digits[right + 1..]]);
    }
}

fn leading_nine_lost(digits: &[u8], found: &mut Suggestions) {
    if digits.len() == 12 {
        found.offer_joined(&[b"9", digits]);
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

fn oddly_spaced_sbn(digits: &[u8], found: &mut Suggestions) {
    if digits.len() == 9 {
        found.offer_joined(&[b"0", digits]);
    }
}

fn one_too_many_at_the_end(digits: &[u8], found: &mut Suggestions) {
    found.offer(digits.split_last().and_then(|(_, rest)| Isbn::new(rest)));
}

fn check_character_lost(digits: &[u8], found: &mut Suggestions) {
    found.offer(Isbn::complete(&[digits]));
}

fn grouped_as_telephone(digits: &[u8], found: &mut Suggestions) {
    found.offer(Isbn::new(digits));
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
