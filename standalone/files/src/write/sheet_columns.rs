//! The widths and styles that a sheet gives to whole columns.

use super::sheet_xml::{edited, for_each_tag, opened, prefix_of, with_attributes};
use crate::message::Result;
use crate::read::xml;
use quick_xml::events::Event;
use std::ops::{Range, RangeInclusive};

/// In characters.
const OUR_WIDTH: u8 = 18;
const USUAL_WIDTH: f64 = 9.14;

pub struct SheetColumns(Vec<Run>);

/// Columns that are alike.
struct Run {
    columns: RangeInclusive<usize>,
    width: f64,
    style: Option<usize>,
}

impl SheetColumns {
    /// `head` is the XML before the rows.
    pub fn read(head: &str) -> Result<SheetColumns> {
        let mut runs = Vec::new();
        for_each_tag(head, |name, tag| {
            let place = |name| xml::number::<usize>(tag, name)?.checked_sub(1);
            if let ("col", Some(first), Some(last)) = (name, place("min"), place("max")) {
                let width =
                    if xml::is_set(tag, "hidden") { 0.0 } else { xml::number(tag, "width").unwrap_or(USUAL_WIDTH) };
                runs.push(Run {
                    columns: first..=last,
                    width,
                    style: xml::number(tag, "style").filter(|&style| style > 0),
                });
            }
        })?;
        Ok(SheetColumns(runs))
    }

    fn run_of(&self, column: usize) -> Option<&Run> {
        self.0.iter().find(|run| run.columns.contains(&column))
    }

    pub fn style(&self, column: usize) -> Option<usize> {
        self.run_of(column)?.style
    }

    /// In characters.
    pub fn width(&self, column: usize) -> f64 {
        self.run_of(column).map_or(USUAL_WIDTH, |run| run.width)
    }

    /// Makes the new columns wide enough, and visible even if the empty columns were hidden. They keep their styles.
    pub fn head_with(&self, head: &str, new: Range<usize>) -> Result<String> {
        let mut due = new.clone();
        let mut ours = |tag: &str| -> String {
            let column = |column| {
                let (p, number, style) = (prefix_of(tag), column + 1, self.style(column).unwrap_or(0));
                format!(
                    r#"<{p}col min="{number}" max="{number}" width="{OUR_WIDTH}" style="{style}" customWidth="1"/>"#
                )
            };
            due.by_ref().map(column).collect()
        };
        edited(head, |event, text| match (event, opened(event)) {
            _ if new.is_empty() => None,
            (Event::Empty(_), Some(("cols", _))) => Some(String::new()),
            (Event::End(tag), _) if tag.local_name().into_inner() == "col" => Some(String::new()),
            (_, Some(("col", tag))) => {
                let (min, max): (usize, usize) = (xml::number(tag, "min")?, xml::number(tag, "max")?);
                let part = |min: usize, max: usize| {
                    let changes = [("min", &*min.to_string()), ("max", &*max.to_string())];
                    with_attributes(&Event::Empty(tag.borrow()), &changes).filter(|_| min <= max).unwrap_or_default()
                };
                let between = if max > new.start { ours(text) } else { String::new() };
                Some(part(min, max.min(new.start)) + &between + &part(min.max(new.end + 1), max))
            }
            (Event::End(tag), _) if tag.local_name().into_inner() == "cols" => Some(ours(text) + text),
            (_, Some(("sheetData", _))) => {
                let (p, columns) = (prefix_of(text), ours(text));
                (!columns.is_empty()).then(|| format!("<{p}cols>{columns}</{p}cols>{text}"))
            }
            _ => None,
        })
    }
}
