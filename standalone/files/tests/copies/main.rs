//! Lists that were checked or compared before, and lists that only look so.

mod checks;
mod comparisons;
mod decisions;
mod properties;

use isbn_sheets_files::{Check, Compare, Format, InMemory, Message, Source};

const SIGNALS: &str = "9780306406157";
const MATHS: &str = "9783895860928";
const POEMS: &str = "9780804429573";
const BIRDS: &str = "9780061120084";

type Rows = Vec<Vec<String>>;

/// A copy, and what the user was told about it.
struct Outcome {
    rows: Rows,
    /// Such as `note.updated C D`.
    notes: Vec<String>,
}

/// Rows are parted by `|`, and cells by commas.
fn table(text: &str) -> Rows {
    text.split('|').map(|row| row.trim().split(',').map(String::from).collect()).collect()
}

fn file(path: &str) -> Rows {
    rows_in(&std::fs::read(format!("{}/../../tests/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap())
}

fn rows_in(bytes: &[u8]) -> Rows {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(bytes);
    reader.records().map(|record| record.unwrap().iter().map(String::from).collect()).collect()
}

fn bytes_of(rows: &Rows) -> Vec<u8> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.iter().for_each(|row| writer.write_record(row).unwrap());
    writer.into_inner().unwrap()
}

fn columns(rows: &Rows, places: &[usize]) -> Rows {
    rows.iter().map(|row| places.iter().map(|&place| row[place].clone()).collect()).collect()
}

fn outcome(host: &InMemory, warnings: &[Message]) -> Outcome {
    let in_brief = |message: &Message| {
        let values = serde_json::to_value(&message.values).unwrap();
        let lists = values.as_object().unwrap().values().filter_map(|value| value["items"].as_array());
        lists.flatten().fold(message.key.to_string(), |text, item| text + " " + item.as_str().unwrap())
    };
    Outcome { rows: rows_in(&host.take_output()), notes: warnings.iter().map(in_brief).collect() }
}

fn check_with(rows: &Rows, choose: impl FnOnce(&mut Source, &mut Check)) -> Outcome {
    let (host, mut source, mut options) = (InMemory::holding(&bytes_of(rows)), Source::default(), Check::default());
    options.format = Format::Csv;
    choose(&mut source, &mut options);
    outcome(&host, &isbn_sheets_files::check(host.clone(), &source, &options).unwrap().warnings)
}

fn check(rows: &Rows) -> Outcome {
    check_with(rows, |_, _| {})
}

fn compare(here: &Rows, there: &Rows, bring: &[&str]) -> Outcome {
    let (host, source, mut options) = (InMemory::holding(&bytes_of(here)), Source::default(), Compare::default());
    (options.format, options.bring) = (Format::Csv, bring.iter().map(|&name| name.into()).collect());
    let other = InMemory::holding(&bytes_of(there));
    let compared = isbn_sheets_files::compare((host.clone(), &source), (other, &source), &options);
    outcome(&host, &compared.unwrap().here.warnings)
}
