//! The top of a table, held column by column, which is how the ISBN crate lays it out.

use crate::message::{Result, Stop};
use crate::table::{Field, Kind, Table};
use isbn_sheets::Cell;

const SAMPLE_ROWS: usize = 1000;
/// A table of very wide rows is judged by fewer of them.
const SAMPLE_BYTES: usize = 4_000_000;

pub struct Sample {
    pub columns: Vec<Vec<(String, Kind)>>,
    is_typed: bool,
}

impl Sample {
    pub fn of(table: &dyn Table) -> Result<Sample> {
        let (mut columns, mut bytes) = (vec![Vec::new()], 0);
        table.scan_some(&mut |row| {
            columns.resize(columns.len().max(row.len()), Vec::new());
            for (cells, field) in columns.iter_mut().zip(row.fields()).filter(|(_, field)| !field.text.is_empty()) {
                cells.resize(row.number, Default::default());
                cells.push((field.text.into(), field.kind));
            }
            bytes += row.fields().map(|field| field.text.len() + 1).sum::<usize>();
            if row.number + 1 < SAMPLE_ROWS && bytes < SAMPLE_BYTES { Ok(()) } else { Err(Stop::Enough) }
        })?;
        Ok(Sample { columns, is_typed: table.facts().is_typed })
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
