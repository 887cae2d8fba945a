//! What a person has decided about a row, and how that is told from what we wrote there ourselves.
//!
//! A person settles a row in one of our columns, with a valid ISBN or a word for "none". It makes no difference which
//! column that is. In a file, a status code shows who wrote the cell beside it. In Sheets, the cell's tint does.

use super::earlier::{Code, books_in, is_remark, says, says_no_isbn, without_note};
use super::{Cells, Group, RowResult, SeveralBooks, SeveralTaken};
use crate::{Cell, Isbn, Problem, Reader, Status, Verdict};
use serde::Serialize;
use std::rc::Rc;

/// Who put a book into one of our cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Author {
    Check,
    Person,
    /// Beside the status `several`, a check may have taken a book, or a person may have chosen one.
    EitherOfSeveral(SeveralTaken),
    /// The status is missing. A book is taken for a person's if the row would otherwise have none.
    NoStatus,
    /// The cell has no tint to tell a pasted correction from an old result. We never write "none", so that is a person's.
    Unmarked,
    /// The cell seems to be about another cell than the user's, as after an edit, or a sort that left its column behind.
    Misplaced,
    /// We write only remarks in this column, so a bare ISBN is a person's.
    AmongRemarks,
    /// A person's entry among remarks, whose tint has gone since the row had a book in between.
    Leftover,
}

/// One of our columns, in which a person may have settled rows.
#[derive(Clone)]
pub(super) struct OurColumn {
    pub column: usize,
    pub authors: Authors,
}

/// What shows the [`Author`] of each cell in one of our columns.
#[derive(Clone)]
pub(super) enum Authors {
    ByStatus { status: Option<usize>, suggestion: Option<usize>, several: SeveralTaken },
    ByRow(Rc<[Author]>),
}

/// What the column that is being filled holds in a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Held {
    /// A blank, a remark or a number that cannot be read.
    #[default]
    NoBook,
    /// A stand-in such as `1111111111`.
    Placeholder,
    /// Nothing but books of this row.
    OwnBooks,
    /// The decision that settles the row.
    Decision,
    /// A decision that another of our columns contradicts.
    Disputed,
    /// An ISBN that may be either a correction or an old result.
    Unproven,
    /// Another book, or a "none" that no longer holds.
    Outdated,
}

/// Why something that one of our columns holds for a row is not used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Unsettled {
    /// Two of our columns hold different decisions.
    Disputed,
    /// The ISBN there may be an old result.
    Unproven,
    /// The user's own cell gives a book, and one of our columns has another, or "none".
    Overruled,
}

/// What one of our cells says about a row whose own cell gives no single book.
#[derive(Clone, PartialEq)]
enum Entry {
    Nothing,
    /// A check took these books from a cell of several. Nobody chose them.
    Taken(Vec<Isbn>),
    Unproven,
    /// A person has given the row these books. With none, they have said that it has no ISBN.
    Decided(Vec<Isbn>),
}

/// Weighs what stands in our columns beside one ISBN column.
#[derive(Default)]
pub(super) struct Decisions {
    pub ours: Vec<OurColumn>,
    /// The column that is being filled, if it is there already.
    pub target: Option<usize>,
    /// The list's doubts say nothing about our own columns, so they have a reader of their own.
    reader: Reader,
}

/// A row that is being settled.
pub(super) struct RowToSettle<'a> {
    pub number: u32,
    pub cells: &'a mut dyn Cells,
    /// What a person has just entered, which takes the place of everything in our columns.
    pub entered: Option<Cell<'a>>,
    pub several: SeveralBooks,
}

impl Decisions {
    /// Changes the result of a row's own cells to what a person has decided. A cell that gives a book always wins.
    pub fn settle(&mut self, mut row: RowToSettle, result: &mut RowResult) {
        let is_open = result.lacks_book() || result.has_several();
        let entries = if is_open { self.entries(&mut row, result) } else { Vec::new() };
        apply(&entries, self.target, result);
        if !is_open && self.is_any_outdated(row.cells, result) {
            result.unsettled = Some(Unsettled::Overruled);
        }

        let in_target = entries.iter().find(|(column, _)| column.is_some() && *column == self.target);
        if let Some(column) = self.target {
            let cell = row.cells.cell(column);
            (result.held, result.overrules_earlier) =
                weigh_held(&mut self.reader, cell, in_target.map(|(_, entry)| entry), result);
        }
        if let Some(cell) = row.entered {
            (_, result.overrules_earlier) = weigh_held(&mut self.reader, cell, None, result);
        }
    }

    /// The column that is being filled is left out, since `held` tells of that.
    fn is_any_outdated(&mut self, row: &mut dyn Cells, result: &RowResult) -> bool {
        let mut others = self.ours.iter().filter(|ours| Some(ours.column) != self.target);
        others.any(|ours| weigh_held(&mut self.reader, row.cell(ours.column), None, result).0 == Held::Outdated)
    }

    /// What each of our columns says, or else what has just been entered, which has no column.
    fn entries(&mut self, row: &mut RowToSettle, own: &RowResult) -> Vec<(Option<usize>, Entry)> {
        let mut entry_in = |cell: Cell, author| match self.reader.verdict(cell) {
            Some(verdict) => Entry::of(cell, verdict, author, own, row.several),
            None => Entry::Nothing,
        };
        if let Some(cell) = row.entered {
            return vec![(None, entry_in(cell, Author::Person))];
        }
        let entry_of = |ours: &OurColumn| {
            let author = ours.authors.of(row.number, row.cells);
            (Some(ours.column), entry_in(row.cells.cell(ours.column), author))
        };
        self.ours.iter().map(entry_of).collect()
    }
}

/// What one of our cells holds, and whether writing the row's result over it would lose a book, a "none" or an attempt at an ISBN.
fn weigh_held(reader: &mut Reader, cell: Cell, entry: Option<&Entry>, result: &RowResult) -> (Held, bool) {
    let Some(verdict) = reader.verdict(cell) else { return (Held::NoBook, false) };
    let is_none = verdict.result.is_err() && says_no_isbn(cell);
    let has_only_own = verdict.books.iter().all(|book| result.books.contains(book));
    let agrees = if is_none { result.group == Group::NoIsbn } else { has_only_own };
    let is_settled = result.is_settled();
    let held = match entry {
        Some(Entry::Decided(_)) if is_settled => Held::Decision,
        Some(Entry::Decided(_)) => Held::Disputed,
        Some(Entry::Unproven) if !(is_settled && agrees) => Held::Unproven,
        Some(Entry::Taken(_)) => Held::OwnBooks,
        _ if !agrees => Held::Outdated,
        _ if is_none => Held::Decision,
        _ if !verdict.books.is_empty() => Held::OwnBooks,
        _ if verdict.result.is_ok() => Held::Placeholder,
        _ => Held::NoBook,
    };
    let is_failed_attempt = held == Held::NoBook && result.books.is_empty() && !is_remark(cell);
    (held, is_failed_attempt || matches!(held, Held::Outdated | Held::Unproven))
}

fn apply(entries: &[(Option<usize>, Entry)], target: Option<usize>, result: &mut RowResult) {
    let mut decision: Option<&Vec<Isbn>> = None;
    for (column, entry) in entries {
        match entry {
            Entry::Decided(books) if decision.is_some_and(|other| other != books) => {
                return result.unsettled = Some(Unsettled::Disputed);
            }
            Entry::Decided(books) => decision = Some(books),
            Entry::Taken(books) if *column == target => books.clone_into(&mut result.taken_earlier),
            Entry::Unproven if result.lacks_book() => result.unsettled = Some(Unsettled::Unproven),
            Entry::Taken(_) | Entry::Unproven | Entry::Nothing => {}
        }
    }
    let Some(books) = decision else { return };
    let (group, status) =
        if books.is_empty() { (Group::NoIsbn, Status::NoIsbn) } else { (Group::Corrected, Status::Corrected) };
    (result.group, result.status, result.unsettled) = (group, Some(status), None);
    books.clone_into(&mut result.books);
    books.clone_into(&mut result.written);
    result.taken_earlier.clear();
}

impl Entry {
    /// `own` is what the user's cell comes to.
    fn of(cell: Cell, verdict: Verdict, author: Author, own: &RowResult, several: SeveralBooks) -> Entry {
        if says_no_isbn(cell) {
            let is_in_doubt = author == Author::Misplaced || author == Author::Leftover && own.seems_mistyped();
            return if is_in_doubt { Entry::Unproven } else { Entry::Decided(Vec::new()) };
        }
        let is_persons = match author {
            Author::Person => true,
            Author::Check => false,
            Author::NoStatus => own.lacks_book(),
            Author::AmongRemarks => !is_remark(cell),
            Author::Unmarked | Author::Misplaced | Author::Leftover if verdict.books.is_empty() => false,
            Author::Unmarked | Author::Misplaced | Author::Leftover => return Entry::Unproven,
            Author::EitherOfSeveral(taken) if own.has_several() && taken.gives(verdict.books, &own.books) => {
                return Entry::Taken(verdict.books.to_vec());
            }
            Author::EitherOfSeveral(taken) => {
                let is_left_blank = own.has_several() && several == SeveralBooks::NeedAttention;
                !taken.may_have_left(verdict.books, &own.books, is_left_blank)
            }
        };
        let is_valid = !verdict.needs_attention() || several == SeveralBooks::Every && !verdict.books.is_empty();
        if is_persons && is_valid { Entry::Decided(verdict.books.to_vec()) } else { Entry::Nothing }
    }
}

impl Authors {
    fn of(&self, number: u32, row: &mut dyn Cells) -> Author {
        match *self {
            Authors::ByRow(ref authors) => authors.get(number as usize).copied().unwrap_or(Author::Unmarked),
            Authors::ByStatus { status: None, .. } => Author::NoStatus,
            Authors::ByStatus { status: Some(status), suggestion, several } => {
                // A check suggests the first of several books only where it has taken none.
                let has_suggestion = suggestion.is_some_and(|column| !books_in(row.cell(column)).is_empty());
                let status = without_note(row.cell(status));
                match Code::of(status) {
                    Code::Book => Author::Check,
                    Code::Failure if says(status, Problem::Several.code()) && !has_suggestion => {
                        Author::EitherOfSeveral(several)
                    }
                    Code::Failure | Code::Settled => Author::Person,
                    Code::Blank | Code::OtherText => Author::NoStatus,
                }
            }
        }
    }
}
