//! Opens a file and finds the list in it: its sheet, its header and its ISBN columns. Every verb starts here.

mod names;
mod report;
mod rows;
mod sheets;

pub use report::{Column, ListReport, SheetReport};
pub use rows::Rows;

use crate::Source;
use crate::io::{Host, Input, Stage};
use crate::message::{Message, Result, Stop};
use crate::read;
use crate::table::{Row, RowCells, Table, letter_of};
use crate::write::whole_sheet;
use isbn_sheets::column::opened::{Choices, HeaderRow, OpenedList, Sample};
use isbn_sheets::column::{Layout, Roles};
use names::{column_named, is_named, with_columns};
use rows::texts_in;
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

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

pub struct List<'a> {
    pub file: &'a File,
    pub table: &'a dyn Table,
    pub opened: OpenedList,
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
        sheets::best_list(self)?.with_corrections()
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

impl<'a> List<'a> {
    fn open(file: &'a File, table: &'a dyn Table, sample: Sample) -> Result<List<'a>> {
        let source = &file.source;
        let mut choices = Choices::default();
        (choices.is_pasted, choices.takes_any_column) = (source.is_pasted, source.takes_any_column);
        let mut opened = OpenedList::new(sample, choices.clone());
        let (top, width) = (opened.header_row().unwrap_or(0), opened.layout().books.len());
        let tops = texts_in(table, top, width)?;
        for wanted in &source.columns {
            let column = column_named(wanted, &tops, source.are_letters)?;
            if !choices.columns.contains(&column) {
                choices.columns.push(column);
            }
            // A row by which the user names a column is the header, however it looks.
            if !source.are_letters && is_named(&tops[column], wanted) {
                choices.header = HeaderRow::At(top);
            }
        }
        if !choices.columns.is_empty() {
            opened = opened.with_choices(choices);
        }
        let chosen = opened.chosen();
        if chosen.is_empty() {
            return Err(with_columns("refusal.no-isbn-column", &tops).into());
        }
        let header_texts = |row| if row == top { Ok(tops) } else { texts_in(table, row, width) };
        let headers = opened.header_row().map(header_texts).transpose()?;
        let column =
            |index| Column { index, letter: letter_of(index), header: headers.as_ref().map(|all| all[index].clone()) };
        let columns = (0..width).map(column).collect();
        Ok(List { file, table, opened, columns, chosen, sheets: Vec::new(), skipped: Vec::new() })
    }

    /// A correction names its row by the line that it starts on, which in a pasted list may not be its number.
    fn with_corrections(mut self) -> Result<List<'a>> {
        let mut by_line = BTreeMap::<_, Vec<_>>::new();
        for each in self.file.source.corrections.iter().filter(|each| each.sheet == self.table.facts().name) {
            by_line.entry(each.line.wrapping_sub(1)).or_default().push(each);
        }
        if !by_line.is_empty() {
            self.table.scan_some(&mut |row| {
                for each in by_line.remove(&row.line).unwrap_or_default() {
                    self.opened.enter(row.number, each.column, each.isbn.encode_utf16().collect());
                }
                if by_line.is_empty() { Err(Stop::Enough) } else { Ok(()) }
            })?;
        }
        Ok(self)
    }
}

impl List<'_> {
    pub fn layout(&self) -> &Layout {
        self.opened.layout()
    }

    /// The rows that get a result.
    pub fn rows(&self) -> Rows<'_, impl FnMut(&Row) -> bool> {
        Rows { table: self.table, is_shown: |row: &Row| self.has(row) }
    }

    pub fn is_header(&self, row: &Row) -> bool {
        self.opened.header_row() == Some(row.number)
    }

    /// Whether the row gets a result, as the header, a title above it and a Table's totals do not.
    pub fn has(&self, row: &Row) -> bool {
        let is_totals =
            |(number, columns): &(usize, Range<usize>)| *number == row.number && columns.contains(&self.chosen[0]);
        row.number >= self.opened.first_row() && !self.table.facts().totals.iter().any(is_totals)
    }

    /// `units` is room to work in.
    pub fn cells<'a>(&self, row: &'a Row, units: &'a mut Vec<u16>) -> RowCells<'a> {
        RowCells { row, is_typed: self.table.facts().is_typed, units }
    }

    /// The columns that hold ISBNs, and are not among those that were read.
    pub fn others(&self, read: &[usize]) -> Vec<usize> {
        (0..self.columns.len()).filter(|column| self.layout().books[*column] > 0 && !read.contains(column)).collect()
    }

    /// By its header, its letter or its number.
    pub fn column_named(&self, name: &str) -> Result<usize> {
        column_named(name, &self.headers(), self.file.source.are_letters)
    }

    /// A message that lists its columns.
    pub fn with_columns(&self, key: &'static str) -> Message {
        with_columns(key, &self.headers())
    }

    fn headers(&self) -> Vec<String> {
        self.columns.iter().map(|column| column.header.clone().unwrap_or_default()).collect()
    }

    /// How the list was read, once every row has been. `roles.isbns` are the ISBN columns that were read.
    pub fn report(&self, roles: Roles, notes: Vec<Message>) -> ListReport {
        let facts = self.table.facts();
        ListReport {
            about: facts.about.clone(),
            sheets: self.sheets.clone(),
            encoding: facts.encoding.clone(),
            separator: facts.text.as_ref().map(|layout| layout.separator.into()),
            columns: self.columns.clone(),
            chosen: roles.isbns.clone(),
            others: self.others(&roles.isbns),
            roles,
            can_come_back_whole: whole_sheet(self).is_some(),
            warnings: [self.table.warnings(), self.skipped.clone(), notes].concat(),
        }
    }
}
