//! Reads an .xls of any age, from Excel 2 to Excel 2003. Its format is BIFF, which [MS-XLS] specifies for Excel 97 on.
//!
//! `compound` takes the workbook's stream out of its container, and `substream` divides that into runs of `records`.
//! `globals` reads the first run, `sheets` finds the run of each sheet, and `cells` reads one.
//!
//! calamine gives no number formats, does not read Excel 2 to 4, and makes room for every blank up to the farthest cell.

mod cells;
mod compound;
mod globals;
mod kinds;
mod records;
mod sheets;
mod substream;

use super::Tables;
use super::code_pages;
use super::decode::Charset;
use super::encoding::Decoding;
use super::grid::{self, Grid};
use crate::Source;
use crate::message::{Result, damaged, failure};
use crate::table::Facts;
use cells::{Content, Place};
use compound::Compound;
use globals::{Formats, Globals};
use records::{Text, Version};
use sheets::{Cells, Sheet};
use std::collections::BTreeSet;
use substream::Substream;

/// Whether these bytes open as a workbook's stream does, with the kind and the length of a BOF record.
pub fn starts_with_bof(bytes: &[u8]) -> bool {
    // BIFF2's kind is also a tab in UTF-16, so lengths that would be a second tab or a line end are left out.
    matches!(bytes, [9, 0, 4 | 6 | 8 | 16, 0, ..] | [9, 2 | 4 | 8, 4..=20, 0, ..])
}

/// Opens a workbook that is in a compound file, as those of Excel 5 and later are.
pub fn open_compound(bytes: &[u8], source: &Source) -> Result<Tables> {
    let container = Compound::open(bytes).ok_or_else(damaged)?;
    // An .xlsx with a password is kept in a compound file too.
    if container.has("EncryptedPackage") {
        return Err(failure("unreadable.password"));
    }
    // A file that was saved for both Excel 97 and Excel 95 has both streams, and only "Workbook" is in Unicode.
    let stream = container.stream(&["Workbook", "Book"]).ok_or_else(damaged)?;
    Ok(read_sheets(&stream, source)?.into_iter().map(Grid::boxed).collect())
}

/// Opens a file that is only a workbook's stream.
pub fn open_stream(stream: &[u8], source: &Source) -> Result<Tables> {
    let sheets = read_sheets(stream, source)?;
    // No container says how long this file should be, so a damaged sheet is the only sign that it was cut short.
    if sheets.iter().any(|sheet| sheet.is_damaged) {
        return Err(damaged());
    }
    Ok(sheets.into_iter().map(Grid::boxed).collect())
}

fn read_sheets(stream: &[u8], source: &Source) -> Result<Vec<Grid>> {
    let first = Substream::at(stream, 0, &BTreeSet::new()).ok_or_else(damaged)?;
    let globals = Globals::read(&first)?;
    let sheets = sheets::find(stream, &first, &globals.sheets);
    if sheets.is_empty() {
        return Err(damaged());
    }
    let decoding = choose_decoding(&sheets, &globals, source)?;
    let charset = decoding.as_ref().map_or(Charset::Standard(encoding_rs::UTF_8), |decoding| decoding.charset);
    let shared_formats = Formats::read(&first, &globals, charset);

    let read_sheet = |(index, sheet): (usize, Sheet)| {
        let name = sheet.name.map_or_else(|| format!("Sheet{}", index + 1), |name| name.decode(charset));
        let encoding = decoding.as_ref().map(|decoding| decoding.name.clone());
        let mut grid = Grid::new(Facts { encoding, ..Facts::of_sheet(&name, sheet.is_hidden) });
        grid.decoding = decoding.clone();
        grid.is_damaged = match sheet.cells {
            Cells::In(substream) => {
                let has_own_formats = globals.version <= Version::Biff4;
                let own_formats = has_own_formats.then(|| Formats::read(&substream, &globals, charset));
                fill(&mut grid, &substream, &globals, own_formats.as_ref().unwrap_or(&shared_formats), charset)
                    .is_none()
            }
            Cells::None => false,
            Cells::Lost => true,
        };
        grid
    };
    Ok(sheets.into_iter().enumerate().map(read_sheet).collect())
}

/// Settles the encoding of the sheets' names and cells. A workbook whose text is all Unicode needs none.
fn choose_decoding(sheets: &[Sheet], globals: &Globals, source: &Source) -> Result<Option<Decoding>> {
    let mut lines = Vec::new();
    let mut add_line = |text: &Text| {
        if let Text::Bytes(bytes) = text {
            lines.extend_from_slice(bytes);
            lines.push(b'\n');
        }
    };
    for sheet in sheets {
        sheet.name.iter().for_each(&mut add_line);
        if let Cells::In(substream) = &sheet.cells {
            cells::read(substream, globals.version, &mut |_, content| {
                if let Content::Text(text) = content {
                    add_line(&text);
                }
                Some(())
            });
        }
    }
    let stated = globals.code_page.and_then(code_pages::charset);
    (!lines.is_empty()).then(|| Decoding::of_workbook(&lines, stated, source)).transpose()
}

/// Puts a sheet's cells into `grid`. Gives `None` if the sheet is damaged.
fn fill(grid: &mut Grid, sheet: &Substream, globals: &Globals, formats: &Formats, charset: Charset) -> Option<()> {
    cells::read(sheet, globals.version, &mut |Place { row, column }, content| {
        let value = match content {
            Content::Number(number, style) => formats.apply(number, style),
            Content::Text(text) => grid::text(text.decode(charset)),
            Content::Shared(place) => grid::text(globals.shared_strings.get(place)?),
            Content::Boolean(value) => grid::boolean(value),
            Content::Error(name) => grid::text(name),
            Content::Uncalculated => {
                grid.note_uncalculated(row, column);
                grid::text("")
            }
        };
        grid.set(row, column, value);
        Some(())
    })
}
