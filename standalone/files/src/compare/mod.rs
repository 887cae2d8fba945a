//! The second verb: says of each row of a list whether another list has it.

mod brought;
mod rows;
mod side;

use crate::list::{File, until_settled};
use crate::message::{Message, Result};
use crate::{Format, Host, Sentences, Source, write};
use brought::Brought;
use isbn_sheets::column::compare::{Comparison, OtherList, Tally, ThisList};
use rows::Comparing;
use serde::{Deserialize, Serialize};
pub use side::ListReport;
use side::Side;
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
            let side = Side::of(&list)?;
            let mut this = ThisList::new(side.entries()?);
            side.each(|_, cells, entered| this.add(cells, entered))?;
            is_about_other = true;
            let (other, mut brought, there) = read_other(other_host.clone(), other_source, &side, options)?;
            is_about_other = false;
            brought.find_earlier(&list)?;
            let mut comparing = Comparing::new(&side, Comparison::new(this, other), brought, options)?;
            let notes = write::write(&list, &mut comparing, options.format, &host)?;
            let here = side.report([comparing.notes(), notes].concat());
            Ok(Compared { here, there, tally: comparing.tally(), listed: comparing.listed })
        })
    });
    compared.map_err(|stop| CompareFailure { message: stop.into_message(), is_about_other })
}

fn read_other(
    host: Rc<dyn Host>,
    source: &Source,
    here: &Side,
    options: &Compare,
) -> Result<(OtherList, Brought, ListReport)> {
    // None of it is copied, so a character that cannot be read loses nothing.
    let file = File::open(host, Source { is_only_shown: options.bring.is_empty(), ..source.clone() })?;
    until_settled(|| {
        let list = file.list()?;
        let side = Side::of(&list)?;
        let (mut other, mut brought) =
            (OtherList::new(side.entries()?), Brought::new(&list, here.list, &options.bring)?);
        side.each(|row, cells, entered| {
            other.add(row.number as u32 + 1, cells, entered);
            brought.add(row);
        })?;
        Ok((other, brought, side.report(Vec::new())))
    })
}
