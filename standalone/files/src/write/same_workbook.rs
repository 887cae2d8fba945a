//! Gives an .xlsx back as it was, with our columns added to one sheet. What need not change is copied byte for byte.

use super::copy::{Added, Copy};
use super::free_space::{Space, has_formula};
use super::sheet_columns::SheetColumns;
use super::sheet_xml::{CellWriter, Content, edited, opened, packing, prefix_of};
use super::widen::{is_on_list, stretched_tag, widen};
use crate::io::PIECE;
use crate::list::Room;
use crate::message::{Message, Result};
use crate::read::xlsx::Sheet;
use crate::table::{Row, letter_of};
use std::io::{BufWriter, Seek, Write};
use zip::ZipWriter;

/// Only the end of a sheet shows what lies over its cells. So the new columns are first put straight after the others,
/// and if that turns out to be the wrong place, the copy is started again.
pub fn write(sheet: &Sheet, copy: &mut Copy, output: &mut (impl Write + Seek)) -> Result<Vec<Message>> {
    let (package, mut zip) = (&sheet.workbook.package, ZipWriter::new(output));
    let columns = SheetColumns::read(&sheet.seen.borrow().head)?;
    zip.start_file(&sheet.part, packing())?;
    let mut part = BufWriter::with_capacity(PIECE, &mut zip);
    let (space, last_row) = write_rows(copy, &columns, &mut part)?;
    let place = require_clear(sheet, copy, &columns, space, last_row)?;
    let widened = widen(sheet, copy)?;
    part.write_all(widened.tail.as_bytes())?;
    part.flush()?;
    drop(part);

    let mut original = package.archive();
    for index in (0..original.len()).filter(|&index| package.index_of(&sheet.part) != Some(index)) {
        match widened.parts.iter().find(|(name, _)| package.index_of(name) == Some(index)) {
            Some((name, xml)) => zip.start_file(name, packing()).and_then(|()| Ok(zip.write_all(xml.as_bytes())?))?,
            None => zip.raw_copy_file(original.by_index_raw(index)?)?,
        }
    }
    zip.finish()?;
    Ok(place.into_iter().chain(widened.leaves_some_out.then(|| Message::new("warning.not-widened"))).collect())
}

/// Returns the columns that are filled, and the last row that gained anything.
fn write_rows(copy: &mut Copy, columns: &SheetColumns, part: &mut impl Write) -> Result<(Space, usize)> {
    let (list, new) = (copy.list, copy.first_new..copy.end());
    let (mut space, mut last_row, mut is_first) = (Space::new(), 0, true);
    let mut writer = RowWriter { xml: String::new(), cells: CellWriter::new(new.end), columns, first_new: new.start };
    copy.each(|row, added| {
        if row.source.is_empty() {
            return Ok(());
        }
        let (before, own) = row.source.split_at(row.start);
        if std::mem::take(&mut is_first) {
            writer.cells.prefix = prefix_of(own).into();
            let head = edited(before, |event, _| {
                opened(event).filter(|(name, _)| *name == "dimension").and(stretched_tag(event, new.end))
            })?;
            part.write_all(columns.head_with(&head, new.clone())?.as_bytes())?;
        } else {
            part.write_all(before.as_bytes())?;
        }
        if list.opened.header_row().is_none_or(|header| row.number >= header) {
            space.add_cells(row);
        }
        if added.iter().any(|(_, field)| !field.is_empty()) {
            last_row = row.number;
        }
        // New headers look like the ISBNs' own.
        let header = row.marks.iter().find(|mark| list.is_header(row) && mark.column == list.chosen[0]);
        writer.set(row, added, header.map_or(0, |mark| mark.style))?;
        Ok(part.write_all(writer.xml.as_bytes())?)
    })?;
    Ok((space, last_row))
}

/// Starts again unless the new columns are the first that are clear. Says where they are if that is away from the list.
fn require_clear(
    sheet: &Sheet,
    copy: &Copy,
    columns: &SheetColumns,
    mut space: Space,
    last_row: usize,
) -> Result<Option<Message>> {
    let count = copy.end() - copy.first_new;
    if count == 0 {
        return Ok(None);
    }
    let own_tables = sheet.tables.iter().map(|table| table.area).filter(|&area| is_on_list(area, copy));
    let bottom = own_tables.map(|area| area.bottom).fold(last_row, usize::max);
    space.add_objects(sheet, columns, copy.list.opened.header_row().unwrap_or(0)..=bottom)?;
    let earlier = copy.places.iter().filter(|&&place| place < copy.first_new);
    let end_of_list = space.end_of_list(copy.list.chosen.iter().chain(earlier).copied().max().unwrap_or(0));
    match space.first_clear(end_of_list, count) {
        None => copy.start_again(Room::OnlyInNewWorkbook(copy.list.columns.len())),
        Some(first) if first != copy.first_new => copy.start_again(Room::From(first)),
        Some(first) if first == end_of_list => Ok(None),
        Some(first) => Ok(Some(
            Message::new("warning.placed")
                .with_list("columns", &(first..first + count).map(letter_of).collect::<Vec<_>>()),
        )),
    }
}

struct RowWriter<'a> {
    xml: String,
    cells: CellWriter,
    columns: &'a SheetColumns,
    first_new: usize,
}

impl RowWriter<'_> {
    /// Our cells go in their place in the row, instead of an earlier run's, and keep the fill and borders that were
    /// there. A formula that someone has put among earlier results stays.
    fn set(&mut self, row: &Row, added: Added, usual_style: usize) -> Result<()> {
        let (xml, source) = (&mut self.xml, &row.source);
        let differs = |&(column, text): &(usize, &str)| match column < self.first_new {
            true => row.field(column).text != text && !has_formula(row, column),
            false => !text.is_empty(),
        };
        let mut changes: Vec<_> = added.iter().filter(differs).collect();
        xml.clear();
        if changes.is_empty() {
            *xml += &source[row.start..];
            return Ok(());
        }
        changes.sort_unstable();
        let end = source.rfind('<').unwrap_or(source.len());
        let start_of =
            |column: usize| row.marks.iter().find(|mark| mark.column >= column).map_or(end, |mark| mark.start);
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
            let style = own_style.or(row.style).or(self.columns.style(column)).filter(|&style| style > 0);
            let content = if text.is_empty() { Content::Blank } else { added.content(column, text) };
            self.cells.push(xml, (row.number, column), style.unwrap_or(usual_style), content)?;
            copied = start_of(column + 1);
        }
        *xml += &source[copied..];
        Ok(())
    }
}
