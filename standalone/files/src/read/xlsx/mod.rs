//! Reads an .xlsx. Each row comes with its own XML, so that one pass both reads a sheet and writes it out again, which
//! calamine's reader cannot do.

mod area;
mod rows;
mod tables;

pub use area::Area;
pub use tables::ExcelTable;

use super::Tables;
use super::grid::Grid;
use super::number_format::NumberFormat;
use super::package::Package;
use super::xml::{self, Node};
use crate::message::{Message, Result, Stop, damaged};
use crate::table::{Facts, Table, Visit};
use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

pub struct Workbook {
    pub package: Package,
    /// The name of its main part.
    pub part: String,
    /// Whether it may be saved under the name .xlsx, as one with macros may not.
    pub is_plain: bool,
    is_1904: bool,
    strings: Strings,
    /// By a cell's style.
    formats: Vec<NumberFormat>,
}

pub struct Sheet {
    pub workbook: Rc<Workbook>,
    pub part: String,
    /// Its place among all the workbook's sheets.
    pub index: usize,
    facts: Facts,
    pub tables: Vec<ExcelTable>,
    pub seen: RefCell<Seen>,
    /// Its cells, if they are out of order or not well written. It cannot then be streamed, or copied through.
    untidy: OnceCell<Grid>,
}

/// What the last pass over a sheet's rows has found besides them.
#[derive(Default)]
pub struct Seen {
    /// The XML before the first filled row, and after the last.
    pub head: String,
    pub tail: String,
    /// The ranges that formulas fill.
    pub spills: Vec<Area>,
    uncalculated: Vec<String>,
}

/// The shared strings, end to end.
#[derive(Default)]
struct Strings {
    text: String,
    ends: Vec<usize>,
}

impl Strings {
    fn get(&self, index: usize) -> Option<&str> {
        Some(
            &self.text[index.checked_sub(1).map_or(Some(&0), |before| self.ends.get(before)).copied()?
                ..*self.ends.get(index)?],
        )
    }
}

pub fn open(package: Package) -> Result<Tables> {
    let main = package.links("")?.into_iter().find(|link| link.kind == "officeDocument");
    let part = main.map_or("xl/workbook.xml".into(), |link| link.part);
    let links = package.links(&part)?;
    let linked = |kind: &str| {
        links.iter().find(|link| link.kind == kind).map_or(format!("xl/{kind}.xml"), |link| link.part.clone())
    };
    let (mut is_1904, mut sheets) = (false, Vec::new());
    package.walk(&part, |node| {
        match node {
            Node::Open("workbookPr", tag) => is_1904 |= xml::is_set(tag, "date1904"),
            Node::Open("sheet", tag) => {
                let is_hidden = xml::attribute(tag, "state").is_some_and(|state| state != "visible");
                let link = links.iter().find(|link| Some(link.id.as_str()) == xml::attribute(tag, "id").as_deref());
                let facts = Facts::of_sheet(&xml::attribute(tag, "name").unwrap_or_default(), is_hidden);
                sheets.push((facts, link.map(|link| link.part.clone()).unwrap_or_default()));
            }
            _ => {}
        }
        Ok(())
    })?;
    if sheets.is_empty() {
        return Err(damaged());
    }
    let strings = linked("sharedStrings");
    package
        .verify_all_but(&sheets.iter().map(|(_, part)| part.as_str()).chain([strings.as_str()]).collect::<Vec<_>>())?;
    let (strings, formats) = (read_strings(&package, &strings)?, read_formats(&package, &linked("styles"))?);
    let is_plain =
        package.has("[Content_Types].xml") && package.text("[Content_Types].xml")?.contains("spreadsheetml.sheet.main");
    let workbook = Rc::new(Workbook { package, part, is_plain, is_1904, strings, formats });
    let sheet = |(index, (facts, part)): (usize, (Facts, String))| -> Box<dyn Table> {
        // An old macro is listed among the sheets, with no part of its own.
        if part.is_empty() && facts.is_hidden {
            return Grid::new(facts).boxed();
        }
        let tables = tables::tables_of(&workbook.package, &part).unwrap_or_default();
        let totals = tables.iter().filter(|table| table.has_totals).map(|table| table.area);
        let facts = Facts { totals: totals.map(|area| (area.bottom, area.left..area.right + 1)).collect(), ..facts };
        Box::new(Sheet {
            workbook: workbook.clone(),
            part,
            index,
            facts,
            tables,
            seen: RefCell::default(),
            untidy: OnceCell::new(),
        })
    };
    Ok(sheets.into_iter().enumerate().map(sheet).collect())
}

impl Sheet {
    pub fn is_untidy(&self) -> bool {
        self.untidy.get().is_some()
    }
}

impl Table for Sheet {
    fn facts(&self) -> &Facts {
        &self.facts
    }

    fn scan(&self, visit: &mut Visit) -> Result<()> {
        if let Some(grid) = self.untidy.get() {
            return grid.scan(visit);
        }
        let package = &self.workbook.package;
        if package.with_text(&self.part, |text| rows::stream(self, text, visit))? == rows::Order::Untidy {
            _ = self.untidy.set(package.with_text(&self.part, |text| rows::gather(self, text))?);
            return Err(Stop::ReadAgain);
        }
        Ok(())
    }

    fn warnings(&self) -> Vec<Message> {
        super::uncalculated(&self.seen.borrow().uncalculated).into_iter().collect()
    }
}

/// Collects the text of a string's runs, without its reading aids.
#[derive(Default)]
struct RichText {
    text: String,
    is_in_text: bool,
    is_in_aid: bool,
}

impl RichText {
    fn add(&mut self, node: &Node) {
        match *node {
            Node::Open("t" | "v", _) | Node::Close("t" | "v") => self.is_in_text = matches!(node, Node::Open(..)),
            Node::Open("rPh", _) | Node::Close("rPh") => self.is_in_aid = matches!(node, Node::Open(..)),
            Node::Text(text) if self.is_in_text && !self.is_in_aid => self.text += text,
            _ => {}
        }
    }

    /// A line break is one character, however it was written.
    fn finish(&mut self) {
        if memchr::memchr2(b'_', b'\r', self.text.as_bytes()).is_some() {
            self.unescape();
            self.text = self.text.replace("\r\n", "\n");
        }
    }

    /// What XML cannot hold is written `_x000B_`.
    fn unescape(&mut self) {
        let (mut units, mut rest) = (Vec::new(), self.text.as_str());
        while let Some(c) = rest.chars().next() {
            let code = rest
                .strip_prefix("_x")
                .filter(|code| code.get(4..5) == Some("_") && code.bytes().take(4).all(|c| c.is_ascii_hexdigit()))
                .and_then(|code| u16::from_str_radix(&code[..4], 16).ok());
            units.extend_from_slice(code.as_ref().map_or(c.encode_utf16(&mut [0; 2]), std::slice::from_ref));
            rest = &rest[code.map_or(c.len_utf8(), |_| "_x0000_".len())..];
        }
        self.text = String::from_utf16_lossy(&units);
    }
}

fn read_strings(package: &Package, part: &str) -> Result<Strings> {
    let (mut strings, mut string) = (Strings::default(), RichText::default());
    package.walk(part, |node| {
        string.add(&node);
        if let Node::Close("si") = node {
            string.finish();
            strings.text += &string.text;
            strings.ends.push(strings.text.len());
            string.text.clear();
        }
        Ok(())
    })?;
    Ok(strings)
}

fn read_formats(package: &Package, part: &str) -> Result<Vec<NumberFormat>> {
    let (mut own, mut formats, mut is_in_cell_styles) = (HashMap::new(), Vec::new(), false);
    package.walk(part, |node| {
        match node {
            Node::Open("numFmt", tag) => {
                _ = own.insert(
                    xml::number(tag, "numFmtId"),
                    NumberFormat::parse(&xml::attribute(tag, "formatCode").unwrap_or_default()),
                )
            }
            Node::Open("cellXfs", _) | Node::Close("cellXfs") => is_in_cell_styles = matches!(node, Node::Open(..)),
            Node::Open("xf", tag) if is_in_cell_styles => {
                let id = xml::number(tag, "numFmtId");
                formats.push(own.get(&id).cloned().unwrap_or_else(|| NumberFormat::built_in(id.unwrap_or(0))));
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(formats)
}
