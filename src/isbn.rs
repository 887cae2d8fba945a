//! An ISBN that cannot be invalid, and the two check digits.
//!
//! ```
//! use isbn_sheets::Isbn;
//!
//! let isbn = Isbn::new(b"0306406152").unwrap();
//! assert_eq!(isbn.to_string(), "9780306406157");
//! assert_eq!(isbn.isbn10(), Some(*b"0306406152"));
//! assert_eq!(Isbn::new(b"0306406155"), None);
//! ```

use std::fmt::{self, Write};

const LOWEST_STEM: u64 = 978_000_000_000;

/// A book's number. Its ISBN-10 and its ISBN-13 are the same value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Isbn([u8; 13]);

/// The two lengths in which an ISBN is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Nine digits and a check character, which may be X.
    Ten,
    /// 978 or 979, nine digits and a check digit.
    Thirteen,
}

impl Isbn {
    /// Takes exactly ten or thirteen ASCII characters, with an upper-case X and a correct check.
    /// To read anything less tidy, use [`Reader`](crate::Reader).
    pub fn new(written: &[u8]) -> Option<Isbn> {
        if let Ok(digits @ [stem @ .., check]) = <[u8; 13]>::try_from(written) {
            return (check_character(&stem)? == check && !is_music(&stem)).then_some(Isbn(digits));
        }
        let [body @ .., check] = <[u8; 10]>::try_from(written).ok()?;
        (check_character(&body)? == check).then(|| {
            let mut digits = *b"978xxxxxxxxxx";
            digits[3..12].copy_from_slice(&body);
            digits[12] = ean_check(&digits[..12]);
            Isbn(digits)
        })
    }

    /// The ISBN whose digits, all but the check, are these pieces joined.
    pub(crate) fn complete(pieces: &[&[u8]]) -> Option<Isbn> {
        let mut written = [0; 13];
        let mut len = 0;
        for piece in pieces {
            written.get_mut(len..len + piece.len())?.copy_from_slice(piece);
            len += piece.len();
        }
        *written.get_mut(len)? = check_character(&written[..len])?;
        Isbn::new(&written[..=len])
    }

    /// The thirteen digits, in ASCII.
    pub fn isbn13(&self) -> &[u8; 13] {
        &self.0
    }

    /// The ten characters, in ASCII. An ISBN that starts 979 has none.
    pub fn isbn10(&self) -> Option<[u8; 10]> {
        self.0.starts_with(b"978").then(|| {
            let mut written = [isbn10_check(self.body()); 10];
            written[..9].copy_from_slice(self.body());
            written
        })
    }

    /// The nine digits between the prefix and the check digit.
    pub(crate) fn body(&self) -> &[u8] {
        &self.0[3..12]
    }

    /// Whether its nine digits are all the same, or start with six zeros as in-house numbers do.
    pub(crate) fn is_placeholder(&self) -> bool {
        matches!(self.body(), [b'0', b'0', b'0', b'0', b'0', b'0', ..]) || self.body().iter().all(|&c| c == self.0[3])
    }

    /// Whether it is of 978-89 or 979-11.
    pub(crate) fn is_korean(&self) -> bool {
        matches!(self.0, [_, _, b'8', b'8', b'9', ..] | [_, _, b'9', b'1', b'1', ..])
    }

    /// The ISBN in four bytes: its first twelve digits, less those of the lowest ISBN.
    pub(crate) fn key(&self) -> u32 {
        let after_978 = u32::from(self.0[2] - b'8');
        self.body().iter().fold(after_978, |key, digit| 10 * key + u32::from(digit - b'0'))
    }

    pub(crate) fn from_key(key: u32) -> Option<Isbn> {
        Isbn::complete(&[(LOWEST_STEM + u64::from(key)).to_string().as_bytes()])
    }
}

impl fmt::Display for Isbn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|&digit| f.write_char(digit.into()))
    }
}

/// The check character for nine ASCII digits, or for twelve that start 978 or 979.
///
/// ```
/// assert_eq!(isbn_sheets::check_character(b"080442957"), Some(b'X'));
/// assert_eq!(isbn_sheets::check_character(b"978030640615"), Some(b'7'));
/// assert_eq!(isbn_sheets::check_character(b"123"), None);
/// ```
#[inline]
pub fn check_character(stem: &[u8]) -> Option<u8> {
    let all_digits = || stem.iter().all(u8::is_ascii_digit);
    match stem.len() {
        9 if all_digits() => Some(isbn10_check(stem)),
        12 if has_book_prefix(stem) && all_digits() => Some(ean_check(stem)),
        _ => None,
    }
}

pub(crate) fn has_book_prefix(digits: &[u8]) -> bool {
    matches!(digits, [b'9', b'7', b'8' | b'9', ..])
}

/// 979-0 is set aside for printed music.
pub(crate) fn is_music(digits: &[u8]) -> bool {
    digits.starts_with(b"9790")
}

/// Whether these digits pass the check that EAN-13 and UPC-A share.
pub(crate) fn is_barcode(digits: &[u8]) -> bool {
    digits.split_last().is_some_and(|(&check, stem)| check == ean_check(stem))
}

fn isbn10_check(stem: &[u8]) -> u8 {
    let sum: u32 = (1..).zip(stem).map(|(weight, digit)| weight * u32::from(digit - b'0')).sum();
    b"0123456789X"[(sum % 11) as usize]
}

/// The weights are 3, 1, 3, … counted from the right.
fn ean_check(stem: &[u8]) -> u8 {
    let weighted = |(i, digit): (usize, &u8)| [3, 1][i % 2] * u32::from(digit - b'0');
    let sum: u32 = stem.iter().rev().enumerate().map(weighted).sum();
    b"0987654321"[(sum % 10) as usize]
}
