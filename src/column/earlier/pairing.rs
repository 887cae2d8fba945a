//! Finds the results that belong to a column of our status codes.
//!
//! People have their own `ISBN-13` and `ISBN-10`, and either may be the very column that was checked. The wrong choice
//! would overwrite it, so in a close case no column is chosen.

use super::cells::{Code, is_remark, is_written_in, says};
use super::source::{Origin, Rechecked, Results};
use super::{Fit, Top};
use crate::{Notation, Status};

/// A column that is headed as results.
struct Rival {
    column: usize,
    notation: Notation,
    /// The statuses that name a trouble which some other column has in that row.
    troubles_explained: usize,
    has_source: bool,
    has_shape: bool,
    /// The results that are not as we write them, and those that no other column gives.
    misfits: usize,
}

/// Gives the column and its notation. `taken` are the results of later checks.
pub fn results_of(top: Top, status: usize, columns: &[Rechecked], taken: &[usize]) -> Option<(usize, Notation)> {
    let rival_in = |notation: Notation| {
        let places = if top.header_row.is_some() { top.headed(notation.header()) } else { vec![status - 1] };
        let latest = places.into_iter().find(|place| !taken.contains(place))?;
        Rival::weigh(top, (latest, notation), status, columns)
    };
    let rivals: Vec<_> = Notation::ALL.into_iter().filter_map(rival_in).collect();
    let stands_as_written =
        |rival: &Rival| rival.column + 1 == status && rivals.iter().all(|other| other.column <= rival.column);
    let rank = |rival: &Rival| (rival.troubles_explained, rival.has_source, stands_as_written(rival));
    let best = rivals.iter().filter(|rival| rival.has_shape).rev().max_by_key(|rival| rank(rival))?;

    // Most copies have ISBN-13s. If those are moved away, a column of the user's may be left standing in their place.
    let may_have_been_moved = |rival: &Rival| {
        let explains_as_much = rival.troubles_explained == best.troubles_explained;
        rival.notation == Notation::Isbn13 && explains_as_much && rival.misfits < best.misfits
    };
    let mut others = rivals.iter().filter(|rival| rival.column != best.column);
    let was_typed_over = |rival: &Rival| !rival.has_shape && stands_as_written(rival);
    let is_in_doubt =
        others.any(|rival| rank(rival) == rank(best) || may_have_been_moved(rival) || was_typed_over(rival));
    (!is_in_doubt).then_some((best.column, best.notation))
}

impl Rival {
    fn weigh(top: Top, (column, notation): (usize, Notation), status: usize, columns: &[Rechecked]) -> Option<Rival> {
        let (shape, results) = (shape_of(top, (column, notation), status), Results::new(top, column, status));
        let (itself, others): (Vec<_>, Vec<_>) = columns.iter().partition(|each| each.candidate.column == column);
        let most_troubles = |among: &[&Rechecked]| among.iter().map(|each| results.agreement(each).same_troubles).max();
        let is_what_was_checked = most_troubles(&itself).unwrap_or(0) > most_troubles(&others).unwrap_or(0);
        if is_what_was_checked {
            return None;
        }
        let (has_source, troubles_explained) = match results.origin(&others) {
            Origin::Column(_, agreement) => (true, agreement.same_troubles),
            Origin::OutOfStep | Origin::Gone => (false, 0),
        };
        let misfits = shape.others + results.unexplained(&others);
        Some(Rival {
            column,
            notation,
            troubles_explained,
            has_source,
            has_shape: shape.is_mostly_ours_or_empty(),
            misfits,
        })
    }
}

/// Counts whether the books that we read are written in our notation. Beside a failure a person may have typed
/// anything, so a remark there counts only against a column with no header.
fn shape_of(top: Top, (column, notation): (usize, Notation), status: usize) -> Fit {
    let mut fit = Fit::default();
    for row in top.rows() {
        let (cell, code) = (top.cell(row, column), top.cell(row, status));
        let lacks_form = [Status::NoIsbn10, Status::NoRange].iter().any(|each| says(code, each.code()));
        if Code::of(code) == Code::Book && !lacks_form {
            fit.add(is_written_in(notation, cell));
        } else if top.header_row.is_none() && is_remark(cell) {
            fit.add(false);
        }
    }
    fit
}
