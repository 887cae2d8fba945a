//! A sheet whose filled cells are all in memory, for the formats that cannot be streamed.

use super::encoding::Decoding;
use crate::message::{Message, Result};
use crate::table::{Facts, Kind, Row, Table, Visit, letter_of, require_cells};
use std::collections::BTreeMap;

pub type Value = (String, Kind);

pub struct Grid {
    pub facts: Facts,
    rows: BTreeMap<usize, Vec<(usize, Value)>>,
    height: usize,
    width: usize,
    uncalculated: Vec<String>,
    pub decoding: Option<Decoding>,
}

impl Grid {
    pub fn new(facts: Facts) -> Grid {
        Grid { facts, rows: BTreeMap::new(), height: 0, width: 0, uncalculated: Vec::new(), decoding: None }
    }

    /// Makes the sheet reach this cell. If that is too far, it is refused once it is read, and others may still be used.
    pub fn reach(&mut self, row: usize, column: usize) -> bool {
        (self.height, self.width) = (self.height.max(row.saturating_add(1)), self.width.max(column.saturating_add(1)));
        require_cells(self.height, self.width).is_ok()
    }

    pub fn set(&mut self, row: usize, column: usize, value: Value) {
        if value.0.is_empty() || !self.reach(row, column) {
            return;
        }
        let cells = self.rows.entry(row).or_default();
        match cells.binary_search_by_key(&column, |cell| cell.0) {
            Ok(place) => cells[place].1 = value,
            Err(place) => cells.insert(place, (column, value)),
        }
    }

    pub fn note_uncalculated(&mut self, row: usize, column: usize) {
        self.uncalculated.push(format!("{}{}", letter_of(column), row.saturating_add(1)));
    }

    pub fn boxed(self) -> Box<dyn Table> {
        Box::new(self)
    }
}

impl Table for Grid {
    fn facts(&self) -> &Facts {
        &self.facts
    }

    fn scan(&self, visit: &mut Visit) -> Result<()> {
        require_cells(self.height, self.width)?;
        let mut row = Row::default();
        for number in 0..self.height {
            row.reset(number);
            for (column, (text, kind)) in self.rows.get(&number).into_iter().flatten() {
                row.put(*column, text, *kind)?;
                self.decoding.iter().for_each(|decoding| decoding.check(text, number));
            }
            if row.len() < self.width {
                row.put(self.width - 1, "", Kind::Text)?;
            }
            visit(&row)?;
        }
        Ok(())
    }

    fn warnings(&self) -> Vec<Message> {
        self.decoding.iter().flat_map(Decoding::warnings).chain(super::uncalculated(&self.uncalculated)).collect()
    }
}

pub fn text(text: impl Into<String>) -> Value {
    (text.into(), Kind::Text)
}

pub fn boolean(value: bool) -> Value {
    (if value { "TRUE" } else { "FALSE" }.into(), Kind::Boolean)
}
