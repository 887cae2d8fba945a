//! Spares what people have typed into the columns of an earlier run, and says what became of those columns.

use super::AddedColumn;
use crate::message::Message;
use crate::table::{Row, letter_of};
use std::borrow::Cow;

#[derive(Default)]
pub struct InPlace {
    /// For each of a verb's fields, the earlier column that it is written into.
    places: Vec<Option<usize>>,
    /// The rows in which a person's cell was spared, counted from 1.
    spared_rows: Vec<usize>,
}

impl InPlace {
    pub fn new(columns: &[AddedColumn]) -> InPlace {
        InPlace { places: columns.iter().map(|column| column.earlier).collect(), spared_rows: Vec::new() }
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
            if text != fields[at] && !text.trim().is_empty() && !may_overwrite(column) {
                spared.to_mut()[at] = text.into();
            }
        }
        if matches!(spared, Cow::Owned(_)) && self.spared_rows.last() != Some(&(row.number + 1)) {
            self.spared_rows.push(row.number + 1);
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
        let rows: Vec<_> = self.spared_rows.iter().map(usize::to_string).collect();
        let notes = [
            ("note.updated", "columns", updated),
            ("warning.spared", "rows", rows),
            ("warning.not-updated", "columns", left),
        ];
        let needed = notes.into_iter().filter(|(_, _, items)| !items.is_empty());
        needed.map(|(key, name, items)| Message::new(key).with_list(name, &items)).collect()
    }
}
