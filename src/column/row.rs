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

use super::decision::{Authors, Decisions, OurColumn, RowToSettle};
use super::repeats::Repeats;
use super::{Counts, Doubts, Group, Held, SeveralTaken, Unsettled};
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
pub(super) struct RowOf<'a>(pub &'a [Vec<Cell<'a>>], pub usize);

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
    /// What the earlier results hold in this row.
    pub held: Held,
    /// Why something that one of our columns holds for the row is not used.
    pub unsettled: Option<Unsettled>,
}

impl RowResult {
    /// Whether its cell is blank or needs attention, and nobody has settled it.
    pub fn lacks_book(&self) -> bool {
        matches!(self.group, Group::Attention | Group::Blank)
    }

    /// Whether a person has given it its book, or said that it has no ISBN.
    pub fn is_settled(&self) -> bool {
        matches!(self.group, Group::Corrected | Group::NoIsbn)
    }

    /// Whether it needs attention, and its cell seems meant for an ISBN, unlike words or another kind of number.
    pub(crate) fn seems_mistyped(&self) -> bool {
        let is_other_thing = matches!(self.status, Some(Status::Unreadable(problem)) if problem.is_other_thing());
        self.group == Group::Attention && !is_other_thing
    }

    pub(super) fn has_several(&self) -> bool {
        self.own_status == Some(Status::Unreadable(Problem::Several))
    }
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
    /// Of the rows so far.
    pub counts: Counts,
    columns: Vec<(usize, Reader)>,
    pub(super) decisions: Decisions,
    pub(super) repeats: Repeats,
    result: RowResult,
}

impl Checker {
    /// A row takes the first of these columns that gives a book.
    pub fn of(columns: &[(usize, Doubts)]) -> Checker {
        let columns = columns.iter().map(|&(column, doubts)| (column, Reader::doubting(doubts))).collect();
        Checker { columns, ..Checker::default() }
    }

    /// Checks and counts the next row. `entered` is what a person has just entered for it, in place of any earlier result.
    pub fn check(&mut self, number: u32, row: &mut dyn Cells, entered: Option<Cell>) -> &RowResult {
        self.follow_earlier();
        self.check_row(number, row, entered)
    }

    pub(super) fn check_row(&mut self, number: u32, row: &mut dyn Cells, entered: Option<Cell>) -> &RowResult {
        self.read_row(number, row, entered);
        self.result.repeats = self.repeats.add(number, &self.result.books);
        self.counts.add(self.result.group, self.result.status, self.result.repeats.is_some());
        &self.result
    }

    /// The same without counting the row, or looking for repeats.
    pub fn read(&mut self, row: &mut dyn Cells, entered: Option<Cell>) -> &RowResult {
        self.follow_earlier();
        self.read_row(0, row, entered)
    }

    /// A caller may set or clear `earlier` between any two rows.
    pub(super) fn follow_earlier(&mut self) {
        let column_of = |Earlier { result, status }| OurColumn {
            column: result,
            authors: Authors::ByStatus { status, suggestion: None, several: SeveralTaken::Unknown },
        };
        self.decisions.ours.clear();
        self.decisions.ours.extend(self.earlier.map(column_of));
        self.decisions.target = self.earlier.map(|earlier| earlier.result);
    }

    /// Reads a row as [`Checker::read`] does. Its number finds the tints of our cells in a sheet.
    pub(super) fn read_row(&mut self, number: u32, row: &mut dyn Cells, entered: Option<Cell>) -> &RowResult {
        self.read_own_cells(row);
        if entered.is_some() || !self.decisions.ours.is_empty() {
            self.decisions.settle(RowToSettle { number, cells: row, entered, several: self.several }, &mut self.result);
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
        result.taken_earlier.clear();
        (result.overrules_earlier, result.held, result.unsettled) = (false, Held::NoBook, None);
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
            // Copying a slice is a call out of wasm, which costs more than reading the ISBN.
            result.books.clear();
            verdict.books.iter().for_each(|&book| result.books.push(book));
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
