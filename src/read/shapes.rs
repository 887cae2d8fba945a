//! What a number looks like, whatever its check digit says.

use super::number::{Number, Origin};
use crate::isbn::has_book_prefix;

impl Number<'_> {
    /// `0-306-40615-2`
    pub fn has_four_hyphenated_groups(&self) -> bool {
        self.groups().len() == 4 && self.is_separated_only_by(b'-') && !self.starts_with_date()
    }

    /// `978-0-306-406`. Nigeria's and Indonesia's ISBN-10s also start 978 and 979, but end in a group of one.
    pub fn is_grouped_as_front_of_isbn13(&self) -> bool {
        self.len() == 10
            && has_book_prefix(self.digits())
            && matches!(self.groups(), [3, 1 | 2, _, ..])
            && !self.has_check_set_apart()
            && !self.text.ends_with(b"x")
    }

    /// Ten digits that nobody would take for an ISBN: `389-586-0921`, Seoul's `02-2345-6789` and its like in Tokyo
    /// and Osaka, or France's `01 23 45 67 89`.
    pub fn is_telephone(&self) -> bool {
        matches!(
            (self.groups(), self.digits()),
            ([3, 3, 4], [.., b'0'..=b'9'])
                | (
                    [2, 4, 4],
                    [b'0', b'2', b'1'..=b'9', .., b'0'..=b'9'] | [b'0', b'3' | b'6', b'3'..=b'9', .., b'0'..=b'9']
                )
                | ([2, 2, 2, 2, 2], [b'0', b'1'..=b'9', .., b'0'..=b'9'])
        )
    }

    /// The wider shapes that, among words, are more often a telephone number than an ISBN: `010-1234-5678`.
    pub fn may_be_telephone(&self) -> bool {
        self.is_telephone() || matches!((self.groups(), self.digits()), ([2 | 3, 3 | 4, 4], [b'0', .., b'0'..=b'9']))
    }

    /// `14020-14023`: two numbers of five digits, the second a little larger.
    pub fn is_page_range(&self) -> bool {
        const MOST_PAGES: i32 = 999;
        matches!((self.groups(), self.digits()), ([5, 5], [b'1'..=b'9', .., b'0'..=b'9']))
            && (1..=MOST_PAGES).contains(&(value_of(&self.digits()[5..]) - value_of(&self.digits()[..5])))
    }

    /// `1471-2105-9-1`: an ISSN, a volume and an article. An ISBN's group has four digits only if it starts with 9.
    pub fn starts_with_issn(&self) -> bool {
        matches!((self.groups(), self.digits()), ([4, 4, ..], [b'0'..=b'8', ..]))
    }

    /// `12.95`
    pub fn is_fraction(&self) -> bool {
        match self.origin {
            Origin::Typed => {
                self.text.len() == self.len() + 1 && self.text.contains(&b'.') && !self.text.ends_with(b"x")
            }
            origin => origin == Origin::Fraction,
        }
    }

    /// A spreadsheet's 9780310000000, which may since have been saved as text.
    pub fn ends_in_rounding_zeros(&self) -> bool {
        let is_bare = self.has_no_separators() || self.groups() == [1, 3, 3, 3, 3] && !self.text.contains(&b'-');
        let is_long = self.len() == 13 || self.len() > 13 && has_book_prefix(self.digits());
        is_long && is_bare && self.digits()[0] != b'0' && self.digits().ends_with(b"0000000")
    }

    /// `1902-1968`, with or without further groups.
    pub fn starts_with_span_of_years(&self) -> bool {
        const LONGEST_SPAN: i32 = 150;
        if !matches!(self.groups(), [4, 4, ..]) || self.digits()[7] == b'X' {
            return false;
        }
        let (from, to) = (value_of(&self.digits()[..4]), value_of(&self.digits()[4..8]));
        from >= 1000 && to < 2100 && (0..=LONGEST_SPAN).contains(&(to - from))
    }

    /// `2024-01-15` or `15.1.2024`
    pub fn is_date(&self) -> bool {
        self.len() <= 8 && self.starts_with_date()
    }

    fn starts_with_date(&self) -> bool {
        let is_year = |group: &[u8]| matches!(group, [b'1', b'9', _, _] | [b'2', b'0', _, _]);
        let is_day = |group: &[u8]| matches!(group, [_] | [b'0'..=b'3', _]);
        let &[a @ ..=4, b @ ..=2, c @ ..=4, ..] = self.groups() else {
            return false;
        };
        let (first, rest) = self.digits().split_at(a.into());
        let (second, rest) = rest.split_at(b.into());
        let third = &rest[..c.into()];
        is_day(second) && (is_year(first) && is_day(third) || is_day(first) && is_year(third))
    }
}

fn value_of(digits: &[u8]) -> i32 {
    digits.iter().fold(0, |sum, digit| sum * 10 + i32::from(digit - b'0'))
}
