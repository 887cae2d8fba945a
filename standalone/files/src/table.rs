//! What all the readers give, and all the writers take. Rows and columns count from 0.

use crate::message::{Message, Result, Stop, failure};
use isbn_sheets::Cell;
use isbn_sheets::column::{Cells, opened};
use std::any::Any;
use std::ops::Range;

const MOST_CELLS: usize = 20_000_000;

/// What a field was in its file. In a text file or a web page, all are text.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Kind {
    #[default]
    Text,
    Number(f64),
    /// A number to which its format gives leading zeros, as to a barcode or a class number.
    Code(f64),
    Boolean,
    /// A date, a time or both. Its text is in ISO form.
    Date,
}

#[derive(Clone, Copy, Default)]
pub struct Field<'a> {
    /// The whole of it, as a person would write it.
    pub text: &'a str,
    pub kind: Kind,
}

/// One row. A reader fills the same one again and again.
#[derive(Default)]
pub struct Row {
    pub number: usize,
    /// The line that it starts on. That differs from its number only in a pasted list.
    pub line: usize,
    texts: String,
    /// Where each field lies in `texts`.
    fields: Vec<(Range<usize>, Kind)>,
    /// The row as it stands in its file, where it can be written out unchanged.
    pub source: String,
    /// Where the row itself starts in `source`, after whatever stood between it and the last filled row.
    pub start: usize,
    /// Where its cells start there, in a format that marks them up.
    pub marks: Vec<Mark>,
    /// That of the cells that it has no mark for.
    pub style: Option<usize>,
}

#[derive(Clone, Copy)]
pub struct Mark {
    pub column: usize,
    pub style: usize,
    pub start: usize,
}

/// A row as the ISBN crate should see it.
pub struct RowCells<'a> {
    pub row: &'a Row,
    pub is_typed: bool,
    /// Room to work in.
    pub units: &'a mut Vec<u16>,
}

impl RowCells<'_> {
    pub fn as_row(&mut self) -> opened::Row<'_> {
        opened::Row { number: self.row.number, width: self.row.len(), cells: self }
    }
}

impl Cells for RowCells<'_> {
    fn cell(&mut self, column: usize) -> Cell<'_> {
        self.row.field(column).cell(self.is_typed, self.units)
    }
}

impl Row {
    pub fn reset(&mut self, number: usize) {
        (self.number, self.line) = (number, number);
        self.texts.clear();
        self.fields.clear();
        self.source.clear();
        self.marks.clear();
    }

    pub fn push(&mut self, text: &str, kind: Kind) {
        let start = self.texts.len();
        self.texts.push_str(text);
        self.fields.push((start..self.texts.len(), kind));
    }

    /// Gives an empty row the text that `push_part` takes fields from. One copy is much quicker than one for each field.
    pub fn start_with(&mut self, text: &str) {
        self.texts.push_str(text);
    }

    pub fn push_part(&mut self, part: Range<usize>) {
        self.fields.push((part, Kind::Text));
    }

    /// Adds a field further on. A sheet whose cells overlap is damaged.
    pub fn put(&mut self, column: usize, text: &str, kind: Kind) -> Result<()> {
        if column < self.len() {
            return Err(crate::message::damaged());
        }
        self.fields.resize(column, (0..0, Kind::Text));
        self.push(text, kind);
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.fields.len()
    }

    pub fn is_blank(&self) -> bool {
        self.fields.iter().all(|(part, _)| part.is_empty())
    }

    /// It is blank past the row's end.
    pub fn field(&self, column: usize) -> Field<'_> {
        let Some((part, kind)) = self.fields.get(column) else { return Field::default() };
        Field { text: &self.texts[part.clone()], kind: *kind }
    }

    pub fn fields(&self) -> impl Iterator<Item = Field<'_>> {
        (0..self.len()).map(|column| self.field(column))
    }
}

/// How a text file is laid out.
#[derive(Clone)]
pub struct TextLayout {
    pub separator: u8,
    pub line_end: &'static str,
    /// What stands above the rows, such as `sep=;`.
    pub preamble: String,
}

#[derive(Clone)]
pub struct Facts {
    /// How it was read, for the user.
    pub about: Message,
    /// A sheet's name.
    pub name: Option<String>,
    pub is_hidden: bool,
    /// Whether text is known to be text. Otherwise it may stand for a number.
    pub is_typed: bool,
    pub encoding: Option<String>,
    pub text: Option<TextLayout>,
    /// Each row that adds up a Table, and that Table's columns.
    pub totals: Vec<(usize, Range<usize>)>,
}

impl Facts {
    pub fn of_text(about: Message) -> Facts {
        Facts { about, name: None, is_hidden: false, is_typed: false, encoding: None, text: None, totals: Vec::new() }
    }

    pub fn of_sheet(name: &str, is_hidden: bool) -> Facts {
        let about = Message::new(if is_hidden { "about.hidden-sheet" } else { "about.sheet" }).with("name", name);
        Facts { name: Some(name.into()), is_hidden, is_typed: true, ..Facts::of_text(about) }
    }
}

pub type Visit<'a> = dyn FnMut(&Row) -> Result<()> + 'a;

/// A text file, or one sheet.
pub trait Table: Any {
    fn facts(&self) -> &Facts;

    /// Shows each row from the top, blank ones too.
    fn scan(&self, visit: &mut Visit) -> Result<()>;

    /// What else the user should know, once every row has been read.
    fn warnings(&self) -> Vec<Message> {
        Vec::new()
    }

    /// The same as `scan`, for a visitor that may have seen enough.
    fn scan_some(&self, visit: &mut Visit) -> Result<()> {
        match self.scan(visit) {
            Err(Stop::Enough) => Ok(()),
            result => result,
        }
    }
}

pub fn require_cells(rows: usize, columns: usize) -> Result<()> {
    if rows.saturating_mul(columns) > MOST_CELLS { Err(failure("unreadable.too-many-cells")) } else { Ok(()) }
}

impl Field<'_> {
    /// As the ISBN crate should see it. Digits in a text file become a number, as they do in a spreadsheet, unless they
    /// would lose something that way. `units` is room to work in.
    #[inline(always)]
    pub fn cell<'a>(&self, is_typed: bool, units: &'a mut Vec<u16>) -> Cell<'a> {
        let text = match self.kind {
            Kind::Boolean | Kind::Date => return Cell::Other,
            // Zeros in front of ten digits are a barcode's, and would hide an ISBN-10.
            Kind::Code(_) if self.text.bytes().filter(u8::is_ascii_digit).count() <= 10 => self.text,
            Kind::Number(number) | Kind::Code(number) => return Cell::Number(number),
            Kind::Text if is_typed => self.text,
            // An ISBN-13 reads the same as text, and making a number of it would take as long as reading it.
            Kind::Text if self.text.starts_with("97") && self.text.len() == 13 && is_digits(self.text) => self.text,
            Kind::Text => match whole_number(trimmed(self.text)) {
                Some(number) => return Cell::Number(number),
                None => unwrapped(self.text),
            },
        };
        units.clear();
        if text.is_ascii() {
            units.extend(text.bytes().map(u16::from))
        } else {
            units.extend(text.encode_utf16())
        }
        Cell::Text(units)
    }
}

/// As `str::trim`, but quicker for the usual field, which has nothing to trim.
fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => text,
        _ => text.trim(),
    }
}

/// `306406152`, `306406152.0` or `306,406,152`.
fn whole_number(text: &str) -> Option<f64> {
    let is_numeric = |(at, c): (usize, u8)| c.is_ascii_digit() || c == b'.' || c == b',' || (at, c) == (0, b'-');
    if !text.bytes().enumerate().all(is_numeric) {
        return None;
    }
    let (whole, zeros) = text.split_once('.').unwrap_or((text, "0"));
    let digits = whole.strip_prefix('-').unwrap_or(whole);
    if zeros.is_empty() || zeros.bytes().any(|c| c != b'0') || !matches!(digits.as_bytes(), [b'1'..=b'9', ..]) {
        return None;
    }
    if digits.len() <= 15 && is_digits(digits) {
        return whole.parse::<i64>().ok().map(|number| number as f64);
    }
    let (first, rest) = whole.split_once(',')?;
    let is_grouped = first.len() <= 3
        && is_digits(first)
        && rest.len() <= 15
        && rest.split(',').all(|group| group.len() == 3 && is_digits(group));
    is_grouped.then(|| whole.replace(',', "").parse().ok())?
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit())
}

/// Exports write `="0306406152"` to keep a zero.
pub fn unwrapped(text: &str) -> &str {
    let inside = trimmed(text).strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    inside.filter(|inside| !inside.contains('"')).unwrap_or(text)
}

pub fn letter_of(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", letter_of(column / 26 - 1)) }
}

/// The column and the row of `B7` or `$B$7`. A missing row is `None`.
pub fn parse_address(address: &str) -> Option<(usize, Option<usize>)> {
    let address = address.trim_start_matches('$');
    let (letters, row) = address.split_at(address.bytes().take_while(u8::is_ascii_alphabetic).count());
    let column = (letters.len() <= 3).then(|| letters.bytes().fold(0, |sum, c| 26 * sum + usize::from(c & 31)))?;
    Some((column.checked_sub(1)?, row.trim_start_matches('$').parse::<usize>().ok().and_then(|row| row.checked_sub(1))))
}
