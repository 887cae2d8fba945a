//! Writes a list out with what a verb adds to it: as a copy, or as lines to be shown.

mod column_types;
mod copy;
mod free_space;
mod in_place;
mod new_workbook;
mod same_workbook;
mod sheet_columns;
mod sheet_xml;
pub mod text;
mod widen;

pub use in_place::InPlace;

use crate::io::{Host, Output, Stage};
use crate::list::{List, Room};
use crate::message::{Message, Result};
use crate::read::xlsx::Sheet;
use crate::table::Row;
use copy::Copy;
use serde::{Deserialize, Serialize};
use std::any::Any;
use std::io::{self, Seek, Write};
use std::rc::Rc;
use tsify::Tsify;

/// More of a cell than this is of no use to look at.
const LONGEST_CELL: usize = 1000;
const LONGEST_NUMBER: usize = 9;

/// What is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    /// A line of JSON for each row, to be shown.
    #[default]
    Listing,
    /// Text with the input's own separator, or else commas.
    Csv,
    /// Text with tabs.
    Tsv,
    /// A workbook.
    Xlsx,
}

/// What is done with a list.
pub trait Verb {
    /// The columns that it adds.
    fn columns(&self) -> Vec<AddedColumn>;

    fn rows_kept(&self) -> RowsKept;

    /// Gives `write` a field for each of its columns, once for each time that this row of the list is to be written.
    fn fill(&mut self, row: &Row, write: &mut dyn FnMut(&[String]) -> Result<()>) -> Result<()>;

    /// Writes the lines that show any row of the table.
    fn list(&mut self, row: &Row, output: &mut dyn Write) -> Result<()>;
}

#[derive(Clone)]
pub struct AddedColumn {
    pub header: String,
    /// The column that an earlier run added for the same purpose, which is written again in place.
    pub earlier: Option<usize>,
    /// Whether that column's header is now wrong.
    pub is_renamed: bool,
    /// Whether a workbook gets its fields as numbers, where they are such.
    pub holds_numbers: bool,
}

impl AddedColumn {
    pub fn new(header: &str, earlier: Option<usize>) -> AddedColumn {
        AddedColumn { header: header.into(), earlier, is_renamed: false, holds_numbers: false }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum RowsKept {
    All,
    /// The header, and those that the verb picks.
    Some,
    /// All, and some of them more than once.
    SomeRepeated,
}

/// Returns what the user should know about the copy.
pub fn write(list: &List, verb: &mut dyn Verb, format: Format, host: &Rc<dyn Host>) -> Result<Vec<Message>> {
    list.file.input.begin(Stage::Converting);
    let mut output = Output::emptied(host.clone())?;
    let notes = match format {
        Format::Listing => write_listing(list, verb, &mut output).map(|()| Vec::new()),
        _ => write_copy(Copy::new(list, verb), format, &mut output),
    }?;
    output.flush()?;
    Ok(notes)
}

fn write_listing(list: &List, verb: &mut dyn Verb, output: &mut dyn Write) -> Result<()> {
    let has_titles = verb.rows_kept() != RowsKept::Some;
    list.table.scan(&mut |row| {
        if has_titles || list.has(row) || list.is_header(row) { verb.list(row, output) } else { Ok(()) }
    })
}

fn write_copy(mut copy: Copy, format: Format, output: &mut (impl Write + Seek)) -> Result<Vec<Message>> {
    let table = copy.list.table;
    let sheet = (table as &dyn Any).downcast_ref::<Sheet>();
    let obstacle = match copy.list.file.room.get() {
        _ if format != Format::Xlsx => None,
        _ if sheet.is_some_and(Sheet::is_untidy) => Some(Message::new("warning.untidy")),
        Room::OnlyInNewWorkbook(_) => Some(Message::new("warning.no-room")),
        _ => None,
    };
    match (format, whole_sheet(copy.list).filter(|_| obstacle.is_none() && copy.keeps_rows())) {
        (Format::Xlsx, Some(sheet)) => return same_workbook::write(sheet, &mut copy, output),
        (Format::Xlsx, None) => new_workbook::write(&mut copy, output)?,
        _ => text::write(&mut copy, format, output)?,
    }
    let key = if format == Format::Xlsx { "warning.new-workbook" } else { "warning.values-only" };
    Ok(obstacle.into_iter().chain(table.facts().name.iter().map(|name| Message::new(key).with("name", name))).collect())
}

/// The list's sheet, if its workbook can be copied through.
pub fn whole_sheet<'a>(list: &List<'a>) -> Option<&'a Sheet> {
    (list.table as &dyn Any).downcast_ref::<Sheet>().filter(|sheet| sheet.workbook.is_plain && !sheet.is_untidy())
}

/// The number that is written just so. Zeros in front would be lost, and a long one would be shown rounded.
pub fn number_in(field: &str) -> Option<f64> {
    let is_plain = field.len() <= LONGEST_NUMBER && field.bytes().all(|c| c.is_ascii_digit() || c == b'.' || c == b'-');
    field.parse().ok().filter(|_| is_plain && !matches!(field.as_bytes(), [b'0', b'0'..=b'9', ..]))
}

/// One line of a listing.
pub fn write_line(output: &mut dyn Write, line: &impl Serialize) -> Result<()> {
    let mut json = serde_json::to_vec(line).map_err(io::Error::from)?;
    json.push(b'\n');
    Ok(output.write_all(&json)?)
}

/// As much of a cell as is shown.
pub fn shortened(text: &str) -> &str {
    if text.len() <= LONGEST_CELL {
        text
    } else {
        text.char_indices().nth(LONGEST_CELL).map_or(text, |(end, _)| &text[..end])
    }
}
