//! A checked row as a line of JSON, for a front to show.

use super::rows::Checking;
use crate::message::Result;
use crate::table::Row;
use crate::write::{shortened, write_line};
use isbn_sheets::Status;
use isbn_sheets::column::Group;
use serde::Serialize;
use std::io::Write;
use tsify::Tsify;

/// What one row comes to.
#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Line<'a> {
    /// From 1.
    row: usize,
    /// The line that it starts on, and the column that was read, by which a correction names it.
    line: usize,
    column: usize,
    /// `skipped` above the header, `header`, `failed` if it needs attention, or else the name of its count.
    verdict: &'static str,
    cell: &'a str,
    title: &'a str,
    author: &'a str,
    /// What a copy would have in its first added column.
    isbn: &'a str,
    /// The same where no status stands beside it.
    copied: &'a str,
    status: &'static str,
    /// That of the sentence that says what was wrong with it, or why it has no such form.
    #[serde(skip_serializing_if = "Option::is_none")]
    key: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    suggestion: Option<String>,
    /// The key of the slip that the suggestion supposes.
    #[serde(skip_serializing_if = "Option::is_none")]
    slip: Option<&'static str>,
    /// Its cell's own status, if one of the source's corrections has taken the place of that.
    #[serde(skip_serializing_if = "Option::is_none")]
    was: Option<&'static str>,
    /// An earlier row with the same book.
    #[serde(skip_serializing_if = "Option::is_none")]
    repeats: Option<u32>,
}

pub fn write_row(checking: &mut Checking, row: &Row, output: &mut dyn Write) -> Result<()> {
    let list = checking.list;
    if !list.has(row) {
        let (verdict, isbn) =
            if list.is_header(row) { ("header", checking.notation().header()) } else { ("skipped", "") };
        let cell = shortened(row.field(list.chosen[0]).text);
        return write_line(output, &Line { row: row.number + 1, verdict, cell, isbn, copied: isbn, ..Line::default() });
    }
    checking.each_time(row, |checking, fields, _| {
        let result = checking.result();
        let needs_attention = result.group == Group::Attention;
        let is_entered = result.is_settled() && list.opened.entered(row.number, &list.chosen).is_some();
        let line = Line {
            row: row.number + 1,
            line: row.line + 1,
            column: result.column,
            title: shortened(list.layout().title.map_or("", |column| row.field(column).text)),
            author: shortened(list.layout().author.map_or("", |column| row.field(column).text)),
            verdict: if needs_attention { "failed" } else { result.group.name() },
            cell: shortened(row.field(result.column).text),
            isbn: &fields[0],
            copied: if needs_attention || result.group == Group::NoIsbn { "" } else { &fields[0] },
            status: result.status.map_or("", Status::code),
            key: result.status.filter(|&status| status != Status::Ok).map(Status::key),
            suggestion: checking.suggestion.map(|repair| repair.isbn.to_string()),
            slip: checking.suggestion.map(|repair| repair.slip.key()),
            was: is_entered.then(|| result.own_status.map_or("", Status::code)),
            repeats: result.repeats.map(|first| first + 1),
        };
        write_line(output, &line)
    })
}
