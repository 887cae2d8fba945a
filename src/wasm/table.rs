//! Some rows of a sheet, packed column by column.

use super::Bridge;
use crate::column::Cells;
use crate::column::opened::{self, Row};
use crate::{Cell, batch};
use std::convert::Infallible;
use std::ops::ControlFlow;
use wasm_bindgen::prelude::*;

/// A table's columns are the sheet's, counted from 0. A column that is not needed is left empty, and reads as blank.
#[wasm_bindgen]
pub struct Table {
    first_row: usize,
    height: usize,
    columns: Vec<Vec<u16>>,
}

#[wasm_bindgen]
impl Table {
    #[wasm_bindgen(constructor)]
    pub fn new(first_row: usize, height: usize) -> Table {
        Table { first_row, height, columns: Vec::new() }
    }

    /// Adds the cells in the inbox to the end of a column.
    pub fn add(&mut self, column: usize, bridge: &Bridge, units: usize) {
        self.columns.resize(self.columns.len().max(column + 1), Vec::new());
        self.columns[column].extend(&bridge.inbox[..units]);
    }
}

impl Table {
    pub(super) fn each(&mut self, visit: &mut dyn FnMut(Row)) {
        let Ok(()) = opened::Table::scan(self, &mut |row| {
            visit(row);
            ControlFlow::Continue(())
        });
    }
}

impl opened::Table for Table {
    type Error = Infallible;

    fn scan(&mut self, visit: &mut dyn FnMut(Row) -> ControlFlow<()>) -> Result<(), Infallible> {
        let mut columns: Vec<_> = self.columns.iter().map(|units| batch::cells(units)).collect();
        let mut cells = OneRow(Vec::new());
        for number in self.first_row..self.first_row + self.height {
            cells.0.clear();
            cells.0.extend(columns.iter_mut().map(|column| column.next().unwrap_or(Cell::Text(&[]))));
            if visit(Row { number, width: self.columns.len(), cells: &mut cells }).is_break() {
                break;
            }
        }
        Ok(())
    }
}

struct OneRow<'a>(Vec<Cell<'a>>);

impl Cells for OneRow<'_> {
    fn cell(&mut self, column: usize) -> Cell<'_> {
        self.0.get(column).copied().unwrap_or(Cell::Text(&[]))
    }
}
