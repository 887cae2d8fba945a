//! Reads an .xlsb with calamine, and walks its records for the formats that give a number its zeros.

use super::Tables;
use super::decode::Charset;
use super::grid::{self, Grid, Value};
use super::number_format::NumberFormat;
use super::package::Package;
use crate::io::Input;
use crate::message::{Result, damaged};
use crate::table::Facts;
use calamine::{Data, Reader, SheetType, SheetVisible, Xlsb};
use std::collections::HashMap;
use std::ops::RangeInclusive;

const ROW: usize = 0;
const CELLS: RangeInclusive<usize> = 1..=11;
/// These give no column, and stand in the next one.
const SHORT_CELLS: RangeInclusive<usize> = 12..=18;
const FORMAT: usize = 44;
const STYLE: usize = 47;
const SHEET: usize = 156;
const CELL_STYLES: usize = 617;

/// By row and column.
type Formats = HashMap<(usize, usize), NumberFormat>;

pub fn open(package: &Package, input: &Input) -> Result<Tables> {
    let (formats, mut sheets) = (formats(package)?, Tables::new());
    let mut workbook = Xlsb::new(input.buffered()).map_err(|_| damaged())?;
    let is_1904 = workbook.has_1904_epoch();
    for (index, about) in workbook.sheets_metadata().to_vec().into_iter().enumerate() {
        let mut sheet = Grid::new(Facts::of_sheet(&about.name, about.visible != SheetVisible::Visible));
        // It goes cell by cell, since calamine would make room for every blank up to the farthest one.
        let mut fill = || {
            let mut cells = workbook.worksheet_cells_reader(&about.name).ok()?;
            while let Some(cell) = cells.next_cell().ok()? {
                let (row, column) = (cell.get_position().0 as usize, cell.get_position().1 as usize);
                let format = formats.get(index).and_then(|formats| formats.get(&(row, column)));
                sheet.set(row, column, value_of(cell.get_value().clone().into(), format, is_1904));
            }
            Some(())
        };
        sheet.is_damaged = about.typ == SheetType::WorkSheet && fill().is_none();
        sheets.push(sheet.boxed());
    }
    Ok(sheets)
}

fn value_of(data: Data, format: Option<&NumberFormat>, is_1904: bool) -> Value {
    let number = |number: f64, usual: NumberFormat| format.unwrap_or(&usual).apply(number, is_1904);
    match data {
        Data::Int(whole) => number(whole as f64, NumberFormat::Plain),
        Data::Float(float) => number(float, NumberFormat::Plain),
        Data::DateTime(time) if time.is_duration() => number(time.as_f64(), NumberFormat::Duration),
        Data::DateTime(time) => number(time.as_f64(), NumberFormat::Date { has_day: true }),
        Data::Bool(value) => grid::boolean(value),
        other => grid::text(other.to_string()),
    }
}

/// Those of each sheet.
fn formats(package: &Package) -> Result<Vec<Formats>> {
    let (styles, links) = (styles(&package.bytes("xl/styles.bin")?), package.links("xl/workbook.bin")?);
    let workbook = package.bytes("xl/workbook.bin")?;
    let sheet = |(_, body)| {
        let id = text(body, 8);
        let link = links.iter().find(|link| Some(&link.id) == id.as_ref());
        in_sheet(&package.bytes(link.map_or("", |link| &link.part)).unwrap_or_default(), &styles)
    };
    Ok(records(&workbook).filter(|&(kind, _)| kind == SHEET).map(sheet).collect())
}

fn styles(bytes: &[u8]) -> Vec<NumberFormat> {
    let (mut own, mut styles) = (HashMap::new(), Vec::new());
    for (kind, body) in records(bytes) {
        match kind {
            FORMAT => _ = own.insert(number(body, 0, 2), NumberFormat::parse(&text(body, 2).unwrap_or_default())),
            // The named styles come before those that cells refer to.
            CELL_STYLES => styles.clear(),
            STYLE => styles.push(own.get(&number(body, 2, 2)).cloned().unwrap_or_default()),
            _ => {}
        }
    }
    styles
}

fn in_sheet(bytes: &[u8], styles: &[NumberFormat]) -> Formats {
    let (mut formats, mut row, mut column) = (Formats::new(), 0, 0_usize);
    for (kind, body) in records(bytes) {
        let style = match kind {
            ROW => {
                row = number(body, 0, 4).unwrap_or(row);
                continue;
            }
            _ if CELLS.contains(&kind) => {
                column = number(body, 0, 4).unwrap_or(column);
                number(body, 4, 3)
            }
            _ if SHORT_CELLS.contains(&kind) => {
                column = column.saturating_add(1);
                number(body, 0, 3)
            }
            _ => continue,
        };
        if let Some(format @ (NumberFormat::Padded { .. } | NumberFormat::Pattern(_))) =
            style.and_then(|style| styles.get(style))
        {
            formats.insert((row, column), format.clone());
        }
    }
    formats
}

/// A record's kind and length take seven bits from each byte, until one has its top bit clear.
fn records(mut bytes: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    std::iter::from_fn(move || {
        let mut next_number = || {
            let own = bytes.split_off(..=bytes.iter().take(4).position(|&byte| byte < 0x80)?)?;
            Some(own.iter().rfold(0, |sum, byte| sum << 7 | usize::from(byte & 0x7F)))
        };
        let (kind, length) = (next_number()?, next_number()?);
        Some((kind, bytes.split_off(..length)?))
    })
}

fn number(body: &[u8], at: usize, length: usize) -> Option<usize> {
    Some(body.get(at..at + length)?.iter().rfold(0, |sum, &byte| sum << 8 | usize::from(byte)))
}

fn text(body: &[u8], at: usize) -> Option<String> {
    let length = number(body, at, 4)?.checked_mul(2)?;
    Some(Charset::Standard(encoding_rs::UTF_16LE).decode(body[at + 4..].get(..length)?))
}
