//! One number found in a cell: its digits, who wrote it, and how it is grouped.

use super::digits::Digits;
use super::text::skip_while;

/// No shape that matters has more groups than this.
const MOST_GROUPS: usize = 6;

/// Who wrote the number, which decides what may have happened to it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// A person, in groups of digits.
    Typed,
    /// A spreadsheet, with every digit shown.
    Whole,
    /// A spreadsheet, with digits rounded away.
    Rounded,
    /// A spreadsheet, and it is not a whole number.
    Fraction,
}

pub struct Number<'a> {
    /// Folded, from the first digit to the last.
    pub text: &'a [u8],
    pub digits: Digits,
    pub origin: Origin,
    /// The lengths of the first groups. The rest are zero.
    lengths: [u8; MOST_GROUPS],
}

impl<'a> Number<'a> {
    pub fn typed(text: &'a [u8]) -> Number<'a> {
        let mut number = Number::printed(text, Digits::of(text), Origin::Typed);
        if !number.has_no_separators() {
            let mut start = skip_while(text, 0, |c| !is_digit_or_x(c));
            for length in &mut number.lengths {
                let end = skip_while(text, start, is_digit_or_x);
                *length = (end - start).min(u8::MAX.into()) as u8;
                start = skip_while(text, end, |c| !is_digit_or_x(c));
            }
        }
        number
    }

    /// A spreadsheet's thousands are no groups.
    pub fn printed(text: &'a [u8], digits: Digits, origin: Origin) -> Number<'a> {
        Number { text, digits, origin, lengths: [0; MOST_GROUPS] }
    }

    pub fn digits(&self) -> &[u8] {
        self.digits.as_slice()
    }

    /// How many digits it has, counting an X.
    pub fn len(&self) -> usize {
        self.digits().len()
    }

    pub fn has_no_separators(&self) -> bool {
        self.origin == Origin::Whole || self.text.len() == self.len()
    }

    /// The length of each group: `[1, 3, 5, 1]` for `0-306-40615-2`. A number without separators has none.
    pub fn groups(&self) -> &[u8] {
        &self.lengths[..self.lengths.iter().take_while(|&&length| length > 0).count()]
    }

    pub fn is_separated_only_by(&self, mark: u8) -> bool {
        self.text.iter().all(|&c| c == mark || is_digit_or_x(c))
    }

    /// Whether the last character is a group of its own, as a check character is.
    pub fn has_check_set_apart(&self) -> bool {
        matches!(self.text, [.., before, _] if !is_digit_or_x(*before))
    }
}

fn is_digit_or_x(c: u8) -> bool {
    c.is_ascii_digit() || c == b'x'
}
