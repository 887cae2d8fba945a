//! Decides from the whole table which row is its header, since the other columns show what one cannot.

use super::header::{CellKind, HEADER_ROWS, best_of};
use super::header_words::folded;
use super::{Hints, Survey, detail_under};
use crate::read::text::is_letter;
use crate::{Cell, Reader};
use std::cmp::Reverse;

const BLANK: Cell = Cell::Text(&[]);
const FIRST_ROWS: usize = 100;

/// It lies above the first book of the leading column: the one that was chosen, or else the one with the most books.
pub(super) fn header_row(columns: &[Vec<Cell>], hints: Hints) -> Option<usize> {
    let lead = hints.column.filter(|&column| column < columns.len()).or_else(|| richest(columns))?;
    let mut table = Table { columns, lead, reader: Reader::default() };
    let top = table.top_of_lead();
    if (0..columns.len()).all(|column| column == lead || columns[column].iter().all(|&cell| cell == BLANK)) {
        let row = best_of(&top)?.index as usize;
        let heads_pasted_list = top[row] >= CellKind::NamesCode && columns[lead].len() > 1;
        return (!hints.is_pasted || heads_pasted_list).then_some(row);
    }
    let mut best = None;
    for row in (0..top.len()).filter(|&row| top[row] != CellKind::Book) {
        let signs = table.signs_of(row, top[row]);
        if best.is_none_or(|(other, _)| signs > other) && table.may_be_header(&top, row, signs) {
            best = Some((signs, row));
        }
    }
    best.map(|(_, row)| row)
}

/// The column with the most books. The first rows settle it if most of them have one there.
fn richest(columns: &[Vec<Cell>]) -> Option<usize> {
    let richest_in = |rows: usize| {
        let weigh = |column: usize| {
            let mut survey = Survey::default();
            columns[column].iter().take(rows).for_each(|&cell| survey.add(cell));
            let summary = survey.summary();
            (summary.books + summary.several, summary.damaged, Reverse(column))
        };
        (0..columns.len()).map(weigh).max()
    };
    let settled = richest_in(FIRST_ROWS).filter(|&(books, ..)| 2 * books as usize > FIRST_ROWS);
    settled.or_else(|| richest_in(usize::MAX)).map(|(.., Reverse(column))| column)
}

/// What speaks for a row, the weightiest first. A title fills few cells.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Signs {
    lead_names_isbn: bool,
    /// The cells that name a detail or a kind of number.
    names: usize,
    names_isbn: bool,
    words: usize,
    lead: CellKind,
}

struct Table<'a> {
    columns: &'a [Vec<Cell<'a>>],
    lead: usize,
    reader: Reader,
}

impl<'a> Table<'a> {
    fn cell(&self, row: usize, column: usize) -> Cell<'a> {
        self.columns[column].get(row).copied().unwrap_or(BLANK)
    }

    fn kind(&mut self, row: usize, column: usize) -> CellKind {
        let cell = self.cell(row, column);
        CellKind::of(&mut self.reader, cell)
    }

    /// Down to its first book, or if it has none to its first number, however far down that is.
    fn top_of_lead(&mut self) -> Vec<CellKind> {
        let mut top = Vec::new();
        while top.len() < self.columns[self.lead].len().max(HEADER_ROWS) && top.last() != Some(&CellKind::Book) {
            top.push(self.kind(top.len(), self.lead));
        }
        if top.last() != Some(&CellKind::Book) {
            let first_number = top.iter().position(|&kind| kind == CellKind::Data).unwrap_or(0);
            top.truncate(HEADER_ROWS.max(first_number + 1));
        }
        top
    }

    fn signs_of(&mut self, row: usize, lead: CellKind) -> Signs {
        let mut signs =
            Signs { lead_names_isbn: lead == CellKind::OnlyNamesIsbn, names: 0, names_isbn: false, words: 0, lead };
        for column in 0..self.columns.len() {
            let kind = self.kind(row, column);
            signs.names_isbn |= kind == CellKind::OnlyNamesIsbn;
            signs.words += usize::from(kind >= CellKind::Words);
            let names_detail = || detail_under(self.cell(row, column), []).is_some();
            let is_sentence = kind == CellKind::MentionsIsbn && words_in(self.cell(row, column)) > 3;
            signs.names +=
                usize::from(kind >= CellKind::NamesCode && !is_sentence || kind == CellKind::Words && names_detail());
        }
        signs
    }

    /// The row may also be a book with a remark in place of its ISBN.
    fn may_be_header(&mut self, top: &[CellKind], row: usize, signs: Signs) -> bool {
        let is_under_numbers = top[..row].contains(&CellKind::Data) && signs.lead < CellKind::MentionsIsbn;
        match signs.lead {
            _ if signs.names_isbn => true,
            _ if is_under_numbers => false,
            CellKind::Blank => signs.names > 1,
            CellKind::Book | CellKind::Data | CellKind::Remark => false,
            _ if signs.names > usize::from(signs.lead > CellKind::Words) => true,
            _ => self.stands_above_numbers(row).unwrap_or_else(|| {
                signs.lead > CellKind::Words || signs.words == 1 || words_in(self.cell(row, self.lead)) == 1
            }),
        }
    }

    /// Where another column holds numbers, a header has a word above them, and a book has a number like the rest.
    fn stands_above_numbers(&mut self, row: usize) -> Option<bool> {
        let (mut words, mut numbers) = (0, 0);
        for column in 0..self.columns.len() {
            let mut below = self.columns[column].iter().skip(row + 1).filter(|&&cell| cell != BLANK);
            if column != self.lead && below.next().is_some_and(|&cell| is_number(cell)) {
                numbers += usize::from(is_number(self.cell(row, column)));
                words += usize::from(self.kind(row, column) >= CellKind::Words);
            }
        }
        (words != numbers).then_some(words > numbers)
    }
}

/// A number, a date, or text with more digits than letters.
fn is_number(cell: Cell) -> bool {
    let text = folded(cell);
    !matches!(cell, Cell::Text(_))
        || text.iter().filter(|c| c.is_ascii_digit()).count() > text.iter().filter(|&&c| is_letter(c)).count()
}

fn words_in(cell: Cell) -> usize {
    folded(cell).split(|&c| c == b' ').filter(|word| !word.is_empty()).count()
}
