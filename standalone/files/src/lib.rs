//! Reads people's files, and gives them back with our columns.
//!
//! `read` gives a file's rows, and `list` finds the list among them. A verb, `check` or `compare`, asks the ISBN crate about
//! each row, and `write` makes the copy.
//!
//! It knows neither Node nor a browser. Whoever uses it provides the bytes, and puts its messages into words.
//!
//! ```
//! use isbn_sheets_files::{Format, Job, convert_bytes};
//!
//! let job = Job { format: Format::Csv, ..Job::default() };
//! let (report, copy) = convert_bytes(b"ISBN\n306406152\n", &job).unwrap();
//! assert_eq!(copy, "\u{feff}ISBN,ISBN-13,ISBN status\n306406152,9780306406157,zeros-restored\n".as_bytes());
//! assert_eq!(report.counts.books, 1);
//! ```

#![forbid(unsafe_code)]

mod check;
mod compare;
mod convert;
mod io;
mod list;
mod message;
mod read;
mod sentences;
mod source;
mod table;
mod wasm;
mod write;

pub use check::{Check, Form, Report, Several, check};
pub use compare::{Compare, CompareFailure, Compared, compare};
pub use convert::{Job, convert, convert_bytes};
pub use io::{Host, InMemory, Stage};
pub use list::ListReport;
pub use message::Message;
pub use sentences::Sentences;
pub use source::{Correction, Source};
pub use write::Format;
