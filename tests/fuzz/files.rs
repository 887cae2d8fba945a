//! No file may make the file engine panic or hang, and it must be able to read any workbook that it writes.

#![no_main]

use isbn_sheets_files::{Format, Job, convert_bytes};
use libfuzzer_sys::fuzz_target;
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

fuzz_target!(|data: &[u8]| {
    // calamine panics at some malformed files, which the command and the page put into words.
    if data.starts_with(&[0xD0, 0xCF, 0x11, 0xE0]) {
        return;
    }
    let file = data.strip_prefix(b"PARTS\0").map_or_else(|| data.to_vec(), zipped);
    let job = |format| Job { format, suggest: true, takes_any_column: true, ..Job::default() };
    _ = convert_bytes(&file, &job(Format::Csv));
    _ = convert_bytes(&file, &Job { is_pasted: true, ..job(Format::Listing) });
    if let Ok((_, copy)) = convert_bytes(&file, &job(Format::Xlsx)) {
        let again = convert_bytes(&copy, &job(Format::Listing)).err();
        assert!(again.as_ref().is_none_or(|why| why.key != "unreadable.damaged"), "{again:?}");
    }
});

/// A zip's checksums would stop every mutation, so a workbook is given as its parts: a name, a NUL, its XML, a NUL.
fn zipped(parts: &[u8]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut pieces = parts.split(|&byte| byte == 0);
    while let (Some(name), Some(xml)) = (pieces.next(), pieces.next()) {
        let options = SimpleFileOptions::DEFAULT.compression_method(zip::CompressionMethod::Stored);
        if zip.start_file(String::from_utf8_lossy(name), options).is_ok() {
            zip.write_all(xml).unwrap();
        }
    }
    zip.finish().unwrap().into_inner()
}
