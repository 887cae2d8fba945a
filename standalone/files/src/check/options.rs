//! What the user asks of a check.

use crate::{Format, Sentences};
use isbn_sheets::Notation;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// How to check a list. Start from the default.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Check {
    /// What to write.
    pub format: Format,
    /// How to write an ISBN. Without it, a copy keeps the form that it has, and any other list gets ISBN-13s.
    pub form: Option<Form>,
    /// What to make of a cell with several books. Without it, such a cell needs attention.
    pub several: Option<Several>,
    /// Whether to write only the rows that need attention.
    pub problems: bool,
    /// Whether to add a column with the likeliest repair.
    pub suggest: bool,
    /// Whether to add a column that says what is wrong or was repaired, and which row is repeated.
    pub explain: bool,
    /// The only rows to write besides the header, counted from 1 and in order.
    pub rows: Option<Vec<usize>>,
    /// For that column.
    #[tsify(type = "Record<string, string>")]
    pub sentences: Sentences,
}

/// How an ISBN is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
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

impl From<Form> for Notation {
    fn from(form: Form) -> Notation {
        match form {
            Form::Isbn13 => Notation::Isbn13,
            Form::Isbn10 => Notation::Isbn10,
            Form::Hyphens => Notation::Hyphens,
        }
    }
}

impl From<Notation> for Form {
    fn from(notation: Notation) -> Form {
        match notation {
            Notation::Isbn13 => Form::Isbn13,
            Notation::Isbn10 => Form::Isbn10,
            Notation::Hyphens => Form::Hyphens,
        }
    }
}
