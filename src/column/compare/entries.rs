//! Reads a row as a comparison sees it: its books, its set, its copies, and the keys of its title and authors.

use crate::column::decision::OurColumn;
use crate::column::holdings::RowBooks;
use crate::column::quantity::quantity_in;
use crate::column::{Cells, Checker, Doubts, ResultColumns, Roles};
use crate::title::{Key, LONGEST, TitleKey, Words, names_in};
use crate::{Cell, Isbn, Reader};

/// What a person has just entered for the cell in one column of a row.
pub type Entered<'a> = Option<(usize, Cell<'a>)>;

/// Reads the rows of one list.
pub struct Entries {
    roles: Roles,
    columns: Vec<IsbnColumn>,
    pub(super) row: RowBooks,
    /// The title and the authors last read.
    pub(super) title: Vec<u16>,
    pub(super) authors: Vec<u16>,
    pub(super) names: Vec<Key>,
    words: Words,
}

struct IsbnColumn {
    column: usize,
    is_set: bool,
    reader: Reader,
    /// Knows whether a cell has been corrected.
    checker: Checker,
}

impl Entries {
    /// `doubts` has those of each ISBN column. `results` are the columns of earlier checks, where corrections stand.
    pub fn new(roles: &Roles, doubts: &[Doubts], results: &[ResultColumns]) -> Entries {
        let ours_of = |(&column, &doubts): (&usize, &Doubts)| {
            let own = results.iter().filter(|ours| ours.source == Some(column));
            (doubts, own.map(ResultColumns::as_ours).collect())
        };
        Entries::with_ours(roles, roles.isbns.iter().zip(doubts).map(ours_of).collect())
    }

    /// `columns` has, for each ISBN column, its doubts and the columns of ours that may settle its rows.
    pub(in crate::column) fn with_ours(roles: &Roles, columns: Vec<(Doubts, Vec<OurColumn>)>) -> Entries {
        let column_of = |(&column, (doubts, ours)): (&usize, (Doubts, Vec<OurColumn>))| {
            let mut checker = Checker::of(&[(column, doubts)]);
            checker.decisions.ours = ours;
            IsbnColumn { column, is_set: roles.sets.contains(&column), reader: Reader::doubting(doubts), checker }
        };
        let (row, title, authors, names, words) = Default::default();
        let columns = roles.isbns.iter().zip(columns).map(column_of).collect();
        Entries { roles: roles.clone(), columns, row, title, authors, names, words }
    }

    /// `number` counts the table's rows from 0. Returns whether something in one of our columns was not used.
    pub(super) fn read_books(&mut self, number: u32, cells: &mut dyn Cells, entered: Entered) -> bool {
        let (row, mut is_unsettled) = (&mut self.row, false);
        row.clear();
        for IsbnColumn { column, is_set, reader, checker } in &mut self.columns {
            let (books, sets, problem) = (row.books.len(), row.sets.len(), row.problem);
            let entered = entered.filter(|(own, _)| own == column).map(|(_, cell)| cell);
            let may_be_settled = entered.is_some() || !checker.decisions.ours.is_empty();
            row.add_cell(reader, cells.cell(*column));
            if may_be_settled {
                let result = checker.read_row(number, cells, entered);
                is_unsettled |= result.unsettled.is_some();
                if result.is_settled() {
                    row.books.truncate(books);
                    row.sets.truncate(sets);
                    row.problem = if result.books.is_empty() { result.status } else { problem };
                    row.books.extend(result.books.iter().map(Isbn::key));
                }
            }
            if *is_set {
                row.sets.extend(&row.books[books..]);
            }
        }
        row.settle();
        is_unsettled
    }

    /// `None` is a quantity that cannot be read.
    pub(super) fn copies(&self, cells: &mut dyn Cells) -> Option<f64> {
        self.roles.copies.map_or(Some(1.0), |column| quantity_in(cells.cell(column)))
    }

    pub(super) fn read_title(&mut self, cells: &mut dyn Cells) {
        read_text(cells, self.roles.title, &mut self.title);
    }

    /// That of the title last read, with the row's volume.
    pub(super) fn title_key(&mut self, cells: &mut dyn Cells) -> Key {
        self.words.read(&self.title);
        let mut title = TitleKey::of(&self.words);
        if title.key != Key::NONE && self.roles.volume.is_some() {
            read_text(cells, self.roles.volume, &mut self.authors);
            self.words.read(&self.authors);
            title.add_column(&self.words);
        }
        title.key
    }

    pub(super) fn read_names(&mut self, cells: &mut dyn Cells) {
        read_text(cells, self.roles.author, &mut self.authors);
        self.words.read(&self.authors);
        names_in(&self.words, &mut self.names);
    }
}

/// A title such as 1984 may have become a number. Line breaks become spaces, since a note may quote the title.
fn read_text(cells: &mut dyn Cells, column: Option<usize>, text: &mut Vec<u16>) {
    text.clear();
    match column.map(|column| cells.cell(column)) {
        Some(Cell::Text(units)) => text.extend(units.iter().take(LONGEST).map(|&unit| unit.max(0x20))),
        Some(Cell::Number(number)) if number >= 0.0 => {
            let mut rest = number as u64;
            while text.is_empty() || rest > 0 {
                text.insert(0, u16::from(b'0') + (rest % 10) as u16);
                rest /= 10;
            }
        }
        _ => {}
    }
}
