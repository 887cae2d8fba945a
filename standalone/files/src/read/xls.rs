//! Reads an .xls of any age. calamine gives no number formats, does not read Excel 2 to 4, and makes room for every blank
//! up to the farthest cell.

use super::Tables;
use super::biff::{BEGIN, Record, records, short_number, word};
use super::compound::Compound;
use super::decode::Charset;
use super::encoding::Decoding;
use super::grid::{self, Grid, Value};
use super::number_format::NumberFormat;
use crate::Source;
use crate::message::{Result, damaged, failure};
use crate::table::Facts;
use std::collections::HashMap;

// The kinds of record. A digit is the version of Excel that wrote it.
const PASSWORD: u16 = 0x002F;
const CODE_PAGE: u16 = 0x0042;
const DATE_1904: u16 = 0x0022;
const SHEET: u16 = 0x0085;
const SHARED_TEXTS: u16 = 0x00FC;
const FORMAT_2: u16 = 0x001E;
const FORMAT: u16 = 0x041E;
const STYLE: u16 = 0x00E0;
const STYLE_3: u16 = 0x0243;
const STYLE_4: u16 = 0x0443;
const INTEGER_2: u16 = 0x0002;
const NUMBER_2: u16 = 0x0003;
const LABEL_2: u16 = 0x0004;
const BOOLEAN_2: u16 = 0x0005;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const RICH_LABEL: u16 = 0x00D6;
const SHARED_LABEL: u16 = 0x00FD;
const BOOLEAN: u16 = 0x0205;
const SHORT_NUMBER: u16 = 0x027E;
const SHORT_NUMBERS: u16 = 0x00BD;
const FORMULA: u16 = 0x0006;
const FORMULA_3: u16 = 0x0206;
const FORMULA_4: u16 = 0x0406;
const FORMULA_TEXT: u16 = 0x0207;

const ERRORS: [(u8, &str); 6] =
    [(0, "#NULL!"), (7, "#DIV/0!"), (15, "#VALUE!"), (23, "#REF!"), (29, "#NAME?"), (36, "#NUM!")];

/// What a workbook says before its cells.
#[derive(Default)]
struct Workbook {
    version: u16,
    is_locked: bool,
    is_1904: bool,
    code_page: Option<u16>,
    /// That of its text, unless it is Unicode.
    charset: Option<Charset>,
    /// Where each starts, unless it is a chart or a macro.
    sheets: Vec<(Facts, Option<usize>)>,
    texts: Vec<String>,
    formats: HashMap<u16, NumberFormat>,
    /// Each style's format.
    styles: Vec<u16>,
}

pub fn open(bytes: &[u8]) -> Result<Tables> {
    let container = Compound::open(bytes).ok_or_else(damaged)?;
    // A locked .xlsx is kept in the same kind of container.
    if container.stream("EncryptedPackage").is_some() {
        return Err(failure("unreadable.password"));
    }
    let stream = container.stream("Workbook").or_else(|| container.stream("Book")).ok_or_else(damaged)?;
    let workbook = Workbook::read(&stream);
    if workbook.is_locked || workbook.sheets.is_empty() {
        return Err(if workbook.is_locked { failure("unreadable.password") } else { damaged() });
    }
    let read = |(facts, start): &(Facts, Option<usize>)| {
        let mut sheet = Grid::new(facts.clone());
        if let Some(start) = start {
            let bytes = stream.get(*start..).filter(|bytes| records(bytes).next().is_some());
            sheet.is_damaged = bytes
                .and_then(|bytes| workbook.cells(bytes, &mut |row, column, value| sheet.set(row, column, value)))
                .is_none();
        }
        sheet.boxed()
    };
    Ok(workbook.sheets.iter().map(read).collect())
}

/// Excel 2 to 4, whose format some library systems still write. The file is one sheet, and seldom says its encoding.
pub fn open_early(bytes: &[u8], source: &Source) -> Result<Tables> {
    let mut workbook = Workbook { charset: Some(Charset::Dos(437)), ..Workbook::read(bytes) };
    let mut texts = Vec::new();
    workbook.cells(bytes, &mut |_, _, (text, _)| {
        texts.extend(oem_cp::encode_string_lossy(&format!("{text}\n"), &oem_cp::code_table::ENCODING_TABLE_CP437))
    });
    let declared = workbook.code_page.map_or(String::new(), |page| format!("<meta charset=cp{page}>"));
    let decoding = Decoding::of(&texts[..], declared.as_bytes(), source)?;
    workbook.charset = Some(decoding.charset);
    let mut sheet = Grid::new(Facts::of_sheet("Sheet1", false));
    sheet.is_damaged = workbook.cells(bytes, &mut |row, column, value| sheet.set(row, column, value)).is_none();
    sheet.decoding = Some(decoding);
    Ok(vec![sheet.boxed()])
}

impl Workbook {
    fn read(bytes: &[u8]) -> Workbook {
        let mut workbook = Workbook::default();
        records(bytes).for_each(|record| _ = workbook.add(record));
        workbook
    }

    /// A record that is cut short adds nothing.
    fn add(&mut self, mut record: Record) -> Option<()> {
        let Record { kind, body, .. } = record;
        match kind {
            _ if BEGIN.contains(&kind) => {
                self.version = if kind == 0x0809 && word(body, 0)? == 0x600 { 8 } else { 2 + (kind >> 9).min(3) };
                self.charset = (self.version < 8).then_some(Charset::Standard(encoding_rs::WINDOWS_1252));
            }
            PASSWORD => self.is_locked = true,
            CODE_PAGE => {
                self.code_page = word(body, 0);
                let name = if word(body, 0)? == 10_000 { "macintosh".into() } else { format!("cp{}", word(body, 0)?) };
                self.charset = self.charset.map(|usual| Charset::named(&name, &[]).unwrap_or(usual));
            }
            DATE_1904 => self.is_1904 = word(body, 0)? == 1,
            SHEET => {
                let (start, is_hidden, has_cells) =
                    (record.number(4)?, record.number(1)? & 3 != 0, record.number(1)? == 0);
                self.sheets
                    .push((Facts::of_sheet(&record.text(1, self.charset)?, is_hidden), has_cells.then_some(start)));
            }
            SHARED_TEXTS => {
                record.skip(8)?;
                self.texts.extend(std::iter::from_fn(|| record.text(2, None)));
            }
            STYLE => self.styles.push(word(body, 2)?),
            STYLE_3 | STYLE_4 => self.styles.push((*body.get(1)?).into()),
            FORMAT | FORMAT_2 => {
                let own_id = if kind == FORMAT { record.number(2)? as u16 } else { 0 };
                let id = if self.version >= 5 { own_id } else { self.formats.len() as u16 };
                let code = record.text(if self.version == 8 { 2 } else { 1 }, self.charset);
                self.formats.insert(id, NumberFormat::parse(&code.unwrap_or_default()));
            }
            _ => {}
        }
        Some(())
    }

    /// Shows each cell of the sheet that opens `bytes`. `None` is a damaged sheet.
    fn cells(&self, bytes: &[u8], visit: &mut dyn FnMut(usize, usize, Value)) -> Option<()> {
        let mut last = (0, 0);
        for mut record in records(bytes) {
            let Record { kind, body, .. } = record;
            let place = || Some((usize::from(word(body, 0)?), usize::from(word(body, 2)?)));
            match kind {
                FORMULA_TEXT => visit(last.0, last.1, grid::text(record.text(2, self.charset).unwrap_or_default())),
                SHORT_NUMBER | SHORT_NUMBERS => {
                    let (row, first) = place()?;
                    for (column, &[low, high, number @ ..]) in (first..).zip(body[4..].as_chunks::<6>().0) {
                        visit(row, column, self.number(short_number(number), u16::from_le_bytes([low, high])));
                    }
                }
                SHARED_LABEL => {
                    record.skip(6)?;
                    visit(place()?.0, place()?.1, grid::text(self.texts.get(record.number(4)?)?));
                }
                _ => {
                    let Some(value) = self.value(record) else { continue };
                    last = place()?;
                    visit(last.0, last.1, value);
                }
            }
        }
        Some(())
    }

    fn value(&self, mut record: Record) -> Option<Value> {
        let body = record.body;
        let float = |at: usize| Some(f64::from_le_bytes(*body.get(at..)?.first_chunk()?));
        let format_in_2 = || body.get(5).map_or(0, |&flags| u16::from(flags & 0x3F));
        Some(match record.kind {
            INTEGER_2 => self.formatted(word(body, 7)?.into(), format_in_2()),
            NUMBER_2 => self.formatted(float(7)?, format_in_2()),
            LABEL_2 => grid::text(self.charset?.decode(body.get(8..)?)),
            LABEL | RICH_LABEL => grid::text(record.skip(6).and_then(|()| record.text(2, self.charset))?),
            BOOLEAN_2 => boolean_or_error(*body.get(7)?, *body.get(8)? != 0),
            BOOLEAN => boolean_or_error(*body.get(6)?, *body.get(7)? != 0),
            NUMBER => self.number(float(6)?, word(body, 4)?),
            FORMULA if self.version == 2 => {
                self.formatted(float(7).filter(|number| number.is_finite())?, format_in_2())
            }
            FORMULA | FORMULA_3 | FORMULA_4 => match *body.get(6..14)? {
                [kind @ (1 | 2), _, value, .., 0xFF, 0xFF] => boolean_or_error(value, kind == 2),
                // Any text follows in a record of its own.
                [.., 0xFF, 0xFF] => grid::text(""),
                _ => self.number(float(6)?, word(body, 4)?),
            },
            _ => return None,
        })
    }

    fn number(&self, number: f64, style: u16) -> Value {
        self.formatted(number, self.styles.get(usize::from(style)).copied().unwrap_or(0))
    }

    fn formatted(&self, number: f64, id: u16) -> Value {
        self.formats.get(&id).unwrap_or(&NumberFormat::built_in(id.into())).apply(number, self.is_1904)
    }
}

fn boolean_or_error(value: u8, is_error: bool) -> Value {
    match is_error {
        true => grid::text(ERRORS.iter().find(|(code, _)| *code == value).map_or("#N/A", |(_, text)| text)),
        false => grid::boolean(value == 1),
    }
}
