//! Checking with all its options in one place, which is how programs have called it since 0.4.0.

use crate::{Check, Form, Format, Host, InMemory, Message, Report, Several, Source, check};
use serde::Deserialize;
use std::rc::Rc;

/// One conversion.
#[derive(Clone, Debug, Default, Deserialize)]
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
    /// This does nothing: repeats are always found.
    pub finds_repeats: bool,
}

/// Reads the host's input and writes its output. After a failure, the output is to be thrown away.
pub fn convert(host: Rc<dyn Host>, job: &Job) -> Result<Report, Message> {
    let Job { name, is_pasted, columns, are_letters, takes_any_column, sheet, encoding, .. } = job.clone();
    let Job { format, form, several, problems, suggest, .. } = *job;
    let source =
        Source { name, is_pasted, columns, are_letters, takes_any_column, sheet, encoding, ..Source::default() };
    check(host, &source, &Check { format, form: Some(form), several, problems, suggest, ..Check::default() })
}

/// The same for a file that is in memory. It also gives the output.
pub fn convert_bytes(input: &[u8], job: &Job) -> Result<(Report, Vec<u8>), Message> {
    let host = InMemory::holding(input);
    Ok((convert(host.clone(), job)?, host.take_output()))
}
