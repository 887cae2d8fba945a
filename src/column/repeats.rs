//! Finds the rows that repeat an earlier row's book.

use crate::Isbn;
use crate::key_index::KeyPlaces;
use crate::key_map::KeyMap;

/// Asking at each row waits for memory a million times in a long list, so that is done only where the answer is shown.
pub enum Repeats {
    /// Knows the first row of each book, and so can name it for each repeat.
    Named(KeyMap<u32>),
    /// Only notes each row's books, to count the repeats at the end.
    Counted(KeyPlaces),
}

impl Default for Repeats {
    fn default() -> Repeats {
        Repeats::Named(KeyMap::default())
    }
}

impl Repeats {
    /// Gives the first earlier row that has one of these books, if repeats are named.
    pub fn add(&mut self, row: u32, books: &[Isbn]) -> Option<u32> {
        match self {
            Repeats::Named(first_rows) => {
                let firsts = books.iter().map(|book| *first_rows.entry(book.key()).or_insert(row));
                firsts.min().filter(|&first| first != row)
            }
            Repeats::Counted(places) => {
                books.iter().for_each(|book| places.add(book.key(), row));
                None
            }
        }
    }

    /// How many rows repeat an earlier one, of those for which [`Repeats::add`] did not say so.
    pub fn unnamed(self) -> u32 {
        let Repeats::Counted(places) = self else { return 0 };
        let (books, mut is_repeat) = (places.sorted(), Vec::new());
        for entry in (1..books.len()).filter(|&entry| books.key(entry) == books.key(entry - 1)) {
            let row = books.place(entry) as usize;
            is_repeat.resize(is_repeat.len().max(row + 1), false);
            is_repeat[row] |= books.place(entry) != books.place(entry - 1);
        }
        is_repeat.into_iter().map(u32::from).sum()
    }
}
