//! What must hold for every ISBN and every cell. The seed is fixed, so a failure repeats.

use isbn_sheets::column::{List, Match, Survey};
use isbn_sheets::{Cell, Function, Isbn, Problem, Reader, batch, check_character};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

fn config() -> ProptestConfig {
    ProptestConfig { cases: 5000, rng_seed: RngSeed::Fixed(978), failure_persistence: None, ..Default::default() }
}

/// A valid ISBN of either length, without separators.
fn written() -> impl Strategy<Value = String> {
    "(978[0-9]|979[1-9]|[0-9])[0-9]{8}".prop_map(|stem| {
        let check = check_character(stem.as_bytes()).unwrap();
        format!("{stem}{}", char::from(check))
    })
}

fn book(written: &str) -> Isbn {
    Isbn::new(written.as_bytes()).unwrap()
}

/// An ISBN with a label, a tail, another script's digits, and separators at up to four places.
fn not_bare(written: String) -> impl Strategy<Value = String> {
    let head = select(vec![
        "",
        "ISBN ",
        "isbn:",
        "ISBN-10: ",
        "ISBN-13 ",
        "eISBN",
        "urn:isbn:",
        "\u{feff}",
        "'",
        "EAN ",
        "020 ## $a",
        "‡a ",
        "b'",
        "ISBNコード：",
        "lSBN ",
    ]);
    let tail = select(vec![
        "",
        " (pbk.) :",
        "(세트)",
        " (v. 1)",
        " : $12.95",
        " C0193 ¥514E",
        "/I·87",
        "\u{200e}",
        ".",
        " $qpbk",
    ]);
    let zero = select(vec!['0', '0', '０', '٠', '०', '๐']);
    let separator = select(vec!["-", " ", "–", "\u{a0}", " - ", "\u{200b}", "‑"]);
    let places = prop::collection::vec(1..written.len(), 0..=4);
    (head, tail, zero, separator, places).prop_map(move |(head, tail, zero, separator, places)| {
        let mut text = head.to_owned();
        for (i, c) in written.chars().enumerate() {
            text += if places.contains(&i) { separator } else { "" };
            text.push(c.to_digit(10).and_then(|digit| char::from_u32(zero as u32 + digit)).unwrap_or(c));
        }
        text + tail
    })
}

/// Text made of the pieces that the scanner cares about.
fn tricky_text() -> impl Strategy<Value = Vec<u16>> {
    "([0-9]{1,13}|978|979|10\\.|e\\+12|ISBN|-13|SBN|[-., xX/%()$:']|https://|020 |\\$a|\\|z|v\\.|\\.jpg|b'|권|\\PC){0,12}"
        .prop_map(|text| text.encode_utf16().collect())
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn both_forms_are_one_book(written in written()) {
        let isbn = book(&written);
        prop_assert_eq!(isbn.to_string().parse(), Ok(isbn));
        prop_assert_eq!(isbn.isbn10().is_some(), isbn.isbn13().starts_with(b"978"));
        if let Some(ten) = isbn.isbn10() {
            prop_assert_eq!(Isbn::new(&ten), Some(isbn));
            prop_assert!(written.len() == 13 || written.as_bytes() == ten);
        }
    }

    #[test]
    fn any_one_wrong_digit_is_caught(written in written(), place: Index, digit in b'0'..=b'9') {
        let mut wrong = written.clone().into_bytes();
        let place = place.index(wrong.len());
        wrong[place] = if wrong[place] == digit { b'0' + (digit - b'0' + 1) % 10 } else { digit };
        prop_assert!(String::from_utf8(wrong).unwrap().parse::<Isbn>().is_err());
    }

    #[test]
    fn dressing_never_changes_the_book((written, text) in written().prop_flat_map(|w| (Just(w.clone()), not_bare(w)))) {
        let result = text.parse::<Isbn>();
        // Unlabelled, in the groups of a telephone number it is rightly refused.
        // So is an ISBN-10 that is grouped as the front of an ISBN-13.
        let groups: Vec<_> = text.split(|c: char| !c.is_alphanumeric()).map(|group| group.chars().count()).filter(|&n| n > 0).collect();
        let may_be_telephone = groups.windows(3).any(|three| matches!(three, [3, 3, 4] | [2, 4, 4] | [2, 2, 2]));
        let may_be_cut = written.len() == 10 && written.starts_with("97") && result == Err(Problem::Length);
        prop_assert!(result == Ok(book(&written)) || may_be_cut || may_be_telephone && result == Err(Problem::NotIsbn), "{:?}", result);
    }

    #[test]
    fn a_labelled_isbn13_with_a_wrong_check_gives_no_book(
        text in "978[0-9]{10}".prop_filter("passes", |w| Isbn::new(w.as_bytes()).is_none()).prop_flat_map(not_bare)
    ) {
        prop_assert_eq!(text.parse::<Isbn>(), Err(Problem::CheckDigit));
    }

    #[test]
    fn a_list_gives_up_its_books_in_order(
        list in prop::collection::vec(written(), 2..6),
        separator in select(vec![" ", ",", ", ", "; ", "\n", "/", " | ", " - ", " (pbk.) ", " and "]),
    ) {
        let units: Vec<u16> = list.join(separator).encode_utf16().collect();
        let expected: Vec<Isbn> = list.iter().map(|written| book(written)).collect();
        prop_assert_eq!(Reader::default().extract(Cell::Text(&units)), expected);
        prop_assert_eq!(Reader::default().read(Cell::Text(&units)), Some(Err(Problem::Several)));
    }

    #[test]
    fn any_text_gives_only_valid_books(units in prop_oneof![tricky_text(), any::<Vec<u16>>()]) {
        let (mut reader, cell) = (Reader::default(), Cell::Text(&units));
        let (extracted, suggested) = (reader.extract(cell), reader.suggest(cell));
        for isbn in extracted.iter().chain(&suggested) {
            prop_assert_eq!(Isbn::new(isbn.isbn13()), Some(*isbn));
        }
        if let Some(Ok(reading)) = reader.read(cell) {
            prop_assert!(extracted.contains(&reading.isbn) && suggested.is_empty());
        }
    }

    #[test]
    fn two_run_together_give_both_or_neither(first in written(), second in written()) {
        let units: Vec<u16> = (first.clone() + &second).encode_utf16().collect();
        let books = Reader::default().extract(Cell::Text(&units));
        let may_split_two_ways = first.len() != second.len();
        prop_assert!(books == [book(&first), book(&second)] || may_split_two_ways && books.is_empty(), "{:?}", books);
    }

    #[test]
    fn a_match_is_the_first_cell_with_that_book(list in prop::collection::vec(written(), 1..20), wanted: Index) {
        let cells: Vec<Vec<u16>> = list.iter().chain(&list).map(|text| text.encode_utf16().collect()).collect();
        let mut all = List::default();
        cells.iter().for_each(|units| all.add(Cell::Text(units)));
        let place = wanted.index(list.len());
        let thirteen: Vec<u16> = book(&list[place]).to_string().encode_utf16().collect();
        prop_assert_eq!(all.index().find(&mut Reader::default(), Cell::Text(&thirteen)), Some(Match::At(place as u32)));
    }

    #[test]
    fn a_column_of_other_numbers_has_no_book(start in 1_000_000..9_000_000_000u64, step in 1..10u64) {
        let mut survey = Survey::default();
        (0..100).for_each(|i| survey.add(Cell::Number((start + i * step) as f64)));
        prop_assert_eq!(survey.summary().books, 0);
    }

    #[test]
    fn a_barcode_is_113_modules_wide(written in written()) {
        prop_assert_eq!(book(&written).barcode().iter().sum::<u8>(), 113);
    }

    #[test]
    fn any_batch_gets_one_answer_a_cell(units in prop::collection::vec(prop_oneof![0..16u16, 48..58u16, 0xFFFE..=0xFFFFu16], 0..60)) {
        let mut answers = batch::Answers::default();
        answers.fill(Function::new("ISBN13", "").unwrap(), &units);
        prop_assert_eq!(answers.heads().len(), batch::cells(&units).count());
    }
}
