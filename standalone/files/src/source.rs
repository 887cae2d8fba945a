//! What the user says about a list, whatever is to be done with it.

use serde::Deserialize;
use tsify::Tsify;

/// Where in its file a list is, and how to read that file. Start from the default.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Source {
    /// The input's name. A file is known by what it holds, but `.tsv` settles a doubt about its separator.
    pub name: String,
    /// Whether the input is cells that were pasted from a spreadsheet, and not a file.
    pub is_pasted: bool,
    /// The ISBN columns, each as a header, a letter or a number from 1.
    pub columns: Vec<String>,
    /// For a comparison, the column of titles, named in the same way. An empty name is none.
    pub title: Option<String>,
    /// The same for authors.
    pub author: Option<String>,
    /// The same for volumes.
    pub volume: Option<String>,
    /// The same for quantities.
    pub copies: Option<String>,
    /// Whether columns are known to be named by letters, even if a header reads the same.
    pub are_letters: bool,
    /// Whether to take the fullest column if none holds ISBNs, so that the user can see it and choose another.
    pub takes_any_column: bool,
    /// A name, or a number from 1.
    pub sheet: Option<String>,
    /// Overrules the guess.
    pub encoding: Option<String>,
    /// The ISBNs that a person has entered for rows that give no book.
    pub corrections: Vec<Correction>,
    /// Text that is only shown may be garbled. In a copy that would lose it.
    #[serde(skip)]
    pub(crate) is_only_shown: bool,
}

/// It counts only while the same column of the same sheet is read, so that it never passes to another cell.
#[derive(Clone, Debug, Deserialize, Tsify)]
pub struct Correction {
    /// The sheet's name, if it has one.
    #[tsify(optional)]
    pub sheet: Option<String>,
    /// From 0.
    pub column: usize,
    /// The line that the row starts on, from 1.
    pub line: usize,
    /// Nothing takes back an ISBN that was entered in the copy.
    pub isbn: String,
}
