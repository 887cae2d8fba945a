//! Compares two sheets.

use super::Bridge;
use super::table::Table;
use crate::Cell;
use crate::column::compare::{Comparison, Entered, Entries, HEADERS, OtherList, ThisList};
use crate::column::{self, Heading, Hints, Layout, ResultColumns, RowOf};
use crate::column::{EXPLANATION_HEADER, STATUS_HEADER, SUGGESTION_HEADER};
use serde_wasm_bindgen::to_value;
use wasm_bindgen::prelude::*;

/// One of the two lists.
#[wasm_bindgen]
pub struct Side {
    layout: Layout,
    headings: Vec<Heading>,
    /// Its rows that have anything in them. After its own columns come, for each ISBN column, the ISBNs that people
    /// have entered for that one, and then the rows' numbers.
    rows: Table,
}

#[wasm_bindgen]
impl Side {
    /// `column` is the one that the cursor is in.
    #[wasm_bindgen(constructor)]
    pub fn new(top: Table, column: Option<usize>) -> Side {
        let columns = top.columns();
        let mut layout = column::lay_out(&columns);
        if column.is_some_and(|column| layout.books.get(column) > Some(&0)) {
            layout = column::lay_out_with(&columns, Hints { column, ..Hints::default() });
        }
        let heading = |cells: &Vec<Cell>| layout.header_row.map(|row| Heading::of(cells[row as usize]));
        let headings = columns.iter().map(|cells| heading(cells).unwrap_or_default()).collect();
        Side { layout, headings, rows: Table::new(0) }
    }

    #[wasm_bindgen(unchecked_return_type = "Layout")]
    pub fn layout(&self) -> Result<JsValue, JsValue> {
        Ok(to_value(&self.layout)?)
    }

    pub fn fill(&mut self, rows: Table) {
        self.rows = rows;
    }

    /// The columns of an earlier comparison in which a person has typed something. The rows must have been filled in.
    pub fn annotated_columns(&self) -> Vec<usize> {
        let columns = self.rows.columns();
        let is_annotated = |&column: &usize| {
            let mut filled = (0..columns[column].len()).filter(|&row| columns[column][row] != Cell::Text(&[]));
            filled.any(|row| !self.layout.comparison_wrote(&mut RowOf(&columns, row), column))
        };
        self.layout.compared.iter().flatten().copied().filter(is_annotated).collect()
    }

    /// The header that a check gives this column, if it is one of an earlier check's.
    pub fn check_header(&self, column: usize) -> Option<String> {
        let headers = |ours: &ResultColumns| {
            [
                (Some(ours.result), ours.notation.header()),
                (Some(ours.status), STATUS_HEADER),
                (ours.suggestion, SUGGESTION_HEADER),
                (ours.explanation, EXPLANATION_HEADER),
            ]
        };
        let (_, header) = self.layout.results.iter().flat_map(headers).find(|(place, _)| *place == Some(column))?;
        Some(header.into())
    }

    fn entries(&self, columns: &[Vec<Cell>]) -> Entries {
        let doubts_of = |&column: &usize| {
            let mut survey = column::Survey::under(self.headings[column]);
            columns[column].iter().for_each(|&cell| survey.add(cell));
            survey.doubts()
        };
        let doubts: Vec<_> = self.layout.roles.isbns.iter().map(doubts_of).collect();
        Entries::new(&self.layout.roles, &doubts, &self.layout.results)
    }

    fn each(&self, columns: &[Vec<Cell>], visit: &mut dyn FnMut(u32, &mut RowOf, Entered)) {
        let (isbns, [own @ .., numbers]) = (&self.layout.roles.isbns, columns) else { return };
        for (row, number) in numbers.iter().enumerate() {
            let &Cell::Number(number) = number else { continue };
            let mut entered = isbns.iter().zip(&own[own.len() - isbns.len()..]);
            let entered = entered.find_map(|(&column, cells)| {
                Some((column, *cells.get(row)?)).filter(|(_, cell)| *cell != Cell::Text(&[]))
            });
            visit(number as u32, &mut RowOf(columns, row), entered);
        }
    }

    /// Answers with the result columns' headers, and then for each row as `Answers::push_match` says.
    #[wasm_bindgen(unchecked_return_type = "Tally")]
    pub fn compare(self, other: Side, bridge: &mut Bridge) -> Result<JsValue, JsValue> {
        let (here, there) = (self.rows.columns(), other.rows.columns());
        let (mut this_list, mut other_list) =
            (ThisList::new(self.entries(&here)), OtherList::new(other.entries(&there)));
        self.each(&here, &mut |_, row, entered| this_list.add(row, entered));
        other.each(&there, &mut |number, row, entered| other_list.add(number, row, entered));
        let mut comparison = Comparison::new(this_list, other_list);
        bridge.answers.reset();
        HEADERS.into_iter().for_each(|header| bridge.answers.push_phrase(header));
        self.each(&here, &mut |_, row, entered| bridge.answers.push_match(&comparison.answer(row, entered)));
        Ok(to_value(&comparison.tally())?)
    }
}
