//! The first verb: gives each row of a list its ISBN and its status.

mod listing;
mod options;
mod report;
mod rows;

pub use options::{Check, Form, Several};
pub use report::Report;

use crate::list::{File, until_settled};
use crate::{Format, Host, Message, Source, write};
pub(crate) use rows::Checking;
use std::rc::Rc;

/// Reads the host's input and writes its output. After a failure, the output is to be thrown away.
pub fn check(host: Rc<dyn Host>, source: &Source, options: &Check) -> Result<Report, Message> {
    let source = Source { is_only_shown: options.format == Format::Listing, ..source.clone() };
    let checked = File::open(host.clone(), source).and_then(|file| {
        until_settled(|| {
            let list = file.list()?;
            let mut checking = Checking::new(&list, options)?;
            let notes = write::write(&list, &mut checking, options.format, &host)?;
            Ok(checking.report(notes))
        })
    });
    checked.map_err(|stop| stop.into_message())
}
