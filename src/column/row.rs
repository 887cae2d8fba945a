//! What each row of a list comes to. The menu, the command and the page all ask here.
//!
//! ```
//! use isbn_sheets::Cell;
//! use isbn_sheets::column::{Checker, Doubts, Group};
//!
//! let mut checker = Checker::of(&[(0, Doubts::default())]);
//! assert_eq!(checker.check(0, &mut [Cell::Number(306406152.0)], None).group, Group::Repaired);
//! assert_eq!(checker.check(1, &mut [Cell::Number(9780306406157.0)], None).repeats, Some(0));
//! assert_eq!((checker.counts.good, checker.counts.repaired, checker.counts.repeats), (1, 1, 1));
//! ```

use super::earlier::{Code, is_remark, says};
use super::{Counts, Doubts, Group, ResultColumns, SeveralTaken};
use crate::key_map::KeyMap;
use crate::{Cell, Isbn, Notation, Problem, Reader, Status};

/// One row. A file's cells are converted only when they are asked for.
pub trait Cells {
    /// It is blank past the row's end.
    fn cell(&mut self, column: usize) -> Cell<'_>;
}

impl<const WIDTH: usize> Cells for [Cell<'_>; WIDTH] {
    fn cell(&mut self, column: usize) -> Cell<'_> {
        self.get(column).copied().unwrap_or(Cell::Text(&[]))
    }
}

/// The same for one row of a table that is held column by column.
pub(crate) struct RowOf<'a>(pub &'a [Vec<Cell<'a>>], pub usize);

impl Cells for RowOf<'_> {
    fn cell(&mut self, column: usize) -> Cell<'_> {
        self.0.get(column).and_then(|cells| cells.get(self.1)).copied().unwrap_or(Cell::Text(&[]))
    }
}

/// What becomes of a cell with several ISBNs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SeveralBooks {
    /// It gives no result.
    #[default]
    NeedAttention,
    /// It gives the first valid one.
    First,
    /// It gives each valid one.
    Every,
}

/// Where an earlier check left its results, among which a person may since have entered ISBNs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Earlier {
    /// The column of ISBNs.
    pub result: usize,
    /// The column of status codes. A conversion in Sheets has none.
    pub status: Option<usize>,
}

/// Who put a book among the earlier results.
#[derive(Clone, Copy, PartialEq)]
enum Author {
    Check,
    Person,
    /// Beside the status `several`, a check may have taken a book, or a person may have chosen one.
    EitherOfSeveral,
    /// No status tells.
    Unknown,
}

impl Author {
    fn by_status(status: Cell) -> Author {
        match Code::of(status) {
            Code::Book => Author::Check,
            Code::Failure if says(status, Problem::Several.code()) => Author::EitherOfSeveral,
            Code::Failure | Code::Corrected => Author::Person,
            Code::Blank | Code::OtherText => Author::Unknown,
        }
    }
}

/// What one row comes to.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RowResult {
    /// The count that it is in.
    pub group: Group,
    /// `None` is a blank cell.
    pub status: Option<Status>,
    /// The status that its cell has, whatever has been entered beside it.
    pub own_status: Option<Status>,
    /// The column that it was read from.
    pub column: usize,
    /// Its one book, or each valid one of several. A placeholder is no book.
    pub books: Vec<Isbn>,
    /// What goes beside a status or a tint, which may be a placeholder.
    pub written: Vec<Isbn>,
    /// The books that an earlier check took from its cell of several. Nobody chose them, so they settle nothing.
    pub taken_earlier: Vec<Isbn>,
    /// How to write its books. A correction that lacks the list's form is written as an ISBN-13, so that it is not lost.
    pub notation: Notation,
    /// The first earlier row that has one of its books.
    pub repeats: Option<u32>,
    /// Whether the earlier results hold another book in this row, or a number that cannot be read.
    pub overrules_earlier: bool,
}

/// Goes down a list, and counts.
#[derive(Default)]
#[non_exhaustive]
pub struct Checker {
    /// How books are written.
    pub notation: Notation,
    /// What becomes of a cell with several.
    pub several: SeveralBooks,
    /// Where to look for what a person has entered.
    pub earlier: Option<Earlier>,
    /// What the earlier check wrote for cells with several ISBNs.
    pub(crate) several_taken: SeveralTaken,
    /// Of the rows so far.
    pub counts: Counts,
    columns: Vec<(usize, Reader)>,
    /// For our own column, about which the list's doubts say nothing.
    reader: Reader,
    first_rows: KeyMap<u32>,
    result: RowResult,
}

impl Checker {
    /// A row takes the first of these columns that gives a book.
    pub fn of(columns: &[(usize, Doubts)]) -> Checker {
        let columns = columns.iter().map(|&(column, doubts)| (column, Reader::doubting(doubts))).collect();
        Checker { columns, ..Checker::default() }
    }

    /// Has it look for corrections among the results of an earlier check.
    pub fn carry_on_from(&mut self, ours: &ResultColumns) {
        self.earlier = Some(Earlier { result: ours.result, status: Some(ours.status) });
        self.several_taken = ours.several;
    }

    /// Checks and counts the next row. `entered` is what a person has just entered for it, in place of any earlier result.
    pub fn check(&mut self, number: u32, row: &mut dyn Cells, entered: Option<Cell>) -> &RowResult {
        self.read(row, entered);
        let first_rows = self.result.books.iter().map(|isbn| *self.first_rows.entry(isbn.key()).or_insert(number));
        self.result.repeats = first_rows.min().filter(|&first| first != number);
        self.counts.add(self.result.group, self.result.status, self.result.repeats.is_some());
        &self.result
    }

    /// The same without counting the row, or looking for repeats.
    pub fn read(&mut self, row: &mut dyn Cells, entered: Option<Cell>) -> &RowResult {
        self.read_own_cells(row);
        self.result.overrules_earlier = false;
        self.result.taken_earlier.clear();
        if let Some(cell) = entered {
            self.weigh_entered(cell, Author::Person);
        } else if let Some(Earlier { result, status }) = self.earlier {
            let author = status.map_or(Author::Unknown, |status| Author::by_status(row.cell(status)));
            self.weigh_entered(row.cell(result), author);
        }
        self.fit_to_notation();
        &self.result
    }

    /// That of the row last read.
    pub fn result(&self) -> &RowResult {
        &self.result
    }

    /// If no column gives a book, the first that is filled says why.
    fn read_own_cells(&mut self, row: &mut dyn Cells) {
        let result = &mut self.result;
        (result.group, result.status, result.column) = (Group::Blank, None, self.columns[0].0);
        result.books.clear();
        result.written.clear();
        for (column, reader) in &mut self.columns {
            let Some(verdict) = reader.verdict(row.cell(*column)) else { continue };
            let needs_attention = match self.several {
                SeveralBooks::NeedAttention => verdict.needs_attention(),
                SeveralBooks::First | SeveralBooks::Every => verdict.needs_attention_as_list(),
            };
            if needs_attention && result.status.is_some() {
                continue;
            }
            let status = verdict.status();
            (result.status, result.column) = (Some(status), *column);
            result.group = match status {
                _ if needs_attention => Group::Attention,
                Status::Cleaned | Status::ZerosRestored => Group::Repaired,
                _ => Group::Good,
            };
            verdict.books.clone_into(&mut result.books);
            result.written.clear();
            match (verdict.result, self.several) {
                (Ok(reading), _) => result.written.push(reading.isbn),
                (Err(_), SeveralBooks::First) => result.written.extend(verdict.books.first()),
                (Err(_), SeveralBooks::Every) => result.written.extend(verdict.books),
                (Err(_), SeveralBooks::NeedAttention) => {}
            }
            if !needs_attention {
                break;
            }
        }
        result.own_status = result.status;
    }

    /// A person's book in our column stays where the user's cell gives none, or several. Anything else there gives way.
    fn weigh_entered(&mut self, cell: Cell, author: Author) {
        let result = &mut self.result;
        let Some(verdict) = self.reader.verdict(cell) else { return };
        let has_several = result.own_status == Some(Status::Unreadable(Problem::Several));
        if has_several && author == Author::EitherOfSeveral && self.several_taken.gives(verdict.books, &result.books) {
            return verdict.books.clone_into(&mut result.taken_earlier);
        }
        let lacks_book = matches!(result.group, Group::Attention | Group::Blank);
        let is_left_blank = has_several && self.several == SeveralBooks::NeedAttention;
        let may_be_old_result = || self.several_taken.may_have_left(verdict.books, &result.books, is_left_blank);
        let may_be_correction = match author {
            Author::Check => false,
            Author::EitherOfSeveral if may_be_old_result() => false,
            Author::Unknown => lacks_book,
            Author::Person | Author::EitherOfSeveral => lacks_book || has_several,
        };
        let is_valid = !verdict.needs_attention() || self.several == SeveralBooks::Every && !verdict.books.is_empty();
        if is_valid && may_be_correction {
            (result.group, result.status) = (Group::Corrected, Some(Status::Corrected));
            verdict.books.clone_into(&mut result.books);
            verdict.books.clone_into(&mut result.written);
        } else if verdict.books.is_empty() {
            result.overrules_earlier = verdict.result.is_err() && result.books.is_empty() && !is_remark(cell);
        } else {
            result.overrules_earlier = verdict.books.iter().any(|book| !result.books.contains(book));
        }
    }

    fn fit_to_notation(&mut self) {
        let result = &mut self.result;
        result.notation = self.notation;
        let Some(obstacle) = result.written.iter().find_map(|&isbn| self.notation.obstacle(isbn)) else { return };
        match result.group {
            Group::Corrected => result.notation = Notation::Isbn13,
            Group::Attention => {}
            _ => {
                result.status = Some(obstacle);
                result.group = if obstacle == Status::NoIsbn10 { Group::NoIsbn10 } else { Group::NoRange };
            }
        }
    }
}
