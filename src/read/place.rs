//! **Inside other text**, and **tails**: what the words, brackets and numbers so far say of the next number.

use super::vocabulary::{Label, Word};

/// How many words of prose may part an ISBN from a valid ISBN-10 that still counts as following it.
const MOST_WORDS_BETWEEN: u8 = 2;

/// What comes before a number.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Place {
    #[default]
    Opening,
    Labelled(Label),
    /// So many words of prose after an ISBN.
    AfterIsbn(u8),
    /// A whole part of a web address, or the start of a DOI's suffix.
    Link,
    /// Further on in a DOI, where articles have ten-digit numbers too.
    WithinDoi,
    /// The time or the version in a link's query.
    Stamp,
    Text,
    /// Beside what looks like the rest of a damaged ISBN-13.
    Fragment,
}

impl Place {
    pub fn expects_isbn(self) -> bool {
        matches!(self, Place::Opening | Place::Labelled(_) | Place::AfterIsbn(0))
    }

    pub fn has_isbn_label(self) -> bool {
        matches!(self, Place::Labelled(Label::Isbn | Label::Sbn | Label::IsbnOrIssn))
    }
}

/// Follows a cell from left to right. Each method is told of one thing that was passed.
#[derive(Default)]
pub struct Context {
    /// The place of the next number.
    pub place: Place,
    pub in_link: bool,
    /// Whether words or stray numbers stand outside brackets, after the last label.
    pub has_prose: bool,
    /// Where the suffix starts of the DOI that is under way.
    pub doi_suffix: Option<usize>,
    /// Whether the link that is under way has reached its `?`.
    pub in_query: bool,
    /// Whether any ISBN label has been passed.
    pub has_label: bool,
    /// Whether a word has announced a number of another kind.
    pub has_other_label: bool,
    outside_brackets: Place,
    depth: usize,
    /// The depth of brackets in which the last ISBN stood.
    isbn_depth: usize,
    marc: Marc,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Marc {
    #[default]
    Outside,
    Isbn,
    /// A subfield that qualifies an ISBN, such as its binding or its price.
    Qualifier,
    OtherField,
}

impl Context {
    pub fn space(&mut self) {
        (self.in_link, self.in_query) = (false, false);
        self.doi_suffix = None;
        if self.place == Place::Link {
            self.place = Place::Text;
        }
    }

    /// A `+` or a `$` at the start opens a telephone number or a price.
    pub fn sign(&mut self) {
        if self.place == Place::Opening {
            self.place = Place::Text;
        }
    }

    /// A `?` or an `&`.
    pub fn query_mark(&mut self) {
        self.doi_suffix = None;
        self.in_query = self.in_link;
    }

    pub fn doi_prefix(&mut self, end: usize) {
        self.doi_suffix = Some(end);
        self.in_link = true;
        self.place = Place::Link;
    }

    /// Something other than its place speaks for the next number, as much as being a part of an address would.
    pub fn vouch(&mut self) {
        if !self.place.expects_isbn() {
            self.place = Place::Link;
        }
    }

    pub fn is_in_marc(&self) -> bool {
        self.marc != Marc::Outside
    }

    pub fn is_in_qualifier(&self) -> bool {
        self.depth > self.isbn_depth || self.marc == Marc::Qualifier
    }

    pub fn marc_tag(&mut self, is_isbn_field: bool) {
        self.marc = if is_isbn_field { Marc::Isbn } else { Marc::OtherField };
    }

    pub fn marc_subfield(&mut self, holds_isbn: bool) {
        if self.marc == Marc::OtherField {
            self.word(Word::OtherNumber);
        } else if holds_isbn {
            self.marc = Marc::Isbn;
            self.place = Place::Labelled(Label::Isbn);
            self.has_label = true;
        } else {
            self.marc = Marc::Qualifier;
            self.word(Word::Prose);
        }
    }

    pub fn opening_bracket(&mut self) {
        if self.depth == 0 {
            self.outside_brackets = self.place;
        }
        self.depth += 1;
    }

    /// A qualifier does not cut a number off from its label, from the ISBN before it, or from the cell's start.
    pub fn closing_bracket(&mut self, may_stand_in_front: impl FnOnce() -> bool) {
        let is_in_front = || self.place == Place::Text && !self.has_other_label && may_stand_in_front();
        let ends_qualifier = self.depth == 1 && (self.outside_brackets != Place::Opening || is_in_front());
        self.depth = self.depth.saturating_sub(1);
        if ends_qualifier && !matches!(self.place, Place::Labelled(_) | Place::AfterIsbn(0)) {
            self.place = self.outside_brackets;
        }
    }

    /// The words before a cell's first label, as in `Print ISBN`, are part of it.
    pub fn label(&mut self, label: Label, is_first: bool) {
        self.place = Place::Labelled(match (self.place, label) {
            (Place::Labelled(Label::Isbn), Label::Issn) | (Place::Labelled(Label::Issn), Label::Isbn) => {
                Label::IsbnOrIssn
            }
            (Place::Labelled(first), Label::Volume) => first,
            _ => label,
        });
        self.has_label |= self.place.has_isbn_label();
        self.has_prose &= !is_first;
    }

    /// Any word but a label.
    pub fn word(&mut self, word: Word) {
        self.has_other_label |= matches!(word, Word::OtherNumber | Word::Missing);
        self.place = match (word, self.place) {
            (Word::Filler, Place::Labelled(_) | Place::AfterIsbn(_)) | (Word::Suffix, Place::Labelled(_)) => return,
            (Word::OtherNumber, _) => Place::Text,
            (Word::Asin, _) => self.unlabelled(),
            (_, Place::AfterIsbn(words)) if words < MOST_WORDS_BETWEEN && !self.in_link => Place::AfterIsbn(words + 1),
            _ => self.unlabelled(),
        };
        self.prose();
    }

    /// An ISBN, good or broken.
    pub fn isbn(&mut self) {
        self.isbn_depth = self.depth;
        self.place = if self.in_link { Place::Link } else { Place::AfterIsbn(0) };
    }

    /// Add-ons, prices and volume numbers stand between ISBNs without parting them.
    pub fn other_number(&mut self) {
        if !matches!(self.place, Place::AfterIsbn(_)) {
            self.place = self.unlabelled();
        }
    }

    /// What stands in brackets is a qualifier, not prose.
    pub fn prose(&mut self) {
        self.has_prose |= self.depth == 0 && self.marc != Marc::Qualifier;
    }

    fn unlabelled(&self) -> Place {
        if self.in_link { Place::Link } else { Place::Text }
    }
}
