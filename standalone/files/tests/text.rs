//! Text files, against the csv crate as an independent reader and writer.

use isbn_sheets_files::{Format, Job, convert_bytes};
use proptest::prelude::*;

fn rows_in(bytes: &[u8], separator: u8) -> Vec<Vec<String>> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).delimiter(separator).from_reader(bytes);
    reader.records().map(|record| record.unwrap().iter().map(String::from).collect()).collect()
}

fn converted(input: &[u8], format: Format) -> Vec<u8> {
    convert_bytes(input, &Job { format, columns: vec!["ISBN".into()], ..Job::default() }).unwrap().1
}

proptest! {
    #[test]
    fn fields_are_those_that_the_csv_crate_wrote(
        notes in prop::collection::vec(["[a-c책é ,;\"\r\n\t]{0,9}"; 2], 1..12),
        separator in prop::sample::select(b",;|".to_vec()),
        terminator in prop::sample::select(vec![csv::Terminator::CRLF, csv::Terminator::Any(b'\n')]),
        style in prop::sample::select(vec![csv::QuoteStyle::Necessary, csv::QuoteStyle::Always]),
    ) {
        let mut writer =
            csv::WriterBuilder::new().delimiter(separator).terminator(terminator).quote_style(style).from_writer(Vec::new());
        let mut wanted = vec![["Title", "ISBN", "Note", "ISBN-13", "ISBN status"]];
        wanted.extend(notes.iter().map(|[title, note]| [title.as_str(), "0306406152", note, "9780306406157", "ok"]));
        wanted.iter().for_each(|row| writer.write_record(&row[..3]).unwrap());
        let input = writer.into_inner().unwrap();

        prop_assert_eq!(&rows_in(&converted(&input, Format::Csv), separator), &wanted);
        prop_assert_eq!(&rows_in(&converted(&input, Format::Tsv), b'\t'), &wanted);
    }
}

#[test]
fn a_row_may_be_cut_anywhere_between_two_pieces_of_the_file() {
    let row = "\"책 \"\"a\"\"\r\nb\", \"c, d\",0306406152\r\n";
    for padding in 0..row.len() {
        let input = format!("Title,{},ISBN\r\n{}", "N".repeat(padding + 1), row.repeat(4000));
        let rows = rows_in(&converted(input.as_bytes(), Format::Csv), b',');
        assert_eq!(rows[1..], vec![["책 \"a\"\r\nb", "c, d", "0306406152", "9780306406157", "ok"]; 4000]);
    }
}
