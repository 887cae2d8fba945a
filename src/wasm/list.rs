//! A sheet's opened list. It decides nothing: each method hands cells to `column::opened`, and its answer back.

use super::Bridge;
use super::records::{Conversion, match_of, reading_of};
use super::table::Table;
use crate::audit::Audit;
use crate::column::compare::{Comparison, HEADERS, Tally};
use crate::column::opened::{self, AddedColumn, AddedKind, CheckOptions, Choices, HeaderRow, OpenedList, Target};
use crate::column::{Question, Roles};
use serde::Serialize;
use serde_wasm_bindgen::to_value;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// The rows by which a table is laid out.
#[wasm_bindgen]
#[derive(Default)]
pub struct Sample(opened::Sample);

/// What the user has pointed at, and what is known of the header. Rows and columns count from 0.
#[wasm_bindgen]
#[derive(Default)]
pub struct SheetChoices {
    /// The ISBN column.
    pub column: Option<usize>,
    /// Any column of the list.
    pub cursor: Option<usize>,
    #[wasm_bindgen(js_name = isHeaderKnown)]
    pub is_header_known: bool,
    #[wasm_bindgen(js_name = headerRow)]
    pub header_row: Option<usize>,
}

#[wasm_bindgen]
impl SheetChoices {
    #[wasm_bindgen(constructor)]
    pub fn new() -> SheetChoices {
        SheetChoices::default()
    }
}

#[wasm_bindgen]
impl Sample {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Sample {
        Sample::default()
    }

    /// Looks at the next rows. Returns whether it has seen enough.
    pub fn add(&mut self, mut rows: Table) -> bool {
        rows.each(&mut |row| self.0.add(row));
        self.0.is_complete()
    }

    pub fn open(self, given: SheetChoices) -> SheetList {
        let known = given.header_row.map_or(HeaderRow::Missing, HeaderRow::At);
        let header = if given.is_header_known { known } else { HeaderRow::Unknown };
        let choices =
            Choices { columns: given.column.into_iter().collect(), cursor: given.cursor, header, ..Choices::default() };
        SheetList { list: OpenedList::new(self.0, choices), notes: Vec::new() }
    }
}

/// What the note on one of our columns says.
#[wasm_bindgen(getter_with_clone)]
#[derive(Default)]
pub struct Note {
    pub column: usize,
    pub kind: Option<NoteKind>,
    /// The column with the books that the column's look-up was made for.
    pub record: Option<usize>,
    /// The columns with the header that it gives for its ISBNs, if it gives one.
    pub named: Option<Vec<usize>>,
    #[wasm_bindgen(js_name = tintsCorrections)]
    pub tints_corrections: bool,
    #[wasm_bindgen(js_name = isCopy)]
    pub is_copy: bool,
}

#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum NoteKind {
    Conversion = "conversion",
    EveryIsbn = "every-isbn",
    Source = "source",
}

#[wasm_bindgen]
pub enum Tint {
    Red = "red",
    Green = "green",
    DarkRed = "dark-red",
}

#[wasm_bindgen]
impl Note {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Note {
        Note::default()
    }
}

/// Which rows to check, and how.
#[wasm_bindgen]
pub struct SheetCheck {
    pub conversion: Conversion,
    /// The first row to answer. Those above it are only evidence.
    #[wasm_bindgen(js_name = firstRow)]
    pub first_row: usize,
    pub rows: usize,
    pub suggests: bool,
    /// The column that is being filled.
    pub target: Option<usize>,
}

#[wasm_bindgen]
impl SheetCheck {
    #[wasm_bindgen(constructor)]
    pub fn new() -> SheetCheck {
        SheetCheck { conversion: Conversion::Isbn13, first_row: 0, rows: 0, suggests: false, target: None }
    }

    fn options(&self) -> CheckOptions {
        let SheetCheck { conversion, suggests, target, .. } = *self;
        let target = target.map_or(Target::Nothing, Target::At);
        let (notation, several) = (Some(conversion.notation()), conversion.several());
        CheckOptions { notation, several, suggests, names_repeats: false, target }
    }

    fn has(&self, row: usize) -> bool {
        (self.first_row..self.first_row + self.rows).contains(&row)
    }
}

/// The columns that each verb reads besides the ISBNs.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Needs {
    /// Those that show what a person has decided.
    decisions: Vec<usize>,
    /// The other ISBN columns, which are evidence for repairs.
    witnesses: Vec<usize>,
    /// The menu's columns beside the list's ISBNs whose tints show who wrote each cell.
    tinted: Vec<usize>,
    /// Every column whose cells a comparison may rest on.
    compared: Vec<usize>,
}

/// How a comparison went. Rows and columns count from 0.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Compared {
    headers: Vec<&'static str>,
    /// How many rows were answered.
    rows: usize,
    tally: Tally,
    here: ComparedSide,
    there: ComparedSide,
    /// The columns of an earlier comparison here in which a person has typed something.
    annotated: Vec<usize>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct ComparedSide {
    roles: Roles,
    unsettled_rows: Vec<usize>,
}

#[wasm_bindgen]
pub struct SheetList {
    list: OpenedList,
    notes: Vec<AddedColumn>,
}

#[wasm_bindgen]
impl SheetList {
    #[wasm_bindgen(unchecked_return_type = "Layout")]
    pub fn layout(&self) -> Result<JsValue, JsValue> {
        Ok(to_value(self.list.layout())?)
    }

    #[wasm_bindgen(unchecked_return_type = "Needs")]
    pub fn needs(&self) -> Result<JsValue, JsValue> {
        let list = &self.list;
        let (decisions, witnesses) = (list.decision_columns(), list.other_isbn_columns());
        Ok(to_value(&Needs { decisions, witnesses, tinted: list.tinted_columns(), compared: list.compared_columns() })?)
    }

    /// Notes take effect together, when `end_notes` is called.
    pub fn add_note(&mut self, note: Note) {
        let Note { column, kind, record, named, tints_corrections, is_copy } = note;
        let kind = match kind {
            Some(NoteKind::Conversion) => AddedKind::Conversion,
            Some(NoteKind::EveryIsbn) => AddedKind::EveryIsbn,
            Some(NoteKind::Source) => AddedKind::Source { record },
            _ => AddedKind::Other,
        };
        self.notes.push(AddedColumn { column, kind, named, tints_corrections, is_copy });
    }

    pub fn end_notes(&mut self) {
        self.list.set_added(std::mem::take(&mut self.notes));
    }

    pub fn clear_tints(&mut self, column: usize) {
        self.list.tints_of(column).into_iter().for_each(Vec::clear);
    }

    /// Gives the rows in which one of our columns has a tint. Only green has a shade.
    pub fn add_tint(&mut self, column: usize, tint: Tint, shade: u8, rows: &[usize]) {
        let tint = match tint {
            Tint::Red => opened::Tint::NeedsAttention,
            Tint::Green => opened::Tint::Settled(shade),
            _ => opened::Tint::Misfit,
        };
        let Some(tints) = self.list.tints_of(column) else { return };
        for &row in rows {
            tints.resize(tints.len().max(row + 1), None);
            tints[row] = Some(tint);
        }
    }

    /// Takes what a person has just entered for a row.
    pub fn enter(&mut self, row: usize, column: usize, text: &str) {
        self.list.enter(row, column, text.encode_utf16().collect());
    }

    pub fn has_status_header(&self) -> bool {
        self.list.has_status_header()
    }

    pub fn origin_of(&self, column: usize) -> usize {
        self.list.origin_of(column)
    }

    /// Where the look-up came from that has this note. None of the columns in `ours` can be that.
    #[wasm_bindgen(unchecked_return_type = "Sources")]
    pub fn sources(&self, note: Note, ours: Vec<usize>) -> Result<JsValue, JsValue> {
        let question = Question { results: note.record, place: note.column, named: note.named.as_deref() };
        Ok(to_value(&self.list.sources(question, &ours))?)
    }

    /// The header that a check of a file gives this column, if it is one of an earlier check's.
    pub fn check_header(&self, column: usize) -> Option<String> {
        self.list.layout().results.iter().find_map(|check| check.header_of(column)).map(String::from)
    }

    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(&self, mut table: Table) -> Result<JsValue, JsValue> {
        let Ok(summary) = self.list.summary(&mut table);
        Ok(to_value(&summary)?)
    }

    /// Answers with a `Reading` for each row.
    #[wasm_bindgen(unchecked_return_type = "Counts")]
    pub fn check(&self, mut table: Table, check: SheetCheck, bridge: &mut Bridge) -> Result<JsValue, JsValue> {
        let Ok(mut checking) = self.list.check(&mut table, &check.options());
        bridge.answers.reset();
        table.each(&mut |row| {
            if check.has(row.number) {
                let lacks_book = checking.check(row.number, row.cells).lacks_book();
                let repair = lacks_book.then(|| checking.suggestions(row.cells).first().copied()).flatten();
                let shade = checking.result().is_settled().then(|| self.list.shade_in(row.cells)).flatten();
                bridge.answers.push_record(&reading_of(checking.result(), repair, shade));
            }
        });
        Ok(to_value(&checking.finish())?)
    }

    #[wasm_bindgen(unchecked_return_type = "Report")]
    pub fn audit(&self, mut table: Table, check: SheetCheck) -> Result<JsValue, JsValue> {
        let Ok(checking) = self.list.check(&mut table, &check.options());
        let mut audit = Audit::of(checking);
        table.each(&mut |row| {
            if check.has(row.number) {
                audit.add_numbered(row.number, row.cells);
            }
        });
        Ok(to_value(&audit.finish())?)
    }

    /// Answers with a `Match` for each row that has anything in it.
    #[wasm_bindgen(unchecked_return_type = r#"Compared | "here-has-no-isbns" | "there-has-no-isbns""#)]
    pub fn compare(
        &self,
        mut table: Table,
        other: &SheetList,
        mut other_table: Table,
        bridge: &mut Bridge,
    ) -> Result<JsValue, JsValue> {
        let Ok(Ok(mut here)) = self.list.side(&mut table, self.list.roles()) else {
            return Ok("here-has-no-isbns".into());
        };
        let Ok(Ok(mut there)) = other.list.side(&mut other_table, other.list.roles()) else {
            return Ok("there-has-no-isbns".into());
        };
        let (Ok(this_list), Ok(other_list)) = (here.read_as_this(&mut table), there.read_as_other(&mut other_table));
        let (mut comparison, mut rows) = (Comparison::new(this_list, other_list), 0);
        bridge.answers.reset();
        table.each(&mut |row| {
            let number = row.number;
            if let Some(answer) = here.answer(&mut comparison, row) {
                bridge.answers.push_record(&match_of(number, &answer));
                rows += 1;
            }
        });
        let Ok(annotated) = here.annotated_columns(&mut table);
        let [here, there] = [here, there]
            .map(|side| ComparedSide { roles: side.roles().clone(), unsettled_rows: side.unsettled_rows().into() });
        Ok(to_value(&Compared { headers: HEADERS.into(), rows, tally: comparison.tally(), here, there, annotated })?)
    }
}
