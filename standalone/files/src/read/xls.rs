//! Reads Excel's binary formats, .xls and .xlsb, with calamine.

use super::biff::{self, Globals};
use super::decode::Charset;
use super::encoding::Decoding;
use super::grid::{self, Grid, Value};
use super::number_format::NumberFormat;
use super::package::Package;
use super::{Tables, xlsb};
use crate::Source;
use crate::io::Input;
use crate::message::{Result, damaged, failure};
use crate::table::Facts;
use calamine::{Data, ExcelDateTime, ExcelDateTimeType, Reader, Sheet, SheetType, SheetVisible, Xls, XlsError, Xlsb};
use std::io::{Cursor, Read};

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
    sheets_of(workbook.sheets_metadata().to_vec(), |index, name, sheet| {
        let records = globals.sheets.get(index).and_then(|&start| stream.get(start..));
        let styles = biff::styles_of_numbers(records.unwrap_or_default());
        let range = workbook.worksheet_range(name).map_err(|_| damaged())?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let (row, column) = (top as usize + row, left as usize + column);
            let formatted = |number| Some(globals.number(number, Some(*styles.get(&(row, column))?)));
            sheet.set(row, column, value_of(data, formatted));
        }
        Ok(())
    })
}

/// It goes cell by cell, since calamine would make room for every blank up to the farthest one.
pub fn open_binary(package: &Package, input: &Input) -> Result<Tables> {
    let formats = xlsb::formats(package)?;
    let mut workbook = Xlsb::new(input.buffered()).map_err(|_| damaged())?;
    sheets_of(workbook.sheets_metadata().to_vec(), |index, name, sheet| {
        let mut cells = workbook.worksheet_cells_reader(name).map_err(|_| damaged())?;
        while let Some(cell) = cells.next_cell().map_err(|_| damaged())? {
            let (row, column) = (cell.get_position().0 as usize, cell.get_position().1 as usize);
            let formatted = |number| Some(formats.get(index)?.get(&(row, column))?.apply(number, false));
            sheet.set(row, column, value_of(&cell.get_value().clone().into(), formatted));
        }
        Ok(())
    })
}

/// Excel 2 to 4, whose format some library systems still write.
pub fn open_early(bytes: &[u8], source: &Source) -> Result<Tables> {
    let globals = Globals::read(bytes);
    let as_bytes = globals.cells(bytes, Charset::Dos(437));
    let texts: Vec<u8> = as_bytes
        .iter()
        .flat_map(|(_, _, (text, _))| {
            oem_cp::encode_string_lossy(&format!("{text}\n"), &oem_cp::code_table::ENCODING_TABLE_CP437)
        })
        .collect();
    let declared = globals.code_page.map_or(String::new(), |page| format!("<meta charset=cp{page}>"));
    let decoding = Decoding::of(&texts[..], declared.as_bytes(), source)?;
    let mut sheet = Grid::new(Facts::of_sheet("Sheet1", false));
    globals.cells(bytes, decoding.charset).into_iter().for_each(|(row, column, value)| sheet.set(row, column, value));
    sheet.decoding = Some(decoding);
    Ok(vec![sheet.boxed()])
}

/// `fill` is given each sheet's place and name. A chart has no cells, and stays empty.
fn sheets_of(sheets: Vec<Sheet>, mut fill: impl FnMut(usize, &str, &mut Grid) -> Result<()>) -> Result<Tables> {
    let read = |(index, about): (usize, Sheet)| {
        let mut sheet = Grid::new(Facts::of_sheet(&about.name, about.visible != SheetVisible::Visible));
        if about.typ == SheetType::WorkSheet {
            fill(index, &about.name, &mut sheet)?;
        }
        Ok(sheet.boxed())
    };
    sheets.into_iter().enumerate().map(read).collect()
}

/// `formatted` gives a number as its cell's format shows it, where that is known.
fn value_of(data: &Data, formatted: impl Fn(f64) -> Option<Value>) -> Value {
    let number = |number: f64, format: NumberFormat| formatted(number).unwrap_or_else(|| format.apply(number, false));
    match data {
        Data::Int(whole) => number(*whole as f64, NumberFormat::Plain),
        Data::Float(float) => number(*float, NumberFormat::Plain),
        Data::DateTime(time) if time.is_duration() => number(time.as_f64(), NumberFormat::Duration),
        Data::DateTime(time) => formatted(time.as_f64())
            .unwrap_or_else(|| NumberFormat::Date { has_day: true }.apply(time.as_f64(), counts_from_1904(time))),
        Data::Bool(value) => grid::boolean(*value),
        other => grid::text(other.to_string()),
    }
}

/// In a workbook that counts from 1904, only calamine knows that it does.
fn counts_from_1904(time: &ExcelDateTime) -> bool {
    let from_1900 = ExcelDateTime::new(time.as_f64(), ExcelDateTimeType::DateTime, false);
    time.to_ymd_hms_milli() != from_1900.to_ymd_hms_milli()
}
