//! Gives each column of a new workbook one type, so that prices add up and codes keep their zeros.

use crate::list::List;
use crate::message::Result;
use crate::read::dates::{self, Shape};
use crate::table::{Field, Kind, is_digits};
use isbn_sheets::Isbn;

/// A spreadsheet shows more digits than these in scientific notation, and keeps no more than the second.
const MOST_WHOLE_DIGITS: usize = 11;
const MOST_DIGITS: usize = 15;
pub const MOST_DECIMALS_SHOWN: usize = 4;

/// What all the filled cells of a column can be.
#[derive(Clone, Copy, PartialEq)]
pub enum ColumnType {
    Empty,
    /// `decimals` is the most that any has. They are shown if one ends in a zero, as in `45.50`.
    Numbers {
        decimals: usize,
        shows_zeros: bool,
    },
    Dates,
    Text,
}

pub fn of(list: &List, width: usize) -> Result<Vec<ColumnType>> {
    let mut types = vec![ColumnType::Empty; width];
    list.chosen.iter().chain(&list.others(&list.chosen)).for_each(|&column| types[column] = ColumnType::Text);
    let is_typed = list.table.facts().is_typed;
    list.table.scan(&mut |row| {
        for (so_far, field) in types.iter_mut().zip(row.fields()).filter(|_| list.has(row)) {
            if *so_far != ColumnType::Text {
                *so_far = joined(*so_far, type_of(field, is_typed));
            }
        }
        Ok(())
    })?;
    Ok(types)
}

/// In a workbook, only a number's type is in question: text, dates and booleans stay what they were.
fn type_of(field: Field, is_typed: bool) -> ColumnType {
    match field.kind {
        Kind::Code(_) => ColumnType::Text,
        Kind::Number(number) if number.fract() != 0.0 => ColumnType::Numbers { decimals: 0, shows_zeros: false },
        Kind::Number(_) => as_number(field.text).unwrap_or(ColumnType::Text),
        _ if is_typed || field.text.is_empty() => ColumnType::Empty,
        _ if dates::days_of(field.text).is_some_and(|(_, shape)| shape != Shape::Time) => ColumnType::Dates,
        _ => as_number(field.text).unwrap_or(ColumnType::Text),
    }
}

/// Text is a number only if that loses nothing of it, and it is no ISBN.
fn as_number(text: &str) -> Option<ColumnType> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = digits.split_once('.').map_or((digits, None), |(whole, fraction)| (whole, Some(fraction)));
    let decimals = fraction.map_or(0, str::len);
    let is_plain =
        is_digits(whole) && fraction.is_none_or(is_digits) && (whole == "0" || !whole.starts_with('0')) && text != "-0";
    let fits = whole.len() <= MOST_WHOLE_DIGITS
        && whole.len() + decimals <= MOST_DIGITS
        && Isbn::new(text.as_bytes()).is_none();
    (is_plain && fits).then(|| ColumnType::Numbers { decimals, shows_zeros: decimals > 0 && text.ends_with('0') })
}

fn joined(one: ColumnType, other: ColumnType) -> ColumnType {
    use ColumnType::{Empty, Numbers, Text};
    match (one, other) {
        (Empty, only) | (only, Empty) => only,
        (Numbers { decimals: a, shows_zeros: b }, Numbers { decimals, shows_zeros }) => {
            Numbers { decimals: a.max(decimals), shows_zeros: b || shows_zeros }
        }
        _ if one == other => one,
        _ => Text,
    }
}
