//! A damaged file is refused, unless none of its rows is lost.

use crate::build::*;
use crate::{BOOK, DAMAGED, OTHER_BOOK, read, read_with, refusal, sample};
use isbn_sheets_files::Job;

/// A workbook's stream whose second sheet is a list of so many books.
fn long_list(count: u16) -> Vec<u8> {
    let sst = record(SST, &[&[0; 8], &unicode_string(BOOK)]);
    let number = |row| cell(0x0203, row, 1, &f64::from(row).to_le_bytes());
    let cells: Vec<_> = (0..count).map(|row| [labelsst(row, 0), number(row), label(row, 2, "Emma")].concat()).collect();
    workbook(8, &[sst], &[sheet_of(OTHER_BOOK), substream(8, WORKSHEET, &cells)])
}

#[test]
fn a_sheet_that_is_cut_short_is_refused() {
    assert_eq!(refusal(&sample("cut-short.xls")), Some(DAMAGED));
}

#[test]
fn a_file_that_is_cut_anywhere_gives_the_error_or_every_row() {
    let samples = ["embedded-workbook", "excel2-text-formula", "formats-excel-2", "java-library", "no-container"];
    let built = [long_list(5), in_container(&long_list(5)), in_container(&long_list(90))];
    for whole in samples.map(|name| sample(&format!("{name}.xls"))).into_iter().chain(built) {
        let every_row = read(&whole).rows;
        // Fewer than four bytes do not show that a file is a workbook.
        for length in 4..whole.len() {
            match read_with(&whole[..length], Job::default()) {
                Ok(reading) => assert_eq!(reading.rows, every_row, "{length} of {}", whole.len()),
                Err(key) => assert_eq!(key, DAMAGED, "{length} of {}", whole.len()),
            }
        }
    }
}

#[test]
fn a_stream_that_was_cut_before_it_was_put_in_its_container_is_refused() {
    let whole = long_list(5);
    for length in 0..whole.len() - EOF.len() {
        let padded = [&whole[..length], &vec![0; 4096 - length]].concat();
        for stream in [&whole[..length], &padded] {
            let second_sheet = Job { sheet: Some("2".into()), ..Job::default() };
            assert_eq!(read_with(&in_container(stream), second_sheet).err(), Some(DAMAGED), "{length}");
        }
    }
}

#[test]
fn cells_that_were_overwritten_are_not_skipped() {
    // The list is so long that a record with any length would end inside it.
    let whole = long_list(2000);
    for byte in [0x00, 0x37, 0xFE, 0xFF] {
        for start in 1000..1060 {
            let mut file = whole.clone();
            file[start..start + 60].fill(byte);
            assert_eq!(refusal(&file), Some(DAMAGED), "{byte} from {start}");
        }
    }
}

#[test]
fn a_few_empty_records_and_anything_after_the_end_are_harmless() {
    let sheet = substream(8, WORKSHEET, &[label(0, 0, "ISBN"), vec![0; 8], label(1, 0, BOOK)]);
    assert_eq!(read(&[&sheet[..], b"\r\n<html></html>"].concat()).rows, ["ISBN", BOOK]);
}

#[test]
fn shared_strings_that_were_wiped_do_not_move_the_later_ones_to_other_rows() {
    let file = |count: u32, second: &[u8], place_of_last| {
        let sst = record(SST, &[&[0; 4], &count.to_le_bytes(), &unicode_string("ISBN"), second, &unicode_string(BOOK)]);
        workbook(8, &[sst], &[substream(8, WORKSHEET, &[labelsst(0, 0), labelsst(1, place_of_last)])])
    };
    assert_eq!(refusal(&file(3, &[0; 30], 2)), Some(DAMAGED));
    // The same zeros are ten empty strings if the count says so.
    assert_eq!(read(&file(12, &[0; 30], 11)).rows, ["ISBN", BOOK]);
}
