//! The columns that the menu keeps in a sheet: which ISBNs each belongs to, and who wrote each of its cells.
//!
//! A sheet has no status codes. A cell that a person typed over is still red, and a correction that we have seen is
//! green, in a shade that depends on the user's cell. Our own results have no tint.

use super::{HeaderRow, OpenedList, Table, lay_out};
use crate::column::Cells;
use crate::column::decision::{Author, Authors, OurColumn};
use crate::column::earlier::{Question, Sources, Top, sources_of};
use crate::column::header_words::folded;
use crate::key_map::KeyMap;
use crate::read::digits::Digits;
use crate::read::text::is_letter;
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

/// The colour of a cell in a conversion, or in a look-up's Source. Typing over a cell leaves its colour.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Tint {
    /// We put no book there.
    NeedsAttention,
    /// We have seen a person's decision there, when the user's cell had this [shade](shade_of).
    Settled(u8),
    /// The cell held something that did not fit its row, which the user chose to keep but not to count as a correction.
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
    /// The cell has only books of its own row.
    InPlace,
    /// The cell has the book with this key, which the user's cell in its row lacks.
    Foreign(u32),
}

/// How one of our columns stands to the user's, row by row.
struct SideBySide {
    standings: Vec<Standing>,
    /// The shade that each green row should have, going by the user's cell as it is now.
    shades: Vec<u8>,
    /// The keys of the user's books that are not in our column in their own rows.
    lacking: KeyMap<u32>,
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

    /// Works out who wrote each of its cells, beside the ISBNs in `source`.
    pub fn as_ours<T: Table>(&self, list: &OpenedList, table: &mut T, source: usize) -> Result<OurColumn, T::Error> {
        let SideBySide { standings, shades, lacking } = self.compared_with(list, table, source)?;
        let is_lost = |row: usize| matches!(standings[row], Standing::Foreign(key) if lacking.contains_key(&key));
        let author_of = |row: usize| match (self.note.kind, self.tints.get(row).copied().flatten()) {
            (_, Some(Tint::Settled(shade))) if shades.get(row) == Some(&shade) => Author::Person,
            (_, Some(Tint::Settled(_))) => Author::Misplaced,
            (_, Some(Tint::Misfit)) => Author::Unmarked,
            // A sort or a filter may have put another row's result there, even on a red cell.
            _ if is_lost(row) => Author::Unmarked,
            (AddedKind::Source { .. }, Some(Tint::NeedsAttention)) => Author::AmongRemarks,
            (AddedKind::Source { .. }, None) => Author::Leftover,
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

    fn compared_with<T: Table>(&self, list: &OpenedList, table: &mut T, source: usize) -> Result<SideBySide, T::Error> {
        let (first_row, origin) = (list.first_row(), list.origin_of(source));
        let (mut standings, mut shades, mut lacking) = (Vec::new(), Vec::new(), KeyMap::default());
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
                if matches!(self.tints.get(row.number), Some(Some(Tint::Settled(_)))) {
                    shades.resize(row.number, 0);
                    shades.push(shade_of(row.cells.cell(origin)));
                }
            }
            ControlFlow::Continue(())
        })?;
        Ok(SideBySide { standings, shades, lacking })
    }
}

/// A fingerprint of the user's cell, so that a decision stops counting if that cell is changed or sorted away. It goes by
/// letters and digits, less any zeros in front, since a spreadsheet may make a number of text. It is stored, so it never changes.
fn shade_of(cell: Cell) -> u8 {
    let text = match cell {
        Cell::Number(number) => Digits::of_whole_number(number).unwrap_or_default().as_slice().to_vec(),
        _ => folded(cell),
    };
    let kept = text.into_iter().filter(|&c| is_letter(c) || c.is_ascii_digit()).skip_while(|&c| c == b'0');
    let fnv_1a = kept.fold(0x811c_9dc5_u32, |hash, c| (hash ^ u32::from(c)).wrapping_mul(0x0100_0193));
    fnv_1a.to_le_bytes().into_iter().fold(0, |shade, byte| shade ^ byte)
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
