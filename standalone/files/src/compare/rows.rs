//! Has the ISBN crate answer each row, and turns what it says into the fields of a copy or a line to show.

use super::Compare;
use super::brought::Brought;
use crate::check::Checking;
use crate::list::List;
use crate::message::{Message, Result};
use crate::table::Row;
use crate::write::{AddedColumn, InPlace, RowsKept, Verb, shortened, write_line};
use crate::{Check, Sentences};
use isbn_sheets::Cell;
use isbn_sheets::column::compare::{Answer, Comparison, HEADERS, Tally};
use isbn_sheets::column::opened::Side;
use serde::Serialize;
use std::io::Write;
use std::sync::LazyLock;
use tsify::Tsify;

static PLAIN_CHECK: LazyLock<Check> = LazyLock::new(Check::default);

pub struct Comparing<'a> {
    list: &'a List<'a>,
    side: &'a Side<'a>,
    comparison: Comparison,
    brought: Brought,
    options: &'a Compare,
    /// Corrections that have just been made need the columns of a check, or the copy would lack them.
    checking: Option<Checking<'a>>,
    /// The comparison's own columns, and those that it brings.
    columns: Vec<AddedColumn>,
    in_place: InPlace,
    /// The rows in which a brought cell was replaced, counted from 1. Nothing shows whether a person had edited it.
    rebrought_rows: Vec<usize>,
    units: Vec<u16>,
    pub listed: usize,
    /// Of the row last answered.
    fields: Vec<String>,
    title_there: String,
    copies_differ: bool,
}

/// What one row comes to.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct MatchLine<'a> {
    /// From 1.
    row: usize,
    line: usize,
    /// `skipped` above the header, `header`, `blank`, or else its code.
    verdict: &'a str,
    /// Its ISBN cells.
    cell: &'a str,
    title: &'a str,
    author: &'a str,
    /// What a copy would have in the columns that are added.
    fields: &'a [String],
    title_there: &'a str,
    copies_differ: bool,
}

impl<'a> Comparing<'a> {
    pub fn new(
        list: &'a List,
        side: &'a Side,
        comparison: Comparison,
        brought: Brought,
        options: &'a Compare,
    ) -> Result<Comparing<'a>> {
        let checking = side.has_entered().then(|| Checking::new(list, &PLAIN_CHECK)).transpose()?;
        let ours = HEADERS.iter().zip(&list.layout().compared).enumerate().map(|(at, (header, &earlier))| {
            AddedColumn { holds_numbers: (1..=3).contains(&at), ..AddedColumn::new(header, earlier) }
        });
        let columns: Vec<_> = ours.chain(brought.columns()).collect();
        let fields = vec![String::new(); columns.len()];
        let (units, listed, title_there, copies_differ) = Default::default();
        Ok(Comparing {
            list,
            side,
            comparison,
            brought,
            options,
            checking,
            in_place: InPlace::new(&columns, options.format),
            rebrought_rows: Vec::new(),
            columns,
            units,
            listed,
            fields,
            title_there,
            copies_differ,
        })
    }

    pub fn tally(&self) -> Tally {
        self.comparison.tally()
    }

    /// What became of the columns of earlier comparisons, and of a check's if those were written too.
    pub fn notes(&self) -> Vec<Message> {
        let layout = self.list.layout();
        let earlier = layout.brought.iter().chain(&layout.lone_matches).copied();
        let rebrought = Message::about_rows("warning.rebrought", &self.rebrought_rows);
        self.checking.iter().flat_map(Checking::notes).chain(self.in_place.notes(earlier)).chain(rebrought).collect()
    }

    /// Returns whether the row is to be written.
    fn answer(&mut self, row: &Row) -> bool {
        self.fields.iter_mut().chain([&mut self.title_there]).for_each(String::clear);
        self.copies_differ = false;
        let mut cells = self.list.cells(row, &mut self.units);
        if let Some(answer) =
            self.list.has(row).then(|| self.side.answer(&mut self.comparison, cells.as_row())).flatten()
        {
            self.title_there += answer.title_there;
            self.copies_differ = answer.copies_differ;
            let Some((ours, brought)) = self.fields.split_first_chunk_mut() else { unreachable!("it has our fields") };
            fill_ours(ours, &answer, &self.options.sentences);
            let cells = answer.row_there.into_iter().flat_map(|row| self.brought.cells(row as usize));
            brought.iter_mut().zip(cells).for_each(|(field, cell)| *field += cell);
        }
        let Compare { only, rows, .. } = self.options;
        let is_wanted = |code: &String| *code == self.fields[0] || self.copies_differ && code == "copies-differ";
        let is_listed = (only.is_empty() || only.iter().any(is_wanted))
            && rows.as_ref().is_none_or(|rows| rows.binary_search(&(row.number + 1)).is_ok());
        self.listed += usize::from(is_listed && !self.fields[0].is_empty());
        is_listed
    }

    fn isbn_cells(&self, row: &Row) -> String {
        let entered = self.side.entered(row.number);
        let cell_in = |&column: &usize| match entered {
            Some((own, Cell::Text(isbn @ [_, ..]))) if own == column => String::from_utf16_lossy(isbn),
            _ => shortened(row.field(column).text).into(),
        };
        self.side.roles().isbns.iter().map(cell_in).filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(", ")
    }
}

fn fill_ours([code, row, here, there, note]: &mut [String; 5], answer: &Answer, sentences: &Sentences) {
    *code += answer.outcome.code();
    if let Some(number) = answer.row_there {
        push_number(row, number.into());
    }
    if let Some(copies) = answer.copies {
        push_number(here, copies[0]);
        push_number(there, copies[1]);
    }
    for key in answer.note().into_iter().flatten() {
        sentences.push(note, key, &[("title", answer.title_there), ("here", here), ("there", there)]);
    }
}

fn push_number(text: &mut String, number: f64) {
    match number as i64 {
        whole if whole as f64 == number => *text += itoa::Buffer::new().format(whole),
        _ => *text += &number.to_string(),
    }
}

impl Verb for Comparing<'_> {
    fn columns(&self) -> Vec<AddedColumn> {
        self.checking.iter().flat_map(Checking::columns).chain(self.columns.iter().cloned()).collect()
    }

    fn rows_kept(&self) -> RowsKept {
        if self.options.only.is_empty() && self.options.rows.is_none() { RowsKept::All } else { RowsKept::Some }
    }

    fn fill(&mut self, row: &Row, write: &mut dyn FnMut(&[String]) -> Result<()>) -> Result<()> {
        if !self.answer(row) {
            return Ok(());
        }
        let list = self.list;
        let mut cells = list.cells(row, &mut self.units);
        let fields =
            self.in_place.sparing(row, &self.fields, |column| list.layout().comparison_wrote(&mut cells, column));
        let is_replaced = |(column, field): (&AddedColumn, &String)| {
            column.earlier.map(|place| row.field(place).text).is_some_and(|text| !text.is_empty() && text != field)
        };
        if self.columns.iter().zip(fields.iter()).skip(HEADERS.len()).any(is_replaced) {
            self.rebrought_rows.push(row.number + 1);
        }
        match &mut self.checking {
            None => write(&fields),
            Some(checking) => checking.fill(row, &mut |checked| write(&[checked, &fields].concat())),
        }
    }

    fn list(&mut self, row: &Row, output: &mut dyn Write) -> Result<()> {
        let (list, roles) = (self.list, self.side.roles());
        if !self.answer(row) && list.has(row) {
            return Ok(());
        }
        let headers: Vec<_> = match list.is_header(row) {
            true => self.columns.iter().map(|column| column.header.clone()).collect(),
            false => Vec::new(),
        };
        let verdict = match self.fields[0].as_str() {
            _ if list.is_header(row) => "header",
            _ if !list.has(row) => "skipped",
            "" => "blank",
            code => code,
        };
        let text_in =
            |column: Option<usize>| shortened(column.filter(|_| list.has(row)).map_or("", |at| row.field(at).text));
        let line = MatchLine {
            row: row.number + 1,
            line: row.line + 1,
            verdict,
            cell: &self.isbn_cells(row),
            title: text_in(roles.title),
            author: text_in(roles.author),
            fields: if list.is_header(row) { &headers } else { &self.fields },
            title_there: &self.title_there,
            copies_differ: self.copies_differ,
        };
        write_line(output, &line)
    }
}
