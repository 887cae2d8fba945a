//! Makes a list's filter or Table take in the new columns that adjoin it. Otherwise a sort would leave them beside the
//! wrong books. One that they do not adjoin is left alone, since it would also take in whatever lies between.

use super::copy::Copy;
use super::sheet_xml::{edited, opened, prefix_of, push_escaped, with_attributes};
use crate::message::Result;
use crate::read::xlsx::{Area, ExcelTable, Sheet};
use crate::read::xml;
use crate::table::letter_of;
use quick_xml::events::Event;

#[derive(Default)]
pub struct Widened {
    /// The XML after the rows.
    pub tail: String,
    /// The name and the XML of each other part that has changed.
    pub parts: Vec<(String, String)>,
    /// Whether a sort would still leave one of our columns behind.
    pub leaves_some_out: bool,
}

pub fn widen(sheet: &Sheet, copy: &Copy) -> Result<Widened> {
    let (workbook, mut widened) = (&sheet.workbook, Widened::default());
    let mut gains = |area: Area, may_grow: bool| {
        let grows = may_grow && area.right + 1 == copy.first_new && copy.end() > copy.first_new;
        widened.leaves_some_out |= !grows && !copy.places.iter().all(|&place| area.has_column(place));
        grows
    };
    let mut parts = Vec::new();
    for table in sheet.tables.iter().filter(|table| is_on_list(table.area, copy)) {
        let has_our_header = copy.list.opened.header_row() == Some(table.area.top);
        let grows = gains(table.area, !table.is_query && (has_our_header || !table.has_header));
        parts.push((table.part.clone(), table_with(&workbook.package.text(&table.part)?, table, copy, grows)?));
    }
    let mut is_filter_wider = false;
    let tail = edited(&sheet.seen.borrow().tail, |event, _| {
        let (name, tag) = opened(event).filter(|(name, _)| matches!(*name, "autoFilter" | "sortState"))?;
        let area = Area::of(tag).filter(|&area| is_on_list(area, copy))?;
        let grows = if name == "autoFilter" { gains(area, true) } else { is_filter_wider };
        is_filter_wider |= grows;
        stretched_tag(event, copy.end()).filter(|_| grows)
    })?;
    if is_filter_wider {
        parts.push((workbook.part.clone(), with_wider_filter_name(sheet, copy)?));
    }
    Ok(Widened { tail, parts, ..widened })
}

pub fn is_on_list(area: Area, copy: &Copy) -> bool {
    area.has_column(copy.list.chosen[0]) && area.bottom >= copy.list.opened.header_row().unwrap_or(0)
}

/// A range with its right edge at our last column, in the same notation.
fn stretched(range: &str, end: usize) -> Option<String> {
    let (from, to) = range.split_once(':').unwrap_or((range, range));
    let row = to.trim_start_matches(|c: char| c == '$' || c.is_ascii_alphabetic());
    let dollar = if to.starts_with('$') { "$" } else { "" };
    let right = Area::parse(range)?.right.max(end - 1);
    Some(format!("{from}:{dollar}{}{}{row}", letter_of(right), if row.is_empty() { "" } else { dollar }))
}

pub fn stretched_tag(event: &Event, end: usize) -> Option<String> {
    with_attributes(event, &[("ref", &stretched(&xml::attribute(opened(event)?.1, "ref")?, end)?)])
}

/// A Table names its columns, and each name must be the text of its header.
fn table_with(xml: &str, table: &ExcelTable, copy: &Copy, grows: bool) -> Result<String> {
    let name_at = |column: usize| {
        let mut name = String::new();
        push_escaped(&mut name, &copy.headers[copy.places.iter().position(|&place| place == column)?]);
        Some(name.replace('\n', "_x000a_"))
    };
    let (mut last_id, mut columns) = (0_u64, table.area.left..copy.end());
    edited(xml, |event, text| match (event, opened(event)) {
        (_, Some(("tableColumn", tag))) => {
            last_id = last_id.max(xml::number::<u32>(tag, "id").unwrap_or(0).into());
            with_attributes(event, &[("name", &name_at(columns.next()?).filter(|_| table.has_header)?)])
        }
        _ if !grows => None,
        (_, Some(("table" | "autoFilter" | "sortState", _))) => stretched_tag(event, copy.end()),
        (_, Some(("tableColumns", _))) => with_attributes(event, &[("count", &columns.len().to_string())]),
        (Event::End(tag), _) if tag.local_name().into_inner() == "tableColumns" => {
            let column = |(id, name)| format!(r#"<{}tableColumn id="{id}" name="{name}"/>"#, prefix_of(text));
            Some((last_id + 1..).zip(columns.by_ref().filter_map(name_at)).map(column).collect::<String>() + text)
        }
        _ => None,
    })
}

/// The workbook keeps a filter's range a second time, under a hidden name.
fn with_wider_filter_name(sheet: &Sheet, copy: &Copy) -> Result<String> {
    let mut is_in_name = false;
    edited(&sheet.workbook.package.text(&sheet.workbook.part)?, |event, text| {
        if let Some((_, tag)) = opened(event) {
            let is_filter = xml::attribute(tag, "name").is_some_and(|name| name == "_xlnm._FilterDatabase");
            is_in_name = is_filter && xml::number(tag, "localSheetId") == Some(sheet.index);
        }
        let (name, range) = text.rsplit_once('!').filter(|_| is_in_name && matches!(event, Event::Text(_)))?;
        Some(format!("{name}!{}", stretched(range, copy.end())?))
    })
}
