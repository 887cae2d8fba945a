//! Reads one record, and the numbers and text in it. A record is its kind, its length and its body ([MS-XLS] 2.1.4).

use super::kinds::{self, CONTINUE};
use crate::read::decode::Charset;

const HEADER_BYTES: usize = 4;
const MOST_BODY_BYTES: usize = 8224;

// The flags of a Unicode string ([MS-XLS] 2.5.293).
const HAS_HIGH_BYTES: u8 = 1;
const HAS_PHONETICS: u8 = 4;
const HAS_FORMAT_RUNS: u8 = 8;

/// The version of the format. Excel 95 writes the same records as Excel 5, and Excel 97 to 2003 write BIFF8.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Version {
    Biff2,
    Biff3,
    Biff4,
    Biff5,
    Biff8,
}

#[derive(Clone)]
pub enum Text {
    Unicode(String),
    /// Text in the workbook's code page, as it was written before BIFF8.
    Bytes(Vec<u8>),
}

impl Text {
    pub fn decode(self, charset: Charset) -> String {
        match self {
            Text::Unicode(text) => text,
            Text::Bytes(bytes) => charset.decode(&bytes),
        }
    }
}

/// The methods that read take from the front of the body, and go on into any CONTINUE records. They give `None` if there
/// is too little left.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub kind: u16,
    pub body: &'a [u8],
    /// The rest of the stream.
    after: &'a [u8],
}

impl<'a> Record<'a> {
    /// The record that opens `bytes`, unless it is cut short or is too long to be a record.
    pub fn first_in(bytes: &'a [u8]) -> Option<Record<'a>> {
        let (&[kind_low, kind_high, length @ ..], rest) = bytes.split_first_chunk::<HEADER_BYTES>()?;
        let (kind, length) = (u16::from_le_bytes([kind_low, kind_high]), usize::from(u16::from_le_bytes(length)));
        let (body, after) = rest.split_at_checked(length)?;
        (length <= MOST_BODY_BYTES || kinds::may_be_long(kind)).then_some(Record { kind, body, after })
    }

    /// How many bytes of the stream a record takes that has not been read from.
    pub fn size(&self) -> usize {
        HEADER_BYTES + self.body.len()
    }

    pub fn u8(&mut self) -> Option<u8> {
        self.continue_if_used_up()?;
        self.body.split_off_first().copied()
    }

    pub fn u16(&mut self) -> Option<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Option<u32> {
        self.array().map(u32::from_le_bytes)
    }

    pub fn array<const N: usize>(&mut self) -> Option<[u8; N]> {
        let mut array = [0; N];
        for byte in &mut array {
            *byte = self.u8()?;
        }
        Some(array)
    }

    pub fn skip(&mut self, mut count: usize) -> Option<()> {
        while count > 0 {
            count -= self.up_to(count)?.len();
        }
        Some(())
    }

    /// Text whose length is given in one byte.
    pub fn short_text(&mut self, version: Version) -> Option<Text> {
        let length = self.u8()?;
        self.text_of_length(length.into(), version)
    }

    /// Text whose length is given in two bytes.
    pub fn text(&mut self, version: Version) -> Option<Text> {
        let length = self.u16()?;
        self.text_of_length(length.into(), version)
    }

    fn text_of_length(&mut self, length: usize, version: Version) -> Option<Text> {
        if version == Version::Biff8 {
            // Some programs declare BIFF8, and still write text without the flags that open a Unicode string.
            let lacks_flags = self.body.len() == length && self.body.first().is_none_or(|&first| first >= b' ');
            if !lacks_flags {
                return self.unicode(length).map(Text::Unicode);
            }
        }
        let mut bytes = Vec::new();
        while bytes.len() < length {
            let Some(part) = self.up_to(length - bytes.len()) else { break };
            bytes.extend_from_slice(part);
        }
        Some(if bytes.is_empty() { Text::Unicode(String::new()) } else { Text::Bytes(bytes) })
    }

    /// A Unicode string, from its flags on. Its characters take one byte each or two, and each CONTINUE record that they
    /// run into opens with flags that say which again. The formatting and phonetics after them run on without flags.
    pub fn unicode(&mut self, length: usize) -> Option<String> {
        let mut flags = self.u8()?;
        let format_runs = if flags & HAS_FORMAT_RUNS != 0 { self.u16()? } else { 0 };
        let phonetic_bytes = if flags & HAS_PHONETICS != 0 { self.u32()? } else { 0 };
        let mut units = Vec::new();
        while units.len() < length {
            if self.body.is_empty() {
                flags = self.u8()?;
            } else {
                units.push(if flags & HAS_HIGH_BYTES != 0 { self.u16()? } else { self.u8()?.into() });
            }
        }
        // The text is whole even if what follows it is not.
        _ = self.skip((phonetic_bytes as usize).saturating_add(4 * usize::from(format_runs)));
        Some(String::from_utf16_lossy(&units))
    }

    /// At most `count` bytes, all from one record.
    fn up_to(&mut self, count: usize) -> Option<&'a [u8]> {
        self.continue_if_used_up()?;
        self.body.split_off(..count.min(self.body.len()))
    }

    fn continue_if_used_up(&mut self) -> Option<()> {
        while self.body.is_empty() {
            let next = Record::first_in(self.after).filter(|next| next.kind == CONTINUE)?;
            (self.body, self.after) = (next.body, next.after);
        }
        Some(())
    }
}
