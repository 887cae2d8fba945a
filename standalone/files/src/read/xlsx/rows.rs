//! Streams the rows of one sheet's XML.

use super::{Area, RichText, Seen, Sheet};
use crate::message::{Result, damaged};
use crate::read::dates;
use crate::read::decode::Decoded;
use crate::read::grid::{self, Grid};
use crate::read::xml::{self, Node};
use crate::table::{Kind, Mark, Row, Visit, letter_of, parse_address, require_cells};
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use std::io::Read;

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Tidy,
    /// A row or a cell stands before one that it should follow, or the XML is not well formed.
    Untidy,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Type {
    #[default]
    Number,
    SharedString,
    Text,
    /// The result of a formula, which may rightly be empty.
    Result,
    Boolean,
    Date,
}

#[derive(Default)]
struct Cell {
    column: usize,
    style: usize,
    kind: Type,
    has_formula: bool,
    /// What stands in its `<v>`, and in its `<is>`. Some programs write the same text in both.
    value: RichText,
    inline: RichText,
    is_in_inline: bool,
}

struct Rows<'a> {
    sheet: &'a Sheet,
    row: Row,
    cell: Cell,
    next_row: usize,
    next_column: usize,
    is_row_whole: bool,
    order: Order,
    depth: usize,
    /// Where the cells go, if not into `row`.
    grid: Option<Grid>,
}

/// Shows the rows, and stops as soon as the sheet turns out to be untidy.
pub fn stream(sheet: &Sheet, mut text: Decoded<&mut dyn Read>, visit: &mut Visit) -> Result<Order> {
    text.keep();
    let (mut reader, mut buffer, mut rows) = (Reader::from_reader(text), Vec::new(), Rows::of(sheet, None));
    let (mut shown, mut width, mut blank) = (0, 0, Row::default());
    while rows.order == Order::Tidy {
        buffer.clear();
        let Ok(event) = reader.read_event_into(&mut buffer) else { return Ok(Order::Untidy) };
        let tag_length = match &event {
            Event::Eof => {
                sheet.seen.borrow_mut().tail = str::from_utf8(reader.get_ref().kept())?.into();
                return if rows.depth == 0 { Ok(Order::Tidy) } else { Err(damaged()) };
            }
            Event::Start(tag) => tag.len() + "<>".len(),
            Event::Empty(tag) => tag.len() + "</>".len(),
            _ => 0,
        };
        let start = reader.get_ref().kept().len() - tag_length;
        xml::show(&event, &mut |node| rows.add(node, start))?;
        if std::mem::take(&mut rows.is_row_whole) {
            width = width.max(rows.row.len());
            require_cells(rows.row.number + 1, width)?;
            rows.row.source.push_str(str::from_utf8(reader.get_ref().kept())?);
            reader.get_mut().keep();
            if shown == 0 {
                sheet.seen.borrow_mut().head = rows.row.source[..rows.row.start].into();
            }
            for number in shown..rows.row.number {
                blank.reset(number);
                visit(&blank)?;
            }
            shown = rows.row.number + 1;
            visit(&rows.row)?;
        }
    }
    Ok(Order::Untidy)
}

/// Puts each cell in its place, in whatever order they come.
pub fn gather(sheet: &Sheet, text: Decoded<&mut dyn Read>) -> Result<Grid> {
    let mut rows = Rows::of(sheet, Some(Grid::new(sheet.facts.clone())));
    xml::walk(text, |node| rows.add(node, 0))?;
    rows.grid.ok_or_else(damaged)
}

impl<'a> Rows<'a> {
    fn of(sheet: &'a Sheet, grid: Option<Grid>) -> Rows<'a> {
        sheet.seen.replace(Seen::default());
        let (row, cell) = Default::default();
        Rows { sheet, row, cell, next_row: 0, next_column: 0, is_row_whole: false, order: Order::Tidy, depth: 0, grid }
    }

    fn add(&mut self, node: Node, start: usize) -> Result<()> {
        // Drawings have rows too, further in.
        const ROW_DEPTH: usize = 3;
        self.depth += usize::from(matches!(node, Node::Open(..)));
        let is_row = self.depth == ROW_DEPTH;
        self.depth -= usize::from(matches!(node, Node::Close(_)));
        match node {
            Node::Open("row", tag) if is_row => self.open_row(tag, start)?,
            Node::Close("row") if is_row => {
                (self.is_row_whole, self.next_row) = (self.row.len() > 0, self.row.number + 1)
            }
            _ if self.next_row != self.row.number => {}
            Node::Open("c", tag) => self.open_cell(tag, start),
            Node::Open("f", tag) => self.open_formula(tag),
            Node::Open("is", _) | Node::Close("is") => self.cell.is_in_inline = matches!(node, Node::Open(..)),
            Node::Close("c") => self.close_cell()?,
            _ if self.cell.is_in_inline => self.cell.inline.add(&node),
            _ => self.cell.value.add(&node),
        }
        Ok(())
    }

    fn open_row(&mut self, tag: &BytesStart, start: usize) -> Result<()> {
        let number = xml::number::<usize>(tag, "r").map_or(self.next_row, |number| number.wrapping_sub(1));
        if number >= 1 << 30 {
            return Err(damaged());
        }
        if number < self.next_row {
            self.order = Order::Untidy;
        }
        self.row.reset(number);
        let has_style = tag.attributes_raw().contains("customFormat") && xml::is_set(tag, "customFormat");
        self.row.style = has_style.then(|| xml::number(tag, "s")).flatten();
        (self.row.start, self.next_row, self.next_column) = (start, number, 0);
        Ok(())
    }

    fn open_formula(&mut self, tag: &BytesStart) {
        self.cell.has_formula = true;
        if xml::attribute(tag, "t").is_some_and(|kind| kind == "array" || kind == "dataTable") {
            self.sheet.seen.borrow_mut().spills.extend(Area::of(tag));
        }
    }

    fn open_cell(&mut self, tag: &BytesStart, start: usize) {
        let cell = &mut self.cell;
        (cell.column, cell.style, cell.kind, cell.has_formula) = (self.next_column, 0, Type::Number, false);
        cell.value.text.clear();
        cell.inline.text.clear();
        for attribute in tag.attributes().with_checks(false).flatten() {
            match (attribute.key.into_inner(), &*attribute.value) {
                ("r", address) => cell.column = parse_address(address).map_or(cell.column, |(column, _)| column),
                ("s", style) => cell.style = style.parse().unwrap_or(0),
                ("t", "s") => cell.kind = Type::SharedString,
                ("t", "inlineStr" | "e") => cell.kind = Type::Text,
                ("t", "str") => cell.kind = Type::Result,
                ("t", "b") => cell.kind = Type::Boolean,
                ("t", "d") => cell.kind = Type::Date,
                _ => {}
            }
        }
        if cell.column < self.next_column {
            self.order = Order::Untidy;
        }
        self.next_column = cell.column + 1;
        self.row.marks.push(Mark { column: cell.column, style: cell.style, start });
    }

    fn close_cell(&mut self) -> Result<()> {
        let (Cell { column, style, kind, has_formula, value, inline, .. }, workbook) =
            (&mut self.cell, &self.sheet.workbook);
        let is_inline = !inline.text.is_empty() && (*kind == Type::Text || value.text.is_empty());
        let (content, kind) = if is_inline { (inline, &Type::Text) } else { (value, &*kind) };
        content.finish();
        let text = content.text.as_str();
        if text.is_empty() && *has_formula && *kind != Type::Result {
            self.sheet.seen.borrow_mut().uncalculated.push(format!("{}{}", letter_of(*column), self.row.number + 1));
        }
        let value = match (*kind, text.trim()) {
            (_, "") => None,
            (Type::Boolean, value) => Some(grid::boolean(value == "1" || value == "true")),
            (Type::Date, iso) => Some((dates::tidied(iso), Kind::Date)),
            (Type::Number, number) => number.parse().ok().filter(|number: &f64| number.is_finite()).map(|number| {
                workbook.formats.get(*style).unwrap_or(&Default::default()).apply(number, workbook.is_1904)
            }),
            _ => None,
        };
        let (text, kind) = match &value {
            Some((text, kind)) => (text.as_str(), *kind),
            None if *kind == Type::SharedString && !text.is_empty() => (
                text.trim().parse().ok().and_then(|index| workbook.strings.get(index)).ok_or_else(damaged)?,
                Kind::Text,
            ),
            None => (text, Kind::Text),
        };
        match &mut self.grid {
            Some(grid) => grid.set(self.row.number, *column, (text.into(), kind)),
            // A formula takes up its cell even if it shows nothing.
            None if self.order == Order::Tidy && (*has_formula || !text.is_empty()) => {
                self.row.put(*column, text, kind)?
            }
            None => {}
        }
        Ok(())
    }
}
