//! Makes a sheet take in the added columns. If its filter or its Table did not, a sort would leave them beside the wrong books.

use super::copy::Copy;
use super::sheet_xml::{edited, opened, prefix_of, push_escaped, with_attributes};
use crate::list::List;
use crate::message::{Message, Result};
use crate::read::xlsx::Sheet;
use crate::read::xml;
use crate::table::{letter_of, parse_address};
use quick_xml::events::Event;

const COLUMN_WIDTH: u8 = 18;

/// A range such as `A1:N7`.
#[derive(Clone, Copy)]
struct Area {
    left: usize,
    right: usize,
    top: usize,
    bottom: usize,
}

impl Area {
    fn parse(range: &str) -> Option<Area> {
        let (from, to) = range.split_once(':').unwrap_or((range, range));
        let ((left, top), (right, bottom)) = (parse_address(from)?, parse_address(to)?);
        Some(Area { left, right, top: top.unwrap_or(0), bottom: bottom.unwrap_or(usize::MAX) })
    }

    fn of(event: &Event) -> Option<Area> {
        Area::parse(&xml::attribute(opened(event)?.1, "ref")?)
    }

    fn overlaps(self, other: Area) -> bool {
        self.left <= other.right && other.left <= self.right && self.top <= other.bottom && other.top <= self.bottom
    }
}

/// One of the sheet's Tables.
struct TablePart {
    name: String,
    xml: String,
    area: Area,
    has_header: bool,
    /// Whether a query fills it, in which case it cannot have other columns.
    is_query: bool,
}

pub struct Widening<'a> {
    sheet: &'a Sheet,
    list: &'a List<'a>,
    first_new: usize,
    /// Those of the new columns.
    headers: Vec<String>,
    /// An earlier run's columns that get another header.
    renamed: Vec<(usize, String)>,
    tables: Vec<TablePart>,
}

pub struct Widened {
    pub tail: String,
    /// The name and the XML of each other part that has changed.
    pub parts: Vec<(String, String)>,
    pub warnings: Vec<Message>,
}

impl<'a> Widening<'a> {
    pub fn new<'b: 'a>(sheet: &'a Sheet, copy: &Copy<'b>) -> Result<Widening<'a>> {
        let (package, mut tables) = (&sheet.workbook.package, Vec::new());
        for link in
            package.links(&sheet.part)?.into_iter().filter(|link| link.kind == "table" && package.has(&link.part))
        {
            let xml = package.text(&link.part)?;
            for_each_tag(&xml, "table", |event| {
                let is = |name, value| {
                    opened(event).and_then(|(_, tag)| xml::attribute(tag, name)).is_some_and(|own| own == value)
                };
                let (has_header, is_query) = (!is("headerRowCount", "0"), is("tableType", "queryTable"));
                tables.extend(Area::of(event).map(|area| TablePart {
                    name: link.part.clone(),
                    xml: xml.clone(),
                    area,
                    has_header,
                    is_query,
                }));
            })?;
        }
        let (list, first_new) = (copy.list, copy.first_new);
        let all = || copy.places.iter().copied().zip(copy.headers.iter().cloned());
        let headers = all().filter(|(place, _)| *place >= first_new).map(|(_, header)| header).collect();
        let is_renamed = |(place, header): &(usize, String)| {
            list.columns.get(*place).is_some_and(|own| own.header.as_ref().is_some_and(|own| own != header))
        };
        Ok(Widening { sheet, list, first_new, headers, renamed: all().filter(is_renamed).collect(), tables })
    }

    /// The other parts that may change.
    pub fn parts(&self) -> impl Iterator<Item = &str> {
        self.tables.iter().map(|table| table.name.as_str()).chain([self.sheet.workbook.part.as_str()])
    }

    fn last_column(&self) -> usize {
        self.first_new + self.headers.len() - 1
    }

    fn is_on_list(&self, area: Area) -> bool {
        (area.left..=area.right).contains(&self.list.chosen[0]) && area.bottom >= self.list.header_row.unwrap_or(0)
    }

    /// A range with its right edge at our last column, in the same notation.
    fn stretched(&self, range: &str) -> Option<String> {
        let (from, to) = range.split_once(':').unwrap_or((range, range));
        let row = to.trim_start_matches(|c: char| c == '$' || c.is_ascii_alphabetic());
        let dollar = if to.starts_with('$') { "$" } else { "" };
        let right = Area::parse(range)?.right.max(self.last_column());
        Some(format!("{from}:{dollar}{}{}{row}", letter_of(right), if row.is_empty() { "" } else { dollar }))
    }

    fn stretched_tag(&self, event: &Event) -> Option<String> {
        with_attributes(event, &[("ref", &self.stretched(&xml::attribute(opened(event)?.1, "ref")?)?)])
    }

    /// The XML before the rows. Our columns are made wide enough, and visible even if the empty columns were hidden.
    pub fn head(&self, head: &str) -> Result<String> {
        if self.headers.is_empty() {
            return edited(head, |_, _| None);
        }
        let (first, last) = (self.first_new + 1, self.last_column() + 1);
        let mut is_due = true;
        let mut ours = |tag: &str| match std::mem::take(&mut is_due) {
            true => format!(
                "<{}col min=\"{first}\" max=\"{last}\" width=\"{COLUMN_WIDTH}\" customWidth=\"1\"/>",
                prefix_of(tag)
            ),
            false => String::new(),
        };
        edited(head, |event, text| match (event, opened(event)) {
            (_, Some(("dimension", _))) => self.stretched_tag(event),
            (Event::Empty(_), Some(("cols", _))) => Some(String::new()),
            (Event::End(tag), _) if tag.local_name().into_inner() == "col" => Some(String::new()),
            (_, Some(("col", tag))) => {
                let (min, max): (usize, usize) = (xml::number(tag, "min")?, xml::number(tag, "max")?);
                let part = |min: usize, max: usize| {
                    let changes = [("min", &*min.to_string()), ("max", &*max.to_string())];
                    with_attributes(&Event::Empty(tag.borrow()), &changes).filter(|_| min <= max).unwrap_or_default()
                };
                Some(
                    part(min, max.min(first - 1))
                        + &if max >= first { ours(text) } else { String::new() }
                        + &part(min.max(last + 1), max),
                )
            }
            (Event::End(tag), _) if tag.local_name().into_inner() == "cols" => Some(ours(text) + text),
            (_, Some(("sheetData", _))) => {
                let p = prefix_of(text);
                Some(ours(text))
                    .filter(|column| !column.is_empty())
                    .map(|column| format!("<{p}cols>{column}</{p}cols>{text}"))
            }
            _ => None,
        })
    }

    /// These may reach further right than any filled cell, and our columns must not fall inside them.
    pub fn width_of_merges_and_tables(&self, tail: &str) -> Result<usize> {
        let mut areas = areas_of(tail, "mergeCell")?;
        areas.retain(|area| area.bottom >= self.list.header_row.unwrap_or(0) && area.right < 16_000);
        Ok(areas
            .iter()
            .chain(self.tables.iter().map(|table| &table.area))
            .map(|area| area.right + 1)
            .max()
            .unwrap_or(0))
    }

    /// `tail` is the XML after the rows.
    pub fn finish(&self, tail: &str) -> Result<Widened> {
        let (merges, mut parts, mut is_all_widened) = (areas_of(tail, "mergeCell")?, Vec::new(), true);
        let is_free = |area: Area, others: &[Area]| {
            let gained = Area { left: area.right + 1, right: self.last_column(), ..area };
            !self.tables.iter().map(|table| &table.area).chain(others).any(|other| other.overlaps(gained))
        };
        for table in self.tables.iter().filter(|table| self.is_on_list(table.area)) {
            match self.names_for(table).filter(|_| is_free(table.area, &merges)) {
                Some(names) => parts.push((table.name.clone(), self.widened_table(table, &names)?)),
                None => is_all_widened = false,
            }
        }
        let mut has_wider_filter = false;
        let tail = edited(tail, |event, _| {
            let area = Area::of(event).filter(|&area| {
                matches!(opened(event), Some(("autoFilter" | "sortState", _))) && self.is_on_list(area)
            })?;
            let can_widen = is_free(area, &[]);
            is_all_widened &= can_widen;
            has_wider_filter |= can_widen;
            self.stretched_tag(event).filter(|_| can_widen)
        })?;
        if has_wider_filter {
            parts.push((self.sheet.workbook.part.clone(), self.with_wider_filter_name()?));
        }
        Ok(Widened {
            tail,
            parts,
            warnings: (!is_all_widened).then(|| Message::new("warning.not-widened")).into_iter().collect(),
        })
    }

    /// The names of the columns that a Table gains. Each must be its header's text, and differ from all the others.
    fn names_for(&self, table: &TablePart) -> Option<Vec<String>> {
        let has_our_header = table.has_header && self.list.header_row == Some(table.area.top);
        let header = |column: usize| {
            self.list
                .columns
                .get(column)?
                .header
                .clone()
                .filter(|header| has_our_header && header.parse::<f64>().is_err() && !header.is_empty())
        };
        let between: Vec<_> = (table.area.right + 1..self.first_new).map(header).collect::<Option<_>>()?;
        let is_unique = |name: &String| {
            (table.area.left..self.first_new)
                .filter_map(header)
                .filter(|other| other.to_lowercase() == name.to_lowercase())
                .count()
                == 1
        };
        let fits = !table.is_query && (has_our_header || !table.has_header) && between.iter().all(is_unique);
        fits.then(|| [between, self.headers.clone()].concat())
    }

    fn widened_table(&self, table: &TablePart, names: &[String]) -> Result<String> {
        let (mut last_id, mut places) = (0_u32, table.area.left..);
        edited(&table.xml, |event, text| match (event, opened(event)) {
            (_, Some(("table" | "autoFilter" | "sortState", _))) => self.stretched_tag(event),
            (_, Some(("tableColumns", _))) => {
                with_attributes(event, &[("count", &(self.last_column() + 1 - table.area.left).to_string())])
            }
            (_, Some(("tableColumn", tag))) => {
                last_id = last_id.max(xml::number(tag, "id")?);
                let place = places.next()?;
                with_attributes(event, &[("name", &self.renamed.iter().find(|(column, _)| *column == place)?.1)])
            }
            (Event::End(tag), _) if tag.local_name().into_inner() == "tableColumns" => {
                let mut columns = String::new();
                for (id, name) in (u64::from(last_id) + 1..).zip(names) {
                    columns += &format!("<{}tableColumn id=\"{id}\" name=\"", prefix_of(text));
                    push_escaped(&mut columns, name);
                    columns += "\"/>";
                }
                Some(columns.replace('\n', "_x000a_") + text)
            }
            _ => None,
        })
    }

    /// The workbook keeps a filter's range a second time, under a hidden name.
    fn with_wider_filter_name(&self) -> Result<String> {
        let mut is_in_name = false;
        edited(&self.sheet.workbook.package.text(&self.sheet.workbook.part)?, |event, text| {
            if let Some((_, tag)) = opened(event) {
                let is_filter = xml::attribute(tag, "name").is_some_and(|name| name == "_xlnm._FilterDatabase");
                is_in_name = is_filter && xml::number(tag, "localSheetId") == Some(self.sheet.index);
            }
            let (sheet, range) = text.rsplit_once('!').filter(|_| is_in_name && matches!(event, Event::Text(_)))?;
            Some(format!("{sheet}!{}", self.stretched(range)?))
        })
    }
}

fn for_each_tag(xml: &str, name: &str, mut visit: impl FnMut(&Event)) -> Result<()> {
    let look = |event: &Event, _: &str| {
        opened(event).filter(|(own, _)| *own == name).inspect(|_| visit(event));
        None
    };
    edited(xml, look).map(drop)
}

fn areas_of(xml: &str, name: &str) -> Result<Vec<Area>> {
    let mut areas = Vec::new();
    for_each_tag(xml, name, |event| areas.extend(Area::of(event)))?;
    Ok(areas)
}
