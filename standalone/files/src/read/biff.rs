//! The records in which an .xls is written, from Excel 2 to Excel 2003, and the text in them.

use super::decode::Charset;

pub const BEGIN: [u16; 4] = [0x0009, 0x0209, 0x0409, 0x0809];
const END: u16 = 0x000A;
const CONTINUE: u16 = 0x003C;

#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub kind: u16,
    pub body: &'a [u8],
    /// The records after it, in which a long text goes on.
    after: &'a [u8],
}

pub fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

fn record_at(bytes: &[u8]) -> Option<Record<'_>> {
    let (body, after) = bytes.get(4..)?.split_at_checked(word(bytes, 2)?.into())?;
    Some(Record { kind: word(bytes, 0)?, body, after })
}

/// Those of the workbook or the sheet that opens `bytes`, without those of the charts inside it.
pub fn records(bytes: &[u8]) -> impl Iterator<Item = Record<'_>> {
    let all = std::iter::successors(record_at(bytes), |record| record_at(record.after));
    let with_depths = all.scan(0_usize, |depth, record| {
        *depth = (*depth + usize::from(BEGIN.contains(&record.kind))).checked_sub(usize::from(record.kind == END))?;
        (*depth > 0).then_some((record, *depth))
    });
    with_depths.filter(|&(record, depth)| depth == 1 && record.kind != END).map(|(record, _)| record)
}

/// Thirty bits of an integer or of a float, which may be in hundredths.
pub fn short_number(bytes: [u8; 4]) -> f64 {
    let bits = i32::from_le_bytes(bytes);
    let number = if bits & 2 != 0 { f64::from(bits >> 2) } else { f64::from_bits(u64::from(bits as u32 & !3) << 32) };
    if bits & 1 != 0 { number / 100.0 } else { number }
}

/// These take what they read off the front of the body.
impl Record<'_> {
    /// Goes on to the next record, if this one is used up and is continued.
    fn has_more(&mut self) -> Option<()> {
        while self.body.is_empty() {
            *self = record_at(self.after).filter(|next| next.kind == CONTINUE)?;
        }
        Some(())
    }

    pub fn skip(&mut self, mut count: usize) -> Option<()> {
        while count > 0 {
            self.has_more()?;
            count -= self.body.split_off(..count.min(self.body.len()))?.len();
        }
        Some(())
    }

    pub fn number(&mut self, bytes: usize) -> Option<usize> {
        (0..bytes).try_fold(0, |sum, place| {
            self.has_more()?;
            Some(sum | usize::from(*self.body.split_off_first()?) << (8 * place))
        })
    }

    /// Text that opens with its length, in so many bytes. Before Excel 97 it is in a `charset`.
    pub fn text(&mut self, length_bytes: usize, charset: Option<Charset>) -> Option<String> {
        let length = self.number(length_bytes)?;
        match charset {
            Some(charset) => Some(charset.decode(self.body.split_off(..length.min(self.body.len()))?)),
            None => self.unicode(length),
        }
    }

    /// Its characters take one byte or two, and each record that it runs into says which again.
    fn unicode(&mut self, length: usize) -> Option<String> {
        const IS_WIDE: usize = 1;
        const HAS_READING_AIDS: usize = 4;
        const HAS_RUNS: usize = 8;
        let mut flags = self.number(1)?;
        let runs = if flags & HAS_RUNS != 0 { self.number(2)? } else { 0 };
        let aids = if flags & HAS_READING_AIDS != 0 { self.number(4)? } else { 0 };
        let mut units = Vec::new();
        while units.len() < length {
            if self.body.is_empty() {
                flags = self.number(1)?;
            } else {
                units.push(self.number(1 + (flags & IS_WIDE))? as u16);
            }
        }
        _ = self.skip(aids.saturating_add(4 * runs));
        Some(String::from_utf16_lossy(&units))
    }
}
