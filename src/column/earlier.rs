//! Recognises the columns that an earlier check added to a copy, and which of the user's columns they came from.

use super::header_words::{folded, is_in};
use crate::{Cell, Notation, Problem, Reader};
use serde::Serialize;

/// Programs look for these headers, so they are the same in every language.
pub const STATUS_HEADER: &str = "ISBN status";
/// That of the likeliest repairs.
pub const SUGGESTION_HEADER: &str = "ISBN suggestion";
/// That of the sentences.
pub const EXPLANATION_HEADER: &str = "ISBN explanation";

/// Beside one of these, the result is what we read in the user's cell.
const CODES_OF_BOOKS: &str = "ok cleaned zeros-restored unallocated no-isbn10 no-range";
const OTHER_CODES: &str = "placeholder corrected doubtful check-digit length character rounded issn ismn barcode \
    prefix asin several not-isbn too-long";
/// With fewer books than this, results may differ from their column in every row because each was edited.
const FEWEST_BOOKS: usize = 3;

/// The columns of one earlier check.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ResultColumns {
    /// The user's column that they came from, unless that is gone.
    pub source: Option<usize>,
    /// The ISBNs.
    pub result: usize,
    /// The status codes.
    pub status: usize,
    /// The likeliest repairs.
    pub suggestion: Option<usize>,
    /// The sentences.
    pub explanation: Option<usize>,
    /// How the ISBNs are written.
    #[serde(skip)]
    pub notation: Notation,
}

pub(super) fn is_status_of_a_book(cell: Cell) -> bool {
    is_in(CODES_OF_BOOKS, folded(cell).trim_ascii())
}

/// Whether a header is this one of ours, which may have a number after it: `ISBN status (2)`.
pub(super) fn is_headed(header: Cell, ours: &str) -> bool {
    let header = folded(header);
    let Some((name, rest)) = header.trim_ascii().split_at_checked(ours.len()) else { return false };
    name.eq_ignore_ascii_case(ours.as_bytes()) && matches!(rest, [] | [b' ', b'(', b'1'..=b'9', .., b')'])
}

/// Our suggestions, a note about a match, and a column that a comparison brought from the other list.
pub(super) fn is_about_other_books(header: Cell) -> bool {
    is_headed(header, SUGGESTION_HEADER) || is_headed(header, "Match note") || folded(header).ends_with(b" there")
}

/// Each status column, with the nearest result before it and the rest after it. Their sources are not yet known.
pub(super) fn by_headers(headers: &[Cell]) -> Vec<ResultColumns> {
    let (mut found, mut result) = (Vec::<ResultColumns>::new(), None);
    for (column, &header) in headers.iter().enumerate() {
        if let Some(notation) = Notation::ALL.into_iter().find(|notation| is_headed(header, notation.header())) {
            result = Some((column, notation));
        } else if is_headed(header, STATUS_HEADER) {
            found.extend(result.take().map(|(result, notation)| ResultColumns::new(result, column, notation)));
        } else if let Some(last) = found.last_mut().filter(|_| is_headed(header, SUGGESTION_HEADER)) {
            last.suggestion.get_or_insert(column);
        } else if let Some(last) = found.last_mut().filter(|_| is_headed(header, EXPLANATION_HEADER)) {
            last.explanation.get_or_insert(column);
        }
    }
    found
}

/// A list with no header gets none in its copy, so there the status column is known by its codes.
pub(super) fn by_cells(columns: &[&[Cell]]) -> Vec<ResultColumns> {
    let mut found = Vec::new();
    for status in 2..columns.len() {
        let (results, statuses) = (columns[status - 1], columns[status]);
        let filled = || statuses.iter().filter(|&&cell| !is_blank(cell));
        if filled().next().is_none() || !filled().all(|&cell| is_code(cell)) || !are_books_or_failed(results, statuses)
        {
            continue;
        }
        let first_result =
            results.iter().zip(statuses).find(|&(&cell, &code)| !is_blank(cell) && is_status_of_a_book(code));
        let notation = match first_result.map(|(&result, _)| folded(result).len()) {
            Some(10) => Notation::Isbn10,
            Some(17) => Notation::Hyphens,
            _ => Notation::Isbn13,
        };
        let suggestion = columns.get(status + 1).filter(|cells| are_suggestions(cells, statuses)).map(|_| status + 1);
        found.push(ResultColumns { suggestion, ..ResultColumns::new(status - 1, status, notation) });
    }
    found
}

/// Just as we write it. People's own "OK" is not.
fn is_code(cell: Cell) -> bool {
    let text = folded(cell);
    let is_as_written =
        matches!(cell, Cell::Text(units) if units.iter().copied().eq(text.iter().map(|&c| u16::from(c))));
    is_as_written && (is_in(CODES_OF_BOOKS, &text) || is_in(OTHER_CODES, &text))
}

/// Whether every filled cell is one that we or a person correcting it could have written.
fn are_books_or_failed(cells: &[Cell], statuses: &[Cell]) -> bool {
    let mut reader = Reader::default();
    cells.iter().enumerate().all(|(row, &cell)| {
        let is_failed = statuses.get(row).is_some_and(|&code| !is_blank(code) && !is_status_of_a_book(code));
        reader.read(cell).is_none_or(|result| result.is_ok() || is_failed && result != Err(Problem::NotIsbn))
    })
}

/// Books, and only beside failures.
fn are_suggestions(cells: &[Cell], statuses: &[Cell]) -> bool {
    let mut reader = Reader::default();
    let mut filled = cells.iter().zip(statuses).filter(|&(&cell, _)| !is_blank(cell)).peekable();
    filled.peek().is_some()
        && filled.all(|(&cell, &code)| !is_status_of_a_book(code) && matches!(reader.read(cell), Some(Ok(_))))
}

pub(super) fn is_blank(cell: Cell) -> bool {
    cell == Cell::Text(&[])
}

impl ResultColumns {
    fn new(result: usize, status: usize, notation: Notation) -> ResultColumns {
        ResultColumns { source: None, result, status, suggestion: None, explanation: None, notation }
    }

    pub(super) fn columns(&self) -> impl Iterator<Item = usize> + use<> {
        [Some(self.result), Some(self.status), self.suggestion, self.explanation].into_iter().flatten()
    }

    /// Its source is the candidate whose cells would give these results in the most rows, or the first of equals.
    pub(super) fn find_source(&mut self, columns: &[&[Cell]], candidates: &[usize]) {
        let mut reader = Reader::default();
        let book_in = |&cell: &Cell| reader.verdict(cell)?.books.first().copied();
        let results: Vec<_> = columns[self.result].iter().map(book_in).collect();
        let statuses = columns[self.status];
        let books_read = statuses.iter().filter(|&&code| is_status_of_a_book(code)).count();
        let mut best = None;
        for &candidate in candidates {
            let (mut same_books, mut same_statuses) = (0, 0);
            for (row, (&cell, &code)) in columns[candidate].iter().zip(statuses).enumerate() {
                let Some(verdict) = reader.verdict(cell) else { continue };
                let result = results.get(row).copied().flatten();
                same_books += usize::from(result.is_some_and(|book| verdict.books.contains(&book)));
                same_statuses += usize::from(folded(code) == verdict.status().code().as_bytes());
            }
            let may_be_source = same_books > 0 || books_read < FEWEST_BOOKS || results.iter().all(Option::is_none);
            if may_be_source && best < Some(same_books + same_statuses) {
                (best, self.source) = (Some(same_books + same_statuses), Some(candidate));
            }
        }
    }
}
