//! What the sheet functions call.

use super::Bridge;
use crate::Function;
use crate::column::{self, Match, Search};
use crate::function::Reply;
use serde_wasm_bindgen::to_value;
use wasm_bindgen::prelude::*;

/// How the next cells are answered.
pub(super) enum Task {
    Apply(Function),
    Find(column::Index, Search),
    Count(column::Index, Search, Place),
}

#[wasm_bindgen]
impl Bridge {
    /// Answers with a sheet function from now on, unless its option is unknown.
    #[wasm_bindgen(unchecked_return_type = "{ key: string; words: string } | undefined")]
    pub fn choose(&mut self, name: &str, option: &str) -> Result<JsValue, JsValue> {
        #[derive(serde::Serialize)]
        struct Complaint {
            key: &'static str,
            words: String,
        }
        let chosen = Function::choose(name, option);
        self.task = chosen.as_ref().ok().map(|&function| Task::Apply(function));
        Ok(to_value(&chosen.err().map(|misuse| Complaint { key: misuse.message.key(), words: misuse.words }))?)
    }

    /// Answers with places in `list` from now on, counted from 0, or FALSE where there is none.
    pub fn search(&mut self, list: List) {
        self.task = Some(Task::Find(list.list.index(), Search::default()));
    }

    /// Answers with the copies in `list` from now on. A row of this width has its answer in its last cell.
    pub fn count(&mut self, list: List, width: usize) {
        self.task = Some(Task::Count(list.list.index(), Search::default(), Place { column: 0, width }));
    }

    pub fn answer(&mut self, units: usize) {
        let (answers, units) = (&mut self.answers, &self.inbox[..units]);
        match self.task.as_mut().expect("a task is chosen before any cells are sent") {
            Task::Apply(function) => {
                answers.fill_with(units, &mut |reader, cell, out| function.reply(reader, cell, out))
            }
            Task::Find(index, search) => answers.fill_with(units, &mut |reader, cell, _| {
                search.add(reader, cell);
                match search.first(index) {
                    Some(Match::At(place)) => Reply::Number(place),
                    Some(Match::Missing) => Reply::Boolean(false),
                    Some(Match::Unreadable(problem)) => Reply::Failure(problem.message()),
                    None => Reply::Written,
                }
            }),
            Task::Count(index, search, place) => answers.fill_with(units, &mut |reader, cell, _| {
                search.add(reader, cell);
                match place.ends_row().then(|| search.copies(index)).flatten() {
                    Some(Ok(copies)) => Reply::Amount(copies),
                    Some(Err(status)) => Reply::Failure(status.message()),
                    None => Reply::Written,
                }
            }),
        }
    }
}

/// The list that a formula searches.
#[wasm_bindgen]
pub struct List {
    list: column::List,
    place: Place,
}

#[wasm_bindgen]
impl List {
    #[wasm_bindgen(constructor)]
    pub fn new(rows: usize, width: usize) -> List {
        List { list: column::List::with_capacity(rows), place: Place { column: 0, width } }
    }

    pub fn add(&mut self, bridge: &Bridge, units: usize) {
        for cell in bridge.cells(units) {
            if self.place.ends_row() { self.list.add(cell) } else { self.list.add_to_row(cell) }
        }
    }

    pub fn add_quantities(&mut self, bridge: &Bridge, units: usize) {
        bridge.cells(units).for_each(|cell| self.list.add_quantity(cell));
    }

    pub fn is_wrong_column(&self) -> bool {
        self.list.is_wrong_column()
    }
}

/// Where the next cell stands in its row. A batch may end anywhere.
pub(super) struct Place {
    column: usize,
    width: usize,
}

impl Place {
    /// Says so of the next cell, and passes it.
    fn ends_row(&mut self) -> bool {
        self.column = if self.column + 1 < self.width { self.column + 1 } else { 0 };
        self.column == 0
    }
}
