//! **Labels.** Reads a word, and finds where a label ends. The words themselves are in [`vocabulary`].

use super::digits::Digits;
use super::groups::Group;
use super::text::{byte_at, is_letter, skip_digits, skip_while};
use super::vocabulary::{self, Label, Word};
use super::whole_numbers::Run;
use crate::Isbn;
use crate::isbn::has_book_prefix;
use std::ops::Range;

/// Reads the word at `start`, returning it and its end. A change of script ends a word: `ISBN은`.
pub fn word_at(text: &[u8], start: usize) -> (Word, usize) {
    if is_asin(text, start) {
        return (Word::Asin, start + 10);
    }
    let end = skip_while(text, start, |c| vocabulary::is_same_word(text[start], c));
    if let Some((word, length)) = vocabulary::find(&text[start..], end - start) {
        let follows_letter = matches!(text[..start], [.., c] if is_letter(c) || matches!(c, b'|' | b'!'));
        return match word {
            // `ІSBN` with a Cyrillic І, or `|SBN`.
            Word::Label(Label::Sbn) if follows_letter => (Word::Label(Label::Isbn), end),
            Word::Wrapper if !matches!(byte_at(text, start + length), b'\'' | b'"' | b'(') => (Word::Prose, end),
            _ => (word, start + length),
        };
    }
    match &text[start..end] {
        [_, b's', b'b', b'n'] => (Word::Label(Label::Isbn), end),
        word => (vocabulary::find_within(word).unwrap_or(Word::Prose), end),
    }
}

/// The end of a `1SBN` at `start`: a label whose first letter was read as a digit.
pub fn mistyped_label_end(text: &[u8], start: usize) -> Option<usize> {
    matches!(text[start..], [b'1', b's', b'b', b'n', ..]).then_some(start + 4)
}

/// Whether the word at `start` is joined to what stands before it, as in `ISBN-Nummer` and `ISBNコード`.
pub fn is_joined(text: &[u8], start: usize) -> bool {
    matches!(text[..start], [.., c] | [.., c, b'-' | b'_'] if is_letter(c) || c.is_ascii_digit())
}

/// The end of a volume's label, such as `v.1`, `Bd. IV`, `2권` or `상권`, whose word is at `word`.
/// It is one only before a number of an ISBN's length.
pub fn volume_end(text: &[u8], word: Range<usize>, kind: Word, groups: &mut Vec<Group>) -> Option<usize> {
    let follows_its_number = !text[word.start].is_ascii() && text[..word.start].last().is_some_and(u8::is_ascii_digit);
    let end = if kind == Word::NamedVolume || follows_its_number {
        word.end
    } else {
        let start = skip_while(text, word.end, |c| matches!(c, b' ' | b'.'));
        let (arabic, roman) = (skip_digits(text, start), skip_while(text, start, |c| matches!(c, b'i' | b'v' | b'x')));
        (matches!(arabic - start, 1..=2) || roman > start).then_some(arabic.max(roman))?
    };
    let next = skip_while(text, end, |c| matches!(c, b' ' | b'.' | b':' | b',' | b'-' | b'=' | b')' | b']'));
    (&text[end..next] != b"-" && isbn_at(text, next, groups).is_some()).then_some(end)
}

/// The end of a list's numbering, such as `3)` or `12.`, if it opens the cell and an ISBN follows.
pub fn numbering_end(text: &[u8], groups: &mut Vec<Group>) -> Option<usize> {
    let digits = skip_digits(text, 0);
    let is_marked = matches!(text[digits..], [b')', ..] | [b'.', b' ', ..]);
    if !is_marked || digits > 3 || !matches!(text[0], b'1'..=b'9') || has_book_prefix(text) {
        return None;
    }
    let end = skip_while(text, digits + 1, |c| c == b' ');
    isbn_at(text, end, groups).map(|_| end)
}

/// Where the number at `start` lies, if there is one and it has the length of an ISBN.
fn isbn_at(text: &[u8], start: usize, groups: &mut Vec<Group>) -> Option<Range<usize>> {
    byte_at(text, start).is_ascii_digit().then(|| Run::at(text, start, false, groups).opening_isbn())?
}

/// Whether the bracket that opens a cell and closes at `end` holds a qualifier, such as `(pbk.)` or `(세트)`. An area
/// code is none, nor is the code of a library run onto its record's number, as in `(DE-599)0306406152`.
pub fn is_qualifier(text: &[u8], end: usize) -> bool {
    let start = text[..end].iter().rposition(|c| matches!(c, b'(' | b'[' | b'{')).map_or(0, |bracket| bracket + 1);
    let inside = &text[start..end];
    let is_code = || {
        inside.iter().all(|&c| c.is_ascii_alphanumeric() || c == b'-')
            && byte_at(text, end + 1).is_ascii_digit()
            && !(start..end)
                .any(|at| is_word_start(text, at) && matches!(word_at(text, at).0, Word::Filler | Word::Volume))
    };
    inside.iter().any(|&c| is_letter(c)) && !is_code()
}

pub fn is_word_start(text: &[u8], at: usize) -> bool {
    is_letter(text[at]) && !text[..at].last().is_some_and(|&c| is_letter(c) && vocabulary::is_same_word(c, text[at]))
}

/// An Amazon code such as `B00006H3BO`.
fn is_asin(text: &[u8], start: usize) -> bool {
    text[start..].starts_with(b"b0")
        && (2..10).all(|i| byte_at(text, start + i).is_ascii_alphanumeric())
        && !byte_at(text, start + 10).is_ascii_alphanumeric()
}

/// Where a label that ends at `end` really ends: after its 10 or 13, unless that opens an ISBN-10.
pub fn label_end(text: &[u8], end: usize, groups: &mut Vec<Group>) -> usize {
    let start = skip_while(text, end, |c| matches!(c, b' ' | b'-' | b'_' | b'('));
    if !matches!(text[start..], [b'1', b'0' | b'3', ..]) {
        return end;
    }
    let first_group = skip_digits(text, start) - start;
    let rest = skip_while(text, start + 2, |c| matches!(c, b' ' | b'-' | b'.'));
    let is_part_of_label = match isbn_at(text, start, groups) {
        _ if first_group != 10 && isbn_at(text, rest, groups).is_some() => true,
        Some(ten) => byte_at(text, start + 2) == b' ' && Isbn::new(Digits::of(&text[ten]).as_slice()).is_none(),
        None => first_group == 2,
    };
    if is_part_of_label { start + 2 } else { end }
}
