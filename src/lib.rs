//! Every ISBN rule of ISBN for Sheets: reading dirty cells, converting, hyphenating, repairing and auditing.
//!
//! ```
//! use isbn_sheets::{Cell, Reader, Status};
//!
//! let result = Reader::default().read(Cell::Number(306406152.0)).expect("the cell is not blank");
//! assert_eq!(result.unwrap().isbn.to_string(), "9780306406157");
//! assert_eq!(Status::of(result).code(), "zeros-restored");
//! ```

#![forbid(unsafe_code)]
#![cfg_attr(not(feature = "bindings"), allow(dead_code, reason = "some items serve only the bindings"))]

mod barcode;
pub mod batch;
pub mod column;
mod function;
mod isbn;
mod key_index;
mod key_map;
mod message;
mod notation;
mod ranges;
mod read;
mod slip;
mod status;
mod suggest;
mod title;
mod verdict;
mod view;
#[cfg(any(feature = "formulas", feature = "menu"))]
mod wasm;

pub use crate::isbn::{Form, Isbn, check_character};
pub use column::audit;
pub use function::{Answer, Function};
pub use notation::Notation;
pub use ranges::Parts;
pub use read::{CELL_LIMIT, Cell, Reader, Reading, Repair};
pub use slip::Slip;
pub use status::{Problem, Status};
pub use suggest::Suggestion;
pub use title::may_be_same_title;
pub use verdict::Verdict;
