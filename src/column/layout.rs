//! Finds a table's header row, and what each of its columns is for.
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

use super::compare;
use super::earlier::{self, ResultColumns};
use super::header_row::header_row;
use super::roles::{Contents, Roles};
use super::{Heading, Survey, detail_under};
use crate::Cell;
use serde::Serialize;

/// Rows and columns count from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Layout {
    /// The one row that heads every column.
    pub header_row: Option<u32>,
    /// The likeliest column of ISBNs. It may have no book, if its header names it.
    pub best: Option<u32>,
    /// For each column, its cells with a book. A column of something else has none, whatever passes in it, and nor has
    /// one that an earlier check added.
    pub books: Vec<u32>,
    /// The user's own columns that hold ISBNs, whole or damaged.
    pub isbn_columns: Vec<usize>,
    /// The column of titles.
    pub title: Option<usize>,
    /// The column of authors.
    pub author: Option<usize>,
    /// The columns that earlier checks added, if the table is a copy.
    pub results: Vec<ResultColumns>,
    /// What the columns are for in a comparison.
    pub roles: Roles,
    /// For each of a comparison's columns, the one that an earlier comparison added.
    pub compared: Vec<Option<usize>>,
}

/// What is known of a table besides its cells.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hints {
    /// The ISBN column, if the user has chosen it.
    pub column: Option<usize>,
    /// The header row, if the user has named a column by it.
    pub header_row: Option<usize>,
    /// Whether it was pasted. Such a list seldom has a header.
    pub is_pasted: bool,
}

/// Weighs the top of each column, header included.
pub fn lay_out(columns: &[Vec<Cell>]) -> Layout {
    lay_out_with(columns, Hints::default())
}

/// The same, knowing more.
pub fn lay_out_with(columns: &[Vec<Cell>], hints: Hints) -> Layout {
    let header_row = hints.header_row.or_else(|| header_row(columns, hints));
    let (mut headers, mut bodies, mut weights) = (Vec::new(), Vec::new(), Vec::new());
    let mut contents = Vec::new();
    for cells in columns {
        let header = header_row.and_then(|row| cells.get(row)).copied();
        let body = cells.get(header_row.map_or(0, |row| row + 1)..).unwrap_or_default();
        let mut survey = Survey::under(header.map(Heading::of).unwrap_or_default());
        body.iter().for_each(|&cell| survey.add(cell));
        let (claim, books) = claim_of(&survey, columns.len() == 1, header.is_some());
        let is_guesses = header.is_some_and(earlier::is_about_other_books);
        let is_empty = survey.filled == 0 && header.is_none_or(|header| header == Cell::Text(&[]));
        let is_plain = !survey.heading.names_other && 2 * survey.plain > survey.filled;
        contents.push(Contents { is_empty, is_plain, is_ours: is_guesses });
        let weight = Weight { claim, books, damaged: survey.summary().damaged, ..Weight::default() };
        weights.push(if is_guesses { Weight::default() } else { weight });
        headers.push(header.unwrap_or(Cell::Text(&[])));
        bodies.push(body);
    }
    let mut results = if header_row.is_some() { earlier::by_headers(&headers) } else { earlier::by_cells(&bodies) };
    set_results_aside(&mut results, &bodies, &mut weights);
    let column_of = |detail| headers.iter().position(|&header| detail_under(header, []) == Some(detail));
    for ours in &results {
        ours.columns().for_each(|column| contents[column].is_ours = column != ours.result || ours.source.is_some());
    }
    let layout = Layout {
        header_row: header_row.map(|row| row as u32),
        best: candidates(&weights).into_iter().rev().max_by_key(|&column| weights[column]).map(|column| column as u32),
        books: weights.iter().map(|weight| weight.books).collect(),
        isbn_columns: (0..weights.len()).filter(|&column| weights[column].claim >= Claim::Cells).collect(),
        title: column_of("Title"),
        author: column_of("Authors"),
        results,
        roles: Roles::default(),
        compared: compare::earlier_columns(header_row.map(|_| &headers[..]), &bodies),
    };
    Layout { roles: Roles::of(&layout, &headers, &contents, hints.column), ..layout }
}

/// What speaks for a column as the list's ISBNs, the weightiest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Weight {
    was_checked: bool,
    claim: Claim,
    books: u32,
    damaged: u32,
}

fn candidates(weights: &[Weight]) -> Vec<usize> {
    (0..weights.len()).filter(|&column| weights[column].was_checked || weights[column].claim > Claim::None).collect()
}

/// Our own results are the list's ISBNs only if the column that they came from is gone.
fn set_results_aside(results: &mut [ResultColumns], bodies: &[&[Cell]], weights: &mut [Weight]) {
    let own_weights = weights.to_vec();
    for column in results.iter().flat_map(ResultColumns::columns) {
        weights[column] = Weight::default();
    }
    let mut sources = candidates(weights);
    // A column in which nothing could be read has no claim, though it was checked.
    if sources.is_empty() {
        sources
            .extend((0..results.first().map_or(0, |ours| ours.result)).filter(|&column| weights[column].damaged > 0));
    }
    for ours in results {
        ours.find_source(bodies, &sources);
        match ours.source {
            Some(source) => weights[source].was_checked = true,
            None => weights[ours.result] = own_weights[ours.result],
        }
    }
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
fn claim_of(survey: &Survey, is_alone: bool, has_header: bool) -> (Claim, u32) {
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
