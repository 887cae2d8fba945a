//! Old Excel workbooks: sample files, and others that are built here byte by byte.

mod build;
mod cells;
mod code_pages;
mod container;
mod damage;
mod sheets;

use isbn_sheets_files::{Format, Job, Report, convert_bytes};

const BOOK: &str = "9780306406157";
const OTHER_BOOK: &str = "9780140328721";
const DAMAGED: &str = "unreadable.damaged";

struct Reading {
    /// Each row's own cells, joined by `|`.
    rows: Vec<String>,
    report: Report,
}

impl Reading {
    fn warnings(&self) -> Vec<&str> {
        self.report.warnings.iter().map(|warning| warning.key).filter(|&key| key != "warning.values-only").collect()
    }
}

/// Reads a file whose ISBNs are in column A. An error is the key of its message.
fn read_with(file: &[u8], job: Job) -> Result<Reading, &'static str> {
    let job = Job { format: Format::Csv, columns: vec!["A".into()], are_letters: true, ..job };
    let (report, copy) = convert_bytes(file, &job).map_err(|message| message.key)?;
    let own_cells = |row: csv::StringRecord| row.iter().take(report.columns.len()).collect::<Vec<_>>().join("|");
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&copy[..]);
    Ok(Reading { rows: reader.records().map(|row| own_cells(row.unwrap())).collect(), report })
}

fn read(file: &[u8]) -> Reading {
    read_with(file, Job::default()).unwrap()
}

fn rows_of_sheet(file: &[u8], name: &str) -> Result<Vec<String>, &'static str> {
    read_with(file, Job { sheet: Some(name.into()), ..Job::default() }).map(|reading| reading.rows)
}

fn refusal(file: &[u8]) -> Option<&'static str> {
    read_with(file, Job::default()).err()
}

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../tests/files/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}
