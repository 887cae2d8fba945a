//! Finds the column that the user named, by its header, its letter or its number.

use crate::message::{Message, Result};
use crate::table::letter_of;

/// `tops` are the headers, or the first row of a list that has none.
pub fn column_named(wanted: &str, tops: &[String], are_letters: bool) -> Result<usize> {
    let by_header = tops.iter().position(|top| is_named(top, wanted)).filter(|_| !are_letters);
    let by_place = || {
        (0..tops.len()).find(|&index| is_named(&(index + 1).to_string(), wanted) || is_named(&letter_of(index), wanted))
    };
    Ok(by_header.or_else(by_place).ok_or_else(|| with_columns("refusal.no-such-column", tops).with("name", wanted))?)
}

pub fn is_named(name: &str, wanted: &str) -> bool {
    name.trim().to_lowercase() == wanted.trim().to_lowercase()
}

/// A message that lists the columns by what they can be called.
pub fn with_columns(key: &'static str, tops: &[String]) -> Message {
    let shortened = |top: &String| top.trim().replace('\n', " ").chars().take(40).collect::<String>();
    let headers: Vec<_> = tops.iter().map(shortened).filter(|top| !top.is_empty()).collect();
    let letters: Vec<_> = (0..tops.len()).map(letter_of).collect();
    Message::new(key).with_list("columns", if headers.is_empty() { &letters } else { &headers })
}
