//! The second verb: readies a list as one side of a comparison, and reads its rows into that.

use super::{OpenedList, Row, Table};
use crate::Cell;
use crate::column::compare::{Answer, Comparison, Entered, Entries, OtherList, ThisList};
use crate::column::decision::OurColumn;
use crate::column::{Doubts, Roles, Survey, roles};
use std::ops::ControlFlow;

/// Why a list cannot be compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// No column has a book, or is headed as ISBNs. Every book would look missing from such a list.
    NoIsbnColumn,
}

/// One of the two lists of a comparison.
pub struct Side<'a> {
    list: &'a OpenedList,
    roles: Roles,
    /// For each ISBN column, its doubts and the columns of ours that may settle its rows.
    isbn_columns: Vec<(Doubts, Vec<OurColumn>)>,
    /// A row gets an answer if it has anything in one of these.
    own_columns: Vec<usize>,
    unsettled_rows: Vec<usize>,
}

impl OpenedList {
    /// What a comparison uses the columns for, as far as the top of the list shows.
    pub fn roles(&self) -> Roles {
        let mut roles = self.layout.roles.clone();
        if !self.choices.columns.is_empty() {
            roles.isbns = self.choices.columns.clone();
        }
        roles
    }

    /// Looks the ISBN columns over, and any that are blank at the top, since those may have ISBNs further down.
    /// `roles` are those of [`OpenedList::roles`], with any changes that the user has made.
    pub fn side<T: Table>(&self, table: &mut T, mut roles: Roles) -> Result<Result<Side<'_>, Refusal>, T::Error> {
        let columns = [roles.isbns.as_slice(), self.blank_at_top()].concat();
        let surveys = self.survey(table, &columns, &|all| all.iter().all(Survey::is_settled))?;
        let is_used = |(column, survey): &(usize, Survey)| roles.isbns.contains(column) || roles::is_bare_isbns(survey);
        let mut used: Vec<(usize, Survey)> = Vec::new();
        for each in columns.into_iter().zip(surveys).filter(is_used) {
            let is_named_order = !self.choices.columns.is_empty();
            let place = if is_named_order { used.len() } else { used.partition_point(|other| other.0 < each.0) };
            used.insert(place, each);
        }
        if !used.iter().any(|(column, survey)| survey.may_hold_isbns() || self.may_be_corrected(*column)) {
            return Ok(Err(Refusal::NoIsbnColumn));
        }
        roles.isbns = used.iter().map(|&(column, _)| column).collect();
        let mut isbn_columns = Vec::new();
        for (column, survey) in &used {
            isbn_columns.push((survey.doubts(), self.ours_beside(table, &[*column])?));
        }
        let own_columns = self.own_columns(&roles);
        Ok(Ok(Side { list: self, roles, isbn_columns, own_columns, unsettled_rows: Vec::new() }))
    }

    /// Every column whose cells the answers may rest on. Of the others, it matters only whether a cell is filled.
    pub(crate) fn compared_columns(&self) -> Vec<usize> {
        let Roles { isbns, title, author, volume, copies, .. } = self.roles();
        let isbns = [&isbns, self.blank_at_top()].concat();
        let ours = self.settling_columns(&isbns);
        let others = [title, author, volume, copies].into_iter().chain(self.layout.compared.iter().copied());
        isbns.iter().copied().chain(ours).chain(others.flatten()).collect()
    }

    /// A column whose every ISBN is damaged still has books, once a person has corrected some.
    fn may_be_corrected(&self, column: usize) -> bool {
        let is_entered = self.entered.iter().any(|each| each.column == column);
        let is_corrected_in_copy = self.checks_of(&[column]).any(|check| check.has_corrections);
        is_entered || is_corrected_in_copy || self.added_beside(column).next().is_some()
    }

    fn blank_at_top(&self) -> &[usize] {
        if self.choices.columns.is_empty() { &self.layout.blank_columns } else { &[] }
    }

    /// What an earlier comparison left in a row is not something that it has. Nor is what another list has beside it.
    fn own_columns(&self, roles: &Roles) -> Vec<usize> {
        let layout = &self.layout;
        let is_own = |column: &usize| {
            let is_added = layout.compared.contains(&Some(*column)) || layout.brought.contains(column);
            !is_added && !roles.isbns.contains(column)
        };
        roles.isbns.iter().copied().chain(layout.own_columns.clone().filter(is_own)).collect()
    }
}

impl Side<'_> {
    /// What the columns are used for.
    pub fn roles(&self) -> &Roles {
        &self.roles
    }

    /// The rows that were read, and in which something that one of our columns holds was not used.
    pub fn unsettled_rows(&self) -> &[usize] {
        &self.unsettled_rows
    }

    /// Whether a person has just entered anything for its ISBN columns.
    pub fn has_entered(&self) -> bool {
        self.list.entered.iter().any(|each| self.roles.isbns.contains(&each.column))
    }

    /// What a person has just entered for a row.
    pub fn entered(&self, row: usize) -> Entered<'_> {
        self.list.entered(row, &self.roles.isbns)
    }

    /// Reads the list whose rows are to be answered.
    pub fn read_as_this<T: Table>(&mut self, table: &mut T) -> Result<ThisList, T::Error> {
        let mut this = ThisList::new(self.entries());
        self.read(table, &mut |side, row| this.add_row(row.number as u32, row.cells, side.entered(row.number)))?;
        Ok(this)
    }

    /// Reads the list in which books are looked for.
    pub fn read_as_other<T: Table>(&mut self, table: &mut T) -> Result<OtherList, T::Error> {
        let mut other = OtherList::new(self.entries());
        self.read(table, &mut |side, row| other.add_row(row.number as u32, row.cells, side.entered(row.number)))?;
        Ok(other)
    }

    /// Answers the next row of the list that [`Side::read_as_this`] read. A row with nothing in it gets no answer.
    pub fn answer<'c>(&self, comparison: &'c mut Comparison, mut row: Row) -> Option<Answer<'c>> {
        self.has(&mut row).then(|| comparison.answer_row(row.number as u32, row.cells, self.entered(row.number)))
    }

    /// The columns of an earlier comparison in which a person has typed something.
    pub(crate) fn annotated_columns<T: Table>(&self, table: &mut T) -> Result<Vec<usize>, T::Error> {
        let (layout, mut annotated) = (&self.list.layout, Vec::new());
        table.scan(&mut |row| {
            for &column in layout.compared.iter().flatten() {
                let is_open = row.number >= self.list.first_row() && !annotated.contains(&column);
                if is_open && is_filled(row.cells.cell(column)) && !layout.comparison_wrote(row.cells, column) {
                    annotated.push(column);
                }
            }
            ControlFlow::Continue(())
        })?;
        Ok(annotated)
    }

    fn entries(&self) -> Entries {
        Entries::with_ours(&self.roles, self.isbn_columns.clone())
    }

    fn has(&self, row: &mut Row) -> bool {
        let is_listed = row.number >= self.list.first_row();
        let beyond_sample = self.list.layout.books.len()..row.width;
        let mut columns = self.own_columns.iter().copied().chain(beyond_sample);
        is_listed && columns.any(|column| is_filled(row.cells.cell(column)))
    }

    /// `add` returns whether the row is unsettled.
    fn read<T: Table>(&mut self, table: &mut T, add: &mut dyn FnMut(&Side, Row) -> bool) -> Result<(), T::Error> {
        let mut unsettled_rows = Vec::new();
        table.scan(&mut |mut row| {
            let number = row.number;
            if self.has(&mut row) && add(self, row) {
                unsettled_rows.push(number);
            }
            ControlFlow::Continue(())
        })?;
        self.unsettled_rows = unsettled_rows;
        Ok(())
    }
}

fn is_filled(cell: Cell) -> bool {
    let is_space = |&unit: &u16| char::from_u32(unit.into()).is_some_and(char::is_whitespace);
    !matches!(cell, Cell::Text(units) if units.iter().all(is_space))
}
