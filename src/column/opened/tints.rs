//! Tells who wrote each cell of a column that the menu keeps in a sheet.
//!
//! A sheet has no status codes. A cell that a person typed over is still red, and a correction that we have seen is
//! green, in a shade that depends on the user's cell. Our own results have no tint.

use super::added::{Added, AddedKind};
use super::{OpenedList, Table};
use crate::column::decision::{Author, Authors, OurColumn};
use crate::column::header_words::folded;
use crate::key_map::KeyMap;
use crate::read::digits::Digits;
use crate::read::text::is_letter;
use crate::{Cell, Isbn, Reader};
use std::ops::ControlFlow;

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
    /// The keys of the user's books that we would write into our column, and that it lacks in their own rows.
    lacking: KeyMap<u32>,
}

impl Added {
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
                let has_result = match self.note.kind {
                    AddedKind::Conversion => own.len() == 1,
                    kind => kind == AddedKind::EveryIsbn,
                };
                // The red comes off before a result is written, so a row that still has it cannot have lost one.
                let is_red = self.tints.get(row.number) == Some(&Some(Tint::NeedsAttention));
                for book in own.iter().filter(|book| has_result && !is_red && !held.contains(book)) {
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
pub(super) fn shade_of(cell: Cell) -> u8 {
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
