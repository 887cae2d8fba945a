//! Chooses among a cell's likely repairs by what the rest of its list shows.

use super::publishers::{Fit, Publishers};
use super::{Cells, Doubts, Survey};
use crate::suggest::{MOST_SUGGESTIONS, ShortNumbers};
use crate::{Cell, Isbn, Problem, Reader, Slip, Suggestion, Verdict};
use std::cmp::Reverse;

/// These are seldom supposed wrongly, and leave the publisher as it was typed. So they stand even if it is a new one.
const SURE_SLIPS: [Slip; 6] = [
    Slip::PrefixBeforeIsbn10,
    Slip::LeadingNineLost,
    Slip::WrongFirstDigit,
    Slip::LetterForDigit,
    Slip::MadeUp,
    Slip::None,
];

/// What a list's ISBN columns show.
pub struct Repairs(Vec<Shown>);

/// What one column shows.
#[derive(Default)]
struct Shown {
    column: usize,
    doubts: Doubts,
    short_numbers: ShortNumbers,
    publishers: Publishers,
    /// The slips that the column as a whole shows, which are suggested first, whatever the publisher.
    usual_slips: Vec<Slip>,
}

/// What another ISBN column of the same row holds.
enum Witness {
    Books(Vec<Isbn>),
    /// The digits that are left of a rounded ISBN-13.
    Rounded(Vec<u8>),
}

impl Repairs {
    /// Each survey is of the column beside it, and has seen all of that.
    pub fn from(surveys: &[(usize, &Survey)]) -> Repairs {
        let shown = |&(column, survey): &(usize, &Survey)| Shown {
            column,
            doubts: survey.doubts(),
            short_numbers: survey.short_numbers(),
            publishers: survey.publishers.clone(),
            usual_slips: survey.usual_slips(),
        };
        Repairs(surveys.iter().map(shown).collect())
    }

    /// For a first column of which only the doubts are known.
    pub(super) fn without_list(doubts: Doubts) -> Repairs {
        Repairs(vec![Shown { doubts, ..Shown::default() }])
    }

    /// Up to five for the cell in one of those columns, the likeliest first.
    pub fn suggest(&self, row: &mut dyn Cells, column: usize) -> Vec<Suggestion> {
        let Some(own) = self.0.iter().find(|shown| shown.column == column) else { return Vec::new() };
        let mut reader = Reader::doubting(own.doubts);
        if let Some(Verdict { result: Err(Problem::Several), books: &[isbn, ..] }) = reader.verdict(row.cell(column)) {
            return vec![Suggestion { isbn, slip: Slip::FirstOfSeveral }];
        }
        let mut repairs = reader.repairs(row.cell(column), own.short_numbers);
        let others = self.0.iter().filter(|other| other.column != column && !repairs.is_empty());
        let witnesses: Vec<_> =
            others.filter_map(|other| Witness::in_cell(row.cell(other.column), other.doubts)).collect();
        repairs.retain(|repair| !witnesses.iter().any(|witness| witness.contradicts(repair.isbn)));

        let is_borne_out = |repair: &Suggestion| witnesses.iter().any(|witness| witness.agrees_with(repair.isbn));
        let fit_of = |repair: &Suggestion| self.0.iter().map(|shown| shown.publishers.fit_of(repair.isbn)).max();
        let is_likely = |repair: &Suggestion| match fit_of(repair) {
            _ if SURE_SLIPS.contains(&repair.slip) || own.usual_slips.contains(&repair.slip) => true,
            Some(Fit::NewPublisher) => !own.publishers.are_nearly_all_known(),
            // Any digits can be given a check digit, so that repair needs more to speak for it.
            Some(Fit::FarFromOthers) => repair.slip != Slip::CheckDigitLost,
            _ => true,
        };
        let mut best: Vec<_> = repairs.extract_if(.., |repair| is_borne_out(repair)).collect();
        repairs.retain(is_likely);
        repairs.sort_by_cached_key(|repair| Reverse((own.usual_slips.contains(&repair.slip), fit_of(repair))));
        best.append(&mut repairs);
        best.truncate(MOST_SUGGESTIONS);
        best
    }
}

impl Witness {
    fn in_cell(cell: Cell, doubts: Doubts) -> Option<Witness> {
        let mut reader = Reader::doubting(doubts);
        let verdict = reader.verdict(cell)?;
        if !verdict.books.is_empty() {
            return Some(Witness::Books(verdict.books.to_vec()));
        }
        let problem = verdict.result.err()?;
        let digits = reader.lone_number()?.digits;
        let shown = match (problem, digits.as_slice()) {
            (Problem::Rounded, digits) if digits.len() < 13 => digits,
            (Problem::Rounded, digits) => &digits[..=digits.iter().rposition(|&digit| digit != b'0')?],
            (Problem::CheckDigit | Problem::Doubtful, [twelve @ .., b'0']) if twelve.len() == 12 => twelve,
            _ => return None,
        };
        shown.starts_with(b"97").then(|| Witness::Rounded(shown.to_vec()))
    }

    fn agrees_with(&self, isbn: Isbn) -> bool {
        match self {
            Witness::Books(books) => books.contains(&isbn),
            // With fewer digits, it agrees with any book of that publisher.
            Witness::Rounded(shown) => shown.len() >= 10 && !self.contradicts(isbn),
        }
    }

    /// Another book contradicts nothing, since it may be another edition.
    fn contradicts(&self, isbn: Isbn) -> bool {
        let Witness::Rounded(shown) = self else { return false };
        let value = |digits: &[u8]| digits.iter().fold(0, |sum, digit| 10 * sum + u64::from(digit - b'0'));
        let (kept, lost) = isbn.isbn13().split_at(shown.len().min(13));
        let may_have_gone_up = lost.first() >= Some(&b'5');
        value(shown) != value(kept) && !(may_have_gone_up && value(shown) == value(kept) + 1)
    }
}
