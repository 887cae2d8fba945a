//! Gives an .xlsx back as it was, with our columns added to one sheet. What need not change is copied byte for byte.

use super::added::Added;
use super::sheet_xml::{CellWriter, Content, packing, prefix_of};
use super::widen::Widening;
use crate::io::PIECE;
use crate::message::{Message, Result, Stop};
use crate::read::xlsx::Sheet;
use crate::results::Results;
use crate::table::Row;
use std::io::{BufWriter, Seek, Write};
use zip::ZipWriter;

pub fn write(sheet: &Sheet, results: &mut Results, output: &mut (impl Write + Seek)) -> Result<Vec<Message>> {
    let (choice, package) = (results.choice, &sheet.workbook.package);
    let mut added = Added::new(choice, results.job);
    let widening = Widening::new(sheet, choice, added.headers())?;
    let (mut zip, mut original) = (ZipWriter::new(output), package.archive());
    let later: Vec<_> =
        widening.parts().chain([sheet.part.as_str()]).filter_map(|part| package.index_of(part)).collect();
    for index in (0..original.len()).filter(|index| !later.contains(index)) {
        zip.raw_copy_file(original.by_index_raw(index)?)?;
    }

    zip.start_file(&sheet.part, packing())?;
    let mut part = BufWriter::with_capacity(PIECE, &mut zip);
    let (mut cells, mut xml, mut is_first) = (CellWriter::new(choice.width + added.count()), String::new(), true);
    results.each(|row, outcome| {
        if row.source.is_empty() {
            return Ok(());
        }
        xml.clear();
        let (before, own) = row.source.split_at(row.places.start);
        if std::mem::take(&mut is_first) {
            cells.prefix = prefix_of(own).into();
            xml += &widening.head(before)?;
        } else {
            xml += before;
        }
        // The new headers look like the ISBNs' own.
        let header = row.places.cells.iter().find(|cell| choice.is_header(row) && cell.0 == choice.chosen[0]);
        added.each(row, outcome, |fields| {
            push_row(&mut xml, row, &cells, choice.width, fields, header.map_or(0, |cell| cell.1))
        })?;
        Ok(part.write_all(xml.as_bytes())?)
    })?;
    let tail = sheet.tail.borrow();
    results.width = results.width.max(widening.width_of_merges_and_tables(&tail)?);
    if results.width > choice.width {
        return Err(Stop::ReadAgain);
    }
    let widened = widening.finish(&tail)?;
    part.write_all(widened.tail.as_bytes())?;
    part.flush()?;
    drop(part);

    for name in widening.parts() {
        match widened.parts.iter().find(|(part, _)| part == name) {
            Some((_, xml)) => zip.start_file(name, packing()).and_then(|()| Ok(zip.write_all(xml.as_bytes())?))?,
            None => zip.raw_copy_file(original.by_index_raw(package.index_of(name).unwrap_or(usize::MAX))?)?,
        }
    }
    zip.finish()?;
    Ok(widened.warnings)
}

/// Our cells go in their place in the row, instead of any that were there only for their format.
fn push_row(
    xml: &mut String,
    row: &Row,
    cells: &CellWriter,
    width: usize,
    fields: &[String],
    style: usize,
) -> Result<()> {
    let (source, places) = (&row.source, &row.places);
    if fields.iter().all(String::is_empty) {
        *xml += &source[places.start..];
        return Ok(());
    }
    let end = source.rfind('<').unwrap_or(source.len());
    let start_of = |column: usize| places.cells.iter().find(|cell| cell.0 >= column).map_or(end, |cell| cell.2);
    let (tag, rest) = (&source[places.start..places.cells[0].2], &source[places.cells[0].2..start_of(width)]);
    // A row may give the span of its cells as a hint, which would now be wrong.
    match tag.split_once(" spans=\"").and_then(|(before, after)| Some((before, after.split_once('"')?.1))) {
        Some((before, after)) => xml.extend([before, after, rest]),
        None => xml.extend([tag, rest]),
    }
    for (i, field) in fields.iter().enumerate() {
        cells.push(xml, (row.number, width + i), style, Content::Text(field))?;
    }
    *xml += &source[start_of(width + fields.len())..];
    Ok(())
}
