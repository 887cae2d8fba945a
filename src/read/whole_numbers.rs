//! **Whole numbers only.** Where each number in a run of digit groups ends.
//!
//! Spaces, hyphens and dots part both the groups of one ISBN and one number from the next, so
//! `0306406152 13300` is two numbers and `978 0306406152` is one. Hyphens and dots bind more tightly than
//! spaces: the groups they join make a *word*. Length and shape decide where a number ends, so a wrong check
//! digit never sends the scanner looking for a shorter number that passes.

use super::digits::Digits;
use super::groups::{self, Gap, Group};
use super::number::Number;
use super::text::{byte_at, is_letter, skip_while};
use crate::Isbn;
use crate::isbn::has_book_prefix;
use std::ops::Range;

/// Ranges within a run count groups, unless they are said to be of the text.
pub struct Run<'a> {
    text: &'a [u8],
    groups: &'a [Group],
    /// In a web address or DOI, hyphens and dots also join an ISBN to other numbers.
    in_link: bool,
}

impl<'a> Run<'a> {
    /// Reads the run whose first digit is at `start`, keeping its groups in `groups`.
    pub fn at(text: &'a [u8], start: usize, in_link: bool, groups: &'a mut Vec<Group>) -> Run<'a> {
        groups::collect(text, start, in_link, groups);
        Run { text, groups, in_link }
    }

    /// Where each number lies in the text.
    pub fn numbers(&self) -> impl Iterator<Item = Range<usize>> {
        let mut first = 0;
        std::iter::from_fn(move || {
            let number = (first < self.groups.len()).then(|| first..self.number_end(first))?;
            first = number.end;
            Some(self.in_text(number))
        })
    }

    /// Where the first number lies in the text, if it has the length of an ISBN.
    pub fn opening_isbn(&self) -> Option<Range<usize>> {
        self.isbn_end(0).map(|end| self.in_text(0..end))
    }

    fn number_end(&self, first: usize) -> usize {
        let end = self.groups.len();
        if self.is_isbn10_and_cents(first) {
            return end - 1;
        }
        if first + 1 == end || self.is_one_short_cell() || self.is_isbn13_with_doubled_digit(first..end) {
            return end;
        }
        self.isbn_end(first).or_else(|| (first + 1..end).find(|&next| self.stands_apart(first, next))).unwrap_or(end)
    }

    /// `0 345 25558 5 195`, as on the spine of an old paperback.
    fn is_isbn10_and_cents(&self, first: usize) -> bool {
        let [_, _, _, check, cents] = self.groups[first..] else { return false };
        check.len() == 1
            && self.len(first..first + 4) == 10
            && self.isbn_lengths(first).count() == 1
            && matches!(cents.len(), 2..=4)
            && (cents.gap == Gap::Space || cents.gap == check.gap)
            && self.text[cents.end - 1].is_ascii_digit()
            && self.groups[first].len() != 3
    }

    /// A cell of up to thirteen digits and nothing else is one number, however it is parted.
    fn is_one_short_cell(&self) -> bool {
        let all = 0..self.groups.len();
        self.in_text(all.clone()).len() == self.text.len() && self.len(all) <= 13
    }

    /// `9778 1107665934`, whose last ten digits would otherwise pass for a number of their own.
    fn is_isbn13_with_doubled_digit(&self, number: Range<usize>) -> bool {
        let opens_with_isbn13 =
            || self.end_after(number.start, 13).is_some_and(|end| self.is_valid_13(number.start..end));
        if self.len(number.clone()) != 14 || opens_with_isbn13() {
            return false;
        }
        let digits = Digits::of(&self.text[self.in_text(number)]);
        let digits = digits.as_slice();
        let without = |place: usize| [&digits[..place], &digits[place + 1..]].concat();
        (1..digits.len()).any(|place| digits[place] == digits[place - 1] && Isbn::new(&without(place)).is_some())
    }

    /// The end of the number with an ISBN's length that starts at `first`, if there is one.
    fn isbn_end(&self, first: usize) -> Option<usize> {
        self.isbn_lengths(first).find(|&end| self.may_end(first..end))
    }

    /// Each end, the likeliest first, that gives the groups from `first` the length of some form of ISBN.
    fn isbn_lengths(&self, first: usize) -> impl Iterator<Item = usize> {
        let lengths: &[usize] = match self.head(first) {
            head if has_book_prefix(&head) => &[13, 18, 10],
            [b'0', head @ ..] if has_book_prefix(&head) => &[10, 14],
            _ => &[10],
        };
        lengths.iter().filter_map(move |&length| self.end_after(first, length))
    }

    /// The end of the groups from `first` that hold just `length` digits.
    fn end_after(&self, first: usize, length: usize) -> Option<usize> {
        let end = (first + 1..=self.groups.len()).find(|&end| self.len(first..end) >= length)?;
        (self.len(first..end) == length).then_some(end)
    }

    /// Whether what follows `number` is something else, rather than more of its digits.
    fn may_end(&self, number: Range<usize>) -> bool {
        let next = number.end;
        let Some(Group { gap, .. }) = self.groups.get(next) else {
            return !(number.len() == 2 && self.is_short_number_and_count(number.start));
        };
        let word_len = self.len(self.word(next));
        if !self.ends_as_isbns_do(number.clone()) {
            let may_be_front_of_isbn13 = self.len(number.clone()) == 10 && has_book_prefix(&self.head(number.start));
            return *gap == Gap::Space && !may_be_front_of_isbn13 && (self.is_add_on(next) || self.opens_isbn(next));
        }
        match gap {
            Gap::Space => {
                let is_one_word = self.word(number.start).end == next;
                is_one_word || word_len > 3 || self.is_count(next) || self.opens_isbn(next)
            }
            Gap::Hyphen => self.in_link || self.is_add_on(next) || self.is_bare_13(number) || self.opens_isbn(next),
            Gap::Dot => self.in_link || word_len >= 10 && self.opens_isbn(next),
        }
    }

    /// Whether a new number starts at `next`, when the groups from `first` up to it make no ISBN.
    fn stands_apart(&self, first: usize, next: usize) -> bool {
        match self.groups[next].gap {
            Gap::Space => {
                let word = self.word(next);
                let both_long = self.len(first..next) >= 7 && self.len(word.clone()) >= 7;
                both_long
                    || next == first + 1 && self.is_short_number_and_count(first)
                    || self.isbn_end(next).is_some_and(|end| end <= word.end || self.is_valid_13(next..end))
            }
            _ if self.in_link => self.isbn_end(next).is_some_and(|end| end == next + 1 || self.is_valid_13(next..end)),
            Gap::Hyphen => self.is_bare_13(next..next + 1),
            Gap::Dot => false,
        }
    }

    /// Without separators, or like `0-306-40615-2` and `978-0306406157`.
    fn ends_as_isbns_do(&self, number: Range<usize>) -> bool {
        number.len() == 1 || matches!(self.groups[number.end - 1].len(), 1 | 10)
    }

    /// Whether whole words from `first` on have the length of an ISBN.
    fn opens_isbn(&self, first: usize) -> bool {
        self.isbn_lengths(first).any(|end| self.ends_word(end))
    }

    /// The five digits of a price code or a 부가기호.
    fn is_add_on(&self, index: usize) -> bool {
        self.groups[index].len() == 5 && self.ends_word(index + 1)
    }

    fn is_valid_13(&self, number: Range<usize>) -> bool {
        self.len(number.clone()) == 13 && Isbn::new(Digits::of(&self.text[self.in_text(number)]).as_slice()).is_some()
    }

    fn is_bare_13(&self, number: Range<usize>) -> bool {
        number.len() == 1 && self.len(number.clone()) == 13 && has_book_prefix(&self.head(number.start))
    }

    /// Whether this group counts the word after it: `2nd ed.`, `3 copies`, `2권`.
    fn is_count(&self, index: usize) -> bool {
        let group = self.groups[index];
        let word = skip_while(self.text, group.end, |c| c == b' ');
        group.gap == Gap::Space
            && group.len() <= 3
            && self.text[group.start].is_ascii_digit()
            && is_letter(byte_at(self.text, word))
            && is_letter(byte_at(self.text, word + 1))
    }

    /// `306406152 2nd ed.` is not ten digits.
    fn is_short_number_and_count(&self, first: usize) -> bool {
        let group = self.groups[first];
        let digits = &self.text[group.start..group.end];
        digits.len() >= 7 && digits[0] != b'0' && !has_book_prefix(digits) && self.is_count(first + 1)
    }

    /// The word that starts at `first`, cut short where it is too long to matter.
    fn word(&self, first: usize) -> Range<usize> {
        let limit = first + 20;
        first..(first + 1..limit).find(|&end| self.ends_word(end)).unwrap_or(limit)
    }

    fn ends_word(&self, end: usize) -> bool {
        self.groups.get(end).is_none_or(|next| next.gap == Gap::Space)
    }

    fn len(&self, number: Range<usize>) -> usize {
        let last = self.groups[number.end - 1];
        last.before + last.len() - self.groups[number.start].before
    }

    /// The first four digits from `first` on, filled out with NUL.
    fn head(&self, first: usize) -> [u8; 4] {
        let mut digits = self.groups[first..].iter().flat_map(|group| &self.text[group.start..group.end]);
        std::array::from_fn(|_| digits.next().copied().unwrap_or(0))
    }

    fn in_text(&self, number: Range<usize>) -> Range<usize> {
        self.groups[number.start].start..self.groups[number.end - 1].end
    }
}

/// Whether ten digits are the front or the back of an ISBN-13 with a stray character in it.
pub fn is_fragment_of_isbn13(text: &[u8], number: &Number, range: &Range<usize>) -> bool {
    number.len() == 10 && (is_front(number, &text[range.end..]) || follows_prefix(&text[..range.start]))
}

/// `9780306406l57`
fn is_front(number: &Number, after: &[u8]) -> bool {
    let digits_after = || after.iter().skip(1).take(4).take_while(|c| c.is_ascii_digit()).count();
    has_book_prefix(number.digits())
        && !(after.starts_with(b" ") && number.has_four_hyphenated_groups())
        && (byte_at(after, 0).is_ascii_lowercase() || matches!(digits_after(), 1..=3))
}

/// `979/1169605885`, or the same without its first 9.
fn follows_prefix(before: &[u8]) -> bool {
    let marks = before.iter().rev().take(3).take_while(|c| !c.is_ascii_alphanumeric()).count();
    match &before[..before.len() - marks] {
        _ if matches!(before, [.., b',' | b';', b' ']) => false,
        [earlier @ .., b'9', b'7', b'8' | b'9'] | [earlier @ .., b'7', b'8' | b'9'] => {
            !matches!(earlier, [.., b'0'..=b'9'] | [.., b'0'..=b'9', b'.' | b',' | b'-'])
        }
        _ => false,
    }
}
