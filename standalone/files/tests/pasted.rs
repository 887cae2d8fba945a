//! Any table, copied as spreadsheets copy it, comes back row for row.

use isbn_sheets_files::{Format, Job, Report, convert_bytes};
use proptest::prelude::*;

/// Only a cell with a tab or a line break is quoted.
fn copied(table: &[Vec<String>]) -> String {
    let cell = |text: &String| {
        if text.contains(['\t', '\n']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text.clone() }
    };
    table.iter().map(|row| row.iter().map(cell).collect::<Vec<_>>().join("\t") + "\r\n").collect()
}

/// The table that was read, without the added columns.
fn pasted(text: &str) -> (Vec<Vec<String>>, Report) {
    let job = Job { is_pasted: true, takes_any_column: true, format: Format::Csv, ..Job::default() };
    let (report, copy) = convert_bytes(text.as_bytes(), &job).unwrap();
    // The csv crate would skip an empty line.
    let copy = String::from_utf8(copy).unwrap().replace('\u{feff}', "").replace("\r\n", ",\r\n");
    let mut reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(copy.as_bytes());
    let rows = reader.records().map(|row| row.unwrap().iter().take(report.columns.len()).map(String::from).collect());
    (rows.collect(), report)
}

fn tables(cell: &'static str) -> impl Strategy<Value = Vec<Vec<String>>> {
    (1..4_usize).prop_flat_map(move |width| prop::collection::vec(prop::collection::vec(cell, width), 1..7))
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(3000))]

    #[test]
    fn a_table_is_never_misread_without_a_warning(table in tables("|\"|[a\"][a\" \t\n]{0,4}")) {
        let (rows, report) = pasted(&copied(&table));
        if rows != table {
            prop_assert_eq!(report.warnings[0].key, "warning.two-readings");
        }
    }

    #[test]
    fn titles_with_quotes_dittos_and_line_breaks_come_back(table in tables("|\"|\"?[a-c]{1,3}(\"[a-c])?(\n[a-c]\"?)?")) {
        let with_isbns: Vec<_> = table.into_iter().map(|row| [row, vec!["0306406152".into()]].concat()).collect();
        prop_assert_eq!(pasted(&copied(&with_isbns)).0, with_isbns);
    }
}

#[test]
fn a_warning_names_the_line_only_where_there_are_two_readings() {
    for (text, rows, line) in [
        ("\"Surely You're Joking\t0306406152\n\"Good Omens\nA Novel\"\t080442957X\n", 2, None),
        ("Title\tISBN\tISBN\nSet\t\"0061120081\n0440539811\"\t9780061120084\n", 2, None),
        ("One\tKim\t0306406152\nTwo\t\"\t0306406153\nThree\t\"\t080442957X\n", 3, Some("2")),
        ("One\t\u{2060}\"\t0306406153\nTwo⏎lines\t\u{2060}\"\t080442957X\n", 2, None),
    ] {
        let (table, report) = pasted(text);
        let named =
            report.warnings.first().map(|warning| serde_json::json!(warning.values["lines"])["items"][0].clone());
        assert_eq!((table.len(), named), (rows, line.map(Into::into)), "{text}");
    }
}
