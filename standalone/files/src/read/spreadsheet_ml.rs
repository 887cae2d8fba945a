//! Reads Excel 2003's XML spreadsheets, which library systems export under the name `.xls`.

use super::encoding::Decoding;
use super::grid::{self, Grid, Value};
use super::number_format::NumberFormat;
use super::xml::{self, Node};
use super::{Tables, dates};
use crate::message::Result;
use crate::table::{Facts, Kind};
use quick_xml::events::BytesStart;
use std::collections::HashMap;

#[derive(Default)]
struct Document {
    sheets: Vec<Grid>,
    formats: HashMap<String, NumberFormat>,
    /// The style that is being read, or else the cell's.
    style: String,
    row_style: Option<String>,
    /// Where each run of columns ends, and its style.
    column_styles: Vec<(usize, Option<String>)>,
    row: usize,
    column: usize,
    /// How many more rows or columns the present one stands for.
    row_span: usize,
    column_span: usize,
    /// The type and the text of the data that is being read.
    data: Option<(String, String)>,
    is_in_comment: bool,
}

pub fn open(text: &str, decoding: Decoding) -> Result<Tables> {
    let mut document = Document::default();
    xml::walk(with_data_escaped(text).as_bytes(), |node| {
        document.add(node);
        Ok(())
    })?;
    let finish = |mut sheet: Grid| {
        (sheet.facts.encoding, sheet.decoding) = (Some(decoding.name.clone()), Some(decoding.clone()));
        sheet.boxed()
    };
    Ok(document.sheets.into_iter().map(finish).collect())
}

/// Exports that are put together by hand leave a `<` in a title as it is, as in `Ages <5` or `<어린 왕자>`.
fn with_data_escaped(text: &str) -> String {
    const MARKUP: [&str; 9] = ["Data", "Font", "B", "I", "U", "S", "Sub", "Sup", "Span"];
    let (mut escaped, mut is_in_data, mut rest) = (String::with_capacity(text.len()), false, text);
    while let Some((before, tag)) = rest.split_once('<') {
        let whole_name = tag.split([' ', '>', '<', '\t', '\r', '\n']).next().unwrap_or_default();
        let name = whole_name.trim_matches('/').rsplit(':').next().unwrap_or_default();
        let literal = if tag.starts_with("![CDATA[") { tag.find("]]>").unwrap_or(0) } else { 0 };
        let is_text = is_in_data && literal == 0 && !MARKUP.contains(&name);
        escaped.extend([before, if is_text { "&lt;" } else { "<" }, &tag[..literal]]);
        if name == "Data" {
            is_in_data = !tag.starts_with('/') && !tag.split('>').next().is_some_and(|inside| inside.ends_with('/'));
        }
        rest = &tag[literal..];
    }
    escaped + rest
}

impl Document {
    fn add(&mut self, node: Node) {
        match node {
            Node::Open("Comment", _) | Node::Close("Comment") => self.is_in_comment = matches!(node, Node::Open(..)),
            _ if self.is_in_comment => {}
            Node::Open(name, tag) => self.open(name, tag),
            Node::Text(text) => self.data.iter_mut().for_each(|data| data.1 += text),
            Node::Close("Row") => self.row = self.row.saturating_add(self.row_span).saturating_add(1),
            Node::Close("Cell") => self.column = self.column.saturating_add(self.column_span).saturating_add(1),
            Node::Close(name @ ("Data" | "Visible")) => self.close_data(name),
            Node::Close(_) => {}
        }
    }

    fn open(&mut self, name: &str, tag: &BytesStart) {
        let text = |name| xml::attribute(tag, name).map(String::from);
        let count = |name| xml::number::<usize>(tag, name).unwrap_or(0);
        let place = |next: usize| count("Index").checked_sub(1).unwrap_or(next);
        match name {
            "Style" => {
                self.style = text("ID").unwrap_or_default();
                let inherited = text("Parent").and_then(|parent| self.formats.get(&parent).cloned());
                self.formats.insert(self.style.clone(), inherited.unwrap_or_default());
            }
            "NumberFormat" => {
                _ = self.formats.insert(self.style.clone(), format_of(&text("Format").unwrap_or_default()))
            }
            "Worksheet" => {
                self.sheets.push(Grid::new(Facts::of_sheet(&text("Name").unwrap_or_default(), false)));
                (self.row, self.column_styles) = (0, Vec::new());
            }
            "Column" => {
                let first = place(self.column_styles.last().map_or(0, |run| run.0));
                self.column_styles
                    .extend([(first, None), (first.saturating_add(count("Span")).saturating_add(1), text("StyleID"))]);
            }
            "Row" => {
                (self.row, self.row_span, self.row_style, self.column) =
                    (place(self.row), count("Span"), text("StyleID"), 0)
            }
            "Cell" => {
                (self.column, self.column_span) = (place(self.column), count("MergeAcross"));
                let run = self.column_styles.get(self.column_styles.partition_point(|run| run.0 <= self.column));
                self.style = text("StyleID")
                    .or(self.row_style.clone())
                    .or(run.and_then(|run| run.1.clone()))
                    .unwrap_or_default();
            }
            "Data" | "Visible" => self.data = Some((text("Type").unwrap_or_default(), String::new())),
            _ => {}
        }
    }

    fn close_data(&mut self, name: &str) {
        let (Some((kind, text)), Some(sheet)) = (self.data.take(), self.sheets.last_mut()) else { return };
        if name == "Data" {
            sheet.set(
                self.row,
                self.column,
                value_of(&kind, text, self.formats.get(&self.style).unwrap_or(&NumberFormat::Plain)),
            );
        } else if text.contains("Hidden") {
            sheet.facts = Facts::of_sheet(sheet.facts.name.as_deref().unwrap_or_default(), true);
        }
    }
}

/// Some go by a name, such as "Standard" or "Short Date".
fn format_of(code: &str) -> NumberFormat {
    match code.as_bytes() {
        _ if code.ends_with(" Date") || code.ends_with(" Time") => {
            NumberFormat::Date { has_day: code.ends_with("Date") }
        }
        [b'A'..=b'Z', b'a'..=b'z', ..] => NumberFormat::Plain,
        _ => NumberFormat::parse(code),
    }
}

fn value_of(kind: &str, text: String, format: &NumberFormat) -> Value {
    match (kind, text.trim()) {
        ("Number", number) => {
            number.parse().ok().filter(|number: &f64| number.is_finite()).map(|number| format.apply(number, false))
        }
        // A time alone stands on the day before the calendar starts.
        ("DateTime", iso) => Some((dates::tidied(iso.strip_prefix("1899-12-31").unwrap_or(iso)), Kind::Date)),
        ("Boolean", value) => Some(grid::boolean(value == "1")),
        _ => None,
    }
    .unwrap_or_else(|| grid::text(text))
}
