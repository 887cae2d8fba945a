//! What was made of one number, and how much that counts.

use super::digits::Digits;
use super::number::{Number, Origin};
use crate::{Isbn, Problem};

/// How much a finding counts towards the cell's answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Weight {
    /// A book, or a broken ISBN that spoils any book beside it.
    Firm,
    /// Counts only in a cell without prose, as short numbers are everywhere.
    IfAlone,
    /// A book only for a search. A problem only where there is no book.
    Slight,
}

#[derive(Clone, Copy)]
pub struct Finding {
    pub digits: Digits,
    pub outcome: Result<Isbn, Problem>,
    pub weight: Weight,
    /// The length of its first group, or 0 if it has no separators. Where it is parted but was not measured, 1.
    pub first_group: u8,
    /// How many digits stand before the separator that ends its registration group, if it is parted as ISBNs are.
    pub group_end: u8,
    pub has_check_set_apart: bool,
    /// Whether zeros were put back that only a spreadsheet could have taken.
    pub is_padded: bool,
}

impl Finding {
    /// What the cell is if it has no book. It has no digits to speak of.
    pub fn aside(problem: Problem) -> Finding {
        Finding::of(&Number::printed(&[], Digits::default(), Origin::Whole), Err(problem), Weight::Slight)
    }

    pub fn of(number: &Number, outcome: Result<Isbn, Problem>, weight: Weight) -> Finding {
        let first_group = number.groups().first().copied().unwrap_or(u8::from(!number.has_no_separators()));
        let has_check_set_apart = first_group > 0 && number.has_check_set_apart();
        let group_end = match (number.len(), number.groups()) {
            (10, &[group @ ..=5, _, _, ..]) => group,
            (13, &[3, group @ ..=5, _, ..]) => 3 + group,
            _ => 0,
        };
        Finding {
            digits: number.digits,
            outcome,
            weight,
            first_group,
            group_end,
            has_check_set_apart,
            is_padded: false,
        }
    }

    /// How many digits it has, counting an X.
    pub fn len(&self) -> usize {
        self.digits.as_slice().len()
    }

    /// Whether this is an ISBN, good or broken, that another may follow.
    pub fn is_isbn(&self) -> bool {
        self.weight == Weight::Firm || self.weight == Weight::IfAlone && self.outcome.is_ok()
    }
}
