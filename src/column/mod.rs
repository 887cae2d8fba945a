//! One list, read in the same way in Sheets, the command and the page.
//!
//! Start with [`opened`], which puts the rest together.
//!
//! | Question | Module |
//! |---|---|
//! | Which row is the header, and what is each column for? | `layout`, with `header_row`, `side_by_side` and `detail` |
//! | Which columns did we add to it before? | `earlier` |
//! | Which cells only seem to be books? | `survey` |
//! | What does a row come to? | `row`, with `decision` for what a person has settled |
//! | What may a broken ISBN have been? | `repairs`, with `publishers` |
//! | How many rows of each kind are there? | `counts` and `repeats`, and `audit` for a report |
//! | Where does a book stand in the list, and in how many copies? | `holdings`, and `matching` for formulas |
//! | Which of its rows does another list have? | `compare`, with `roles` |

pub mod audit;
pub mod compare;
mod counts;
mod decision;
mod detail;
mod earlier;
mod header;
mod header_row;
mod header_words;
mod holdings;
mod layout;
mod matching;
pub mod opened;
mod publishers;
mod quantity;
mod repairs;
mod repeats;
mod roles;
mod row;
mod side_by_side;
mod survey;

pub use crate::read::doubts::Doubts;
pub use counts::{Counts, Group};
pub use decision::{Held, Unsettled};
pub use detail::detail_under;
#[cfg(feature = "menu")]
pub(crate) use earlier::Question;
use earlier::SeveralTaken;
pub use earlier::{EXPLANATION_HEADER, ResultColumns, STATUS_HEADER, SUGGESTION_HEADER};
pub use header::{HEADER_ROWS, Header, find_header};
pub use header_words::Heading;
pub use layout::{Hints, Layout, lay_out, lay_out_with};
#[cfg(feature = "formulas")]
pub(crate) use matching::Search;
pub use matching::{Index, List, Match};
pub use repairs::Repairs;
pub use roles::Roles;
use row::RowOf;
pub use row::{Cells, Checker, Earlier, RowResult, SeveralBooks};
pub use survey::{Summary, Survey};
