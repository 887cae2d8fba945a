//! Finds the user's column that our results came from: the one that their uncorrected rows agree with.
//!
//! That holds for a check of a file, a conversion and a look-up alike. In Sheets, a note may name the column outright.
//! An ISBN that a person entered is no evidence, since they may well have copied it from another column.

use super::Top;
use super::cells::{Code, books_in, says};
use crate::column::Doubts;
use crate::key_map::KeyMap;
use crate::{Isbn, Problem, Reader, Status};
use serde::Serialize;

/// With fewer books than this, results may differ from their column in every row because each row was edited.
const FEWEST_BOOKS: usize = 3;

/// A column that may have been checked.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub column: usize,
    pub doubts: Doubts,
    /// Whether the user chose it, or it would be taken for ISBNs even if it had not been checked.
    pub is_likely: bool,
}

/// A candidate, and what a check would now make of each of its rows.
pub struct Rechecked {
    pub candidate: Candidate,
    rows: Vec<Fresh>,
}

struct Fresh {
    status: Option<Status>,
    /// Doubtful books are among them, since the earlier check may not have doubted them.
    books: Vec<Isbn>,
}

impl Rechecked {
    pub fn new(top: Top, candidate: Candidate) -> Rechecked {
        let mut reader = Reader::doubting(candidate.doubts);
        let fresh = |row| {
            let cell = top.cell(row, candidate.column);
            Fresh { status: reader.read(cell).map(Status::of), books: books_in(cell) }
        };
        Rechecked { candidate, rows: top.rows().map(fresh).collect() }
    }
}

/// Where results came from.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Column(usize, Agreement),
    /// A column may still be there, but so many of its rows were changed or moved that it no longer agrees.
    OutOfStep,
    Gone,
}

/// How well a column accounts for a check's results. The weightiest count comes first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Agreement {
    /// Rows in which it gives the book that we read, or fails in the way that we said.
    rows: usize,
    /// Rows in which it has the very trouble that our status names, such as lost zeros.
    pub same_troubles: usize,
    /// Rows that are blank both in it and in our columns.
    same_blanks: usize,
    /// Corrected rows in which it needs the correction. This only decides between columns that agree equally.
    pub corrections_needed: usize,
}

/// Results of the menu, whose ISBN column is looked for.
#[derive(Clone, Copy)]
pub(crate) struct Question<'a> {
    /// The column that has their books, unless it has been deleted.
    pub results: Option<usize>,
    /// Where they stand in the sheet.
    pub place: usize,
    /// The columns with the header that their note gives. `None` if it gives no header.
    pub named: Option<&'a [usize]>,
}

/// The ISBN columns that results of the menu may have come from.
#[derive(Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
pub(crate) struct Sources {
    /// Those that have all of the books in the same rows, or else those that have any.
    pub possible: Vec<usize>,
    /// Of those that agree about as well as any, the nearest to the left, or else to the right.
    pub likeliest: Option<usize>,
    /// The one that leaves no doubt.
    pub certain: Option<usize>,
}

/// `candidates` are the user's ISBN columns, from left to right.
pub fn sources_of(top: Top, question: Question, candidates: &[usize]) -> Sources {
    let named: Vec<_> = question.named.unwrap_or_default().iter().copied().filter(|&at| at != question.place).collect();
    let candidates = match named[..] {
        [only] => return Sources { possible: named, likeliest: Some(only), certain: Some(only) },
        [] => candidates,
        _ => &named,
    };
    let results = Results::without_statuses(top, question.results);
    let count_in = |&column: &usize| {
        let rechecked = Rechecked::new(top, Candidate { column, doubts: Doubts::default(), is_likely: true });
        (results.agreement(&rechecked).rows, results.books_anywhere_in(&rechecked))
    };
    let counts: Vec<_> = candidates.iter().map(count_in).collect();
    let those_with = |test: &dyn Fn(usize, usize) -> bool| -> Vec<usize> {
        let passing = candidates.iter().zip(&counts).filter(|(_, (in_row, anywhere))| test(*in_row, *anywhere));
        passing.map(|(&column, _)| column).collect()
    };

    let whole = those_with(&|in_row, _| in_row == results.books_read());
    let tiers = [whole.clone(), those_with(&|in_row, _| in_row > 0), candidates.to_vec()];
    let possible = tiers.into_iter().find(|tier| !tier.is_empty()).unwrap_or_default();
    // If the note's header is gone, its column may be too, and another may have some of the same books.
    let is_certain = possible.len() == 1 && (whole.len() == 1 || question.named.is_none());

    // A list's own ISBN-10 and ISBN-13 agree almost equally, so a few rows must not decide between them.
    let best = counts.iter().map(|(in_row, anywhere)| in_row + anywhere).max().unwrap_or(0);
    let enough = (3 * best).div_ceil(4).min(best.saturating_sub(2)).max(best.min(1));
    let likely = those_with(&|in_row, anywhere| in_row + anywhere >= enough);
    let likeliest = likely.iter().rfind(|&&column| column < question.place).or(likely.first()).copied();
    Sources { certain: possible.first().copied().filter(|_| is_certain), possible, likeliest }
}

/// One check's results, row by row.
pub struct Results<'a> {
    top: Top<'a>,
    status_column: Option<usize>,
    rows: Vec<(Code, Option<Isbn>)>,
}

impl<'a> Results<'a> {
    pub fn new(top: Top<'a>, result_column: usize, status_column: usize) -> Results<'a> {
        let read = |row| (Code::of(top.cell(row, status_column)), books_in(top.cell(row, result_column)).pop());
        Results { top, status_column: Some(status_column), rows: top.rows().map(read).collect() }
    }

    /// The menu writes no statuses, so each of its books counts as one that we read.
    fn without_statuses(top: Top<'a>, result_column: Option<usize>) -> Results<'a> {
        let read = |row| (Code::Book, result_column.and_then(|column| books_in(top.cell(row, column)).pop()));
        Results { top, status_column: None, rows: top.rows().map(read).collect() }
    }

    /// Of columns that agree equally well, the first is taken.
    pub fn origin(&self, columns: &[&Rechecked]) -> Origin {
        let possible: Vec<_> = columns.iter().copied().filter(|column| self.may_come_from(column)).collect();
        let agreed = self.count(&|row| possible.iter().any(|column| self.agrees(column, row)));
        let best = possible.iter().rev().map(|&column| (column, self.agreement(column))).max_by_key(|each| each.1);
        let Some((column, agreement)) = best else { return Origin::Gone };
        // People edit their ISBNs after a check, so a third of the rows is enough.
        let is_borne_out = 2 * agreed >= self.unexplained(&possible);
        let only_overrules = agreed == 0 && self.corrections_overruled(column) > agreement.corrections_needed;
        let was_only_edited = possible.len() == 1 && self.may_be_edited_in(column);
        if (is_borne_out || was_only_edited) && !only_overrules {
            Origin::Column(column.candidate.column, agreement)
        } else if possible.iter().any(|column| self.may_be_out_of_step_with(column)) {
            Origin::OutOfStep
        } else {
            Origin::Gone
        }
    }

    /// The rows in which we read a book that none of these columns now gives. A check can read several columns at once.
    pub fn unexplained(&self, columns: &[&Rechecked]) -> usize {
        self.count(&|row| self.book_read(row).is_some() && !columns.iter().any(|column| self.agrees(column, row)))
    }

    /// Any column of numbers fails as ISBNs do here and there, so an unlikely one must agree in most rows.
    fn may_come_from(&self, column: &Rechecked) -> bool {
        let uncorrected = self.count(&|row| self.book_read(row).is_some() || self.rows[row].0 == Code::Failure);
        column.candidate.is_likely || 2 * self.count(&|row| self.agrees(column, row)) >= uncorrected
    }

    pub fn agreement(&self, column: &Rechecked) -> Agreement {
        let is_same_trouble = |row: usize| column.rows[row].has_trouble() && self.has_status_of(column, row);
        Agreement {
            rows: self.count(&|row| self.agrees(column, row)),
            same_troubles: self.count(&is_same_trouble),
            same_blanks: self.count(&|row| self.rows[row] == (Code::Blank, None) && column.rows[row].status.is_none()),
            corrections_needed: self
                .count(&|row| self.correction(row).is_some() && column.rows[row].needs_correction()),
        }
    }

    fn agrees(&self, column: &Rechecked, row: usize) -> bool {
        match self.book_read(row) {
            Some(book) => column.rows[row].books.contains(&book),
            None => self.rows[row].0 == Code::Failure && self.has_status_of(column, row),
        }
    }

    fn has_status_of(&self, column: &Rechecked, row: usize) -> bool {
        let Some(status_column) = self.status_column else { return false };
        let written = self.top.cell(self.top.rows().start + row, status_column);
        column.rows[row].status.is_some_and(|status| says(written, status.code()))
    }

    fn corrections_overruled(&self, column: &Rechecked) -> usize {
        let is_overruled = |book: Isbn, fresh: &Fresh| !fresh.needs_correction() && fresh.books != [book];
        self.count(&|row| self.correction(row).is_some_and(|book| is_overruled(book, &column.rows[row])))
    }

    /// A short list may have so few books that one edit leaves none agreeing. Its settled rows then show that the column
    /// is still in step, if each of them is one that it fails in.
    fn may_be_edited_in(&self, column: &Rechecked) -> bool {
        let is_settled = |row: usize| self.rows[row].0 == Code::Settled;
        let fails = |row: usize| column.rows[row].status.is_some() && column.rows[row].needs_correction();
        let settled = self.count(&is_settled);
        let is_in_step = settled > 0 && self.count(&|row| is_settled(row) && fails(row)) == settled;
        is_in_step && self.books_read() < FEWEST_BOOKS && self.books_anywhere_in(column) == 0
    }

    /// Whether the column has most of the books in other rows, as after a sort that left ours behind.
    fn may_be_out_of_step_with(&self, column: &Rechecked) -> bool {
        let is_filled = column.rows.iter().any(|fresh| fresh.status.is_some());
        is_filled && (self.books_read() < FEWEST_BOOKS || 2 * self.books_anywhere_in(column) > self.books_read())
    }

    /// The rows in which we read a book that the column has in any row.
    fn books_anywhere_in(&self, column: &Rechecked) -> usize {
        let mut keys = KeyMap::default();
        column.rows.iter().flat_map(|fresh| &fresh.books).for_each(|book| _ = keys.entry(book.key()).or_insert(0_u32));
        self.count(&|row| self.book_read(row).is_some_and(|book| keys.contains_key(&book.key())))
    }

    fn books_read(&self) -> usize {
        self.count(&|row| self.book_read(row).is_some())
    }

    fn book_read(&self, row: usize) -> Option<Isbn> {
        let (code, book) = self.rows[row];
        book.filter(|_| code == Code::Book)
    }

    fn correction(&self, row: usize) -> Option<Isbn> {
        let (code, book) = self.rows[row];
        book.filter(|_| code != Code::Book)
    }

    fn count(&self, is_counted: &dyn Fn(usize) -> bool) -> usize {
        (0..self.rows.len()).filter(|&row| is_counted(row)).count()
    }
}

impl Fresh {
    /// Whether its status is one that our own results could not have.
    fn has_trouble(&self) -> bool {
        let of_results = [Status::Ok, Status::Unallocated, Status::Placeholder, Status::Unreadable(Problem::Several)];
        self.status.is_some_and(|status| !of_results.contains(&status))
    }

    fn needs_correction(&self) -> bool {
        self.books.is_empty() || matches!(self.status, Some(Status::Unreadable(_)))
    }
}
