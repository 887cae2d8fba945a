//! Which rows of a list hold each book, and how many copies they come to. Comparing and the formulas both ask here.

use crate::key_index::{KeyIndex, KeyPlaces};
use crate::key_map::KeyMap;
use crate::{Cell, Isbn, Reader, Status};
use std::ops::Range;

/// A place in the index is a row, with the part that the ISBN plays there in its top bits.
const ROW_BITS: u32 = 30;
/// The copies in more rows than this are added up only once, so that a list of one book takes no longer than any other.
const FEW_ROWS: usize = 8;

/// The part that an ISBN plays in a row. They are in this order so that any that are looked for together are neighbours.
#[derive(Clone, Copy)]
pub enum Part {
    /// It is one of the row's books.
    OneOfSeveral,
    /// The row has no other.
    Only,
    /// It is that of the set to which the row's book belongs.
    Set,
}

/// The ISBNs of one row, as their keys.
#[derive(Default)]
pub struct RowBooks {
    pub books: Vec<u32>,
    pub sets: Vec<u32>,
    /// That of the first filled cell that gave none.
    pub problem: Option<Status>,
}

impl RowBooks {
    pub fn clear(&mut self) {
        self.books.clear();
        self.sets.clear();
        self.problem = None;
    }

    pub fn add_cell(&mut self, reader: &mut Reader, cell: Cell) {
        let Some(verdict) = reader.verdict(cell) else { return };
        if verdict.books.is_empty() {
            self.problem = self.problem.or(Some(verdict.status()));
            return;
        }
        let start = self.books.len();
        self.books.extend(verdict.books.iter().map(Isbn::key));
        let marked = reader.marked_as_sets();
        self.sets.extend(marked.iter().map(Isbn::key).filter(|set| self.books[start..].contains(set)));
    }

    /// Ends the row. If it has no other ISBN, a set's is its book.
    pub fn settle(&mut self) {
        without_repeats(&mut self.books);
        without_repeats(&mut self.sets);
        if self.books.len() == self.sets.len() {
            self.sets.clear();
        }
        self.books.retain(|book| !self.sets.contains(book));
    }

    pub fn has_only_one(&self) -> bool {
        self.books.len() + self.sets.len() == 1
    }
}

fn without_repeats(keys: &mut Vec<u32>) {
    for at in (1..keys.len()).rev() {
        if keys[..at].contains(&keys[at]) {
            keys.remove(at);
        }
    }
}

/// A list that is being read.
#[derive(Default)]
pub struct NewHoldings {
    places: KeyPlaces,
    pub copies: Vec<f64>,
}

impl NewHoldings {
    pub fn with_capacity(rows: usize) -> NewHoldings {
        NewHoldings { places: KeyPlaces::with_capacity(rows), copies: Vec::with_capacity(rows) }
    }

    pub fn add(&mut self, row: &RowBooks, copies: f64) {
        let number = self.copies.len() as u32;
        let part = if row.has_only_one() { Part::Only } else { Part::OneOfSeveral };
        row.books.iter().for_each(|&book| self.places.add(book, first_place(part) | number));
        row.sets.iter().for_each(|&set| self.places.add(set, first_place(Part::Set) | number));
        self.copies.push(copies);
    }

    pub fn finish(self) -> Holdings {
        Holdings {
            index: self.places.sorted(),
            copies: self.copies,
            totals: Vec::new(),
            total_by_hash: KeyMap::default(),
        }
    }
}

/// Rows count from 0.
pub struct Holdings {
    index: KeyIndex,
    copies: Vec<f64>,
    /// What the last of some long runs adds to the others.
    totals: Vec<(Vec<Run>, f64)>,
    total_by_hash: KeyMap<u32>,
}

/// The entries in which one ISBN plays one part. Their rows are in order.
#[derive(Clone, PartialEq)]
pub struct Run {
    pub key: u32,
    part: u32,
    pub entries: Range<usize>,
}

/// Some rows of a list, as runs that may overlap, the longest first.
#[derive(Default)]
pub struct Rows(pub Vec<Run>);

impl Holdings {
    /// Adds to `rows` those in which one of these ISBNs plays one of these parts.
    pub fn gather(&self, keys: &[u32], parts: &[Part], rows: &mut Rows) {
        for &key in keys {
            for part in parts.iter().map(|&part| first_place(part)) {
                let entries = self.index.find(key, part..part + (1 << ROW_BITS));
                if !entries.is_empty() {
                    let place = rows.0.partition_point(|run| run.entries.len() >= entries.len());
                    rows.0.insert(place, Run { key, part, entries });
                }
            }
        }
    }

    /// Replaces `rows` with those that have one of these books, and not just as their set.
    pub fn sharing(&self, books: &[u32], rows: &mut Rows) {
        rows.0.clear();
        self.gather(books, &[Part::OneOfSeveral, Part::Only], rows);
    }

    pub fn row(&self, entry: usize) -> u32 {
        self.index.place(entry) & ((1 << ROW_BITS) - 1)
    }

    pub fn first(&self, rows: &Rows) -> Option<u32> {
        rows.0.iter().map(|run| self.row(run.entries.start)).min()
    }

    pub fn has_book(&self, key: u32, row: u32) -> bool {
        [Part::OneOfSeveral, Part::Only].into_iter().any(|part| self.has_place(key, first_place(part) | row))
    }

    fn has_place(&self, key: u32, place: u32) -> bool {
        !self.index.find(key, place..place + 1).is_empty()
    }

    /// A row counts once, however many runs it is in.
    pub fn copies(&mut self, rows: &Rows) -> f64 {
        (1..=rows.0.len()).map(|count| self.added_by_last(&rows.0[..count])).fold(0.0, |sum, copies| sum + copies)
    }

    fn added_by_last(&mut self, runs: &[Run]) -> f64 {
        let [earlier @ .., last] = runs else { return 0.0 };
        let is_long = last.entries.len() > FEW_ROWS;
        let hash = runs.iter().fold(0_u32, |hash, run| hash.wrapping_mul(0x0100_0193) ^ run.entries.start as u32);
        let known = is_long.then(|| self.total_by_hash.get(&hash)).flatten().map(|&at| &self.totals[at as usize]);
        if let Some((_, total)) = known.filter(|(own, _)| own == runs) {
            return *total;
        }
        let rows = last.entries.clone().map(|entry| self.row(entry));
        let total = rows
            .filter(|&row| !earlier.iter().any(|run| self.has_place(run.key, run.part | row)))
            .map(|row| self.copies[row as usize])
            .sum();
        if is_long {
            *self.total_by_hash.entry(hash).or_insert(0) = self.totals.len() as u32;
            self.totals.push((runs.to_vec(), total));
        }
        total
    }

    /// Shows each ISBN of each row, and whether it is only the row's set's. Those of two lists come in the same order.
    pub fn each(&self, mut visit: impl FnMut(u32, u32, bool)) {
        for entry in 0..self.index.len() {
            visit(self.index.key(entry), self.row(entry), self.index.place(entry) >= first_place(Part::Set));
        }
    }

    /// Whether a row has this ISBN as a book, or also as its set.
    pub fn holds(&self, key: u32, or_as_set: bool) -> bool {
        !self.index.find(key, 0..if or_as_set { u32::MAX } else { first_place(Part::Set) }).is_empty()
    }
}

fn first_place(part: Part) -> u32 {
    (part as u32) << ROW_BITS
}
