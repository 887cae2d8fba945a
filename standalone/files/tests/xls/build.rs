//! Writes the records of [MS-XLS] and the compound files of [MS-CFB].

pub const EOF: [u8; 4] = [0x0A, 0, 0, 0];
pub const CONTINUE: u16 = 0x003C;
pub const SST: u16 = 0x00FC;
pub const STRING: u16 = 0x0207;

// What a BOF record opens.
pub const GLOBALS: u16 = 0x0005;
pub const WORKSHEET: u16 = 0x0010;
pub const CHART: u16 = 0x0020;

/// A link to no directory entry.
pub const NOSTREAM: u32 = u32::MAX;
const ENDOFCHAIN: u32 = 0xFFFF_FFFE;

pub fn words(words: &[u16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

fn numbers(numbers: &[u32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

pub fn utf16(text: &str) -> Vec<u8> {
    words(&text.encode_utf16().collect::<Vec<_>>())
}

pub fn record(kind: u16, parts: &[&[u8]]) -> Vec<u8> {
    let body = parts.concat();
    [words(&[kind, body.len() as u16]), body].concat()
}

/// `biff` is the version: 2, 3, 4, 5 or 8.
pub fn bof(biff: u8, opens: u16) -> Vec<u8> {
    match biff {
        2 => record(0x0009, &[&words(&[2, opens])]),
        3 => record(0x0209, &[&words(&[0, opens, 0])]),
        4 => record(0x0409, &[&words(&[0, opens, 0])]),
        5 => record(0x0809, &[&words(&[0x0500, opens, 0, 0])]),
        _ => record(0x0809, &[&words(&[0x0600, opens, 0, 0, 0, 0, 0, 0])]),
    }
}

pub fn substream(biff: u8, opens: u16, records: &[Vec<u8>]) -> Vec<u8> {
    [bof(biff, opens), records.concat(), EOF.into()].concat()
}

/// A cell whose style is the first.
pub fn cell(kind: u16, row: u16, column: u16, value: &[u8]) -> Vec<u8> {
    record(kind, &[&words(&[row, column, 0]), value])
}

pub fn unicode_string(text: &str) -> Vec<u8> {
    [words(&[text.encode_utf16().count() as u16]), vec![1], utf16(text)].concat()
}

pub fn label(row: u16, column: u16, text: &str) -> Vec<u8> {
    cell(0x0204, row, column, &unicode_string(text))
}

/// A LABEL record as it was before BIFF8.
pub fn byte_label(row: u16, column: u16, text: &[u8]) -> Vec<u8> {
    cell(0x0204, row, column, &[&words(&[text.len() as u16]), text].concat())
}

pub fn labelsst(row: u16, place: u32) -> Vec<u8> {
    cell(0x00FD, row, 0, &place.to_le_bytes())
}

/// A BIFF8 sheet with a header and one book.
pub fn sheet_of(isbn: &str) -> Vec<u8> {
    substream(8, WORKSHEET, &[label(0, 0, "ISBN"), label(1, 0, isbn)])
}

/// A BIFF5 or BIFF8 workbook's stream, whose sheets are named A, B and so on.
pub fn workbook(biff: u8, globals: &[Vec<u8>], sheets: &[Vec<u8>]) -> Vec<u8> {
    workbook_with_offsets(biff, globals, sheets, |_| {})
}

/// A workbook whose sheets are listed at the offsets that `change` leaves.
pub fn workbook_with_offsets(biff: u8, globals: &[Vec<u8>], sheets: &[Vec<u8>], change: fn(&mut [u32])) -> Vec<u8> {
    let globals_with = |offsets: &[u32]| {
        let mut records = Vec::new();
        for ((offset, sheet), letter) in offsets.iter().zip(sheets).zip(b'A'..) {
            let sheet_type = if sheet.starts_with(&bof(biff, CHART)) { 2 } else { 0 };
            let name: &[u8] = if biff == 8 { &[1, 0, letter] } else { &[1, letter] };
            records.push(record(0x0085, &[&offset.to_le_bytes(), &[0, sheet_type], name]));
        }
        substream(biff, GLOBALS, &[&records, globals].concat())
    };
    let first = globals_with(&vec![0; sheets.len()]).len();
    let mut offsets: Vec<_> = (0..sheets.len()).map(|index| (first + sheets[..index].concat().len()) as u32).collect();
    change(&mut offsets);
    [globals_with(&offsets), sheets.concat()].concat()
}

/// A directory entry below the root. The first has the id 1, and is the root's child.
pub struct Entry<'a> {
    pub name: &'a str,
    /// `None` for a storage.
    pub stream: Option<&'a [u8]>,
    pub sibling: u32,
    pub child: u32,
}

pub fn stream<'a>(name: &'a str, bytes: &'a [u8], sibling: u32) -> Entry<'a> {
    Entry { name, stream: Some(bytes), sibling, child: NOSTREAM }
}

pub fn storage(name: &str, sibling: u32, child: u32) -> Entry<'_> {
    Entry { name, stream: None, sibling, child }
}

pub fn in_container(workbook: &[u8]) -> Vec<u8> {
    container(512, &[stream("Workbook", workbook, NOSTREAM)])
}

struct Sectors {
    size: usize,
    all: Vec<Vec<u8>>,
    fat: Vec<u32>,
}

impl Sectors {
    /// Adds a chain and gives its first sector. It runs backwards, so that only a reader that follows it can read it.
    fn add(&mut self, bytes: &[u8]) -> u32 {
        let mut next = ENDOFCHAIN;
        for part in bytes.chunks(self.size).rev() {
            self.all.push([part, &vec![0; self.size - part.len()]].concat());
            self.fat.push(next);
            next = self.all.len() as u32 - 1;
        }
        next
    }
}

fn directory_entry(entry: &Entry, object_type: u8, first_sector: u32, size: usize) -> Vec<u8> {
    let mut bytes = utf16(entry.name);
    let name_size = bytes.len() as u8 + 2;
    bytes.resize(64, 0);
    bytes.extend([name_size, 0, object_type, 1]);
    bytes.extend(numbers(&[NOSTREAM, entry.sibling, entry.child]));
    bytes.resize(116, 0);
    [bytes, numbers(&[first_sector, size as u32, 0])].concat()
}

/// A compound file: its header, the FAT, any DIFAT sectors, the directory, and the streams last.
pub fn container(sector_size: usize, entries: &[Entry]) -> Vec<u8> {
    let per_sector = sector_size / 4;
    let stream_bytes: usize = entries.iter().map(|entry| entry.stream.map_or(0, <[u8]>::len)).sum();
    let fat_sectors = stream_bytes / sector_size / (per_sector - 2) + 2;
    let difat_sectors = fat_sectors.saturating_sub(109).div_ceil(per_sector - 1);
    let first_directory_sector = fat_sectors + difat_sectors;
    let mut sectors = Sectors {
        size: sector_size,
        all: vec![Vec::new(); first_directory_sector],
        fat: [vec![0xFFFF_FFFD; fat_sectors], vec![0xFFFF_FFFC; difat_sectors]].concat(),
    };
    let mut directory = vec![0; ((entries.len() + 1) * 128).next_multiple_of(sector_size)];
    let directory_start = sectors.add(&directory);

    let mut mini = Sectors { size: 64, all: Vec::new(), fat: Vec::new() };
    for (entry, place) in entries.iter().zip(directory.chunks_mut(128).skip(1)) {
        place.copy_from_slice(&match entry.stream {
            Some(bytes) if bytes.len() < 4096 => directory_entry(entry, 2, mini.add(bytes), bytes.len()),
            Some(bytes) => directory_entry(entry, 2, sectors.add(bytes), bytes.len()),
            None => directory_entry(entry, 1, 0, 0),
        });
    }
    let (mini_fat_start, mini_stream) = (sectors.add(&numbers(&mini.fat)), mini.all.concat());
    let root = directory_entry(&storage("Root Entry", NOSTREAM, 1), 5, sectors.add(&mini_stream), mini_stream.len());
    directory[..128].copy_from_slice(&root);

    sectors.fat.resize(fat_sectors * per_sector, NOSTREAM);
    let mut difat: Vec<_> = (0..fat_sectors as u32).collect();
    difat.resize(109 + difat_sectors * (per_sector - 1), NOSTREAM);
    let difat_sector = |index: usize| if index < difat_sectors { (fat_sectors + index) as u32 } else { ENDOFCHAIN };
    let further_difat = difat[109..].chunks(per_sector - 1).enumerate();
    let tables = (sectors.fat.chunks(per_sector).map(numbers))
        .chain(further_difat.map(|(index, list)| numbers(&[list, &[difat_sector(index + 1)]].concat())))
        .chain(directory.chunks(sector_size).rev().map(Vec::from));
    sectors.all.iter_mut().zip(tables).for_each(|(sector, table)| *sector = table);

    let (version, shift) = if sector_size == 512 { (3, 9) } else { (4, 12) };
    let mini_fat_sectors = mini.fat.len().div_ceil(per_sector) as u32;
    let mut header = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1".to_vec();
    header.resize(24, 0);
    header.extend(words(&[0x3E, version, 0xFFFE, shift, 6, 0, 0, 0]));
    header.extend(numbers(&[0, fat_sectors as u32, directory_start, 0, 4096, mini_fat_start, mini_fat_sectors]));
    header.extend(numbers(&[&[difat_sector(0), difat_sectors as u32], &difat[..109]].concat()));
    header.resize(sector_size, 0);
    [header, sectors.all.concat()].concat()
}
