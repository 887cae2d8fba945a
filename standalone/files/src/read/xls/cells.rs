//! Reads the cells of one sheet, as they are stored: text is not decoded yet, and numbers are not formatted.

use super::globals::Style;
use super::kinds::{self, *};
use super::records::{Record, Text, Version};
use super::substream::Substream;

/// No version of Excel has more columns, so a cell beyond them is damage.
const MOST_COLUMNS: usize = 16_384;
/// An XF's place and an RK number.
const MULRK_CELL_BYTES: usize = 6;

#[derive(Clone, Copy)]
pub struct Place {
    pub row: usize,
    pub column: usize,
}

pub enum Content {
    Number(f64, Style),
    Text(Text),
    /// The place of a string in the workbook's SST (shared string table).
    Shared(usize),
    Boolean(bool),
    Error(&'static str),
    /// A formula that gives text, which was not saved with it.
    Uncalculated,
}

/// Shows each cell to `visit`. Gives `None` if a cell's record is damaged, or if `visit` does.
pub fn read(sheet: &Substream, version: Version, visit: &mut dyn FnMut(Place, Content) -> Option<()>) -> Option<()> {
    let is_read = |record: &Record| kinds::is_cell(record.kind) || is_string(record);
    let mut records = sheet.records().filter(is_read).peekable();
    while let Some(mut record) = records.next() {
        // A formula's text is in a STRING record after it. Those of a shared formula, an array or a table may come between.
        let string = records.next_if(is_string);
        if is_string(&record) {
            continue;
        }
        let place = Place { row: record.u16()?.into(), column: record.u16()?.into() };
        if place.column >= MOST_COLUMNS {
            return None;
        }
        let count = if record.kind == MULRK { record.body.len() / MULRK_CELL_BYTES } else { 1 };
        for column in place.column..place.column + count {
            visit(Place { column, ..place }, content(&mut record, string, version)?)?;
        }
    }
    Some(())
}

fn is_string(record: &Record) -> bool {
    matches!(record.kind, STRING | STRING_2)
}

/// Reads a cell from its style on. `string` is the STRING record that follows it, if one does.
fn content(record: &mut Record, string: Option<Record>, version: Version) -> Option<Content> {
    let has_biff2_layout = matches!(record.kind, INTEGER_2 | NUMBER_2 | LABEL_2 | BOOLERR_2)
        || record.kind == FORMULA && version == Version::Biff2;
    let style = if has_biff2_layout {
        let [_, font_and_format, _] = record.array()?;
        Style::Format(u16::from(font_and_format & 0x3F))
    } else {
        Style::Xf(record.u16()?)
    };
    Some(match record.kind {
        INTEGER_2 => Content::Number(record.u16()?.into(), style),
        NUMBER | NUMBER_2 => Content::Number(f64::from_le_bytes(record.array()?), style),
        RK | MULRK => Content::Number(rk_number(record.u32()?), style),
        // The length has one byte, and programs write longer text all the same. So the text is the rest of the record.
        LABEL_2 => Content::Text(Text::Bytes(record.body.get(1..)?.to_vec())),
        LABEL | RSTRING => Content::Text(record.text(version)?),
        LABELSST => Content::Shared(record.u32()? as usize),
        BOOLERR | BOOLERR_2 => match record.array()? {
            [value, 0] => Content::Boolean(value != 0),
            [code, _] => error(code),
        },
        _ => formula_result(record.array()?, style, string, version)?,
    })
}

/// The value that was saved with a formula ([MS-XLS] 2.5.133). One that ends with two 0xFF bytes is not a number, and
/// its first byte says what it is.
fn formula_result(value: [u8; 8], style: Style, string: Option<Record>, version: Version) -> Option<Content> {
    const TEXT: u8 = 0;
    const BOOLEAN: u8 = 1;
    const ERROR: u8 = 2;
    let [sort, _, code, .., 0xFF, 0xFF] = value else { return Some(Content::Number(f64::from_le_bytes(value), style)) };
    Some(match (sort, string) {
        (BOOLEAN, _) => Content::Boolean(code != 0),
        (ERROR, _) => error(code),
        (_, Some(mut string)) if string.kind == STRING_2 => Content::Text(string.short_text(version)?),
        (_, Some(mut string)) => Content::Text(string.text(version)?),
        (TEXT, None) => Content::Uncalculated,
        (_, None) => Content::Text(Text::Unicode(String::new())),
    })
}

/// An RK number is thirty bits of an integer or of a float, which may count hundredths ([MS-XLS] 2.5.217).
fn rk_number(bits: u32) -> f64 {
    let (is_in_hundredths, is_integer) = (bits & 1 != 0, bits & 2 != 0);
    let number = if is_integer { f64::from(bits as i32 >> 2) } else { f64::from_bits(u64::from(bits & !3) << 32) };
    if is_in_hundredths { number / 100.0 } else { number }
}

fn error(code: u8) -> Content {
    Content::Error(match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    })
}
