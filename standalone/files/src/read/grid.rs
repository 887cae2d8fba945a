//! A sheet whose filled cells are all in memory, for the formats that cannot be streamed.

use super::encoding::Decoding;
use super::package::{MOST_MB, require_size};
use crate::message::{Message, Result, damaged};
use crate::table::{Facts, Kind, Row, Table, Visit, letter_of, require_cells};
use std::collections::BTreeMap;
use std::ops::Range;

pub type Value = (String, Kind);

/// One row, or several that are alike. A value that is repeated is held once, so a small file needs little memory.
struct Band {
    rows: Range<usize>,
    /// Each value and the columns that it fills, from the left.
    cells: Vec<(Range<usize>, Value)>,
}

pub struct Grid {
    pub facts: Facts,
    /// By their first row.
    bands: BTreeMap<usize, Band>,
    /// How much text the repeats add once they are spelt out.
    repeated_bytes: u64,
    height: usize,
    width: usize,
    uncalculated: Vec<String>,
    pub decoding: Option<Decoding>,
    /// Such a sheet is refused once it is read, and others may still be used.
    pub is_damaged: bool,
}

impl Grid {
    pub fn new(facts: Facts) -> Grid {
        Grid {
            facts,
            bands: BTreeMap::new(),
            repeated_bytes: 0,
            height: 0,
            width: 0,
            uncalculated: Vec::new(),
            decoding: None,
            is_damaged: false,
        }
    }

    /// Makes the sheet reach this cell. If that is too far, it is refused once it is read, and others may still be used.
    pub fn reach(&mut self, row: usize, column: usize) -> bool {
        (self.height, self.width) = (self.height.max(row.saturating_add(1)), self.width.max(column.saturating_add(1)));
        require_cells(self.height, self.width).is_ok()
    }

    pub fn set(&mut self, row: usize, column: usize, value: Value) {
        self.fill(row..row.saturating_add(1), column..column.saturating_add(1), value);
    }

    /// Gives a block of cells one value. Blocks that start in the same row must end in the same row.
    pub fn fill(&mut self, rows: Range<usize>, columns: Range<usize>, value: Value) {
        if value.0.is_empty() || !self.reach(rows.end - 1, columns.end - 1) {
            return;
        }
        self.repeated_bytes += (rows.len() * columns.len() - 1) as u64 * value.0.len() as u64;
        let cells = &mut self.bands.entry(rows.start).or_insert(Band { rows, cells: Vec::new() }).cells;
        match cells.binary_search_by_key(&columns.start, |cell| cell.0.start) {
            Ok(place) => cells[place] = (columns, value),
            Err(place) => cells.insert(place, (columns, value)),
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
        if self.is_damaged {
            return Err(damaged());
        }
        require_cells(self.height, self.width)?;
        require_size(self.repeated_bytes, MOST_MB)?;
        let (mut row, mut bands) = (Row::default(), self.bands.values().peekable());
        for number in 0..self.height {
            row.reset(number);
            bands.next_if(|band| band.rows.end <= number);
            let band = bands.peek().filter(|band| band.rows.contains(&number));
            for (columns, (text, kind)) in band.into_iter().flat_map(|band| &band.cells) {
                columns.clone().try_for_each(|column| row.put(column, text, *kind))?;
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
