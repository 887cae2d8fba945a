//! Counts the results, and says what was read and how that went.

use crate::Message;
use crate::choose::Column;
use crate::results::Outcome;
use isbn_sheets::Status;
use serde::Serialize;
use tsify::Tsify;

/// How a conversion went.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Report {
    /// How the table was read.
    pub about: Message,
    /// All of a workbook's.
    pub sheets: Vec<SheetReport>,
    /// That of a text file or a web page.
    pub encoding: Option<String>,
    /// What parts a text file's fields.
    pub separator: Option<char>,
    /// All of the table's.
    pub columns: Vec<Column>,
    /// The places of those that were read.
    pub chosen: Vec<usize>,
    /// The places of the others that hold ISBNs.
    pub others: Vec<usize>,
    /// Of the rows below the header.
    pub counts: Counts,
    /// The statuses that need attention, in the order that they were met.
    pub problems: Vec<Problem>,
    /// Each column that was not chosen, and in how many more rows it would give a book.
    pub rescued: Vec<(usize, usize)>,
    /// What else the user should know.
    pub warnings: Vec<Message>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SheetReport {
    pub name: String,
    pub is_hidden: bool,
    pub is_chosen: bool,
    /// Whether it has such a column too.
    pub would_do: bool,
}

#[derive(Debug, Default, Serialize, Tsify)]
pub struct Counts {
    pub books: usize,
    pub filled: usize,
    pub blank: usize,
    pub restored: usize,
    pub unreadable: usize,
    pub suggested: usize,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Problem {
    pub status: &'static str,
    /// That of its sentence.
    pub key: &'static str,
    pub count: usize,
}

#[derive(Default)]
pub struct Tally {
    pub counts: Counts,
    pub problems: Vec<Problem>,
    pub rescued: std::collections::BTreeMap<usize, usize>,
}

impl Tally {
    pub fn add(&mut self, outcome: &Outcome) {
        if let Some(column) = outcome.rescuer {
            *self.rescued.entry(column).or_default() += 1;
        }
        let Some(status) = outcome.status else { return self.counts.blank += 1 };
        self.counts.filled += 1;
        self.counts.restored += usize::from(status == Status::ZerosRestored);
        if !outcome.needs_attention {
            return self.counts.books += outcome.books.len();
        }
        self.counts.unreadable += 1;
        self.counts.suggested += usize::from(outcome.suggestion.is_some());
        match self.problems.iter_mut().find(|problem| problem.status == status.code()) {
            Some(problem) => problem.count += 1,
            None => self.problems.push(Problem { status: status.code(), key: status.key(), count: 1 }),
        }
    }
}
