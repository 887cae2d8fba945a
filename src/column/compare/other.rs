//! The other list, as much of it as is kept: its books, and what it takes to find a row by its title.

use super::entries::{Entered, Entries};
use super::texts::Texts;
use crate::Status;
use crate::column::Cells;
use crate::column::holdings::{Holdings, NewHoldings, Rows, Run};
use crate::key_index::{KeyIndex, KeyPlaces};
use crate::title::{Key, Words, may_be_same, names_in};

/// The titles of up to so many rows with one ISBN are weighed one by one. Of more, only the first few are, and the rest
/// must have the same main title, so that time stays linear.
const MOST_WEIGHED: usize = 100;
const FIRST_FEW: usize = 2;

/// The other list while it is read.
pub struct OtherList {
    entries: Entries,
    holdings: NewHoldings,
    works: KeyPlaces,
    rows: OtherRows,
    pub(super) unread_quantities: u32,
}

#[derive(Default)]
pub(super) struct OtherRows {
    pub numbers: Vec<u32>,
    pub states: Vec<State>,
    title_keys: Vec<Key>,
    pub titles: Texts,
    authors: Texts,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum State {
    NoIsbn,
    /// A person has said that the row has no ISBN, so it hides none.
    SaidToHaveNone,
    Unmatched,
    Matched,
}

impl OtherList {
    /// Its rows are read with these.
    pub fn new(entries: Entries) -> OtherList {
        let (holdings, works, rows, unread_quantities) = Default::default();
        OtherList { entries, holdings, works, rows, unread_quantities }
    }

    /// Reads the next row that has anything in it. `number` is what its owner calls it.
    pub fn add(&mut self, number: u32, cells: &mut dyn Cells, entered: Entered) {
        self.add_row(number.wrapping_sub(1), cells, entered);
    }

    /// `number` counts the table's rows from 0. Returns whether a correction in the row was not used.
    pub(in crate::column) fn add_row(&mut self, number: u32, cells: &mut dyn Cells, entered: Entered) -> bool {
        let (entries, rows) = (&mut self.entries, &mut self.rows);
        let is_unsettled = entries.read_books(number, cells, entered);
        let copies = entries.copies(cells);
        self.unread_quantities += u32::from(copies.is_none() && !entries.row.books.is_empty());
        self.holdings.add(&entries.row, copies.unwrap_or(1.0));
        entries.read_title(cells);
        let title = entries.title_key(cells);
        entries.read_names(cells);
        if title != Key::NONE {
            entries.names.iter().for_each(|name| self.works.add(joined(title, name.0), rows.numbers.len() as u32));
        }
        rows.numbers.push(number.wrapping_add(1));
        rows.states.push(match entries.row.problem {
            _ if !entries.row.books.is_empty() => State::Unmatched,
            Some(Status::NoIsbn) => State::SaidToHaveNone,
            _ => State::NoIsbn,
        });
        rows.title_keys.push(title);
        rows.titles.add(&entries.title);
        rows.authors.add(&entries.authors);
        is_unsettled
    }

    pub(super) fn finish(self) -> There {
        let works = self.works.sorted();
        let (words, units, names, crowded) = Default::default();
        let is_followed = vec![false; works.len()];
        There { holdings: self.holdings.finish(), rows: self.rows, works, is_followed, crowded, words, units, names }
    }
}

/// The same once it can be searched. Its rows count from 0.
pub(super) struct There {
    pub holdings: Holdings,
    pub rows: OtherRows,
    /// By a title and one name. Different ones may share a key, so each row that it gives is looked at.
    works: KeyIndex,
    /// For each entry of that, whether the like ones after it have been marked as matched.
    is_followed: Vec<bool>,
    /// By a book and a title. It is made if a book turns out to have very many rows.
    crowded: Option<KeyIndex>,
    words: Words,
    units: Vec<u16>,
    names: Vec<Key>,
}

impl There {
    /// The first of these rows whose title may be that of the row last read, or is missing.
    pub fn first_alike(&mut self, sharing: &Rows, here: &mut Entries, cells: &mut dyn Cells) -> Option<u32> {
        let (mut first, mut title_key) = (None, None);
        for run in &sharing.0 {
            let is_crowded = run.entries.len() > MOST_WEIGHED;
            for entry in run.entries.clone().take(if is_crowded { FIRST_FEW } else { MOST_WEIGHED }) {
                let row = self.holdings.row(entry);
                if first.is_some_and(|first| first <= row) {
                    break;
                }
                let title = self.rows.titles.get(row);
                let is_alike = here.title.is_empty()
                    || title.encode_utf16().eq(here.title.iter().copied())
                    || *title_key.get_or_insert_with(|| here.title_key(cells)) == self.rows.title_keys[row as usize]
                    || may_be_same(&here.title, in_units(title, &mut self.units));
                first = if is_alike { Some(row) } else { first };
            }
            if is_crowded {
                let titles = [*title_key.get_or_insert_with(|| here.title_key(cells)), Key::NONE];
                first = titles.map(|title| self.first_titled(run, title)).into_iter().chain([first]).flatten().min();
            }
        }
        first
    }

    fn first_titled(&mut self, run: &Run, title: Key) -> Option<u32> {
        let (holdings, keys) = (&self.holdings, &self.rows.title_keys);
        let index = self.crowded.get_or_insert_with(|| {
            let mut places = KeyPlaces::default();
            holdings.each(|book, row, is_set| {
                if !is_set {
                    places.add(joined(keys[row as usize], book.into()), row);
                }
            });
            places.sorted()
        });
        let mut rows = index.find_all(joined(title, run.key.into())).map(|entry| index.place(entry));
        rows.find(|&row| keys[row as usize] == title && holdings.has_book(run.key, row))
    }

    /// The first row with this title and one of these names. All such rows count as matched.
    pub fn first_same_work(&mut self, title: Key, names: &[Key]) -> Option<u32> {
        let mut first: Option<u32> = None;
        for &name in names {
            let mut is_first = true;
            for entry in self.works.find_all(joined(title, name.0)) {
                let row = self.works.place(entry);
                if self.rows.title_keys[row as usize] != title || !self.has_name(row, name) {
                    continue;
                }
                first = Some(first.map_or(row, |first| first.min(row)));
                if std::mem::take(&mut is_first) && std::mem::replace(&mut self.is_followed[entry], true) {
                    break;
                }
                self.rows.mark_matched(row);
            }
        }
        first
    }

    fn has_name(&mut self, row: u32, name: Key) -> bool {
        self.words.read(in_units(self.rows.authors.get(row), &mut self.units));
        names_in(&self.words, &mut self.names);
        self.names.contains(&name)
    }
}

impl OtherRows {
    pub fn mark_matched(&mut self, row: u32) {
        let state = &mut self.states[row as usize];
        if *state == State::Unmatched {
            *state = State::Matched;
        }
    }
}

fn in_units<'a>(text: &str, units: &'a mut Vec<u16>) -> &'a [u16] {
    units.clear();
    units.extend(text.encode_utf16());
    units
}

fn joined(title: Key, other: u64) -> u32 {
    ((title.0.rotate_left(29) ^ other).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as u32
}
