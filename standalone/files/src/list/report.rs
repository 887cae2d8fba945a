//! What the user is told about how a list was read, whatever was done with it.

use crate::message::Message;
use isbn_sheets::column::Roles;
use serde::Serialize;
use tsify::Tsify;

/// How one list was read. Columns count from 0.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ListReport {
    /// How its table was read.
    pub about: Message,
    /// All of a workbook's.
    pub sheets: Vec<SheetReport>,
    /// The encoding of a text file or a web page.
    pub encoding: Option<String>,
    /// What parts a text file's fields.
    pub separator: Option<char>,
    /// All of the table's.
    pub columns: Vec<Column>,
    /// The ISBN columns that were read.
    pub chosen: Vec<usize>,
    /// The others that hold ISBNs.
    pub others: Vec<usize>,
    /// What the columns were used for.
    #[tsify(type = "{ sets: number[]; title?: number; author?: number; volume?: number; copies?: number }")]
    pub roles: Roles,
    /// Whether a copy with every row can be the same workbook, and not a new one.
    pub can_come_back_whole: bool,
    /// What else the user should know.
    pub warnings: Vec<Message>,
}

/// One column of the table that was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Column {
    pub index: usize,
    pub letter: String,
    /// Missing where the table has no header.
    pub header: Option<String>,
}

/// One sheet of a workbook.
#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SheetReport {
    pub name: String,
    pub is_hidden: bool,
    pub is_chosen: bool,
    /// Whether it has such a column too.
    pub would_do: bool,
}
