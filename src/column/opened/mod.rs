//! A list that has been opened. Sheets, the command and the page all start here, so they make the same of the same table.
//!
//! A front supplies the rows and the user's choices. `sample` takes enough rows to lay the table out. `check` and
//! `compare` are the verbs. `added` and `tints` are for the columns that the menu keeps in a sheet.
//!
//! ```
//! use isbn_sheets::Cell;
//! use isbn_sheets::column::opened::{CheckOptions, Choices, OpenedList, Sample};
//!
//! let mut table = vec![[Cell::Number(306406152.0)], [Cell::Number(9780306406157.0)]];
//! let Ok(sample) = Sample::of(&mut table);
//! let list = OpenedList::new(sample, Choices::default());
//! let Ok(mut checking) = list.check(&mut table, &CheckOptions::default());
//! for (number, row) in table.iter_mut().enumerate() {
//!     checking.check(number, row);
//! }
//! let counts = checking.finish();
//! assert_eq!((counts.repaired, counts.repeats), (1, 1));
//! ```

mod added;
mod check;
mod compare;
mod sample;
mod tints;

pub use check::{CheckOptions, Checking};
pub use compare::{Refusal, Side};
pub use sample::Sample;
#[cfg(feature = "menu")]
pub(crate) use {
    added::{AddedColumn, AddedKind},
    check::Target,
    tints::Tint,
};

use super::compare::Entered;
use super::decision::OurColumn;
use super::header_row::header_row;
use super::layout::{Known, lay_out_known};
use super::{Cells, Heading, Hints, Layout, ResultColumns, Survey};
use crate::Cell;
use std::ops::ControlFlow;

/// The rows of a sheet or a file, which can be gone through as often as it takes.
pub trait Table {
    /// Why the rows could not be read.
    type Error;

    /// Shows each row from the top, blank ones too, until `visit` breaks off.
    fn scan(&mut self, visit: &mut dyn FnMut(Row) -> ControlFlow<()>) -> Result<(), Self::Error>;
}

/// One row of a [`Table`].
pub struct Row<'a> {
    /// Counted from 0.
    pub number: usize,
    /// The cells from this column on are blank.
    pub width: usize,
    /// The row's cells.
    pub cells: &'a mut dyn Cells,
}

impl<const WIDTH: usize> Table for Vec<[Cell<'_>; WIDTH]> {
    type Error = std::convert::Infallible;

    fn scan(&mut self, visit: &mut dyn FnMut(Row) -> ControlFlow<()>) -> Result<(), Self::Error> {
        _ = self.iter_mut().enumerate().try_for_each(|(number, cells)| visit(Row { number, width: WIDTH, cells }));
        Ok(())
    }
}

/// What the user has said about a table. Start from the default. Rows and columns count from 0.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Choices {
    /// The ISBN columns that the user has named or selected. No others are then read for books.
    pub columns: Vec<usize>,
    /// The column that the cursor is in. Of two lists side by side, it picks one.
    pub cursor: Option<usize>,
    /// Which row is the header.
    pub header: HeaderRow,
    /// Whether the table was pasted. Such a list seldom has a header.
    pub is_pasted: bool,
    /// Whether to take the fullest column if none holds ISBNs, so that the user can see it and choose another.
    pub takes_any_column: bool,
}

/// What is known about a table's header row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum HeaderRow {
    /// The header is to be found from the cells.
    #[default]
    Unknown,
    /// The table has no header.
    Missing,
    /// The header is the row with this number.
    At(usize),
}

/// How much a table looks like a list of books. Instructions may give an example, or several among their sentences.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Likeness {
    has_isbns: bool,
    is_mostly_isbns: bool,
    has_more_than_one: bool,
}

impl Likeness {
    /// Whether its ISBN column has any ISBN, whole or damaged.
    pub fn has_isbns(self) -> bool {
        self.has_isbns
    }
}

/// A table whose header and columns are known. Rows and columns count from 0.
pub struct OpenedList {
    sample: Sample,
    choices: Choices,
    layout: Layout,
    added: Vec<added::Added>,
    /// In the order of their rows. Within a row, the latest comes first.
    entered: Vec<EnteredIsbn>,
}

/// What a person has just entered for one cell, and is not yet in any of our columns.
#[derive(Clone)]
struct EnteredIsbn {
    row: usize,
    column: usize,
    text: Vec<u16>,
}

impl OpenedList {
    /// Finds the header, and what each column is for.
    pub fn new(sample: Sample, choices: Choices) -> OpenedList {
        let layout = lay_out(&sample, &choices, &[]);
        OpenedList { sample, choices, layout, added: Vec::new(), entered: Vec::new() }
    }

    /// Opens the same table again, with other choices.
    pub fn with_choices(self, choices: Choices) -> OpenedList {
        OpenedList::new(self.sample, choices)
    }

    /// What the columns are for. Its header row counts the table's rows.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The number of the row that heads every column.
    pub fn header_row(&self) -> Option<usize> {
        self.layout.header_row.map(|row| row as usize)
    }

    /// The number of the first row below the header.
    pub fn first_row(&self) -> usize {
        self.header_row().map_or(0, |header| header + 1)
    }

    /// The ISBN columns that the user chose, or else the likeliest. There is none if no column holds ISBNs.
    pub fn chosen(&self) -> Vec<usize> {
        if !self.choices.columns.is_empty() {
            return self.choices.columns.clone();
        }
        let any_column = || self.sample.fullest_column().filter(|_| self.choices.takes_any_column);
        self.layout.best.map(|best| best as usize).or_else(any_column).into_iter().collect()
    }

    /// Whether the sample shows too little of an earlier check's columns to know them. Open the list again from
    /// [`Sample::of`] if it came from [`Sample::of_top`].
    pub fn may_have_unseen_check(&self) -> bool {
        self.header_row().is_some_and(|row| self.sample.blank_status_column(row).is_some())
    }

    /// For choosing among the sheets of a workbook.
    pub fn likeness(&self) -> Likeness {
        let Some(&column) = self.chosen().first() else { return Likeness::default() };
        let mut survey = self.survey_under(column);
        self.sample.cells_from(self.first_row(), column).for_each(|cell| survey.add(cell));
        let summary = survey.summary();
        let isbns = summary.books + summary.several + summary.damaged;
        Likeness {
            has_isbns: isbns > 0,
            is_mostly_isbns: isbns > 0 && 2 * isbns >= survey.filled,
            has_more_than_one: isbns > 1,
        }
    }

    /// Takes what a person has just entered for a row, in place of anything in our columns. Empty text takes a
    /// correction back.
    pub fn enter(&mut self, row: usize, column: usize, text: Vec<u16>) {
        let place = self.entered.partition_point(|other| other.row < row);
        self.entered.insert(place, EnteredIsbn { row, column, text });
    }

    /// What was given to [`OpenedList::enter`] for a row, and for which of these columns.
    pub fn entered(&self, row: usize, columns: &[usize]) -> Entered<'_> {
        entered_in(&self.entered, row, columns)
    }

    fn survey_under(&self, column: usize) -> Survey {
        match self.header_row() {
            Some(row) => Survey::under(Heading::of(self.sample.cell(row, column))),
            None => Survey::without_header(),
        }
    }

    /// Looks these columns over below the header, until their surveys pass a test or the table ends.
    fn survey<T: Table>(
        &self,
        table: &mut T,
        columns: &[usize],
        are_enough: &dyn Fn(&[Survey]) -> bool,
    ) -> Result<Vec<Survey>, T::Error> {
        let mut surveys: Vec<_> = columns.iter().map(|&column| self.survey_under(column)).collect();
        table.scan(&mut |row| {
            if row.number >= self.first_row() {
                surveys.iter_mut().zip(columns).for_each(|(survey, &column)| survey.add(row.cells.cell(column)));
            }
            if are_enough(&surveys) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        Ok(surveys)
    }

    /// Every column of ours in which a person may have settled the rows of these ISBN columns.
    fn ours_beside<T: Table>(&self, table: &mut T, columns: &[usize]) -> Result<Vec<OurColumn>, T::Error> {
        let mut ours: Vec<_> = self.checks_of(columns).map(|check| check.as_ours()).collect();
        for &column in columns {
            for added in self.added_beside(column) {
                ours.push(added.as_ours(self, table, column)?);
            }
        }
        Ok(ours)
    }

    /// The columns whose cells show what a person has decided about the rows of these ISBN columns.
    fn settling_columns(&self, columns: &[usize]) -> Vec<usize> {
        let added = columns.iter().flat_map(|&column| self.added_beside(column)).map(added::Added::column);
        added.chain(self.checks_of(columns).flat_map(ResultColumns::decision_columns)).collect()
    }

    /// The earlier checks of a file whose results came from these columns.
    fn checks_of(&self, columns: &[usize]) -> impl Iterator<Item = &ResultColumns> {
        self.layout.results.iter().filter(|check| check.source.is_some_and(|source| columns.contains(&source)))
    }
}

fn entered_in<'a>(all: &'a [EnteredIsbn], row: usize, columns: &[usize]) -> Entered<'a> {
    let mut in_row = all[all.partition_point(|each| each.row < row)..].iter().take_while(|each| each.row == row);
    in_row.find(|each| columns.contains(&each.column)).map(|each| (each.column, Cell::Text(&each.text)))
}

/// `added` are the columns that the menu fills, which say nothing of their own about the list.
fn lay_out(sample: &Sample, choices: &Choices, added: &[usize]) -> Layout {
    let mut columns = sample.columns();
    added.iter().for_each(|&column| columns.get_mut(column).map_or((), Vec::clear));
    let led_by = |column: Option<usize>| {
        let header_row = match choices.header {
            HeaderRow::Unknown => {
                header_row(&columns, Hints { column, header_row: None, is_pasted: choices.is_pasted })
            }
            HeaderRow::Missing => None,
            HeaderRow::At(row) => sample.place_of(row),
        };
        lay_out_known(&columns, Known { header_row, chosen: column, cursor: pointed_at(choices), added })
    };
    // A column with no book is a poor guide to the header, so it leads only where the other columns show none.
    let mut layout = led_by(pointed_at(choices));
    if pointed_at(choices).is_some_and(|column| layout.books.get(column).is_none_or(|&books| books == 0)) {
        let unled = led_by(None);
        if unled.header_row.is_some() || choices.columns.is_empty() {
            layout = unled;
        }
    }
    layout.header_row = layout.header_row.map(|place| sample.number_at(place as usize) as u32);
    layout
}

fn pointed_at(choices: &Choices) -> Option<usize> {
    choices.columns.first().copied().or(choices.cursor)
}
