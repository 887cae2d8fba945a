//! The columns that the menu keeps in a sheet: which ISBNs each belongs to, and who wrote each of its cells.
//!
//! A sheet has no status codes. A cell that a person typed over is still red, and a correction that we have seen is
//! green. Our own results have no tint.

use super::{HeaderRow, OpenedList, Table, lay_out};
use crate::column::decision::{Author, Authors, OurColumn};
use crate::column::earlier::{Question, Sources, Top, sources_of};
use crate::key_map::KeyMap;
use crate::{Cell, Isbn, Reader};
use std::ops::ControlFlow;

/// What a column's note says about it.
pub(crate) struct AddedColumn {
    pub column: usize,
    pub kind: AddedKind,
    /// The columns with the header that its note gives for its ISBNs. `None` if the note gives no header.
    pub named: Option<Vec<usize>>,
    /// Whether its corrections are tinted. Older releases left them looking like our results.
    pub tints_corrections: bool,
    /// Whether it is the user's copy of one of our columns, in which nothing settles a row.
    pub is_copy: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum AddedKind {
    /// One ISBN for each row, in some form.
    Conversion,
    /// Every ISBN of each row.
    EveryIsbn,
    /// Says how each row of a look-up went. The books that were looked up are in the column `record`.
    Source { record: Option<usize> },
    /// Anything else that says nothing of its own about a row's book.
    Other,
}

/// The colour of a cell in a conversion. Typing over a cell leaves its colour.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Tint {
    /// We put no book there.
    NeedsAttention,
    /// We have seen a person's decision there.
    Settled,
    /// It held something that did not fit its row, which the user chose to keep but not to count as a correction.
    Misfit,
}

pub(super) struct Added {
    note: AddedColumn,
    /// The ISBN column that it belongs to.
    source: Option<usize>,
    /// By row.
    tints: Vec<Option<Tint>>,
}

/// How one of our cells stands to the books in the user's column.
#[derive(Clone, Copy, PartialEq)]
enum Standing {
    NoBook,
    /// It has only books of its own row.
    InPlace,
    /// Its own row lacks the book with this key.
    Foreign(u32),
}

impl OpenedList {
    /// Says which columns the menu has added. They may be stale, so they count as the list's ISBNs only if they are
    /// chosen, or if it has no others.
    pub(crate) fn set_added(&mut self, notes: Vec<AddedColumn>) {
        let mut choices = self.choices.clone();
        choices.header = self.header_row().map_or(HeaderRow::Missing, HeaderRow::At);
        let columns = notes.iter().map(|note| note.column).filter(|column| !choices.columns.contains(column));
        let columns: Vec<_> = columns.collect();
        let layout = (!columns.is_empty()).then(|| lay_out(&self.sample, &choices, &columns));
        if let Some(layout) = layout.filter(|layout| layout.best.is_some() || !choices.columns.is_empty()) {
            self.layout = layout;
        }
        let all: Vec<_> = notes.iter().map(|note| note.column).collect();
        let added = |note: AddedColumn| {
            let ask =
                |results| self.sources(Question { results, place: note.column, named: note.named.as_deref() }, &all);
            let source = match note.kind {
                AddedKind::Conversion | AddedKind::EveryIsbn => ask(Some(note.column)).likeliest,
                AddedKind::Source { record } => ask(record).certain,
                AddedKind::Other => None,
            };
            Added { note, source, tints: Vec::new() }
        };
        self.added = notes.into_iter().map(added).collect();
    }

    /// The conversions of the ISBN columns that a verb may read.
    pub(crate) fn tinted_columns(&self) -> Vec<usize> {
        let isbns = self.roles().isbns;
        let beside: Vec<_> = isbns.iter().flat_map(|&column| self.added_beside(column)).map(Added::column).collect();
        let conversions = self.added.iter().filter(|added| !matches!(added.note.kind, AddedKind::Source { .. }));
        conversions.map(Added::column).filter(|column| beside.contains(column)).collect()
    }

    /// Gives all the rows in which a column has this tint.
    pub(crate) fn set_tint(&mut self, column: usize, tint: Tint, rows: &[usize]) {
        let Some(Added { tints, .. }) = self.added.iter_mut().find(|added| added.column() == column) else { return };
        tints.iter_mut().filter(|own| **own == Some(tint)).for_each(|own| *own = None);
        for &row in rows {
            tints.resize(tints.len().max(row + 1), None);
            tints[row] = Some(tint);
        }
    }

    /// Which ISBN column some results of the menu came from. Of the columns in `ours`, only a chosen one may be that.
    pub(crate) fn sources(&self, question: Question, ours: &[usize]) -> Sources {
        let columns = self.sample.columns();
        let top = Top { columns: &columns, header_row: self.header_row().and_then(|row| self.sample.place_of(row)) };
        let is_candidate = |column: &usize| {
            let is_users = self.layout.claimed_columns.contains(column) && !ours.contains(column);
            *column != question.place && (is_users || self.choices.columns.contains(column))
        };
        sources_of(top, question, &(0..columns.len()).filter(is_candidate).collect::<Vec<_>>())
    }

    /// The user's ISBN column that one of the menu's columns belongs to. Any other column stands for itself.
    pub(crate) fn origin_of(&self, column: usize) -> usize {
        let source_of = |column| self.added.iter().find(|added| added.column() == column)?.source;
        // A conversion can be made from a conversion.
        (0..self.added.len()).fold(column, |column, _| source_of(column).unwrap_or(column))
    }

    pub(super) fn added_beside(&self, column: usize) -> impl Iterator<Item = &Added> {
        let origin = self.origin_of(column);
        let is_beside = move |added: &&Added| self.origin_of(added.column()) == origin;
        self.added.iter().filter(|added| added.note.kind != AddedKind::Other && !added.note.is_copy).filter(is_beside)
    }
}

impl Added {
    pub fn column(&self) -> usize {
        self.note.column
    }

    /// Works out who wrote each of its cells, beside the ISBNs in `source`.
    pub fn as_ours<T: Table>(&self, table: &mut T, source: usize, first_row: usize) -> Result<OurColumn, T::Error> {
        let (standings, lacking) = self.standings(table, source, first_row)?;
        let is_lost = |row: usize| matches!(standings[row], Standing::Foreign(key) if lacking.contains_key(&key));
        let author_of = |row: usize| match (self.note.kind, self.tints.get(row).copied().flatten()) {
            (AddedKind::Source { .. }, _) => Author::AmongRemarks,
            (_, Some(Tint::Settled)) => Author::Person,
            (_, Some(Tint::Misfit)) => Author::Unmarked,
            // A sort or a filter may have put another row's result there, even on a red cell.
            _ if is_lost(row) => Author::Unmarked,
            (_, Some(Tint::NeedsAttention)) => Author::Person,
            (AddedKind::EveryIsbn, None) if standings[row] == Standing::InPlace => Author::Check,
            (_, None) if self.note.tints_corrections => Author::Unmarked,
            (_, None) => Author::Person,
        };
        let mut authors: Vec<_> = (0..standings.len()).map(author_of).collect();
        let is_result_lost = |row: usize| match standings[row] {
            Standing::InPlace => Some(false),
            _ => (authors[row] == Author::Unmarked && is_lost(row)).then_some(true),
        };
        for row in among_lost_results(&(0..standings.len()).map(is_result_lost).collect::<Vec<_>>()) {
            authors[row] = Author::Misplaced;
        }
        Ok(OurColumn { column: self.column(), authors: Authors::ByRow(authors.into()) })
    }

    /// Also gives the keys of the books that are not in this column in their own rows.
    fn standings<T: Table>(
        &self,
        table: &mut T,
        source: usize,
        first_row: usize,
    ) -> Result<(Vec<Standing>, KeyMap<u32>), T::Error> {
        let (mut standings, mut lacking) = (vec![Standing::NoBook; first_row], KeyMap::default());
        let (mut own_reader, mut our_reader) = (Reader::default(), Reader::default());
        table.scan(&mut |row| {
            if row.number >= first_row {
                let own = books_in(&mut own_reader, row.cells.cell(source));
                let held = books_in(&mut our_reader, row.cells.cell(self.column()));
                for book in own.iter().filter(|book| !held.contains(book)) {
                    lacking.entry(book.key()).or_insert(row.number as u32);
                }
                standings.resize(row.number, Standing::NoBook);
                standings.push(match held.iter().find(|book| !own.contains(book)) {
                    Some(book) => Standing::Foreign(book.key()),
                    None if held.is_empty() => Standing::NoBook,
                    None => Standing::InPlace,
                });
            }
            ControlFlow::Continue(())
        })?;
        Ok((standings, lacking))
    }
}

fn books_in<'a>(reader: &'a mut Reader, cell: Cell) -> &'a [Isbn] {
    reader.verdict(cell).map_or(&[], |verdict| verdict.books)
}

/// A correction cannot show that a sort has left it behind, but the results around it can. Given for each row with a
/// result whether that belongs to another row, this gives the other rows whose nearest results, above and below, both do.
fn among_lost_results(is_lost: &[Option<bool>]) -> Vec<usize> {
    let (mut rows, mut start, mut above) = (Vec::new(), 0, None);
    let results = is_lost.iter().enumerate().filter(|(_, is_lost)| is_lost.is_some());
    for (end, &below) in results.chain([(is_lost.len(), &None)]) {
        if matches!((above, below), (Some(true), Some(true) | None) | (None, Some(true))) {
            rows.extend(start..end);
        }
        (start, above) = (end + 1, below);
    }
    rows
}
