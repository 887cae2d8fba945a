//! What each kind of cell reads as.

mod support;

use isbn_sheets::{Cell, Reader};
use support::*;

#[test]
fn the_contract_cases() {
    for line in include_str!("cases.jsonl").lines().chain(include_str!("field-cases.jsonl").lines()) {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let text = case["cell"].as_str().map(utf16);
        let cell = text.as_deref().map(Cell::Text).or(case["cell"].as_f64().map(Cell::Number)).unwrap_or(Cell::Other);
        let (status, isbn) = read(cell);
        assert_eq!(isbn, case["isbn13"].as_str().unwrap_or(""), "{line}");
        assert_eq!(status, case["status"].as_str().unwrap_or(status), "{line}");
        if let Some(books) = case["extract"].as_str() {
            assert_eq!(joined(Reader::default().extract(cell)), books.replace(',', ""), "{line}");
        }
        if let Some(first) = case["suggest"].as_str() {
            assert_eq!(joined(Reader::default().suggest(cell)).split(' ').next(), Some(first), "{line}");
        }
    }
}

#[test]
fn plain_cells() {
    all_read_as("ok", BOOK, &["03-0640-6152", "9 780306 406157", "-0306406152", "- 9780306406157", "9780306406157-"]);
    all_read_as("ok", BOOK_X, &["080442957 x ", "0-8044-2957-X-"]);
    all_read_as("", "", &["\u{a0}\t\n", "\u{200b}", "\u{3000}", "=\" \""]);
}

#[test]
fn characters_and_wrappers() {
    all_read_as(
        "cleaned",
        BOOK,
        &[
            "9780306406157\n",
            "978-0-306-\n40615-7",
            "978\u{ad}0306406157",
            "𝟎𝟑𝟎𝟔𝟒𝟎𝟔𝟏𝟓𝟐",
            "978ㅡ0ㅡ306ㅡ40615ㅡ7",
            "978ー0ー306ー40615ー7",
            "978·0·306·40615·7",
            "978.0306406157",
            "0.306.40615.2",
            "978.0 306-40615.7",
            "978. 0. 306. 40615. 7",
            "“0306406152”",
            "(0306406152)",
            "[0306406152]",
            "#0306406152",
            "0306406152.0",
            "0306406152.",
            "9780306406157,00",
            "9.780.306.406.157,00",
            "9'780'306'406'157",
            "9,780,306,406,157.00",
            "97,80,30,64,06,157",
            "9,780306406157E+12",
            "9.780306406157e12",
            "9.780306406157000000e+12",
            "=\"9780306406157.0\"",
            "9\u{202f}780\u{202f}306\u{202f}406\u{202f}157",
        ],
    );
    all_read_as("cleaned", BOOK_X, &["080442957×", "080442957Ⅹ", "080442957ｘ", "0.8044.2957.X", "080442957.X"]);
    all_read_as("cleaned", OTHER, &["3,895,860,921", "3895860921.0", "3.895.860.921"]);
}

#[test]
fn labels() {
    all_read_as(
        "cleaned",
        BOOK,
        &[
            "ISBN100306406152",
            "ISBN139780306406157",
            "ISBN-10 0-306-40615-2",
            "ISBN 10 0 306 4061 52",
            "ISBN 13 978 0 3064 06157",
            "ISBN(10): 0306406152",
            "ISBN_10=0306406152",
            "ISBN-13-978-0-306-40615-7",
            "ISBN-10: 9780306406157",
            "ISBN-13: 0306406152",
            "I.S.B.N. 0306406152",
            "e-ISBN 0306406152",
            "EAN 0306406152",
            "EAN13: 9780306406157",
            "ＩＳＢＮ：０３０６４０６１５２",
            "ISBN no. 0306406152",
            "ISBN (large print): 0306406152",
            "ISBN 2: 0306406152",
            "ISBN은 0306406152입니다",
            "ISBN 번호: 0306406152",
            "书号：0306406152",
            "ISBN/ISSN 0306406152",
            "ASIN: 0306406152",
            "A Title (ISBN 0306406152)",
            "ISBN 030-640-6152",
            "GTIN-14 09780306406157",
            "SBN 0306406152",
        ],
    );
    all_read_as(
        "cleaned",
        "9781305271005",
        &[
            "ISBN 1305271009",
            "ISBN 13-05-27100-9",
            "ISBN 13 05 27100 9",
            "ISBN-10 1305271009",
            "ISBN101305271009",
            "ISBN1305271009 13300",
        ],
    );
    all_read_as(
        "not-isbn",
        "",
        &["ISBN", "ISBN-13", "ISBN10", "Jean 3895860921", "ISBN unknown 3895860921", "ISBN 없음 3895860921"],
    );
}

#[test]
fn tails() {
    all_read_as(
        "cleaned",
        BOOK,
        &[
            "0306406152pbk",
            "0306406152 2nd ed.",
            "0 306 40615 2 2nd ed.",
            "0306406152 3 copies",
            "0306406152 x 2",
            "0306406152 x2",
            "0306406152 1998",
            "0306406152 12.95",
            "0306406152 15,000원",
            "0306406152 25000원",
            "0306406152 2권",
            "0 306 40615 2 13300",
            "0-306-40615-2-13300",
            "978 0 306 40615 7 03810",
            "978-0-306-40615-7-03810",
            "978-0-306-40615-703810",
            "9780306406157 (03810)",
            "978-0-306-40615-7 8",
            "9780306406157 1920241008209",
            "9780306406157 ISSN 1662-5196",
            "9780306406157 B00006H3BO",
            "0-306-40615-2/I·123",
            "9780306406157, tel. 389-586-0921",
            "9780306406157 (order 3895860921)",
            "9780306406157 2024-01-15 10:30",
            "9780306406157 010-1234-5678",
            "0306406152 X-Men",
            "9780306406157-1.jpg",
        ],
    );
    all_read_as("cleaned", BOOK_X, &["080442957X 13300", "080442957Xpbk", "0-8044-2957-X입니다", "080442957 X (pbk.)"]);
}

#[test]
fn links() {
    all_read_as(
        "cleaned",
        BOOK,
        &[
            "shop.example/dp/0306406152",
            "https://shop.example/dp/0306406152/ref=sr_1_1?qid=3895860921&sr=8-1",
            "https://shop.example/w/1100000001?ean=9780306406157",
            "https://img.example/P/0306406152.01.LZZZ.jpg",
            "https://shop.example/catch-22-9780306406157-7.html",
            "https://shop.example/book-2-0306406152",
            "https://shop.example/?q=isbn%3A0306406152",
            "https://shop.example/?q=a%200306406152",
            "10.1515/9780306406157-005",
            "10.1017/CBO9780306406157.005",
            "10.1007/0-306-40615-2_3",
            "doi:10.1093/acprof:oso/9780306406157.001.0001",
            "10.1016/B978-0-306-40615-7.00001-1",
            "https://doi.org/10.978.0306/406157",
            "ISBN-A 10.978.0306/406157",
            "ISBN 10.978.0306/406157",
        ],
    );
    all_read_as(
        "not-isbn",
        "",
        &["https://shop.example/goods/306406152", "https://x.example/af3895860921bc", "https://x.example 3895860921"],
    );
    all_read_as("check-digit", "", &["https://shop.example/978-0-306-40615-2", "https://shop.example/dp/0306406155"]);
    all_read_as("asin", "", &["https://shop.example/dp/B00006H3BO?qid=3895860921"]);
}

#[test]
fn lost_zeros() {
    all_read_as(
        "zeros-restored",
        BOOK,
        &[
            "306.406.152",
            "306 406 152",
            "=\"306406152\"",
            "ISBN 306406152",
            "Print ISBN-10: 306406152",
            "306406152 (pbk.)",
            "306406152 : $12.95",
            "306 40615 2",
            "SBN 306406152",
            "306,406,152.00",
        ],
    );
    all_read_as("length", "", &["306-406-152", "30640615-3", "3-06-40615-2", "306406153", "06406152", "100005"]);
    all_read_as("not-isbn", "", &["7442912 Main Street", "Order 306406152", "306406152 2nd floor", "M-306-40615-2"]);
    all_read_as("check-digit", "", &["SBN 306-40615-3"]);
}

#[test]
fn whole_numbers_only() {
    all_read_as(
        "length",
        "",
        &[
            "0306406152 7",
            "0 306 40615 2 7",
            "0-306-40615-2-7",
            "7 0306406152",
            "978 0 306 40615 7 7",
            "978-0-306-40615-7-7",
            "0306406152X",
            "03064061529780306406158",
            "ISBN 0 306 40615 2 7",
            "978 0306406152 7",
        ],
    );
    all_read_as(
        "check-digit",
        "",
        &["978 0306406152", "978 0-306-40615-2", "ISBN 978 0306406152", "see 978 0-306-40615-2"],
    );
    // Each holds ten digits that pass the check.
    for cell in
        ["ISBN 9798536029l57", "9798536029/157", "979/1169605885", "(979) 11-6960-588-5", "ISBN 79 11-6960-588-5"]
    {
        assert_eq!(read(Cell::Text(&utf16(cell))).1, "", "{cell}");
    }
}

#[test]
fn damaged_isbns_whose_remains_pass_a_check() {
    all_read_as(
        "length",
        "",
        &[
            "978-0-473-238",
            "978 1 4547 25",
            "ISBN 978-89-92943- (pbk)",
            "4-9568372-8",
            "2-9717175-5-",
            "89-965770-2",
            "ISBN 3/51896249",
        ],
    );
    all_read_as("ok", "9789782321121", &["978-2321-12-5"]);
    all_read_as("cleaned", "9789798536021", &["979-8536-02-9 2nd ed.", "9798536029 13300"]);
}

#[test]
fn inside_other_text() {
    all_read_as(
        "cleaned",
        BOOK,
        &[
            "see 9780306406157 for more",
            "abc9780306406157def",
            "책9780306406157은",
            "1998 978 0 306 40615 7",
            "in 1998 0-306-40615-2",
            "vol. 2 0-306-40615-2",
            "scan-01-9780306406157.pdf",
            "12 9780306406157",
            "Customer 3895860921 bought 9780306406157",
            "$12.99 0-306-40615-2",
            "pp. 78-99, 0-306-40615-2",
        ],
    );
    all_read_as(
        "not-isbn",
        "",
        &[
            "389-586-0921 (office)",
            "(389) 586-0921",
            "+3895860921",
            "$3895860921",
            "-3895860921",
            "-9780306406157",
            "2024-01-15",
            "15.1.2024",
            "1/15/2024",
            "2024. 1. 15.",
            "2024-01-15 10:30",
            "2024-01-15T10:30:00",
            "389586092.1",
            "3895860921.5",
            "3895860921,5",
            "0.9780306406157",
            "9780306406157.5",
            "1.5E-3",
            "Room 123",
            "\0",
        ],
    );
}

#[test]
fn more_than_one_number() {
    all_read_as(
        "several",
        "",
        &[
            "0306406152/3895860921",
            "0306406152-3895860921",
            "0306406152 and 3895860921",
            "0306406152 및 3895860921",
            "0 306 40615 2 3 89586 092 1",
            "0306406152 (v. 1) 3895860921 (v. 2)",
            "9780306406157 Taschenbuch 3895860921",
            "0306406152; 3895860922",
            "9780306406157, 978389586092",
            "9780306406157, 9678054517571",
            "9780306406157 9.78389E+12",
            "306406152, 61120081",
            "9780306406157.0 9783895860928.0",
            "9781169605886 9791169605885",
            "0306406152 13300 3895860921",
        ],
    );
    all_read_as(
        "cleaned",
        KOREAN,
        &["9791169605885 (1169605885)", "9791169605885, 1169605884", "K169605885 9791169605885"],
    );
    all_read_as("cleaned", BOOK_X, &["080442957X 9780804429573", "0 8044 2957 X 978 0 8044 2957 3"]);
}

#[test]
fn other_kinds_of_number() {
    all_read_as("issn", "", &["1874-558X", "2690- 909X", "ISSN 16625196", "eISSN: 1662 5196", "ISBN/ISSN 16625196"]);
    all_read_as("ismn", "", &["979-0-04-181152-9", "ISMN 979-0-2306-7118-7"]);
    all_read_as("barcode", "", &["2 901568 582497", "290 1568582497", "EAN 2901568582497"]);
    all_read_as(
        "rounded",
        "",
        &["9,780E+12", "978031E+7", "9.78031 E+12", "3.0640615E+08", "9,780,750,000,000", "9.780750000000E+12"],
    );
    all_read_as("ok", "9780750000000", &["978-0-7500-0000-0"]);
}

#[test]
fn number_cells() {
    let status = |value| read(Cell::Number(value)).0;
    assert_eq!([0.0, 123.0, 1e19, 1e300].map(status), ["length"; 4]);
    assert_eq!([f64::NAN, f64::INFINITY, -1.0, 0.5].map(status), ["not-isbn"; 4]);
    assert_eq!([9.78e12, 9.79999e12, 9.78075e17].map(status), ["rounded"; 3]);
    assert_eq!(read(Cell::Number(978030640615754499.0)), ("cleaned", BOOK.to_owned()));
}

#[test]
fn the_cell_limit() {
    let padded = |length| format!("{BOOK:length$}");
    all_read_as("ok", BOOK, &[&padded(50_000)]);
    all_read_as("too-long", "", &[&padded(50_001)]);
}

#[test]
fn extraction() {
    for (text, expected) in [
        ("Order 3895860921 shipped", OTHER.to_owned()),
        ("in 1998 0306406152, then 9783895860928 and 978-0-306-40615-7", format!("{BOOK} {OTHER}")),
        ("9780306406157, 9783895860921", BOOK.to_owned()),
        ("1169605885 9791169605885 0306406152", format!("{KOREAN} {BOOK}")),
        ("306406152", BOOK.to_owned()),
        ("Call 389-586-0921 about 306406152 or 03064061527", String::new()),
        ("978 0 306 40615 2", String::new()),
        ("pi is not 3.0306406152", String::new()),
    ] {
        assert_eq!(joined(Reader::default().extract(Cell::Text(&utf16(text)))), expected, "{text}");
    }
}
