//! What in a cell lays it open to doubt, and what becomes of it where its column shares that doubt.

use super::finding::{Finding, Weight};
use super::scan::Surroundings;
use super::{Cell, Reader, Reading, plain};
use crate::isbn::has_book_prefix;
use crate::{Isbn, Problem};

/// The grounds for doubt that a column bears out. They come from [`Survey::doubts`](crate::column::Survey::doubts).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Doubts(pub(crate) Grounds);

bitflags::bitflags! {
    /// Grounds for doubt: those to which a reading is open, or those that its column bears out.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Grounds: u8 {
        /// The three classes of bare number.
        const SEVEN_TO_NINE_DIGITS = 1;
        const TEN_DIGITS = 1 << 1;
        const THIRTEEN_ENDING_IN_ZERO = 1 << 2;
        /// Seven or eight digits with no label.
        const ISSN = 1 << 3;
        /// A cell with no ISBN label and no 978 or 979 is open to the next two.
        const OTHER_HEADER = 1 << 4;
        const FEW_BOOKS = 1 << 5;
        /// An ISBN-10 without separators that starts 11.
        const MADE_UP = 1 << 6;
        /// The first class again, where its numbers are ISBNs without their last digit.
        const NO_CHECK_DIGIT = 1 << 7;
    }
}

pub const CLASSES: [Grounds; 3] =
    [Grounds::SEVEN_TO_NINE_DIGITS, Grounds::TEN_DIGITS, Grounds::THIRTEEN_ENDING_IN_ZERO];

/// The first that holds is the one that the user is told.
const PROBLEMS: [(Grounds, Problem); 6] = [
    (Grounds::NO_CHECK_DIGIT, Problem::NoCheckDigit),
    (CLASSES[0].union(CLASSES[1]).union(CLASSES[2]), Problem::Doubtful),
    (Grounds::ISSN, Problem::LikelyIssn),
    (Grounds::OTHER_HEADER, Problem::OtherHeader),
    (Grounds::FEW_BOOKS, Problem::FewBooks),
    (Grounds::MADE_UP, Problem::MadeUp),
];

impl Doubts {
    /// What these doubts make of a reading that is `open` to some grounds.
    pub(crate) fn against(self, open: Grounds) -> Option<Problem> {
        let shared = self.0.intersection(open);
        PROBLEMS.iter().find(|(grounds, _)| grounds.intersects(shared)).map(|&(_, problem)| problem)
    }
}

/// What a column can learn from one cell, and hold against it.
pub struct Evidence<'a> {
    pub findings: &'a [Finding],
    /// The digits of a cell that holds nothing else.
    pub bare: Option<&'a [u8]>,
    pub has_label_or_prefix: bool,
    has_label: bool,
}

impl Evidence<'_> {
    /// Its place in [`CLASSES`].
    pub fn class(&self) -> Option<usize> {
        match (self.bare?.len(), self.bare?.last()?) {
            (7..=9, _) => Some(0),
            (10, _) => Some(1),
            (13, b'0') => Some(2),
            _ => None,
        }
    }

    /// The numbers that give the cell its books.
    pub fn books(&self) -> impl Iterator<Item = (Isbn, &Finding)> {
        self.findings.iter().filter(|f| f.weight != Weight::Slight).filter_map(|f| Some((f.outcome.ok()?, f)))
    }

    pub fn grounds_of(&self, finding: &Finding) -> Grounds {
        let digits = finding.digits.as_slice();
        let mut grounds = self.class().map_or(Grounds::empty(), |class| CLASSES[class]);
        grounds.set(Grounds::NO_CHECK_DIGIT, self.class() == Some(0));
        grounds.set(Grounds::ISSN, digits.len() <= 8 && !self.has_label);
        grounds.set(Grounds::OTHER_HEADER | Grounds::FEW_BOOKS, !self.has_label_or_prefix);
        grounds.set(Grounds::MADE_UP, digits.len() == 10 && finding.first_group == 0 && digits.starts_with(b"11"));
        grounds
    }

    /// Those to which all of the cell's books are open, each time that they are written.
    pub fn grounds(&self) -> Grounds {
        self.books().map(|(_, finding)| self.grounds_of(finding)).reduce(Grounds::intersection).unwrap_or_default()
    }
}

impl Reader {
    /// Of the cell last read, which is `cell` and gave `result`.
    pub(crate) fn evidence(&mut self, cell: Cell, result: Result<Reading, Problem>) -> Evidence<'_> {
        if let (Ok(reading), []) = (result, &self.findings[..]) {
            self.findings.push(plain::finding(cell, reading));
        }
        let bare = match (&self.findings[..], self.surroundings) {
            ([only], Surroundings::Bare) if only.first_group == 0 => Some(only.digits.as_slice()),
            _ => None,
        };
        let has_label = self.surroundings == Surroundings::Label;
        let has_prefix = |f: &Finding| f.len() >= 13 && (f.outcome.is_ok() || has_book_prefix(f.digits.as_slice()));
        Evidence {
            findings: &self.findings,
            bare: bare.filter(|digits| !digits.ends_with(b"X")),
            has_label_or_prefix: has_label || self.findings.iter().any(has_prefix),
            has_label,
        }
    }

    /// A cell with several ISBNs loses those in doubt, and is itself in doubt if they all are.
    #[inline(never)]
    pub(super) fn apply_doubts(&mut self, cell: Cell, result: Result<Reading, Problem>) -> Result<Reading, Problem> {
        if !matches!(result, Ok(_) | Err(Problem::Several)) {
            return result;
        }
        let doubts = self.doubts;
        let evidence = self.evidence(cell, result);
        if let Some(problem) = doubts.against(evidence.grounds()) {
            return Err(problem);
        }
        if result.is_err() {
            let is_sound = |finding: &&Finding| doubts.against(evidence.grounds_of(finding)).is_none();
            self.findings = evidence.findings.iter().filter(is_sound).copied().collect();
        }
        result
    }
}
