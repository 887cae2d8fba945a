//! The columns that the menu keeps in a sheet: what their notes say, and which ISBNs each belongs to.

use super::tints::{Tint, shade_of};
use super::{HeaderRow, OpenedList, lay_out};
use crate::column::Cells;
use crate::column::earlier::{Question, Sources, Top, sources_of};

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

pub(super) struct Added {
    pub note: AddedColumn,
    /// The ISBN column that it belongs to.
    source: Option<usize>,
    /// By row.
    pub tints: Vec<Option<Tint>>,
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

    /// The menu's columns that can settle the rows of an ISBN column that a verb may read.
    pub(crate) fn tinted_columns(&self) -> Vec<usize> {
        let isbns = self.roles().isbns;
        let beside: Vec<_> = isbns.iter().flat_map(|&column| self.added_beside(column)).map(Added::column).collect();
        self.added.iter().map(Added::column).filter(|column| beside.contains(column)).collect()
    }

    /// The tint of each row in one of the menu's columns, for the front to fill in.
    pub(crate) fn tints_of(&mut self, column: usize) -> Option<&mut Vec<Option<Tint>>> {
        self.added.iter_mut().find(|added| added.column() == column).map(|added| &mut added.tints)
    }

    /// The shade of green for a decision about this row of the chosen column.
    pub(crate) fn shade_in(&self, row: &mut dyn Cells) -> Option<u8> {
        Some(shade_of(row.cell(self.origin_of(*self.choices.columns.first()?))))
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
}
