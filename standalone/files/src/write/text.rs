//! The rows as a CSV or TSV.

use super::added::Added;
use crate::Format;
use crate::message::Result;
use crate::results::Results;
use crate::table::{Facts, Field, Kind, Row};
use std::io::Write;

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Each row is its own text and the added fields. A short row is filled out first, so that they line up.
pub fn write(results: &mut Results, output: &mut impl Write) -> Result<()> {
    let (choice, facts) = (results.choice, results.choice.table.facts());
    let own = facts.text.as_ref();
    let separator = if results.job.format == Format::Tsv { b'\t' } else { own.map_or(b',', |own| own.separator) };
    let kept = own.filter(|own| own.separator == separator);
    write!(output, "{BYTE_ORDER_MARK}{}", kept.map_or("", |own| &own.preamble))?;
    let (mut added, mut line) = (Added::new(choice, results.job), String::new());
    results.each(|row, outcome| {
        added.each(row, outcome, |fields| {
            line.clear();
            if kept.is_some() {
                output.write_all(row.source.as_bytes())?
            } else {
                push_fields(&mut line, row, facts, separator)
            }
            if own.is_none() || !fields.is_empty() {
                line.extend(std::iter::repeat_n(char::from(separator), choice.width.saturating_sub(row.len().max(1))));
            }
            for field in fields {
                line.push(separator.into());
                push_quoted(&mut line, field, separator);
            }
            line.push_str(own.map_or("\r\n", |own| own.line_end));
            Ok(output.write_all(line.as_bytes())?)
        })
    })
}

/// A sheet's text that a spreadsheet would take for a formula gets an apostrophe in front.
fn push_fields(line: &mut String, row: &Row, facts: &Facts, separator: u8) {
    for (column, field) in row.fields().enumerate() {
        line.extend((column > 0).then_some(char::from(separator)));
        match facts.text.is_none() && looks_like_formula(field, facts.is_typed) {
            true => push_quoted(line, &format!("'{}", field.text), separator),
            false => push_quoted(line, field.text, separator),
        }
    }
}

fn looks_like_formula(Field { text, kind }: Field, is_typed: bool) -> bool {
    let is_number = |rest: &str| !rest.is_empty() && rest.bytes().all(|c| c.is_ascii_digit() || c == b'.' || c == b',');
    let is_text = kind == Kind::Text && (is_typed || !text.strip_prefix('-').is_some_and(is_number));
    is_text && (text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']))
}

pub fn push_quoted(line: &mut String, text: &str, separator: u8) {
    if text.bytes().any(|c| c == separator || matches!(c, b'"' | b'\r' | b'\n')) {
        line.extend(["\"", &text.replace('"', "\"\""), "\""]);
    } else {
        line.push_str(text);
    }
}
