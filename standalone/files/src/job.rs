//! What the user asks for.

use serde::Deserialize;
use tsify::Tsify;

/// One conversion.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
pub struct Job {
    /// The input's name. A file is known by what it holds, but `.tsv` settles a doubt about its separator.
    pub name: String,
    /// Whether the input is cells that were pasted from a spreadsheet, and not a file.
    pub is_pasted: bool,
    /// What to write.
    pub format: Format,
    /// How to write an ISBN.
    pub form: Form,
    /// Each a header, a letter or a number from 1. A row takes the first that gives a book.
    pub columns: Vec<String>,
    /// Whether those are known to be letters, even if a header reads the same.
    pub are_letters: bool,
    /// Whether to take the fullest column if none holds ISBNs, so that the user can see it and choose another.
    pub takes_any_column: bool,
    /// A name, or a number from 1.
    pub sheet: Option<String>,
    /// Overrules the guess.
    pub encoding: Option<String>,
    /// What to make of a cell with several books. Without it, such a cell needs attention.
    pub several: Option<Several>,
    /// Whether to write only the rows that need attention.
    pub problems: bool,
    /// Whether to add a column with the likeliest repair.
    pub suggest: bool,
    /// Whether a listing says which rows repeat a book, which takes memory for every book.
    pub finds_repeats: bool,
}

/// What is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    /// A line of JSON for each row, to be shown.
    #[default]
    Listing,
    /// Text with the input's own separator, or else commas.
    Csv,
    /// Text with tabs.
    Tsv,
    /// A workbook.
    Xlsx,
}

/// How an ISBN is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Form {
    /// Thirteen digits.
    #[default]
    Isbn13,
    /// Ten characters.
    Isbn10,
    /// Thirteen digits with the official hyphens.
    Hyphens,
}

/// What becomes of a cell with several books.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Several {
    /// The first valid one.
    First,
    /// All of them, joined.
    All,
    /// The row is written once for each.
    Rows,
}
