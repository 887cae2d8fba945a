//! Gives an .xlsx back as it was, with our columns added to one sheet. What need not change is copied byte for byte.

use super::copy::{Added, Copy};
use super::sheet_xml::{CellWriter, Content, packing, prefix_of};
use super::widen::Widening;
use crate::io::PIECE;
use crate::message::{Message, Result};
use crate::read::xlsx::Sheet;
use crate::table::Row;
use std::io::{BufWriter, Seek, Write};
use zip::ZipWriter;

pub fn write(sheet: &Sheet, copy: &mut Copy, output: &mut (impl Write + Seek)) -> Result<Vec<Message>> {
    let (list, package) = (copy.list, &sheet.workbook.package);
    let widening = Widening::new(sheet, copy)?;
    let (mut zip, mut original) = (ZipWriter::new(output), package.archive());
    let later: Vec<_> =
        widening.parts().chain([sheet.part.as_str()]).filter_map(|part| package.index_of(part)).collect();
    for index in (0..original.len()).filter(|index| !later.contains(index)) {
        zip.raw_copy_file(original.by_index_raw(index)?)?;
    }

    zip.start_file(&sheet.part, packing())?;
    let mut part = BufWriter::with_capacity(PIECE, &mut zip);
    let (mut cells, mut xml, mut is_first) = (CellWriter::new(copy.end()), String::new(), true);
    copy.each(|row, added| {
        if row.source.is_empty() {
            return Ok(());
        }
        xml.clear();
        let (before, own) = row.source.split_at(row.start);
        if std::mem::take(&mut is_first) {
            cells.prefix = prefix_of(own).into();
            xml += &widening.head(before)?;
        } else {
            xml += before;
        }
        // The new headers look like the ISBNs' own.
        let header = row.marks.iter().find(|mark| list.is_header(row) && mark.column == list.chosen[0]);
        push_row(&mut xml, row, &cells, added, header.map_or(0, |mark| mark.style))?;
        Ok(part.write_all(xml.as_bytes())?)
    })?;
    let tail = sheet.tail.borrow();
    copy.require_free_from(widening.width_of_merges_and_tables(&tail)?)?;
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

/// Our cells go in their place in the row, instead of an earlier run's or of any that were there only for their format.
fn push_row(xml: &mut String, row: &Row, cells: &CellWriter, added: Added, style: usize) -> Result<()> {
    let source = &row.source;
    let mut changes: Vec<_> = added.iter().filter(|&(column, text)| row.field(column).text != text).collect();
    if changes.is_empty() {
        *xml += &source[row.start..];
        return Ok(());
    }
    changes.sort_unstable();
    let end = source.rfind('<').unwrap_or(source.len());
    let start_of = |column: usize| row.marks.iter().find(|mark| mark.column >= column).map_or(end, |mark| mark.start);
    let mut copied = start_of(0);
    // A row may give the span of its cells as a hint, which would now be wrong.
    let tag = &source[row.start..copied];
    match tag.split_once(" spans=\"").and_then(|(before, after)| Some((before, after.split_once('"')?.1))) {
        Some((before, after)) => xml.extend([before, after]),
        None => *xml += tag,
    }
    for (column, text) in changes {
        *xml += &source[copied..start_of(column)];
        let own_style = row.marks.iter().find(|mark| mark.column == column).map(|mark| mark.style);
        let content = if text.is_empty() { Content::Blank } else { Content::Text(text) };
        cells.push(xml, (row.number, column), own_style.unwrap_or(style), content)?;
        copied = start_of(column + 1);
    }
    *xml += &source[copied..];
    Ok(())
}
