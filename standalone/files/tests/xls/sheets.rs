//! Finding each sheet in the workbook's stream.

use crate::build::*;
use crate::{BOOK, DAMAGED, OTHER_BOOK, read, rows_of_sheet, sample};

#[track_caller]
fn assert_books(file: &[u8], sheet_of_book: &str, sheet_of_other_book: &str) {
    assert_eq!(rows_of_sheet(file, sheet_of_book).unwrap(), ["ISBN", BOOK]);
    assert_eq!(rows_of_sheet(file, sheet_of_other_book).unwrap(), ["ISBN", OTHER_BOOK]);
}

fn without_eof(sheet: Vec<u8>) -> Vec<u8> {
    sheet.strip_suffix(&EOF).unwrap().into()
}

#[test]
fn sheets_with_wrong_offsets_are_found_by_their_order() {
    assert_eq!(read(&sample("sheet-offset.xls")).rows[1], "9780306406157|The real list");

    let sheets = [sheet_of(BOOK), substream(8, CHART, &[]), [sheet_of(OTHER_BOOK), vec![0; 7]].concat()];
    let changes: [fn(&mut [u32]); 6] = [
        |offsets| offsets.fill(0),
        |offsets| offsets.iter_mut().for_each(|offset| *offset += 20),
        |offsets| offsets[0] = offsets[2],
        |offsets| offsets[2] = offsets[0],
        |offsets| offsets[2] = offsets[1],
        |offsets| offsets[0] = u32::MAX,
    ];
    for change in changes {
        assert_books(&in_container(&workbook_with_offsets(8, &[], &sheets, change)), "A", "C");
    }
}

#[test]
fn right_offsets_come_before_the_order() {
    let sheets = [sheet_of(BOOK), sheet_of(OTHER_BOOK)];
    assert_books(&in_container(&workbook_with_offsets(8, &[], &sheets, |offsets| offsets.reverse())), "B", "A");
}

#[test]
fn a_sheet_that_could_be_either_of_two_substreams_is_not_guessed() {
    let sheets = [[sheet_of(OTHER_BOOK), sheet_of(BOOK)].concat()];
    let file = in_container(&workbook_with_offsets(8, &[], &sheets, |offsets| offsets.fill(0)));
    assert_eq!(rows_of_sheet(&file, "A"), Err(DAMAGED));
}

#[test]
fn the_cells_of_a_chart_are_not_the_sheet_s() {
    let chart = substream(8, CHART, &[label(0, 0, OTHER_BOOK), label(2, 0, OTHER_BOOK)]);
    let sheet = substream(8, WORKSHEET, &[label(0, 0, "ISBN"), chart, label(1, 0, BOOK)]);
    let file = workbook_with_offsets(8, &[], &[sheet, sheet_of(OTHER_BOOK)], |offsets| offsets.fill(0));
    assert_books(&in_container(&file), "A", "B");
}

#[test]
fn a_sheet_without_its_eof_is_read_only_if_its_cells_are_known_to_be_over() {
    let window2 = record(0x023E, &[&[0; 18]]);
    let file = |last: Vec<u8>| in_container(&workbook(8, &[], &[without_eof(sheet_of(BOOK)), last]));
    assert_books(&file([without_eof(sheet_of(OTHER_BOOK)), window2.clone()].concat()), "A", "B");

    let cut_short = file([bof(8, WORKSHEET), window2, label(0, 0, OTHER_BOOK)].concat());
    assert_eq!(rows_of_sheet(&cut_short, "B"), Err(DAMAGED));
    let reading = read(&cut_short);
    assert_eq!(reading.rows, ["ISBN", BOOK]);
    assert_eq!(reading.warnings(), ["warning.sheet-damaged"]);
}

#[test]
fn each_sheet_of_an_excel_4_workbook_has_its_own_formats() {
    let sheet = |name: &[u8], format: &[u8]| {
        let formats = [record(0x041E, &[&[0, 0, format.len() as u8], format]), record(0x0443, &[&[0; 12]])];
        let cells = [byte_label(0, 0, b"ISBN"), cell(0x0203, 1, 0, &306406152_f64.to_le_bytes())];
        let sheet = substream(4, WORKSHEET, &[formats, cells].concat());
        [record(0x008F, &[&(sheet.len() as u32).to_le_bytes(), name]), sheet].concat()
    };
    let names = [record(0x0085, &[b"\x01A"]), record(0x0085, &[b"\x01B"])];
    let file = substream(4, 0x0100, &[names, [sheet(b"\x01A", b"0000000000"), sheet(b"\x01B", b"General")]].concat());
    assert_eq!(rows_of_sheet(&file, "A").unwrap(), ["ISBN", "0306406152"]);
    assert_eq!(rows_of_sheet(&file, "B").unwrap(), ["ISBN", "306406152"]);
}
