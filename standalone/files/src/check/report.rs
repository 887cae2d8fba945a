//! What was read, and how the check went.

use super::Form;
use crate::Message;
use crate::list::{Column, SheetReport};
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
    /// Whether a copy with every row can be the same workbook, and not a new one.
    pub can_come_back_whole: bool,
    /// How the ISBNs were written.
    pub form: Form,
    /// The last row with anything in it, counted from 1.
    pub last_row: usize,
    /// The counts that every front shows.
    #[tsify(
        type = r#"Record<"good" | "repaired" | "corrected" | "none" | "no-isbn10" | "no-range" | "attention" | "blank" | "repeats", number>"#
    )]
    pub totals: isbn_sheets::column::Counts,
    /// Some other figures about the same rows.
    pub counts: Counts,
    /// The statuses that need attention, in the order that they were met.
    pub problems: Vec<Problem>,
    /// Each column that was not chosen, and in how many more rows it would give a book.
    pub rescued: Vec<(usize, usize)>,
    /// What else the user should know.
    pub warnings: Vec<Message>,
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
