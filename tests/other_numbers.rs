//! Numbers that pass the check and are no books, and the books that look like them.

mod support;

use isbn_sheets::Cell;
use support::*;

#[test]
fn in_a_doi_ten_digits_count_only_at_the_start() {
    all_read_as(
        "not-isbn",
        "",
        &[
            "doi:10.4018/JOURN.0306406152",
            "https://doi.org/10.1161/01.CIR.0306406152.12",
            "https://a.example/?id=doi%3A10.4018%2FJ-0306406152",
            "10.1186/1471-2105-9-2",
        ],
    );
    all_read_as(
        "cleaned",
        BOOK,
        &[
            "https://a.example/?doi=10.1093%2F0306406152.003",
            "https://a.example/?doi=10.4018/x&id=0306406152",
            "10.1234/book.isbn0306406152",
            "10.1234/b.0-306-40615-2",
        ],
    );
}

#[test]
fn ranges_of_pages() {
    all_read_as("not-isbn", "", &["14020–14023", "14020--14023", "14020 - 14023", "14020-14024", "14020-14023 (x)"]);
    all_read_as("cleaned", "9781402014024", &["ISBN 14020-14023"]);
    all_read_as("ok", OTHER, &["38958-60921"]);
}

#[test]
fn issns() {
    all_read_as(
        "issn",
        "",
        &["18716431; 18798101", "['18716431', '2567742X']", "1871-6431, 18798101", "Print 18716431 Online 18798101"],
    );
    all_read_as("issn", "", &["2567742x", "1871 6431 (print)", "01689002 18798101", "1689002 ISSN 1879-8101"]);
    all_read_as("zeros-restored", "9780061120084", &["61120081", "ISBN 61120081, ISSN 1879-8101"]);
    all_read_as("length", "", &["1871 6432", "2567743X"]);
}

#[test]
fn prices_in_cents() {
    all_read_as("cleaned", BOOK, &["0-306-40615-2-195", "0-306-40615-2 095", "ISBN 0 306 40615 2 1295"]);
    all_read_as("check-digit", "", &["0 306 40615 3 195", "978 0 30640 6 152"]);
}

#[test]
fn qualifiers_in_front() {
    all_read_as("cleaned", BOOK, &["(pbk.) 0306406152", "[broché] 0306406152", "(전2권)0306406152", "(hbk)0306406152"]);
    all_read_as("not-isbn", "", &["(OCoLC) 0306406152", "(DE-599)0306406152", "(Tel.) 0306406152", "(02) 0306406152"]);
}

#[test]
fn rounded_numbers_saved_as_text() {
    let wrapped = ["9791190000000", " 9791190000000 ", "=\"9791190000000\"", "'9791190000000", "['9791190000000']"];
    all_read_as("rounded", "", &wrapped);
    all_read_as("rounded", "", &["9791190000000.0", "9 791 190 000 000", "9.791.190.000.000", "9780600000000"]);
    all_read_as("ok", "9791190000000", &["979-11-9000-000-0", "979-1190000000"]);
    all_read_as("cleaned", "9791190000000", &["ISBN 9791190000000", "https://shop.example/9791190000000"]);
}

#[test]
fn letters_in_a_digits_place() {
    all_read_as("character", "", &["091378017C", "O3O6406152", "03X6406152", "0 913780 17 c", "9780306406l57"]);
    all_read_as("character", "", &["978-0-941703-S6-2", "ISBN 978-2-86555-9O5-4", "ISBN-10: 091378017C (pbk.)"]);
    all_read_as("check-digit", "", &["978030640615X"]);
    all_read_as("not-isbn", "", &["EM00012345", "A123456789", "12345678 pb", "https://a.example/12ab567890"]);
}

#[test]
fn a_doubled_digit_wherever_the_space_is() {
    let doubled = "97781107665934";
    for place in 1..doubled.len() {
        let cell = format!("{} {}", &doubled[..place], &doubled[place..]);
        all_read_as("length", "", &[&cell, &format!("ISBN {cell}")]);
    }
    all_read_as("cleaned", BOOK, &["9780306406157 7", "0306406152 1999"]);
}

#[test]
fn years_among_words() {
    all_read_as("not-isbn", "", &["Name, 1902-1968", "1902-1968 Name", "Name (1902–1968)", "Name, 1845-1935 -- 1973"]);
    all_read_as("issn", "", &["1902-1968", "ISSN 1902-1968", "1902-1968 (print)"]);
}

#[test]
fn ten_digits_in_a_query_yield_to_the_link_s_isbn13_and_are_no_book_as_a_time() {
    let cells = [
        "https://a.example/9780306406157.jpg?id=1620000008",
        "https://a.example/cover?id=1620000008&ean=9780306406157",
        "https://a.example/dp/0306406152?v=1620000008",
        "https://a.example/dp/0306406152?size=m&_=1620000008",
    ];
    all_read_as("cleaned", BOOK, &cells);
    all_read_as("several", "", &["https://a.example/9780306406157 https://b.example/s?q=3895860921"]);
}

#[test]
fn a_barcode_may_have_an_add_on() {
    all_read_as("barcode", "", &["9771234567003 05", "977123456700305", "977123456700330040", "036000291452-12"]);
}

#[test]
fn a_list_s_numbering_is_set_aside_but_a_prefix_is_not() {
    all_read_as("cleaned", BOOK, &["3) 0306406152", "12. 0-306-40615-2", "104)0306406152", "1. 9780306406157"]);
    assert_eq!(read(Cell::Text(&utf16("978. 0306406152"))).1, "");
}
