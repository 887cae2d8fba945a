//! Works out what is occupied in a list's rows, and finds the first columns after the list that are clear.

use super::sheet_columns::SheetColumns;
use super::sheet_xml::{MOST_COLUMNS, edited};
use crate::message::Result;
use crate::read::xlsx::{Area, Sheet};
use crate::read::xml::{self, Node};
use crate::table::Row;
use quick_xml::events::BytesStart;
use std::ops::RangeInclusive;

/// A drawing is measured in these units: so many to a character's width, and to a row of the usual height.
const UNITS_IN_A_CHARACTER: f64 = 66_675.0;
const UNITS_IN_A_ROW: f64 = 190_500.0;
/// The kinds of part that may lie over cells.
const COVERING_PARTS: [&str; 4] = ["drawing", "comments", "threadedComment", "pivotTable"];

/// For each column.
pub struct Space {
    filled: Vec<bool>,
    covered: Vec<bool>,
}

impl Space {
    pub fn new() -> Space {
        Space { filled: vec![false; MOST_COLUMNS + 1], covered: vec![false; MOST_COLUMNS + 1] }
    }

    pub fn add_cells(&mut self, row: &Row) {
        for (column, (filled, field)) in self.filled.iter_mut().zip(row.fields()).enumerate() {
            // A formula may show nothing.
            *filled = *filled || !field.text.is_empty() || has_formula(row, column);
        }
    }

    /// Adds all else that the sheet has in these rows. Every row must have been read.
    pub fn add_objects(&mut self, sheet: &Sheet, columns: &SheetColumns, rows: RangeInclusive<usize>) -> Result<()> {
        let (seen, package) = (sheet.seen.borrow(), &sheet.workbook.package);
        let mut objects = Objects { columns, areas: seen.spills.clone(), anchor: Anchor::default(), path: Vec::new() };
        objects.areas.extend(sheet.tables.iter().map(|table| table.area));
        edited(&seen.tail, |event, _| xml::show(event, &mut |node| objects.add(node)).ok().and(None))?;
        for link in package.links(&sheet.part)?.iter().filter(|link| COVERING_PARTS.contains(&link.kind.as_str())) {
            package.walk(&link.part, |node| objects.add(node))?;
        }
        for area in objects.areas.iter().filter(|area| area.top <= *rows.end() && area.bottom >= *rows.start()) {
            self.covered
                .iter_mut()
                .take(area.right.saturating_add(1))
                .skip(area.left)
                .for_each(|covered| *covered = true);
        }
        Ok(())
    }

    /// The column after the filled ones that adjoin this one.
    pub fn end_of_list(&self, column: usize) -> usize {
        (column + 1..MOST_COLUMNS).find(|&next| !self.filled[next]).unwrap_or(MOST_COLUMNS)
    }

    /// They must not touch cells further right, since a sort would then take those for a part of the list.
    pub fn first_clear(&self, from: usize, count: usize) -> Option<usize> {
        let is_clear = |column: usize| !self.filled[column] && !self.covered[column];
        (from..=MOST_COLUMNS.checked_sub(count)?)
            .find(|&first| (first..first + count).all(is_clear) && !self.filled[first + count])
    }
}

/// Whether a row's own XML has a formula in this column.
pub fn has_formula(row: &Row, column: usize) -> bool {
    let Ok(place) = row.marks.binary_search_by_key(&column, |mark| mark.column) else { return false };
    let cell =
        &row.source[row.marks[place].start..row.marks.get(place + 1).map_or(row.source.len(), |next| next.start)];
    cell.split('<').any(|tag| tag.split([' ', '>', '/']).next().is_some_and(|name| name == "f" || name.ends_with(":f")))
}

/// Gathers the places of merges, dropdowns, links, comments, pivot tables, sparklines and drawings.
struct Objects<'a> {
    columns: &'a SheetColumns,
    areas: Vec<Area>,
    anchor: Anchor,
    /// The names of the open elements.
    path: Vec<String>,
}

/// A drawing starts in a cell, and has either a cell that it ends in or a size.
#[derive(Default)]
struct Anchor {
    from: Corner,
    to: Option<Corner>,
    size: (f64, f64),
}

#[derive(Clone, Copy, Default)]
struct Corner {
    column: usize,
    row: usize,
    /// From that cell's left edge, and from its top.
    offset: (f64, f64),
}

impl Objects<'_> {
    fn add(&mut self, node: Node) -> Result<()> {
        match node {
            Node::Open(name, tag) => {
                self.open(name, tag);
                self.path.push(name.into());
            }
            Node::Text(text) => self.add_text(text.trim()),
            Node::Close(name) => {
                self.path.pop();
                if is_anchor(name) {
                    let anchor = std::mem::take(&mut self.anchor);
                    self.areas.push(anchor.area(self.columns));
                }
            }
        }
        Ok(())
    }

    fn open(&mut self, name: &str, tag: &BytesStart) {
        let pair = |x, y| (xml::number(tag, x).unwrap_or(0.0), xml::number(tag, y).unwrap_or(0.0));
        let is_in_anchor = self.path.last().is_some_and(|parent| is_anchor(parent));
        match name {
            "mergeCell" | "hyperlink" | "comment" | "threadedComment" | "location" => self.areas.extend(Area::of(tag)),
            "dataValidation" if xml::attribute(tag, "type").is_some_and(|kind| kind != "none") => {
                self.add_ranges(&xml::attribute(tag, "sqref").unwrap_or_default())
            }
            "pos" if is_in_anchor => self.anchor.from.offset = pair("x", "y"),
            "ext" if is_in_anchor => self.anchor.size = pair("cx", "cy"),
            _ => {}
        }
    }

    fn add_text(&mut self, text: &str) {
        let [.., parent, name] = &self.path[..] else { return };
        let corner = match (parent.as_str(), name.as_str()) {
            ("dataValidation" | "sparkline", "sqref") => return self.add_ranges(text),
            ("from", _) => &mut self.anchor.from,
            ("to", _) => self.anchor.to.get_or_insert_default(),
            _ => return,
        };
        match name.as_str() {
            "col" => corner.column = text.parse().unwrap_or(0),
            "row" => corner.row = text.parse().unwrap_or(0),
            "colOff" => corner.offset.0 = text.parse().unwrap_or(0.0),
            "rowOff" => corner.offset.1 = text.parse().unwrap_or(0.0),
            _ => {}
        }
    }

    fn add_ranges(&mut self, ranges: &str) {
        self.areas.extend(ranges.split(' ').filter_map(Area::parse));
    }
}

fn is_anchor(name: &str) -> bool {
    matches!(name, "twoCellAnchor" | "oneCellAnchor" | "absoluteAnchor" | "anchor")
}

impl Anchor {
    fn area(&self, columns: &SheetColumns) -> Area {
        let Anchor { from, size, .. } = *self;
        let to = self.to.unwrap_or(Corner { offset: (from.offset.0 + size.0, from.offset.1 + size.1), ..from });
        // An edge that lies on the line between two cells does not reach into the second.
        let ((left, top), (right, bottom)) = (from.cell(columns, 1.0), to.cell(columns, -1.0));
        Area { left, right: right.max(left), top, bottom: bottom.max(top) }
    }
}

impl Corner {
    /// The column and the row that it lies in, once it is nudged.
    fn cell(self, columns: &SheetColumns, nudge: f64) -> (usize, usize) {
        let (mut column, mut rest) = (self.column, self.offset.0 + nudge);
        while column < MOST_COLUMNS && rest >= columns.width(column) * UNITS_IN_A_CHARACTER {
            rest -= columns.width(column) * UNITS_IN_A_CHARACTER;
            column += 1;
        }
        let row = self.row as f64 + (self.offset.1 + nudge) / UNITS_IN_A_ROW;
        (column.saturating_sub(usize::from(rest < 0.0)), row as usize)
    }
}
