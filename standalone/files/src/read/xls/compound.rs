//! Takes a stream out of a compound file, the container in which an .xls is kept. Names are those of [MS-CFB].
//!
//! A compound file is a small file system. Its FAT (file allocation table) links sectors into chains, and its directory
//! is a tree of storages (folders) and streams (files).
//!
//! The cfb crate refuses a directory that is not in name order, as JExcelApi writes it, and calamine keeps its reader
//! to itself.

use std::collections::BTreeSet;

// Where the header's fields are ([MS-CFB] 2.2).
const SECTOR_SHIFT: usize = 30;
const FIRST_DIRECTORY_SECTOR: usize = 48;
const FIRST_MINI_FAT_SECTOR: usize = 60;
const FIRST_DIFAT_SECTOR: usize = 68;
const HEADER_DIFAT: usize = 76;

const HEADER_BYTES: usize = 512;
const ENTRY_BYTES: usize = 128;
const MINI_SECTOR_BYTES: usize = 64;
/// A shorter stream is kept in mini sectors, inside the root's own stream.
const MINI_STREAM_CUTOFF: usize = 4096;
/// A higher number is not a sector, but a mark such as the end of a chain.
const MAXREGSECT: usize = 0xFFFF_FFFA;
/// A link to no directory entry.
const NOSTREAM: usize = 0xFFFF_FFFF;

// The object types of directory entries.
const STORAGE: u8 = 1;
const STREAM: u8 = 2;

pub struct Compound<'a> {
    sectors: Sectors<'a>,
    first_mini_fat_sector: usize,
    /// The root is the first.
    entries: Vec<Entry>,
    is_directory_whole: bool,
}

/// One storage or stream in the directory ([MS-CFB] 2.6.1).
struct Entry {
    name: String,
    object_type: u8,
    siblings: [usize; 2],
    child: usize,
    first_sector: usize,
    size: usize,
}

struct Sectors<'a> {
    bytes: &'a [u8],
    size: usize,
    /// For each sector, the number of the one that follows it.
    fat: Vec<usize>,
}

struct Chain {
    bytes: Vec<u8>,
    /// False if the chain runs in a circle, or past the end of the file.
    is_whole: bool,
}

impl<'a> Compound<'a> {
    pub fn open(bytes: &'a [u8]) -> Option<Compound<'a>> {
        let header = bytes.get(..HEADER_BYTES)?;
        let size = if header[SECTOR_SHIFT] == 12 { 4096 } else { 512 };
        let mut sectors = Sectors { bytes: bytes.get(size..)?, size, fat: Vec::new() };
        sectors.fat = read_fat(header, &sectors);
        let directory = sectors.chain(number_at(header, FIRST_DIRECTORY_SECTOR));
        Some(Compound {
            sectors,
            first_mini_fat_sector: number_at(header, FIRST_MINI_FAT_SECTOR),
            entries: directory.bytes.as_chunks().0.iter().map(Entry::parse).collect(),
            is_directory_whole: directory.is_whole,
        })
    }

    /// Whether the root has a stream of this name.
    pub fn has(&self, name: &str) -> bool {
        self.find(&[name]).is_some()
    }

    /// Reads the root's stream that has the earliest of these names. Gives `None` if there is none, or if it is cut short.
    pub fn stream(&self, names: &[&str]) -> Option<Vec<u8>> {
        let entry = self.find(names)?;
        let mut stream = if entry.size >= MINI_STREAM_CUTOFF {
            self.sectors.chain(entry.first_sector).bytes
        } else {
            let mini_stream = self.sectors.chain(self.entries[0].first_sector).bytes;
            let fat = numbers(&self.sectors.chain(self.first_mini_fat_sector).bytes).collect();
            Sectors { bytes: &mini_stream, size: MINI_SECTOR_BYTES, fat }.chain(entry.first_sector).bytes
        };
        stream.truncate(entry.size);
        (stream.len() == entry.size).then_some(stream)
    }

    /// An embedded workbook has streams of the same names in a storage of its own, so only the root's are searched.
    fn find(&self, names: &[&str]) -> Option<&Entry> {
        let linked = self.with_siblings(vec![self.entries.first()?.child]);
        let find_linked = |name: &&str| linked.iter().map(|&id| &self.entries[id]).find(|entry| entry.is_stream(name));
        names.iter().find_map(find_linked).or_else(|| names.iter().find_map(|name| self.find_unlinked(name)))
    }

    /// Some programs leave a stream out of the tree. It is the root's if it cannot belong to any other storage.
    fn find_unlinked(&self, name: &str) -> Option<&Entry> {
        let storages = self.entries.iter().skip(1).filter(|entry| entry.object_type == STORAGE);
        let children: Vec<_> = storages.map(|storage| storage.child).filter(|&child| child != NOSTREAM).collect();
        if !self.is_directory_whole || children.iter().any(|&child| child >= self.entries.len()) {
            return None;
        }
        let in_storages = self.with_siblings(children);
        let is_candidate = |(id, entry): &(usize, &Entry)| {
            entry.object_type == STREAM && entry.is_stream(name) && !in_storages.contains(id)
        };
        let candidates: Vec<_> = self.entries.iter().enumerate().filter(is_candidate).collect();
        if let [(_, only)] = candidates[..] { Some(only) } else { None }
    }

    /// The given entries, and all that share a storage with one. Links that lead nowhere, or back, are ignored.
    fn with_siblings(&self, mut to_visit: Vec<usize>) -> BTreeSet<usize> {
        let mut found = BTreeSet::new();
        while let Some(id) = to_visit.pop() {
            let is_below_root = (1..self.entries.len()).contains(&id);
            if is_below_root && found.insert(id) {
                to_visit.extend(self.entries[id].siblings);
            }
        }
        found
    }
}

impl Entry {
    fn parse(bytes: &[u8; ENTRY_BYTES]) -> Entry {
        let units = bytes[..64].as_chunks().0.iter().map(|&unit| u16::from_le_bytes(unit));
        Entry {
            name: String::from_utf16_lossy(&units.take_while(|&unit| unit != 0).collect::<Vec<_>>()),
            object_type: bytes[66],
            siblings: [number_at(bytes, 68), number_at(bytes, 72)],
            child: number_at(bytes, 76),
            first_sector: number_at(bytes, 116),
            size: number_at(bytes, 120),
        }
    }

    fn is_stream(&self, name: &str) -> bool {
        self.object_type != STORAGE && self.name.eq_ignore_ascii_case(name)
    }
}

impl<'a> Sectors<'a> {
    /// The file's last sector may be shorter than the others.
    fn get(&self, sector: usize) -> Option<&'a [u8]> {
        self.bytes.get(sector.checked_mul(self.size)?..)?.chunks(self.size).next()
    }

    fn count(&self) -> usize {
        self.bytes.len().div_ceil(self.size)
    }

    /// Joins the sectors of a chain, as far as the first that is missing, short or repeated.
    fn chain(&self, first: usize) -> Chain {
        let (mut bytes, mut sector) = (Vec::new(), first);
        let mut is_visited = vec![false; self.count()];
        while let Some(part) = self.get(sector).filter(|_| !is_visited[sector]) {
            is_visited[sector] = true;
            bytes.extend_from_slice(part);
            match self.fat.get(sector) {
                Some(&next) if part.len() == self.size => sector = next,
                _ => break,
            }
        }
        Chain { bytes, is_whole: sector > MAXREGSECT }
    }
}

/// Reads the FAT, as far as its first sector that is missing or short.
fn read_fat(header: &[u8], sectors: &Sectors) -> Vec<usize> {
    let mut fat = Vec::new();
    for sector in read_difat(header, sectors).into_iter().filter(|&sector| sector <= MAXREGSECT) {
        let part = sectors.get(sector).unwrap_or_default();
        fat.extend(numbers(part));
        if part.len() < sectors.size || fat.len() >= sectors.count() {
            break;
        }
    }
    fat
}

/// The DIFAT lists the FAT's sectors. It starts in the header, and in a file over 7 MB it goes on in sectors of its own,
/// each of which ends with the number of the next ([MS-CFB] 2.5).
fn read_difat(header: &[u8], sectors: &Sectors) -> Vec<usize> {
    let mut difat: Vec<_> = numbers(&header[HEADER_DIFAT..]).collect();
    let (mut next, mut visited) = (number_at(header, FIRST_DIFAT_SECTOR), BTreeSet::new());
    while let Some(part) = sectors.get(next).filter(|_| visited.insert(next)) {
        let (list, link) = part.split_at(part.len().min(sectors.size - 4));
        difat.extend(numbers(list));
        next = numbers(link).next().unwrap_or(usize::MAX);
    }
    difat
}

fn numbers(bytes: &[u8]) -> impl Iterator<Item = usize> {
    bytes.as_chunks().0.iter().map(|&number| u32::from_le_bytes(number) as usize)
}

fn number_at(bytes: &[u8], at: usize) -> usize {
    u32::from_le_bytes([bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]]) as usize
}
