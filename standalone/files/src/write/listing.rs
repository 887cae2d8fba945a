//! The rows as lines of JSON, for a front to show.

use super::added::Added;
use crate::message::Result;
use crate::results::{Outcome, Results, push_isbn};
use isbn_sheets::Status;
use serde::Serialize;
use std::collections::HashMap;
use std::io::{self, Write};
use tsify::Tsify;

/// More of a cell than this is of no use to look at.
const LONGEST_CELL: usize = 1000;

/// What one row comes to.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Line<'a> {
    /// From 1.
    row: usize,
    verdict: Verdict,
    cell: &'a str,
    /// What a copy would have in its first added column.
    isbn: &'a str,
    status: &'static str,
    /// That of the sentence that says what was wrong with it, or why it has no such form.
    #[serde(skip_serializing_if = "Option::is_none")]
    key: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    suggestion: Option<&'a str>,
    /// An earlier row with the same book.
    #[serde(skip_serializing_if = "Option::is_none")]
    repeats: Option<usize>,
}

#[derive(Clone, Copy, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    /// A title, or an empty line.
    Skipped,
    Header,
    Blank,
    Good,
    Repaired,
    Failed,
}

pub fn write(results: &mut Results, output: &mut impl Write) -> Result<()> {
    let (choice, job) = (results.choice, results.job);
    let (mut added, mut first_rows) = (Added::new(choice, job), HashMap::new());
    results.each(|row, outcome| {
        let repeats = outcome
            .held
            .iter()
            .map(|&isbn| *first_rows.entry(isbn).or_insert(row.number + 1))
            .min()
            .filter(|&first| first <= row.number);
        let no_form = outcome.books.first().and_then(|&isbn| push_isbn(&mut String::new(), isbn, job.form).err());
        let key = no_form.or(outcome.status.filter(|&status| status != Status::Ok).map(Status::key));
        let cell = row.field(outcome.column).text;
        let cell = cell.char_indices().nth(LONGEST_CELL).map_or(cell, |(end, _)| &cell[..end]);
        added.each(row, outcome, |fields| {
            let line = Line {
                row: row.number + 1,
                verdict: if choice.is_header(row) {
                    Verdict::Header
                } else if no_form.is_some() {
                    Verdict::Failed
                } else {
                    verdict_of(outcome, fields)
                },
                cell,
                isbn: fields.first().map_or("", String::as_str),
                status: outcome.status.map_or("", Status::code),
                key,
                suggestion: fields.get(2).map(String::as_str).filter(|_| outcome.suggestion.is_some()),
                repeats,
            };
            serde_json::to_writer(&mut *output, &line).map_err(io::Error::from)?;
            Ok(output.write_all(b"\n")?)
        })
    })
}

fn verdict_of(outcome: &Outcome, added: &[String]) -> Verdict {
    match outcome.status {
        _ if added.is_empty() => Verdict::Skipped,
        None => Verdict::Blank,
        _ if outcome.needs_attention => Verdict::Failed,
        Some(Status::Cleaned | Status::ZerosRestored) => Verdict::Repaired,
        Some(_) => Verdict::Good,
    }
}
