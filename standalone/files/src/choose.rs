//! Picks a table's ISBN column, or finds those that the user named, and picks among sheets.

use crate::Job;
use crate::message::{Message, Result, Stop, failure};
use crate::table::{Field, Kind, Row, Table, letter_of};
use isbn_sheets::Cell;
use isbn_sheets::column::{Heading, Layout, Survey, lay_out};
use serde::Serialize;
use std::cmp::Reverse;
use tsify::Tsify;

const SAMPLE_ROWS: usize = 1000;
/// A table of very wide rows is judged by fewer of them.
const SAMPLE_BYTES: usize = 4_000_000;

/// One column of the table that was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Column {
    pub index: usize,
    pub letter: String,
    /// Missing where the table has no header.
    pub header: Option<String>,
}

impl Column {
    pub(crate) fn survey(&self) -> Survey {
        Survey::under(heading_of(self.header.as_deref().unwrap_or_default()))
    }
}

pub struct Choice<'a> {
    pub table: &'a dyn Table,
    pub all: Vec<Column>,
    /// A row takes the first of these that gives a book.
    pub chosen: Vec<usize>,
    /// The other columns that hold ISBNs.
    pub others: Vec<usize>,
    pub header_row: Option<usize>,
    /// The most fields in a row. The added columns come after.
    pub width: usize,
    /// How much it looks like the list that a workbook is about, the weightiest sign first.
    signs: [bool; 4],
}

impl Choice<'_> {
    pub fn has_isbns(&self) -> bool {
        self.signs[0]
    }

    pub fn is_header(&self, row: &Row) -> bool {
        self.header_row == Some(row.number)
    }

    pub fn is_below_header(&self, row: &Row) -> bool {
        self.header_row.is_none_or(|header| row.number > header)
    }

    /// An empty line of a text file gains no fields. Nor does an empty row of a sheet of one column.
    pub fn is_empty_line(&self, row: &Row) -> bool {
        if self.table.facts().text.is_some() {
            row.source.is_empty()
        } else {
            self.width == 1 && row.field(0).text.is_empty()
        }
    }
}

pub struct Choices<'a> {
    /// The first is most like a list. The rest would do too.
    pub sheets: Vec<Choice<'a>>,
    /// Why some could not be read.
    pub skipped: Vec<Message>,
}

/// `least_width` is what an earlier pass over all the rows has found.
pub fn choose<'a>(tables: &'a [Box<dyn Table>], job: &Job, least_width: usize) -> Result<Choices<'a>> {
    let tables = named(tables, job)?;
    let (mut sheets, mut failures) = (Vec::new(), Vec::new());
    for &table in &tables {
        match choose_columns(table, job) {
            Ok(choice) => sheets.push(Choice { width: choice.width.max(least_width), ..choice }),
            Err(Stop::Failed(message)) => failures.push((table.facts(), message)),
            Err(stop) => return Err(stop),
        }
    }
    sheets.sort_by_key(|choice| Reverse(choice.signs));
    sheets.truncate(sheets.iter().filter(|choice| choice.has_isbns()).count().max(1));
    failures.sort_by_key(|(facts, why)| (!why.key.starts_with("unreadable."), facts.is_hidden));
    let mut failures = failures.into_iter().map(|(facts, why)| (facts.name.clone().unwrap_or_default(), why));
    if !sheets.is_empty() {
        let unread = failures.filter(|(_, why)| why.key.starts_with("unreadable."));
        let skipped =
            unread.map(|(name, why)| Message::new("warning.sheet-skipped").with("name", name).with_message("why", why));
        return Ok(Choices { sheets, skipped: skipped.collect() });
    }
    let (name, why) = failures.next().ok_or_else(|| failure("unreadable.no-sheets"))?;
    if tables.len() == 1 || why.key.starts_with("unreadable.") {
        return Err(why.into());
    }
    let names: Vec<_> = tables.iter().map(|table| format!("\"{}\"", name_of(*table))).collect();
    Err(Message::new("refusal.on-sheet").with_message("why", why).with("name", name).with_list("sheets", &names).into())
}

fn name_of(table: &dyn Table) -> &str {
    table.facts().name.as_deref().unwrap_or_default()
}

fn named<'a>(tables: &'a [Box<dyn Table>], job: &Job) -> Result<Vec<&'a dyn Table>> {
    let all: Vec<_> = tables.iter().map(Box::as_ref).collect();
    let Some(wanted) = &job.sheet else { return Ok(all) };
    let by_name = all.iter().find(|table| name_of(**table).to_lowercase() == wanted.to_lowercase());
    let found = by_name.or_else(|| all.get(wanted.trim().parse::<usize>().ok()?.checked_sub(1)?));
    let names: Vec<_> = all.iter().map(|table| name_of(*table)).collect();
    Ok(vec![
        *found
            .ok_or_else(|| Message::new("unreadable.no-such-sheet").with("name", wanted).with_list("sheets", &names))?,
    ])
}

/// The top of a table, column by column.
struct Sample {
    columns: Vec<Vec<(String, Kind)>>,
    height: usize,
}

impl Sample {
    fn of(table: &dyn Table) -> Result<Sample> {
        let mut sample = Sample { columns: vec![Vec::new()], height: 0 };
        let mut bytes = 0;
        table.scan_some(&mut |row| {
            sample.columns.resize(sample.columns.len().max(row.len()), Vec::new());
            for (cells, field) in
                sample.columns.iter_mut().zip(row.fields()).filter(|(_, field)| !field.text.is_empty())
            {
                cells.resize(row.number, Default::default());
                cells.push((field.text.into(), field.kind));
            }
            sample.height += 1;
            bytes += row.fields().map(|field| field.text.len() + 1).sum::<usize>();
            if sample.height < SAMPLE_ROWS && bytes < SAMPLE_BYTES { Ok(()) } else { Err(Stop::Enough) }
        })?;
        Ok(sample)
    }

    fn row(&self, row: usize) -> Vec<&str> {
        self.columns.iter().map(|cells| cells.get(row).map_or("", |cell| &cell.0)).collect()
    }
}

fn choose_columns<'a>(table: &'a dyn Table, job: &Job) -> Result<Choice<'a>> {
    let sample = Sample::of(table)?;
    let mut units: Vec<Vec<_>> = sample.columns.iter().map(|cells| vec![Vec::new(); cells.len()]).collect();
    let as_cell =
        |((text, kind), units): (&(String, Kind), _)| Field { text, kind: *kind }.cell(table.facts().is_typed, units);
    let cells: Vec<Vec<_>> = sample
        .columns
        .iter()
        .zip(&mut units)
        .map(|(cells, units)| cells.iter().zip(units).map(as_cell).collect())
        .collect();
    let layout = lay_out(&cells);

    let top = layout.header_row.unwrap_or(0) as usize;
    let tops = sample.row(top);
    let (chosen, is_by_header) = wanted_columns(job, &layout, &sample, &tops)?;
    let has_header =
        is_by_header || layout.header_row.is_some() && (!job.is_pasted || heads_pasted_list(&tops, &sample));
    let header_row = has_header.then_some(top);
    let column = |(index, header): (usize, &&str)| Column {
        index,
        letter: letter_of(index),
        header: has_header.then(|| header.to_string()),
    };
    let all: Vec<_> = tops.iter().enumerate().map(column).collect();

    let mut survey = all[chosen[0]].survey();
    let filled: Vec<_> = cells[chosen[0]]
        .iter()
        .skip(header_row.map_or(0, |row| row + 1))
        .filter(|cell| **cell != Cell::Text(&[]))
        .collect();
    filled.iter().for_each(|cell| survey.add(**cell));
    let summary = survey.summary();
    let isbns = (summary.books + summary.several + summary.damaged) as usize;
    Ok(Choice {
        table,
        others: (0..all.len()).filter(|index| layout.books[*index] > 0 && !chosen.contains(index)).collect(),
        width: all.len(),
        all,
        chosen,
        header_row,
        // Instructions may give an example, or several among their sentences.
        signs: [isbns > 0, !table.facts().is_hidden, isbns > 0 && 2 * isbns >= filled.len(), isbns > 1],
    })
}

/// In a lone column that someone has typed, other words are a cell to be checked. So is a lone line.
fn heads_pasted_list(tops: &[&str], sample: &Sample) -> bool {
    sample.height > 1 && (tops.len() > 1 || heading_of(tops[0]) != Heading::default())
}

fn heading_of(header: &str) -> Heading {
    Heading::of(Cell::Text(&header.encode_utf16().collect::<Vec<_>>()))
}

/// The columns to read, and whether any was named by its header.
fn wanted_columns(job: &Job, layout: &Layout, sample: &Sample, tops: &[&str]) -> Result<(Vec<usize>, bool)> {
    let refusal = |key| {
        let headers: Vec<_> = tops
            .iter()
            .map(|top| top.trim().replace('\n', " ").chars().take(40).collect::<String>())
            .filter(|top| !top.is_empty())
            .collect();
        let letters: Vec<_> = (0..tops.len()).map(letter_of).collect();
        Message::new(key).with_list("columns", if headers.is_empty() { &letters } else { &headers })
    };
    if job.columns.is_empty() {
        let fullest = (0..tops.len()).rev().max_by_key(|&index| sample.columns[index].len());
        let best = layout.best.map(|index| index as usize).or(fullest.filter(|_| job.takes_any_column));
        return Ok((vec![best.ok_or_else(|| refusal("refusal.no-isbn-column"))?], false));
    }
    let (mut chosen, mut is_any_by_header) = (Vec::new(), false);
    for wanted in &job.columns {
        let name = wanted.trim().to_lowercase();
        let by_header = tops.iter().position(|top| top.trim().to_lowercase() == name).filter(|_| !job.are_letters);
        let by_place =
            (0..tops.len()).find(|&index| name == (index + 1).to_string() || name == letter_of(index).to_lowercase());
        let index = by_header.or(by_place).ok_or_else(|| refusal("refusal.no-such-column").with("name", wanted))?;
        is_any_by_header |= by_header.is_some();
        chosen.extend(Some(index).filter(|index| !chosen.contains(index)));
    }
    Ok((chosen, is_any_by_header))
}
