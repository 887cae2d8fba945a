//! Reads an OpenDocument spreadsheet, zipped or flat. calamine gives no number formats for these, and unpacks every repeat.

use super::grid::{self, Grid, Value};
use super::number_format::NumberFormat;
use super::package::Package;
use super::xml::{self, Node};
use super::{Tables, dates};
use crate::message::{Result, failure};
use crate::table::{Facts, Kind, is_digits};
use quick_xml::events::BytesStart;
use std::collections::HashMap;

/// More spaces than a cell holds are not kept.
const MOST_SPACES: usize = 50_000;

pub fn open(package: &Package) -> Result<Tables> {
    package.walk("META-INF/manifest.xml", |node| match node {
        Node::Open("encryption-data", _) => Err(failure("unreadable.password")),
        _ => Ok(()),
    })?;
    let mut document = Document::default();
    for part in ["styles.xml", "content.xml"] {
        package.walk(part, |node| document.add(node))?;
    }
    Ok(document.sheets.into_iter().map(Grid::boxed).collect())
}

pub fn open_flat(text: &str) -> Result<Tables> {
    let mut document = Document::default();
    xml::walk(text.as_bytes(), |node| document.add(node))?;
    Ok(document.sheets.into_iter().map(Grid::boxed).collect())
}

#[derive(Default)]
struct Styles {
    /// The one that is being read.
    name: String,
    formats: HashMap<String, NumberFormat>,
    hidden: Vec<String>,
}

#[derive(Default)]
struct Cell {
    kind: String,
    value: Option<String>,
    format: NumberFormat,
    has_formula: bool,
    repeats: usize,
    paragraphs: Vec<String>,
    is_in_paragraph: bool,
}

#[derive(Default)]
struct Document {
    styles: Styles,
    sheets: Vec<Grid>,
    /// Where each run of columns ends, and its cells' style.
    column_styles: Vec<(usize, String)>,
    row: usize,
    row_repeats: usize,
    column: usize,
    cell: Option<Cell>,
    /// How deep inside a comment or a drawing, whose text is not the cell's.
    aside: usize,
}

fn repeats(tag: &BytesStart, name: &str) -> usize {
    xml::number(tag, name).unwrap_or(1).max(1)
}

impl Styles {
    fn add(&mut self, name: &str, tag: &BytesStart) {
        let text = |name| xml::attribute(tag, name).unwrap_or_default().into_owned();
        match name {
            "number-style" | "style" => {
                self.name = text("name");
                let inherited =
                    ["data-style-name", "parent-style-name"].map(text).into_iter().find(|name| !name.is_empty());
                let format = inherited.and_then(|name| self.formats.get(&name).cloned());
                self.formats.insert(self.name.clone(), format.unwrap_or_default());
            }
            "number" if !self.name.is_empty() => {
                let [whole, least, most] = ["min-integer-digits", "min-decimal-places", "decimal-places"]
                    .map(|name| xml::number::<u8>(tag, name).map(usize::from));
                if let Some(whole @ 2..) = whole {
                    self.formats.insert(
                        self.name.clone(),
                        NumberFormat::Padded { whole, decimals: least.or(most).unwrap_or(0) },
                    );
                }
            }
            // The cell's own text shows where such a format puts its zeros.
            "text" | "embedded-text" => _ = self.formats.remove(&std::mem::take(&mut self.name)),
            "date-style" | "time-style" => {
                self.name.clear();
                self.formats.insert(text("name"), NumberFormat::Date { has_day: name == "date-style" });
            }
            "currency-style" | "percentage-style" | "text-style" | "boolean-style" => self.name.clear(),
            "table-properties" if text("display") == "false" => self.hidden.push(self.name.clone()),
            _ => {}
        }
    }
}

impl Document {
    fn add(&mut self, node: Node) -> Result<()> {
        match node {
            Node::Open(..) if self.aside > 0 => self.aside += 1,
            Node::Close(_) if self.aside > 0 => self.aside -= 1,
            _ if self.aside > 0 => {}
            Node::Open(name, tag) if name == "annotation" || name == "dde-links" || tag.starts_with("draw:") => {
                self.aside = 1
            }
            Node::Close("table-cell" | "covered-table-cell") => self.close_cell(),
            Node::Close("table-row") => self.row = self.row.saturating_add(std::mem::take(&mut self.row_repeats)),
            _ if self.cell.is_some() => self.cell.iter_mut().for_each(|cell| cell.add(&node)),
            Node::Open(name, tag) => self.open(name, tag),
            _ => {}
        }
        Ok(())
    }

    fn open(&mut self, name: &str, tag: &BytesStart) {
        let text = |name| xml::attribute(tag, name).map(String::from);
        match name {
            "table" => {
                let is_hidden = text("style-name").is_some_and(|style| self.styles.hidden.contains(&style));
                self.sheets.push(Grid::new(Facts::of_sheet(&text("name").unwrap_or_default(), is_hidden)));
                (self.row, self.column_styles) = (0, Vec::new());
            }
            "table-column" => {
                let end = self
                    .column_styles
                    .last()
                    .map_or(0, |run| run.0)
                    .saturating_add(repeats(tag, "number-columns-repeated"));
                self.column_styles.push((end, text("default-cell-style-name").unwrap_or_default()));
            }
            "table-row" => (self.column, self.row_repeats) = (0, repeats(tag, "number-rows-repeated")),
            "table-cell" | "covered-table-cell" => {
                let run = self.column_styles.get(self.column_styles.partition_point(|run| run.0 <= self.column));
                let style = text("style-name").or(run.map(|run| run.1.clone()));
                let is_error = tag.attributes_raw().contains("value-type=\"error\"");
                self.cell = Some(Cell {
                    kind: text("value-type").filter(|_| !is_error).unwrap_or_default(),
                    value: ["value", "date-value", "time-value", "boolean-value", "string-value"]
                        .into_iter()
                        .find_map(text)
                        .filter(|_| !is_error),
                    format: style.and_then(|style| self.styles.formats.get(&style).cloned()).unwrap_or_default(),
                    has_formula: text("formula").is_some(),
                    repeats: repeats(tag, "number-columns-repeated"),
                    ..Cell::default()
                });
            }
            _ => self.styles.add(name, tag),
        }
    }

    fn close_cell(&mut self) {
        let (Some(cell), Some(sheet)) = (self.cell.take(), self.sheets.last_mut()) else { return };
        let rows = self.row..self.row.saturating_add(self.row_repeats);
        let columns = self.column..self.column.saturating_add(cell.repeats);
        self.column = columns.end;
        if cell.has_formula && cell.kind.is_empty() && cell.paragraphs.is_empty() {
            sheet.note_uncalculated(rows.start, columns.start);
        }
        // A cell outside any row has no place.
        if !rows.is_empty() {
            sheet.fill(rows, columns, cell.into_value());
        }
    }
}

impl Cell {
    fn add(&mut self, node: &Node) {
        let text = match *node {
            Node::Open("p" | "h", _) | Node::Close("p" | "h") => {
                self.is_in_paragraph = matches!(node, Node::Open(..));
                return self.paragraphs.extend(self.is_in_paragraph.then(String::new));
            }
            Node::Open("s", tag) => &" ".repeat(repeats(tag, "c").min(MOST_SPACES)),
            Node::Open("tab", _) => "\t",
            Node::Open("line-break", _) => "\n",
            Node::Text(text) => text,
            _ => "",
        };
        if let (true, Some(paragraph)) = (self.is_in_paragraph, self.paragraphs.last_mut()) {
            *paragraph += text;
        }
    }

    fn into_value(self) -> Value {
        let (shown, value) = (self.paragraphs.join("\n"), self.value.unwrap_or_default());
        let typed = match self.kind.as_str() {
            "float" | "percentage" | "currency" => {
                value.parse().ok().map(|number| with_shown_zeros(self.format.apply(number, false), &shown))
            }
            "date" => Some((dates::tidied(&value), Kind::Date)),
            "time" => days_in(&value).map(|days| (dates::duration(days), Kind::Date)),
            "boolean" => Some(grid::boolean(value == "true")),
            _ => None,
        };
        typed.unwrap_or_else(|| grid::text(if shown.is_empty() { value } else { shown }))
    }
}

/// Such as `0-306-40615-2`, whose format has text among its digits.
fn with_shown_zeros(value: Value, shown: &str) -> Value {
    let digits: String = shown.chars().filter(char::is_ascii_digit).collect();
    match value {
        (plain, Kind::Number(number))
            if is_digits(&plain)
                && digits.starts_with('0')
                && digits.trim_start_matches('0') == plain
                && !shown.contains(['.', ',', '%', '/']) =>
        {
            (shown.trim().into(), Kind::Code(number))
        }
        value => value,
    }
}

/// `PT27H15M00S`
fn days_in(duration: &str) -> Option<f64> {
    let mut seconds = 0.0;
    for part in duration.trim_start_matches(['-', 'P']).replace('T', "").split_inclusive(['D', 'H', 'M', 'S']) {
        let unit = [('D', 86_400.0), ('H', 3600.0), ('M', 60.0), ('S', 1.0)]
            .into_iter()
            .find(|unit| part.ends_with(unit.0))?;
        seconds += part[..part.len() - 1].parse::<f64>().ok()? * unit.1;
    }
    Some(seconds / 86_400.0 * if duration.starts_with('-') { -1.0 } else { 1.0 })
}
