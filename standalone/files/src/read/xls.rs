//! Reads Excel's binary formats, .xls and .xlsb, with calamine.

use super::biff::{self, Globals};
use super::decode::Charset;
use super::encoding::Decoding;
use super::grid::{self, Grid, Value};
use super::number_format::NumberFormat;
use super::package::Package;
use super::{Tables, xlsb};
use crate::Job;
use crate::io::Input;
use crate::message::{Result, Stop, damaged, failure};
use crate::table::Facts;
use calamine::{Data, Reader, SheetVisible, Xls, XlsError, Xlsb};
use std::io::{Cursor, Read, Seek};

pub fn open(bytes: Vec<u8>) -> Result<Tables> {
    let mut container = cfb::CompoundFile::open(Cursor::new(&bytes))?;
    // A locked .xlsx is kept in the same kind of container.
    if container.exists("EncryptedPackage") {
        return Err(failure("unreadable.password"));
    }
    let mut stream = Vec::new();
    container.open_stream("Workbook").or_else(|_| container.open_stream("Book"))?.read_to_end(&mut stream)?;
    let globals = Globals::read(&stream);
    let refusal = |error| if matches!(error, XlsError::Password) { failure("unreadable.password") } else { damaged() };
    let mut workbook = Xls::new(Cursor::new(&bytes)).map_err(refusal)?;
    let styles: Vec<_> =
        globals.sheets.iter().map(|&start| biff::styles_of_numbers(stream.get(start..).unwrap_or_default())).collect();
    sheets_of(&mut workbook, |sheet, place, number| {
        Some(globals.number(number, Some(*styles.get(sheet)?.get(&place)?)))
    })
}

pub fn open_binary(package: &Package, input: &Input) -> Result<Tables> {
    let formats = xlsb::formats(package)?;
    sheets_of(&mut Xlsb::new(input.buffered()).map_err(|_| damaged())?, |sheet, place, number| {
        Some(formats.get(sheet)?.get(&place)?.apply(number, false))
    })
}

/// Excel 2 to 4, whose format some library systems still write.
pub fn open_early(bytes: &[u8], job: &Job) -> Result<Tables> {
    let globals = Globals::read(bytes);
    let as_bytes = globals.cells(bytes, Charset::Dos(437));
    let texts: Vec<u8> = as_bytes
        .iter()
        .flat_map(|(_, _, (text, _))| {
            oem_cp::encode_string_lossy(&format!("{text}\n"), &oem_cp::code_table::ENCODING_TABLE_CP437)
        })
        .collect();
    let declared = globals.code_page.map_or(String::new(), |page| format!("<meta charset=cp{page}>"));
    let decoding = Decoding::of(&texts[..], declared.as_bytes(), job)?;
    let mut sheet = Grid::new(Facts::of_sheet("Sheet1", false));
    globals.cells(bytes, decoding.charset).into_iter().for_each(|(row, column, value)| sheet.set(row, column, value));
    sheet.decoding = Some(decoding);
    Ok(vec![sheet.boxed()])
}

/// `formatted` gives a number as its cell's format shows it, where that is known.
fn sheets_of<R: Read + Seek>(
    workbook: &mut impl Reader<R>,
    formatted: impl Fn(usize, (usize, usize), f64) -> Option<Value>,
) -> Result<Tables> {
    let sheets = workbook.sheets_metadata().to_vec();
    let read = |(index, about): (usize, calamine::Sheet)| {
        let mut sheet = Grid::new(Facts::of_sheet(&about.name, about.visible != SheetVisible::Visible));
        let range = workbook.worksheet_range(&about.name).map_err(|_| damaged())?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let place = (top as usize + row, left as usize + column);
            sheet.set(place.0, place.1, value_of(data, |number| formatted(index, place, number)));
        }
        Ok::<_, Stop>(sheet.boxed())
    };
    sheets.into_iter().enumerate().map(read).collect()
}

fn value_of(data: &Data, formatted: impl Fn(f64) -> Option<Value>) -> Value {
    let number = |number: f64, format: NumberFormat| formatted(number).unwrap_or_else(|| format.apply(number, false));
    match data {
        Data::Int(whole) => number(*whole as f64, NumberFormat::Plain),
        Data::Float(float) => number(*float, NumberFormat::Plain),
        Data::DateTime(time) if time.is_duration() => number(time.as_f64(), NumberFormat::Duration),
        Data::DateTime(time) => {
            // In a workbook that counts from 1904, only calamine knows that it does.
            let is_1904 = time.to_ymd_hms_milli()
                != calamine::ExcelDateTime::new(time.as_f64(), calamine::ExcelDateTimeType::DateTime, false)
                    .to_ymd_hms_milli();
            formatted(time.as_f64())
                .unwrap_or_else(|| NumberFormat::Date { has_day: true }.apply(time.as_f64(), is_1904))
        }
        Data::Bool(value) => grid::boolean(*value),
        other => grid::text(other.to_string()),
    }
}
