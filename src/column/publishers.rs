//! The publishers of a list's good ISBNs, by which a suggested repair can be judged.

use crate::Isbn;
use crate::key_map::KeyMap;

/// A list with fewer books than this says little about which publishers belong in it.
const FEWEST_BOOKS: u32 = 50;
/// A publisher that the list lacks is unlikely there if fewer than one book in so many is its publisher's only one.
const RARITY: u32 = 5;
/// So many of a publisher's books show which of its numbers are in use.
const ENOUGH_OF_ONE: u32 = 20;

#[derive(Clone, Default)]
pub struct Publishers {
    /// By the key of each one's lowest ISBN.
    all: KeyMap<Publisher>,
    books: u32,
    with_one_book: u32,
}

#[derive(Clone, Copy, Default)]
struct Publisher {
    books: u32,
    /// A bit for each first digit of its books' own numbers, which publishers give out in order.
    first_digits: u16,
}

/// How well a book fits into a list, the worst first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    NewPublisher,
    /// The list has many of its publisher's books, and none with a number like this.
    FarFromOthers,
    KnownPublisher,
}

impl Publishers {
    pub fn add(&mut self, isbn: Isbn) {
        let Some((key, first_digit)) = place_of(isbn).filter(|_| !isbn.is_placeholder()) else { return };
        let publisher = self.all.entry(key).or_default();
        publisher.books += 1;
        publisher.first_digits |= first_digit;
        self.books += 1;
        self.with_one_book = self.with_one_book + u32::from(publisher.books == 1) - u32::from(publisher.books == 2);
    }

    pub fn fit_of(&self, isbn: Isbn) -> Fit {
        let known = place_of(isbn).and_then(|(key, first_digit)| Some((self.all.get(&key)?, first_digit)));
        match known.filter(|_| self.books >= FEWEST_BOOKS) {
            None => Fit::NewPublisher,
            Some((publisher, digit)) if publisher.books >= ENOUGH_OF_ONE && publisher.first_digits & digit == 0 => {
                Fit::FarFromOthers
            }
            Some(_) => Fit::KnownPublisher,
        }
    }

    /// The share of books that are their publisher's only one is the chance that the next has a new publisher.
    pub fn are_nearly_all_known(&self) -> bool {
        self.books >= FEWEST_BOOKS && RARITY * self.with_one_book < self.books
    }
}

/// Its publisher's key, and the bit for the first digit of its own number.
fn place_of(isbn: Isbn) -> Option<(u32, u16)> {
    let publication = isbn.parts()?.publication;
    let titles = 10_u32.pow(publication.len() as u32);
    Some((isbn.key() / titles * titles, 1 << (publication.first()? - b'0')))
}
