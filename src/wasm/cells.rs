//! What the menu asks about a few cells, which are no list.

use super::Bridge;
use super::records::{Conversion, reading_of};
use crate::Cell;
use crate::column::opened::Sample;
use crate::column::{self, Checker, Doubts};
use serde_wasm_bindgen::to_value;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Bridge {
    pub fn header_rows(&self) -> usize {
        column::HEADER_ROWS
    }

    pub fn top_rows(&self) -> usize {
        Sample::ROWS
    }

    #[wasm_bindgen(unchecked_return_type = "Header | undefined")]
    pub fn header(&self, units: usize) -> Result<JsValue, JsValue> {
        Ok(to_value(&column::find_header(self.cells(units)))?)
    }

    /// The detail that the first cell names, as the header of the others.
    pub fn detail(&self, units: usize) -> Option<String> {
        let mut cells = self.cells(units);
        column::detail_under(cells.next()?, cells).map(String::from)
    }

    /// Whether the two cells can be titles of one book.
    pub fn may_be_same_title(&self, units: usize) -> bool {
        match self.cells(units).collect::<Vec<_>>()[..] {
            [Cell::Text(one), Cell::Text(other)] => crate::title::may_be_same(one, other),
            _ => true,
        }
    }

    /// Answers with a `Reading` for each cell, taken alone. Returns how many there are.
    pub fn read_cells(&mut self, units: usize, conversion: Conversion) -> usize {
        let mut checker = Checker::of(&[(0, Doubts::default())]);
        (checker.notation, checker.several) = (conversion.notation(), conversion.several());
        self.answers.reset();
        let cells = crate::batch::cells(&self.inbox[..units]);
        cells.map(|cell| self.answers.push_record(&reading_of(checker.read(&mut [cell], None), None, None))).count()
    }
}
