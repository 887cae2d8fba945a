//! **Lost zeros.** Which short numbers are ISBN-10s without their leading zeros.
//!
//! Most are not: a number that lost its *last* digit passes the check one time in eleven, and every ISSN passes it.

use super::finding::{Finding, Weight};
use super::number::Number;
use crate::{Isbn, Problem};

/// Seven to nine digits, padded to ten, if the check then passes.
pub fn padded(number: &Number) -> Option<Isbn> {
    let mut ten = [b'0'; 10];
    ten[10 - number.len()..].copy_from_slice(number.digits());
    Isbn::new(&ten)
}

/// `61120081` or `61 120 081`: no hyphens, and no zero in front.
pub fn is_as_a_spreadsheet_leaves_it(number: &Number) -> bool {
    let in_thousands = || {
        matches!(number.groups(), [1..=3, 3, 3])
            && (number.is_separated_only_by(b' ') || number.is_separated_only_by(b'.'))
    };
    matches!(number.digits(), [b'1'..=b'9', .., b'0'..=b'9']) && (number.has_no_separators() || in_thousands())
}

/// `80442957X`, `340-01381-8` or `08 013053 4`. In other groups, as `3-8958-092-1`, it is an ISBN-10 that is a digit short.
pub fn is_sbn(number: &Number) -> bool {
    // An SBN's publisher has three digits or more, or two from 00 to 19.
    let is_grouped_as_one =
        matches!((number.groups(), number.digits()), ([] | [_, _] | [3..=7, _, _], _) | ([2, _, _], [b'0' | b'1', ..]));
    let has_check_apart = number.has_check_set_apart() && (number.text[0] != b'0' || number.groups() == [2, 6, 1]);
    number.len() == 9 && is_grouped_as_one && (number.text.ends_with(b"x") || has_check_apart)
}

/// What the numbers in a cell that no word explains have come to.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum BareNumbers {
    #[default]
    None,
    OneBook(Isbn),
    Others,
}

impl BareNumbers {
    /// `book` is the book that the number is, if any.
    pub fn add(&mut self, book: Option<Isbn>) {
        *self = match book.map(BareNumbers::OneBook) {
            Some(one) if *self == BareNumbers::None || *self == one => one,
            _ => BareNumbers::Others,
        };
    }

    /// A list of short numbers is a list of record numbers, so no zeros are put back beside another number.
    pub fn withdraw_padding(self, findings: &mut [Finding]) {
        for finding in findings.iter_mut().filter(|finding| finding.is_padded) {
            if self != BareNumbers::None && finding.outcome.map(BareNumbers::OneBook) != Ok(self) {
                (finding.outcome, finding.weight) = (Err(Problem::NotIsbn), Weight::Firm);
            }
        }
    }
}
