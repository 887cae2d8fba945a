//! The second verb: says of each row of a list whether another list has it.

mod brought;
mod rows;

use crate::io::Stage;
use crate::list::{File, List, ListReport, Rows, until_settled};
use crate::message::{Message, Result};
use crate::table::{Row, letter_of};
use crate::{Format, Host, Sentences, Source, write};
use brought::Brought;
use isbn_sheets::column::compare::{Comparison, OtherList, Tally};
use isbn_sheets::column::opened::Side;
use rows::Comparing;
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use tsify::Tsify;

/// How to compare two lists. Start from the default.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Compare {
    /// What to write.
    pub format: Format,
    /// Columns of the other list to add after ours, each as a header, a letter or a number from 1.
    pub bring: Vec<String>,
    /// If there are any, only rows with one of these codes are written. `copies-differ` also counts as one.
    pub only: Vec<String>,
    /// The only rows to write besides the header, counted from 1 and in order.
    pub rows: Option<Vec<usize>>,
    /// For the notes.
    #[tsify(type = "Record<string, string>")]
    pub sentences: Sentences,
}

/// What was read, and how the comparison went.
#[derive(Debug, Serialize, Tsify)]
#[non_exhaustive]
pub struct Compared {
    /// The list whose rows were answered.
    pub here: ListReport,
    /// The other.
    pub there: ListReport,
    /// The counts that every front shows.
    #[tsify(
        type = r#"Record<"found" | "check" | "no-isbn" | "not-found" | "copies-differ" | "only-there" | "no-isbn-there" | "unread-quantities", number>"#
    )]
    pub tally: Tally,
    /// How many rows with an answer were written.
    pub listed: usize,
}

/// Why two lists could not be compared.
#[derive(Debug)]
#[non_exhaustive]
pub struct CompareFailure {
    /// What went wrong.
    pub message: Message,
    /// Whether it was with the other list.
    pub is_about_other: bool,
}

/// Reads both hosts' inputs, and writes the first one's output. After a failure, that is to be thrown away.
pub fn compare(
    (host, source): (Rc<dyn Host>, &Source),
    (other_host, other_source): (Rc<dyn Host>, &Source),
    options: &Compare,
) -> std::result::Result<Compared, CompareFailure> {
    let mut is_about_other = false;
    let source = Source { is_only_shown: options.format == Format::Listing, ..source.clone() };
    let compared = File::open(host.clone(), source).and_then(|file| {
        until_settled(|| {
            let list = file.list()?;
            let mut side = side_of(&list)?;
            let this = side.read_as_this(&mut list.rows())?;
            is_about_other = true;
            let (other, mut brought, there) = read_other(other_host.clone(), other_source, &list, options)?;
            is_about_other = false;
            brought.find_earlier(&list)?;
            let mut comparing = Comparing::new(&list, &side, Comparison::new(this, other), brought, options)?;
            let notes = write::write(&list, &mut comparing, options.format, &host)?;
            let here = report(&list, &side, [comparing.notes(), notes].concat());
            Ok(Compared { here, there, tally: comparing.tally(), listed: comparing.listed })
        })
    });
    compared.map_err(|stop| CompareFailure { message: stop.into_message(), is_about_other })
}

fn read_other(
    host: Rc<dyn Host>,
    source: &Source,
    here: &List,
    options: &Compare,
) -> Result<(OtherList, Brought, ListReport)> {
    // None of it is copied, so a character that cannot be read loses nothing.
    let file = File::open(host, Source { is_only_shown: options.bring.is_empty(), ..source.clone() })?;
    until_settled(|| {
        let list = file.list()?;
        let (mut side, mut brought) = (side_of(&list)?, Brought::new(&list, here, &options.bring)?);
        let is_shown = |row: &Row| list.has(row).then(|| brought.add(row)).is_some();
        let other = side.read_as_other(&mut Rows { table: list.table, is_shown })?;
        Ok((other, brought, report(&list, &side, Vec::new())))
    })
}

/// The list as one side of the comparison, with any columns that the user has named for titles and the like.
fn side_of<'a>(list: &'a List) -> Result<Side<'a>> {
    let (source, mut roles) = (&list.file.source, list.opened.roles());
    for (named, column) in [
        (&source.title, &mut roles.title),
        (&source.author, &mut roles.author),
        (&source.volume, &mut roles.volume),
        (&source.copies, &mut roles.copies),
    ] {
        if let Some(name) = named {
            *column = (!name.is_empty()).then(|| list.column_named(name)).transpose()?;
        }
    }
    let side = list.opened.side(&mut list.rows(), roles)?;
    list.file.input.begin(Stage::Reading);
    side.map_err(|_| list.with_columns("refusal.no-isbn-column").into())
}

fn report(list: &List, side: &Side, notes: Vec<Message>) -> ListReport {
    let unsettled: Vec<_> = side.unsettled_rows().iter().map(|row| row + 1).collect();
    let unused = list.layout().results.iter().filter(|check| check.source.is_none());
    let unused = unused.filter(|check| !side.roles().isbns.contains(&check.result));
    let unused = unused.map(|check| Message::new("warning.results-unused").with("column", letter_of(check.result)));
    let warnings = Message::about_rows("warning.unsettled", &unsettled).into_iter().chain(unused).chain(notes);
    list.report(side.roles().clone(), warnings.collect())
}
