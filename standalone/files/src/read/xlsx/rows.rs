//! Streams the rows of one sheet's XML.

use super::{RichText, Sheet};
use crate::message::{Result, damaged};
use crate::read::decode::Decoded;
use crate::read::xml::{self, Node};
use crate::read::{dates, grid};
use crate::table::{Kind, Mark, Row, Visit, letter_of, parse_address, require_cells};
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use std::io::Read;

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
    content: RichText,
}

struct Rows<'a> {
    sheet: &'a Sheet,
    row: Row,
    cell: Cell,
    next_row: usize,
    next_column: usize,
    is_row_whole: bool,
}

pub fn scan(sheet: &Sheet, mut text: Decoded<&mut dyn Read>, visit: &mut Visit) -> Result<()> {
    text.keep();
    sheet.uncalculated.borrow_mut().clear();
    let (mut reader, mut buffer) = (Reader::from_reader(text), Vec::new());
    let mut rows =
        Rows { sheet, row: Row::default(), cell: Cell::default(), next_row: 0, next_column: 0, is_row_whole: false };
    let (mut shown, mut width, mut depth, mut blank) = (0, 0, 0_usize, Row::default());
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer)?;
        let tag_length = match &event {
            Event::Eof => break,
            Event::Start(tag) => tag.len() + "<>".len(),
            Event::Empty(tag) => tag.len() + "</>".len(),
            _ => 0,
        };
        depth = depth + usize::from(matches!(event, Event::Start(_))) - usize::from(matches!(event, Event::End(_)));
        let start = reader.get_ref().kept().len() - tag_length;
        // Drawings have rows too, further in.
        if depth <= 3 || rows.is_in_row() {
            xml::show(&event, &mut |node| rows.add(node, start))?;
        }
        if std::mem::take(&mut rows.is_row_whole) {
            width = width.max(rows.row.len());
            require_cells(rows.row.number + 1, width)?;
            for number in shown..rows.row.number {
                blank.reset(number);
                visit(&blank)?;
            }
            shown = rows.row.number + 1;
            rows.row.source.push_str(str::from_utf8(reader.get_ref().kept())?);
            reader.get_mut().keep();
            visit(&rows.row)?;
        }
    }
    *sheet.tail.borrow_mut() = str::from_utf8(reader.get_ref().kept())?.into();
    if depth == 0 { Ok(()) } else { Err(damaged()) }
}

impl Rows<'_> {
    fn is_in_row(&self) -> bool {
        self.next_row == self.row.number
    }

    fn add(&mut self, node: Node, start: usize) -> Result<()> {
        match node {
            Node::Open("row", tag) => {
                let number = xml::number::<usize>(tag, "r").map_or(self.next_row, |number| number.wrapping_sub(1));
                if number < self.next_row || number >= 1 << 30 {
                    return Err(damaged());
                }
                self.row.reset(number);
                (self.row.start, self.next_row, self.next_column) = (start, number, 0);
            }
            Node::Close("row") => (self.is_row_whole, self.next_row) = (self.row.len() > 0, self.row.number + 1),
            Node::Open("c", tag) => self.open_cell(tag, start),
            Node::Open("f", _) => self.cell.has_formula = true,
            Node::Close("c") => self.close_cell()?,
            _ => self.cell.content.add(&node),
        }
        Ok(())
    }

    fn open_cell(&mut self, tag: &BytesStart, start: usize) {
        let cell = &mut self.cell;
        (cell.column, cell.style, cell.kind, cell.has_formula) = (self.next_column, 0, Type::Number, false);
        cell.content.text.clear();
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
        self.next_column = cell.column + 1;
        self.row.marks.push(Mark { column: cell.column, style: cell.style, start });
    }

    fn close_cell(&mut self) -> Result<()> {
        let (Cell { column, style, kind, has_formula, content }, workbook) = (&mut self.cell, &self.sheet.workbook);
        content.finish();
        let text = content.text.as_str();
        if text.is_empty() && *has_formula && *kind != Type::Result {
            self.sheet.uncalculated.borrow_mut().push(format!("{}{}", letter_of(*column), self.row.number + 1));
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
        // A formula takes up its cell even if it shows nothing.
        if text.is_empty() && !*has_formula { Ok(()) } else { self.row.put(*column, text, kind) }
    }
}
