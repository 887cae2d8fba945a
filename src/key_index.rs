//! Keys and the places where they stand, sorted so that each key's places come together. It takes ten bytes a place.

use std::ops::Range;

/// Books' keys crowd together. Multiplied by this they spread evenly, and multiplied by its inverse they are back.
const SPREAD: u32 = 0x9E37_79B1;
const INVERSE: u32 = 0x0E8B_2F51;
const _: () = assert!(SPREAD.wrapping_mul(INVERSE) == 1);

/// A key in the high half of each entry and its place in the low, so that sorting keeps the places in order.
#[derive(Default)]
pub struct KeyPlaces(Vec<u64>);

/// The same, sorted so that it can be searched.
pub struct KeyIndex {
    entries: Vec<u64>,
    /// Where the entries start for each value of their top bits. A search of them all would wait twenty times for memory.
    starts: Vec<u32>,
    shift: u32,
}

impl KeyPlaces {
    pub fn with_capacity(places: usize) -> KeyPlaces {
        KeyPlaces(Vec::with_capacity(places))
    }

    pub fn add(&mut self, key: u32, place: u32) {
        self.0.push(pair(key.wrapping_mul(SPREAD), place));
    }

    pub fn sorted(self) -> KeyIndex {
        let mut entries = self.0;
        entries.sort_unstable();
        let bits = (entries.len() / 2).max(2).ilog2();
        let (mut starts, shift) = (vec![0; (1 << bits) + 1], 64 - bits);
        entries.iter().for_each(|entry| starts[(entry >> shift) as usize + 1] += 1);
        (1..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
        KeyIndex { entries, starts, shift }
    }
}

impl KeyIndex {
    /// The entries that have this key, and a place among these.
    pub fn find(&self, key: u32, places: Range<u32>) -> Range<usize> {
        let [low, end] = [places.start, places.end].map(|place| pair(key.wrapping_mul(SPREAD), place));
        let top_bits = (low >> self.shift) as usize;
        let start = self.starts[top_bits] as usize;
        let near = &self.entries[start..self.starts[top_bits + 1] as usize];
        start + near.partition_point(|&entry| entry < low)..start + near.partition_point(|&entry| entry < end)
    }

    pub fn find_all(&self, key: u32) -> Range<usize> {
        self.find(key, 0..u32::MAX)
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn key(&self, entry: usize) -> u32 {
        high(self.entries[entry]).wrapping_mul(INVERSE)
    }

    pub fn place(&self, entry: usize) -> u32 {
        self.entries[entry] as u32
    }

    pub fn first_place(&self, key: u32) -> Option<u32> {
        self.find_all(key).next().map(|entry| self.place(entry))
    }

    /// The entries of each key that stands in more than one place, in the order that those keys first appear.
    pub fn repeated(&self) -> impl ExactSizeIterator<Item = Range<usize>> {
        let (mut repeated, mut start) = (Vec::new(), 0);
        while start < self.len() {
            let entries = self.find_all(self.key(start));
            if entries.len() > 1 {
                repeated.push(pair(self.place(start), start as u32));
            }
            start = entries.end;
        }
        repeated.sort_unstable();
        repeated.into_iter().map(|first| self.find_all(self.key(first as u32 as usize)))
    }
}

fn pair(high: u32, low: u32) -> u64 {
    u64::from(high) << 32 | u64::from(low)
}

fn high(pair: u64) -> u32 {
    (pair >> 32) as u32
}
