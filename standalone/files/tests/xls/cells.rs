//! Each kind of cell, and text that runs on into CONTINUE records.

use crate::build::*;
use crate::{BOOK, DAMAGED, OTHER_BOOK, read, refusal, sample};

const FORMULA: u16 = 0x0006;
/// The saved value of a formula whose text is in a STRING record.
const GIVES_TEXT: [u8; 8] = [0, 0, 0, 0, 0, 0, 0xFF, 0xFF];

fn formula(kind: u16, row: u16, column: u16, value: [u8; 8]) -> Vec<u8> {
    cell(kind, row, column, &[&value[..], &[0; 8]].concat())
}

fn file_of(globals: &[Vec<u8>], cells: &[Vec<u8>]) -> Vec<u8> {
    in_container(&workbook(8, globals, &[substream(8, WORKSHEET, cells)]))
}

#[test]
fn every_kind_of_cell_is_read_from_biff3_on() {
    for (biff, formula_kind) in [(3, 0x0206), (4, 0x0406), (5, FORMULA), (8, FORMULA)] {
        let text = |text: &str| match biff {
            8 => unicode_string(text),
            _ => [&words(&[text.len() as u16]), text.as_bytes()].concat(),
        };
        let rk = |bits: u32| bits.to_le_bytes();
        let cells = [
            cell(0x0204, 0, 0, &text(BOOK)),
            cell(0x00D6, 0, 1, &[text("rich"), vec![0, 0]].concat()),
            cell(0x0203, 0, 2, &12.5_f64.to_le_bytes()),
            cell(0x027E, 0, 3, &rk(1234 << 2 | 3)),
            cell(0x00BD, 0, 4, &[&rk(7 << 2 | 2)[..], &[0, 0], &rk(0x3FF8_0000), &words(&[5])].concat()),
            cell(0x0205, 0, 6, &[1, 0]),
            cell(0x0205, 0, 7, &[0x07, 1]),
            formula(formula_kind, 0, 8, 3_f64.to_le_bytes()),
            formula(formula_kind, 0, 9, [1, 0, 0, 0, 0, 0, 0xFF, 0xFF]),
            formula(formula_kind, 0, 10, [2, 0, 0x2A, 0, 0, 0, 0xFF, 0xFF]),
            formula(formula_kind, 0, 11, [3, 0, 0, 0, 0, 0, 0xFF, 0xFF]),
            formula(formula_kind, 0, 12, GIVES_TEXT),
            record(STRING, &[&text("result")]),
        ];
        let sheet = substream(biff, WORKSHEET, &cells);
        let reading = read(&if biff < 5 { sheet } else { in_container(&workbook(biff, &[], &[sheet])) });
        assert_eq!(reading.rows, [format!("{BOOK}|rich|12.5|12.34|7|1.5|TRUE|#DIV/0!|3|FALSE|#N/A||result")], "{biff}");
        assert_eq!(reading.warnings(), [""; 0]);
    }
}

#[test]
fn every_kind_of_cell_is_read_in_biff2() {
    assert_eq!(read(&sample("excel2-text-formula.xls")).rows, ["ISBN", BOOK, OTHER_BOOK, "9780120644810"]);

    let cell = |kind, column, value: &[u8]| record(kind, &[&words(&[0, column]), &[0; 3], value]);
    let cells = [
        cell(0x0004, 0, &[&[13], BOOK.as_bytes()].concat()),
        cell(0x0002, 1, &words(&[40_000])),
        cell(0x0003, 2, &0.25_f64.to_le_bytes()),
        cell(0x0005, 3, &[1, 0]),
        cell(FORMULA, 4, &3_f64.to_le_bytes()),
        cell(FORMULA, 5, &[1, 0, 1, 0, 0, 0, 0xFF, 0xFF]),
        cell(FORMULA, 6, &[2, 0, 0x17, 0, 0, 0, 0xFF, 0xFF]),
    ];
    assert_eq!(read(&substream(2, WORKSHEET, &cells)).rows, [format!("{BOOK}|40000|0.25|TRUE|3|TRUE|#REF!")]);
}

#[test]
fn a_formula_s_text_may_follow_a_shared_formula_an_array_or_a_table() {
    for between in [0x04BC, 0x0221, 0x0236] {
        let string = record(STRING, &[&unicode_string(BOOK)]);
        let cells = [formula(FORMULA, 0, 0, GIVES_TEXT), record(between, &[&[0; 16]]), string];
        assert_eq!(read(&file_of(&[], &cells)).rows, [BOOK]);
    }
}

#[test]
fn a_formula_without_its_text_is_reported_and_takes_no_other_cell_s() {
    let stray_string = record(STRING, &[&unicode_string(OTHER_BOOK)]);
    let reading = read(&file_of(&[], &[formula(FORMULA, 0, 1, GIVES_TEXT), label(0, 0, BOOK), stray_string]));
    assert_eq!(reading.rows, [BOOK]);
    assert_eq!(reading.warnings(), ["warning.uncalculated"]);
}

#[test]
fn a_formula_s_text_may_be_continued() {
    let start = record(STRING, &[&words(&[5]), b"\0ab"]);
    let rest = [record(CONTINUE, &[&[1], &utf16("토지")]), record(CONTINUE, &[b"\0\xE9"])].concat();
    let cells = [label(0, 0, BOOK), formula(FORMULA, 0, 1, GIVES_TEXT), start, rest];
    assert_eq!(read(&file_of(&[], &cells)).rows, [format!("{BOOK}|ab토지é")]);

    let (start, rest) = (record(STRING, &[&words(&[13]), b"978030"]), record(CONTINUE, &[b"6406157"]));
    let sheet = substream(5, WORKSHEET, &[formula(FORMULA, 0, 0, GIVES_TEXT), start, rest]);
    assert_eq!(read(&in_container(&workbook(5, &[], &[sheet]))).rows, [BOOK]);
}

#[test]
fn shared_strings_may_be_continued_at_any_character_or_after_their_characters() {
    // Five wide characters, two of them a surrogate pair, then two format runs and six bytes of phonetics.
    let head = [words(&[5]), vec![0b1101], words(&[2, 6, 0])].concat();
    let tail = [utf16("토지📚1"), vec![0x55; 2 * 4 + 6]].concat();
    let last = [&words(&[13, 0])[..3], BOOK.as_bytes()].concat();
    for cut in (0..10).step_by(2).chain(10..=tail.len()) {
        let flags: &[u8] = if cut < 10 { &[1] } else { &[] };
        let sst = record(SST, &[&[3, 0, 0, 0, 3, 0, 0, 0], &unicode_string(""), &head, &tail[..cut]]);
        let rest = record(CONTINUE, &[flags, &tail[cut..], &last]);
        assert_eq!(read(&file_of(&[sst, rest], &[labelsst(0, 1), labelsst(1, 2)])).rows, ["토지📚1", BOOK], "{cut}");
    }
}

#[test]
fn a_shared_string_may_change_its_width_in_each_record() {
    let sst = record(SST, &[&[0; 8], &words(&[13]), b"\x009780"]);
    let strings = [sst, record(CONTINUE, &[&[1], &utf16("3064")]), record(CONTINUE, &[b"\x0006157"])];
    assert_eq!(read(&file_of(&strings, &[labelsst(0, 0)])).rows, [BOOK]);
    assert_eq!(refusal(&file_of(&strings[..2], &[labelsst(0, 0)])), Some(DAMAGED));
}

#[test]
fn a_biff8_label_without_flags_is_read() {
    let cells = [byte_label(0, 0, BOOK.as_bytes()), byte_label(0, 1, b""), byte_label(0, 2, b"Emma")];
    assert_eq!(read(&substream(8, WORKSHEET, &cells)).rows, [format!("{BOOK}||Emma")]);
}

#[test]
fn a_cell_whose_record_is_too_short_is_not_passed_over() {
    for short in [cell(0x0203, 1, 0, &[0; 7]), cell(0x0204, 1, 0, b"\x0D\0\x00978"), record(0x00FD, &[&[1, 0]])] {
        assert_eq!(refusal(&file_of(&[], &[label(0, 0, BOOK), short])), Some(DAMAGED));
    }
}
