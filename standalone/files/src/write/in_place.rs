//! Spares what people have typed into the columns of an earlier run, and says what became of those columns.

use super::free_space::has_formula;
use super::{AddedColumn, Format};
use crate::message::Message;
use crate::table::{Row, letter_of};
use std::borrow::Cow;

#[derive(Default)]
pub struct InPlace {
    /// For each of a verb's fields, the earlier column that it is written into.
    places: Vec<Option<usize>>,
    format: Format,
    /// The rows in which a person's text was spared, counted from 1.
    spared_rows: Vec<usize>,
    /// The rows in which a formula was spared that gives something other than our field.
    formula_rows: Vec<usize>,
}

impl InPlace {
    pub fn new(columns: &[AddedColumn], format: Format) -> InPlace {
        InPlace { places: columns.iter().map(|column| column.earlier).collect(), format, ..InPlace::default() }
    }

    /// Whether a cell is a formula that the copy will hold. Only a workbook can.
    pub fn keeps_formula(&self, row: &Row, column: usize) -> bool {
        self.format == Format::Xlsx && has_formula(row, column)
    }

    /// The fields to write for a row. A filled cell keeps its own text unless `may_overwrite` allows its column.
    pub fn sparing<'a>(
        &mut self,
        row: &Row,
        fields: &'a [String],
        mut may_overwrite: impl FnMut(usize) -> bool,
    ) -> Cow<'a, [String]> {
        let mut spared = Cow::Borrowed(fields);
        for (at, column) in self.places.iter().enumerate().filter_map(|(at, place)| Some((at, (*place)?))) {
            let text = row.field(column).text;
            if text == fields[at] {
                continue;
            }
            let is_formula = self.keeps_formula(row, column);
            if !is_formula && (text.trim().is_empty() || may_overwrite(column)) {
                continue;
            }
            let named_rows = if is_formula { &mut self.formula_rows } else { &mut self.spared_rows };
            if named_rows.last() != Some(&(row.number + 1)) {
                named_rows.push(row.number + 1);
            }
            spared.to_mut()[at] = text.into();
        }
        spared
    }

    /// `earlier` are all the columns that earlier runs of the same verb seem to have added.
    pub fn notes(&self, earlier: impl IntoIterator<Item = usize>) -> Vec<Message> {
        let letters = |mut columns: Vec<usize>| {
            columns.sort_unstable();
            columns.into_iter().map(letter_of).collect::<Vec<_>>()
        };
        let updated = letters(self.places.iter().flatten().copied().collect());
        let left = letters(earlier.into_iter().filter(|&column| !self.places.contains(&Some(column))).collect());
        let numbers = |rows: &[usize]| rows.iter().map(usize::to_string).collect::<Vec<_>>();
        let notes = [
            ("note.updated", "columns", updated),
            ("warning.spared", "rows", numbers(&self.spared_rows)),
            ("warning.formula", "rows", numbers(&self.formula_rows)),
            ("warning.not-updated", "columns", left),
        ];
        let needed = notes.into_iter().filter(|(_, _, items)| !items.is_empty());
        needed.map(|(key, name, items)| Message::new(key).with_list(name, &items)).collect()
    }
}
