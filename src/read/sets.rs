//! **Sets.** Finds the numbers that a cell marks as a whole set's: `(set)`, `(세트)`, `(전3권)` or `(v. 1-3)`.

use super::text::{holds, is_letter};
use super::{Cell, Reader};
use crate::Isbn;
use std::ops::Range;

impl Reader {
    /// Those of the cell last read. The reader then no longer knows that cell.
    pub(crate) fn marked_as_sets(&mut self) -> Vec<Isbn> {
        let marks = marks_in(&self.folded);
        if marks.is_empty() {
            return Vec::new();
        }
        let text = std::mem::take(&mut self.folded);
        let mut sets = Vec::new();
        for (at, mark) in marks.iter().enumerate() {
            let before = &text[at.checked_sub(1).map_or(0, |last| marks[last].end)..mark.start];
            let after = &text[mark.end..marks.get(at + 1).map_or(text.len(), |next| next.start)];
            let (earlier, later) = (self.isbns_in(before).pop(), self.isbns_in(after).first().copied());
            sets.extend(
                if points_forward(&text, before, after) { later.or(earlier) } else { earlier.or(later) }.flatten(),
            );
        }
        sets
    }

    /// In order. A broken one is `None`.
    fn isbns_in(&mut self, piece: &[u8]) -> Vec<Option<Isbn>> {
        let units: Vec<u16> = str::from_utf8(piece).unwrap_or_default().encode_utf16().collect();
        match self.read_alone(Cell::Text(&units)) {
            Some(Ok(reading)) => vec![Some(reading.isbn)],
            _ => self.findings.iter().filter(|found| found.is_isbn()).map(|found| found.outcome.ok()).collect(),
        }
    }
}

/// A mark is about the number before it, unless it is parted from that, is a label, or the cell puts its notes in front.
fn points_forward(text: &[u8], before: &[u8], after: &[u8]) -> bool {
    let outside =
        before.iter().rposition(|c| b"([".contains(c)).filter(|&at| !before[at..].iter().any(|c| b")]".contains(c)));
    let lead = &before[..outside.unwrap_or(before.len())];
    let is_parted = lead.iter().rev().take_while(|c| !c.is_ascii_digit()).any(|c| b";,/".contains(c));
    let rest = after.trim_ascii_start();
    let is_label = outside.is_none() && (rest.starts_with(b":") || rest.starts_with(b"isbn"));
    let has_notes_in_front = matches!(text.trim_ascii(), [b'(' | b'[', .., b'0'..=b'9' | b'x']);
    is_parted || is_label || has_notes_in_front
}

fn marks_in(text: &[u8]) -> Vec<Range<usize>> {
    let (mut marks, mut start) = (Vec::new(), 0);
    while start < text.len() {
        let end = start + text[start..].iter().take_while(|&&c| is_letter(c)).count();
        let mark_end =
            (end > start).then(|| rest_of_mark(&text[start..end], &text[end..])).flatten().map(|rest| end + rest);
        marks.extend(mark_end.map(|end| start..end));
        start = mark_end.unwrap_or(end).max(start + 1);
    }
    marks
}

/// If this word opens a mark, how much of what follows belongs to it.
fn rest_of_mark(word: &[u8], rest: &[u8]) -> Option<usize> {
    let gap = rest.iter().take_while(|c| b". ".contains(c)).count();
    let number_at = |at: usize| {
        Some(rest[at..].iter().take_while(|c| c.is_ascii_digit()).count())
            .filter(|digits| (1..=3).contains(digits))
            .map(|digits| at + digits)
    };
    match word {
        b"set" | b"boxset" | b"series" => Some(0),
        b"v" | b"vol" | b"vols" | b"volume" | b"volumes" | b"bd" => {
            let dash = number_at(gap).filter(|&end| matches!(rest.get(end), Some(b'-' | b'~')))?;
            number_at(dash + 1)
        }
        _ if word.is_ascii() => None,
        _ if ["세트", "셋트", "セット", "套"].iter().any(|name| holds(word, name)) => Some(0),
        _ if word == "전".as_bytes() || word == "全".as_bytes() => number_at(gap),
        _ => None,
    }
}
