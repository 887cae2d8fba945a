//! Takes a stream out of the container in which an .xls is kept.
//!
//! The cfb crate refuses a directory that is not in name order, as JExcelApi writes it, and calamine keeps its reader
//! to itself. This one goes through the directory from end to end.

const HEADER_BYTES: usize = 512;
const ENTRY_BYTES: usize = 128;
const SMALL_SECTOR_BYTES: usize = 64;
/// A shorter stream is kept in small sectors, inside the root's own stream.
const SHORTEST_LARGE_STREAM: usize = 4096;

pub struct Compound<'a> {
    header: &'a [u8],
    large: Sectors<'a>,
    directory: Vec<u8>,
}

struct Sectors<'a> {
    bytes: &'a [u8],
    size: usize,
    /// For each sector, the number of the one that follows it.
    table: Vec<u8>,
}

fn number(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize)
}

impl<'a> Sectors<'a> {
    /// The last may be cut short. The numbers that end a chain lie beyond any file.
    fn get(&self, sector: usize) -> Option<&'a [u8]> {
        self.bytes.get(sector.checked_mul(self.size)?..)?.chunks(self.size).next()
    }

    fn count(&self) -> usize {
        self.bytes.len().div_ceil(self.size)
    }

    /// A chain that runs in a circle ends once it is as long as the file.
    fn chain(&self, first: usize) -> Vec<u8> {
        let sectors = std::iter::successors(Some(first), |&sector| number(&self.table, sector.checked_mul(4)?));
        sectors.take(self.count()).map_while(|sector| self.get(sector)).collect::<Vec<_>>().concat()
    }
}

impl<'a> Compound<'a> {
    pub fn open(bytes: &'a [u8]) -> Option<Compound<'a>> {
        let header = bytes.get(..HEADER_BYTES)?;
        let size = if header[30] == 12 { 4096 } else { 512 };
        let mut large = Sectors { bytes: bytes.get(size..)?, size, table: Vec::new() };
        // The header lists the table's first sectors. Each further list ends with the number of the next.
        let further = std::iter::successors(large.get(number(header, 68)?), |list| large.get(number(list, size - 4)?));
        let lists = [&header[76..]].into_iter().chain(further.map_while(|list| list.get(..size - 4)));
        let sectors = lists.flat_map(|list| list.chunks(4)).take(large.count());
        large.table = sectors.map_while(|sector| large.get(number(sector, 0)?)).collect::<Vec<_>>().concat();
        Some(Compound { header, directory: large.chain(number(header, 48)?), large })
    }

    /// The first of that name. A workbook's own comes before that of any that is embedded in it.
    pub fn stream(&self, name: &str) -> Option<Vec<u8>> {
        let wanted: Vec<_> = name.bytes().chain([0]).flat_map(|letter| [letter, 0]).collect();
        let mut entries = self.directory.as_chunks::<ENTRY_BYTES>().0.iter();
        let root = entries.next()?;
        let entry = entries.find(|entry| entry[..wanted.len()].eq_ignore_ascii_case(&wanted))?;
        let (first, length) = (number(entry, 116)?, number(entry, 120)?);
        let mut stream = if length >= SHORTEST_LARGE_STREAM {
            self.large.chain(first)
        } else {
            let (bytes, table) = (self.large.chain(number(root, 116)?), self.large.chain(number(self.header, 60)?));
            Sectors { bytes: &bytes, size: SMALL_SECTOR_BYTES, table }.chain(first)
        };
        stream.truncate(length);
        (stream.len() == length).then_some(stream)
    }
}
