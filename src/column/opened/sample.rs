//! The rows by which a table is laid out: its top, and if that shows too little, the rows around its first book.

use super::{Row, Table};
use crate::column::earlier::is_status_header;
use crate::column::{HEADER_ROWS, Survey, lay_out};
use crate::{Cell, Reader};
use std::ops::ControlFlow;

/// A table of very wide rows is judged by fewer of them, which hold about this much text.
const MOST_UNITS: usize = 4_000_000;
/// A longer cell is cut. That leaves enough to tell what its column is for.
const LONGEST_CELL: usize = 1000;
/// A cell with fewer digits is not searched for the first book.
const FEWEST_DIGITS: usize = 9;
const BLANK: Cell = Cell::Text(&[]);

/// Some of a table's rows, in order.
#[derive(Default)]
pub struct Sample {
    rows: Vec<KeptRow>,
    width: usize,
    stage: Stage,
}

enum Stage {
    /// Keeps each row, at the top of the table or from its first book on.
    Keeping {
        is_top: bool,
        rows: usize,
        units: usize,
    },
    /// The top has been kept, and has not yet been looked at.
    AfterTop,
    /// Keeps only the latest rows after the top, among which the header may be.
    Searching {
        top_rows: usize,
        sought: Sought,
    },
    Complete,
}

/// What the top of a table lacks.
enum Sought {
    /// Each column has a reader with the doubts that its top bears out, so that an order number does not pass for a book.
    Book(Vec<Reader>),
    /// Anything in this column, which is headed like a check's statuses. Only its codes can show that it is ours.
    Status(usize),
}

impl Default for Stage {
    fn default() -> Stage {
        Stage::Keeping { is_top: true, rows: 0, units: 0 }
    }
}

struct KeptRow {
    number: usize,
    /// Up to the last filled one.
    cells: Vec<KeptCell>,
}

enum KeptCell {
    Text(Vec<u16>),
    Number(f64),
    Other,
}

impl Sample {
    /// So many rows are the top of a table.
    pub const ROWS: usize = 2000;

    /// Reads as far down as it takes to find an ISBN column.
    pub fn of<T: Table>(table: &mut T) -> Result<Sample, T::Error> {
        Sample::read(table, &Sample::is_complete)
    }

    /// Reads only the top, which is enough to pass over a sheet when another has ISBNs there.
    pub fn of_top<T: Table>(table: &mut T) -> Result<Sample, T::Error> {
        Sample::read(table, &|sample| matches!(sample.stage, Stage::AfterTop))
    }

    fn read<T: Table>(table: &mut T, is_enough: &dyn Fn(&mut Sample) -> bool) -> Result<Sample, T::Error> {
        let mut sample = Sample::default();
        table.scan(&mut |row| {
            sample.add(row);
            if is_enough(&mut sample) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        Ok(sample)
    }

    /// Whether further rows would be ignored.
    pub(crate) fn is_complete(&mut self) -> bool {
        if matches!(self.stage, Stage::AfterTop) {
            self.stage = self.stage_after_top();
        }
        matches!(self.stage, Stage::Complete)
    }

    /// Looks at the table's next row.
    pub(crate) fn add(&mut self, row: Row) {
        if self.is_complete() {
            return;
        }
        self.width = self.width.max(row.width);
        let kept = KeptRow::of(row);
        match &mut self.stage {
            Stage::Keeping { is_top, rows, units } => {
                (*rows, *units) = (*rows + 1, *units + kept.units());
                let (is_full, is_top) = (*rows >= Sample::ROWS || *units >= MOST_UNITS, *is_top);
                self.rows.push(kept);
                if is_full {
                    self.stage = if is_top { Stage::AfterTop } else { Stage::Complete };
                }
            }
            Stage::Searching { top_rows, sought } => {
                let is_found = sought.is_in(&kept);
                if self.rows.len() >= *top_rows + HEADER_ROWS {
                    self.rows.remove(*top_rows);
                }
                self.rows.push(kept);
                if is_found {
                    self.stage = Stage::Keeping { is_top: false, rows: 1, units: 0 };
                }
            }
            Stage::AfterTop | Stage::Complete => {}
        }
    }

    fn stage_after_top(&self) -> Stage {
        let columns = self.columns();
        let (layout, top_rows) = (lay_out(&columns), self.rows.len());
        let header_row = layout.header_row.map(|place| self.number_at(place as usize));
        if let Some(column) = header_row.and_then(|row| self.blank_status_column(row)) {
            return Stage::Searching { top_rows, sought: Sought::Status(column) };
        }
        if layout.best.is_some() {
            return Stage::Complete;
        }
        let reader_for = |cells: &Vec<Cell>| {
            let mut survey = Survey::default();
            cells.iter().for_each(|&cell| survey.add(cell));
            Reader::doubting(survey.doubts())
        };
        Stage::Searching { top_rows, sought: Sought::Book(columns.iter().map(reader_for).collect()) }
    }

    /// The columns that are headed like a check's statuses.
    pub(super) fn status_columns(&self, header_row: usize) -> impl Iterator<Item = usize> {
        (0..self.width).filter(move |&column| is_status_header(self.cell(header_row, column)))
    }

    pub(super) fn blank_status_column(&self, header_row: usize) -> Option<usize> {
        self.status_columns(header_row)
            .find(|&column| self.cells_from(header_row + 1, column).all(|cell| cell == BLANK))
    }

    /// Each column of the rows that were kept, down to its last filled cell.
    pub(super) fn columns(&self) -> Vec<Vec<Cell<'_>>> {
        let mut columns = vec![Vec::new(); self.width.max(1)];
        for (place, row) in self.rows.iter().enumerate() {
            for (cells, cell) in columns.iter_mut().zip(&row.cells).filter(|(_, cell)| cell.as_cell() != BLANK) {
                cells.resize(place, BLANK);
                cells.push(cell.as_cell());
            }
        }
        columns
    }

    /// The first of the columns that reach furthest down.
    pub(super) fn fullest_column(&self) -> Option<usize> {
        let columns = self.columns();
        (0..columns.len()).rev().max_by_key(|&column| columns[column].len())
    }

    /// Where a row of the table stands among those that were kept.
    pub(super) fn place_of(&self, number: usize) -> Option<usize> {
        self.rows.binary_search_by_key(&number, |row| row.number).ok()
    }

    /// The number in the table of one of the rows that were kept.
    pub(super) fn number_at(&self, place: usize) -> usize {
        self.rows.get(place).map_or(place, |row| row.number)
    }

    pub(super) fn cell(&self, number: usize, column: usize) -> Cell<'_> {
        self.place_of(number).map_or(BLANK, |place| self.rows[place].cell(column))
    }

    pub(super) fn cells_from(&self, number: usize, column: usize) -> impl Iterator<Item = Cell<'_>> {
        self.rows.iter().filter(move |row| row.number >= number).map(move |row| row.cell(column))
    }
}

impl Sought {
    fn is_in(&mut self, row: &KeptRow) -> bool {
        match self {
            Sought::Status(column) => row.cell(*column) != BLANK,
            Sought::Book(readers) => {
                readers.resize_with(readers.len().max(row.cells.len()), Reader::default);
                row.cells.iter().zip(readers).any(|(cell, reader)| cell.is_book(reader))
            }
        }
    }
}

impl KeptRow {
    fn of(row: Row) -> KeptRow {
        let mut cells: Vec<_> = (0..row.width).map(|column| KeptCell::of(row.cells.cell(column))).collect();
        cells.truncate(cells.iter().rposition(|cell| cell.as_cell() != BLANK).map_or(0, |last| last + 1));
        cells.shrink_to_fit();
        KeptRow { number: row.number, cells }
    }

    fn cell(&self, column: usize) -> Cell<'_> {
        self.cells.get(column).map_or(BLANK, KeptCell::as_cell)
    }

    fn units(&self) -> usize {
        self.cells.iter().map(|cell| if let KeptCell::Text(units) = cell { 1 + units.len() } else { 1 }).sum()
    }
}

impl KeptCell {
    fn of(cell: Cell) -> KeptCell {
        match cell {
            Cell::Text(units) => KeptCell::Text(units[..units.len().min(LONGEST_CELL)].to_vec()),
            Cell::Number(number) => KeptCell::Number(number),
            Cell::Other => KeptCell::Other,
        }
    }

    fn as_cell(&self) -> Cell<'_> {
        match self {
            KeptCell::Text(units) => Cell::Text(units),
            KeptCell::Number(number) => Cell::Number(*number),
            KeptCell::Other => Cell::Other,
        }
    }

    /// A short number is left out, since one in eleven of any would pass once it is padded.
    fn is_book(&self, reader: &mut Reader) -> bool {
        let digits = match self {
            KeptCell::Text(units) => units.iter().filter(|unit| (0x30..=0x39).contains(*unit)).count(),
            KeptCell::Number(number) => (*number as u64).checked_ilog10().map_or(0, |power| power as usize + 1),
            KeptCell::Other => 0,
        };
        digits >= FEWEST_DIGITS && reader.verdict(self.as_cell()).is_some_and(|verdict| !verdict.books.is_empty())
    }
}
