//! The encoding of text before Excel 97.

use crate::build::*;
use crate::{BOOK, Reading, read, read_with, sample};
use isbn_sheets_files::Job;

const GUESSED: &str = "warning.guessed";
/// "소년이 온다" in cp949.
const KOREAN: &[u8] = b"\xBC\xD2\xB3\xE2\xC0\xCC\x20\xBF\xC2\xB4\xD9";

/// One book with this title, in a file of this version that states this code page.
fn file_of(biff: u8, code_page: u16, title: &[u8]) -> Vec<u8> {
    let code_page = record(0x0042, &[&words(&[code_page])]);
    let cells = [byte_label(0, 0, BOOK.as_bytes()), byte_label(0, 1, title)];
    match biff {
        5 => in_container(&workbook(5, &[code_page], &[substream(5, WORKSHEET, &cells)])),
        _ => substream(biff, WORKSHEET, &[code_page, cells.concat()]),
    }
}

fn read_as(file: &[u8], encoding: &str) -> Reading {
    read_with(file, Job { encoding: Some(encoding.into()), ..Job::default() }).unwrap()
}

fn title(reading: &Reading) -> &str {
    reading.rows.last().unwrap().split_once('|').unwrap().1
}

#[test]
fn a_stated_code_page_is_used_and_can_be_named_by_the_user() {
    // Python's codecs gave the bytes.
    let cases: &[(u16, &[u8], &str)] = &[
        (437, b"\x90t\x82", "Été"),
        (850, b"\x90t\x82", "Été"),
        (852, b"\xBD\xA2\x88\x86", "Żółć"),
        (866, b"\x82\xAE\xA9\xAD\xA0", "Война"),
        (874, b"\xCB\xB9\xD1\xA7\xCA\xD7\xCD", "หนังสือ"),
        (932, b"\x82\xB1\x82\xB1\x82\xEB", "こころ"),
        (936, b"\xBA\xEC\xC2\xA5\xC3\xCE", "红楼梦"),
        (949, b"\xC5\xE4\xC1\xF6", "토지"),
        (950, b"\xAC\xF5\xBC\xD3\xB9\xDA", "紅樓夢"),
        (1250, b"\xAF\xF3\xB3\xE6", "Żółć"),
        (1251, b"\xC2\xEE\xE9\xED\xE0", "Война"),
        (1252, b"\xC9t\xE9", "Été"),
        (1257, b"\xDE\xE0sys", "Žąsys"),
        (10000, b"\x83t\x8E", "Été"),
        (10003, b"\xC5\xE4\xC1\xF6", "토지"),
        (10006, b"\xC3\xED\xE8\xF2\xEF\xF7", "Ομηρος"),
        (10007, b"\x82\xEE\xE9\xED\xE0", "Война"),
        (10029, b"\xFB\x97\xB8\x8D", "Żółć"),
        (10079, b"\xDE\x97r\xDDur", "Þórður"),
        (10081, b"I\xDF\xDD\xDB\xDD", "Işığı"),
        (20866, b"\xF7\xCF\xCA\xCE\xC1", "Война"),
        (20932, b"\xA4\xB3\xA4\xB3\xA4\xED", "こころ"),
        (28592, b"\xAF\xF3\xB3\xE6", "Żółć"),
        (28597, b"\xCF\xEC\xE7\xF1\xEF\xF2", "Ομηρος"),
        (32768, b"\x83t\x8E", "Été"),
        (32769, b"\xC9t\xE9", "Été"),
        (50220, b"\x1B\x24B\x243\x243\x24m\x1B\x28B", "こころ"),
        (51949, b"\xC5\xE4\xC1\xF6", "토지"),
        (54936, b"\xBA\xEC\xC2\xA5\xC3\xCE", "红楼梦"),
        (65001, b"\xED\x86\xA0\xEC\xA7\x80", "토지"),
    ];
    for &(code_page, bytes, wanted) in cases {
        for biff in [3, 5] {
            let reading = read(&file_of(biff, code_page, bytes));
            assert_eq!((title(&reading), reading.warnings()), (wanted, vec![]), "{code_page}");
            for name in [reading.report.encoding.unwrap(), format!("cp{code_page}")] {
                assert_eq!(title(&read_as(&file_of(biff, 1252, bytes), &name)), wanted, "{name}");
            }
        }
    }
    assert_eq!(title(&read(&sample("excel95-cp51949.xls"))), "토지");
}

#[test]
fn without_a_code_page_the_encoding_is_guessed_unless_the_user_names_it() {
    let file = sample("excel95-no-code-page.xls");
    let guessed = read(&file);
    assert_eq!((title(&guessed), guessed.warnings()), ("토지", vec![GUESSED]));
    assert_eq!(guessed.report.encoding.as_deref(), Some("cp949"));

    let named = read_as(&file, "windows-1252");
    assert_eq!((title(&named), named.warnings()), ("ÅäÁö", vec![]));
    let unknown = read_with(&file, Job { encoding: Some("klingon".into()), ..Job::default() });
    assert_eq!(unknown.err(), Some("unreadable.unknown-encoding"));
}

#[test]
fn a_code_page_that_is_unknown_or_impossible_is_guessed_and_the_user_is_told() {
    for code_page in [0, 367, 1200, 1361, 12345] {
        let reading = read(&file_of(5, code_page, KOREAN));
        assert_eq!((title(&reading), reading.warnings()), ("소년이 온다", vec![GUESSED]), "{code_page}");
    }
}

#[test]
fn a_western_code_page_is_doubted_if_the_text_is_not_western() {
    assert_eq!(read(&file_of(5, 1252, KOREAN)).warnings(), [GUESSED]);
    assert_eq!(title(&read(&file_of(5, 1252, "소년이 온다".as_bytes()))), "소년이 온다");
}

#[test]
fn a_byte_that_does_not_decode_is_reported() {
    let reading = read(&file_of(5, 949, &KOREAN[..5]));
    assert_eq!((title(&reading), reading.warnings()), ("소년\u{fffd}", vec!["warning.bad-bytes"]));
}

#[test]
fn a_workbook_in_unicode_has_no_encoding_to_choose() {
    let sheet = substream(8, WORKSHEET, &[label(0, 0, BOOK), cell(0x0204, 0, 1, b"\x03\0\0\xC9t\xE9")]);
    let reading = read_as(&in_container(&workbook(8, &[record(0x0042, &[&words(&[1251])])], &[sheet])), "cp949");
    assert_eq!((title(&reading), reading.report.encoding.as_deref()), ("Été", None));
}
