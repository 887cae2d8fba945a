//! The rows as a CSV or TSV.

use super::copy::{Added, Copy};
use crate::Format;
use crate::message::Result;
use crate::read::records::Records;
use crate::table::{Facts, Field, Kind, Row};
use std::io::Write;

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Each row is its own text and the added fields. A short row is filled out first, so that they line up.
pub fn write(copy: &mut Copy, format: Format, output: &mut impl Write) -> Result<()> {
    let (facts, first_new) = (copy.list.table.facts(), copy.first_new);
    let own = facts.text.as_ref();
    let separator = if format == Format::Tsv { b'\t' } else { own.map_or(b',', |own| own.separator) };
    let kept = own.filter(|own| own.separator == separator);
    write!(output, "{BYTE_ORDER_MARK}{}", kept.map_or("", |own| &own.preamble))?;
    let is_in_place = copy.places.iter().any(|&place| place < first_new);
    let mut line =
        Line { text: String::new(), separator, records: Records::new(separator, true), recut: Row::default() };
    copy.each_after_longest(|row, added| {
        line.text.clear();
        let width = if own.is_none() || !added.is_empty() { first_new } else { row.len() };
        if kept.is_some() && !is_in_place {
            output.write_all(row.source.as_bytes())?;
            line.text.extend(std::iter::repeat_n(char::from(separator), width.saturating_sub(row.len().max(1))));
        } else {
            line.push_fields(row, width, added, facts, kept.is_some());
        }
        for (_, field) in added.iter().filter(|&(place, _)| place >= first_new) {
            line.text.push(separator.into());
            line.push_added(field);
        }
        line.text.push_str(own.map_or("\r\n", |own| own.line_end));
        Ok(output.write_all(line.text.as_bytes())?)
    })
}

struct Line {
    text: String,
    separator: u8,
    /// For cutting a row's own text again.
    records: Records,
    recut: Row,
}

impl Line {
    /// The row's fields one by one, with ours in the place of an earlier run's.
    fn push_fields(&mut self, row: &Row, width: usize, added: Added, facts: &Facts, keeps_source: bool) {
        if keeps_source {
            self.recut.reset(0);
            self.records.cut(&row.source, true, &mut self.recut);
        }
        for column in 0..width {
            self.text.extend((column > 0).then_some(char::from(self.separator)));
            match added.change(row, column) {
                Some(text) => self.push_added(text),
                None if keeps_source => {
                    self.text += self.records.spans.get(column).map_or("", |span| &row.source[span.whole.clone()])
                }
                None if facts.text.is_some() => push_quoted(&mut self.text, row.field(column).text, self.separator),
                None => self.push_guarded(row.field(column), facts.is_typed),
            }
        }
    }

    /// Most of our own fields are an ISBN or a code, which need neither quotes nor an apostrophe.
    #[inline]
    fn push_added(&mut self, text: &str) {
        if text.bytes().all(|c| c.is_ascii_alphanumeric() && c != self.separator) {
            self.text.push_str(text);
        } else {
            self.push_guarded(Field { text, kind: Kind::Text }, false);
        }
    }

    /// Text that a spreadsheet would take for a formula gets an apostrophe in front.
    fn push_guarded(&mut self, field: Field, is_typed: bool) {
        match looks_like_formula(field, is_typed) {
            true => push_quoted(&mut self.text, &format!("'{}", field.text), self.separator),
            false => push_quoted(&mut self.text, field.text, self.separator),
        }
    }
}

fn looks_like_formula(Field { text, kind }: Field, is_typed: bool) -> bool {
    let is_number = |rest: &str| !rest.is_empty() && rest.bytes().all(|c| c.is_ascii_digit() || c == b'.' || c == b',');
    let is_text = || kind == Kind::Text && (is_typed || !text.strip_prefix('-').is_some_and(is_number));
    (text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@'])) && is_text()
}

pub fn push_quoted(line: &mut String, text: &str, separator: u8) {
    if text.bytes().any(|c| c == separator || matches!(c, b'"' | b'\r' | b'\n')) {
        line.extend(["\"", &text.replace('"', "\"\""), "\""]);
    } else {
        line.push_str(text);
    }
}
