//! One column or a whole table of a sheet, for the menu's commands.

use super::Bridge;
use crate::column::{self, Checker, Earlier, Group, Heading, Hints, Repairs, RowOf, SeveralBooks, SeveralTaken, Top};
use crate::{Cell, Notation, audit, batch};
use serde_wasm_bindgen::to_value;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Bridge {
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

    fn checker(&self, columns: &[Vec<Cell>]) -> Checker {
        let mut checker = Checker::of(&[(ISBNS, self.0.doubts())]);
        checker.earlier = Some(Earlier { result: RESULTS, status: Some(STATUSES) });
        checker.several_taken = SeveralTaken::of(Top { columns, header_row: None }, ISBNS, RESULTS, STATUSES);
        checker
    }
}

/// Some columns of a sheet, packed.
#[wasm_bindgen]
pub struct Table(Vec<Vec<u16>>);

/// The columns of a table that is checked.
const ISBNS: usize = 0;
const RESULTS: usize = 1;
const STATUSES: usize = 2;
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
        let columns = self.columns();
        let mut checker = survey.checker(&columns);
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
        let columns = self.columns();
        let mut audit = audit::Audit::with(survey.checker(&columns), self.repairs(survey));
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

    pub(super) fn columns(&self) -> Vec<Vec<Cell<'_>>> {
        self.0.iter().map(|units| batch::cells(units).collect()).collect()
    }
}
