//! Shows a file's rows to the ISBN crate.

use crate::message::{Result, Stop};
use crate::table::{Row, RowCells, Table};
use isbn_sheets::column::opened;
use std::ops::ControlFlow;

/// The rows of a table that pass a test.
pub struct Rows<'a, Test> {
    pub table: &'a dyn Table,
    pub is_shown: Test,
}

pub fn all_rows(table: &dyn Table) -> Rows<'_, impl FnMut(&Row) -> bool> {
    Rows { table, is_shown: |_: &Row| true }
}

impl<Test: FnMut(&Row) -> bool> opened::Table for Rows<'_, Test> {
    type Error = Stop;

    fn scan(&mut self, visit: &mut dyn FnMut(opened::Row) -> ControlFlow<()>) -> Result<()> {
        let (is_typed, mut units) = (self.table.facts().is_typed, Vec::new());
        self.table.scan_some(&mut |row| {
            let mut cells = RowCells { row, is_typed, units: &mut units };
            let is_enough = (self.is_shown)(row) && visit(cells.as_row()).is_break();
            if is_enough { Err(Stop::Enough) } else { Ok(()) }
        })
    }
}

/// The text of each cell in one row, filled out to a width.
pub fn texts_in(table: &dyn Table, number: usize, width: usize) -> Result<Vec<String>> {
    let mut texts = vec![String::new(); width];
    table.scan_some(&mut |row| {
        if row.number < number {
            return Ok(());
        }
        texts.iter_mut().zip(row.fields()).for_each(|(text, field)| *text = field.text.into());
        Err(Stop::Enough)
    })?;
    Ok(texts)
}
