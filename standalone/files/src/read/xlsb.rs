//! Walks the records of an .xlsb for the formats that give a number its zeros, which calamine leaves out.

use super::decode::Charset;
use super::number_format::NumberFormat;
use super::package::Package;
use crate::message::Result;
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
pub type Formats = HashMap<(usize, usize), NumberFormat>;

/// Those of each sheet.
pub fn formats(package: &Package) -> Result<Vec<Formats>> {
    let (styles, links) = (styles(&package.bytes("xl/styles.bin")?), package.links("xl/workbook.bin")?);
    let workbook = package.bytes("xl/workbook.bin")?;
    let sheet = |(_, body)| {
        let id = text(body, 8);
        let link = links.iter().find(|link| Some(&link.id) == id.as_ref());
        Ok(in_sheet(&package.bytes(link.map_or("", |link| &link.part))?, &styles))
    };
    records(&workbook).filter(|&(kind, _)| kind == SHEET).map(sheet).collect()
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
