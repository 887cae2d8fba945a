//! Finds the substream of each sheet that a workbook lists.

use super::globals::BoundSheet;
use super::records::Text;
use super::substream::{Bof, Holds, Substream};
use std::collections::{BTreeMap, BTreeSet};

pub struct Sheet<'a> {
    pub name: Option<Text>,
    pub is_hidden: bool,
    pub cells: Cells<'a>,
}

/// Where a sheet's cells are.
pub enum Cells<'a> {
    In(Substream<'a>),
    /// The sheet is a chart, or holds macros.
    None,
    /// The sheet cannot be found, or is cut short.
    Lost,
}

/// `first` is the stream's first substream, and `listed` the sheets that it lists.
pub fn find<'a>(stream: &'a [u8], first: &Substream<'a>, listed: &[BoundSheet]) -> Vec<Sheet<'a>> {
    if listed.is_empty() {
        return unlisted(first);
    }
    let starts = with_missing_starts(believable_starts(stream, listed), first);
    let all_starts = starts.iter().flatten().copied().collect();
    let sheet = |(listed, start): (&BoundSheet, Option<usize>)| {
        let cells =
            match start.filter(|_| listed.is_worksheet).and_then(|start| Substream::at(stream, start, &all_starts)) {
                Some(substream) => cells_in(substream),
                None if listed.is_worksheet => Cells::Lost,
                None => Cells::None,
            };
        Sheet { name: listed.name.clone(), is_hidden: listed.is_hidden, cells }
    };
    listed.iter().zip(starts).map(sheet).collect()
}

/// The sheets of a file that lists none. Excel 2 to 4 write one sheet and nothing else, as some library systems still do.
fn unlisted<'a>(first: &Substream<'a>) -> Vec<Sheet<'a>> {
    let is_sheet = |substream: &Substream| substream.bof.holds == Holds::Worksheet || substream.has_cells();
    let sheet = |substream| Sheet { name: None, is_hidden: false, cells: cells_in(substream) };
    first.and_following(&BTreeSet::new()).filter(is_sheet).map(sheet).collect()
}

fn cells_in(substream: Substream) -> Cells {
    match substream.bof.holds {
        // A chart's cells are only copies of the values that it shows.
        Holds::Chart => Cells::None,
        _ if substream.has_every_cell() => Cells::In(substream),
        _ => Cells::Lost,
    }
}

/// Each sheet's offset, if a substream of the right sort starts there and no other sheet claims it.
fn believable_starts(stream: &[u8], listed: &[BoundSheet]) -> Vec<Option<usize>> {
    let mut claims = BTreeMap::<usize, usize>::new();
    for offset in listed.iter().filter_map(|sheet| sheet.offset) {
        *claims.entry(offset).or_default() += 1;
    }
    let believable_start = |sheet: &BoundSheet| {
        let offset = sheet.offset.filter(|&offset| offset > 0 && claims[&offset] == 1)?;
        let is_chart = Bof::at(stream, offset)?.holds == Holds::Chart;
        (!(sheet.is_worksheet && is_chart)).then_some(offset)
    };
    listed.iter().map(believable_start).collect()
}

/// Gives the sheets that have no start the substreams that are left over, in order, if there is exactly one for each.
fn with_missing_starts(starts: Vec<Option<usize>>, first: &Substream) -> Vec<Option<usize>> {
    let missing = starts.iter().filter(|start| start.is_none()).count();
    if missing == 0 {
        return starts;
    }
    let taken: BTreeSet<_> = starts.iter().flatten().copied().collect();
    let after_globals = first.and_following(&taken).skip(1).map(|substream| substream.start);
    let left_over: Vec<_> = after_globals.filter(|start| !taken.contains(start)).collect();
    if left_over.len() != missing {
        return starts;
    }
    let mut left_over = left_over.into_iter();
    starts.into_iter().map(|start| start.or_else(|| left_over.next())).collect()
}
