//! Reads the tables of a web page or a web archive, which library systems export under the name `.xls`.

use super::Tables;
use super::encoding::Decoding;
use super::grid::{self, Grid};
use crate::Source;
use crate::message::{Message, Result, damaged};
use crate::table::Facts;
use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

/// A browser lets a cell span no more.
const LONGEST_SPAN: usize = 1000;
/// A cell holds the text of the tables inside it, so deeper nesting would multiply the text.
const MOST_NESTED: usize = 20;

pub fn has_table(start: &str) -> bool {
    let start = start.to_ascii_lowercase();
    ["<table", "<tr"].iter().any(|tag| start.split(tag).skip(1).any(|rest| !rest.starts_with(char::is_alphanumeric)))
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
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut page = Page { decoding, sheets: Vec::new(), open: Vec::new(), is_unseen: false };
    for token in Tokenizer::new_with_emitter(text, emitter).flatten() {
        match token {
            Token::StartTag(tag) => page.start(&tag),
            Token::EndTag(tag) => page.end(&tag.name),
            Token::String(text) if !page.is_unseen => {
                page.add(&String::from_utf8_lossy(&text).replace(['\t', '\r', '\n'], " "))
            }
            _ => {}
        }
    }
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
    is_unseen: bool,
}

#[derive(Default)]
struct OpenTable {
    sheet: usize,
    row: Option<usize>,
    column: usize,
    /// For each column, the first row that no cell above reaches into.
    free_from: Vec<usize>,
    /// The text of the cell that is open.
    cell: Option<String>,
}

impl Page {
    fn add(&mut self, text: &str) {
        self.open
            .iter_mut()
            .rev()
            .take(MOST_NESTED)
            .filter_map(|table| table.cell.as_mut())
            .for_each(|cell| *cell += text);
    }

    fn start(&mut self, tag: &StartTag<()>) {
        let name = &tag.name[..];
        self.is_unseen = matches!(name, b"script" | b"style");
        if matches!(name, b"tr" | b"td" | b"th") {
            self.close_cell();
        }
        if matches!(name, b"br" | b"p" | b"div" | b"li" | b"tr" | b"td") {
            self.add("\n");
        }
        match (name, self.open.last_mut()) {
            (b"table", _) => self.open_table(),
            (b"tr", Some(table)) => (table.row, table.column) = (Some(table.row.map_or(0, |row| row + 1)), 0),
            (b"td" | b"th", Some(table)) => table.open_cell(tag, &mut self.sheets[table.sheet]),
            _ => {}
        }
    }

    fn end(&mut self, name: &[u8]) {
        self.is_unseen = false;
        if matches!(name, b"td" | b"th" | b"tr" | b"table") {
            self.close_cell();
        }
        if name == b"table" {
            self.open.pop();
        }
    }

    fn open_table(&mut self) {
        let (number, encoding) = (self.sheets.len() + 1, &self.decoding.name);
        let about = Message::new("about.web-page").with("number", number).with("encoding", encoding);
        let mut sheet = Grid::new(Facts {
            about,
            is_typed: false,
            encoding: Some(encoding.clone()),
            ..Facts::of_sheet(&format!("Table {number}"), false)
        });
        sheet.decoding = Some(self.decoding.clone());
        self.open.push(OpenTable { sheet: self.sheets.len(), ..OpenTable::default() });
        self.sheets.push(sheet);
    }

    fn close_cell(&mut self) {
        let Some(table) = self.open.last_mut() else { return };
        let Some(text) = table.cell.take() else { return };
        let tidy = |line: &str| line.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
        let text = text.split('\n').map(tidy).collect::<Vec<_>>().join("\n");
        self.sheets[table.sheet].set(table.row.unwrap_or(0), table.column, grid::text(text.trim()));
    }
}

impl OpenTable {
    fn open_cell(&mut self, tag: &StartTag<()>, sheet: &mut Grid) {
        let span = |name: &[u8]| {
            let count = tag.attributes.get(name).and_then(|count| str::from_utf8(count).ok()?.trim().parse().ok());
            count.unwrap_or(1_usize).clamp(1, LONGEST_SPAN)
        };
        let row = *self.row.get_or_insert(0);
        while self.free_from.get(self.column).is_some_and(|&free| free > row) {
            self.column += 1;
        }
        let (bottom, right) = (row + span(b"rowspan"), self.column + span(b"colspan"));
        if sheet.reach(bottom - 1, right - 1) {
            self.free_from.resize(self.free_from.len().max(right), 0);
            self.free_from[self.column..right].fill(bottom);
            self.cell = Some(String::new());
        }
    }
}
