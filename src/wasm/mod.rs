//! What JavaScript can call. Nothing else knows wasm-bindgen.
//!
//! Cells and answers cross packed, as [`batch`] describes. What is small and structured comes back by serde.

#[cfg(feature = "menu")]
mod cells;
#[cfg(feature = "formulas")]
mod formulas;
#[cfg(feature = "menu")]
mod list;
#[cfg(feature = "menu")]
mod records;
#[cfg(feature = "menu")]
mod table;

use crate::batch::{self, Answers};
use crate::{CELL_LIMIT, Cell};
use std::sync::{Mutex, MutexGuard};
use wasm_bindgen::prelude::*;

/// Room for a few thousand ordinary cells, and then for any one more.
const INBOX_UNITS: usize = 2 * CELL_LIMIT;

/// A static starts as zeros. An allocation would have to be cleared at every formula's start.
static INBOX: Mutex<[u16; INBOX_UNITS]> = Mutex::new([0; INBOX_UNITS]);

/// The memory through which cells and answers cross. Methods take the cells in the first `units` of its inbox.
#[wasm_bindgen]
pub struct Bridge {
    inbox: MutexGuard<'static, [u16; INBOX_UNITS]>,
    answers: Answers,
    #[cfg(feature = "formulas")]
    task: Option<formulas::Task>,
}

#[wasm_bindgen]
impl Bridge {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Bridge {
        let Ok(inbox) = INBOX.try_lock() else { unreachable!("an instance has one bridge") };
        Bridge {
            inbox,
            answers: Answers::default(),
            #[cfg(feature = "formulas")]
            task: None,
        }
    }

    /// Where JavaScript packs cells.
    pub fn inbox(&mut self) -> *mut u16 {
        self.inbox.as_mut_ptr()
    }

    pub fn inbox_units(&self) -> usize {
        INBOX_UNITS
    }

    /// Text is cut to this length when packed, which is enough to show that it is too long.
    pub fn longest_text(&self) -> usize {
        CELL_LIMIT + 1
    }

    pub fn heads(&self) -> *const u32 {
        self.answers.heads().as_ptr()
    }

    pub fn text(&self) -> *const u16 {
        self.answers.text().as_ptr()
    }

    fn cells(&self, units: usize) -> impl Iterator<Item = Cell<'_>> {
        batch::cells(&self.inbox[..units])
    }
}
