//! Walks the records of an .xls for what calamine leaves out: number formats, and the cells of Excel 2 to 4.

use super::decode::Charset;
use super::grid::{self, Value};
use super::number_format::NumberFormat;
use std::collections::HashMap;

const BEGIN: [u16; 4] = [0x0009, 0x0209, 0x0409, 0x0809];
const CODE_PAGE: u16 = 0x0042;
const DATE_1904: u16 = 0x0022;
const SHEET: u16 = 0x0085;
const FORMAT_2: u16 = 0x001E;
const FORMAT: u16 = 0x041E;
const STYLE: u16 = 0x00E0;
const STYLE_3_4: [u16; 2] = [0x0243, 0x0443];
const INTEGER_2: u16 = 0x0002;
const NUMBER_2: u16 = 0x0003;
const LABEL_2: u16 = 0x0004;
const BOOLEAN_2: u16 = 0x0005;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const BOOLEAN: u16 = 0x0205;
const SHORT_NUMBER: u16 = 0x027E;
const SHORT_NUMBERS: u16 = 0x00BD;
const FORMULA: [u16; 3] = [0x0006, 0x0206, 0x0406];
const FORMULA_TEXT: u16 = 0x0207;
const END: u16 = 0x000A;

/// What a workbook says before its cells.
#[derive(Default)]
pub struct Globals {
    pub is_1904: bool,
    /// Where each sheet starts.
    pub sheets: Vec<usize>,
    pub code_page: Option<u16>,
    formats: HashMap<u16, NumberFormat>,
    /// Each style's format.
    styles: Vec<u16>,
}

fn records(mut bytes: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let all = std::iter::from_fn(move || {
        let (kind, (body, rest)) = (word(bytes, 0)?, bytes.get(4..)?.split_at_checked(word(bytes, 2)?.into())?);
        bytes = rest;
        Some((kind, body))
    });
    all.take_while(|&(kind, _)| kind != END)
}

fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

impl Globals {
    pub fn read(bytes: &[u8]) -> Globals {
        let (mut globals, mut version) = (Globals::default(), 0);
        for (kind, body) in records(bytes) {
            match kind {
                _ if BEGIN.contains(&kind) => {
                    version = if kind == 0x0809 && word(body, 0) == Some(0x600) { 8 } else { 2 + (kind >> 9).min(3) }
                }
                CODE_PAGE => globals.code_page = word(body, 0),
                DATE_1904 => globals.is_1904 = word(body, 0) == Some(1),
                SHEET => globals.sheets.extend(body.first_chunk().map(|&start| u32::from_le_bytes(start) as usize)),
                STYLE => globals.styles.extend(word(body, 2)),
                _ if STYLE_3_4.contains(&kind) => globals.styles.extend(body.get(1).map(|&id| u16::from(id))),
                FORMAT | FORMAT_2 => {
                    let id = word(body, 0).filter(|_| version >= 5).unwrap_or(globals.formats.len() as u16);
                    globals
                        .formats
                        .insert(id, NumberFormat::parse(&format_code(kind, body, version).unwrap_or_default()));
                }
                _ => {}
            }
        }
        globals
    }

    pub fn number(&self, number: f64, style: Option<u16>) -> Value {
        self.formatted(number, style.and_then(|style| self.styles.get(usize::from(style)).copied()).unwrap_or(0))
    }

    fn formatted(&self, number: f64, id: u16) -> Value {
        self.formats.get(&id).unwrap_or(&NumberFormat::built_in(id.into())).apply(number, self.is_1904)
    }

    /// The cells of a file that is one sheet, with no workbook around it.
    pub fn cells(&self, bytes: &[u8], charset: Charset) -> Vec<(usize, usize, Value)> {
        let mut cells: Vec<(usize, usize, Value)> = Vec::new();
        for (kind, body) in records(bytes) {
            if let (FORMULA_TEXT, Some(text), Some(last)) = (kind, body.get(2..), cells.last_mut()) {
                last.2 = grid::text(charset.decode(text));
            } else if let (Some(row), Some(column), Some(value)) =
                (word(body, 0), word(body, 2), self.value(kind, body, charset))
            {
                cells.push((row.into(), column.into(), value));
            }
        }
        cells
    }

    fn value(&self, kind: u16, body: &[u8], charset: Charset) -> Option<Value> {
        let float = |at: usize| Some(f64::from_le_bytes(*body.get(at..)?.first_chunk()?));
        let format_in_2 = || body.get(5).map_or(0, |&flags| u16::from(flags & 0x3F));
        Some(match kind {
            INTEGER_2 => self.formatted(word(body, 7)?.into(), format_in_2()),
            NUMBER_2 => self.formatted(float(7)?, format_in_2()),
            LABEL_2 | LABEL => grid::text(charset.decode(body.get(8..)?)),
            BOOLEAN_2 if body.get(8) == Some(&0) => grid::boolean(body[7] == 1),
            BOOLEAN if body.get(7) == Some(&0) => grid::boolean(body[6] == 1),
            SHORT_NUMBER => self.number(short_number(*body.get(6..)?.first_chunk()?), word(body, 4)),
            // A formula's text follows in a record of its own.
            _ if FORMULA.contains(&kind) && !float(6)?.is_finite() => grid::text(""),
            _ if kind == NUMBER || FORMULA[1..].contains(&kind) => self.number(float(6)?, word(body, 4)),
            _ => return None,
        })
    }
}

fn format_code(kind: u16, body: &[u8], version: u16) -> Option<String> {
    let single_bytes = |at: usize| Some(body.get(at..)?.iter().copied().map(char::from).collect());
    match (kind, version) {
        (FORMAT_2, _) => single_bytes(1),
        (_, ..8) => single_bytes(3),
        _ if body.get(4)? & 1 == 0 => single_bytes(5),
        _ => Some(Charset::Standard(encoding_rs::UTF_16LE).decode(&body[5..])),
    }
}

/// Thirty bits of an integer or of a float, which may be in hundredths.
fn short_number(bytes: [u8; 4]) -> f64 {
    let bits = i32::from_le_bytes(bytes);
    let number = if bits & 2 != 0 { f64::from(bits >> 2) } else { f64::from_bits(u64::from(bits as u32 & !3) << 32) };
    if bits & 1 != 0 { number / 100.0 } else { number }
}

/// The style of each number in the sheet that opens `bytes`, by its row and column.
pub fn styles_of_numbers(bytes: &[u8]) -> HashMap<(usize, usize), u16> {
    let mut styles = HashMap::new();
    for (kind, body) in records(bytes) {
        let count = match kind {
            SHORT_NUMBERS => body.len().saturating_sub(6) / 6,
            _ => usize::from(kind == NUMBER || kind == SHORT_NUMBER || FORMULA.contains(&kind)),
        };
        let (Some(row), Some(first)) = (word(body, 0), word(body, 2)) else { continue };
        styles.extend((0..count).filter_map(|i| Some(((row.into(), usize::from(first) + i), word(body, 4 + 6 * i)?))));
    }
    styles
}
