//! Finding the workbook's stream in its compound file.

use crate::build::*;
use crate::{BOOK, DAMAGED, OTHER_BOOK, read, refusal, sample};

fn own_and_other() -> (Vec<u8>, Vec<u8>) {
    (workbook(8, &[], &[sheet_of(BOOK)]), workbook(8, &[], &[sheet_of(OTHER_BOOK)]))
}

#[test]
fn an_embedded_workbook_is_not_taken_for_the_file_s_own() {
    assert_eq!(read(&sample("embedded-workbook.xls")).rows, ["ISBN|Title", "9780306406157|The real list"]);

    let (own, other) = own_and_other();
    for inner_name in ["Workbook", "Book", "EncryptedPackage"] {
        let entries = [storage("MBD1", 3, 2), stream(inner_name, &other, NOSTREAM), stream("Book", &own, NOSTREAM)];
        assert_eq!(read(&container(512, &entries)).rows, ["ISBN", BOOK]);
    }
    let document = [storage("ObjectPool", 3, 2), stream("Workbook", &other, NOSTREAM), stream("Text", b"a", NOSTREAM)];
    assert_eq!(refusal(&container(512, &document)), Some(DAMAGED));
}

#[test]
fn workbook_comes_before_book_in_any_case_of_letters() {
    let (own, other) = own_and_other();
    let entries = [stream("BOOK", &other, 2), stream("WORKBOOK", &own, NOSTREAM)];
    assert_eq!(read(&container(512, &entries)).rows, ["ISBN", BOOK]);
}

#[test]
fn a_tree_with_a_broken_link_is_read_if_the_workbook_can_only_be_the_root_s() {
    let (own, other) = own_and_other();
    let file = |sibling, child| {
        let embedded = stream("Workbook", &other, NOSTREAM);
        container(512, &[storage("MBD1", sibling, child), embedded, stream("Workbook", &own, 1)])
    };
    for sibling in [3, NOSTREAM, 0, 1, 99] {
        assert_eq!(read(&file(sibling, 2)).rows, ["ISBN", BOOK], "{sibling}");
    }
    assert_eq!(refusal(&file(NOSTREAM, NOSTREAM)), Some(DAMAGED));
    assert_eq!(refusal(&file(NOSTREAM, 99)), Some(DAMAGED));
}

#[test]
fn containers_of_every_size_are_read() {
    let title = "책".repeat(200);
    // In mini sectors, in ordinary ones, and so many that the DIFAT takes two sectors of its own.
    for (count, sector_size) in [(2, 512), (2, 4096), (50, 512), (50, 4096), (40_000, 512)] {
        let cells = (0..count).map(|row| [label(row, 0, BOOK), label(row, 1, &format!("{row}{title}"))].concat());
        let bytes = workbook(8, &[], &[substream(8, WORKSHEET, &cells.collect::<Vec<_>>())]);
        let rows = read(&container(sector_size, &[stream("Workbook", &bytes, NOSTREAM)])).rows;
        assert!(rows.into_iter().eq((0..count).map(|row| format!("{BOOK}|{row}{title}"))), "{count} in {sector_size}");
    }
}

#[test]
fn a_chain_that_runs_in_a_circle_is_damage() {
    // Each row fills a sector, so a circle that was followed would give whole records.
    let cells: Vec<_> = (0..20).map(|row| [label(row, 0, BOOK), label(row, 1, &"a".repeat(230))].concat()).collect();
    let mut file = in_container(&workbook(8, &[], &[substream(8, WORKSHEET, &cells)]));
    let link_of_sector_10 = 512 + 4 * 10;
    file[link_of_sector_10] = 12;
    assert_eq!(refusal(&file), Some(DAMAGED));
}

#[test]
fn a_workbook_needs_no_container_and_a_lone_sheet_may_have_one() {
    assert_eq!(read(&sample("no-container.xls")).rows, ["ISBN", BOOK]);
    assert_eq!(read(&sheet_of(BOOK)).rows, ["ISBN", BOOK]);
    assert_eq!(read(&in_container(&sheet_of(BOOK))).rows, ["ISBN", BOOK]);
}

#[test]
fn a_password_is_named_in_every_version() {
    let filepass = [record(0x002F, &[&[0; 6]])];
    for file in [
        in_container(&workbook(8, &filepass, &[sheet_of(BOOK)])),
        workbook(5, &filepass, &[]),
        substream(3, WORKSHEET, &filepass),
        container(512, &[stream("EncryptedPackage", b"secret", NOSTREAM)]),
    ] {
        assert_eq!(refusal(&file), Some("unreadable.password"));
    }
}
