//! Books and the places where they stand, sorted so that a book's copies come together. It takes eight bytes a copy.

use crate::Isbn;

/// A book's key in the high half and its place in the low, so that sorting keeps copies in order.
#[derive(Default)]
pub struct IsbnPlaces(Vec<u64>);

/// The same, sorted so that it can be searched.
pub struct IsbnIndex(Vec<u64>);

impl IsbnPlaces {
    pub fn with_capacity(copies: usize) -> IsbnPlaces {
        IsbnPlaces(Vec::with_capacity(copies))
    }

    pub fn add(&mut self, isbn: Isbn, place: u32) {
        self.0.push(pair(isbn.key(), place));
    }

    pub fn sorted(mut self) -> IsbnIndex {
        self.0.sort_unstable();
        IsbnIndex(self.0)
    }
}

impl IsbnIndex {
    pub fn first_place(&self, isbn: Isbn) -> Option<u32> {
        let key = isbn.key();
        let entry = *self.0.get(self.0.partition_point(|&entry| high(entry) < key))?;
        (high(entry) == key).then_some(entry as u32)
    }

    /// Each book that stands in more than one place, with those places, in the order that the books first appear.
    pub fn repeated(&self) -> impl ExactSizeIterator<Item = (Option<Isbn>, impl ExactSizeIterator<Item = u32>)> {
        // Each one's first place, and where its copies start.
        let mut repeated = Vec::new();
        let mut start = 0;
        while start < self.0.len() {
            let copies = self.copies_from(start);
            if copies.len() > 1 {
                repeated.push(pair(copies[0] as u32, start as u32));
            }
            start += copies.len();
        }
        repeated.sort_unstable();
        repeated.into_iter().map(|entry| {
            let copies = self.copies_from(entry as u32 as usize);
            (Isbn::from_key(high(copies[0])), copies.iter().map(|&copy| copy as u32))
        })
    }

    fn copies_from(&self, start: usize) -> &[u64] {
        let rest = &self.0[start..];
        &rest[..rest.iter().take_while(|&&entry| high(entry) == high(rest[0])).count()]
    }
}

fn pair(high: u32, low: u32) -> u64 {
    u64::from(high) << 32 | u64::from(low)
}

fn high(pair: u64) -> u32 {
    (pair >> 32) as u32
}
