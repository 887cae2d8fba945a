//! Finds the columns of an earlier comparison: first a column of its codes, and then the rest.

use super::cells::{is_blank, is_our_wording, says};
use super::{Fit, Top, is_headed, is_headed_as_brought};
use crate::Cell;
use crate::column::compare::{HEADERS, Outcome};
use crate::column::quantity::quantity_in;
use crate::column::roles::names_copies;
use crate::column::{Cells, Layout, RowOf};

/// The columns that every comparison adds, in the order of [`HEADERS`].
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Match,
    RowThere,
    CopiesHere,
    CopiesThere,
    Note,
}

const ROLES: [Role; 5] = [Role::Match, Role::RowThere, Role::CopiesHere, Role::CopiesThere, Role::Note];

/// The column that has each [`Role`].
type Places = [Option<usize>; 5];

#[derive(Default)]
pub struct Comparison {
    pub places: Places,
    /// Columns that may have been brought from the other list, the latest first.
    pub brought: Vec<usize>,
    /// Other columns headed `Match` that hold our codes, without the rest of their set.
    pub lone_matches: Vec<usize>,
}

pub fn find_comparison(top: Top) -> Comparison {
    let has_headers = top.header_row.is_some();
    let mut matches =
        if has_headers { top.headed(HEADERS[Role::Match as usize]) } else { (1..top.columns.len()).rev().collect() };
    matches.retain(|&column| top.fit(column, &|row| is_code(top.cell(row, column))).is_mostly_ours());
    let set_of = |&codes: &usize| if has_headers { headed_set(top, codes) } else { unheaded_set(top, codes) };
    let places = matches.iter().find_map(set_of).unwrap_or_default();
    matches.retain(|&column| has_headers && !places.contains(&Some(column)));
    Comparison { places, brought: brought_columns(top, &places), lone_matches: matches }
}

/// People delete the columns that they do not need, but codes alone are no set.
fn headed_set(top: Top, codes: usize) -> Option<Places> {
    let place_of = |role: Role| {
        let latest = top.headed(HEADERS[role as usize]).first().copied();
        latest.filter(|&column| column > codes || has_been_moved_here(top, role, column, codes))
    };
    let places = ROLES.map(|role| if role == Role::Match { Some(codes) } else { place_of(role) });
    let [_, row_there, copies_here, copies_there, _] = places;
    let mostly_fits = |role, column| top.fit(codes, &|row| fits(role, top.cell(row, column), top.cell(row, codes)));
    let has = |role, place: Option<usize>| place.is_some_and(|column| mostly_fits(role, column).is_mostly_ours());
    let has_copies = has(Role::CopiesHere, copies_here) && has(Role::CopiesThere, copies_there);
    (has(Role::RowThere, row_there) || has_copies).then_some(places)
}

/// A column that stands before the codes may have been in the list before they were, so its cells must show it to be ours.
fn has_been_moved_here(top: Top, role: Role, column: usize, codes: usize) -> bool {
    let quantities = (0..top.columns.len()).find(|&other| names_copies(top.header(other)));
    let copies_in = |row| quantities.map_or(Some(1.0), |other| quantity_in(top.cell(row, other)));
    let fit = top.fit(column, &|row| {
        let cell = top.cell(row, column);
        let may_be_own_count =
            role == Role::CopiesHere && top.number(column) == 1 && quantity_in(cell) != copies_in(row);
        fits(role, cell, top.cell(row, codes)) && !may_be_own_count
    });
    fit.is_mostly_ours_or_empty()
}

/// With no headers, most rows must have all five cells as we write them.
fn unheaded_set(top: Top, codes: usize) -> Option<Places> {
    let mut rows = Fit::default();
    for row in top.rows() {
        let cells = ROLES.map(|role| top.cell(row, codes + role as usize));
        if !cells.into_iter().all(is_blank) {
            rows.add(ROLES.into_iter().zip(cells).all(|(role, cell)| fits(role, cell, cells[0])));
        }
    }
    let place_of = |role| Some(codes + role as usize).filter(|&column| column < top.columns.len());
    rows.is_mostly_ours().then(|| ROLES.map(place_of))
}

/// A brought column is filled only in rows that have a match.
fn brought_columns(top: Top, places: &Places) -> Vec<usize> {
    let Some(codes) = places[Role::Match as usize] else { return Vec::new() };
    let has_shape = |&column: &usize| {
        let fit = top.fit(column, &|row| has_match(places, &mut RowOf(top.columns, row)));
        fit.is_mostly_ours_or_empty()
    };
    if top.header_row.is_none() {
        let following = codes + ROLES.len()..top.columns.len();
        return following.take_while(has_shape).filter(|&column| !top.is_empty(column)).collect();
    }
    let headed = top.latest_first(&is_headed_as_brought).into_iter();
    let is_one_of_the_five = |&column: &usize| HEADERS.iter().any(|name| is_headed(top.header(column), name));
    headed.filter(|column| !is_one_of_the_five(column) && has_shape(column)).collect()
}

/// Whether a cell, filled or blank, is what we write beside this code.
fn fits(role: Role, cell: Cell, code: Cell) -> bool {
    let is = |outcome: Outcome| says(code, outcome.code());
    match role {
        Role::Match => is_code(cell),
        Role::RowThere if is_code_of_match(code) => is_number(cell),
        Role::RowThere => is_blank(cell),
        Role::CopiesHere | Role::CopiesThere if is(Outcome::Found) || is(Outcome::NotFound) => is_number(cell),
        Role::CopiesHere | Role::CopiesThere => is_blank(cell) || is_code_of_match(code) && is_number(cell),
        Role::Note => is_our_wording(cell),
    }
}

fn is_code(cell: Cell) -> bool {
    Outcome::CODES.iter().any(|code| says(cell, code))
}

/// `found` or `check`.
fn is_code_of_match(cell: Cell) -> bool {
    [Outcome::Found, Outcome::SameTitle].iter().any(|outcome| says(cell, outcome.code()))
}

fn is_number(cell: Cell) -> bool {
    let is_numeric = |unit: &u16| u8::try_from(*unit).is_ok_and(|c| c.is_ascii_digit() || b".,- ".contains(&c));
    match cell {
        Cell::Text(units) => !is_blank(cell) && units.iter().all(is_numeric) && quantity_in(cell).is_some(),
        Cell::Number(_) => true,
        _ => false,
    }
}

/// A person may have written over the code, or deleted `Row there`.
fn has_match(places: &Places, row: &mut dyn Cells) -> bool {
    match places {
        [_, Some(row_there), ..] if is_number(row.cell(*row_there)) => true,
        [Some(codes), ..] => is_code_of_match(row.cell(*codes)),
        _ => false,
    }
}

impl Layout {
    /// Whether an earlier comparison could have written a filled cell of this row, so that a new one may write over it.
    pub fn comparison_wrote(&self, row: &mut dyn Cells, column: usize) -> bool {
        let Ok(places @ [Some(codes), ..]) = Places::try_from(&self.compared[..]) else { return false };
        let was_answered = !is_blank(row.cell(codes));
        let had_no_book = says(row.cell(codes), Outcome::NoIsbn(None).code());
        match ROLES.into_iter().find(|&role| places[role as usize] == Some(column)) {
            Some(Role::Match) => is_code(row.cell(column)),
            Some(Role::Note) => is_our_wording(row.cell(column)),
            Some(_) => was_answered && !had_no_book && is_number(row.cell(column)),
            None => self.brought.contains(&column) && has_match(&places, row),
        }
    }
}
