//! Reads the tables of a web page or a web archive, which library systems export under the name `.xls`.

use super::encoding::Decoding;
use super::grid::{self, Grid};
use super::{Tables, separator};
use crate::Source;
use crate::message::{Message, Result, damaged};
use crate::table::Facts;
use html5gum::emitters::callback::{CallbackEmitter, CallbackEvent};
use html5gum::{Span, State, Tokenizer, naive_next_state};

/// A browser lets a cell span no more.
const LONGEST_SPAN: usize = 1000;
/// A cell holds the text of the tables inside it, so deeper nesting would multiply the text.
const MOST_NESTED: usize = 20;

fn has_tag(text: &str, names: &[&str]) -> bool {
    let opens = |tag: &[u8], name: &str| {
        tag.split_at_checked(name.len()).is_some_and(|(own, rest)| {
            own.eq_ignore_ascii_case(name.as_bytes()) && !rest.first().is_some_and(u8::is_ascii_alphanumeric)
        })
    };
    memchr::memchr_iter(b'<', text.as_bytes())
        .any(|at| names.iter().any(|name| opens(&text.as_bytes()[at + 1..], name)))
}

pub fn has_table(text: &str) -> bool {
    has_tag(text, &["table", "tr"])
}

/// A page may open with plain text. A CSV may have markup in its cells, but opens with the first of many like rows.
pub fn may_open_page(start: &str) -> bool {
    let first_text = start.split(['<', '\r', '\n']).find(|text| !text.is_empty()).unwrap_or_default();
    let is_csv = || {
        start.trim().contains(['\r', '\n'])
            && separator::guess(start, false).is_some_and(|mark| first_text.contains(char::from(mark)))
    };
    start.trim_start().starts_with('<') || has_tag(start, &["html", "body", "table", "br", "p", "div"]) && !is_csv()
}

pub fn is_web_archive(head: &[u8]) -> bool {
    let start = String::from_utf8_lossy(&head[..head.len().min(2000)]).to_ascii_lowercase();
    let has_header = |name: &str| start.trim_start_matches('\u{feff}').lines().any(|line| line.starts_with(name));
    has_header("mime-version:")
        && (has_header("content-type: multipart/related") || has_header("content-type: text/html"))
}

/// Excel saves each sheet as a page of its own.
pub fn open_archive(bytes: &[u8], source: &Source) -> Result<Tables> {
    let archive = mailparse::parse_mail(bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start())
        .map_err(|_| damaged())?;
    let (mut pages, mut declared) = (Vec::new(), None);
    for part in archive.parts().filter(|part| part.ctype.mimetype == "text/html") {
        pages.extend(part.get_body_raw().map_err(|_| damaged())?);
        declared = declared.or(part.ctype.params.get("charset").filter(|charset| !charset.contains("ascii")));
    }
    let head = declared.map(|charset| format!("<meta charset={charset}>"));
    let decoding =
        Decoding::of(&pages[..], head.as_ref().map_or(&pages[..pages.len().min(4096)], String::as_bytes), source)?;
    open(&decoding.charset.decode(&pages), decoding)
}

pub fn open(text: &str, decoding: Decoding) -> Result<Tables> {
    let mut page = Page { decoding, sheets: Vec::new(), open: Vec::new(), tag: Tag::default(), is_unseen: false };
    let emitter = CallbackEmitter::new(|event: CallbackEvent, _: Span<()>| page.read(event));
    let mut tokenizer = Tokenizer::new_with_emitter(text, emitter);
    while let Some(Ok(state)) = tokenizer.next() {
        tokenizer.set_state(state);
    }
    drop(tokenizer);
    while !page.open.is_empty() {
        page.end(b"table");
    }
    Ok(page.sheets.into_iter().map(Grid::boxed).collect())
}

struct Page {
    decoding: Decoding,
    sheets: Vec<Grid>,
    /// The tables that are open, the innermost last.
    open: Vec<OpenTable>,
    tag: Tag,
    is_unseen: bool,
}

/// The start tag that is being read.
#[derive(Default)]
struct Tag {
    name: Vec<u8>,
    attribute: Vec<u8>,
    rows: Option<usize>,
    columns: Option<usize>,
}

#[derive(Default)]
struct OpenTable {
    sheet: usize,
    /// How many rows have been opened.
    rows: usize,
    is_in_row: bool,
    column: usize,
    /// For each column, the first row that no cell above reaches into.
    free_from: Vec<usize>,
    /// The text of the cell that is open.
    cell: Option<String>,
}

impl Page {
    /// Returns how to read on, where that changes. A browser would take all that follows `<script/>` for the script,
    /// but exports that write it mean an empty one.
    fn read(&mut self, event: CallbackEvent) -> Option<State> {
        match event {
            CallbackEvent::OpenStartTag { name } => {
                name.clone_into(&mut self.tag.name);
                (self.tag.rows, self.tag.columns) = (None, None);
            }
            CallbackEvent::AttributeName { name } => name.clone_into(&mut self.tag.attribute),
            CallbackEvent::AttributeValue { value } if self.tag.attribute == b"rowspan" => {
                self.tag.rows = count_in(value)
            }
            CallbackEvent::AttributeValue { value } if self.tag.attribute == b"colspan" => {
                self.tag.columns = count_in(value)
            }
            CallbackEvent::CloseStartTag { self_closing } => {
                self.start();
                self.is_unseen = !self_closing && matches!(&self.tag.name[..], b"script" | b"style");
                return naive_next_state(&self.tag.name).filter(|_| !self_closing);
            }
            CallbackEvent::EndTag { name } => self.end(name),
            CallbackEvent::String { value } if !self.is_unseen => {
                let text = String::from_utf8_lossy(value);
                self.open_cells().for_each(|cell| push_collapsed(cell, &text));
            }
            _ => {}
        }
        None
    }

    fn open_cells(&mut self) -> impl Iterator<Item = &mut String> {
        self.open.iter_mut().rev().take(MOST_NESTED).filter_map(|table| table.cell.as_mut())
    }

    /// As in a browser, a part of a table ends the parts that cannot hold it, and opens those that must.
    fn start(&mut self) {
        let name = std::mem::take(&mut self.tag.name);
        match &name[..] {
            b"table" if self.open.last().is_some_and(|table| table.cell.is_none()) => self.end(b"table"),
            b"thead" | b"tbody" | b"tfoot" | b"tr" | b"td" | b"th" => self.end(&name),
            _ => {}
        }
        if name == b"table" || name == b"tr" && self.open.is_empty() {
            self.open_table();
        }
        if matches!(&name[..], b"br" | b"p" | b"div" | b"li" | b"tr" | b"td") {
            self.open_cells().for_each(push_line_break);
        }
        match (&name[..], self.open.last_mut()) {
            (b"tr", Some(table)) => table.open_row(),
            (b"td" | b"th", Some(table)) => table.open_cell(&self.tag, &mut self.sheets[table.sheet]),
            _ => {}
        }
        self.tag.name = name;
    }

    fn end(&mut self, name: &[u8]) {
        self.is_unseen = false;
        let is_section = matches!(name, b"thead" | b"tbody" | b"tfoot" | b"table");
        let Some(table) = self.open.last_mut().filter(|_| is_section || matches!(name, b"tr" | b"td" | b"th")) else {
            return;
        };
        if let Some(text) = table.cell.take() {
            let text = if text.trim().len() < text.len() { text.trim().into() } else { text };
            self.sheets[table.sheet].set(table.rows - 1, table.column, grid::text(text));
        }
        table.is_in_row &= matches!(name, b"td" | b"th");
        if is_section {
            table.free_from.clear();
        }
        if name == b"table" {
            self.open.pop();
        }
    }

    fn open_table(&mut self) {
        let (number, encoding) = (self.sheets.len() + 1, &self.decoding.name);
        let about = Message::new("about.web-page").with("number", number).with("encoding", encoding);
        let name = Some(format!("Table {number}"));
        let mut sheet = Grid::new(Facts { name, encoding: Some(encoding.clone()), ..Facts::of_text(about) });
        sheet.decoding = Some(self.decoding.clone());
        self.open.push(OpenTable { sheet: self.sheets.len(), ..OpenTable::default() });
        self.sheets.push(sheet);
    }
}

impl OpenTable {
    fn open_row(&mut self) {
        (self.rows, self.is_in_row, self.column) = (self.rows + 1, true, 0);
    }

    /// A cell spans rows no further than the end of its section, and a span of 0 goes all the way.
    fn open_cell(&mut self, tag: &Tag, sheet: &mut Grid) {
        if !self.is_in_row {
            self.open_row();
        }
        let row = self.rows - 1;
        while self.free_from.get(self.column).is_some_and(|&free| free > row) {
            self.column += 1;
        }
        let bottom = if tag.rows == Some(0) { usize::MAX } else { row.saturating_add(tag.rows.unwrap_or(1)) };
        let right = self.column + tag.columns.unwrap_or(1).clamp(1, LONGEST_SPAN);
        if sheet.reach(row, right - 1) {
            self.free_from.resize(self.free_from.len().max(right), 0);
            self.free_from[self.column..right].fill(bottom);
            self.cell = Some(String::new());
        }
    }
}

fn count_in(value: &[u8]) -> Option<usize> {
    str::from_utf8(value).ok()?.trim().parse().ok()
}

/// Any run of white space is one space, and none at the start of a line.
fn push_collapsed(cell: &mut String, text: &str) {
    cell.reserve(text.len());
    for (place, word) in text.split([' ', '\t', '\r', '\n']).enumerate() {
        if place > 0 && !cell.is_empty() && !cell.ends_with([' ', '\n']) {
            cell.push(' ');
        }
        *cell += word;
    }
}

fn push_line_break(cell: &mut String) {
    cell.truncate(cell.trim_end_matches(' ').len());
    cell.push('\n');
}
