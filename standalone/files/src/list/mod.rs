//! Opens a file and finds the list in it: its sheet, its header and its ISBN columns. Every verb starts here.

mod choose;
mod sample;

use crate::Source;
use crate::io::{Host, Input, Stage};
use crate::message::{Message, Result, Stop};
use crate::read;
use crate::table::{Row, RowCells, Table};
use isbn_sheets::Cell;
use isbn_sheets::column::{Cells, Heading, Layout, Survey};
use serde::Serialize;
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;
use tsify::Tsify;

pub struct File {
    pub input: Input,
    pub source: Source,
    tables: Vec<Box<dyn Table>>,
    pub room: std::cell::Cell<Room>,
}

/// What an earlier pass over the rows has found out about where new columns can go.
#[derive(Clone, Copy, PartialEq)]
pub enum Room {
    Unknown,
    From(usize),
    /// Not in the workbook itself. In a new one they go from this column on.
    OnlyInNewWorkbook(usize),
}

/// One column of the table that was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Column {
    pub index: usize,
    pub letter: String,
    /// Missing where the table has no header.
    pub header: Option<String>,
}

/// One sheet of a workbook.
#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SheetReport {
    pub name: String,
    pub is_hidden: bool,
    pub is_chosen: bool,
    /// Whether it has such a column too.
    pub would_do: bool,
}

pub struct List<'a> {
    pub file: &'a File,
    pub table: &'a dyn Table,
    pub layout: Layout,
    pub header_row: Option<usize>,
    pub columns: Vec<Column>,
    /// The ISBN columns that the user named, or else the likeliest.
    pub chosen: Vec<usize>,
    pub sheets: Vec<SheetReport>,
    /// Why other sheets could not be read.
    skipped: Vec<Message>,
}

impl File {
    pub fn open(host: Rc<dyn Host>, source: Source) -> Result<File> {
        let input = Input::new(host);
        input.begin(Stage::Reading);
        Ok(File { tables: read::open(&input, &source)?, input, source, room: Room::Unknown.into() })
    }

    pub fn list(&self) -> Result<List<'_>> {
        choose::best_list(self)
    }
}

/// Goes through a file as often as it takes: a late row may show that the earlier ones were misread.
pub fn until_settled<T>(mut pass: impl FnMut() -> Result<T>) -> Result<T> {
    loop {
        match pass() {
            Err(Stop::ReadAgain) => {}
            ending => return ending,
        }
    }
}

impl List<'_> {
    pub fn is_header(&self, row: &Row) -> bool {
        self.header_row == Some(row.number)
    }

    /// Whether the row gets a result, as the header, a title above it and a Table's totals do not.
    pub fn has(&self, row: &Row) -> bool {
        let is_totals =
            |(number, columns): &(usize, Range<usize>)| *number == row.number && columns.contains(&self.chosen[0]);
        self.header_row.is_none_or(|header| row.number > header) && !self.table.facts().totals.iter().any(is_totals)
    }

    /// `units` is room to work in.
    pub fn cells<'a>(&self, row: &'a Row, units: &'a mut Vec<u16>) -> RowCells<'a> {
        RowCells { row, is_typed: self.table.facts().is_typed, units }
    }

    /// The columns that hold ISBNs, and were not chosen.
    pub fn others(&self) -> Vec<usize> {
        (0..self.columns.len())
            .filter(|column| self.layout.books[*column] > 0 && !self.chosen.contains(column))
            .collect()
    }

    /// Looks these columns over, to their ends or else as far as is evidence enough about the chosen ones.
    pub fn survey(&self, columns: &[usize], to_the_end: bool) -> Result<Vec<(usize, Survey)>> {
        let mut surveys: Vec<_> = columns.iter().map(|&column| (column, self.survey_under(column))).collect();
        let mut units = Vec::new();
        self.table.scan_some(&mut |row| {
            for (column, survey) in surveys.iter_mut().filter(|_| self.has(row)) {
                survey.add(self.cells(row, &mut units).cell(*column));
            }
            let is_open =
                |(column, survey): &(usize, Survey)| self.chosen.contains(column) && !survey.summary().is_settled;
            if !to_the_end && row.number % 1000 == 0 && !surveys.iter().any(is_open) {
                Err(Stop::Enough)
            } else {
                Ok(())
            }
        })?;
        Ok(surveys)
    }

    fn survey_under(&self, column: usize) -> Survey {
        let header = self.columns[column].header.as_deref().unwrap_or_default();
        Survey::under(Heading::of(Cell::Text(&header.encode_utf16().collect::<Vec<_>>())))
    }

    /// Those of the source's that are about these columns of this sheet: by its line from 0, each one's column and its text.
    pub fn corrections(&self, columns: &[usize]) -> BTreeMap<usize, (usize, Vec<u16>)> {
        let all = self.file.source.corrections.iter();
        let own = all.filter(|each| each.sheet == self.table.facts().name && columns.contains(&each.column));
        own.map(|each| (each.line.wrapping_sub(1), (each.column, each.isbn.encode_utf16().collect()))).collect()
    }

    /// By its header, its letter or its number.
    pub fn column_named(&self, name: &str) -> Result<usize> {
        choose::column_named(name, &self.headers(), self.file.source.are_letters)
    }

    /// A message that lists its columns.
    pub fn with_columns(&self, key: &'static str) -> Message {
        choose::with_columns(key, &self.headers())
    }

    fn headers(&self) -> Vec<&str> {
        self.columns.iter().map(|column| column.header.as_deref().unwrap_or_default()).collect()
    }

    /// What else the user should know, once every row has been read.
    pub fn warnings(&self) -> Vec<Message> {
        [self.table.warnings(), self.skipped.clone()].concat()
    }
}
