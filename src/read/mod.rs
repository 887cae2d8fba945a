//! Reads a cell as a person would, and gives no ISBN where there are two readings.
//!
//! A tidy cell ends in `plain`. Any other goes through these stages, shown for `ISBN ０–306–40615–2 13300 (pbk.)`:
//!
//! | Stage | Module | Result |
//! |---|---|---|
//! | Fold the characters | `characters` | `isbn 0-306-40615-2 13300 (pbk.)` |
//! | Walk from left to right | `scan` | a word, a run of digits, a bracket, a word, a bracket |
//! | Know each word | `labels`, `vocabulary` | `isbn` is a label, `pbk` a filler |
//! | Cut each run into numbers | `groups`, `whole_numbers` | `0-306-40615-2` and `13300` |
//! | Note where each stands | `place` | after a label; after an ISBN |
//! | Judge each number | `judge`, `shapes` | a book; of no interest |
//! | Weigh the findings | `weigh` | one book and nothing broken: 9780306406157, `cleaned` |
//!
//! The manual's other reading rules are in `wrappers`, `marc`, `other_forms`, `run_together`, `issn` and `lost_zeros`.
//! Telephone numbers are in `judge`, and two numbers for one book in `weigh`. A new label is a line in
//! `vocabulary`, and a new kind of number a rule in `judge`.
//!
//! ```
//! use isbn_sheets::{Isbn, Problem};
//!
//! let isbn: Isbn = "ISBN ０–306–40615–2 13300 (pbk.)".parse().unwrap();
//! assert_eq!(isbn.to_string(), "9780306406157");
//! assert_eq!("978 0 306 40615 2".parse::<Isbn>(), Err(Problem::CheckDigit));
//! ```

pub(crate) mod characters;
pub(crate) mod digits;
pub(crate) mod doubts;
pub(crate) mod finding;
mod groups;
mod issn;
mod judge;
pub(crate) mod labels;
mod lost_zeros;
mod marc;
mod number;
mod other_forms;
mod place;
mod plain;
mod run_together;
mod scan;
mod sets;
mod shapes;
mod stray_letters;
pub(crate) mod text;
pub(crate) mod vocabulary;
mod weigh;
mod whole_numbers;
mod wrappers;

use crate::{Form, Isbn, Problem, Status};
use digits::Digits;
use doubts::Doubts;
use finding::{Finding, Weight};
use number::{Number, Origin};
use std::str::FromStr;

/// The most a cell holds, in UTF-16 units.
pub const CELL_LIMIT: usize = 50_000;

/// A cell's value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell<'a> {
    /// Text in UTF-16, as JavaScript holds it. It need not be well formed.
    Text(&'a [u16]),
    /// A number.
    Number(f64),
    /// A date, a boolean or anything else.
    Other,
}

/// The book in a cell, and what it took to read it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reading {
    /// The book.
    pub isbn: Isbn,
    /// What it took.
    pub repair: Repair,
}

/// What had to be done to a cell to read it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repair {
    /// Nothing: it was plainly written in this form.
    None(Form),
    /// Something was set aside.
    Cleaned,
    /// Leading zeros were put back.
    ZerosRestored,
}

impl Status {
    /// The status of a cell that was read with this result.
    pub fn of(result: Result<Reading, Problem>) -> Status {
        match result {
            Err(problem) => Status::Unreadable(problem),
            Ok(Reading { isbn, .. }) if isbn.is_placeholder() => Status::Placeholder,
            Ok(Reading { isbn, .. }) if !isbn.is_allocated() => Status::Unallocated,
            Ok(Reading { repair: Repair::ZerosRestored, .. }) => Status::ZerosRestored,
            Ok(Reading { repair: Repair::Cleaned, .. }) => Status::Cleaned,
            Ok(Reading { repair: Repair::None(_), .. }) => Status::Ok,
        }
    }
}

/// Reads cells. Keep one for a whole column: it reuses its memory.
#[derive(Default)]
pub struct Reader {
    folded: Vec<u8>,
    groups: Vec<groups::Group>,
    /// What was found in the cell last read.
    findings: Vec<Finding>,
    surroundings: scan::Surroundings,
    /// Those of the last verdict.
    pub(crate) books: Vec<Isbn>,
    pub(crate) doubts: Doubts,
}

impl Reader {
    /// A reader that gives no book for the cells in doubt.
    pub fn doubting(doubts: Doubts) -> Reader {
        Reader { doubts, ..Reader::default() }
    }

    /// The book in `cell`, or why there is none. `None` is a blank cell.
    pub fn read(&mut self, cell: Cell) -> Option<Result<Reading, Problem>> {
        let result = self.read_alone(cell)?;
        Some(if self.doubts == Doubts::default() { result } else { self.apply_doubts(cell, result) })
    }

    /// The same as `read`, whatever the column says.
    pub(crate) fn read_alone(&mut self, cell: Cell) -> Option<Result<Reading, Problem>> {
        self.findings.clear();
        self.folded.clear();
        self.surroundings = scan::Surroundings::Bare;
        match cell {
            Cell::Text(text) if text.len() > CELL_LIMIT => Some(Err(Problem::TooLong)),
            Cell::Text(text) => plain::text(text).map(Ok).or_else(|| self.read_untidy(text)),
            Cell::Number(value) => Some(plain::number(value).map_or_else(|| self.read_untidy_number(value), Ok)),
            Cell::Other => Some(Err(Problem::NotIsbn)),
        }
    }

    /// The distinct books anywhere in `cell`, in order.
    pub fn extract(&mut self, cell: Cell) -> Vec<Isbn> {
        match self.read(cell) {
            Some(Ok(reading)) if self.findings.len() <= 1 => vec![reading.isbn],
            Some(Err(problem)) if problem.is_doubt() => Vec::new(),
            _ => weigh::every_book(&self.findings),
        }
    }

    /// The valid books of the cell last read, without those that only a search would take.
    pub(crate) fn several_books(&mut self) -> Vec<Isbn> {
        self.findings.retain(|finding| finding.weight != Weight::Slight);
        weigh::every_book(&self.findings)
    }

    /// The number in the cell last read, if it needed repair and one stands out.
    pub(crate) fn lone_number(&self) -> Option<&Finding> {
        let mut telling = self.findings.iter().filter(|f| self.findings.len() == 1 || f.weight == Weight::Firm);
        telling.next().filter(|_| telling.next().is_none())
    }

    /// Whether the cell last read says that its number is of another kind, and has none that stands where an ISBN would.
    pub(crate) fn is_labelled_otherwise(&self) -> bool {
        self.surroundings == scan::Surroundings::OtherLabel && self.findings.iter().all(|f| f.weight != Weight::Firm)
    }

    /// The characters of the cell last read, if it has a letter in a digit's place.
    pub(crate) fn mistyped_number(&self) -> Option<Vec<u8>> {
        stray_letters::number_in(self.folded.trim_ascii())
    }

    /// Reads the last cell again, once `mend` has changed its folded text.
    pub(crate) fn reread(&mut self, mend: impl FnOnce(&mut [u8]) -> bool) -> Option<Isbn> {
        mend(&mut self.folded).then(|| self.read_folded().ok())?.map(|reading| reading.isbn)
    }

    fn read_untidy_number(&mut self, value: f64) -> Result<Reading, Problem> {
        let digits = Digits::of_whole_number(value).ok_or(Problem::NotIsbn)?;
        let number = Number::printed(digits.as_slice(), digits, Origin::Whole);
        self.findings.extend(judge::judge(&number, place::Place::Opening));
        weigh::one_book(&self.findings)
    }

    /// Kept apart so that `read` stays small: V8 then optimises it within the first few batches.
    #[inline(never)]
    fn read_untidy(&mut self, text: &[u16]) -> Option<Result<Reading, Problem>> {
        characters::fold(text, &mut self.folded);
        (!wrappers::is_blank(&self.folded)).then(|| self.read_folded())
    }

    fn read_folded(&mut self) -> Result<Reading, Problem> {
        self.surroundings = scan::scan(self.folded.trim_ascii(), &mut self.findings, &mut self.groups);
        match weigh::one_book(&self.findings) {
            Err(Problem::Length | Problem::NotIsbn) if self.mistyped_number().is_some() => Err(Problem::Character),
            result => result,
        }
    }
}

impl FromStr for Isbn {
    type Err = Problem;

    /// Reads `text` as a cell. Blank text is [`Problem::NotIsbn`].
    fn from_str(text: &str) -> Result<Isbn, Problem> {
        let units: Vec<u16> = text.encode_utf16().collect();
        let result = Reader::default().read(Cell::Text(&units));
        result.unwrap_or(Err(Problem::NotIsbn)).map(|reading| reading.isbn)
    }
}
