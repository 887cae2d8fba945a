//! One of the two lists: which of its columns are used, and which of its rows.

use crate::io::Stage;
use crate::list::{Column, List, SheetReport};
use crate::message::{Message, Result};
use crate::table::Row;
use crate::write::whole_sheet;
use isbn_sheets::Cell;
use isbn_sheets::column::compare::{Entered, Entries};
use isbn_sheets::column::{Cells, Roles, Survey};
use serde::Serialize;
use std::collections::BTreeMap;
use tsify::Tsify;

/// How one list was read. Columns count from 0.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ListReport {
    /// How its table was read.
    pub about: Message,
    /// All of a workbook's.
    pub sheets: Vec<SheetReport>,
    /// That of a text file or a web page.
    pub encoding: Option<String>,
    /// What parts a text file's fields.
    pub separator: Option<char>,
    /// All of the table's.
    pub columns: Vec<Column>,
    /// The ISBN columns that were read.
    pub chosen: Vec<usize>,
    /// The others that hold ISBNs.
    pub others: Vec<usize>,
    /// What the columns were used for.
    #[tsify(type = "{ sets: number[]; title?: number; author?: number; volume?: number; copies?: number }")]
    pub roles: Roles,
    /// Whether a copy with every row can be the same workbook, and not a new one.
    pub can_come_back_whole: bool,
    /// What else the user should know.
    pub warnings: Vec<Message>,
}

pub struct Side<'a> {
    pub list: &'a List<'a>,
    pub roles: Roles,
    pub corrections: BTreeMap<usize, (usize, Vec<u16>)>,
}

impl<'a> Side<'a> {
    pub fn of(list: &'a List) -> Result<Side<'a>> {
        let (source, mut roles) = (&list.file.source, list.layout.roles.clone());
        if !source.columns.is_empty() {
            roles.isbns = list.chosen.clone();
        }
        for (named, column) in [
            (&source.title, &mut roles.title),
            (&source.author, &mut roles.author),
            (&source.volume, &mut roles.volume),
            (&source.copies, &mut roles.copies),
        ] {
            if let Some(name) = named {
                *column = (!name.is_empty()).then(|| list.column_named(name)).transpose()?;
            }
        }
        Ok(Side { list, corrections: list.corrections(&roles.isbns), roles })
    }

    /// Refuses a list with no ISBN column, which would make every book look missing.
    pub fn entries(&self) -> Result<Entries> {
        let surveys = self.list.survey(&self.roles.isbns, false)?;
        if !surveys.iter().any(|(_, survey)| survey.may_hold_isbns()) {
            return Err(self.list.with_columns("refusal.no-isbn-column").into());
        }
        let doubts: Vec<_> = surveys.iter().map(|(_, survey)| survey).map(Survey::doubts).collect();
        Ok(Entries::new(&self.roles, &doubts, &self.list.layout.results))
    }

    /// What an earlier comparison left in a row is not something that it has.
    pub fn is_answered(&self, row: &Row) -> bool {
        let is_own = |column: usize| !self.list.layout.compared.contains(&Some(column));
        self.list.has(row)
            && row.fields().enumerate().any(|(column, field)| !field.text.trim().is_empty() && is_own(column))
    }

    pub fn entered(&self, row: &Row) -> Entered<'_> {
        self.corrections.get(&row.line).map(|(column, text)| (*column, Cell::Text(text)))
    }

    pub fn each(&self, mut visit: impl FnMut(&Row, &mut dyn Cells, Entered)) -> Result<()> {
        let mut units = Vec::new();
        self.list.file.input.begin(Stage::Reading);
        self.list.table.scan(&mut |row| {
            if self.is_answered(row) {
                visit(row, &mut self.list.cells(row, &mut units), self.entered(row));
            }
            Ok(())
        })
    }

    pub fn report(&self, notes: Vec<Message>) -> ListReport {
        let (list, facts) = (self.list, self.list.table.facts());
        let is_other = |column: &usize| list.layout.books[*column] > 0 && !self.roles.isbns.contains(column);
        ListReport {
            about: facts.about.clone(),
            sheets: list.sheets.clone(),
            encoding: facts.encoding.clone(),
            separator: facts.text.as_ref().map(|layout| layout.separator.into()),
            columns: list.columns.clone(),
            chosen: self.roles.isbns.clone(),
            others: (0..list.columns.len()).filter(is_other).collect(),
            roles: self.roles.clone(),
            can_come_back_whole: whole_sheet(list).is_some(),
            warnings: [list.warnings(), notes].concat(),
        }
    }
}
