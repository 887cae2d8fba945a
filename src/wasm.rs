//! What JavaScript can call. Nothing else knows wasm-bindgen.
//!
//! Cells and answers cross packed, as [`batch`] describes. What is small and structured comes back by serde.

use crate::batch::{self, Answers};
use crate::column::{self, Checker, Earlier, Group, Heading, Hints, Match, Repairs, RowOf, SeveralBooks};
use crate::function::Reply;
use crate::{CELL_LIMIT, Cell, Function, Notation, audit};
use serde_wasm_bindgen::to_value;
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
    task: Option<Task>,
}

/// How the next cells are answered.
enum Task {
    Apply(Function),
    Find(column::Index),
}

#[wasm_bindgen]
impl Bridge {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Bridge {
        let Ok(inbox) = INBOX.try_lock() else { unreachable!("an instance has one bridge") };
        Bridge { inbox, answers: Answers::default(), task: None }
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
        self.task = Some(Task::Find(list.0.index()));
    }

    pub fn answer(&mut self, units: usize) {
        let (answers, units) = (&mut self.answers, &self.inbox[..units]);
        match self.task.as_ref().expect("a task is chosen before any cells are sent") {
            Task::Apply(function) => answers.fill_with(units, &|reader, cell, out| function.reply(reader, cell, out)),
            Task::Find(index) => answers.fill_with(units, &|reader, cell, _| match index.find(reader, cell) {
                Some(Match::At(place)) => Reply::Number(place),
                Some(Match::Missing) => Reply::Boolean(false),
                Some(Match::Unreadable(problem)) => Reply::Failure(problem.message()),
                None => Reply::Written,
            }),
        }
    }

    pub fn heads(&self) -> *const u32 {
        self.answers.heads().as_ptr()
    }

    pub fn text(&self) -> *const u16 {
        self.answers.text().as_ptr()
    }

    pub fn header_rows(&self) -> usize {
        column::HEADER_ROWS
    }

    #[wasm_bindgen(unchecked_return_type = "Header | undefined")]
    pub fn header(&self, units: usize) -> Result<JsValue, JsValue> {
        Ok(to_value(&column::find_header(self.cells(units)))?)
    }

    /// The detail that the first cell names, as the header of the others.
    pub fn detail(&self, units: usize) -> Option<String> {
        let mut cells = self.cells(units);
        column::detail_under(cells.next()?, cells).map(String::from)
    }

    /// Whether the two cells can be titles of one book.
    pub fn may_be_same_title(&self, units: usize) -> bool {
        match self.cells(units).collect::<Vec<_>>()[..] {
            [Cell::Text(one), Cell::Text(other)] => crate::title::may_be_same(one, other),
            _ => true,
        }
    }

    fn cells(&self, units: usize) -> impl Iterator<Item = Cell<'_>> {
        batch::cells(&self.inbox[..units])
    }
}

#[wasm_bindgen]
pub struct Survey(column::Survey);

#[wasm_bindgen]
impl Survey {
    /// The one cell in the inbox is the column's header.
    #[wasm_bindgen(constructor)]
    pub fn new(bridge: &Bridge, units: usize) -> Survey {
        Survey(column::Survey::under(bridge.cells(units).next().map(Heading::of).unwrap_or_default()))
    }

    pub fn add(&mut self, bridge: &Bridge, units: usize) {
        bridge.cells(units).for_each(|cell| self.0.add(cell));
    }

    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(&self) -> Result<JsValue, JsValue> {
        Ok(to_value(&self.0.summary())?)
    }

    fn checker(&self) -> Checker {
        let mut checker = Checker::of(&[(ISBNS, self.0.doubts())]);
        checker.earlier = Some(EARLIER);
        checker
    }
}

/// Some columns of a sheet, packed.
#[wasm_bindgen]
pub struct Table(Vec<Vec<u16>>);

/// The columns of a table that is checked.
const ISBNS: usize = 0;
const EARLIER: Earlier = Earlier { result: 1, status: Some(2) };
const FIRST_OTHER: usize = 3;

#[wasm_bindgen]
impl Table {
    #[wasm_bindgen(constructor)]
    pub fn new(width: usize) -> Table {
        Table((0..width).map(|_| Vec::new()).collect())
    }

    pub fn add(&mut self, column: usize, bridge: &Bridge, units: usize) {
        self.0[column].extend(&bridge.inbox[..units]);
    }

    /// `column` is the one that the user has chosen.
    #[wasm_bindgen(unchecked_return_type = "Layout")]
    pub fn lay_out(self, column: Option<usize>) -> Result<JsValue, JsValue> {
        Ok(to_value(&column::lay_out_with(&self.columns(), Hints { column, ..Hints::default() }))?)
    }

    /// Answers for each row as `Answers::push_row` says. The columns are the ISBNs, any earlier results, their statuses,
    /// and the list's other ISBN columns. `conversion` is the sheet function that gives the like.
    #[wasm_bindgen(unchecked_return_type = "Counts")]
    pub fn check(
        self,
        bridge: &mut Bridge,
        survey: &Survey,
        conversion: &str,
        suggests: bool,
    ) -> Result<JsValue, JsValue> {
        let (columns, mut checker) = (self.columns(), survey.checker());
        match conversion {
            "ISBN10" => checker.notation = Notation::Isbn10,
            "ISBNHYPHENATE" => checker.notation = Notation::Hyphens,
            "ISBNEXTRACT" => checker.several = SeveralBooks::Every,
            _ => {}
        }
        let repairs = suggests.then(|| self.repairs(survey));
        bridge.answers.reset();
        for row in 0..columns[ISBNS].len() {
            let result = checker.check(row as u32, &mut RowOf(&columns, row), None);
            let repairs = repairs.as_ref().filter(|_| result.group == Group::Attention);
            bridge.answers.push_row(
                result,
                repairs.and_then(|all| all.suggest(&mut RowOf(&columns, row), ISBNS).first().copied()),
            );
        }
        Ok(to_value(&checker.counts)?)
    }

    /// The columns are as for `check`.
    #[wasm_bindgen(unchecked_return_type = "Report")]
    pub fn audit(self, survey: &Survey) -> Result<JsValue, JsValue> {
        let (columns, mut audit) = (self.columns(), audit::Audit::with(survey.checker(), self.repairs(survey)));
        (0..columns[ISBNS].len()).for_each(|row| audit.add_row(&mut RowOf(&columns, row)));
        Ok(to_value(&audit.finish())?)
    }

    fn repairs(&self, survey: &Survey) -> Repairs {
        let survey_of = |units: &Vec<u16>| {
            let mut survey = column::Survey::under(Heading::ISBN);
            batch::cells(units).for_each(|cell| survey.add(cell));
            survey
        };
        let others: Vec<_> = self.0[FIRST_OTHER..].iter().map(survey_of).collect();
        Repairs::from(&[(ISBNS, &survey.0)].into_iter().chain((FIRST_OTHER..).zip(&others)).collect::<Vec<_>>())
    }

    fn columns(&self) -> Vec<Vec<Cell<'_>>> {
        self.0.iter().map(|units| batch::cells(units).collect()).collect()
    }
}

#[wasm_bindgen]
pub struct List(column::List);

#[wasm_bindgen]
impl List {
    #[wasm_bindgen(constructor)]
    pub fn new(cells: usize) -> List {
        List(column::List::with_capacity(cells))
    }

    pub fn add(&mut self, bridge: &Bridge, units: usize) {
        bridge.cells(units).for_each(|cell| self.0.add(cell));
    }
}
