//! Looks a column over before it is converted: whether it holds books, and which cells only seem to.
//!
//! One in ten or eleven of any numbers passes an ISBN check. In a real ISBN column nearly all do.
//!
//! ```
//! use isbn_sheets::{Cell, Problem, Reader, column::Survey};
//!
//! let mut survey = Survey::default();
//! (306406150..306406170).for_each(|number| survey.add(Cell::Number(number.into())));
//! let mut reader = Reader::doubting(survey.doubts());
//! assert_eq!(reader.read(Cell::Number(306406152.0)), Some(Err(Problem::Doubtful)));
//! assert_eq!(survey.summary().books, 0);
//! ```

use super::Heading;
use super::publishers::Publishers;
use crate::isbn::has_book_prefix;
use crate::read::doubts::{CLASSES, Doubts, Evidence, Grounds};
use crate::read::finding::{Finding, Weight};
use crate::suggest::ShortNumbers;
use crate::{Cell, Form, Problem, Reader, Reading, Repair, Slip};
use serde::Serialize;
use std::cmp::Ordering;

/// The filled cells that are evidence enough.
const ENOUGH_CELLS: u32 = 25_000;
/// Fewer cells than this show nothing.
const FEWEST_CELLS: u32 = 10;
/// A slip is widespread if there is one cell with it for so many books.
const WIDESPREAD: u32 = 50;

/// A survey under way.
#[derive(Default)]
pub struct Survey {
    reader: Reader,
    pub(super) heading: Heading,
    /// Whether its table is known to have no header, so that only the cells can show what the column is for.
    lacks_header: bool,
    pub(super) filled: u32,
    tally: Tally,
    books: Vec<Books>,
    damaged: u32,
    rounded: u32,
    /// Damaged cells that are written as the front of an ISBN, and stop just before its check digit.
    cut_before_check: u32,
    /// Numbers too short to have been meant for an ISBN, such as add-on codes.
    pub(super) short: u32,
    /// Cells that are an ISBN-13 and nothing else, those that are any ISBN and nothing else, and those in which a book is more than bare digits.
    pub(super) plain_13s: u32,
    plain: u32,
    pub(super) not_bare: u32,
    /// Cells that give a book without any zeros being put back.
    pub(super) unpadded: u32,
    pub(super) publishers: Publishers,
}

/// The cells with one book and with several that are open to the same grounds for doubt.
struct Books {
    grounds: Grounds,
    one: u32,
    several: u32,
}

/// How the cells that are evidence fared.
#[derive(Default)]
struct Tally {
    with_book: u32,
    without_book: u32,
    /// For each class of bare number.
    passed: [u32; CLASSES.len()],
    failed: [u32; CLASSES.len()],
    /// Bare numbers of 7 or 8 digits, how many of those start as ISSNs do, and those of 9 or 10.
    eights: u32,
    low_eights: u32,
    tens: u32,
    /// Bare numbers of just 9 digits.
    nines: u32,
    /// The books that cannot be made up, as they are Korean or not.
    korean: u32,
    foreign: u32,
}

/// What a survey has seen so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Summary {
    /// Cells that give an ISBN.
    pub books: u32,
    /// Cells that hold several, most of them valid.
    pub several: u32,
    /// Cells that pass the check, but probably by chance.
    pub doubtful: u32,
    /// Other cells with a number long enough to have been meant for an ISBN.
    pub damaged: u32,
    /// How many of those are rounded.
    pub rounded: u32,
    /// Whether further cells can no longer change the doubts.
    pub is_settled: bool,
}

impl Survey {
    /// A survey of the cells under this header.
    pub fn under(heading: Heading) -> Survey {
        Survey { heading, ..Survey::default() }
    }

    pub(super) fn without_header() -> Survey {
        Survey { lacks_header: true, ..Survey::default() }
    }

    /// Looks at the next cell.
    #[inline(never)]
    pub fn add(&mut self, cell: Cell) {
        let Some(result) = self.reader.read(cell) else { return };
        let is_short = self.reader.lone_number().is_some_and(|number| number.len() < 7);
        let wrong_length = self.reader.lone_number().filter(|_| result == Err(Problem::Length)).copied();
        let evidence = self.reader.evidence(cell, result);
        let is_cut = wrong_length.is_some_and(|number| stops_before_check(&number, evidence.bare.is_some()));
        let has_book = result.is_ok() || result == Err(Problem::Several) && is_list_of_books(&evidence);
        self.filled += 1;
        if self.filled <= ENOUGH_CELLS {
            self.tally.add(&evidence, result, has_book);
        }
        match result {
            _ if has_book => {
                let books = open_to(&mut self.books, evidence.grounds());
                *(if result.is_ok() { &mut books.one } else { &mut books.several }) += 1;
                self.plain_13s += u32::from(result.is_ok_and(|read| read.repair == Repair::None(Form::Thirteen)));
                if let Ok(reading) = result {
                    self.publishers.add(reading.isbn);
                    self.plain += u32::from(reading.repair != Repair::Cleaned);
                }
                self.unpadded += u32::from(!result.is_ok_and(|read| read.repair == Repair::ZerosRestored));
                self.not_bare += u32::from(evidence.has_label_or_prefix || evidence.bare.is_none());
            }
            Ok(_) | Err(Problem::NotIsbn | Problem::TooLong) => {}
            Err(Problem::Length) if is_short => self.short += 1,
            Err(problem) => {
                self.damaged += 1;
                self.rounded += u32::from(problem == Problem::Rounded);
                self.cut_before_check += u32::from(is_cut);
            }
        }
    }

    /// The grounds for doubt that the header and the cells so far bear out.
    pub fn doubts(&self) -> Doubts {
        let Heading { names_isbn, names_issn, names_other } = self.heading;
        let Tally { with_book, without_book, passed, failed, eights, low_eights, tens, korean, foreign, .. } =
            self.tally;
        let mostly_fails = |class: usize| failed[class] >= FEWEST_CELLS && passed[class] < failed[class];
        let look_like_issns = eights >= FEWEST_CELLS && eights >= 10 * tens && 2 * low_eights > eights;
        let mut grounds: Grounds =
            (0..CLASSES.len()).filter(|&class| mostly_fails(class)).map(|class| CLASSES[class]).collect();
        grounds.set(Grounds::NO_CHECK_DIGIT, self.short_numbers() == ShortNumbers::LackCheckDigit);
        grounds.set(Grounds::ISSN, names_issn || !names_isbn && look_like_issns);
        grounds.set(Grounds::OTHER_HEADER, names_other && !names_isbn);
        grounds.set(Grounds::FEW_BOOKS, !names_isbn && without_book >= FEWEST_CELLS && 4 * with_book < without_book);
        grounds.set(Grounds::MADE_UP, korean > foreign);
        Doubts(grounds)
    }

    /// ISBNs that lost their zeros pass the check. Those that lack its digit fail it, and nearly all have nine digits.
    pub(super) fn short_numbers(&self) -> ShortNumbers {
        let (passed, failed) = (self.tally.passed[0], self.tally.failed[0]);
        let is_mostly_whole_isbns = self.tally.with_book > passed + self.tally.without_book;
        let is_isbn_column = self.heading.names_isbn || self.lacks_header && is_mostly_whole_isbns;
        let may_be_isbns = is_isbn_column && 4 * self.tally.nines >= 3 * (passed + failed);
        match passed.cmp(&failed) {
            Ordering::Greater if passed >= FEWEST_CELLS => ShortNumbers::LostZeros,
            Ordering::Less if failed >= FEWEST_CELLS && may_be_isbns => ShortNumbers::LackCheckDigit,
            _ => ShortNumbers::Unknown,
        }
    }

    /// The slips that the column as a whole has suffered, so that its good ISBNs are no guide to the damaged ones.
    pub(super) fn usual_slips(&self) -> Vec<Slip> {
        let Tally { with_book, failed: [failed_short, _, failed_ending_in_zero], .. } = self.tally;
        // A long list has some short numbers anyway, among its other slips, and those may lack any of their digits.
        let is_main_damage = |cells: u32| cells >= FEWEST_CELLS && 2 * cells > self.damaged;
        let is_widespread = |cells: u32| WIDESPREAD * cells >= with_book;
        let lacks_check_digits = match self.short_numbers() {
            ShortNumbers::LackCheckDigit => is_main_damage(failed_short) || is_widespread(failed_short),
            _ => is_main_damage(self.cut_before_check) && is_widespread(self.cut_before_check),
        };
        let is_mostly_rounded = self.rounded + failed_ending_in_zero > with_book;
        let slips = [lacks_check_digits.then_some(Slip::CheckDigitLost), is_mostly_rounded.then_some(Slip::Rounded)];
        slips.into_iter().flatten().collect()
    }

    /// Whether most of its cells are an ISBN and nothing else, under a header that names no other kind of number.
    pub(super) fn is_mostly_plain(&self) -> bool {
        !self.heading.names_other && 2 * self.plain > self.filled
    }

    /// Whether further cells can no longer change the doubts.
    pub(super) fn is_settled(&self) -> bool {
        self.filled >= ENOUGH_CELLS
    }

    /// Whether its header or any of its cells suggests ISBNs, whole or damaged.
    pub fn may_hold_isbns(&self) -> bool {
        let Summary { books, several, rounded, .. } = self.summary();
        self.heading.names_isbn || books + several + rounded > 0
    }

    /// The counts so far.
    pub fn summary(&self) -> Summary {
        let (doubts, is_settled) = (self.doubts(), self.is_settled());
        let (mut books, mut several, mut doubtful) = (0, 0, 0);
        for &Books { grounds, one, several: more } in &self.books {
            if doubts.against(grounds).is_some() {
                doubtful += one + more;
            } else {
                books += one;
                several += more;
            }
        }
        Summary { books, several, doubtful, damaged: self.damaged, rounded: self.rounded, is_settled }
    }
}

impl Tally {
    fn add(&mut self, evidence: &Evidence, result: Result<Reading, Problem>, has_book: bool) {
        *(if has_book { &mut self.with_book } else { &mut self.without_book }) += 1;
        match (evidence.class(), result) {
            (Some(class), Ok(_)) => self.passed[class] += 1,
            // A shop's other goods pass their own check, and cast no doubt on its books.
            (None, _) | (_, Err(Problem::Barcode | Problem::Ismn)) => {}
            (Some(class), Err(_)) => self.failed[class] += 1,
        }
        match evidence.bare.unwrap_or_default() {
            digits if matches!(digits.len(), 7 | 8) => {
                self.eights += 1;
                self.low_eights += u32::from(digits.len() == 7 || digits[0] <= b'3');
            }
            digits => {
                self.tens += u32::from(matches!(digits.len(), 9 | 10));
                self.nines += u32::from(digits.len() == 9);
            }
        }
        if let Some((isbn, _)) =
            evidence.books().find(|(_, finding)| !evidence.grounds_of(finding).contains(Grounds::MADE_UP))
        {
            *(if isbn.is_korean() { &mut self.korean } else { &mut self.foreign }) += u32::from(has_book);
        }
    }
}

/// Nine bare digits are left out, since they may have lost a zero or be another kind of number.
fn stops_before_check(number: &Finding, is_bare: bool) -> bool {
    let is_one_short = match number.len() {
        9 => !is_bare,
        12 => has_book_prefix(number.digits.as_slice()),
        _ => false,
    };
    is_one_short && !number.has_check_set_apart
}

fn open_to(all: &mut Vec<Books>, grounds: Grounds) -> &mut Books {
    let place = all.iter().position(|books| books.grounds == grounds).unwrap_or_else(|| {
        all.push(Books { grounds, one: 0, several: 0 });
        all.len() - 1
    });
    &mut all[place]
}

/// In a list of other numbers, too, one may pass.
fn is_list_of_books(evidence: &Evidence) -> bool {
    let broken = evidence.findings.iter().filter(|finding| finding.weight == Weight::Firm && finding.outcome.is_err());
    evidence.books().count() > if evidence.has_label_or_prefix { 0 } else { broken.count() }
}
