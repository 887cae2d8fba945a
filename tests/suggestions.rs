//! Which repairs are offered, and in what order.

mod support;

use isbn_sheets::column::{Heading, Repairs, Survey};
use isbn_sheets::{Cell, Reader, Slip, check_character};
use support::*;

fn suggest(text: &str) -> String {
    joined(Reader::default().suggest(Cell::Text(&utf16(text))))
}

#[test]
fn each_kind_of_damage_is_undone() {
    for text in [
        "9780306406152",
        "ISBN 978-0-306-40615-2 (pbk.) 03810",
        "9790306406157",
        "780306406157",
        "978030640615",
        "0-306-40615",
        "O3O6406152",
        "978-O-306-406l5-7",
        "ISBN 03064O6I52",
        "7980306406157",
        "0306406157",
        "ISBN 0-306-40615-7",
        "03064406152",
        "97803064066157",
        "03064061527",
        "97803064061573",
        "030-640-6152",
        "030.640.6152",
    ] {
        assert!(suggest(text).starts_with(BOOK), "{text} gave {}", suggest(text));
    }
    assert_eq!(suggest("9.78030640616e+12"), format!("9780306406164 {BOOK}"));
    assert!(suggest("9780306406160").contains(BOOK));
    assert!(suggest("0306460152").contains(BOOK));
    assert!(suggest("978080442957X").starts_with(BOOK_X));
    assert!(suggest("9781169605885").contains(KOREAN));
    for text in ["0306406152", "", "9.78031E+12", "1662-5196", "no idea", "0306406152; 3895860922", "123"] {
        assert_eq!(suggest(text), "", "{text}");
    }
}

#[test]
fn a_979_may_have_been_left_out_too() {
    assert_eq!(suggest("1190090018").split(' ').next(), Some("9791190090018"));
}

#[test]
fn a_check_character_that_stands_apart_was_not_lost() {
    assert_eq!(suggest("978-306-40615-7"), BOOK);
    assert_eq!(suggest("306 406 15 2"), BOOK);
    assert_eq!(suggest("0-306-4061-2"), "");
}

#[test]
fn nothing_is_offered_for_the_front_of_an_isbn13_or_for_other_numbers() {
    for text in ["9783000469", "978-3-00-0469", "978300046", "97830004691", "201-555-0101", "['216769744', '811440']"] {
        assert_eq!(suggest(text), "", "{text}");
    }
}

/// The suggestions for the first cell of the last row, in a table whose columns are all headed ISBN.
fn in_list(rows: &[[String; 2]]) -> Vec<(String, Slip)> {
    let survey_of = |column: usize| {
        let mut survey = Survey::under(Heading::of(Cell::Text(&utf16("ISBN"))));
        rows.iter().for_each(|row| survey.add(Cell::Text(&utf16(&row[column]))));
        survey
    };
    let last = rows[rows.len() - 1].each_ref().map(|text| utf16(text));
    let repairs = Repairs::from(&[(0, &survey_of(0)), (1, &survey_of(1))])
        .suggest(&mut last.each_ref().map(|text| Cell::Text(text)), 0);
    repairs.iter().map(|repair| (repair.isbn.to_string(), repair.slip)).collect()
}

/// So many ISBN-10s from this stem on, and then one more row.
fn books_then(stem: u32, count: u32, last: [&str; 2]) -> Vec<[String; 2]> {
    let book = |stem: u32| format!("{stem}{}", char::from(check_character(format!("{stem:09}").as_bytes()).unwrap()));
    (stem..stem + count).map(|stem| [book(stem), String::new()]).chain([last.map(String::from)]).collect()
}

#[test]
fn the_same_row_s_other_isbn_picks_a_repair_and_a_rounded_one_rules_repairs_out() {
    let alone = in_list(&books_then(0, 0, ["9.78030640616e+12", ""]));
    assert_eq!(alone, [("9780306406164".into(), Slip::Rounded), (BOOK.into(), Slip::Rounded)]);
    assert_eq!(in_list(&books_then(0, 0, ["9.78030640616e+12", "306406152"]))[0].0, BOOK);
    assert_eq!(in_list(&books_then(0, 0, ["9.78030640616e+12", OTHER])), alone);
    for (rounded, count) in
        [("9.78031E+12", 1), ("9780310000000", 1), ("9780306406160", 1), ("9.78044E+12", 0), ("9780306406170", 0)]
    {
        assert_eq!(in_list(&books_then(0, 0, ["030640615", rounded])).len(), count, "{rounded}");
    }
}

#[test]
fn a_long_list_offers_only_its_own_publishers_unless_the_slip_is_sure() {
    let (swapped, prefixed) = (["0306460152", ""], ["9780306406152", ""]);
    assert_eq!(in_list(&books_then(389_586_000, 10, swapped))[0].0, suggest(swapped[0])[..13]);
    assert_eq!(in_list(&books_then(389_586_000, 100, swapped)), []);
    assert_eq!(in_list(&books_then(30_640_000, 100, swapped))[0], (BOOK.into(), Slip::NeighboursSwapped));
    assert_eq!(in_list(&books_then(389_586_000, 100, prefixed)), [(BOOK.into(), Slip::PrefixBeforeIsbn10)]);
}

#[test]
fn a_short_number_has_lost_what_the_column_s_others_have() {
    assert_eq!(in_list(&books_then(30_640_000, 20, ["306460152", ""])), [(BOOK.into(), Slip::NeighboursSwapped)]);
    let stems: Vec<_> = (0..14).map(|i| [(957_320_100 + 7 * i).to_string(), String::new()]).collect();
    assert_eq!(in_list(&stems), [("9789573201915".into(), Slip::CheckDigitLost)]);
}

#[test]
fn a_digit_is_not_moved_across_the_hyphen_after_the_group() {
    assert!(suggest("3006406152").contains(BOOK));
    assert!(!suggest("3-006-40615-2").contains(BOOK));
}
