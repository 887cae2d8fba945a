//! Finds a table's header row, and which of its columns hold ISBNs.
//!
//! ```
//! use isbn_sheets::{Cell, column::lay_out};
//!
//! let [issn, isbn] = ["ISSN", "ISBN"].map(|text| text.encode_utf16().collect::<Vec<_>>());
//! let layout = lay_out(&[
//!     vec![Cell::Text(&issn), Cell::Number(10353046.0)],
//!     vec![Cell::Text(&isbn), Cell::Number(306406152.0)],
//! ]);
//! assert_eq!((layout.header_row, layout.best, layout.books), (Some(0), Some(1), vec![0, 1]));
//! ```

use super::header::{CellKind, HEADER_ROWS, best_of};
use super::{Heading, Survey};
use crate::{Cell, Reader};
use serde::Serialize;

/// Rows and columns count from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Layout {
    /// The one row that heads every column.
    pub header_row: Option<u32>,
    /// The likeliest column of ISBNs. It may have no book, if its header names it.
    pub best: Option<u32>,
    /// For each column, its cells with a book. A column of something else has none, whatever passes in it.
    pub books: Vec<u32>,
}

/// Weighs the top of each column, header included.
pub fn lay_out(columns: &[Vec<Cell>]) -> Layout {
    let header_row = header_row(columns);
    let mut layout = Layout { header_row: header_row.map(|row| row as u32), ..Layout::default() };
    let mut best = Default::default();
    for (index, cells) in (0..).zip(columns) {
        let header = header_row.and_then(|row| cells.get(row));
        let survey = survey_of(header, cells.get(header_row.map_or(0, |row| row + 1)..).unwrap_or_default());
        let (claim, books) = weigh(&survey, columns.len() == 1, header.is_some());
        let score = (claim, books, survey.summary().damaged);
        if claim > Claim::None && score > best {
            (best, layout.best) = (score, Some(index));
        }
        layout.books.push(books);
    }
    layout
}

fn survey_of(header: Option<&Cell>, cells: &[Cell]) -> Survey {
    let mut survey = Survey::under(header.map(|&cell| Heading::of(cell)).unwrap_or_default());
    cells.iter().for_each(|&cell| survey.add(cell));
    survey
}

/// What speaks for a column, the weakest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    #[default]
    None,
    Header,
    Cells,
    HeaderAndCells,
}

/// A column's claim, and its books.
fn weigh(survey: &Survey, is_alone: bool, has_header: bool) -> (Claim, u32) {
    let summary = survey.summary();
    let books = summary.books + summary.several;
    // Links and DOIs give a book here and there.
    let is_common = if survey.heading.names_other { 2 * books > survey.filled } else { 5 * books >= survey.filled };
    // Cells too few to be doubted may still be order numbers, of which one passed.
    let is_borne_out = books >= summary.damaged || survey.not_bare > 0;
    let only_damaged = is_alone && !has_header && summary.damaged > 0 && summary.doubtful == 0;
    match survey.heading.names_isbn {
        // Add-on codes, among which a number may have strayed.
        true if books == 0 && survey.short > summary.damaged => (Claim::None, 0),
        true if books + summary.doubtful + summary.damaged > 0 => (Claim::HeaderAndCells, books),
        true => (Claim::Header, 0),
        false if books > 0 && (survey.plain_13s > 0 || (is_common || is_alone) && is_borne_out) => {
            (Claim::Cells, books)
        }
        false if summary.rounded > 0 && !survey.heading.names_other || only_damaged => (Claim::Cells, 0),
        false => (Claim::None, 0),
    }
}

/// It lies above the first book of the column with the most. Of those rows it is the one that names ISBNs best, and
/// then the fullest, since a title fills few cells.
fn header_row(columns: &[Vec<Cell>]) -> Option<usize> {
    let mut reader = Reader::default();
    let mut top_of = |cells: &Vec<Cell>| -> Vec<CellKind> {
        (0..HEADER_ROWS)
            .map(|row| cells.get(row).map_or(CellKind::Blank, |&cell| CellKind::of(&mut reader, cell)))
            .collect()
    };
    let tops: Vec<_> = columns.iter().map(&mut top_of).collect();
    if let [only] = &tops[..] {
        return best_of(only).map(|header| header.index as usize);
    }
    let books_in = |cells: &[Cell]| {
        let summary = survey_of(None, cells).summary();
        (summary.books + summary.several, summary.damaged)
    };
    let lead = &tops[(0..columns.len()).rev().max_by_key(|&column| books_in(&columns[column]))?];
    let mut best = None;
    for row in (0..HEADER_ROWS).take_while(|&row| lead[row] != CellKind::Book) {
        let kinds = || tops.iter().map(|top| top[row]);
        let names_isbn = kinds().any(|kind| kind == CellKind::OnlyNamesIsbn);
        let is_under_data = lead[..row].contains(&CellKind::Data) && lead[row] < CellKind::MentionsIsbn;
        let score = (names_isbn, kinds().filter(|&kind| kind >= CellKind::Words).count(), lead[row]);
        if (names_isbn || lead[row] >= CellKind::Words && !is_under_data) && best.is_none_or(|(other, _)| score > other)
        {
            best = Some((score, row));
        }
    }
    best.map(|(_, row)| row)
}
