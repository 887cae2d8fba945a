//! How many rows of a list come to each kind of result. Every front shows these, under the words `count.*`.

use crate::Status;
use serde::Serialize;

/// Each row below the header is in exactly one of these.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Group {
    /// Its cell was a valid ISBN already.
    Good,
    /// Zeros were put back, or a label or note was set aside.
    Repaired,
    /// A person has given it its book.
    Corrected,
    /// Its book is good, but has no 10-digit form.
    NoIsbn10,
    /// Its book is good, but has no known hyphens.
    NoRange,
    /// Its cell is filled, and gives no book or only a placeholder.
    Attention,
    /// Its cell is blank.
    #[default]
    Blank,
    /// A person has said that its book has no ISBN.
    NoIsbn,
}

impl Group {
    /// Its field in [`Counts`], as JavaScript sees that.
    pub fn name(self) -> &'static str {
        match self {
            Group::Good => "good",
            Group::Repaired => "repaired",
            Group::Corrected => "corrected",
            Group::NoIsbn => "none",
            Group::NoIsbn10 => "no-isbn10",
            Group::NoRange => "no-range",
            Group::Attention => "attention",
            Group::Blank => "blank",
        }
    }
}

/// The rows in each [`Group`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "menu", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "`Group` describes them")]
pub struct Counts {
    pub good: u32,
    pub repaired: u32,
    pub corrected: u32,
    pub none: u32,
    pub no_isbn10: u32,
    pub no_range: u32,
    pub attention: u32,
    pub blank: u32,
    /// The rows that repeat an earlier row's book. Each is also in one of the groups.
    pub repeats: u32,
    /// The rows with each status, in the order that those were met.
    #[serde(skip)]
    pub statuses: Vec<(Status, u32)>,
}

impl Counts {
    pub(super) fn add(&mut self, group: Group, status: Option<Status>, is_repeat: bool) {
        *match group {
            Group::Good => &mut self.good,
            Group::Repaired => &mut self.repaired,
            Group::Corrected => &mut self.corrected,
            Group::NoIsbn => &mut self.none,
            Group::NoIsbn10 => &mut self.no_isbn10,
            Group::NoRange => &mut self.no_range,
            Group::Attention => &mut self.attention,
            Group::Blank => &mut self.blank,
        } += 1;
        self.repeats += u32::from(is_repeat);
        let Some(status) = status else { return };
        match self.statuses.iter_mut().find(|(met, _)| *met == status) {
            Some((_, rows)) => *rows += 1,
            None => self.statuses.push((status, 1)),
        }
    }
}
