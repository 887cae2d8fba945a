//! The top of a table, held column by column, which is how the ISBN crate lays it out.

use crate::message::{Result, Stop};
use crate::table::{Field, Kind, Table};
use isbn_sheets::column::HEADER_ROWS;
use isbn_sheets::{Cell, Reader};

const SAMPLE_ROWS: usize = 1000;
/// A table of very wide rows is judged by fewer of them.
const SAMPLE_BYTES: usize = 4_000_000;

pub struct Sample {
    pub first_row: usize,
    columns: Vec<Vec<(String, Kind)>>,
    is_typed: bool,
}

impl Sample {
    pub fn from_top(table: &dyn Table) -> Result<Sample> {
        Sample::from_row(table, 0)
    }

    /// From just above the first book, however far down that is.
    pub fn from_first_book(table: &dyn Table) -> Result<Sample> {
        let (mut reader, mut units, mut found) = (Reader::default(), Vec::new(), 0);
        table.scan_some(&mut |row| {
            let mut long = row.fields().filter(|field| field.text.bytes().filter(u8::is_ascii_digit).count() >= 9);
            if !long.any(|field| matches!(reader.read(field.cell(table.facts().is_typed, &mut units)), Some(Ok(_)))) {
                return Ok(());
            }
            found = row.number;
            Err(Stop::Enough)
        })?;
        Sample::from_row(table, found.saturating_sub(HEADER_ROWS))
    }

    fn from_row(table: &dyn Table, first_row: usize) -> Result<Sample> {
        let (mut columns, mut bytes) = (vec![Vec::new()], 0);
        table.scan_some(&mut |row| {
            let Some(place) = row.number.checked_sub(first_row) else { return Ok(()) };
            columns.resize(columns.len().max(row.len()), Vec::new());
            for (cells, field) in columns.iter_mut().zip(row.fields()).filter(|(_, field)| !field.text.is_empty()) {
                cells.resize(place, Default::default());
                cells.push((field.text.into(), field.kind));
            }
            bytes += row.fields().map(|field| field.text.len() + 1).sum::<usize>();
            if place + 1 < SAMPLE_ROWS && bytes < SAMPLE_BYTES { Ok(()) } else { Err(Stop::Enough) }
        })?;
        Ok(Sample { first_row, columns, is_typed: table.facts().is_typed })
    }

    pub fn row(&self, row: usize) -> Vec<&str> {
        self.columns.iter().map(|cells| cells.get(row).map_or("", |cell| &cell.0)).collect()
    }

    /// Lends its cells.
    pub fn with_cells<T>(&self, read: impl FnOnce(&[Vec<Cell>]) -> T) -> T {
        let mut units: Vec<Vec<_>> = self.columns.iter().map(|cells| vec![Vec::new(); cells.len()]).collect();
        let as_cell =
            |((text, kind), units): (&(String, Kind), _)| Field { text, kind: *kind }.cell(self.is_typed, units);
        let columns = self.columns.iter().zip(&mut units);
        read(&columns.map(|(cells, units)| cells.iter().zip(units).map(as_cell).collect()).collect::<Vec<_>>())
    }
}
