//! Reads each row's ISBN cells with the ISBN crate, which doubts what the whole column speaks against.

use crate::choose::Choice;
use crate::message::{Result, Stop};
use crate::report::Tally;
use crate::table::Row;
use crate::{Form, Job, Several};
use isbn_sheets::{Isbn, Reader, Status};

/// What one row comes to.
#[derive(Default)]
pub struct Outcome {
    /// The column that it was read from.
    pub column: usize,
    /// `None` is a blank cell, or a row that is not below the header.
    pub status: Option<Status>,
    pub needs_attention: bool,
    /// Those to write. A placeholder is among them, though it needs attention.
    pub books: Vec<Isbn>,
    /// Those that the cell holds, if repeats are to be found.
    pub held: Vec<Isbn>,
    pub suggestion: Option<Isbn>,
    /// A column that was not chosen, and gives the book that the row lacks.
    pub rescuer: Option<usize>,
}

pub struct Results<'a> {
    pub choice: &'a Choice<'a>,
    pub job: &'a Job,
    /// The chosen columns come first.
    readers: Vec<(usize, Reader)>,
    units: Vec<u16>,
    pub tally: Tally,
    /// The most columns that the table has been found to use.
    pub width: usize,
}

impl<'a> Results<'a> {
    /// Looks the columns over, as far as is evidence enough.
    pub fn new(choice: &'a Choice, job: &'a Job) -> Result<Results<'a>> {
        let columns = choice.chosen.iter().chain(&choice.others);
        let mut surveys: Vec<_> = columns.map(|&index| (index, choice.all[index].survey())).collect();
        let (mut units, is_typed) = (Vec::new(), choice.table.facts().is_typed);
        choice.table.scan_some(&mut |row| {
            if choice.is_below_header(row) {
                surveys.iter_mut().for_each(|(index, survey)| survey.add(row.field(*index).cell(is_typed, &mut units)));
            }
            let is_settled = row.number % 1000 == 0
                && surveys[..choice.chosen.len()].iter().all(|(_, survey)| survey.summary().is_settled);
            if is_settled { Err(Stop::Enough) } else { Ok(()) }
        })?;
        let readers = surveys.iter().map(|(index, survey)| (*index, Reader::doubting(survey.doubts()))).collect();
        Ok(Results { choice, job, readers, units, tally: Tally::default(), width: choice.width })
    }

    /// Shows each row that is to be written. The added columns must go after the longest row, so if one is longer than was
    /// thought, the rest are only measured and all must be read again.
    pub fn each(&mut self, mut visit: impl FnMut(&Row, &Outcome) -> Result<()>) -> Result<()> {
        let (choice, mut outcome) = (self.choice, Outcome::default());
        let minds_width = self.job.format != crate::Format::Listing || choice.table.facts().text.is_none();
        choice.table.scan(&mut |row| {
            self.width = self.width.max(row.len());
            if minds_width && self.width > choice.width {
                return Ok(());
            }
            self.read(row, &mut outcome);
            if choice.is_below_header(row) && !choice.is_empty_line(row) {
                self.tally.add(&outcome);
            }
            let is_wanted = !self.job.problems || outcome.needs_attention || choice.is_header(row);
            if is_wanted { visit(row, &outcome) } else { Ok(()) }
        })?;
        if minds_width && self.width > choice.width { Err(Stop::ReadAgain) } else { Ok(()) }
    }

    fn read(&mut self, row: &Row, outcome: &mut Outcome) {
        let (choice, job) = (self.choice, self.job);
        (outcome.column, outcome.status, outcome.needs_attention) = (choice.chosen[0], None, false);
        (outcome.suggestion, outcome.rescuer) = (None, None);
        outcome.books.clear();
        outcome.held.clear();
        for (place, (column, reader)) in self.readers.iter_mut().enumerate().filter(|_| choice.is_below_header(row)) {
            let cell = row.field(*column).cell(choice.table.facts().is_typed, &mut self.units);
            let Some(verdict) = reader.verdict(cell) else { continue };
            let needs_attention =
                if job.several.is_some() { verdict.needs_attention_as_list() } else { verdict.needs_attention() };
            if place >= choice.chosen.len() {
                outcome.rescuer = (!needs_attention).then_some(*column);
            } else if !needs_attention || outcome.status.is_none() {
                (outcome.column, outcome.status, outcome.needs_attention) =
                    (*column, Some(verdict.status()), needs_attention);
                if job.finds_repeats {
                    verdict.books.clone_into(&mut outcome.held);
                }
                outcome.books.clear();
                match (verdict.result, job.several) {
                    (Ok(reading), _) => outcome.books.push(reading.isbn),
                    (Err(_), Some(Several::First)) => outcome.books.extend(verdict.books.first()),
                    (Err(_), Some(_)) => outcome.books.extend(verdict.books),
                    (Err(_), None) => {}
                }
                outcome.suggestion =
                    (job.suggest && needs_attention).then(|| reader.suggest(cell).first().copied()).flatten();
            }
            if !needs_attention {
                break;
            }
        }
    }
}

/// Adds a book to `out`. If it has no such form, the error is the key of the sentence that says why.
pub fn push_isbn(out: &mut String, isbn: Isbn, form: Form) -> std::result::Result<(), &'static str> {
    match form {
        Form::Isbn13 => *out += str::from_utf8(isbn.isbn13()).unwrap_or_default(),
        Form::Isbn10 => *out += str::from_utf8(&isbn.isbn10().ok_or("failure.no-isbn10")?).unwrap_or_default(),
        Form::Hyphens => *out += &isbn.hyphenated().ok_or("failure.no-range")?,
    }
    Ok(())
}
