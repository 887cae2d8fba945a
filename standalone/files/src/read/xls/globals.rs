//! Reads what a workbook says before its cells: its sheets, shared strings, code page and number formats.

use super::kinds::*;
use super::records::{Record, Text, Version};
use super::substream::Substream;
use crate::message::{Result, damaged, failure};
use crate::read::decode::Charset;
use crate::read::grid::Value;
use crate::read::number_format::NumberFormat;
use std::collections::HashMap;

/// So many empty strings in a row, in an SST whose count is wrong, are taken for damage.
const EMPTY_STRINGS_IF_WIPED: usize = 6;

pub struct Globals {
    pub version: Version,
    pub code_page: Option<u16>,
    is_1904: bool,
    pub sheets: Vec<BoundSheet>,
    pub shared_strings: Vec<String>,
}

/// One line of the workbook's list of sheets ([MS-XLS] 2.4.28).
pub struct BoundSheet {
    pub name: Option<Text>,
    /// Where the sheet's substream is said to start.
    pub offset: Option<usize>,
    pub is_hidden: bool,
    /// False for a chart or a sheet of macros.
    pub is_worksheet: bool,
}

impl Globals {
    /// Reads the first substream. In a file that is only a sheet, that is the sheet itself.
    pub fn read(first: &Substream) -> Result<Globals> {
        let version = first.bof.version;
        let mut globals =
            Globals { version, code_page: None, is_1904: false, sheets: Vec::new(), shared_strings: Vec::new() };
        for mut record in first.records() {
            match record.kind {
                FILEPASS => return Err(failure("unreadable.password")),
                CODEPAGE => globals.code_page = record.u16(),
                DATE1904 => globals.is_1904 = record.u16() == Some(1),
                BOUNDSHEET => globals.sheets.push(BoundSheet::read(record, version).ok_or_else(damaged)?),
                SST => globals.shared_strings.extend(shared_strings(record)),
                _ => {}
            }
        }
        let is_needed = |record: Record| matches!(record.kind, BOUNDSHEET | SST | CONTINUE | FORMAT | XF);
        let breaks_off_in_what_is_needed = first.breaks_off() && first.records().next_back().is_some_and(is_needed);
        if breaks_off_in_what_is_needed { Err(damaged()) } else { Ok(globals) }
    }
}

impl BoundSheet {
    fn read(mut record: Record, version: Version) -> Option<BoundSheet> {
        if version <= Version::Biff4 {
            return Some(BoundSheet {
                name: record.short_text(version),
                offset: None,
                is_hidden: false,
                is_worksheet: true,
            });
        }
        let (offset, visibility, sheet_type) = (record.u32()?, record.u8()?, record.u8()?);
        Some(BoundSheet {
            name: record.short_text(version),
            offset: Some(offset as usize),
            is_hidden: visibility & 3 != 0,
            is_worksheet: sheet_type == 0,
        })
    }
}

/// The strings of an SST record, as far as they can be trusted. Cells refer to them by place.
fn shared_strings(mut record: Record) -> Vec<String> {
    // Some programs state a wrong count, so every string that is whole is read.
    let stated_count = record.skip(4).and_then(|()| record.u32());
    let next_string = || {
        let length = record.u16()?;
        record.unicode(length.into())
    };
    let mut strings: Vec<_> = std::iter::from_fn(next_string).collect();
    // A part that was wiped with zeros reads as empty strings, which would move each later string to another cell.
    let wiped_from = strings.windows(EMPTY_STRINGS_IF_WIPED).position(|run| run.iter().all(String::is_empty));
    if let Some(place) = wiped_from.filter(|_| stated_count != Some(strings.len() as u32)) {
        // The first may be a real empty string, before padding at the end of the record.
        strings.truncate(place + 1);
    }
    strings
}

/// How a cell names its number format.
#[derive(Clone, Copy)]
pub enum Style {
    /// By the place of an XF (extended format) record, which names the number format in turn.
    Xf(u16),
    /// By the number format's own id, as in BIFF2.
    Format(u16),
}

#[derive(Default)]
pub struct Formats {
    by_id: HashMap<u16, NumberFormat>,
    /// The id of each XF record's number format.
    xf_formats: Vec<u16>,
    is_1904: bool,
}

impl Formats {
    /// Reads the formats that a substream defines. Before BIFF5 each sheet defines its own, and later the globals do.
    pub fn read(substream: &Substream, globals: &Globals, charset: Charset) -> Formats {
        let Globals { version, is_1904, .. } = *globals;
        let mut formats = Formats { is_1904, ..Formats::default() };
        for mut record in substream.records() {
            // An XF record that is too short still takes its place, so that cells find the ones after it.
            let byte = |at: usize| u16::from(record.body.get(at).copied().unwrap_or(0));
            match record.kind {
                XF => formats.xf_formats.push(byte(2) | byte(3) << 8),
                XF_3 | XF_4 => formats.xf_formats.push(byte(1)),
                XF_2 => formats.xf_formats.push(byte(2) & 0x3F),
                DATE1904 => formats.is_1904 = byte(0) == 1,
                FORMAT | FORMAT_2 => {
                    // Before BIFF5 a format's id is its place, and BIFF4 has two unused bytes where the id would be.
                    let stated_id = if record.kind == FORMAT { record.u16() } else { None };
                    let id = stated_id.filter(|_| version >= Version::Biff5).unwrap_or(formats.by_id.len() as u16);
                    let code =
                        if version == Version::Biff8 { record.text(version) } else { record.short_text(version) };
                    let format = code.map(|code| NumberFormat::parse(&code.decode(charset)));
                    formats.by_id.insert(id, format.unwrap_or_default());
                }
                _ => {}
            }
        }
        formats
    }

    pub fn apply(&self, number: f64, style: Style) -> Value {
        let id = match style {
            Style::Xf(place) => self.xf_formats.get(usize::from(place)).copied().unwrap_or(0),
            Style::Format(id) => id,
        };
        self.by_id.get(&id).unwrap_or(&NumberFormat::built_in(id.into())).apply(number, self.is_1904)
    }
}
