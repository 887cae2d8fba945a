//! Reads the input as one cell's text, as a column of lines and as a packed batch.
//! Nothing may panic, every ISBN that comes back must be valid, and every cell must get its own answer.

#![no_main]

use isbn_sheets::batch::{self, Answers, Tag};
use isbn_sheets::column::{List, Match, Survey, find_header};
use isbn_sheets::{CELL_LIMIT, Cell, Function, Isbn, Reader, Status};

const CALLS: [(&str, &str); 11] = [
    ("ISBNEXTRACT", "2"),
    ("ISBNBARCODE", ""),
    ("ISBN13", ""),
    ("ISBNVALID", "strict"),
    ("ISBN10", ""),
    ("ISBNHYPHENATE", "10"),
    ("ISBNSTATUS", ""),
    ("ISBNINFO", "isbn-a"),
    ("ISBNEXTRACT", ""),
    ("ISBNSUGGEST", ""),
    ("ISBNCHECKDIGIT", ""),
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let text: Vec<u16> = String::from_utf8_lossy(data).encode_utf16().collect();
    check_cell(Cell::Text(&text));
    check_column(&text.split(|&unit| unit == u16::from(b'\n')).map(Cell::Text).collect::<Vec<_>>());

    let units: Vec<u16> = data.chunks_exact(2).map(|pair| u16::from_le_bytes([pair[0], pair[1]])).collect();
    batch::cells(&units).for_each(check_cell);
    check_batch(CALLS[data.len() / 2 % CALLS.len()], &units);
});

fn check_cell(cell: Cell) {
    let mut reader = Reader::default();
    let (extracted, suggested) = (reader.extract(cell), reader.suggest(cell));
    assert!(extracted.iter().chain(&suggested).all(is_valid));
    assert!(suggested.len() <= 5 && suggested.iter().all(Isbn::is_allocated));
    if let Some(Ok(reading)) = reader.read(cell) {
        assert!(extracted.contains(&reading.isbn) && suggested.is_empty());
    }
}

fn check_column(cells: &[Cell]) {
    assert!(find_header(cells.iter().copied()).is_none_or(|header| (header.index as usize) < cells.len()));
    let (mut survey, mut list) = (Survey::default(), List::default());
    for &cell in cells {
        survey.add(cell);
        list.add(cell);
    }
    let mut doubting = Reader::doubting(survey.doubts());
    let books = cells.iter().filter(|&&cell| matches!(doubting.read(cell), Some(Ok(_)))).count();
    assert_eq!(books, survey.summary().books as usize);

    let (index, mut reader) = (list.index(), Reader::default());
    for (place, &cell) in (0..).zip(cells) {
        let result = reader.read(cell);
        if result.is_some_and(|result| result.is_ok() && Status::of(result) != Status::Placeholder) {
            assert!(matches!(index.find(&mut reader, cell), Some(Match::At(first)) if first <= place));
        }
    }
}

fn check_batch((name, option): (&str, &str), units: &[u16]) {
    let mut answers = Answers::default();
    answers.fill(Function::new(name, option).unwrap(), units);
    assert_eq!(answers.heads().len(), batch::cells(units).count());
    let lengths = answers.heads().iter().filter(|&head| head & 3 != Tag::Shared as u32).map(|head| *head as usize >> 2);
    assert!(lengths.clone().all(|length| length <= CELL_LIMIT));
    assert_eq!(lengths.sum::<usize>(), answers.text().len());
}

/// Worked out afresh, so that the crate does not vouch for itself.
fn is_valid(isbn: &Isbn) -> bool {
    let text = isbn.to_string();
    let sum: u32 = text.chars().zip([1, 3].iter().cycle()).map(|(c, weight)| c.to_digit(10).unwrap() * weight).sum();
    text.len() == 13 && sum.is_multiple_of(10) && matches!(&text[..3], "978" | "979") && !text.starts_with("9790")
}
