//! Streams a CSV or TSV as people save them, keeping each row's own text so that it can be written out unchanged.

use super::decode::Decoded;
use super::encoding::Decoding;
use super::records::{Cut, NO_SEPARATOR, Records, closing_quote};
use super::separator;
use crate::Source;
use crate::io::Input;
use crate::message::{Message, Result, Stop, failure};
use crate::table::{Facts, Row, Table, TextLayout, Visit};
use crate::write::text::push_quoted;
use isbn_sheets::{Cell, Reader};
use std::borrow::Cow;
use std::io::BufRead;

/// A longer row that has several lines is an unclosed quote, which is swallowing the file.
const LONGEST_ROW: usize = 16 << 20;
/// More than any spreadsheet has.
const MOST_COLUMNS: usize = 20_000;

pub struct Text {
    input: Input,
    decoding: Decoding,
    facts: Facts,
    /// What parts its fields, which in a file of one column is not what the copy is written with.
    separator: u8,
    uses_quotes: std::cell::Cell<bool>,
}

impl Text {
    /// `start` is the file's first characters.
    pub fn open(input: &Input, decoding: Decoding, start: &str, source: &Source) -> Result<Text> {
        if start.contains('\0') && start.contains(|c| ('\u{1}'..='\u{8}').contains(&c)) {
            return Err(failure("unreadable.not-text"));
        }
        let start = without_padding(start);
        if start.trim().is_empty() {
            return Err(failure("unreadable.empty"));
        }
        let is_named_tsv = [".tsv", ".tab"].iter().any(|end| source.name.to_lowercase().ends_with(end));
        let first_line = start.split_inclusive('\n').next().unwrap_or_default();
        let declared = match first_line.trim_end_matches(['\r', '\n']).as_bytes() {
            [word @ .., mark] if word.eq_ignore_ascii_case(b"sep=") && first_line.ends_with('\n') => Some(*mark),
            _ => None,
        };
        let separator = declared.or_else(|| separator::guess(&start, is_named_tsv));
        let layout = TextLayout {
            separator: separator.unwrap_or(if is_named_tsv { b'\t' } else { b',' }),
            line_end: line_end_of(&start),
            preamble: declared.map_or("", |_| first_line).into(),
        };
        let about = Message::new("about.text").with("encoding", &decoding.name);
        let encoding = Some(decoding.name.clone());
        let facts = Facts { encoding, text: Some(layout), ..Facts::of_text(about) };
        let separator = separator.unwrap_or(NO_SEPARATOR);
        Ok(Text { input: input.clone(), decoding, facts, separator, uses_quotes: true.into() })
    }

    fn layout(&self) -> &TextLayout {
        self.facts.text.as_ref().expect("a text file has a layout")
    }

    /// Quotes are seldom needed beside tabs, so a stray one there is just a character.
    fn stray_quote(&self, row: usize) -> Stop {
        if self.layout().separator == b'\t' && self.uses_quotes.replace(false) {
            return Stop::ReadAgain;
        }
        Message::new("unreadable.unclosed-quote").with("row", row + 1).into()
    }

    /// Its own text, less any spaces before quotes, which other programs would not take for quotes.
    fn set_source(&self, text: &str, records: &Records, row: &mut Row) {
        let (spans, end) = (&records.spans, records.spans[row.len() - 1].whole.end);
        let is_kept = self.separator != NO_SEPARATOR && (self.uses_quotes.get() || !text[..end].contains('"'));
        if is_kept && spans.iter().map(|span| span.whole.len() + 1).sum::<usize>() == end + 1 {
            return row.source.push_str(&text[..end]);
        }
        let mut source = std::mem::take(&mut row.source);
        for (column, span) in spans.iter().enumerate() {
            source.extend((column > 0).then_some(char::from(self.separator)));
            match is_kept {
                true => source.push_str(&text[span.whole.clone()]),
                false => push_quoted(&mut source, row.field(column).text, self.layout().separator),
            }
        }
        row.source = source;
    }

    /// Shows the whole rows in `text`, and returns how much of it they took.
    fn scan_piece(&self, text: &str, is_last: bool, state: &mut State, visit: &mut Visit) -> Result<usize> {
        let State { records, row, width } = state;
        let mut at = 0;
        while at < text.len() {
            let (number, rest) = (row.number, &text[at..]);
            let cut = records.cut(rest, is_last, row);
            let length = if let Cut::Whole(length) = cut { length } else { rest.len() };
            match cut {
                _ if records.spans.len() > MOST_COLUMNS => {
                    return Err(Message::new("unreadable.wide-row").with("row", number + 1).into());
                }
                Cut::Unclosed => return Err(self.stray_quote(number)),
                _ if length > LONGEST_ROW && rest[..length].trim_end().contains(['\r', '\n']) => {
                    return Err(self.stray_quote(number));
                }
                _ if length > LONGEST_ROW => {
                    return Err(Message::new("unreadable.long-row").with("row", number + 1).into());
                }
                Cut::Whole(_) => at += length,
                Cut::Unfinished => {
                    row.reset(number);
                    break;
                }
            }
            self.set_source(rest, records, row);
            if memchr::memchr2(b'\n', b'\r', row.source.as_bytes()).is_some()
                && swallows_rows(rest, records, row, self.separator, *width)
            {
                return Err(self.stray_quote(number));
            }
            *width = row.len().max(*width);
            self.decoding.check(&row.source, number);
            visit(row)?;
            row.reset(number + 1);
        }
        Ok(at)
    }
}

struct State {
    records: Records,
    row: Row,
    /// The most fields in a row so far.
    width: usize,
}

impl Table for Text {
    fn facts(&self) -> &Facts {
        &self.facts
    }

    fn scan(&self, visit: &mut Visit) -> Result<()> {
        let mut source = Decoded::new(self.input.clone(), self.decoding.charset);
        source.read_more()?;
        source.consume(self.layout().preamble.len());
        let mut state =
            State { records: Records::new(self.separator, self.uses_quotes.get()), row: Row::default(), width: 0 };
        let mut has_more = true;
        while has_more {
            let taken = self.scan_piece(&without_padding(source.rest()), false, &mut state, visit)?;
            source.consume(taken);
            has_more = source.read_more()?;
        }
        self.scan_piece(&without_padding(source.rest()), true, &mut state, visit).map(drop)
    }

    fn warnings(&self) -> Vec<Message> {
        self.decoding.warnings()
    }
}

fn line_end_of(text: &str) -> &'static str {
    match text.find(['\r', '\n']).map(|at| &text.as_bytes()[at..]) {
        Some([b'\r', b'\n', ..]) => "\r\n",
        Some([b'\r', ..]) => "\r",
        _ => "\n",
    }
}

/// Old exports pad with NUL and end with Ctrl-Z.
fn without_padding(text: &str) -> Cow<'_, str> {
    match memchr::memchr2(0, 0x1A, text.as_bytes()) {
        Some(_) => text.replace(['\0', '\x1A'], " ").into(),
        None => text.into(),
    }
}

/// A row may span lines inside quotes. It has swallowed other rows if its quotes do not pair up as CSV's do, or if they do
/// by luck while its lines, taken alone, are rows with an ISBN in the same column. `width` is that of the rows above.
fn swallows_rows(text: &str, records: &Records, row: &Row, separator: u8, width: usize) -> bool {
    let has_lines = |field: &str| field.contains(['\r', '\n']);
    let mut spanning = records.spans.iter().map(|span| &text[span.whole.clone()]).filter(|field| has_lines(field));
    if spanning.any(|field| closing_quote(field.as_bytes()).is_none_or(|(end, _)| end != field.len() - 1)) {
        return true;
    }
    let mut reader = Reader::default();
    let mut has_book = |field: &str| {
        let units: Vec<_> = field.encode_utf16().collect();
        reader.verdict(Cell::Text(&units)).is_some_and(|verdict| !verdict.books.is_empty())
    };
    // A whole row with no ISBN in its other cells has them in this one.
    if separator == NO_SEPARATOR
        || row.len() >= width && !row.fields().any(|field| !has_lines(field.text) && has_book(field.text))
    {
        return false;
    }
    let lines = row.source.split(['\r', '\n']).filter(|line| !line.is_empty());
    let lines: Vec<Vec<_>> = lines.map(|line| line.split(char::from(separator)).collect()).collect();
    let alike: Vec<_> = lines.iter().filter(|fields| fields.len() >= lines[0].len()).collect();
    lines[0].len() >= 2
        && 2 * alike.len() >= lines.len()
        && (0..lines[0].len()).any(|column| alike.iter().filter(|fields| has_book(fields[column])).count() >= 2)
}
