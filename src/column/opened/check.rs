//! The first verb: what each row of a list comes to, with a person's decisions counted.

use super::{EnteredIsbn, OpenedList, Table, entered_in};
use crate::column::repeats::Repeats;
use crate::column::{Cells, Checker, Counts, Repairs, ResultColumns, RowResult, SeveralBooks, Summary, Survey};
use crate::key_index::KeyPlaces;
use crate::{Notation, Suggestion};

/// How to check a list. Start from the default.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CheckOptions {
    /// How books are written. Without it, a copy keeps the form that it has, and any other list gets ISBN-13s.
    pub notation: Option<Notation>,
    /// What becomes of a cell with several ISBNs.
    pub several: SeveralBooks,
    /// Whether repairs will be asked for. The whole list is then read beforehand, as evidence.
    pub suggests: bool,
    /// Whether each result names the earlier row that it repeats, which is slower. Repeats are counted either way.
    pub names_repeats: bool,
    pub(crate) target: Target,
}

/// The column that the results will be written into.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum Target {
    /// The results of an earlier check of the file, if there was one.
    #[default]
    EarlierCheck,
    /// One that the menu keeps.
    At(usize),
    /// A new one, or none.
    Nothing,
}

/// A check under way. Give it each row below the header, in order.
pub struct Checking {
    chosen: Vec<usize>,
    checker: Checker,
    /// Reads the list's ISBN columns that were not chosen.
    rescuer: Option<Checker>,
    repairs: Option<Repairs>,
    entered: Vec<EnteredIsbn>,
}

impl OpenedList {
    /// The columns of the earlier check that a new one brings up to date: those in the form that is asked for, or else
    /// the latest.
    pub fn earlier_check(&self, asked: Option<Notation>) -> Option<&ResultColumns> {
        self.checks_of(&self.chosen()).max_by_key(|check| Some(check.notation) == asked)
    }

    /// Looks the ISBN columns over, and starts a check.
    ///
    /// # Panics
    ///
    /// If the list has no [chosen](OpenedList::chosen) column.
    pub fn check<T: Table>(&self, table: &mut T, options: &CheckOptions) -> Result<Checking, T::Error> {
        let chosen = self.chosen();
        assert!(!chosen.is_empty(), "a list with no ISBN column cannot be checked");
        let columns = [chosen.clone(), self.other_isbn_columns()].concat();
        let are_enough = |all: &[Survey]| !options.suggests && all[..chosen.len()].iter().all(Survey::is_settled);
        let surveys = self.survey(table, &columns, &are_enough)?;
        let surveys: Vec<_> = columns.iter().copied().zip(&surveys).collect();
        let checker_of = |surveys: &[(usize, &Survey)]| {
            let doubts: Vec<_> = surveys.iter().map(|(column, survey)| (*column, survey.doubts())).collect();
            let mut checker = Checker::of(&doubts);
            checker.several = options.several;
            checker
        };
        let (of_chosen, of_others) = surveys.split_at(chosen.len());
        let earlier = self.earlier_check(options.notation);
        let mut checker = checker_of(of_chosen);
        checker.notation = options.notation.or(earlier.map(|check| check.notation)).unwrap_or_default();
        if !options.names_repeats {
            checker.repeats = Repeats::Counted(KeyPlaces::default());
        }
        checker.decisions.ours = self.ours_beside(table, &chosen)?;
        checker.decisions.target = match options.target {
            Target::EarlierCheck => earlier.map(|check| check.result),
            Target::At(column) => Some(column),
            Target::Nothing => None,
        };
        Ok(Checking {
            chosen,
            checker,
            rescuer: (!of_others.is_empty()).then(|| checker_of(of_others)),
            repairs: options.suggests.then(|| Repairs::from(&surveys)),
            entered: self.entered.clone(),
        })
    }

    /// What the first chosen column holds.
    pub(crate) fn summary<T: Table>(&self, table: &mut T) -> Result<Summary, T::Error> {
        Ok(self.survey(table, &self.chosen()[..1], &|_| false)?[0].summary())
    }

    /// Whether a header is like that of a check's statuses. Only the rows below can show that the column is ours.
    pub(crate) fn has_status_header(&self) -> bool {
        self.header_row().is_some_and(|row| self.sample.status_columns(row).next().is_some())
    }

    /// The columns that a check reads for decisions.
    pub(crate) fn decision_columns(&self) -> Vec<usize> {
        let chosen = self.chosen();
        let origins = chosen.iter().map(|&column| self.origin_of(column));
        self.settling_columns(&chosen).into_iter().chain(origins).collect()
    }

    /// The list's ISBN columns that were not chosen. Those of another list beside it are no evidence.
    pub(crate) fn other_isbn_columns(&self) -> Vec<usize> {
        let chosen = self.chosen();
        let is_other = |column: &usize| !chosen.contains(column) && self.layout.own_columns.contains(column);
        self.layout.isbn_columns.iter().copied().filter(is_other).collect()
    }
}

impl Checking {
    /// A check by a checker that is ready, of a list that has not been opened.
    pub(crate) fn by(mut checker: Checker, repairs: Option<Repairs>) -> Checking {
        checker.follow_earlier();
        Checking { chosen: Vec::new(), checker, rescuer: None, repairs, entered: Vec::new() }
    }

    /// Checks and counts the next row. `number` counts the table's rows from 0.
    #[inline(always)]
    pub fn check(&mut self, number: usize, row: &mut dyn Cells) -> &RowResult {
        let entered = entered_in(&self.entered, number, &self.chosen).map(|(_, cell)| cell);
        self.checker.check_row(number as u32, row, entered)
    }

    /// What the row last checked came to.
    pub fn result(&self) -> &RowResult {
        self.checker.result()
    }

    /// The likely repairs of the cell in the row last checked, the likeliest first, even if it has been corrected.
    pub fn suggestions(&self, row: &mut dyn Cells) -> Vec<Suggestion> {
        let result = self.result();
        match &self.repairs {
            // `--several rows` gave each of the cell's books a row, so the first would be the wrong one in the others.
            _ if !result.taken_earlier.is_empty() => Vec::new(),
            Some(repairs) if result.lacks_book() || result.is_settled() => repairs.suggest(row, result.column),
            _ => Vec::new(),
        }
    }

    /// If the row last checked has no book, a column that was not chosen and that would give it one.
    #[inline(always)]
    pub fn rescued_by(&mut self, row: &mut dyn Cells) -> Option<usize> {
        let rescuer = self.rescuer.as_mut().filter(|_| self.checker.result().lacks_book())?;
        Some(rescuer.read(row, None)).filter(|rescue| !rescue.lacks_book()).map(|rescue| rescue.column)
    }

    /// How books are written.
    pub fn notation(&self) -> Notation {
        self.checker.notation
    }

    /// Ends the check, and gives its counts.
    pub fn finish(self) -> Counts {
        let Checker { mut counts, repeats, .. } = self.checker;
        counts.repeats += repeats.unnamed();
        counts
    }
}
