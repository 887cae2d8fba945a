//! Finds the columns of each earlier check: first a column of status codes, then its results, then the rest.

use super::cells::{Code, books_in, is_remark, says};
use super::extras::{Extra, add_headed_extras};
use super::pairing::results_of;
use super::several::SeveralTaken;
use super::source::{Candidate, Origin, Rechecked, Results};
use super::{EXPLANATION_HEADER, STATUS_HEADER, SUGGESTION_HEADER, Top, is_headed};
use crate::column::Cells;
use crate::column::decision::{Authors, OurColumn};
use crate::{Isbn, Notation, Status};
use serde::Serialize;

/// The columns of one earlier check.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ResultColumns {
    /// The user's column that the results came from, if one still agrees with them.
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
    /// What was written for cells with several ISBNs.
    #[serde(skip)]
    pub(in crate::column) several: SeveralTaken,
    /// Whether the source has been deleted, so that the results are now the list's own ISBNs.
    #[serde(skip)]
    pub(in crate::column) is_source_gone: bool,
    /// Whether a person has entered a book for a row in which the source gives none.
    #[serde(skip)]
    pub(in crate::column) has_corrections: bool,
}

pub struct Checks {
    /// The earliest first.
    pub found: Vec<ResultColumns>,
    /// Columns of our status codes whose results are gone, or could be either of two columns.
    pub lone_statuses: Vec<usize>,
}

/// `candidates` come with the likeliest first. `compared` are the columns that a comparison added.
pub fn find_checks(top: Top, candidates: &[Candidate], compared: &[usize]) -> Checks {
    let statuses = status_columns(top);
    let mut checks = Checks { found: Vec::new(), lone_statuses: Vec::new() };
    if statuses.is_empty() {
        return checks;
    }
    let is_other = |each: &&Candidate| !statuses.contains(&each.column) && !compared.contains(&each.column);
    let columns: Vec<_> = candidates.iter().filter(is_other).map(|&each| Rechecked::new(top, each)).collect();
    for &status in &statuses {
        let taken: Vec<_> = checks.found.iter().map(|check| check.result).collect();
        match results_of(top, status, &columns, &taken) {
            Some((result, notation)) => checks.found.insert(0, ResultColumns::new(result, status, notation)),
            None => checks.lone_statuses.extend(top.header_row.and(Some(status))),
        }
    }
    for place in 0..checks.found.len() {
        let is_results = |column| checks.found.iter().any(|check| check.result == column && !check.is_source_gone);
        let users_own: Vec<_> = columns.iter().filter(|each| !is_results(each.candidate.column)).collect();
        checks.found[place].find_source(top, &users_own);
    }
    if top.header_row.is_some() {
        add_headed_extras(top, &mut checks.found);
    } else {
        checks.found.iter_mut().for_each(|check| check.add_following_extras(top, compared));
    }
    checks.found.iter_mut().for_each(|check| check.several = SeveralTaken::of(top, check));
    checks
}

/// The columns that mostly hold our status codes, the latest first.
fn status_columns(top: Top) -> Vec<usize> {
    let mut columns = match top.header_row {
        Some(_) => top.headed(STATUS_HEADER),
        None => (2..top.columns.len()).rev().collect(),
    };
    columns.retain(|&column| {
        let codes = top.fit(column, &|row| Code::of(top.cell(row, column)) != Code::OtherText);
        let is_respelt =
            top.header_row.is_some() && top.number(column) == 1 && !says(top.header(column), STATUS_HEADER);
        codes.is_mostly_ours() && !(is_respelt && has_only_everyday_codes(top, column))
    });
    columns
}

/// Anyone may write "ok" or "none", so they show less than our other codes do.
fn has_only_everyday_codes(top: Top, status: usize) -> bool {
    let mut cells = top.rows().map(|row| top.cell(row, status));
    let is_everyday = |cell| [Status::Ok, Status::NoIsbn].iter().any(|each| says(cell, each.code()));
    cells.all(|cell| is_everyday(cell) || matches!(Code::of(cell), Code::Blank | Code::OtherText))
}

impl ResultColumns {
    fn new(result: usize, status: usize, notation: Notation) -> ResultColumns {
        let (source, suggestion, explanation, several, is_source_gone, has_corrections) = Default::default();
        ResultColumns {
            source,
            result,
            status,
            suggestion,
            explanation,
            notation,
            several,
            is_source_gone,
            has_corrections,
        }
    }

    /// All of the check's columns.
    pub fn columns(&self) -> impl Iterator<Item = usize> + use<> {
        [Some(self.result), Some(self.status), self.suggestion, self.explanation].into_iter().flatten()
    }

    /// The results as a column in which a person may have settled rows.
    pub(in crate::column) fn as_ours(&self) -> OurColumn {
        let ResultColumns { status, suggestion, several, .. } = *self;
        OurColumn { column: self.result, authors: Authors::ByStatus { status: Some(status), suggestion, several } }
    }

    /// The columns that show a person's decisions.
    pub(in crate::column) fn decision_columns(&self) -> impl Iterator<Item = usize> + use<> {
        [self.result, self.status].into_iter().chain(self.suggestion)
    }

    /// The header that a check gives this column, if it is one of this check's.
    pub(crate) fn header_of(&self, column: usize) -> Option<&'static str> {
        let headers = [
            (Some(self.result), self.notation.header()),
            (Some(self.status), STATUS_HEADER),
            (self.suggestion, SUGGESTION_HEADER),
            (self.explanation, EXPLANATION_HEADER),
        ];
        headers.into_iter().find(|(place, _)| *place == Some(column)).map(|(_, header)| header)
    }

    /// Whether a new check may write over a filled cell of this row. `books` are those that the row now gives.
    /// A person's remark stays, unless it stands among the results and would pass for another book.
    pub fn may_overwrite(&self, row: &mut dyn Cells, column: usize, books: &[Isbn]) -> bool {
        if column == self.result {
            let cell = row.cell(column);
            !is_remark(cell) || books_in(cell).iter().any(|book| !books.contains(book))
        } else if column == self.status {
            Code::of(row.cell(column)) != Code::OtherText
        } else if Some(column) == self.suggestion {
            self.is_ours(Extra::Suggestion, row, column)
        } else {
            Some(column) == self.explanation && self.is_ours(Extra::Explanation, row, column)
        }
    }

    fn find_source(&mut self, top: Top, columns: &[&Rechecked]) {
        let may_be_source = |each: &&Rechecked| top.header_row.is_some() || each.candidate.column < self.result;
        let columns: Vec<_> = columns.iter().copied().filter(may_be_source).collect();
        let results = Results::new(top, self.result, self.status);
        let origin = results.origin(&columns);

        // A list may well have its own ISBN-10, ISBN-13 and "ok". Such columns are ours only if every row agrees.
        let is_headed_as_results = |each: &&Rechecked| {
            Notation::ALL.iter().any(|notation| is_headed(top.header(each.candidate.column), notation.header()))
        };
        let has_twin = top.number(self.result) == 1 && columns.iter().any(is_headed_as_results);
        let is_unproven = match origin {
            Origin::Column(..) => has_twin && results.unexplained(&columns) > 0,
            Origin::OutOfStep | Origin::Gone => has_twin || top.header_row.is_none(),
        };
        let may_be_users_own = is_unproven && has_only_everyday_codes(top, self.status);
        match origin {
            _ if may_be_users_own => self.is_source_gone = true,
            Origin::Column(source, agreement) => {
                self.source = Some(source);
                self.has_corrections = agreement.corrections_needed > 0;
            }
            Origin::OutOfStep => {}
            Origin::Gone => self.is_source_gone = true,
        }
    }
}
