//! Goes through the rows of a copy, whatever its format, and says what is added to each and where.

use super::{RowsKept, Verb};
use crate::list::List;
use crate::message::{Result, Stop};
use crate::table::Row;

pub struct Copy<'a> {
    pub list: &'a List<'a>,
    verb: &'a mut dyn Verb,
    /// Where the first new column goes.
    pub first_new: usize,
    /// The column and the header of each of the verb's fields.
    pub places: Vec<usize>,
    pub headers: Vec<String>,
}

/// What is added to one row. A title or an empty line gains nothing.
#[derive(Clone, Copy)]
pub struct Added<'a> {
    places: &'a [usize],
    fields: &'a [String],
}

impl<'a> Added<'a> {
    pub fn is_empty(self) -> bool {
        self.fields.is_empty()
    }

    pub fn iter(self) -> impl Iterator<Item = (usize, &'a str)> {
        self.places.iter().copied().zip(self.fields.iter().map(String::as_str))
    }

    pub fn at(self, column: usize) -> Option<&'a str> {
        self.iter().find(|&(place, _)| place == column).map(|(_, field)| field)
    }
}

impl<'a> Copy<'a> {
    pub fn new(list: &'a List, verb: &'a mut dyn Verb) -> Copy<'a> {
        let first_new = list.file.first_free.get().max(list.columns.len());
        let (mut places, mut headers, mut next_new) = (Vec::new(), Vec::<String>::new(), first_new..);
        for column in verb.columns() {
            let own_header =
                column.earlier.filter(|_| !column.is_renamed).and_then(|place| list.columns[place].header.clone());
            let is_taken = |name: &String| {
                let mut all = list.columns.iter().filter_map(|column| column.header.as_ref()).chain(&headers);
                all.any(|header| header.trim().eq_ignore_ascii_case(name))
            };
            let mut names =
                (1..).map(|n| if n == 1 { column.header.clone() } else { format!("{} ({n})", column.header) });
            headers.extend(own_header.or_else(|| names.find(|name| !is_taken(name))));
            places.extend(column.earlier.or_else(|| next_new.next()));
        }
        Copy { list, verb, first_new, places, headers }
    }

    pub fn keeps_rows(&self) -> bool {
        self.verb.rows_kept() == RowsKept::All
    }

    /// The column after the last new one.
    pub fn end(&self) -> usize {
        self.first_new + self.places.iter().filter(|&&place| place >= self.first_new).count()
    }

    /// Shows each row that is to be written. New columns must go after the longest row, so if one is longer than was
    /// thought, the rest are only measured and all must be read again.
    pub fn each(&mut self, mut visit: impl FnMut(&Row, Added) -> Result<()>) -> Result<()> {
        let Copy { list, verb, first_new, places, headers } = self;
        let (mut width, has_titles) = (*first_new, verb.rows_kept() != RowsKept::Some);
        list.table.scan(&mut |row| {
            width = width.max(row.len());
            let mut write = |fields: &[String]| visit(row, Added { places, fields });
            match () {
                _ if width > *first_new => Ok(()),
                _ if list.has(row) && is_empty_line(list, row) => verb.fill(row, &mut |_| write(&[])),
                _ if list.has(row) => verb.fill(row, &mut write),
                _ if list.is_header(row) => write(headers),
                _ if has_titles => write(&[]),
                _ => Ok(()),
            }
        })?;
        self.require_free_from(width)
    }

    /// Starts again if new columns must go further right than they did.
    pub fn require_free_from(&self, column: usize) -> Result<()> {
        self.list.file.first_free.set(column.max(self.first_new));
        if column > self.first_new { Err(Stop::ReadAgain) } else { Ok(()) }
    }
}

/// An empty line of a text file stays empty, and so does an empty row of a sheet of one column.
fn is_empty_line(list: &List, row: &Row) -> bool {
    if list.table.facts().text.is_some() { row.source.is_empty() } else { list.columns.len() == 1 && row.is_blank() }
}
