//! Reads people's files, and gives them back with each row's ISBN-13 and status.
//!
//! `read` gives the rows, `choose` picks the column, `results` asks the ISBN crate, and `write` makes the copy.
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

mod choose;
mod convert;
mod io;
mod job;
mod message;
mod read;
mod report;
mod results;
mod table;
mod wasm;
mod write;

pub use convert::{convert, convert_bytes};
pub use io::{Host, Stage};
pub use job::{Form, Format, Job, Several};
pub use message::Message;
pub use report::Report;
