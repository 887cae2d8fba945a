//! Finds a check's columns of suggestions and explanations, once its results and statuses are known.

use super::cells::{Code, books_in, is_blank, is_our_wording, is_written_in, says};
use super::{EXPLANATION_HEADER, Fit, ResultColumns, SUGGESTION_HEADER, Top};
use crate::column::{Cells, RowOf};
use crate::suggest::ShortNumbers;
use crate::{Notation, Reader, Status};

/// Gives each column of suggestions or explanations to the check whose troubled rows it speaks of, or else to the
/// nearest before it.
pub fn add_headed_extras(top: Top, checks: &mut [ResultColumns]) {
    for extra in [Extra::Suggestion, Extra::Explanation] {
        for column in top.headed(extra.header()) {
            let likelihood = |check: &&mut ResultColumns| {
                let status_in = |row| top.cell(row, check.status);
                let is_troubled = |row| !is_blank(status_in(row)) && !says(status_in(row), Status::Ok.code());
                (top.fit(column, &is_troubled).ours, Some(check.status).filter(|&status| status < column))
            };
            let Some(check) = checks.iter_mut().max_by_key(likelihood) else { return };
            let fit = check.fit_of_extra(top, extra, column);
            let is_empty_or_partly_ours = fit.others == 0 || fit.ours > 0;
            if fit.is_mostly_ours() || column > check.status && is_empty_or_partly_ours {
                check.place_of(extra).get_or_insert(column);
            }
        }
    }
}

/// A column that a check adds only if it is asked to.
#[derive(Clone, Copy)]
pub enum Extra {
    Suggestion,
    Explanation,
}

impl Extra {
    fn header(self) -> &'static str {
        match self {
            Extra::Suggestion => SUGGESTION_HEADER,
            Extra::Explanation => EXPLANATION_HEADER,
        }
    }
}

impl ResultColumns {
    /// Whether we could have written a cell of suggestions or explanations.
    pub(super) fn is_ours(&self, extra: Extra, row: &mut dyn Cells, column: usize) -> bool {
        match extra {
            Extra::Explanation => is_our_wording(row.cell(column)),
            Extra::Suggestion if !is_written_in(Notation::Isbn13, row.cell(column)) => false,
            Extra::Suggestion => {
                let (book, had_failed) =
                    (books_in(row.cell(column)).pop(), Code::of(row.cell(self.status)) == Code::Failure);
                let (Some(source), Some(book)) = (self.source, book) else { return had_failed };
                let mut reader = Reader::default();
                let status_now = reader.read(row.cell(source)).map_or("", |result| Status::of(result).code());
                let was_edited = had_failed && !says(row.cell(self.status), status_now);
                let is_first_of_several = books_in(row.cell(source)).first() == Some(&book) && had_failed;
                let is_repair = |short_numbers| {
                    reader.repairs(row.cell(source), short_numbers).iter().any(|repair| repair.isbn == book)
                };
                was_edited || is_first_of_several || ShortNumbers::ALL.into_iter().any(is_repair)
            }
        }
    }

    fn fit_of_extra(&self, top: Top, extra: Extra, column: usize) -> Fit {
        top.fit(column, &|row| self.is_ours(extra, &mut RowOf(top.columns, row), column))
    }

    fn place_of(&mut self, extra: Extra) -> &mut Option<usize> {
        match extra {
            Extra::Suggestion => &mut self.suggestion,
            Extra::Explanation => &mut self.explanation,
        }
    }

    /// With no headers, suggestions and explanations are looked for only as far as the first column of the user's.
    pub(super) fn add_following_extras(&mut self, top: Top, compared: &[usize]) {
        let following = self.status + 1..top.columns.len();
        for column in following.filter(|&column| !compared.contains(&column) && !top.is_empty(column)) {
            let mut extras = [Extra::Suggestion, Extra::Explanation].into_iter();
            let Some(extra) = extras.find(|&extra| self.fit_of_extra(top, extra, column).is_mostly_ours()) else {
                return;
            };
            self.place_of(extra).get_or_insert(column);
        }
    }
}
