//! Where the hyphens go and which agency gave the number out, from the `isbn` crate's range data.
//!
//! The data ages, so it never decides whether an ISBN is valid.
//!
//! ```
//! let isbn = isbn_sheets::Isbn::new(b"9788966261260").unwrap();
//! let parts = isbn.parts().unwrap();
//! assert_eq!([parts.group, parts.registrant, parts.publication], [&b"89"[..], b"6626", b"126"]);
//! assert_eq!(isbn.agency().unwrap(), "Korea, Republic");
//! ```

use crate::Isbn;

/// The three parts whose lengths vary from one ISBN to another, in ASCII digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parts<'a> {
    /// The country or language area.
    pub group: &'a [u8],
    /// The publisher.
    pub registrant: &'a [u8],
    /// The title, in one edition and format.
    pub publication: &'a [u8],
}

/// The ISBNs from one key up to the next range's. Where none are allocated, the lengths are zero.
struct Range {
    start: u32,
    /// Its place in `AGENCIES`.
    agency: u16,
    group: u8,
    registrant: u8,
}

// `RANGES` and `AGENCIES`, from `build/ranges.rs`.
include!(concat!(env!("OUT_DIR"), "/ranges.rs"));

/// Keys that differ only in so many low bits make one block.
const BLOCK_BITS: u32 = 22;
const BLOCKS: usize = 1 << (u32::BITS - 1 - BLOCK_BITS);

/// For each block of keys, how many ranges start below it. Searching all ranges took longer than reading the ISBN.
static RANGES_BEFORE_BLOCK: [u16; BLOCKS + 1] = {
    let (mut counts, mut block, mut count) = ([0; BLOCKS + 1], 0, 0);
    while block <= BLOCKS {
        while count < RANGES.len() && ((RANGES[count].start >> BLOCK_BITS) as usize) < block {
            count += 1;
        }
        counts[block] = count as u16;
        block += 1;
    }
    counts
};

impl Isbn {
    /// The official parts, or `None` outside every known range.
    pub fn parts(&self) -> Option<Parts<'_>> {
        let range = self.range()?;
        let (group, rest) = self.body().split_at(range.group.into());
        let (registrant, publication) = rest.split_at(range.registrant.into());
        Some(Parts { group, registrant, publication })
    }

    /// The name of the country or language area, or `None` outside every known range.
    pub fn agency(&self) -> Option<String> {
        self.range().map(|range| AGENCIES[usize::from(range.agency)].to_owned())
    }

    /// Whether the number lies in a range known to have been given out.
    pub fn is_allocated(&self) -> bool {
        self.range().is_some()
    }

    fn range(&self) -> Option<&'static Range> {
        let key = self.key();
        let block = (key >> BLOCK_BITS) as usize;
        let (first, end) = (usize::from(RANGES_BEFORE_BLOCK[block]), usize::from(RANGES_BEFORE_BLOCK[block + 1]));
        let started = first + RANGES[first..end].partition_point(|range| range.start <= key);
        RANGES[..started].last().filter(|range| range.group > 0)
    }
}
