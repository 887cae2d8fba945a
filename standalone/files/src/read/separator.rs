//! Works out what parts a text file's fields.

use super::records::{Cut, Records};
use crate::table::Row;
use isbn_sheets::Cell;
use isbn_sheets::column::Survey;

const SEPARATORS: [u8; 4] = *b"\t;,|";
const SAMPLE_ROWS: usize = 200;

type Rows = [Vec<String>];

/// The separator that gives the most rows of `start` the same number of columns. `None` is a file of one column.
pub fn guess(start: &str, is_named_tsv: bool) -> Option<u8> {
    let scores =
        SEPARATORS.map(|separator| (score(&sample(start, separator), separator == b'\t', is_named_tsv), separator));
    let best = scores.into_iter().reduce(|best, next| if next.0 > best.0 { next } else { best })?;
    (best.0 > 0.0).then_some(best.1)
}

fn sample(mut text: &str, separator: u8) -> Vec<Vec<String>> {
    let (mut records, mut row, mut rows) = (Records::new(separator, separator != b'\t'), Row::default(), Vec::new());
    while !text.is_empty() && rows.len() < SAMPLE_ROWS {
        row.reset(0);
        let Cut::Whole(length) = records.cut(text, true, &mut row) else { break };
        if !text.starts_with(['\r', '\n']) {
            rows.push(row.fields().map(|field| field.text.into()).collect());
        }
        text = &text[length..];
    }
    rows
}

fn score(rows: &Rows, is_tab: bool, is_named_tsv: bool) -> f64 {
    let Some(start) = rows.iter().position(|row| row.len() > 1) else { return 0.0 };
    if !is_tab && (is_named_tsv && start > 0 || parts_lists_of_isbns(rows)) {
        return 0.0;
    }
    // Lines of a title, above the header, count for nothing.
    let has_number = |field: &str| field.as_bytes().windows(3).any(|three| three.iter().all(u8::is_ascii_digit));
    let is_header = rows[start].iter().any(|field| field.to_ascii_lowercase().contains("isbn") && !has_number(field));
    let table = if is_header { &rows[start..] } else { rows };
    let widths: Vec<_> = table.iter().map(Vec::len).filter(|&width| width > 1).collect();
    let commonest = widths.iter().map(|width| widths.iter().filter(|other| *other == width).count()).max().unwrap_or(0);
    let share = commonest as f64 / rows.len() as f64;
    if is_tab && start == 0 {
        share + 1.0
    } else if 2 * widths.len() > table.len() {
        share
    } else {
        0.0
    }
}

/// Whether the mark only parts the ISBNs within one column's cells, as in `0306406152; 080442957X`.
fn parts_lists_of_isbns(rows: &Rows) -> bool {
    let parted = || rows.iter().filter(|row| row.len() > 1);
    let is_even =
        rows.iter().all(|row| row.len() == rows[0].len() && !row.get(1).is_some_and(|field| field.starts_with(' ')));
    // A header that the mark parts would be the first such row.
    !is_even && are_isbns(parted().take(1).flatten()) && are_isbns(parted().flatten())
}

fn are_isbns<'a>(fields: impl Iterator<Item = &'a String>) -> bool {
    let (mut survey, mut filled) = (Survey::default(), 0);
    for field in fields.filter(|field| !field.trim().is_empty()) {
        survey.add(Cell::Text(&field.encode_utf16().collect::<Vec<_>>()));
        filled += 1;
    }
    let summary = survey.summary();
    summary.books > 0 && 10 * (summary.books + summary.several + summary.doubtful + summary.damaged) >= 9 * filled
}
