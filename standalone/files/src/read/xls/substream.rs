//! Divides a workbook's stream into substreams ([MS-XLS] 2.1.3): the globals first, and then one for each sheet. Each runs
//! from a BOF record to an EOF record. A chart on a sheet is a substream inside that sheet's.

use super::kinds::{self, BOF_2, BOF_3, BOF_4, EOF, WINDOW2, WINDOW2_2};
use super::records::{Record, Version};
use std::collections::BTreeSet;

/// Crystal Reports writes a few records that are all zeros. A longer run of zeros is a part of the file that was wiped.
const MOST_EMPTY_RECORDS: usize = 5;

/// What a substream holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Holds {
    Globals,
    Worksheet,
    Chart,
    Other,
}

/// What a BOF record says ([MS-XLS] 2.4.21).
#[derive(Clone, Copy)]
pub struct Bof {
    pub version: Version,
    pub holds: Holds,
}

impl Bof {
    /// The BOF record at this offset, if there is one.
    pub fn at(stream: &[u8], offset: usize) -> Option<Bof> {
        let mut record = Record::first_in(stream.get(offset..)?).filter(|record| kinds::is_bof(record.kind))?;
        let has_size_of_biff8 = record.body.len() >= 16;
        let version_number = record.u16()?;
        let holds = match record.u16()? {
            0x0005 | 0x0100 => Holds::Globals,
            0x0010 => Holds::Worksheet,
            0x0020 => Holds::Chart,
            _ => Holds::Other,
        };
        let version = match (record.kind, version_number) {
            (BOF_2, _) => Version::Biff2,
            (BOF_3, _) => Version::Biff3,
            (BOF_4, _) => Version::Biff4,
            (_, 0x0200) => Version::Biff2,
            (_, 0x0300) => Version::Biff3,
            (_, 0x0400) => Version::Biff4,
            (_, 0x0500) => Version::Biff5,
            (_, 0x0600) => Version::Biff8,
            _ if holds == Holds::Globals && has_size_of_biff8 => Version::Biff8,
            _ => Version::Biff5,
        };
        Some(Bof { version, holds })
    }
}

#[derive(Clone)]
pub struct Substream<'a> {
    pub bof: Bof,
    pub start: usize,
    /// Where what follows it starts. `None` if its records break off before its end.
    end: Option<usize>,
    stream: &'a [u8],
    /// Where each of its own records starts. Those of the charts inside it are left out.
    offsets: Vec<usize>,
}

impl<'a> Substream<'a> {
    /// The substream that starts at this offset. If it lacks its EOF, the next of the `sheet_starts` ends it.
    pub fn at(stream: &'a [u8], start: usize, sheet_starts: &BTreeSet<usize>) -> Option<Substream<'a>> {
        let bof = Bof::at(stream, start)?;
        let mut offsets = Vec::new();
        let mut offset = start + Record::first_in(&stream[start..])?.size();
        let (mut open_charts, mut empty_records) = (0, 0);
        let end = loop {
            let Some(record) = Record::first_in(&stream[offset..]) else { break None };
            let is_empty = record.kind == 0 && record.body.is_empty();
            empty_records = if is_empty { empty_records + 1 } else { 0 };
            let is_bof = kinds::is_bof(record.kind);
            let starts_next_sheet = is_bof && (bof.holds == Holds::Globals || sheet_starts.contains(&offset));
            match record.kind {
                _ if empty_records > MOST_EMPTY_RECORDS => break None,
                _ if starts_next_sheet => break Some(offset),
                _ if is_bof => open_charts += 1,
                EOF if open_charts == 0 => break Some(offset + record.size()),
                EOF => open_charts -= 1,
                _ if open_charts == 0 && !is_empty => offsets.push(offset),
                _ => {}
            }
            offset += record.size();
        };
        Some(Substream { bof, start, end, stream, offsets })
    }

    /// This substream and those after it, in the order of the stream, as far as one that breaks off.
    pub fn and_following(&self, sheet_starts: &BTreeSet<usize>) -> impl Iterator<Item = Substream<'a>> {
        std::iter::successors(Some(self.clone()), move |previous| {
            // Padding may come between two substreams. In an Excel 4 workbook, a record that names the sheet does.
            let start =
                (previous.end?..previous.stream.len()).find(|&at| super::starts_with_bof(&previous.stream[at..]))?;
            Substream::at(previous.stream, start, sheet_starts)
        })
    }

    pub fn records(&self) -> impl DoubleEndedIterator<Item = Record<'a>> {
        self.offsets.iter().filter_map(|&offset| Record::first_in(&self.stream[offset..]))
    }

    pub fn breaks_off(&self) -> bool {
        self.end.is_none()
    }

    pub fn has_cells(&self) -> bool {
        self.records().any(|record| kinds::is_cell(record.kind))
    }

    /// Whether no cell can be missing: the sheet reaches its end, or at least the WINDOW2 record after its cells.
    pub fn has_every_cell(&self) -> bool {
        let mut after_cells = self.records().rev().take_while(|record| !kinds::is_cell(record.kind));
        !self.breaks_off() || self.has_cells() && after_cells.any(|record| matches!(record.kind, WINDOW2 | WINDOW2_2))
    }
}
