//! Tells two lists that stand side by side from one list that has an empty column in it.

use super::detail_under;
use super::earlier::{Top, books_in};
use super::header_words::{folded, has_any};
use crate::read::text::holds;
use std::ops::Range;

/// With one of these, an ISBN column's header says that it holds another edition of the same rows' books.
const EDITION_STEMS: &str = "print electronic online ebook eisbn pisbn epub pdf hardback hardcover paperback softcover \
    cloth alternat additional 전자 종이 인쇄 양장 세트 電子";
const EDITION_WORDS: &str = "e p hb pb hbk pbk alt other set";

/// The columns of the list that `anchor` stands in.
pub(super) fn list_around(top: Top, anchor: usize, is_empty: &dyn Fn(usize) -> bool, isbns: &[usize]) -> Range<usize> {
    let width = top.columns.len();
    let starts: Vec<_> = (1..width).filter(|&column| is_empty(column - 1) && !is_empty(column)).collect();
    let mut list_start = 0;
    for (place, &start) in starts.iter().enumerate() {
        let block = start..starts.get(place + 1).copied().unwrap_or(width);
        if !are_two_lists(top, list_start..start, block, isbns) {
            continue;
        }
        if anchor < start {
            return list_start..start;
        }
        list_start = start;
    }
    list_start..width
}

/// Columns on both sides of an empty one are two lists if each side has ISBNs, unless those are about the same books.
fn are_two_lists(top: Top, left: Range<usize>, right: Range<usize>, isbns: &[usize]) -> bool {
    let isbns_in =
        |side: &Range<usize>| isbns.iter().copied().filter(|column| side.contains(column)).collect::<Vec<_>>();
    let (left_isbns, right_isbns) = (isbns_in(&left), isbns_in(&right));
    let (Some(&last_on_left), Some(&first_on_right)) = (left_isbns.last(), right_isbns.first()) else { return false };

    let header = |column| folded(top.header(column));
    let has_title =
        |side: &Range<usize>| side.clone().any(|column| detail_under(top.header(column), []) == Some("Title"));
    let is_repeated = |column| !header(column).is_empty() && left.clone().any(|other| header(other) == header(column));
    let is_each_complete = has_title(&left) && has_title(&right) || right.clone().any(is_repeated);
    let names_edition = |column| has_any(&header(column), EDITION_STEMS, EDITION_WORDS);
    let are_editions = names_edition(last_on_left) || names_edition(first_on_right);
    let names_length = |column| ["10", "13"].iter().any(|length| holds(&header(column), length));
    let are_forms = names_length(last_on_left) && names_length(first_on_right);
    is_each_complete || !(are_editions || are_forms || mostly_share_books(top, last_on_left, first_on_right))
}

/// Whether two columns have the same book in most of the rows where both have one, as an ISBN-10 and an ISBN-13 do.
fn mostly_share_books(top: Top, one: usize, other: usize) -> bool {
    let pairs =
        top.rows().filter_map(|row| Some((books_in(top.cell(row, one)).pop()?, books_in(top.cell(row, other)).pop()?)));
    let (same, different): (Vec<_>, Vec<_>) = pairs.partition(|(one, other)| one == other);
    same.len() > different.len()
}
