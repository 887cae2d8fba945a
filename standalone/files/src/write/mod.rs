//! Writes the rows out, with the added columns.

mod added;
mod column_types;
mod listing;
mod new_workbook;
mod same_workbook;
mod sheet_xml;
pub mod text;
mod widen;

use crate::message::{Message, Result};
use crate::results::Results;
use crate::{Format, Several};
use std::io::{Seek, Write};

/// Returns what the user should know about the copy.
pub fn write(results: &mut Results, output: &mut (impl Write + Seek)) -> Result<Vec<Message>> {
    let (job, table) = (results.job, results.choice.table);
    let keeps_rows = !job.problems && job.several != Some(Several::Rows);
    match (job.format, table.as_xlsx().filter(|sheet| keeps_rows && sheet.workbook.is_plain)) {
        (Format::Listing, _) => return listing::write(results, output).map(|()| Vec::new()),
        (Format::Xlsx, Some(sheet)) => return same_workbook::write(sheet, results, output),
        (Format::Xlsx, None) => new_workbook::write(results, output)?,
        (Format::Csv | Format::Tsv, _) => text::write(results, output)?,
    }
    let key = if job.format == Format::Xlsx { "warning.new-workbook" } else { "warning.values-only" };
    Ok(table.facts().name.iter().map(|name| Message::new(key).with("name", name)).collect())
}
