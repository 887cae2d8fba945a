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

use super::earlier::{self, Candidate, ResultColumns, Top};
use super::header_row::header_row;
use super::roles::{Contents, Roles, is_about_other_isbns};
use super::side_by_side::list_around;
use super::{Doubts, Heading, Survey};
use crate::Cell;
use serde::Serialize;
use std::ops::Range;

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
    /// The columns that look as if that comparison brought them from its other list.
    pub brought: Vec<usize>,
    /// Columns of our status codes whose results cannot be found, so that no check brings them up to date.
    pub lone_statuses: Vec<usize>,
    /// Columns of our match codes without the rest of their set, so that no comparison brings them up to date.
    pub lone_matches: Vec<usize>,
    /// The empty columns among ours at the end of a table with no header. They may be ours too, with nothing to say.
    pub spare: Vec<usize>,
    /// The columns of this list, where another stands beside it. Otherwise all of them.
    #[serde(skip)]
    pub(super) own_columns: Range<usize>,
    /// The user's columns that hold ISBNs, or whose headers say that they do.
    #[serde(skip)]
    pub(super) claimed_columns: Vec<usize>,
    /// The list's columns that have no role and nothing in them so far, and so may turn out to hold ISBNs.
    #[serde(skip)]
    pub(super) blank_columns: Vec<usize>,
}

/// What has been settled about a table before its columns are weighed.
#[derive(Clone, Copy)]
pub(super) struct Known<'a> {
    pub header_row: Option<usize>,
    /// The ISBN column that the user has chosen.
    pub chosen: Option<usize>,
    /// Any column of the list that the user means.
    pub cursor: Option<usize>,
    /// The columns that the menu fills, whose cells have been left out.
    pub added: &'a [usize],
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

/// Weighs the top of each column, given what the user has said about the table.
pub fn lay_out_with(columns: &[Vec<Cell>], hints: Hints) -> Layout {
    let header_row = hints.header_row.or_else(|| header_row(columns, hints));
    lay_out_known(columns, Known { header_row, chosen: hints.column, cursor: hints.column, added: &[] })
}

pub(super) fn lay_out_known(columns: &[Vec<Cell>], known: Known) -> Layout {
    let top = Top { columns, header_row: known.header_row };
    let is_alone = columns.iter().filter(|cells| cells.iter().any(|&cell| cell != Cell::Text(&[]))).count() == 1;
    let headers: Vec<_> = (0..columns.len()).map(|column| top.header(column)).collect();
    let mut facts: Vec<_> = (0..columns.len()).map(|column| Facts::of(top, column, is_alone)).collect();
    for (_, each) in facts.iter_mut().enumerate().filter(|(column, _)| known.added.contains(column)) {
        each.contents = Contents { is_ours: true, ..Contents::default() };
    }

    let comparison = earlier::find_comparison(top);
    let compared: Vec<_> = comparison.places.into_iter().flatten().collect();
    let checks = earlier::find_checks(top, &candidates(&facts, known.chosen), &compared);
    let checked = checks.found.iter().flat_map(ResultColumns::columns);
    let ours: Vec<_> = checked.chain(compared).chain(checks.lone_statuses.iter().copied()).collect();
    // Our own results are the list's ISBNs only if the column that they came from is gone.
    let orphans: Vec<_> = checks.found.iter().filter(|check| check.is_source_gone).map(|check| check.result).collect();
    ours.iter().filter(|column| !orphans.contains(column)).for_each(|&column| facts[column].set_aside_as_ours());
    set_aside_brought(&mut facts, &comparison.brought, known.chosen);
    mark_sources(&mut facts, &checks.found, known.chosen);

    let has_unheaded_set = top.header_row.is_none() && !ours.is_empty();
    let is_added = |column: &usize| ours.contains(column) || comparison.brought.contains(column);
    let last_own = (0..columns.len()).rfind(|column| !is_added(column) && !facts[*column].contents.is_empty);
    let after_own = last_own.map_or(0, |last| last + 1)..columns.len();
    let spare = after_own.filter(|column| has_unheaded_set && !is_added(column)).collect();
    let with_claim = |least: Claim| (0..facts.len()).filter(|&column| facts[column].weight.claim >= least).collect();
    let (best, isbn_columns): (_, Vec<_>) = (best_column(&facts, &orphans), with_claim(Claim::Cells));
    let anchor = known.cursor.or(best).unwrap_or(0);
    let layout = Layout {
        header_row: top.header_row.map(|row| row as u32),
        best: best.map(|column| column as u32),
        books: facts.iter().map(|each| each.weight.books).collect(),
        own_columns: list_around(top, anchor, &|column| facts[column].contents.is_empty, &isbn_columns),
        claimed_columns: with_claim(Claim::Header),
        isbn_columns,
        results: checks.found,
        compared: comparison.places.into(),
        brought: comparison.brought,
        lone_statuses: checks.lone_statuses,
        lone_matches: comparison.lone_matches,
        spare,
        ..Layout::default()
    };
    let contents: Vec<_> = facts.iter().map(|each| each.contents).collect();
    with_roles(layout, &headers, &contents, known.chosen)
}

fn with_roles(layout: Layout, headers: &[Cell], contents: &[Contents], chosen: Option<usize>) -> Layout {
    let roles = Roles::of(&layout, headers, contents, chosen);
    let has_role = |column: usize| {
        let others = [roles.title, roles.author, roles.volume, roles.copies];
        roles.isbns.contains(&column) || others.contains(&Some(column)) || layout.brought.contains(&column)
    };
    let may_fill = |&column: &usize| {
        let Contents { is_blank, is_ours, .. } = contents[column];
        is_blank && !is_ours && !has_role(column) && !is_about_other_isbns(headers[column])
    };
    let blank_columns = layout.own_columns.clone().filter(may_fill).collect();
    Layout { title: roles.title, author: roles.author, blank_columns, roles, ..layout }
}

/// What the top of one column shows.
#[derive(Default)]
struct Facts {
    weight: Weight,
    contents: Contents,
    doubts: Doubts,
    /// Whether any cell is an ISBN or seems meant for one, even if the column has no claim.
    has_any_isbn: bool,
    /// Whether its header does not name ISBN, and all its books needed zeros put back. Some catalogues' own numbers,
    /// such as French and German PPNs, have the ISBN's check digit, so every one of them passes in that way.
    may_be_catalogue_numbers: bool,
    /// Whether it is headed ISBN and has some, which are neither cancelled ones nor those of related works.
    is_headed_as_own_isbns: bool,
}

impl Facts {
    fn of(top: Top, column: usize, is_alone: bool) -> Facts {
        let header = top.header(column);
        let mut survey = Survey::under(Heading::of(header));
        top.columns[column].iter().skip(top.rows().start).for_each(|&cell| survey.add(cell));
        let (summary, heading) = (survey.summary(), survey.heading);
        let (claim, books) = claim_of(&survey, is_alone, top.header_row.is_some());
        let mut facts = Facts {
            weight: Weight { claim, books, damaged: summary.damaged },
            contents: Contents {
                is_empty: survey.filled == 0 && header == Cell::Text(&[]),
                is_blank: survey.filled == 0,
                is_plain: survey.is_mostly_plain(),
                ..Contents::default()
            },
            doubts: survey.doubts(),
            has_any_isbn: summary.books + summary.several + summary.doubtful > 0
                || summary.damaged > 0 && !heading.names_other,
            may_be_catalogue_numbers: !heading.names_isbn && books > 0 && survey.unpadded == 0,
            is_headed_as_own_isbns: heading.names_isbn && books > 0 && !is_about_other_isbns(header),
        };
        if earlier::is_about_other_books(header) {
            facts.set_aside_as_ours();
        }
        facts
    }

    fn set_aside_as_ours(&mut self) {
        *self = Facts { contents: Contents { is_ours: true, ..self.contents }, ..Facts::default() };
    }
}

/// What speaks for a column as the list's ISBNs, the weightiest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Weight {
    claim: Claim,
    books: u32,
    damaged: u32,
}

/// The columns that an earlier check may have read: the chosen one, and then the weightiest.
fn candidates(facts: &[Facts], chosen: Option<usize>) -> Vec<Candidate> {
    let rank = |column: usize| (chosen == Some(column), facts[column].weight);
    let mut found: Vec<Candidate> = Vec::new();
    for (column, each) in facts.iter().enumerate() {
        let is_likely = each.weight.claim > Claim::None || chosen == Some(column);
        if is_likely || each.has_any_isbn {
            let place = found.partition_point(|other| rank(other.column) >= rank(column));
            found.insert(place, Candidate { column, doubts: each.doubts, is_likely });
        }
    }
    found
}

/// With no header to say so, only their place shows that ISBNs were brought from another list. They are the list's own
/// after all if it has no others, or if the user has chosen them.
fn set_aside_brought(facts: &mut [Facts], brought: &[usize], chosen: Option<usize>) {
    let has_own_isbns = (0..facts.len()).any(|own| !brought.contains(&own) && facts[own].weight.claim > Claim::None);
    for &column in brought.iter().filter(|&&column| has_own_isbns && chosen != Some(column)) {
        facts[column].set_aside_as_ours();
    }
}

/// Notes which columns were checked before. What may be another catalogue's numbers are no ISBNs in a list that has
/// better ones, unless the user has chosen or corrected them.
fn mark_sources(facts: &mut [Facts], checks: &[ResultColumns], chosen: Option<usize>) {
    let has_better = facts.iter().any(|each| each.weight.claim >= Claim::Cells && !each.may_be_catalogue_numbers);
    for (column, each) in facts.iter_mut().enumerate() {
        let mut own_checks = checks.iter().filter(|check| check.source == Some(column));
        let is_vouched_for = chosen == Some(column) || own_checks.clone().any(|check| check.has_corrections);
        if each.may_be_catalogue_numbers && has_better && !is_vouched_for {
            each.weight = Weight::default();
        } else {
            each.contents.was_checked = own_checks.next().is_some();
        }
    }
}

/// `orphans` are results whose source is gone. It may only have been filled with other books, so they give way to any
/// column of the user's that has half as many.
fn best_column(facts: &[Facts], orphans: &[usize]) -> Option<usize> {
    let own_books = (0..facts.len()).filter(|column| !orphans.contains(column)).map(|own| facts[own].weight.books);
    let most_own_books = own_books.max().unwrap_or(0);
    let may_be_best = |column: &usize| {
        let Facts { weight, contents, .. } = &facts[*column];
        let gives_way = orphans.contains(column) && most_own_books > 0 && 2 * most_own_books >= weight.books;
        contents.was_checked || weight.claim > Claim::None && !gives_way
    };
    let rank = |&column: &usize| {
        let Facts { contents, is_headed_as_own_isbns, weight, .. } = facts[column];
        (contents.was_checked, is_headed_as_own_isbns, weight)
    };
    (0..facts.len()).filter(may_be_best).rev().max_by_key(rank)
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
