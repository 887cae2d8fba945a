//! The rows as a new workbook of one sheet. rust_xlsxwriter makes the workbook and its styles. It would hold every cell in
//! memory, so the rows are streamed into its sheet, as they are into a user's own.

use super::column_types::{self, ColumnType, MOST_DECIMALS_SHOWN};
use super::copy::Copy;
use super::sheet_xml::{CellWriter, Content, edited, opened, packing};
use crate::io::PIECE;
use crate::message::{Result, damaged};
use crate::read::dates::{self, Shape};
use crate::read::xml::{self, Node};
use crate::table::{Field, Kind, unwrapped};
use rust_xlsxwriter::{Format, Workbook};
use std::fmt::Write as _;
use std::io::{self, BufWriter, Cursor, Seek, Write};
use zip::{ZipArchive, ZipWriter};

const SHEET_PART: &str = "xl/worksheets/sheet1.xml";
const COLUMN_WIDTH: f64 = 16.0;

/// Text, the three shapes of date, and numbers with one or more decimals.
const FORMATS: [&str; 4 + MOST_DECIMALS_SHOWN] =
    ["@", "yyyy-mm-dd", "yyyy-mm-dd hh:mm:ss", "[h]:mm:ss", "0.0", "0.00", "0.000", "0.0000"];

/// The style that the workbook has for each of `FORMATS`.
struct Styles(Vec<usize>);

pub fn write(copy: &mut Copy, output: &mut (impl Write + Seek)) -> Result<()> {
    let (list, facts, width) = (copy.list, copy.list.table.facts(), copy.end());
    let types = column_types::of(list, width)?;
    let mut template = ZipArchive::new(Cursor::new(template(facts.name.as_deref(), width)?))?;
    let mut zip = ZipWriter::new(output);
    let sheet = template.index_for_name(SHEET_PART);
    for index in (0..template.len()).filter(|&index| Some(index) != sheet) {
        zip.raw_copy_file(template.by_index_raw(index)?)?;
    }
    let (head, styles, tail) = take_apart(&io::read_to_string(template.by_name(SHEET_PART)?)?)?;

    zip.start_file(SHEET_PART, packing())?;
    let mut part = BufWriter::with_capacity(PIECE, &mut zip);
    part.write_all(head.as_bytes())?;
    let (cells, mut xml, mut number) = (CellWriter::new(width), String::new(), 0);
    copy.each_after_longest(|row, added| {
        xml.clear();
        _ = write!(xml, "<row r=\"{}\">", number + 1);
        let start = xml.len();
        for (column, &kind) in types.iter().enumerate() {
            let (style, content) = match added.change(row, column) {
                Some(field) => match added.content(column, field) {
                    number @ Content::Number(_) => (0, number),
                    text => (styles.0[0], text),
                },
                None if column >= row.len() => continue,
                None => {
                    styles.cell(row.field(column), if list.has(row) { kind } else { ColumnType::Text }, facts.is_typed)
                }
            };
            cells.push(&mut xml, (number, column), style, content)?;
        }
        number += 1;
        if xml.len() > start { Ok(write!(part, "{xml}</row>")?) } else { Ok(()) }
    })?;
    part.write_all(tail.as_bytes())?;
    part.flush()?;
    drop(part);
    Ok(zip.finish().map(drop)?)
}

/// A workbook whose one row has a cell in each format.
fn template(name: Option<&str>, width: usize) -> Result<Vec<u8>> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    if name.is_none_or(|name| sheet.set_name(name).is_err()) {
        sheet.set_name("Books")?;
    }
    sheet.set_column_range_width(0, (width.min(1 << 14) - 1) as u16, COLUMN_WIDTH)?;
    for (column, code) in (0..).zip(FORMATS) {
        sheet.write_number_with_format(0, column, 0, &Format::new().set_num_format(code))?;
    }
    Ok(workbook.save_to_buffer()?)
}

/// The template's XML before and after its row, and that row's styles. Its size is left out, since that is not yet known.
fn take_apart(sheet: &str) -> Result<(String, Styles, String)> {
    let mut styles = Vec::new();
    xml::walk(sheet.as_bytes(), |node| {
        if let Node::Open("c", tag) = node {
            styles.extend(xml::number::<usize>(tag, "s"));
        }
        Ok(())
    })?;
    let (head, tail) =
        (sheet.split_once("<row").ok_or_else(damaged)?.0, sheet.rsplit_once("</row>").ok_or_else(damaged)?.1);
    let head = edited(head, |event, _| matches!(opened(event), Some(("dimension", _))).then(String::new))?;
    Ok((head, Styles(styles), tail.into()))
}

impl Styles {
    fn cell<'a>(&self, field: Field<'a>, column: ColumnType, is_typed: bool) -> (usize, Content<'a>) {
        let typed = match (field.kind, column) {
            (Kind::Boolean, _) => Some((0, Content::Boolean(field.text == "TRUE"))),
            (Kind::Date, _) | (_, ColumnType::Dates) => dates::days_of(field.text).map(|(days, shape)| {
                let place = match shape {
                    Shape::Date => 1,
                    Shape::DateAndTime => 2,
                    Shape::Time => 3,
                };
                (self.0[place], Content::Number(days))
            }),
            (Kind::Text, _) if is_typed => None,
            (_, ColumnType::Numbers { decimals, shows_zeros }) => {
                let style = if shows_zeros && decimals <= MOST_DECIMALS_SHOWN { self.0[3 + decimals] } else { 0 };
                field.text.parse().ok().map(|number| (style, Content::Number(number)))
            }
            _ => None,
        };
        typed.unwrap_or_else(|| (self.0[0], Content::Text(if is_typed { field.text } else { unwrapped(field.text) })))
    }
}
