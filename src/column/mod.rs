//! What only a column shows: its header, its doubtful cells, its duplicates, where a book stands in it, and which
//! column of a table holds the ISBNs.

pub mod audit;
mod detail;
mod header;
mod header_words;
mod matching;
mod survey;
mod table;

pub use crate::read::doubts::Doubts;
pub use detail::detail_under;
pub use header::{HEADER_ROWS, Header, find_header};
pub use header_words::Heading;
pub use matching::{Index, List, Match};
pub use survey::{Summary, Survey};
pub use table::{Layout, lay_out};
