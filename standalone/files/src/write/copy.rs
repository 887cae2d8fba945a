//! Goes through the rows of a copy, whatever its format, and says what is added to each and where.

use super::sheet_xml::Content;
use super::{RowsKept, Verb, number_in};
use crate::list::{List, Room};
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
    /// The columns that hold numbers.
    numeric: Vec<usize>,
}

/// What is added to one row. A title or an empty line gains nothing.
#[derive(Clone, Copy)]
pub struct Added<'a> {
    places: &'a [usize],
    numeric: &'a [usize],
    fields: &'a [String],
}

impl<'a> Added<'a> {
    pub fn is_empty(self) -> bool {
        self.fields.is_empty()
    }

    pub fn iter(self) -> impl Iterator<Item = (usize, &'a str)> {
        self.places.iter().copied().zip(self.fields.iter().map(String::as_str))
    }

    /// The field for a column, unless the row holds that already. Its own cell is then copied as it stands.
    pub fn change(self, row: &Row, column: usize) -> Option<&'a str> {
        let (_, field) = self.iter().find(|&(place, _)| place == column)?;
        (field != row.field(column).text).then_some(field)
    }

    /// What a workbook gets for a field in this column.
    pub fn content(self, column: usize, field: &'a str) -> Content<'a> {
        self.numeric.contains(&column).then(|| number_in(field)).flatten().map_or(Content::Text(field), Content::Number)
    }
}

impl<'a> Copy<'a> {
    pub fn new(list: &'a List, verb: &'a mut dyn Verb) -> Copy<'a> {
        let first_new = match list.file.room.get() {
            Room::Unknown => list.columns.len(),
            Room::From(column) | Room::OnlyInNewWorkbook(column) => column,
        };
        let (mut places, mut headers, mut next_new) = (Vec::new(), Vec::<String>::new(), first_new..);
        let mut numeric = Vec::new();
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
            numeric.extend(places.last().filter(|_| column.holds_numbers));
        }
        Copy { list, verb, first_new, places, headers, numeric }
    }

    pub fn keeps_rows(&self) -> bool {
        self.verb.rows_kept() == RowsKept::All
    }

    /// The column after the last new one.
    pub fn end(&self) -> usize {
        self.first_new + self.places.iter().filter(|&&place| place >= self.first_new).count()
    }

    /// Shows each row that is to be written.
    pub fn each(&mut self, mut visit: impl FnMut(&Row, Added) -> Result<()>) -> Result<()> {
        let table = self.list.table;
        table.scan(&mut |row| self.show(row, &mut visit))
    }

    /// The same where new columns go after the longest row. If one is longer than was thought, the rest are only
    /// measured and all must be read again.
    pub fn each_after_longest(&mut self, mut visit: impl FnMut(&Row, Added) -> Result<()>) -> Result<()> {
        let (list, mut width) = (self.list, self.first_new);
        list.table.scan(&mut |row| {
            width = width.max(row.len());
            if width > self.first_new { Ok(()) } else { self.show(row, &mut visit) }
        })?;
        match list.file.room.get() {
            _ if width == self.first_new => Ok(()),
            Room::OnlyInNewWorkbook(_) => self.start_again(Room::OnlyInNewWorkbook(width)),
            _ => self.start_again(Room::From(width)),
        }
    }

    pub fn start_again<T>(&self, room: Room) -> Result<T> {
        self.list.file.room.set(room);
        Err(Stop::ReadAgain)
    }

    fn show(&mut self, row: &Row, visit: &mut impl FnMut(&Row, Added) -> Result<()>) -> Result<()> {
        let Copy { list, verb, places, headers, numeric, .. } = self;
        let mut write = |fields: &[String]| visit(row, Added { places, numeric, fields });
        match list.has(row) {
            true if is_empty_line(list, row) => verb.fill(row, &mut |_| write(&[])),
            true => verb.fill(row, &mut write),
            false if list.is_header(row) => write(headers),
            false if verb.rows_kept() == RowsKept::Some => Ok(()),
            false => write(&[]),
        }
    }
}

/// An empty line of a text file stays empty, and so does an empty row of a sheet of one column.
fn is_empty_line(list: &List, row: &Row) -> bool {
    if list.table.facts().text.is_some() { row.source.is_empty() } else { list.columns.len() == 1 && row.is_blank() }
}
