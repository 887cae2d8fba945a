//! Reads the cells that were copied from a spreadsheet as plain text.
//!
//! A spreadsheet quotes a cell only if it has a tab or a line break, and copies other quotation marks as they are. So a
//! quotation mark may open such a cell or be part of a title. What tells them apart is that all rows are equally wide.

use super::records::closing_quote;
use crate::message::{Message, Result};
use crate::table::{Facts, Kind, Row, Table, Visit};
use std::collections::BTreeMap;
use std::ops::Range;

/// Where the page knows the cells for certain, it writes these for a line break and a tab, and the last before a
/// quotation mark that opens a cell. That leaves one reading.
const LINE_BREAK: char = '⏎';
const TAB: char = '⇥';
const NOT_QUOTED: char = '\u{2060}';

pub struct Pasted {
    text: String,
    cells: Vec<Cut>,
    facts: Facts,
}

/// One way of reading one cell.
#[derive(Clone)]
struct Cut {
    content: Range<usize>,
    is_quoted: bool,
    ends_row: bool,
    /// The place of the cut before it.
    before: Option<usize>,
    /// Where a quotation mark stands that could as well be read the other way.
    doubt: Option<usize>,
}

/// Two readings that reach the same point go on alike, so only the better is kept.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Point {
    at: usize,
    column: usize,
    width_above: usize,
}

/// How the text up to a point is read.
#[derive(Clone, Copy, Default)]
struct Reading {
    /// The rows that are not as wide as the row above.
    uneven_rows: usize,
    /// The quotation marks that it takes in the less usual way.
    oddities: usize,
    last_quote: usize,
    last_cut: Option<usize>,
}

impl Pasted {
    pub fn open(bytes: &[u8]) -> Pasted {
        let text = String::from_utf8_lossy(bytes).replace("\r\n", "\n").replace('\r', "\n");
        let text = if text.ends_with('\n') { text } else { text + "\n" };
        Pasted { cells: best_cuts(&text), text, facts: Facts::of_text(Message::new("about.pasted")) }
    }
}

/// `text` ends in a line break.
fn best_cuts(text: &str) -> Vec<Cut> {
    let (mut cuts, mut open) = (Vec::<Cut>::new(), BTreeMap::from([(Point::default(), Reading::default())]));
    let mut last_cut = None;
    while let Some((point, reading)) = open.pop_first() {
        last_cut = reading.last_cut;
        for (cut, next, mut longer) in ways_on(text, point, reading) {
            longer.last_cut = Some(cuts.len());
            cuts.push(cut);
            let kept = open.entry(next).or_insert(longer);
            let rival = *kept;
            if (longer.uneven_rows, longer.oddities) < (rival.uneven_rows, rival.oddities) {
                *kept = longer;
            }
            if rival.last_cut != longer.last_cut && rival.uneven_rows == longer.uneven_rows {
                cuts[kept.last_cut.unwrap_or(0)].doubt = Some(rival.last_quote.min(longer.last_quote));
            }
        }
    }
    let mut chosen: Vec<_> =
        std::iter::successors(last_cut, |&cut| cuts[cut].before).map(|cut| cuts[cut].clone()).collect();
    chosen.reverse();
    chosen
}

/// The cell at a point as it stands, and as a quoted cell if it can be one.
fn ways_on(text: &str, point: Point, reading: Reading) -> impl Iterator<Item = (Cut, Point, Reading)> {
    let plain = text[point.at..].find(['\t', '\n']).map(|length| point.at..point.at + length);
    let quoted = quoted_at(text, point.at);
    // Cells seldom hold a tab, or start with a line break. A ditto mark and the next one look like that.
    let is_likely_quoted =
        quoted.clone().map(|inside| !text[inside.clone()].contains('\t') && !text[inside].starts_with('\n'));
    [(plain, false), (quoted, true)].into_iter().filter_map(move |(content, is_quoted)| {
        let content = content?;
        let at = content.end + usize::from(is_quoted) + 1;
        let (ends_row, width) = (text[..at].ends_with('\n'), point.column + 1);
        let next = match ends_row {
            true => Point { at, column: 0, width_above: if at == text.len() { 0 } else { width } },
            false => Point { at, column: width, ..point },
        };
        let longer = Reading {
            uneven_rows: reading.uneven_rows + usize::from(ends_row && ![0, width].contains(&point.width_above)),
            oddities: reading.oddities + usize::from(is_likely_quoted == Some(!is_quoted)),
            last_quote: is_likely_quoted.map_or(reading.last_quote, |_| point.at),
            last_cut: None,
        };
        Some((Cut { content, is_quoted, ends_row, before: reading.last_cut, doubt: None }, next, longer))
    })
}

/// What is inside the quotes, if a spreadsheet could have written a quoted cell here.
fn quoted_at(text: &str, at: usize) -> Option<Range<usize>> {
    let rest = Some(&text[at..]).filter(|rest| rest.starts_with('"'))?;
    let (closing, _) = closing_quote(rest.as_bytes())?;
    let is_whole_cell = rest[closing + 1..].starts_with(['\t', '\n']);
    (is_whole_cell && rest[..closing].contains(['\t', '\n'])).then_some(at + 1..at + closing)
}

impl Table for Pasted {
    fn facts(&self) -> &Facts {
        &self.facts
    }

    fn scan(&self, visit: &mut Visit) -> Result<()> {
        let (mut row, mut extra_lines) = (Row::default(), 0);
        for cell in &self.cells {
            let text = &self.text[cell.content.clone()];
            if cell.is_quoted {
                extra_lines += text.matches('\n').count();
                row.push(&text.replace("\"\"", "\""), Kind::Text);
            } else if text.contains([LINE_BREAK, TAB, NOT_QUOTED]) {
                let text = text.strip_prefix(NOT_QUOTED).unwrap_or(text);
                row.push(&text.replace(LINE_BREAK, "\n").replace(TAB, "\t"), Kind::Text);
            } else {
                row.push(text, Kind::Text);
            }
            if cell.ends_row {
                visit(&row)?;
                row.reset(row.number + 1);
                row.line += extra_lines;
            }
        }
        Ok(())
    }

    fn warnings(&self) -> Vec<Message> {
        let mut doubts: Vec<_> = self.cells.iter().filter_map(|cell| cell.doubt).collect();
        doubts.sort_unstable();
        let (mut lines, mut counted, mut line) = (Vec::new(), 0, 1);
        for at in doubts {
            line += self.text[counted..at].matches('\n').count();
            counted = at;
            lines.push(line);
        }
        lines.dedup();
        (!lines.is_empty())
            .then(|| Message::new("warning.two-readings").with_list("lines", &lines))
            .into_iter()
            .collect()
    }
}
